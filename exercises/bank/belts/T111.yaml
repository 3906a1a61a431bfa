id: T111
topic: belts
title:
  ro: Forfecarea dinților unei curele dințate
  en: Shear in the teeth of a toothed belt
statement:
  ro: >-
    Roata conducătoare a unei transmisii prin curea dințată primește momentul $Mt1$. Forța utilă se împarte egal între
    cei $ze1$ dinți în angrenare, iar forța centrifugă se neglijează. Ce tensiune medie de forfecare apare la baza
    unui dinte al curelei?
  en: >-
    The driving pulley of a toothed belt receives the torque $Mt1$. The $ze1$ teeth in mesh share the effective pull
    equally, and centrifugal force is neglected. What is the mean shear stress at the root of a belt tooth?
figure:
  kind: belt_teeth
  width: "=b / Sd"
  solution: {forces: true}
hidden:
  profile: {from: [1, 2]}  # The trapezoidal profiles L and H.
  width: {from: [1, 2, 3]}
  teeth: {range: [18, 32]}
  wrap: {range: [140, 165], step: 5}
  usage: {range: [0.5, 1], step: 0.01}
givens:
  Dp1: {formula: "pick(profile, 9.525, 12.7) * teeth / pi", step: 0.01}
  Mt1: {formula: "usage * pick(profile, 10, 24) * b * Dp1 / 2", step: 0.1}
  b: {formula: "pick(profile, pick(width, 12.7, 19.1, 25.4), pick(width, 25.4, 38.1, 50.8))"}
  Sd: {formula: "pick(profile, 4.65, 6.12)"}
  ze1: {formula: "teeth_in_mesh(teeth, wrap)", step: 1}
  F2: {from: [0]}
steps:
  Fu: {formula: "useful_force(Mt1, Dp1)"}
  tau_f: {formula: "belt_tooth_shear(Fu, ze1, Sd, b)", ask: true}
examples:
  - givens: {Dp1: 95, Mt1: 43.5, b: 20, Sd: 6.5, ze1: 12, F2: 0}
    answers: {tau_f: 0.587044534}
