format: 2
id: P2.4
topic: kinetostatics
title:
  ro: Reductor conico-cilindric cu turații necunoscute
  en: Bevel-helical reducer with unknown speeds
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
  a: {ro: "Arborele de intrare $A1$", en: "The input shaft $A1$"}
  b: {ro: "Arborele intermediar $A2$", en: "The intermediate shaft $A2$"}
  c: {ro: "Arborele de ieșire $A3$", en: "The output shaft $A3$"}
instructions:
  b:
    ro: La arborele $A2$ se cer momentul și puterea dintre cele două roți ale sale.
    en: For shaft $A2$, give the torque and the power between its two gears.
hidden:
  motor_speed: {from: motor_speeds}
  ratio_I: {range: [2, 4], step: 0.05}
  ratio_II: {range: [2.5, 5], step: 0.05}
givens:
  Pi: {from: motor_powers, range: [1.1, 22]}
  Mte:
    formula: torque(Pi, motor_speed) * z2_I * z2_II / (z1_I * z1_II) * eta_I * eta_II
    digits: 3
  z1_I: {range: [17, 29]}
  z2_I: {formula: z1_I * ratio_I, step: 1}
  z1_II: {range: [17, 29]}
  z2_II: {formula: z1_II * ratio_II, step: 1}
  eta_I: {range: [0.93, 0.96], step: 0.01}
  eta_II: {range: [0.95, 0.98], step: 0.01}
steps:
  i_I: {formula: "tooth_ratio(z1_I, z2_I)", part: a}
  i_II: {formula: "tooth_ratio(z1_II, z2_II)"}
  iR: {formula: "overall_ratio(i_I, i_II)"}
  Mt1: {formula: "driving_torque(Mte, iR, eta_I * eta_II)", ask: true}
  P1: {formula: Pi, ask: optional}
  n1: {formula: "speed_from_power(P1, Mt1)", ask: true}
  n2: {formula: "driven_speed(n1, i_I)", ask: true, part: b}
  Mt2: {formula: "driven_torque(Mt1, i_I, eta_I)", ask: true}
  P2: {formula: "driven_power(P1, eta_I)", ask: true}
  n3: {formula: "driven_speed(n2, i_II)", ask: true, part: c}
  Mt3: {formula: Mte, ask: optional}
  P3: {formula: "driven_power(P2, eta_II)", ask: true}
examples:
  - givens: {Pi: 4.5, Mte: 125, z1_I: 18, z1_II: 19, z2_I: 51, z2_II: 76, eta_I: 0.93, eta_II: 0.95}
    answers: {Mt1: 12483.7711, P1: 4.5, n1: 3442.21584, n2: 1214.89971, Mt2: 32894.7368, P2: 4.185, n3: 303.724927,
      Mt3: 125000.0, P3: 3.97575}
