format: 2
id: Q5.7
topic: shafts
title:
  ro: Ciclul tensiunii de încovoiere
  en: The cycle of the bending stress
statement:
  ro: Un arbore se rotește uniform. Forțele din angrenaj au mărime și direcție constante.
  en: A shaft turns steadily. The mesh forces are constant in size and direction.
steps:
  choice:
    name:
      ro: Cum variază tensiunea de încovoiere într-un punct de pe suprafața lui?
      en: How does the bending stress vary at a point of its surface?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Trece de la întindere la compresiune la fiecare rotație.
            en: It passes from tension to compression in every turn.
          message:
            ro: "Punctul trece pe rând prin partea întinsă și prin cea comprimată: ciclul este alternant simetric."
            en: >-
              The point passes through the stretched side and the compressed side in turn: the cycle is fully reversed.
        b:
          text:
            ro: Rămâne constantă, la fel ca forțele din angrenaj.
            en: It stays constant, just as the mesh forces do.
          message:
            ro: Momentul este constant, dar punctul se rotește față de planul lui.
            en: The moment is constant, but the point turns relative to its plane.
        c:
          text:
            ro: Variază între zero și un maxim, mereu cu același semn.
            en: It varies between zero and a peak, always with one sign.
          message:
            ro: >-
              Acesta este ciclul pulsator, admis pentru torsiune. La încovoiere, punctul ajunge și în partea comprimată.
            en: >-
              That is the pulsating cycle assumed for torsion. In bending, the point also reaches the compressed side.
        d:
          text:
            ro: Variază doar la pornirea și la oprirea mașinii.
            en: It varies only when the machine starts and stops.
          message:
            ro: Așa se poate comporta torsiunea. Încovoierea parcurge un ciclu întreg la fiecare rotație.
            en: The torsion may behave like that. Bending goes through a whole cycle in every turn.
