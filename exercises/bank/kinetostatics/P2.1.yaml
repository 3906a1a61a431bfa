format: 2
id: P2.1
topic: kinetostatics
title:
  ro: Cinetostatica unui reductor cilindric cu două trepte
  en: Speeds, torques and powers of a two-stage helical reducer
statement:
  ro: >-
    Într-un reductor cilindric cu două trepte, puterea trece de la arborele de intrare $A1$, prin treapta I, la
    arborele intermediar $A2$ și apoi, prin treapta II, la arborele de ieșire $A3$. Determinați turația, momentul de
    torsiune și puterea fiecărui arbore, în valoare absolută.

    - Se consideră numai pierderile din angrenaje.
  en: >-
    In a two-stage cylindrical reducer, power passes from the input shaft $A1$ through stage I to the intermediate
    shaft $A2$, and then through stage II to the output shaft $A3$. Find the speed, the torque and the power of each
    shaft, as magnitudes.

    - Count only the losses in the meshes.
figure:
  kind: reducer
  stages:
    - {type: cylindrical, helical: true, ratio: "=i_I"}
    - {type: cylindrical, helical: true, ratio: "=i_II"}
parts:
  a: {ro: "Arborele de intrare $A1$", en: "The input shaft $A1$"}
  b: {ro: "Arborele intermediar $A2$", en: "The intermediate shaft $A2$"}
  c: {ro: "Arborele de ieșire $A3$", en: "The output shaft $A3$"}
instructions:
  b:
    ro: La arborele $A2$ se cer momentul și puterea dintre cele două roți ale sale.
    en: For shaft $A2$, give the torque and the power between its two gears.
hidden:
  ratio_II: {range: [2.5, 4.5], step: 0.05}
givens:
  Mti: {range: [10, 120]}
  ni: {from: motor_speeds}
  ne: {formula: ni / (i_I * ratio_II), step: 1}
  i_I: {from: ratios, range: [3.15, 5.6]}
  eta: {as: eta_each, range: [0.94, 0.98], step: 0.01}
steps:
  n1: {formula: ni, ask: optional, part: a}
  Mt1: {formula: Mti, ask: optional}
  P1: {formula: "power(Mt1, n1)", ask: true}
  n2: {formula: "driven_speed(n1, i_I)", ask: true, part: b}
  Mt2: {formula: "driven_torque(Mt1, i_I, eta)", ask: true}
  P2: {formula: "driven_power(P1, eta)", ask: true}
  n3: {formula: ne, ask: optional, part: c}
  i_II: {formula: n2 / n3}
  Mt3: {formula: "driven_torque(Mt2, i_II, eta)", ask: true}
  P3: {formula: "driven_power(P2, eta)", ask: true}
examples:
  - givens: {Mti: 54, ni: 3000, ne: 150, i_I: 5, eta: 0.94}
    answers: {n1: 3000, Mt1: 54000.0, P1: 16.9646003, n2: 600.0, Mt2: 253800.0, P2: 15.9467243, n3: 150.0,
      Mt3: 954288.0, P3: 14.9899209}
