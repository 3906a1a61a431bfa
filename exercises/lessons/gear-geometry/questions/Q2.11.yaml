format: 2
id: Q2.11
topic: gear-geometry
title:
  ro: Ce au în comun roțile hipoide
  en: What hypoid gears share
statement:
  ro: Într-un angrenaj hipoid, axa pinionului nu o întâlnește pe cea a roții.
  en: In a hypoid pair, the pinion's axis does not meet the wheel's.
steps:
  choice:
    name:
      ro: Ce este la fel la cele două roți, în pol?
      en: What is the same on both gears, at the pitch point?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Modulul normal.
            en: The normal module.
          message:
            ro: Dinții se potrivesc doar dacă au același pas, măsurat perpendicular pe ei.
            en: The teeth fit only if they have the same pitch, measured perpendicular to them.
        b:
          text:
            ro: Modulul frontal.
            en: The transverse module.
          message:
            ro: Înclinările diferă, deci același pas normal dă pași frontali diferiți.
            en: The spiral angles differ, so one normal pitch gives different transverse pitches.
        c:
          text:
            ro: Unghiul de înclinare.
            en: The spiral angle.
          message:
            ro: Generatoarele nu coincid, deci aceeași direcție a dintelui face unghiuri diferite cu ele.
            en: The cones' sides do not coincide, so one direction of the tooth makes different angles with them.
        d:
          text:
            ro: Distanța până la vârful conului.
            en: The distance to the cone's apex.
          message:
            ro: Conurile au vârfuri diferite, fiindcă axele nu se întâlnesc.
            en: The cones have different apexes, because the axes do not meet.
