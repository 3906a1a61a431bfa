id: T087
topic: rolling-bearings
title:
  ro: Sarcina echivalentă a unui rulment de pinion conic, montaj în O
  en: Equivalent load of a bevel pinion bearing, O arrangement
statement:
  ro: >-
    Arborele de intrare al unui reductor poartă un pinion conic în consolă. Rulmenții $A$ și $B$ sunt radial-axiali cu
    role conice, cu aceiași factori $e$, $X$ și $Y$, montați în O (spate în spate). Forțele axiale au sensurile din
    desen. Considerați că fiecare rulment induce forța axială $0.5*Fr/Y$. Nu se aplică alți factori de corecție. Ce
    sarcină dinamică echivalentă are rulmentul $A$?
  en: >-
    A reducer's input shaft carries an overhung bevel pinion. $A$ and $B$ are tapered roller bearings with the same
    factors $e$, $X$ and $Y$, mounted back to back (O arrangement). The axial forces point as drawn. Assume that each
    bearing induces an axial force $0.5*Fr/Y$. No other correction factor applies. What is the equivalent dynamic load
    of bearing $A$?
figure:
  kind: bearing_arrangement
  bearings: tapered_roller
  mounting: O
  gears: [bevel_pinion]
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: bevel_pinion, toward: left, label: F_a1, size: "=Fa1"}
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
  share: {range: [0.2, 0.6], step: 0.01}
givens:
  FrA: {formula: "load / max(1, X + Y * e * level)", step: 10}
  FrB: {formula: "2 * Y * (level * e * FrA + Fa1)", step: 10}
  Fa1: {formula: "share * FrA", step: 5}
  e: {formula: "catalogue_e(bearing, 0)"}
  X: {formula: "catalogue_X(bearing)"}
  Y: {formula: "catalogue_Y(bearing, e)"}
require:
  - 1.2 * FrA <= FrB <= 4.5 * FrA
steps:
  FiA: {formula: "induced_axial_force(FrA, Y)"}
  FiB: {formula: "induced_axial_force(FrB, Y)"}
  Ka:
    formula: Fa1
    note:
      ro: >-
        Se ia pozitivă spre stânga. La montajul în O, forțele îndreptate spre stânga sunt preluate de rulmentul $B$,
        pe care apasă și forța indusă în $A$.
      en: >-
        We take it as positive to the left. In the O arrangement, bearing $B$ holds the shaft against a push that way,
        and also takes the force induced in $A$.
  FaB: {formula: "paired_axial_load(FiB, FiA, Ka)"}
  FaA: {formula: "paired_axial_load(FiA, FiB, -Ka)"}
  PA: {formula: "equivalent_load(FrA, FaA, e, X, Y)", ask: true}
examples:
  - givens: {FrA: 1750, FrB: 4950, Fa1: 545, e: 0.37, X: 0.4, Y: 1.6}
    answers: {PA: 2303.0}
