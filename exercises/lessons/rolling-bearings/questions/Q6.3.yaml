format: 2
id: Q6.3
topic: rolling-bearings
title:
  ro: Sarcina și durabilitatea
  en: Load and life
statement:
  ro: Sarcina echivalentă a unui rulment cu bile scade la jumătate. Turația rămâne aceeași.
  en: The equivalent load on a ball bearing is halved. Its speed stays the same.
steps:
  choice:
    name:
      ro: Ce se întâmplă cu durabilitatea?
      en: What happens to its life?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Crește de opt ori.
            en: It becomes eight times as long.
          message:
            ro: Raportul $C/P$ se dublează și se ridică la puterea a treia.
            en: The ratio $C/P$ doubles, and it is raised to the third power.
        b:
          text:
            ro: Crește de două ori.
            en: It becomes twice as long.
          message:
            ro: Durabilitatea nu este invers proporțională cu sarcina, ci cu o putere a ei.
            en: Life is not inversely proportional to the load, but to a power of it.
        c:
          text:
            ro: Crește cam de zece ori.
            en: It becomes about ten times as long.
          message:
            ro: Așa ar fi la role, unde exponentul este $10/3$.
            en: That holds for rollers, whose exponent is $10/3$.
        d:
          text:
            ro: Nu se schimbă, fiindcă $C$ este aceeași.
            en: It stays the same, since $C$ does.
          message:
            ro: $C$ descrie rulmentul. Durabilitatea depinde de raportul dintre $C$ și sarcină.
            en: $C$ describes the bearing. Its life depends on the ratio of $C$ to the load.
