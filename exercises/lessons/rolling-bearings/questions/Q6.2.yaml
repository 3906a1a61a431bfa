format: 2
id: Q6.2
topic: rolling-bearings
title:
  ro: Ce înseamnă durata nominală
  en: What the rating life means
statement:
  ro: Mulți rulmenți identici lucrează în aceleași condiții, exact cât durata lor nominală.
  en: Many identical bearings run under the same conditions for exactly their basic rating life.
steps:
  choice:
    name:
      ro: La câți dintre ei ne așteptăm să apară semne de oboseală?
      en: How many should be expected to show fatigue?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Cam unul din zece.
            en: About one in ten.
          message:
            ro: Durata nominală corespunde unei fiabilități de 90 %.
            en: The rating life goes with a reliability of 90 %.
        b:
          text:
            ro: Niciunul.
            en: None of them.
          message:
            ro: Oboseala are o împrăștiere mare, așa că durata nominală nu este o garanție pentru fiecare rulment.
            en: Fatigue scatters widely, so the rating life is no guarantee for each bearing.
        c:
          text:
            ro: Cam jumătate.
            en: About half.
          message:
            ro: Aceasta ar fi durata mediană, care este de câteva ori mai lungă.
            en: That would be the median life, which is several times longer.
        d:
          text:
            ro: Cam nouă din zece.
            en: About nine in ten.
          message:
            ro: Nouă din zece sunt cei care ating durata fără semne de oboseală.
            en: Nine in ten is the share that reaches it with no sign of fatigue.
