format: 2
id: P2.2
topic: kinetostatics
title:
  ro: Cinetostatica unui reductor coaxial
  en: Speeds, torques and powers of a coaxial reducer
statement:
  ro: >-
    Un reductor cilindric coaxial are arborele de intrare $A1$ și arborele de ieșire $A3$ pe aceeași axă. Treapta I
    leagă $A1$ de arborele intermediar $A2$, iar treapta II leagă $A2$ de $A3$. Determinați turația, momentul de
    torsiune și puterea fiecărui arbore, în valoare absolută.

    - Se consideră numai pierderile din angrenaje.
  en: >-
    A coaxial cylindrical reducer has its input shaft $A1$ and its output shaft $A3$ in line. Stage I joins $A1$ to
    the intermediate shaft $A2$, and stage II joins $A2$ to $A3$. Find the speed, the torque and the power of each
    shaft, as magnitudes.

    - Count only the losses in the meshes.
figure:
  kind: reducer
  coaxial: true
  stages:
    - {type: cylindrical, helical: true, ratio: "=i_I"}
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
  ratio_I: {range: [3.2, 5.6], step: 0.05}
  module_ratio: {from: [1.125, 1.2, 1.25, 1.333]}
givens:
  Mte: {range: [200, 1200], step: 5}
  ne: {formula: motor_speed * z1_I * z1_II / (z2_I * z2_II), step: 1}
  z1_I: {range: [17, 29]}
  z2_I: {formula: z1_I * ratio_I, step: 1}
  z1_II: {range: [17, 25]}
  # Equal centre distances: stage II has the larger module, and the helix angles absorb the rounding.
  z2_II: {formula: (z1_I + z2_I) / module_ratio - z1_II, step: 1}
  eta: {as: eta_each, range: [0.94, 0.98], step: 0.01}
require:
  - 2 <= z2_II / z1_II <= 5
  - P1 <= 30
steps:
  n3: {formula: ne, ask: optional, part: a}
  Mt3: {formula: Mte, unit: N*m, ask: optional}
  P3: {formula: "power(Mt3, n3)", ask: true}
  i_II: {formula: "tooth_ratio(z1_II, z2_II)", part: b}
  n2: {formula: "driving_speed(n3, i_II)", ask: true}
  Mt2: {formula: "driving_torque(Mt3, i_II, eta)", ask: true}
  P2: {formula: "driving_power(P3, eta)", ask: true}
  i_I: {formula: "tooth_ratio(z1_I, z2_I)", part: c}
  n1: {formula: "driving_speed(n2, i_I)", ask: true}
  Mt1: {formula: "driving_torque(Mt2, i_I, eta)", ask: true}
  P1: {formula: "driving_power(P2, eta)", ask: true}
examples:
  - givens: {Mte: 945, ne: 100, z1_I: 17, z1_II: 21, z2_I: 85, z2_II: 63, eta: 0.95}
    answers: {n3: 100.0, Mt3: 945.0, P3: 9.89601686, n2: 300.0, Mt2: 331578.947, P2: 10.4168599, n1: 1500.0,
      Mt1: 69806.0942, P1: 10.9651156}
