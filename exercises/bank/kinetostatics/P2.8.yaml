format: 2
id: P2.8
topic: kinetostatics
title:
  ro: Transmisia finală cu două trepte a unui tractor
  en: Two-stage final drive of a tractor
statement:
  ro: >-
    Transmisia finală a unui tractor are două angrenaje cilindrice exterioare, cu axe fixe. Puterea intră prin
    arborele $A1$, iar arborele $A3$ poartă janta 3 cu anvelopa 4. Determinați turația, momentul de torsiune și
    puterea fiecărui arbore, în valoare absolută.

    - Se ia 1 kW = 1,36 CP.

    - Se consideră numai pierderile din angrenaje.
  en: >-
    The final drive of a tractor has two external cylindrical pairs with fixed axes. Power enters at shaft $A1$, and
    shaft $A3$ carries rim 3 with tyre 4. Find the speed, the torque and the power of each shaft, as magnitudes.

    - Take 1 kW = 1.36 CP (metric horsepower).

    - Count only the losses in the meshes.
figure: {kind: final_drive, type: two_stage, ratio: "=z2_I / z1_I", ratio_II: "=z2_II / z1_II"}
parts:
  a: {ro: Rapoartele de transmitere, en: The ratios}
  b: {ro: "Arborele de intrare $A1$", en: "The input shaft $A1$"}
  c: {ro: "Arborele intermediar $A2$", en: "The intermediate shaft $A2$"}
  d: {ro: "Arborele de ieșire $A3$", en: "The output shaft $A3$"}
instructions:
  a:
    ro: >-
      Aflați rapoartele de transmitere ale treptelor, cu semn: plus dacă cele două roți se rotesc în același sens,
      minus în caz contrar.
    en: >-
      Find the ratio of each stage with its sign: plus if its two gears turn the same way, minus if not.
  c:
    ro: La arborele $A2$ se cer momentul și puterea dintre cele două roți ale sale.
    en: For shaft $A2$, give the torque and the power between its two gears.
hidden:
  ratio_I: {range: [3, 5], step: 0.5}
  ratio_II: {range: [2.5, 4], step: 0.5}
givens:
  Pi: {unit: CP, range: [25, 70]}
  nr: {range: [14, 40]}
  iR: {formula: ratio_I * ratio_II}
  z1_I: {range: [17, 25]}
  z2_I: {formula: z1_I * ratio_I, step: 1}
  z1_II: {range: [17, 25]}
  z2_II: {formula: z1_II * ratio_II, step: 1}
  eta: {as: eta_each, range: [0.94, 0.98], step: 0.01}
require:
  - is_whole(z1_I * ratio_I) and is_whole(z1_II * ratio_II)
steps:
  i_I: {formula: "signed_external_ratio(z1_I, z2_I)", as: signed_ratio_I, part: a, ask: true}
  i_II: {formula: "signed_external_ratio(z1_II, z2_II)", as: signed_ratio_II, ask: true}
  iR_calc: {formula: "overall_ratio(i_I, i_II)", ask: optional}
  n1: {formula: "driving_speed(nr, iR)", part: b, ask: true}
  P1: {formula: Pi, ask: true}
  Mt1: {formula: "torque(P1, n1)", unit: N*m, ask: true}
  n2: {formula: "driven_speed(n1, abs(i_I))", ask: true, part: c}
  Mt2: {formula: "driven_torque(Mt1, abs(i_I), eta)", unit: N*m, ask: true}
  P2: {formula: "driven_power(P1, eta)", ask: true}
  n3: {formula: nr, ask: optional, part: d}
  Mt3: {formula: "driven_torque(Mt2, abs(i_II), eta)", unit: N*m, ask: true}
  P3: {formula: "driven_power(P2, eta)", ask: true}
examples:
  - givens: {Pi: 40, nr: 15, iR: 15, z1_I: 19, z1_II: 21, z2_I: 95, z2_II: 63, eta: 0.95}
    answers: {i_I: -5.0, i_II: -3.0, iR_calc: 15.0, n1: 225.0, Mt1: 1248.27406, P1: 29.4117647, P2: 27.9411765,
      n2: 45.0, Mt2: 5929.3018, P3: 26.5441176, Mt3: 16898.5101, n3: 15.0}
