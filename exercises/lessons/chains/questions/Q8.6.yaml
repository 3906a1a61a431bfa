format: 2
id: Q8.6
topic: chains
title:
  ro: Roți mai mari
  en: Larger sprockets
statement:
  ro: Ambele roți ale unui lanț sunt înlocuite cu altele de diametru dublu. Puterea și turațiile rămân aceleași.
  en: >-
    Both sprockets of a chain drive are replaced by ones of twice the diameter. The power and the shaft speeds stay the
    same.
steps:
  choice:
    name:
      ro: Ce se întâmplă cu forța utilă și cu viteza lanțului?
      en: What happens to the effective pull and to the chain's speed?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Forța scade la jumătate, iar viteza se dublează.
            en: The force halves, and the speed doubles.
          message:
            ro: Același moment are un braț dublu. Produsul dintre forță și viteză rămâne puterea.
            en: The same torque has twice the arm. Force times speed is still the power.
        b:
          text:
            ro: Forța se dublează, iar viteza scade la jumătate.
            en: The force doubles, and the speed halves.
          message:
            ro: La aceeași turație, o roată mai mare trage mai mult lanț pe minut.
            en: At the same shaft speed, a larger sprocket pulls in more chain each minute.
        c:
          text:
            ro: Forța rămâne aceeași, iar viteza se dublează.
            en: The force stays, and the speed doubles.
          message:
            ro: Atunci s-ar dubla și puterea. Cel care rămâne același este momentul.
            en: That would double the power. It is the torque that stays the same.
        d:
          text:
            ro: Amândouă rămân aceleași, ca și raportul.
            en: Both stay the same, as the ratio does.
          message:
            ro: Raportul leagă turațiile. Forța și viteza depind de mărimea roților.
            en: The ratio ties the shaft speeds. The force and the chain's speed depend on the sprockets' size.
