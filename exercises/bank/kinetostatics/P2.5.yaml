format: 2
id: P2.5
topic: kinetostatics
title:
  ro: Cinetostatica unui reductor melcato-cilindric
  en: Speeds, torques and powers of a worm-helical reducer
statement:
  ro: >-
    Într-un reductor melcato-cilindric, angrenajul melcat (treapta I) leagă arborele de intrare $A1$ de arborele
    intermediar $A2$, iar angrenajul cilindric (treapta II) leagă $A2$ de arborele de ieșire $A3$. Determinați
    turația, momentul de torsiune și puterea fiecărui arbore, în valoare absolută.

    - Se consideră numai pierderile din angrenaje.
  en: >-
    In a worm and cylindrical reducer, the worm pair (stage I) joins the input shaft $A1$ to the intermediate shaft
    $A2$, and the cylindrical pair (stage II) joins $A2$ to the output shaft $A3$. Find the speed, the torque and the
    power of each shaft, as magnitudes.

    - Count only the losses in the meshes.
figure:
  kind: reducer
  stages:
    - {type: worm, ratio: "=i_I"}
    - {type: cylindrical, helical: true, ratio: "=i_II"}
parts:
  a: {ro: "Arborele de ieșire $A3$", en: "The output shaft $A3$"}
  b: {ro: "Arborele intermediar $A2$", en: "The intermediate shaft $A2$"}
  c: {ro: "Arborele de intrare $A1$", en: "The input shaft $A1$"}
instructions:
  b:
    ro: La arborele $A2$ se cer momentul și puterea dintre cele două roți ale sale.
    en: For shaft $A2$, give the torque and the power between its two gears.
hidden:
  worm_ratio: {from: [10, 12.5, 16, 20, 25, 31.5, 40, 50]}
  finish: {range: [0, 0.05], step: 0.01}
givens:
  Pe: {range: [1.5, 15], step: 0.1}
  ni: {from: motor_speeds}
  i_II: {from: ratios, range: [2.5, 5]}
  iR: {formula: worm_ratio * i_II}
  # A lower ratio means more starts and a steeper thread, which loses less.
  eta_I: {as: worm_efficiency, formula: 0.88 - 0.004 * worm_ratio + finish, step: 0.01}
  eta_II: {range: [0.95, 0.98], step: 0.01}
require:
  - Mt3 <= 8 * 10**6
steps:
  n3: {formula: "driven_speed(ni, iR)", ask: true, part: a}
  P3: {formula: Pe, ask: optional}
  Mt3: {formula: "torque(P3, n3)", ask: true}
  n2: {formula: "driving_speed(n3, i_II)", ask: true, part: b}
  Mt2: {formula: "driving_torque(Mt3, i_II, eta_II)", ask: true}
  P2: {formula: "driving_power(P3, eta_II)", ask: true}
  i_I: {formula: "remaining_ratio(iR, i_II)", part: c}
  n1: {formula: ni, ask: optional}
  Mt1: {formula: "driving_torque(Mt2, i_I, eta_I)", ask: true}
  P1: {formula: "driving_power(P2, eta_I)", ask: true}
examples:
  - givens: {Pe: 15, ni: 3000, i_II: 4, iR: 100, eta_I: 0.75, eta_II: 0.95}
    answers: {n3: 30.0, P3: 15.0, Mt3: 4774648.29, n2: 120.0, Mt2: 1256486.39, P2: 15.7894737, n1: 3000,
      Mt1: 67012.6076, P1: 21.0526316}
