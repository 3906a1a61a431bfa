format: 2
id: Q4.3
topic: gear-forces
title:
  ro: Efectul unghiului de înclinare
  en: The effect of the helix angle
statement:
  ro: >-
    Unghiul de înclinare $beta$ crește de la 10° la 20°. Forța tangențială și unghiul de presiune normal nu se
    schimbă.
  en: The helix angle $beta$ grows from 10° to 20°. The tangential force and the normal pressure angle do not change.
steps:
  choice:
    name:
      ro: Cum se schimbă celelalte două forțe?
      en: How do the other two forces change?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: $Fa$ ajunge cam la dublu, iar $Fr$ crește puțin.
            en: $Fa$ about doubles, and $Fr$ grows a little.
          message:
            ro: $Fa$ urmează $tan(beta)$, iar $Fr$ se împarte la $cos(beta)$, care rămâne aproape de unu.
            en: $Fa$ follows $tan(beta)$, while $Fr$ is divided by $cos(beta)$, which stays near one.
        b:
          text:
            ro: $Fr$ ajunge cam la dublu, iar $Fa$ crește puțin.
            en: $Fr$ about doubles, and $Fa$ grows a little.
          message:
            ro: Forța radială vine mai ales din unghiul de presiune. Înclinarea este cea care produce forța axială.
            en: The radial force comes mostly from the pressure angle. It is the axial force that the helix makes.
        c:
          text:
            ro: $Fa$ ajunge cam la dublu, iar $Fr$ scade puțin.
            en: $Fa$ about doubles, and $Fr$ falls a little.
          message:
            ro: În forța radială, $cos(beta)$ stă la numitor, iar cosinusul scade când unghiul crește.
            en: In the radial force $cos(beta)$ is in the denominator, and the cosine falls as the angle grows.
        d:
          text:
            ro: Niciuna nu se schimbă.
            en: Neither changes.
          message:
            ro: Forța normală se înclină odată cu dintele, deci componentele ei se schimbă.
            en: The normal force tilts with the tooth, so its parts change.
