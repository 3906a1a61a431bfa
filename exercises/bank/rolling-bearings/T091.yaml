id: T091
topic: rolling-bearings
title:
  ro: Durata unui rulment al arborelui de intrare, montaj în X
  en: Life of an input-shaft bearing, X arrangement
statement:
  ro: >-
    Arborele de intrare al unui reductor poartă între lagăre un pinion cu dinți înclinați. Sarcinile radiale date
    cuprind și efectul transmisiei de pe capătul arborelui. Rulmenții $A$ și $B$ sunt radial-axiali cu {kind}, cu
    aceiași factori $e$, $X$ și $Y$, montați în X (față în față). Forțele axiale au sensurile din desen. Considerați
    că fiecare rulment induce forța axială $0.5*Fr/Y$, oricare ar fi corpurile de rostogolire. Nu se aplică alți
    factori de corecție. Ce durată de funcționare nominală (fiabilitate 90 %) are rulmentul $B$?
  en: >-
    A reducer's input shaft carries a helical pinion between its bearings. The radial loads given include the effect
    of the drive on the shaft end. $A$ and $B$ are angular-contact {kind} bearings with the same factors $e$, $X$ and
    $Y$, mounted face to face (X arrangement). The axial forces point as drawn. Assume that each bearing induces an
    axial force $0.5*Fr/Y$, whatever its rolling elements. No other correction factor applies. What is the basic
    rating life (90 % reliability) of bearing $B$?
figure:
  kind: bearing_arrangement
  bearings: '="angular_ball" if kind == "ball" else "tapered_roller"'
  mounting: X
  gears: [pinion]
  speed: n_i
  A: {label: F_rA, size: "=FrA"}
  B: {label: F_rB, size: "=FrB"}
  thrusts:
    - {at: pinion, toward: left, label: F_a1, size: "=Fa1"}
  solution: {induced: ["=FiA", "=FiB"], axial: ["=FaA", "=FaB"], values: true}
hidden:
  bearing: {from: paired_bearings}
  level: {from: thrust_levels}
  life: {range: [6000, 40000], step: 500}
  load: {formula: "bearable_load(catalogue_C(bearing), life_in_revolutions(ni, life), life_exponent(kind))"}
  share: {range: [0.2, 0.4], step: 0.01}
givens:
  ni: {from: motor_speeds}
  FrA: {formula: "2 * Y * (level * e * FrB + Fa1)", step: 10}
  FrB: {formula: "load / max(1, X + Y * e * level)", step: 10}
  Fa1: {formula: "share * FrB", step: 5}
  C: {formula: "catalogue_C(bearing)", unit: kN}
  kind: {formula: "catalogue_kind(bearing)"}
  e: {formula: "catalogue_e(bearing, 0)"}
  X: {formula: "catalogue_X(bearing)"}
  Y: {formula: "catalogue_Y(bearing, e)"}
require:
  - 0.4 * FrB <= FrA <= 3.2 * FrB
steps:
  FiA: {formula: "induced_axial_force(FrA, Y)"}
  FiB: {formula: "induced_axial_force(FrB, Y)"}
  Ka:
    formula: Fa1
    note:
      ro: >-
        Se ia pozitivă spre stânga. La montajul în X, forțele îndreptate spre stânga sunt preluate de rulmentul $A$,
        pe care apasă și forța indusă în $B$.
      en: >-
        We take it as positive to the left. In the X arrangement, bearing $A$ holds the shaft against a push that way,
        and also takes the force induced in $B$.
  FaA: {formula: "paired_axial_load(FiA, FiB, Ka)"}
  FaB: {formula: "paired_axial_load(FiB, FiA, -Ka)"}
  PB: {formula: "equivalent_load(FrB, FaB, e, X, Y)"}
  p: {formula: "life_exponent(kind)"}
  L: {formula: "rating_life(C, PB, p)"}
  Lh: {formula: "life_in_hours(L, ni)", ask: true}
examples:
  - givens: {ni: 1000, FrA: 2750, FrB: 3550, Fa1: 1945, C: 32, kind: roller, e: 0.37, X: 0.4, Y: 1.6}
    answers: {Lh: 25405.0956}
