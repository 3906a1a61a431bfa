series:
  # Preferred numbers, R20, in mm.
  pulley_diameters: [63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630]

symbols:
  P1: {unit: kW, name: {ro: puterea la arborele conducător, en: power at the driving shaft}}
  P2: {unit: kW, name: {ro: puterea la arborele condus, en: power at the driven shaft}}
  n1: {unit: rpm, name: {ro: turația roții conducătoare, en: speed of the driving pulley}}
  n2: {unit: rpm, name: {ro: turația roții conduse, en: speed of the driven pulley}}
  Mt1: {unit: N*m, name: {ro: momentul de torsiune la arborele conducător, en: torque on the driving shaft}}
  Mt2: {unit: N*mm, name: {ro: momentul de torsiune la arborele condus, en: torque on the driven shaft}}
  eta: {limits: "(0, 1]", name: {ro: randamentul transmisiei, en: drive efficiency}}
  ic: {role: ratio, name: {ro: raportul de transmitere, en: speed ratio}}
  Dp1: {unit: mm, name: {ro: diametrul primitiv al roții conducătoare, en: pitch diameter of the driving pulley}}
  Dp2: {unit: mm, name: {ro: diametrul primitiv al roții conduse, en: pitch diameter of the driven pulley}}
  A: {symbol: A, unit: mm, name: {ro: distanța dintre axe, en: centre distance}}
  gamma: {unit: deg, limits: "[0, 180)", name: {ro: unghiul dintre ramurile curelei, en: angle between the strands}}
  beta1: {unit: deg, role: none, name: {ro: unghiul de înfășurare pe roata conducătoare, en: wrap angle on the driving pulley}}
  beta2: {unit: deg, role: none, name: {ro: unghiul de înfășurare pe roata condusă, en: wrap angle on the driven pulley}}
  alpha: {unit: deg, limits: "(0, 180]", name: {ro: unghiul dintre flancurile curelei, en: wedge angle of the belt}}
  mu: {name: {ro: coeficientul de frecare dintre curea și roată, en: friction coefficient between belt and pulley}}
  mu_prime: {name: {ro: coeficientul de frecare redus, en: effective friction coefficient}}
  p: {unit: mm, name: {ro: pasul curelei, en: belt pitch}}
  Lr: {unit: mm, name: {ro: lungimea unei ramuri, en: length of one strand}}
  L1: {unit: mm, name: {ro: arcul înfășurat pe roata conducătoare, en: arc wrapped on the driving pulley}}
  L2: {unit: mm, name: {ro: arcul înfășurat pe roata condusă, en: arc wrapped on the driven pulley}}
  Lp: {unit: mm, name: {ro: lungimea primitivă a curelei, en: pitch length of the belt}}
  z1: {integer: true, name: {ro: numărul de dinți ai roții conducătoare, en: teeth of the driving pulley}}
  ze1: {name: {ro: numărul mediu de dinți în angrenare pe roata conducătoare, en: mean number of teeth in mesh on the driving pulley}}
  b: {unit: mm, name: {ro: lățimea curelei, en: belt width}}
  Sd: {unit: mm, name: {ro: grosimea dintelui curelei la bază, en: thickness of a belt tooth at its root}}
  F2: {unit: N, name: {ro: forța din ramura pasivă, en: force in the slack strand}}
  Fu: {unit: N, name: {ro: forța utilă, en: effective pull}}
  tau_f: {unit: MPa, limits: non-negative, name: {ro: tensiunea de forfecare la baza dintelui, en: shear stress at the tooth root}}
