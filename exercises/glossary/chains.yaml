series:
  # ISO 606, chains 06B to 12B, in mm.
  chain_pitches: [9.525, 12.7, 15.875, 19.05]
  sprocket_teeth: [17, 19, 21, 23, 25, 27]

symbols:
  Dd1: {unit: mm, name: {ro: diametrul de divizare al roții conducătoare, en: pitch diameter of the driving sprocket}}
  Dd2: {unit: mm, name: {ro: diametrul de divizare al roții conduse, en: pitch diameter of the driven sprocket}}
  n1: {unit: rpm, name: {ro: turația roții conducătoare, en: speed of the driving sprocket}}
  z1: {integer: true, name: {ro: numărul de dinți ai roții conducătoare, en: teeth of the driving sprocket}}
  z2: {integer: true, name: {ro: numărul de dinți ai roții conduse, en: teeth of the driven sprocket}}
  eta: {limits: "(0, 1]", name: {ro: randamentul transmisiei, en: drive efficiency}}
  Mt1: {unit: N*mm, name: {ro: momentul de torsiune la roata conducătoare, en: torque on the driving sprocket}}
  Mt2: {unit: N*m, name: {ro: momentul de torsiune la roata condusă, en: torque on the driven sprocket}}
  vm: {unit: m/s, name: {ro: viteza medie a lanțului, en: mean chain speed}}
  Fu: {unit: N, name: {ro: forța utilă, en: effective pull}}
  F1: {unit: N, name: {ro: forța din ramura activă, en: force in the tight strand}}
  a: {unit: mm, name: {ro: lungimea totală a bucșei, en: overall length of the bush}}
  t: {unit: mm, name: {ro: grosimea unei eclise, en: thickness of a link plate}}
  db: {unit: mm, name: {ro: diametrul bolțului, en: pin diameter}}
  ke: {name: {ro: coeficientul de exploatare, en: service factor}}
  p: {unit: MPa, limits: non-negative, name: {ro: presiunea dintre bolț și bucșă, en: pressure between pin and bush}}
