tangential_force:
  ro: >-
    Arborele se rotește uniform, deci momentul forței tangențiale, al cărei braț este raza de divizare, are mărimea
    momentului de torsiune transmis.
  en: >-
    The shaft turns steadily, so the moment of the tangential force, whose arm is the pitch radius, is as large as the
    torque that the shaft carries.
radial_force:
  ro: >-
    Flancurile se apasă după normala comună, înclinată cu unghiul de presiune, deci tind să depărteze roțile. Acest
    unghi se măsoară în planul normal, unde forța tangentă la cilindrul de divizare este $Ft/cos(beta)$.
  en: >-
    The flanks push along their common normal, which leans by the pressure angle and so drives the gears apart. That
    angle lies in the normal plane, where the force along the pitch surface is $Ft/cos(beta)$.
axial_force:
  ro: Dintele este înclinat față de axă, deci forța perpendiculară pe el are o componentă în lungul arborelui.
  en: The tooth is inclined to the axis, so the force square to it has a component along the shaft.
axial_couple:
  ro: >-
    Forța axială acționează în punctul de angrenare, având ca braț raza de divizare, deci solicită arborele și la
    încovoiere.
  en: The axial force acts at the mesh point, one pitch radius off the axis, so it also bends the shaft.
tangential_couple:
  ro: Redusă la axă, forța tangențială dă un moment de torsiune, al cărui braț este raza de divizare.
  en: Moved to the axis, the tangential force adds a torque, whose arm is the pitch radius.
bevel_radial_force:
  ro: >-
    Forța care depărtează dinții, $Ft*tan(alpha)$, este perpendiculară pe generatoarea conului de divizare. Unghiul
    conului o descompune într-o componentă radială, cu cosinus, și una axială, cu sinus.
  en: >-
    The force that drives the teeth apart, $Ft*tan(alpha)$, stands square to the pitch cone. The cone angle splits it
    into a radial part, with the cosine, and an axial part, with the sine.
bevel_axial_force: bevel_radial_force
worm_friction_from_efficiency:
  ro: >-
    Melcul lucrează ca un șurub, al cărui randament este $tan(gamma)/tan(gamma + phi)$. Din această relație se determină
    unghiul de frecare.
  en: >-
    A worm works like a screw, whose efficiency is $tan(gamma)/tan(gamma + phi)$. We solve that for the friction
    angle.
worm_radial_force:
  ro: >-
    Forța tangențială a melcului învinge atât panta spirei, cât și frecarea. Forța radială provine doar din apăsarea
    dintre flancuri, deci frecarea se elimină prin unghiul ei.
  en: >-
    The worm's tangential force overcomes both the slope of the thread and friction. The radial force comes only from
    the pressure between the flanks, so friction is taken out through its angle.
frictionless_worm_radial_force:
  ro: Fără frecare, forța tangențială a melcului provine numai din apăsarea dintre flancuri, care dă și forța radială.
  en: >-
    With no friction, the worm's tangential force comes wholly from the pressure between the flanks, which also gives
    the radial force.
mid_face_diameter:
  ro: Forțele se aplică la mijlocul danturii, la o jumătate de lățime de capătul exterior, măsurată pe generatoare.
  en: The forces act in the middle of the face, half a face width down the cone from its outer end.
