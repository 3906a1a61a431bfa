format: 2
id: P2.3
topic: kinetostatics
title:
  ro: Reductor conico-cilindric, pornind de la ieșire
  en: Bevel-helical reducer, worked from the output
statement:
  ro: >-
    Într-un reductor conico-cilindric, angrenajul conic (treapta I) leagă arborele de intrare $A1$ de arborele
    intermediar $A2$, iar angrenajul cilindric cu dinți înclinați (treapta II) leagă $A2$ de arborele de ieșire $A3$.
    Determinați turația, momentul de torsiune și puterea fiecărui arbore, în valoare absolută.

    - Se consideră numai pierderile din angrenaje.
  en: >-
    In a bevel-helical reducer, the bevel pair (stage I) joins the input shaft $A1$ to the intermediate shaft $A2$,
    and the helical pair (stage II) joins $A2$ to the output shaft $A3$. Find the speed, the torque and the power of
    each shaft, as magnitudes.

    - Count only the losses in the meshes.
figure:
  kind: reducer
  stages:
    - {type: bevel, ratio: "=i_I"}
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
  motor_speed: {from: motor_speeds}
givens:
  Pe: {range: [1.5, 15], step: 0.1}
  ne: {formula: motor_speed / (i_I * i_II), step: 1}
  i_I: {from: ratios, range: [2, 4]}
  i_II: {from: ratios, range: [2.5, 5.6]}
  eta_I: {range: [0.93, 0.96], step: 0.01}
  eta_II: {range: [0.95, 0.98], step: 0.01}
steps:
  n3: {formula: ne, ask: optional, part: a}
  P3: {formula: Pe, ask: optional}
  Mt3: {formula: "torque(P3, n3)", ask: true}
  n2: {formula: "driving_speed(n3, i_II)", ask: true, part: b}
  Mt2: {formula: "driving_torque(Mt3, i_II, eta_II)", ask: true}
  P2: {formula: "driving_power(P3, eta_II)", ask: true}
  n1: {formula: "driving_speed(n2, i_I)", ask: true, part: c}
  Mt1: {formula: "driving_torque(Mt2, i_I, eta_I)", ask: true}
  P1: {formula: "driving_power(P2, eta_I)", ask: true}
examples:
  - givens: {Pe: 5, ne: 180, i_I: 3, i_II: 4, eta_I: 0.93, eta_II: 0.95}
    answers: {n3: 180.0, P3: 5.0, Mt3: 265258.238, n2: 720.0, Mt2: 69804.7996, P2: 5.26315789, n1: 2160,
      Mt1: 25019.6414, P1: 5.65930956}
