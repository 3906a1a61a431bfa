format: 2
id: Q3.2
topic: gear-strength
title:
  ro: Sarcina și tensiunea de contact
  en: Load and contact stress
statement:
  ro: Momentul transmis de un angrenaj se dublează. Factorii de sarcină rămân aceiași.
  en: The torque on a gear pair doubles. The load factors stay the same.
steps:
  choice:
    name:
      ro: De câte ori crește tensiunea de contact?
      en: By what factor does the contact stress grow?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: De aproximativ 1,41 ori.
            en: About 1.41.
          message:
            ro: Fâșia de contact se lățește sub sarcină, deci tensiunea crește doar cu radicalul forței.
            en: The contact strip widens under load, so the stress grows only as the square root of the force.
        b:
          text:
            ro: De 2 ori.
            en: Exactly 2.
          message:
            ro: Așa ar fi dacă aria de contact ar rămâne aceeași. Ea crește însă odată cu forța.
            en: That would be so if the area of contact stayed the same. But it grows with the force.
        c:
          text:
            ro: De aproximativ 1,26 ori.
            en: About 1.26.
          message:
            ro: Rădăcina cubică apare la dimensionare și la contactul punctual. Dinții se ating pe o linie.
            en: The cube root arises in sizing, and in point contact. Teeth touch along a line.
        d:
          text:
            ro: De 4 ori.
            en: Exactly 4.
          message:
            ro: "Este tocmai pe dos: momentul este proporțional cu pătratul tensiunii."
            en: "It is the other way round: the torque goes with the square of the stress."
