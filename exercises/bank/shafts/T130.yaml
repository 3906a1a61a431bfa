id: T130
topic: shafts
title:
  ro: Strivirea unei pene paralele
  en: Crushing of a parallel key
statement:
  ro: >-
    O roată este fixată pe arbore cu o pană paralelă cu capete rotunjite. Aflați tensiunea de strivire de pe flancul
    penei. Forța acționează la suprafața arborelui și se repartizează uniform pe jumătate din înălțimea penei.
  en: >-
    A gear is held on its shaft by a parallel key with round ends. Find the crushing stress on the key's flank. The
    force acts at the shaft's surface, and is spread evenly over half of the key's height.
figure: {kind: parallel_key, slenderness: "=l / b"}
hidden:
  # A row of the standard keys, and a diameter within its range.
  size: {range: [1, 7]}
  place: {range: [0, 3]}
  stress: {range: [60, 130]}
givens:
  Mt1: {formula: stress * d * h * (l - b) / 4, step: 5}
  d: {as: seat_diameter, formula: "pick(size, 24, 32, 40, 45, 52, 60, 67) + pick(size, 2, 2, 1, 1, 2, 1, 2) * place"}
  b: {as: key_width, formula: "pick(size, 8, 10, 12, 14, 16, 18, 20)"}
  h: {as: key_height, formula: "pick(size, 7, 8, 8, 9, 10, 11, 12)"}
  l: {as: key_length, from: [28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100]}
require:
  - 0.9 * d <= l <= 1.5 * d
steps:
  lc:
    formula: "key_bearing_length(l, b)"
    note:
      ro: Cele două capete rotunjite nu transmit sarcină și sunt, împreună, la fel de lungi cât este pana de lată.
      en: The two round ends carry no load, and together are as long as the key is wide.
  sigma_s: {formula: "key_crushing_stress(Mt1, d, h, lc)", ask: true}
examples:
  - givens: {Mt1: 300, d: 40, b: 12, h: 8, l: 50}
    answers: {sigma_s: 98.684211}
