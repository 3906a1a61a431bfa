format: 2
id: P2.6
topic: kinetostatics
title:
  ro: Cinetostatica unui reductor cilindro-melcat
  en: Speeds, torques and powers of a helical-worm reducer
statement:
  ro: >-
    Într-un reductor cilindro-melcat, angrenajul cilindric cu dinți înclinați (treapta I) leagă arborele de intrare
    $A1$ de arborele intermediar $A2$, iar angrenajul melcat (treapta II) leagă $A2$ de arborele de ieșire $A3$.
    Determinați turația, momentul de torsiune și puterea fiecărui arbore, în valoare absolută.

    - Se consideră numai pierderile din angrenaje.
  en: >-
    In a helical-worm reducer, the helical pair (stage I) joins the input shaft $A1$ to the intermediate shaft $A2$,
    and the worm pair (stage II) joins $A2$ to the output shaft $A3$. Find the speed, the torque and the power of each
    shaft, as magnitudes.

    - Count only the losses in the meshes.
figure:
  kind: reducer
  stages:
    - {type: cylindrical, helical: true, ratio: "=i_I"}
    - {type: worm, ratio: "=i_II"}
parts:
  a: {ro: "Arborele de ieșire $A3$", en: "The output shaft $A3$"}
  b: {ro: "Arborele intermediar $A2$", en: "The intermediate shaft $A2$"}
  c: {ro: "Arborele de intrare $A1$", en: "The input shaft $A1$"}
instructions:
  b:
    ro: La arborele $A2$ se cer momentul și puterea dintre cele două roți ale sale.
    en: For shaft $A2$, give the torque and the power between its two gears.
hidden:
  ratio_I: {range: [1.8, 4], step: 0.05}
  finish: {range: [0, 0.05], step: 0.01}
givens:
  Pe: {range: [1.5, 9], step: 0.1}
  ni: {from: motor_speeds}
  z1_I: {range: [17, 29]}
  z2_I: {formula: z1_I * ratio_I, step: 1}
  z1_II: {as: worm_starts, from: [1, 2, 2, 3, 4]}
  z2_II: {as: worm_wheel_teeth, range: [30, 80]}
  # More starts give a steeper thread, which loses less.
  eta_II: {as: worm_efficiency, formula: "pick(z1_II, 0.7, 0.77, 0.82, 0.86) + finish", step: 0.01}
  eta_I: {range: [0.95, 0.98], step: 0.01}
require:
  - Mt3 <= 8 * 10**6
steps:
  i_I: {formula: "tooth_ratio(z1_I, z2_I)", part: a}
  i_II:
    formula: tooth_ratio(z1_II, z2_II)
    note:
      ro: La o rotație a melcului, roata avansează cu câte un dinte pentru fiecare început.
      en: One turn of the worm moves the wheel on by one tooth for each start.
  iR: {formula: "overall_ratio(i_I, i_II)"}
  n3: {formula: "driven_speed(ni, iR)", ask: true}
  P3: {formula: Pe, ask: optional}
  Mt3: {formula: "torque(P3, n3)", ask: true}
  n2: {formula: "driving_speed(n3, i_II)", ask: true, part: b}
  Mt2: {formula: "driving_torque(Mt3, i_II, eta_II)", ask: true}
  P2: {formula: "driving_power(P3, eta_II)", ask: true}
  n1: {formula: ni, ask: optional, part: c}
  Mt1: {formula: "driving_torque(Mt2, i_I, eta_I)", ask: true}
  P1: {formula: "driving_power(P2, eta_I)", ask: true}
examples:
  - givens: {Pe: 7, ni: 3000, z1_I: 17, z2_I: 68, z1_II: 1, z2_II: 50, eta_II: 0.7, eta_I: 0.95}
    answers: {n3: 15.0, P3: 7.0, Mt3: 4456338.41, n2: 750.0, Mt2: 127323.954, P2: 10.0, n1: 3000, Mt1: 33506.3038,
      P1: 10.5263158}
