id: T074
topic: gear-forces
title:
  ro: Forța tangențială pe roata conică (2)
  en: Tangential force on the bevel wheel (2)
statement:
  ro: >-
    La reductorul din figură, treapta I este conică, cu dinți drepți și axe perpendiculare, iar treapta II este
    cilindrică, cu dinți înclinați. Puterea intră prin arborele $A1$ și iese prin $A3$; roțile nu au deplasări de
    profil.

    Determinați mărimea și sensul forței tangențiale care acționează pe roata conică $2_I$. Reduceți forța în centrul
    roții, pe axa arborelui $A2$, și aflați mărimea și sensul momentului de torsiune pe care ea îl aplică arborelui.

    Angrenajul se consideră fără pierderi. La roțile conice, forțele se aplică la mijlocul lățimii danturii. Sensurile
    se dau în reperul drept din figură; vectorii viteză unghiulară și moment urmează regula mâinii drepte.
  en: >-
    In the reducer in the figure, stage I is a straight bevel pair with shafts at right angles and stage II is a
    helical pair. Power enters at shaft $A1$ and leaves at $A3$; the gears have no profile shift.

    Find the magnitude and direction of the tangential force that acts on bevel wheel $2_I$. Move the force to the
    gear's centre, on the axis of shaft $A2$, and find the magnitude and direction of the torque that it applies to
    the shaft.

    Assume that the mesh has no losses. On bevel gears the forces act in the middle of the face. Give directions in the
    figure's right-handed frame; angular velocity and moment vectors follow the right-hand rule.
figure:
  kind: reducer
  plan: true
  spin: "=spin"
  stages:
    - {type: bevel, ratio: "=i_I", toward: "=toward_I", apex: "=apex_I"}
    - {type: cylindrical, helical: true}
  solution:
    vectors:
      - {gear: 2_I, label: "F_{t2 I}", direction: "=Ft2_I_dir"}
      - {gear: 2_I, label: "F_{t2 I}", direction: "=Ft2_I_dir", at: axis}
      - {gear: 2_I, label: M_t2, direction: "=Mt2_dir", kind: moment}
hidden:
  aimed_ratio_I: {range: [2, 4], step: 0.1}
  driven_teeth_I: {formula: round(z1_I * aimed_ratio_I)}
  ratio_I: {formula: driven_teeth_I / z1_I}
  ratio_II: {range: [2.5, 5], step: 0.5}
  # A pinion's diameter over the cube root of its torque: about 1 for hardened teeth, up to 2 for soft ones.
  sizing: {range: [1.2, 1.8], step: 0.1}
  sense: {range: [1, 2]}
  side_I: {range: [1, 4]}
givens:
  ni: {from: motor_speeds, range: [900, 3000]}
  ne: {formula: ni / (ratio_I * ratio_II), digits: 4}
  Mti: {range: [20, 120]}
  delta1: {formula: pinion_cone_angle(ratio_I), step: 0.0001}
  mm_I: {formula: sizing * cbrt(Mti) / z1_I, step: 0.5}
  z1_I: {range: [17, 27]}
  eta: {from: [1], as: eta_each}
  spin: {formula: "pick(sense, apex_I, opposite(apex_I))"}
  toward_I: {from: ["+x", "-x", "+y", "-y"]}
  apex_I: {formula: "side_of(toward_I, side_I)"}
require:
  - apex_I != "+z"
  - 1.5 <= mm_I <= 6
possible:
  - formula: at_right_angles(apex_I, toward_I)
    message:
      ro: punctul de angrenare al treptei I nu poate fi pe axa arborelui A1
      en: the stage I mesh point cannot lie on the axis of shaft A1
  - formula: not at_right_angles(spin, apex_I)
    message:
      ro: vârful conurilor trebuie să fie pe axa arborelui A1
      en: the cone apex must lie on the axis of shaft A1
steps:
  dm1_I: {formula: "pitch_diameter(mm_I, z1_I)"}
  Ft1_I: {formula: "tangential_force(Mti, dm1_I)"}
  Ft2_I:
    formula: Ft1_I
    ask: true
    note:
      ro: "Acțiune și reacțiune: cele două forțe au aceeași mărime."
      en: "Action and reaction: the two forces have the same magnitude."
  Ft1_I_dir: {formula: "tangential_direction(spin, toward_I)"}
  Ft2_I_dir: {formula: reaction(Ft1_I_dir), ask: true}
  i_I: {formula: bevel_ratio(delta1)}
  dm2_I:
    formula: dm1_I * i_I
    note:
      ro: Cele două roți au același modul, deci raportul diametrelor este cel al numerelor de dinți.
      en: The two gears have the same module, so their diameters are in the ratio of their teeth.
  Mt2: {formula: "tangential_couple(Ft2_I, dm2_I)", as: Mt2_I, unit: kN*mm, ask: true}
  arm2_I: {formula: bevel_wheel_arm(apex_I)}
  Mt2_dir: {formula: "moment_direction(arm2_I, Ft2_I_dir)", as: Mt2_I_dir, ask: true}
examples:
  - givens: {ni: 2700, ne: 200, Mti: 90, delta1: 18.43495, mm_I: 3, z1_I: 23, eta: 1, spin: "-z", toward_I: "+x",
      apex_I: "-z"}
    answers: {Ft2_I: 2608.69565, Ft2_I_dir: "-y", Mt2: 269.999982, Mt2_dir: "+x"}
