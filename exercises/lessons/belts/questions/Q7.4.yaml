format: 2
id: Q7.4
topic: belts
title:
  ro: Unde începe patinarea
  en: Where slipping starts
statement:
  ro: O curea lată merge pe două roți din același material, de diametre diferite. Sarcina crește treptat.
  en: A flat belt runs on two pulleys of one material and of different diameters. The load rises gradually.
steps:
  choice:
    name:
      ro: Pe ce roată patinează mai întâi?
      en: On which pulley does it slip first?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Pe roata mică, oricare ar conduce.
            en: On the small one, whichever drives.
          message:
            ro: >-
              Forțele din ramuri sunt aceleași la ambele roți, dar arcul mai scurt poate ține un raport mai mic între
              ele.
            en: >-
              The strand forces are the same at both pulleys, but the shorter arc can hold a smaller ratio between them.
        b:
          text:
            ro: Pe roata mare, care are momentul mai mare.
            en: On the large one, which has more torque.
          message:
            ro: Momentul ei este mai mare doar din cauza brațului. Forța utilă este aceeași.
            en: Its torque is larger only because of its arm. The effective pull is the same.
        c:
          text:
            ro: Pe roata conducătoare, oricât de mare ar fi.
            en: On the driving one, whatever its size.
          message:
            ro: În relația lui Euler contează frecarea și înfășurarea, nu care roată conduce.
            en: What counts in Euler's relation is the friction and the wrap, not which pulley drives.
        d:
          text:
            ro: Pe amândouă deodată, cureaua fiind aceeași.
            en: On both at once, since the belt is the same.
          message:
            ro: Unghiurile de înfășurare diferă, deci diferă și limitele.
            en: The wrap angles differ, so the limits differ too.
