format: 2
id: Q5.8
topic: shafts
title:
  ro: Diametrul și momentul echivalent
  en: Diameter and equivalent moment
statement:
  ro: Momentul echivalent dintr-o secțiune se dublează. Materialul rămâne același.
  en: The equivalent moment at a section doubles. The material stays the same.
steps:
  choice:
    name:
      ro: Cu cât crește diametrul minim?
      en: By how much does the least diameter grow?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Cu aproximativ 26 %.
            en: By about 26 %.
          message:
            ro: Modulul de rezistență crește cu cubul diametrului, iar rădăcina cubică a lui 2 este aproape 1,26.
            en: The section modulus goes with the cube of the diameter, and the cube root of 2 is nearly 1.26.
        b:
          text:
            ro: Cu aproximativ 41 %.
            en: By about 41 %.
          message:
            ro: Astfel s-ar dubla aria. La încovoiere contează și brațul materialului, deci cubul diametrului.
            en: That would double the area. In bending the material's arm counts too, and so the cube of the diameter.
        c:
          text:
            ro: Cu aproximativ 19 %.
            en: By about 19 %.
          message:
            ro: Puterea a patra ține de momentul de inerție, adică de rigiditate. Tensiunea depinde de puterea a treia.
            en: The fourth power belongs to the second moment of area, and so to stiffness. Stress depends on the third.
        d:
          text:
            ro: Cu 100 %.
            en: By 100 %.
          message:
            ro: Un diametru dublu ar prelua un moment de opt ori mai mare.
            en: Twice the diameter would carry eight times the moment.
