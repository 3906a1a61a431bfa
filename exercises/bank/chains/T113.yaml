id: T113
topic: chains
title:
  ro: Forța utilă dintr-un lanț
  en: Effective pull in a chain
statement:
  ro: >-
    Roata de lanț 1 antrenează roata 2, care transmite mai departe momentul $Mt2$. Ce forță utilă acționează în lanț
    la roata conducătoare, pe cercul ei de divizare?
  en: >-
    Sprocket 1 drives sprocket 2, which delivers the torque $Mt2$. What effective pull acts in the chain at the driving
    sprocket, on its pitch circle?
figure:
  kind: wrapped_drive
  type: chain
  ratio: "=z2 / z1"
  show: [D1]
  input: "z_1, n_1"
  output: "z_2, M_t2"
  solution: {pull: F_u}
hidden:
  pitch: {from: chain_pitches}
  ratio: {range: [1.8, 4], step: 0.05}
  duty: {range: [2.5, 6], step: 0.1}  # The pull over the square of the pitch, in MPa.
givens:
  Dd1: {formula: "sprocket_diameter(pitch, z1)", step: 0.01}
  Mt2: {formula: "duty * pitch**2 * Dd1 / 2 * z2 / z1", step: 0.5}
  n1: {range: [300, 1500], step: 10}
  z1: {from: sprocket_teeth}
  z2: {formula: "z1 * ratio", step: 1}
  eta: {range: [0.93, 0.97], step: 0.01}
require:
  - surface_speed(Dd1, n1) <= 12
steps:
  i: {formula: "tooth_ratio(z1, z2)"}
  Mt1: {formula: "driving_torque(Mt2, i, eta)"}
  Fu: {formula: "useful_force(Mt1, Dd1)", ask: true}
examples:
  - givens: {Dd1: 75.35, Mt2: 48.5, n1: 2200, z1: 20, z2: 53, eta: 0.93}
    answers: {Fu: 522.347662}
