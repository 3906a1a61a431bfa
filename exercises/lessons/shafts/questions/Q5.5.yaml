format: 2
id: Q5.5
topic: shafts
title:
  ro: Momente în două plane
  en: Moments in two planes
statement:
  ro: Într-o secțiune, momentul încovoietor este de 30 Nm în plan vertical și de 40 Nm în plan orizontal.
  en: At one section, the bending moment is 30 N·m in the vertical plane and 40 N·m in the horizontal one.
steps:
  choice:
    name:
      ro: Ce moment încovoietor solicită secțiunea?
      en: What bending moment does the section carry?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: 50 Nm
            en: 50 N·m
          message:
            ro: Momentele sunt vectori perpendiculari, deci rezultanta este ipotenuza.
            en: The moments are perpendicular vectors, so the resultant is the hypotenuse.
        b:
          text:
            ro: 70 Nm
            en: 70 N·m
          message:
            ro: Suma ar fi corectă doar în același plan. Cele două momente solicită cel mai mult fibre diferite.
            en: The sum would be right only within one plane. The two moments stress different fibres most.
        c:
          text:
            ro: 40 Nm
            en: 40 N·m
          message:
            ro: Momentele acționează deodată, deci nu îl puteți păstra doar pe cel mai mare.
            en: The moments act at the same time, so you cannot keep just the larger one.
        d:
          text:
            ro: 10 Nm
            en: 10 N·m
          message:
            ro: Momentele din plane perpendiculare nu se pot compensa, oricare le-ar fi semnele.
            en: Moments in perpendicular planes cannot offset each other, whatever their signs.
