id: T103
topic: rolling-bearings
title:
  ro: Sarcina echivalentă pe un arbore cu roată melcată și pinion
  en: Equivalent load on a shaft with a worm wheel and a pinion
statement:
  ro: >-
    Arborele intermediar al unui reductor melcato-cilindric poartă roata melcată și pinionul treptei II. Rulmenții $A$
    și $B$ sunt radial-axiali cu role conice, cu aceiași factori $e$, $X$ și $Y$, montați în X (față în față). Forțele
    axiale au sensurile din desen. Considerați că fiecare rulment induce forța axială $0.5*Fr/Y$. Nu se aplică alți
    factori de corecție. Ce sarcină dinamică echivalentă are rulmentul $B$?
  en: >-
    The intermediate shaft of a worm and helical reducer carries the worm wheel and the pinion of stage II. $A$ and
    $B$ are tapered roller bearings with the same factors $e$, $X$ and $Y$, mounted face to face (X arrangement). The
    axial forces point as drawn. Assume that each bearing induces an axial force $0.5*Fr/Y$. No other correction factor
    applies. What is the equivalent dynamic load of bearing $B$?
figure:
  kind: bearing_arrangement
  bearings: tapered_roller
  mounting: X
  gears: [worm_wheel, pinion]
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: worm_wheel, toward: left, label: F_a2, size: "=Fa2"}
    - {at: pinion, toward: right, label: F_a1, size: "=Fa1"}
  solution: {induced: ["=FiA", "=FiB"], axial: ["=FaA", "=FaB"], values: true}
hidden:
  bearing: {from: tapered_bearings}
  # At Fa/Fr <= e the answer is the given radial load, so few variants fall there.
  chance: {range: [1, 200]}
  light: {from: thrust_levels, range: [0, 1]}
  heavy: {from: thrust_levels, range: [1, 2]}
  level: {formula: light if chance <= 9 else heavy}
  usage: {range: [0.07, 0.2], step: 0.001}
  load: {formula: "usage * catalogue_C(bearing)"}
  balance: {range: [0.6, 1.8], step: 0.01}
  share: {range: [0.15, 0.4], step: 0.01}
  net: {formula: "level * e * FrB - induced_axial_force(FrA, Y)"}
givens:
  FrA: {formula: "balance * FrB", step: 10}
  FrB: {formula: "load / max(1, X + Y * e * level)", step: 10}
  Fa2: {formula: "share * FrB + max(-net, 0)", step: 5}
  Fa1: {formula: "share * FrB + max(net, 0)", step: 5}
  Lh: {from: lives}
  e: {formula: "catalogue_e(bearing, 0)"}
  X: {formula: "catalogue_X(bearing)"}
  Y: {formula: "catalogue_Y(bearing, e)"}
require:
  - max(Fa1, Fa2) <= 0.65 * (FrA + FrB)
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
  - givens: {FrA: 4750, FrB: 5650, Fa2: 2340, Fa1: 2460, Lh: 9500, e: 0.37, X: 0.4, Y: 1.6}
    answers: {PB: 5650}
