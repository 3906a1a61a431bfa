id: T102
topic: rolling-bearings
title:
  ro: Sarcina de bază necesară, din încărcările arborelui intermediar
  en: Required rating, from an intermediate shaft's loads
statement:
  ro: >-
    Arborele intermediar al unui reductor poartă roata condusă a treptei I și pinionul treptei II. Rulmenții $A$ și
    $B$ sunt radial-axiali cu {kind}, cu aceiași factori $e$, $X$ și $Y$, montați în X (față în față). Forțele axiale
    au sensurile din desen. Considerați că fiecare rulment induce forța axială $0.5*Fr/Y$, oricare ar fi corpurile de
    rostogolire. Nu se aplică alți factori de corecție. Ce sarcină dinamică de bază îi trebuie rulmentului $A$ ca să
    atingă durata $Lh$, cu fiabilitatea de 90 %?
  en: >-
    A reducer's intermediate shaft carries the wheel of stage I and the pinion of stage II. $A$ and $B$ are
    angular-contact {kind} bearings with the same factors $e$, $X$ and $Y$, mounted face to face (X arrangement). The
    axial forces point as drawn. Assume that each bearing induces an axial force $0.5*Fr/Y$, whatever its rolling
    elements. No other correction factor applies. What basic dynamic load rating does bearing $A$ need to reach the
    life $Lh$ at 90 % reliability?
figure:
  kind: bearing_arrangement
  bearings: '="angular_ball" if kind == "ball" else "tapered_roller"'
  mounting: X
  gears: [wheel, pinion]
  output: n_e
  ratio: "=i_II"
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: wheel, toward: left, label: F_a2, size: "=Fa2"}
    - {at: pinion, toward: right, label: F_a1, size: "=Fa1"}
  solution: {induced: ["=FiA", "=FiB"], axial: ["=FaA", "=FaB"], values: true}
hidden:
  bearing: {from: paired_bearings}
  chance: {range: [1, 200]}
  light: {from: thrust_levels, range: [0, 1]}
  heavy: {from: thrust_levels, range: [1, 2]}
  level: {formula: light if chance <= 34 else heavy}
  usage: {range: [0.8, 0.98], step: 0.01}
  load: {formula: "usage * bearable_load(catalogue_C(bearing), life_in_revolutions(ne * i_II, Lh), life_exponent(kind))"}
  # One torque loads both gears, so the wheel's tangential force is the pinion's over the ratio of their diameters.
  diameters: {range: [1.8, 3.5], step: 0.05}
  helix_I: {range: [10, 25]}
  helix_II: {range: [8, 20]}
  # The two thrusts and the sum of the radial loads, for each newton of the pinion's tangential force.
  wheel_thrust: {formula: tan(helix_I) / diameters}
  pinion_thrust: {formula: tan(helix_II)}
  alignment: {range: [0.85, 1.05], step: 0.01}
  radial: {formula: alignment * (1 + 1 / diameters)}
  # The tangential force that brings FaA/FrA to level * e when A takes the thrust.
  tangential: {formula: "FrA * (level * e + 0.5 / Y) / (0.5 * radial / Y + wheel_thrust - pinion_thrust)"}
givens:
  ne: {range: [40, 180], step: 5}
  FrA: {formula: "load / max(1, X + Y * e * level)", step: 10}
  FrB: {formula: "radial * tangential - FrA", step: 10}
  Fa2: {formula: "wheel_thrust * tangential", step: 5}
  Fa1: {formula: "pinion_thrust * tangential", step: 5}
  Lh: {from: lives}
  i_II: {from: ratios, range: [2.5, 5]}
  kind: {formula: "catalogue_kind(bearing)"}
  e: {formula: "catalogue_e(bearing, 0)"}
  X: {formula: "catalogue_X(bearing)"}
  Y: {formula: "catalogue_Y(bearing, e)"}
require:
  - load <= 0.3 * catalogue_C(bearing)
  - 0.45 * FrA <= FrB <= 2.2 * FrA
steps:
  n2:
    formula: driving_speed(ne, i_II)
    slips:
      - id: other_shaft
        formula: ne
        message:
          ro: Se pare că ați folosit turația altui arbore. Rulmentul se rotește cu arborele pe care este montat.
          en: It looks as if you used another shaft's speed. A bearing turns with the shaft that it sits on.
  FiA: {formula: "induced_axial_force(FrA, Y)"}
  FiB: {formula: "induced_axial_force(FrB, Y)"}
  Ka:
    formula: Fa2 - Fa1
    note:
      ro: >-
        Se ia pozitivă spre stânga. La montajul în X, forțele îndreptate spre stânga sunt preluate de rulmentul $A$,
        pe care apasă și forța indusă în $B$.
      en: >-
        We take it as positive to the left. In the X arrangement, bearing $A$ holds the shaft against a push that way,
        and also takes the force induced in $B$.
  FaA: {formula: "paired_axial_load(FiA, FiB, Ka)"}
  FaB: {formula: "paired_axial_load(FiB, FiA, -Ka)"}
  PA: {formula: "equivalent_load(FrA, FaA, e, X, Y)"}
  p: {formula: "life_exponent(kind)"}
  L: {formula: "life_in_revolutions(n2, Lh)"}
  Cnec: {formula: "required_rating(PA, L, p)", ask: true}
examples:
  - givens: {ne: 150, FrA: 3650, FrB: 3250, Fa2: 2430, Fa1: 3950, Lh: 11000, i_II: 4, kind: ball, e: 1.14, X: 0.35, Y: 0.57}
    answers: {Cnec: 26803.4847}
