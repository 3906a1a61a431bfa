id: T093
topic: rolling-bearings
title:
  ro: Sarcina echivalentă a unui rulment al roții melcate
  en: Equivalent load of a worm wheel bearing
statement:
  ro: >-
    Arborele de ieșire al unui reductor melcat poartă roata melcată. Sarcinile radiale date cuprind și efectul
    transmisiei de pe capătul arborelui. Rulmenții $A$ și $B$ sunt radial-axiali cu role conice, cu aceiași factori
    $e$, $X$ și $Y$, montați în X (față în față). Forțele axiale au sensurile din desen. Considerați că fiecare
    rulment induce forța axială $0.5*Fr/Y$. Nu se aplică alți factori de corecție. Ce sarcină dinamică echivalentă are
    rulmentul $B$?
  en: >-
    A worm reducer's output shaft carries the worm wheel. The radial loads given include the effect of the drive on
    the shaft end. $A$ and $B$ are tapered roller bearings with the same factors $e$, $X$ and $Y$, mounted face to
    face (X arrangement). The axial forces point as drawn. Assume that each bearing induces an axial force $0.5*Fr/Y$.
    No other correction factor applies. What is the equivalent dynamic load of bearing $B$?
figure:
  kind: bearing_arrangement
  bearings: tapered_roller
  mounting: X
  gears: [worm_wheel]
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: worm_wheel, toward: right, label: F_a2, size: "=Fa2"}
  solution: {induced: ["=FiA", "=FiB"], axial: ["=FaA", "=FaB"], values: true}
hidden:
  bearing: {from: tapered_bearings}
  # At Fa/Fr <= e the answer is the given radial load, so few variants fall there.
  chance: {range: [1, 200]}
  light: {from: thrust_levels, range: [0, 1]}
  heavy: {from: thrust_levels, range: [1, 2]}
  level: {formula: light if chance <= 12 else heavy}
  usage: {range: [0.07, 0.2], step: 0.001}
  load: {formula: "usage * catalogue_C(bearing)"}
  share: {range: [0.13, 0.22], step: 0.01}
givens:
  FrA: {formula: "2 * Y * (level * e * FrB - Fa2)", step: 10}
  FrB: {formula: "load / max(1, X + Y * e * level)", step: 10}
  Fa2: {formula: "share * level * FrB", step: 5}
  e: {formula: "catalogue_e(bearing, 0)"}
  X: {formula: "catalogue_X(bearing)"}
  Y: {formula: "catalogue_Y(bearing, e)"}
require:
  - 0.28 * FrB <= FrA <= 1.5 * FrB
steps:
  FiA: {formula: "induced_axial_force(FrA, Y)"}
  FiB: {formula: "induced_axial_force(FrB, Y)"}
  Ka:
    formula: Fa2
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
  - givens: {FrA: 4550, FrB: 5150, Fa2: 2070, e: 0.37, X: 0.4, Y: 1.6}
    answers: {PB: 7647.0}
