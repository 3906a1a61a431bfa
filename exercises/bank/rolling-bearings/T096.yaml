id: T096
topic: rolling-bearings
title:
  ro: Rulmentul B al arborelui intermediar, cu pinionul împins spre B
  en: Bearing B of an intermediate shaft, pinion thrust toward B
statement:
  ro: >-
    Arborele intermediar al unui reductor poartă roata condusă a treptei I și pinionul treptei II. Rulmenții $A$ și
    $B$ sunt radial-axiali cu role conice, cu aceiași factori $e$, $X$ și $Y$, montați în X (față în față). Forțele
    axiale au sensurile din desen. Considerați că fiecare rulment induce forța axială $0.5*Fr/Y$. Nu se aplică alți
    factori de corecție. Ce sarcină dinamică echivalentă are rulmentul $B$?
  en: >-
    A reducer's intermediate shaft carries the wheel of stage I and the pinion of stage II. $A$ and $B$ are tapered
    roller bearings with the same factors $e$, $X$ and $Y$, mounted face to face (X arrangement). The axial forces
    point as drawn. Assume that each bearing induces an axial force $0.5*Fr/Y$. No other correction factor applies.
    What is the equivalent dynamic load of bearing $B$?
figure:
  kind: bearing_arrangement
  bearings: tapered_roller
  mounting: X
  gears: [wheel, pinion]
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: wheel, toward: left, label: F_a2, size: "=Fa2"}
    - {at: pinion, toward: right, label: F_a1, size: "=Fa1"}
  solution: {induced: ["=FiA", "=FiB"], axial: ["=FaA", "=FaB"], values: true}
hidden:
  bearing: {from: tapered_bearings}
  # At Fa/Fr <= e the answer is the given radial load, so few variants fall there.
  chance: {range: [1, 200]}
  light: {from: thrust_levels, range: [0, 1]}
  heavy: {from: thrust_levels, range: [1, 2]}
  level: {formula: light if chance <= 18 else heavy}
  usage: {range: [0.07, 0.2], step: 0.001}
  load: {formula: "usage * catalogue_C(bearing)"}
  # One torque loads both gears, so the wheel's tangential force is the pinion's over the ratio of their diameters.
  diameters: {range: [1.8, 3.5], step: 0.05}
  helix_I: {range: [10, 25]}
  helix_II: {range: [8, 20]}
  # The two thrusts and the sum of the radial loads, for each newton of the pinion's tangential force.
  wheel_thrust: {formula: tan(helix_I) / diameters}
  pinion_thrust: {formula: tan(helix_II)}
  alignment: {range: [0.85, 1.05], step: 0.01}
  radial: {formula: alignment * (1 + 1 / diameters)}
  # The tangential force that brings FaB/FrB to level * e when B takes the thrust.
  tangential: {formula: "FrB * (level * e + 0.5 / Y) / (0.5 * radial / Y + pinion_thrust - wheel_thrust)"}
givens:
  FrA: {formula: "radial * tangential - FrB", step: 10}
  FrB: {formula: "load / max(1, X + Y * e * level)", step: 10}
  Fa2: {formula: "wheel_thrust * tangential", step: 5}
  Fa1: {formula: "pinion_thrust * tangential", step: 5}
  e: {formula: "catalogue_e(bearing, 0)"}
  X: {formula: "catalogue_X(bearing)"}
  Y: {formula: "catalogue_Y(bearing, e)"}
require:
  - 0.45 * FrB <= FrA <= 2.2 * FrB
steps:
  FiA: {formula: "induced_axial_force(FrA, Y)"}
  FiB: {formula: "induced_axial_force(FrB, Y)"}
  Ka:
    formula: Fa1 - Fa2
    note:
      ro: >-
        Se ia pozitivă spre dreapta. La montajul în X, forțele îndreptate spre dreapta sunt preluate de rulmentul $B$,
        pe care apasă și forța indusă în $A$.
      en: >-
        We take it as positive to the right. In the X arrangement, bearing $B$ holds the shaft against a push that
        way, and also takes the force induced in $A$.
  FaB: {formula: "paired_axial_load(FiB, FiA, Ka)"}
  FaA: {formula: "paired_axial_load(FiA, FiB, -Ka)"}
  PB: {formula: "equivalent_load(FrB, FaB, e, X, Y)", ask: true}
examples:
  - givens: {FrA: 3950, FrB: 2920, Fa2: 2290, Fa1: 1980, e: 0.37, X: 0.4, Y: 1.6}
    answers: {PB: 2920}
