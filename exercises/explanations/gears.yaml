module_from_pitch:
  ro: >-
    Modulul este, prin definiție, pasul împărțit la π; astfel, π nu mai apare în diametre. Pasul este dat rotunjit,
    deci ultima cifră se poate abate de la modulul standardizat.
  en: >-
    The module is defined as the pitch over π, which keeps π out of the diameters. The given pitch is rounded, so the
    last digit may differ from the standard module.
transverse_module:
  ro: Planul frontal taie oblic dinții înclinați, deci pasul și modulul sunt mai mari aici decât în planul normal.
  en: >-
    The transverse plane cuts the inclined teeth at a slant, so the pitch and the module are larger there than in the
    normal plane.
normal_from_transverse_module: transverse_module
pitch_diameter:
  ro: >-
    Pe cercul de divizare încape câte un pas, $pi*m$, pentru fiecare dinte: $pi*d = z*pi*m$.
  en: >-
    The pitch circle holds one pitch, $pi*m$, for each tooth: $pi*d = z*pi*m$.
module_from_diameter: pitch_diameter
helical_diameter:
  ro: >-
    Diametrul de divizare este modulul frontal înmulțit cu numărul de dinți, iar la dantura înclinată acest modul este
    $mn/cos(beta)$.
  en: >-
    The pitch diameter is the transverse module times the number of teeth, and for helical teeth that module is
    $mn/cos(beta)$.
helix_angle:
  ro: >-
    Înclinarea face roata mai mare decât una cu dinți drepți tăiată cu aceeași sculă: $d = mn*z/cos(beta)$. Din
    această relație se determină unghiul.
  en: >-
    The helix makes the gear larger than a spur gear cut with the same tool: $d = mn*z/cos(beta)$. We solve that for
    the angle.
centre_distance:
  ro: Fără deplasare de profil, cercurile de divizare sunt tangente, deci distanța dintre axe este suma razelor lor.
  en: With no profile shift the pitch circles touch, so the centre distance is the sum of their radii.
tooth_sum:
  ro: Distanța dintre axe este suma razelor de divizare, $a = m*(z1 + z2)/2$, deci ea impune suma numerelor de dinți.
  en: The centre distance is the sum of the pitch radii, $a = m*(z1 + z2)/2$, so it fixes the sum of the teeth.
pinion_diameter_from_centres:
  ro: >-
    Suma diametrelor de divizare este dublul distanței dintre axe, iar diametrul roții este de $u$ ori cel al
    pinionului.
  en: The pitch diameters add up to twice the centre distance, and the wheel's is $u$ times the pinion's.
pinion_cone_angle:
  ro: >-
    Axele fiind perpendiculare, cele două raze de divizare sunt catetele unui triunghi dreptunghic a cărui ipotenuză
    este generatoarea comună a conurilor: $tan(delta1) = z1/z2$ și $tan(delta2) = z2/z1$.
  en: >-
    With the shafts at 90°, the two pitch radii are the legs of a right triangle whose hypotenuse is the cones' common
    line: $tan(delta1) = z1/z2$ and $tan(delta2) = z2/z1$.
bevel_ratio: pinion_cone_angle
ratio_from_wheel_cone: pinion_cone_angle
wheel_pitch_cone: pinion_cone_angle
