id: T088
topic: rolling-bearings
title:
  ro: Durata unui rulment de pinion conic, montaj în O
  en: Life of a bevel pinion bearing, O arrangement
statement:
  ro: >-
    Arborele de intrare al unui reductor poartă un pinion conic în consolă. Rulmenții $A$ și $B$ sunt radial-axiali cu
    {kind}, cu aceiași factori $e$, $X$ și $Y$, montați în O (spate în spate). Forțele axiale au sensurile din desen.
    Considerați că fiecare rulment induce forța axială $0.5*Fr/Y$, oricare ar fi corpurile de rostogolire. Nu se
    aplică alți factori de corecție. Ce durată de funcționare nominală (fiabilitate 90 %) are rulmentul $A$?
  en: >-
    A reducer's input shaft carries an overhung bevel pinion. $A$ and $B$ are angular-contact {kind} bearings with the
    same factors $e$, $X$ and $Y$, mounted back to back (O arrangement). The axial forces point as drawn. Assume that
    each bearing induces an axial force $0.5*Fr/Y$, whatever its rolling elements. No other correction factor applies.
    What is the basic rating life (90 % reliability) of bearing $A$?
figure:
  kind: bearing_arrangement
  bearings: '="angular_ball" if kind == "ball" else "tapered_roller"'
  mounting: O
  gears: [bevel_pinion]
  speed: n_i
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: bevel_pinion, toward: left, label: F_a1, size: "=Fa1"}
  solution: {induced: ["=FiA", "=FiB"], axial: ["=FaA", "=FaB"], values: true}
hidden:
  bearing: {from: paired_bearings}
  level: {from: thrust_levels}
  life: {range: [6000, 40000], step: 500}
  load: {formula: "bearable_load(catalogue_C(bearing), life_in_revolutions(ni, life), life_exponent(kind))"}
  share: {range: [0.25, 0.8], step: 0.01}
givens:
  ni: {from: motor_speeds}
  FrA: {formula: "load / max(1, X + Y * e * level)", step: 10}
  FrB: {formula: "2 * Y * (level * e * FrA + Fa1)", step: 10}
  Fa1: {formula: "share * FrA", step: 5}
  C: {formula: "catalogue_C(bearing)"}
  kind: {formula: "catalogue_kind(bearing)"}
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
  PA: {formula: "equivalent_load(FrA, FaA, e, X, Y)"}
  p: {formula: "life_exponent(kind)"}
  L: {formula: "rating_life(C, PA, p)"}
  Lh: {formula: "life_in_hours(L, ni)", ask: true}
examples:
  - givens: {ni: 2200, FrA: 1750, FrB: 2050, Fa1: 1545, C: 21500, kind: roller, e: 0.37, X: 0.4, Y: 1.6}
    answers: {Lh: 32416.1007}
