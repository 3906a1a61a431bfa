id: T089
topic: rolling-bearings
title:
  ro: Sarcina echivalentă cu o forță axială și pe capătul arborelui
  en: Equivalent load with a second thrust on the shaft end
statement:
  ro: >-
    Arborele de intrare al unui reductor poartă un pinion conic în consolă. Pe capătul lui mai acționează forța axială
    $Fac$. Rulmenții $A$ și $B$ sunt radial-axiali cu role conice, cu aceiași factori $e$, $X$ și $Y$, montați în X
    (față în față). Forțele axiale au sensurile din desen. Considerați că fiecare rulment induce forța axială
    $0.5*Fr/Y$. Nu se aplică alți factori de corecție. Ce sarcină dinamică echivalentă are rulmentul $A$?
  en: >-
    A reducer's input shaft carries an overhung bevel pinion. A further axial force $Fac$ acts on its end. $A$ and $B$
    are tapered roller bearings with the same factors $e$, $X$ and $Y$, mounted face to face (X arrangement). The
    axial forces point as drawn. Assume that each bearing induces an axial force $0.5*Fr/Y$. No other correction factor
    applies. What is the equivalent dynamic load of bearing $A$?
figure:
  kind: bearing_arrangement
  bearings: tapered_roller
  mounting: X
  gears: [bevel_pinion]
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: bevel_pinion, toward: left, label: F_a1, size: "=Fa1"}
    - {at: end, toward: right, label: F_ac, size: "=Fac"}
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
  balance: {range: [0.6, 1.8], step: 0.01}
  share: {range: [0.15, 0.4], step: 0.01}
  net: {formula: "level * e * FrA - induced_axial_force(FrB, Y)"}
givens:
  FrA: {formula: "load / max(1, X + Y * e * level)", step: 10}
  FrB: {formula: "balance * FrA", step: 10}
  Fa1: {formula: "share * FrA + max(net, 0)", step: 5}
  Fac: {formula: "share * FrA + max(-net, 0)", step: 5}
  e: {formula: "catalogue_e(bearing, 0)"}
  X: {formula: "catalogue_X(bearing)"}
  Y: {formula: "catalogue_Y(bearing, e)"}
require:
  - FrB >= 1.1 * FrA
  - max(Fa1, Fac) <= 0.65 * (FrA + FrB)
steps:
  FiA: {formula: "induced_axial_force(FrA, Y)"}
  FiB: {formula: "induced_axial_force(FrB, Y)"}
  Ka:
    formula: Fa1 - Fac
    note:
      ro: >-
        Se ia pozitivă spre stânga. La montajul în X, forțele îndreptate spre stânga sunt preluate de rulmentul $A$,
        pe care apasă și forța indusă în $B$.
      en: >-
        We take it as positive to the left. In the X arrangement, bearing $A$ holds the shaft against a push that way,
        and also takes the force induced in $B$.
  FaA: {formula: "paired_axial_load(FiA, FiB, Ka)"}
  FaB: {formula: "paired_axial_load(FiB, FiA, -Ka)"}
  PA: {formula: "equivalent_load(FrA, FaA, e, X, Y)", ask: true}
examples:
  - givens: {FrA: 750, FrB: 1050, Fa1: 1875, Fac: 1330, e: 0.37, X: 0.4, Y: 1.6}
    answers: {PA: 1697.0}
