format: 2
id: Q1.2
topic: kinetostatics
title:
  ro: Două motoare de aceeași putere
  en: Two motors of the same power
statement:
  ro: Două motoare dau aceeași putere, unul la 750 rot/min, iar celălalt la 3000 rot/min.
  en: Two motors give the same power, one at 750 rpm and the other at 3000 rpm.
steps:
  choice:
    name:
      ro: Cum este momentul motorului lent față de al celui rapid?
      en: How does the slow motor's torque compare with the fast one's?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: De patru ori mai mare.
            en: It is four times as large.
          message:
            ro: Produsul dintre moment și turație este același la amândouă.
            en: The product of torque and speed is the same for both.
        b:
          text:
            ro: De patru ori mai mic.
            en: It is a quarter as large.
          message:
            ro: Cu turația și momentul mai mici, puterea ar fi de șaisprezece ori mai mică.
            en: With both less speed and less torque, it would give a sixteenth of the power.
        c:
          text:
            ro: Același.
            en: It is the same.
          message:
            ro: Același moment, la un sfert din turație, ar da un sfert din putere.
            en: The same torque at a quarter of the speed would give a quarter of the power.
        d:
          text:
            ro: De șaisprezece ori mai mare.
            en: It is sixteen times as large.
          message:
            ro: Energia cinetică depinde de pătratul turației. Puterea transmisă depinde de turația însăși.
            en: Kinetic energy goes with the square of the speed. The power carried goes with the speed itself.
