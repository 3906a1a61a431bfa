format: 2
id: Q5.6
topic: shafts
title:
  ro: Lagărul care preia forța axială
  en: The bearing that takes the thrust
statement:
  ro: >-
    O roată împinge arborele spre B cu 900 N, iar alta spre A cu 500 N. Roțile sunt fixate pe arbore, iar fiecare lagăr
    îl oprește doar când este împins spre el. Forțele axiale interioare ale rulmenților se neglijează.
  en: >-
    One gear pushes a shaft toward B with 900 N, and another toward A with 500 N. The gears are fixed to the shaft, and
    each bearing stops it only when it is pushed toward that bearing. The thrust induced inside the bearings is
    neglected.
steps:
  choice:
    name:
      ro: Ce forțe axiale preiau lagărele?
      en: What axial forces do the bearings take?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: B preia 400 N, iar A nimic.
            en: B takes 400 N, and A nothing.
          message:
            ro: La lagăre ajunge doar rezultanta, iar ea este îndreptată spre B.
            en: Only the net force reaches the bearings, and it points toward B.
        b:
          text:
            ro: B preia 900 N, iar A 500 N.
            en: B takes 900 N, and A 500 N.
          message:
            ro: Roțile sunt fixate pe arbore, deci forțele lor se compensează în parte chiar prin el.
            en: The gears are fixed to the shaft, so their forces partly cancel within it.
        c:
          text:
            ro: Fiecare preia câte 200 N.
            en: Each takes 200 N.
          message:
            ro: Arborele este împins dinspre A, iar lagărul A nu îl poate trage înapoi.
            en: The shaft is pushed away from A, and bearing A cannot pull it back.
        d:
          text:
            ro: B preia 1400 N, iar A nimic.
            en: B takes 1400 N, and A nothing.
          message:
            ro: Forțele au sensuri opuse, deci se scad.
            en: The forces point opposite ways, so one is taken from the other.
