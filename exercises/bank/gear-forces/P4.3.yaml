format: 2
id: P4.3
topic: gear-forces
title:
  ro: Încărcarea arborilor unui reductor melcato-cilindric
  en: Loads on the shafts of a worm-helical reducer
statement:
  ro: >-
    La reductorul din figură, treapta I este melcată, iar treapta II este cilindrică, cu dinți înclinați. Puterea
    intră prin arborele $A1$ și iese prin $A3$; roțile nu au deplasări de profil.

    Calculați forțele din cele două angrenaje. Reduceți apoi forțele care acționează asupra fiecărei roți în centrul
    ei, pe axa arborelui, și stabiliți sensurile forțelor și ale momentelor care încarcă cei trei arbori.

    - Forța tangențială a fiecărei roți, ca și a melcului, se calculează din momentul de torsiune al arborelui ei;
    pierderile treptei melcate sunt cuprinse în cele două momente date.
  en: >-
    In the reducer in the figure, stage I is a worm pair and stage II is a helical pair. Power enters at shaft $A1$
    and leaves at $A3$; the gears have no profile shift.

    Find the forces in both meshes. Then move the forces that act on each gear to its centre, on the shaft's axis, and
    give the directions of the forces and moments that load the three shafts.

    - Take the tangential force of each gear, and of the worm, from the torque on its own shaft; the two given torques
    already include the worm stage's losses.
parts:
  a: {ro: Forțele din treapta I, en: Forces in stage I}
  b: {ro: Forțele din treapta II, en: Forces in stage II}
  c: {ro: Încărcarea arborelui de intrare $A1$, en: Loads on the input shaft $A1$}
  d: {ro: Încărcarea arborelui intermediar $A2$, en: Loads on the intermediate shaft $A2$}
  e: {ro: Încărcarea arborelui de ieșire $A3$, en: Loads on the output shaft $A3$}
instructions:
  a:
    ro: >-
      Forța radială din treapta melcată se calculează din forța tangențială a melcului, neglijând frecarea: $Fr1_I =
      Ft1_I*tan(alpha_n)/sin(gamma)$, unde $gamma$ este unghiul de pantă al elicei.

      Forța axială a melcului are mărimea forței tangențiale a roții melcate, iar forța axială a roții, pe cea a
      forței tangențiale a melcului.
    en: >-
      Find the worm's radial force from its tangential force, neglecting friction: $Fr1_I =
      Ft1_I*tan(alpha_n)/sin(gamma)$, where $gamma$ is the lead angle.

      The axial force of the worm, and of its wheel, is as large as the other's tangential force.
  c:
    ro: Sensurile se dau în reperul drept din figură; vectorii viteză unghiulară și moment urmează regula mâinii drepte.
    en: >-
      Give directions in the figure's right-handed frame; angular velocity and moment vectors follow the right-hand
      rule.
  d:
    ro: Sensurile se dau în reperul drept din figură; vectorii viteză unghiulară și moment urmează regula mâinii drepte.
    en: >-
      Give directions in the figure's right-handed frame; angular velocity and moment vectors follow the right-hand
      rule.
  e:
    ro: Sensurile se dau în reperul drept din figură; vectorii viteză unghiulară și moment urmează regula mâinii drepte.
    en: >-
      Give directions in the figure's right-handed frame; angular velocity and moment vectors follow the right-hand
      rule.
figure:
  kind: reducer
  spin: "=spin"
  stages:
    - {type: worm, ratio: "=i_I", toward: "=toward_I", hand: "=hand_I"}
    - {type: cylindrical, ratio: "=i_II", toward: "=toward_II", hand: "=hand_II"}
  solution:
    vectors:
      # A2 has both mesh points. Two more panels, for the reactions on A1 and A3, would not fit a page.
      - {gear: 2_I, label: "F_{t2 I}", direction: "=Ft2_I_dir"}
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir"}
      - {gear: 2_I, label: "F_{a2 I}", direction: "=Fa2_I_dir"}
      - {gear: 1_II, label: "F_{t1 II}", direction: "=Ft1_II_dir"}
      - {gear: 1_II, label: "F_{r1 II}", direction: "=Fr1_II_dir"}
      - {gear: 1_II, label: "F_{a1 II}", direction: "=Fa1_II_dir"}
      - {gear: 1_I, label: "F_{t1 I}", direction: "=Ft1_I_dir", at: axis}
      - {gear: 1_I, label: "F_{r1 I}", direction: "=Fr1_I_dir", at: axis}
      - {gear: 1_I, label: "F_{a1 I}", direction: "=Fa1_I_dir", at: axis}
      - {gear: 1_I, label: "M_{t1 I}", direction: "=Mt1_I_dir", kind: moment}
      - {gear: 1_I, label: "M_{i1 I}", direction: "=Mi1_I_dir", kind: moment}
      - {gear: 2_I, label: "F_{t2 I}", direction: "=Ft2_I_dir", at: axis}
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir", at: axis}
      - {gear: 2_I, label: "F_{a2 I}", direction: "=Fa2_I_dir", at: axis}
      - {gear: 2_I, label: "M_{t2 I}", direction: "=Mt2_I_dir", kind: moment}
      - {gear: 2_I, label: "M_{i2 I}", direction: "=Mi2_I_dir", kind: moment}
      - {gear: 1_II, label: "F_{t1 II}", direction: "=Ft1_II_dir", at: axis}
      - {gear: 1_II, label: "F_{r1 II}", direction: "=Fr1_II_dir", at: axis}
      - {gear: 1_II, label: "F_{a1 II}", direction: "=Fa1_II_dir", at: axis}
      - {gear: 1_II, label: "M_{t1 II}", direction: "=Mt1_II_dir", kind: moment}
      - {gear: 1_II, label: "M_{i1 II}", direction: "=Mi1_II_dir", kind: moment}
      - {gear: 2_II, label: "F_{t2 II}", direction: "=Ft2_II_dir", at: axis}
      - {gear: 2_II, label: "F_{r2 II}", direction: "=Fr2_II_dir", at: axis}
      - {gear: 2_II, label: "F_{a2 II}", direction: "=Fa2_II_dir", at: axis}
      - {gear: 2_II, label: "M_{t2 II}", direction: "=Mt2_II_dir", kind: moment}
      - {gear: 2_II, label: "M_{i2 II}", direction: "=Mi2_II_dir", kind: moment}
hidden:
  worm_module: {from: worm_modules, range: [3.15, 6.3]}
  driven_teeth_I: {range: [30, 50], step: 2}
  # A bronze wheel's diameter over the cube root of its torque.
  wheel_sizing: {range: [2.4, 3], step: 0.1}
  lead_angle: {formula: "worm_reference_lead(z1_I, q)", step: 0.01}
  friction: {range: [1.5, 2.5], step: 0.1}
  worm_efficiency: {formula: tan(lead_angle) / tan(lead_angle + friction), step: 0.01}
  # A pinion's diameter over the cube root of its torque: about 1 for hardened teeth, up to 2 for soft ones.
  sizing: {range: [1, 1.4], step: 0.1}
  driving_teeth_II: {range: [17, 27]}
  module_II: {formula: sizing * cbrt(Mte / i_II) / driving_teeth_II, step: 0.5}
  side_II: {range: [1, 4]}
givens:
  Mti: {formula: Mte / (i_I * i_II * worm_efficiency), digits: 3}
  Mte: {formula: "(worm_module * driven_teeth_I / wheel_sizing)**3 * i_II", digits: 3}
  d1_I: {formula: worm_module * q, as: d_worm}
  q: {from: [8, 9, 10, 11, 12]}
  z1_I: {from: [1, 2], as: worm_starts}
  alpha_n: {from: [20]}
  d1_II: {formula: "helical_diameter(module_II, driving_teeth_II, beta_II)", step: 0.001}
  i_I: {formula: driven_teeth_I / z1_I}
  i_II: {range: [2.5, 5], step: 0.5}
  beta_II: {range: [11, 20]}
  eta_II: {from: [1]}
  spin: {from: ["+x", "-x", "+y", "-y"]}
  toward_I: {from: ["+z", "-z"]}
  toward_II: {formula: "side_of(worm_wheel_spin(spin, toward_I, hand_I), side_II)"}
  hand_I: {as: hand_worm}
  hand_II: {}
require:
  - toward_II != opposite(toward_I)
  - is_whole(driving_teeth_II * i_II)
  - 1.5 <= module_II <= 6
possible:
  - formula: at_right_angles(spin, toward_I)
    message:
      ro: punctul de angrenare al treptei I nu poate fi pe axa arborelui A1
      en: the stage I mesh point cannot lie on the axis of shaft A1
  - formula: at_right_angles(worm_wheel_spin(spin, toward_I, hand_I), toward_II)
    message:
      ro: punctul de angrenare al treptei II nu poate fi pe axa arborelui A2
      en: the stage II mesh point cannot lie on the axis of shaft A2
  - formula: Mte <= Mti * i_I * i_II * eta_II
    message:
      ro: treapta melcată ar da mai multă putere decât primește
      en: the worm stage would give out more power than it takes in
steps:
  Ft1_I: {formula: "tangential_force(Mti, d1_I)", as: Ft_worm, ask: true, part: a}
  Fa2_I:
    formula: Ft1_I
    as: Fa_worm_wheel
    ask: true
    note:
      ro: >-
        Axele fiind perpendiculare, forța tangențială a melcului și forța axială a roții melcate sunt acțiune și
        reacțiune.
      en: >-
        With the axes at right angles, the worm's tangential force and the wheel's axial force are action and
        reaction.
  gamma: {formula: "worm_reference_lead(z1_I, q)"}
  Fr1_I:
    formula: frictionless_worm_radial_force(Ft1_I, alpha_n, gamma)
    as: Fr_worm
    ask: true
    note:
      ro: >-
        Relația cerută în enunț supraestimează forța radială: $Ft1_I$ cuprinde și frecarea, dar este pusă în întregime
        pe seama apăsării dintre flancuri. În proiectare se folosește $Ft2_I*tan(alpha_n)$, mai apropiată de forța
        reală.
      en: >-
        The relation that the statement asks for overstates the radial force: $Ft1_I$ includes friction, yet all of it
        is put down to the pressure between the flanks. Designers use $Ft2_I*tan(alpha_n)$, which is nearer the real
        force.
  Fr2_I:
    formula: Fr1_I
    as: Fr_worm_wheel
    ask: true
    note:
      ro: "Acțiune și reacțiune: cele două forțe au aceeași mărime."
      en: "Action and reaction: the two forces have the same magnitude."
  Mt2: {formula: "driving_torque(Mte, i_II, eta_II)"}
  mx_I:
    formula: d1_I / q
    as: mx
    note:
      ro: Diametrul melcului este de $q$ ori modulul, iar modulul lui axial este modulul frontal al roții.
      en: The worm's diameter is $q$ modules, and its axial module is the wheel's transverse one.
  z2_I: {formula: z1_I * i_I, as: worm_teeth_from_ratio}
  d2_I: {formula: "pitch_diameter(mx_I, z2_I)", as: d_worm_wheel}
  Ft2_I: {formula: "tangential_force(Mt2, d2_I)", as: Ft_worm_wheel, ask: true}
  Fa1_I:
    formula: Ft2_I
    as: Fa_worm
    ask: true
    note:
      ro: >-
        Axele fiind perpendiculare, forța axială a melcului și forța tangențială a roții melcate sunt acțiune și
        reacțiune.
      en: >-
        With the axes at right angles, the worm's axial force and the wheel's tangential force are action and
        reaction.
  Ft1_II: {formula: "tangential_force(Mt2, d1_II)", ask: true, part: b}
  Fr1_II: {formula: "radial_force(Ft1_II, alpha_n, beta_II)", ask: true}
  Fa1_II: {formula: "axial_force(Ft1_II, beta_II)", ask: true}
  Ft2_II:
    formula: eta_II * Ft1_II
    ask: true
    note:
      ro: >-
        Forțele roții sunt reacțiunile celor de pe pinion. Calculate din momentul arborelui condus, ele se înmulțesc
        cu randamentul treptei.
      en: >-
        The wheel's forces are the reactions to the pinion's. Taken from the driven shaft's torque, they are
        multiplied by the stage's efficiency.
  Fr2_II: {formula: eta_II * Fr1_II, ask: true}
  Fa2_II: {formula: eta_II * Fa1_II, ask: true}
  Ft1_I_dir: {formula: "tangential_direction(spin, toward_I)", as: Ft_worm_dir, ask: true, part: c}
  Fr1_I_dir: {formula: radial_direction(toward_I), as: Fr_worm_dir, ask: true, points: 0.25}
  Fa1_I_dir: {formula: "axial_direction(spin, hand_I)", as: Fa_worm_dir, ask: true}
  Mt1_I: {formula: "tangential_couple(Ft1_I, d1_I)", as: Mt_worm, unit: N*m, ask: optional}
  Mt1_I_dir: {formula: "moment_direction(toward_I, Ft1_I_dir)", as: Mt_worm_dir, ask: true, points: 0.25}
  Mi1_I: {formula: "axial_couple(Fa1_I, d1_I)", as: Mi_worm, ask: true}
  Mi1_I_dir: {formula: "moment_direction(toward_I, Fa1_I_dir)", as: Mi_worm_dir, ask: true}
  Ft2_I_dir: {formula: reaction(Fa1_I_dir), as: Ft_worm_wheel_dir, ask: true, part: d}
  Fr2_I_dir: {formula: reaction(Fr1_I_dir), as: Fr_worm_wheel_dir, ask: true, points: 0.25}
  Fa2_I_dir: {formula: reaction(Ft1_I_dir), as: Fa_worm_wheel_dir, ask: true}
  Mt2_I: {formula: "tangential_couple(Ft2_I, d2_I)", as: Mt_worm_wheel, unit: N*m, ask: true}
  arm2_I: {formula: wheel_arm(toward_I)}
  Mt2_I_dir: {formula: "moment_direction(arm2_I, Ft2_I_dir)", as: Mt_worm_wheel_dir, ask: true}
  Mi2_I: {formula: "axial_couple(Fa2_I, d2_I)", as: Mi_worm_wheel, ask: true}
  Mi2_I_dir: {formula: "moment_direction(arm2_I, Fa2_I_dir)", as: Mi_worm_wheel_dir, ask: true, points: 0.25}
  spin2: {formula: "worm_wheel_spin(spin, toward_I, hand_I)"}
  Ft1_II_dir: {formula: "tangential_direction(spin2, toward_II)", ask: true}
  Fr1_II_dir: {formula: radial_direction(toward_II), ask: true, points: 0.25}
  Fa1_II_dir: {formula: "axial_direction(spin2, hand_II)", ask: true}
  Mt1_II: {formula: "tangential_couple(Ft1_II, d1_II)", unit: N*m, ask: optional}
  Mt1_II_dir: {formula: "moment_direction(toward_II, Ft1_II_dir)", ask: true}
  Mi1_II: {formula: "axial_couple(Fa1_II, d1_II)", ask: true}
  Mi1_II_dir: {formula: "moment_direction(toward_II, Fa1_II_dir)", ask: true}
  d2_II: {formula: d1_II * i_II, part: e}
  Ft2_II_dir: {formula: reaction(Ft1_II_dir), ask: true}
  Fr2_II_dir: {formula: reaction(Fr1_II_dir), ask: true, points: 0.25}
  Fa2_II_dir: {formula: reaction(Fa1_II_dir), ask: true}
  Mt2_II: {formula: "tangential_couple(Ft2_II, d2_II)", unit: N*m, ask: optional}
  arm2_II: {formula: wheel_arm(toward_II)}
  Mt2_II_dir: {formula: "moment_direction(arm2_II, Ft2_II_dir)", ask: true}
  Mi2_II: {formula: "axial_couple(Fa2_II, d2_II)", ask: true}
  Mi2_II_dir: {formula: "moment_direction(arm2_II, Fa2_II_dir)", ask: true}
examples:
  - givens: {Mti: 26.5, Mte: 2703, d1_I: 50, q: 10, z1_I: 1, alpha_n: 20, d1_II: 49.414, i_I: 30, i_II: 4, beta_II: 16,
      eta_II: 1, spin: "-y", toward_I: "+z", toward_II: "+y", hand_I: right, hand_II: right}
    answers: {Ft1_I: 1060, Fa2_I: 1060, Fr1_I: 3877.32692, Fr2_I: 3877.32692, Ft2_I: 9010, Fa1_I: 9010,
      Ft1_II: 27350.5484, Fr1_II: 10355.9578, Fa1_II: 7842.64356, Ft2_II: 27350.5484, Fr2_II: 10355.9578,
      Fa2_II: 7842.64356, Ft1_I_dir: "+x", Fr1_I_dir: "-z", Fa1_I_dir: "-y", Mt1_I: 26.5, Mt1_I_dir: "+y",
      Mi1_I: 225250, Mi1_I_dir: "+x", Ft2_I_dir: "+y", Fr2_I_dir: "+z", Fa2_I_dir: "-x", Mt2_I: 675.75,
      Mt2_I_dir: "+x", Mi2_I: 79500, Mi2_I_dir: "+y", Ft1_II_dir: "-z", Fr1_II_dir: "-y", Fa1_II_dir: "+x",
      Mt1_II: 675.75, Mt1_II_dir: "-x", Mi1_II: 193768.194, Mi1_II_dir: "-z", Ft2_II_dir: "+z", Fr2_II_dir: "+y",
      Fa2_II_dir: "-x", Mt2_II: 2703, Mt2_II_dir: "-x", Mi2_II: 775072.778, Mi2_II_dir: "-z"}
