format: 2
id: Q2.6
topic: gear-geometry
title:
  ro: Ce arată gradul de acoperire
  en: What the contact ratio tells
statement:
  ro: Un angrenaj cu dinți drepți are gradul de acoperire 1,6.
  en: A spur pair has a contact ratio of 1.6.
steps:
  choice:
    name:
      ro: Câte perechi de dinți sunt în contact?
      en: How many pairs of teeth are in contact?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Uneori două, alteori una.
            en: Sometimes two, sometimes one.
          message:
            ro: Două perechi lucrează 60 % din timp, iar una singură în rest.
            en: Two pairs are at work for 60 % of the time, and one for the rest.
        b:
          text:
            ro: Mereu cel puțin două.
            en: Always at least two.
          message:
            ro: Pentru aceasta, segmentul de angrenare ar trebui să cuprindă cel puțin doi pași de bază.
            en: For that, the path of contact would have to be at least two base pitches long.
        c:
          text:
            ro: Mereu exact una.
            en: Always exactly one.
          message:
            ro: Așa ar fi la gradul de acoperire 1. Aici, perechea următoare intră înainte ca prima să iasă.
            en: That would be a contact ratio of 1. Here the next pair comes in before the first one leaves.
        d:
          text:
            ro: Uneori una, alteori niciuna.
            en: Sometimes one, sometimes none.
          message:
            ro: Contactul se întrerupe doar dacă gradul de acoperire este sub 1.
            en: Contact is broken only if the contact ratio is below 1.
