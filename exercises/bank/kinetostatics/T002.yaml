id: T002
topic: kinetostatics
title:
  ro: Momentul la roata unui angrenaj conic
  en: Torque on a bevel wheel
statement:
  ro: >-
    Pinionul 1 al unui angrenaj conic antrenează roata 2. Ce moment de torsiune primește arborele roții?
  en: >-
    Pinion 1 of a bevel pair drives wheel 2. What torque does the wheel pass to its shaft?
hidden:
  motor_speed: {from: motor_speeds}
  ratio: {range: [1.6, 4], step: 0.05}
givens:
  Mt1: {as: pinion_torque, formula: "torque(P, motor_speed)", digits: 3}
  P: {from: motor_powers, range: [1.1, 22]}
  z1: {range: [17, 29]}
  z2: {formula: z1 * ratio, step: 1}
  eta: {range: [0.94, 0.97], step: 0.01}
steps:
  i: {formula: "tooth_ratio(z1, z2)"}
  Mt2: {formula: "driven_torque(Mt1, i, eta)", as: wheel_torque, unit: N*mm, ask: true}
examples:
  - givens: {Mt1: 12, P: 3, z1: 20, z2: 45, eta: 1}
    answers: {Mt2: 27000.0}
