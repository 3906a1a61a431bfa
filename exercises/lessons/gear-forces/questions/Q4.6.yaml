format: 2
id: Q4.6
topic: gear-forces
title:
  ro: Forța care rotește roata melcată
  en: The force that turns a worm wheel
statement:
  ro: Un melc antrenează o roată melcată. Axele se încrucișează în unghi drept.
  en: A worm drives a worm wheel. Their axes are at right angles and do not meet.
steps:
  choice:
    name:
      ro: Ce forță de pe melc este perechea forței tangențiale a roții?
      en: Which force on the worm is the reaction to the wheel's tangential force?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Forța axială.
            en: The axial force.
          message:
            ro: În punctul de angrenare, dinții roții se mișcă în lungul axei melcului.
            en: At the mesh point the wheel's teeth move along the worm's axis.
        b:
          text:
            ro: Forța tangențială.
            en: The tangential force.
          message:
            ro: Ea este paralelă cu axa roții, deci este perechea forței axiale a roții.
            en: It is parallel to the wheel's axis, so it pairs with the wheel's axial force.
        c:
          text:
            ro: Forța radială.
            en: The radial force.
          message:
            ro: >-
              Forțele radiale formează o pereche: ele depărtează melcul de roată.
            en: >-
              The radial forces pair with each other: they push worm and wheel apart.
