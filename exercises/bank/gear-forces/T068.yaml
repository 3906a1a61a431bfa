id: T068
topic: gear-forces
title:
  ro: Forța radială pe roata conică
  en: Radial force on the bevel wheel
statement:
  ro: >-
    La reductorul din figură, treapta I este conică, cu dinți drepți și axe perpendiculare, iar treapta II este
    cilindrică, cu dinți înclinați. Puterea intră prin arborele $A1$ și iese prin $A3$; roțile nu au deplasări de
    profil.

    Determinați mărimea și sensul forței radiale care acționează pe roata conică $2_I$.

    Angrenajul se consideră fără pierderi. La roțile conice, forțele se aplică la mijlocul lățimii danturii. Sensurile
    se dau în reperul drept din figură.
  en: >-
    In the reducer in the figure, stage I is a straight bevel pair with shafts at right angles and stage II is a
    helical pair. Power enters at shaft $A1$ and leaves at $A3$; the gears have no profile shift.

    Find the magnitude and direction of the radial force that acts on bevel wheel $2_I$.

    Assume that the mesh has no losses. On bevel gears the forces act in the middle of the face. Give directions in the
    figure's right-handed frame.
figure:
  kind: reducer
  plan: true
  stages:
    - {type: bevel, ratio: "=i_I", toward: "=toward_I", apex: "=apex_I"}
    - {type: cylindrical, helical: true}
  solution:
    vectors:
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir"}
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir", at: axis}
hidden:
  # A pinion's diameter over the cube root of its torque: about 1 for hardened teeth, up to 2 for soft ones.
  sizing: {range: [1.2, 1.8], step: 0.1}
  aimed_ratio_I: {range: [2, 4], step: 0.1}
  side_I: {range: [1, 4]}
givens:
  Mti: {range: [20, 120]}
  mm_I: {formula: sizing * cbrt(Mti) / z1_I, step: 0.5}
  z1_I: {range: [17, 27]}
  z2_I: {formula: round(z1_I * aimed_ratio_I)}
  alpha: {from: [20]}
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
steps:
  dm1_I: {formula: "pitch_diameter(mm_I, z1_I)"}
  Ft1_I: {formula: "tangential_force(Mti, dm1_I)"}
  i_I: {formula: "tooth_ratio(z1_I, z2_I)"}
  delta1: {formula: pinion_cone_angle(i_I)}
  Fa1_I: {formula: "bevel_axial_force(Ft1_I, alpha, delta1)"}
  Fr2_I:
    formula: Fa1_I
    ask: true
    note:
      ro: Axele fiind perpendiculare, forța axială a unei roți conice este reacțiunea forței radiale a celeilalte.
      en: With the axes at right angles, one bevel gear's axial force is the reaction to the other's radial force.
  Fa1_I_dir: {formula: bevel_axial_direction(apex_I)}
  Fr2_I_dir: {formula: reaction(Fa1_I_dir), ask: true, points: 0.25}
examples:
  - givens: {Mti: 46, mm_I: 3, z1_I: 19, z2_I: 72, alpha: 20, toward_I: "-x", apex_I: "+y"}
    answers: {Fr2_I: 149.893108, Fr2_I_dir: "+y"}
