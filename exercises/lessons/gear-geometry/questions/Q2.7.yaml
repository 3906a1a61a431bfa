format: 2
id: Q2.7
topic: gear-geometry
title:
  ro: Un dinte în plus sub micrometru
  en: One more tooth in the span
statement:
  ro: La o roată cu dinți drepți, cota peste dinți se măsoară întâi peste trei dinți, apoi peste patru.
  en: A spur gear's span is measured first over three teeth, and then over four.
steps:
  choice:
    name:
      ro: Cu cât diferă cele două valori?
      en: By how much do the two readings differ?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Cu un pas pe cercul de bază.
            en: By one pitch on the base circle.
          message:
            ro: Măsurarea se face pe o tangentă la cercul de bază, pe care flancurile se succed la acest pas.
            en: The measurement lies on a tangent to the base circle, along which the flanks follow at that pitch.
        b:
          text:
            ro: Cu un pas pe cercul de divizare.
            en: By one pitch on the pitch circle.
          message:
            ro: Acel pas este un arc de pe alt cerc. Pe normala la flancuri, el se înmulțește cu $cos(alpha)$.
            en: >-
              That pitch is an arc of another circle. Along the flanks' normal, the distance is $cos(alpha)$ times as
              much.
        c:
          text:
            ro: Cu grosimea unui dinte.
            en: By the thickness of one tooth.
          message:
            ro: Odată cu dintele se adaugă și un gol.
            en: A gap is added along with the tooth.
        d:
          text:
            ro: Cu o coardă constantă.
            en: By one constant chord.
          message:
            ro: Coarda constantă este grosimea unui singur dinte, măsurată în alt fel.
            en: The constant chord is the thickness of a single tooth, measured in another way.
