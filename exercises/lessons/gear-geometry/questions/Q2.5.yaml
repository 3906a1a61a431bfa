format: 2
id: Q2.5
topic: gear-geometry
title:
  ro: O distanță mai mică între axe
  en: A shorter centre distance
statement:
  ro: Un angrenaj trebuie să lucreze fără joc între flancuri, la o distanță dintre axe mai mică decât cea de referință.
  en: A pair has to run without backlash, at a centre distance below the reference one.
steps:
  choice:
    name:
      ro: Cum sunt suma deplasărilor și unghiul de angrenare?
      en: What can be said of the sum of the shifts and the working pressure angle?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Suma este negativă, iar $alpha_w < alpha_t$.
            en: The sum is negative, and $alpha_w < alpha_t$.
          message:
            ro: Dinții trebuie subțiați, iar produsul $aw*cos(alpha_w)$ rămâne constant.
            en: The teeth must be thinned, and the product $aw*cos(alpha_w)$ stays constant.
        b:
          text:
            ro: Suma este negativă, iar $alpha_w > alpha_t$.
            en: The sum is negative, and $alpha_w > alpha_t$.
          message:
            ro: O distanță mai mică cere un cosinus mai mare, adică un unghi mai mic.
            en: A shorter distance needs a larger cosine, which means a smaller angle.
        c:
          text:
            ro: Suma este pozitivă, iar $alpha_w > alpha_t$.
            en: The sum is positive, and $alpha_w > alpha_t$.
          message:
            ro: O sumă pozitivă îngroașă dinții, deci depărtează axele.
            en: A positive sum thickens the teeth, so it moves the axes apart.
        d:
          text:
            ro: Suma este nulă, iar $alpha_w = alpha_t$.
            en: The sum is zero, and $alpha_w = alpha_t$.
          message:
            ro: Deplasările egale și opuse păstrează distanța de referință.
            en: Equal and opposite shifts keep the reference distance.
