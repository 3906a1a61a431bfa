id: T029
topic: gear-geometry
title:
  ro: Raportul de angrenare la dantura înclinată
  en: Gear ratio of a helical pair
statement:
  ro: >-
    Un angrenaj cilindric exterior cu dinți înclinați are roțile fără deplasare de profil. Din distanța dintre axe,
    aflați raportul de angrenare $u$, adică $z2/z1$. Desenul este orientativ: nu redă proporțiile și numerele de
    dinți ale problemei.
  en: >-
    An external helical pair has no profile shift. From the centre distance, find the gear ratio $u$, which is
    $z2/z1$. The drawing is only a guide: it does not show the proportions or the teeth of this pair.
figure: {kind: gear_pair, type: helical, beta: "=beta", show: [d1, d2, a, beta]}
hidden:
  ratio: {range: [1.6, 5], step: 0.05}
givens:
  mn: {from: modules, range: [1.5, 10]}
  z1: {range: [17, 35]}
  a: {formula: "centre_distance(transverse_module(mn, beta), z1, round(z1 * ratio))", step: 0.001}
  beta: {range: [8, 25]}
possible:
  - formula: 2 * a * cos(beta) > mn * z1
    message:
      ro: Distanța dintre axe este prea mică pentru a cuprinde ambele roți.
      en: The centre distance is too small to hold both gears.
steps:
  mt: {formula: "transverse_module(mn, beta)", as: transverse_module}
  z_sum: {formula: "tooth_sum(a, mt)"}
  z2:
    formula: z_sum - z1
    as: z2_unrounded
    symbol: z_2
    note:
      ro: >-
        Datele sunt rotunjite, deci rezultatul poate ieși doar aproape întreg. Abaterea este mult sub toleranța
        răspunsului.
      en: >-
        The givens are rounded, so the result may be only nearly whole. The difference is far inside the answer's
        tolerance.
  u: {formula: "tooth_ratio(z1, z2)", ask: true}
examples:
  - givens: {mn: 3, z1: 17, a: 132, beta: 15}
    answers: {u: 4.00008663}
