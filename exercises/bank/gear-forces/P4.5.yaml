format: 2
id: P4.5
topic: gear-forces
title:
  ro: Arborele intermediar al unui reductor conico-cilindric, din momentul la ieșire
  en: Intermediate shaft of a bevel-helical reducer, from the output torque
statement:
  ro: >-
    La reductorul din figură, treapta I este conică, cu dinți drepți și axe perpendiculare, iar treapta II este
    cilindrică, cu dinți înclinați. Puterea intră prin arborele $A1$ și iese prin $A3$; roțile nu au deplasări de
    profil.

    Calculați forțele din angrenare care acționează pe roata conică $2_I$ și pe pinionul $1_II$. Reduceți-le în
    centrul fiecărei roți, pe axa arborelui $A2$, și stabiliți sensurile forțelor și ale momentelor care încarcă
    arborele. Arătați dacă cele două forțe axiale se adună sau se scad.

    - Forțele fiecărei roți se calculează din momentul de torsiune al arborelui ei; pierderile intră în calcul numai
    prin randamentele date.

    - La roțile conice, forțele se aplică la mijlocul lățimii danturii.
  en: >-
    In the reducer in the figure, stage I is a straight bevel pair with shafts at right angles and stage II is a
    helical pair. Power enters at shaft $A1$ and leaves at $A3$; the gears have no profile shift.

    Find the mesh forces that act on bevel wheel $2_I$ and pinion $1_II$. Move them to each gear's centre, on the axis
    of shaft $A2$, and give the directions of the forces and moments that load the shaft. Say whether the two axial
    forces add up or offset each other.

    - Take each gear's forces from the torque on its own shaft; losses enter only through the given efficiencies.

    - On bevel gears the forces act in the middle of the face.
parts:
  a: {ro: Parametrii cinetostatici, en: "Speeds, powers and torques"}
  b: {ro: Dimensiunile roților, en: Gear dimensions}
  c: {ro: Forțele pe roata $2_I$, en: Forces on wheel $2_I$}
  d: {ro: Forțele pe pinionul $1_II$, en: Forces on pinion $1_II$}
  e: {ro: Încărcarea arborelui intermediar $A2$, en: Loads on the intermediate shaft $A2$}
instructions:
  e:
    ro: Sensurile se dau în reperul drept din figură; vectorii viteză unghiulară și moment urmează regula mâinii drepte.
    en: >-
      Give directions in the figure's right-handed frame; angular velocity and moment vectors follow the right-hand
      rule.
figure:
  kind: reducer
  plan: true
  spin: "=spin"
  stages:
    - {type: bevel, ratio: "=i_I", toward: "=toward_I", apex: "=apex_I"}
    - {type: cylindrical, ratio: "=i_II", toward: "=toward_II", hand: "=hand_II"}
  solution:
    vectors:
      - {gear: 2_I, label: "F_{t2 I}", direction: "=Ft2_I_dir"}
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir"}
      - {gear: 2_I, label: "F_{a2 I}", direction: "=Fa2_I_dir"}
      - {gear: 2_I, label: "F_{t2 I}", direction: "=Ft2_I_dir", at: axis}
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir", at: axis}
      - {gear: 2_I, label: "F_{a2 I}", direction: "=Fa2_I_dir", at: axis}
      - {gear: 2_I, label: "M_{t2 I}", direction: "=Mt2_I_dir", kind: moment}
      - {gear: 2_I, label: "M_{i2 I}", direction: "=Mi2_I_dir", kind: moment}
      - {gear: 1_II, label: "F_{t1 II}", direction: "=Ft1_II_dir"}
      - {gear: 1_II, label: "F_{r1 II}", direction: "=Fr1_II_dir"}
      - {gear: 1_II, label: "F_{a1 II}", direction: "=Fa1_II_dir"}
      - {gear: 1_II, label: "F_{t1 II}", direction: "=Ft1_II_dir", at: axis}
      - {gear: 1_II, label: "F_{r1 II}", direction: "=Fr1_II_dir", at: axis}
      - {gear: 1_II, label: "F_{a1 II}", direction: "=Fa1_II_dir", at: axis}
      - {gear: 1_II, label: "M_{t1 II}", direction: "=Mt1_II_dir", kind: moment}
      - {gear: 1_II, label: "M_{i1 II}", direction: "=Mi1_II_dir", kind: moment}
hidden:
  aimed_ratio_I: {range: [2, 4], step: 0.1}
  driven_teeth_I: {formula: round(z1_I * aimed_ratio_I)}
  ratio_I: {formula: driven_teeth_I / z1_I}
  driving_teeth_II: {range: [17, 27]}
  aimed_ratio_II: {range: [2.5, 5], step: 0.1}
  ratio_II: {formula: z2_II / driving_teeth_II}
  # A pinion's diameter over the cube root of its torque: about 1 for hardened teeth, up to 2 for soft ones.
  sizing: {range: [1.2, 1.8], step: 0.1}
  sense: {range: [1, 2]}
  side_I: {range: [1, 4]}
  side_II: {range: [1, 4]}
givens:
  ni: {from: motor_speeds, range: [900, 3000]}
  ne: {formula: ni / (ratio_I * ratio_II), digits: 5}
  Mte: {range: [250, 1600], step: 10}
  delta1: {formula: pinion_cone_angle(ratio_I), step: 0.0001}
  # A face of a little under 0.3 of the cone distance.
  psi_d: {formula: "0.27 / (2 * sin(delta1))", step: 0.05}
  # The outer module is about a fifth larger than the mean one.
  me_I: {formula: "1.2 * sizing * cbrt(Mte / (ratio_I * ratio_II)) / z1_I", step: 0.5}
  mn_II: {formula: sizing * cbrt(Mte / ratio_II) / driving_teeth_II, step: 0.5}
  z2_II: {formula: round(driving_teeth_II * aimed_ratio_II)}
  z1_I: {range: [17, 27]}
  beta_II: {range: [11, 20]}
  alpha_n: {from: [20]}
  eta_I: {from: [1]}
  eta_II: {from: [1]}
  spin: {formula: "pick(sense, apex_I, opposite(apex_I))"}
  apex_I: {formula: "side_of(toward_I, side_I)"}
  toward_I: {from: ["+x", "-x", "+y", "-y"]}
  toward_II: {formula: "side_of(toward_I, side_II)"}
  hand_II: {}
require:
  - apex_I != "+z"
  - toward_II != opposite(apex_I)
  - 1.5 <= mn_II <= 6
  - 2 <= me_I <= 6
possible:
  - formula: at_right_angles(apex_I, toward_I)
    message:
      ro: punctul de angrenare al treptei I nu poate fi pe axa arborelui A1
      en: the stage I mesh point cannot lie on the axis of shaft A1
  - formula: not at_right_angles(spin, apex_I)
    message:
      ro: vârful conurilor trebuie să fie pe axa arborelui A1
      en: the cone apex must lie on the axis of shaft A1
  - formula: at_right_angles(toward_I, toward_II)
    message:
      ro: punctul de angrenare al treptei II nu poate fi pe axa arborelui A2
      en: the stage II mesh point cannot lie on the axis of shaft A2
steps:
  iR: {formula: ni / ne, ask: true, part: a}
  i_I: {formula: bevel_ratio(delta1), ask: true}
  i_II: {formula: "remaining_ratio(iR, i_I)", ask: true}
  n2: {formula: "driven_speed(ni, i_I)", ask: true}
  Mt2: {formula: "driving_torque(Mte, i_II, eta_II)", unit: N*m, ask: true}
  de1_I: {formula: "pitch_diameter(me_I, z1_I)", part: b}
  b_I: {formula: psi_d * de1_I}
  dm1_I: {formula: "mid_face_diameter(de1_I, b_I, delta1)"}
  dm2_I:
    formula: dm1_I * i_I
    ask: true
    note:
      ro: Cele două roți au același modul, deci raportul diametrelor este cel al numerelor de dinți.
      en: The two gears have the same module, so their diameters are in the ratio of their teeth.
  z1_II:
    formula: z2_II / i_II
    as: teeth_from_ratio
    note:
      ro: >-
        Datele sunt rotunjite, deci rezultatul poate ieși doar aproape întreg. Abaterea este mult sub toleranța
        răspunsului.
      en: >-
        The givens are rounded, so the result may be only nearly whole. The difference is far inside the answer's
        tolerance.
  d1_II: {formula: "helical_diameter(mn_II, z1_II, beta_II)", ask: true}
  delta2:
    formula: 90 - delta1
    part: c
    note:
      ro: Suma semiunghiurilor celor două conuri este unghiul dintre axe.
      en: The two cone angles add up to the angle between the shafts.
  Ft2_I: {formula: "tangential_force(Mt2, dm2_I)", ask: true}
  Fr2_I: {formula: "bevel_radial_force(Ft2_I, alpha_n, delta2)", ask: true}
  Fa2_I: {formula: "bevel_axial_force(Ft2_I, alpha_n, delta2)", ask: true}
  Ft1_II: {formula: "tangential_force(Mt2, d1_II)", ask: true, part: d}
  Fr1_II: {formula: "radial_force(Ft1_II, alpha_n, beta_II)", ask: true}
  Fa1_II: {formula: "axial_force(Ft1_II, beta_II)", ask: true}
  spin2: {formula: "bevel_wheel_spin(spin, toward_I, apex_I)", part: e}
  arm2_I: {formula: bevel_wheel_arm(apex_I)}
  Ft2_I_dir: {formula: "driven_tangential_direction(spin2, arm2_I)", ask: true}
  Fr2_I_dir: {formula: radial_direction(arm2_I), ask: true, points: 0.25}
  Fr1_I_dir: {formula: radial_direction(toward_I)}
  Fa2_I_dir: {formula: reaction(Fr1_I_dir), ask: true, points: 0.25}
  Mt2_I: {formula: "tangential_couple(Ft2_I, dm2_I)", ask: optional}
  Mt2_I_dir: {formula: "moment_direction(arm2_I, Ft2_I_dir)", ask: true}
  Mi2_I: {formula: "axial_couple(Fa2_I, dm2_I)", ask: true}
  Mi2_I_dir: {formula: "moment_direction(arm2_I, Fa2_I_dir)", ask: true}
  Ft1_II_dir: {formula: "tangential_direction(spin2, toward_II)", ask: true}
  Fr1_II_dir: {formula: radial_direction(toward_II), ask: true, points: 0.25}
  Fa1_II_dir: {formula: "axial_direction(spin2, hand_II)", ask: true}
  Mt1_II: {formula: "tangential_couple(Ft1_II, d1_II)", ask: optional}
  Mt1_II_dir: {formula: "moment_direction(toward_II, Ft1_II_dir)", ask: true}
  Mi1_II: {formula: "axial_couple(Fa1_II, d1_II)", ask: true}
  Mi1_II_dir: {formula: "moment_direction(toward_II, Fa1_II_dir)", ask: true}
  thrusts:
    formula: thrust_relation(Fa2_I_dir, Fa1_II_dir)
    ask: true
    points: 0.25
    note:
      ro: >-
        Când se adună, lagărele preiau suma lor. Remediul este schimbarea sensului înclinării la pinionul $1_II$ și la
        roata lui: forța axială a roții conice nu poate fi inversată, fiind mereu îndreptată dinspre vârful conului.
      en: >-
        Where they add up, the bearings take their sum. The remedy is to reverse the helix hand of pinion $1_II$, and
        of its wheel: the bevel wheel's thrust cannot be turned round, since it always points away from the apex.
examples:
  - givens: {ni: 2700, ne: 200, Mte: 1215, delta1: 18.43495, psi_d: 0.6, me_I: 3, mn_II: 4, z2_II: 72, z1_I: 21,
      beta_II: 16, alpha_n: 20, eta_I: 1, eta_II: 1, spin: "-z", apex_I: "-z", toward_I: "-x", toward_II: "+y",
      hand_II: right}
    answers: {iR: 13.5, i_I: 2.99999979, i_II: 4.50000031, n2: 900.000062, Mt2: 269.999982, dm2_I: 153.139759,
      d1_II: 66.5791593, Ft2_I: 3526.19051, Fr2_I: 405.855716, Fa2_I: 1217.56706, Ft1_II: 8110.64556,
      Fr1_II: 3070.99885, Fa1_II: 2325.69019, Ft2_I_dir: "+y", Fr2_I_dir: "-z", Fa2_I_dir: "-x", Mt2_I: 269999.982,
      Mt2_I_dir: "-x", Mi2_I: 93228.9632, Mi2_I_dir: "-y", Ft1_II_dir: "+z", Fr1_II_dir: "-y", Fa1_II_dir: "-x",
      Mt1_II: 269999.982, Mt1_II_dir: "+x", Mi1_II: 77421.2489, Mi1_II_dir: "+z", thrusts: same}
