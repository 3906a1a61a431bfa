format: 2
id: Q10.5
topic: variators
title:
  ro: O rolă intermediară mai mare
  en: A larger idler
statement:
  ro: >-
    Rola intermediară a unui variator frontal duo este înlocuită cu una de rază dublă. Razele de contact pe discuri
    rămân aceleași.
  en: >-
    The idler of a two-disc variator is replaced by one of twice the radius. The contact radii on the discs stay the
    same.
steps:
  choice:
    name:
      ro: Ce se întâmplă cu turația de ieșire?
      en: What happens to the output speed?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Rămâne aceeași.
            en: It stays the same.
          message:
            ro: Rola se rotește mai încet, dar transmite aceeași viteză periferică.
            en: The idler turns more slowly, but passes on the same surface speed.
        b:
          text:
            ro: Scade la jumătate.
            en: It halves.
          message:
            ro: La jumătate scade turația rolei. Raza ei dublă compensează aceasta la al doilea contact.
            en: It is the idler's speed that halves. Its doubled radius makes up for that at the second contact.
        c:
          text:
            ro: Se dublează.
            en: It doubles.
          message:
            ro: Rola este mai mare la al doilea contact, dar și la primul, unde este condusă.
            en: The idler is larger at the second contact, but also at the first, where it is driven.
        d:
          text:
            ro: Scade de patru ori.
            en: It falls to a quarter.
          message:
            ro: Raza rolei apare o dată la numărător și o dată la numitor, deci se simplifică.
            en: The idler's radius appears once in the numerator and once in the denominator, so it cancels.
