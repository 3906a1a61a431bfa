format: 2
id: Q2.3
topic: gear-geometry
title:
  ro: Efectul înclinării dinților
  en: What the helix angle does
statement:
  ro: >-
    O roată cu dinți înclinați și una cu dinți drepți sunt tăiate cu aceeași sculă, fără deplasare, și au același număr
    de dinți.
  en: A helical gear and a spur gear are cut with the same tool, with no shift, and have the same number of teeth.
steps:
  choice:
    name:
      ro: Cum este roata cu dinți înclinați față de cealaltă?
      en: How does the helical gear compare with the other?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Mai mare, cu dinți la fel de înalți.
            en: It is larger, with teeth of the same height.
          message:
            ro: Diametrul urmează modulul frontal, iar înălțimea pe cel normal.
            en: The diameter follows the transverse module, and the height the normal one.
        b:
          text:
            ro: Mai mare, cu dinți mai înalți.
            en: It is larger, with taller teeth.
          message:
            ro: Scula pătrunde la aceeași adâncime, oricât ar fi înclinată.
            en: The tool cuts to the same depth, however it is tilted.
        c:
          text:
            ro: Mai mică, cu dinți la fel de înalți.
            en: It is smaller, with teeth of the same height.
          message:
            ro: Pasul frontal este ipotenuza, deci este mai mare decât cel normal. Cosinusul împarte.
            en: The transverse pitch is the hypotenuse, so it exceeds the normal one. The cosine divides.
        d:
          text:
            ro: La fel de mare, cu dinți la fel de înalți.
            en: It is the same size, with teeth of the same height.
          message:
            ro: Scula dă pasul perpendicular pe dinte. Pe circumferință, dinții înclinați ocupă mai mult loc.
            en: >-
              The tool sets the pitch perpendicular to the tooth. Round the circumference, slanted teeth take more room.
