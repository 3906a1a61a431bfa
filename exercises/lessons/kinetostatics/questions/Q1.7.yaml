format: 2
id: Q1.7
topic: kinetostatics
title:
  ro: Raportul unui reductor planetar
  en: The ratio of a planetary reducer
statement:
  ro: Roata solară are 20 de dinți și este intrarea. Coroana are 80 de dinți și este fixă. Ieșirea este portsatelitul.
  en: The sun has 20 teeth and is the input. The ring has 80 teeth and is fixed. The carrier is the output.
steps:
  choice:
    name:
      ro: Cât este raportul de transmitere, cu semn?
      en: What is the signed ratio?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: "+5"
            en: "+5"
          message:
            ro: Raportul interior este −4, iar relația lui Willis dă 1 − (−4).
            en: With the carrier held the ratio is −4, and Willis's equation gives 1 − (−4).
        b:
          text:
            ro: "−4"
            en: "−4"
          message:
            ro: Acesta este raportul cu portsatelitul oprit și cu ieșirea la coroană.
            en: That is the ratio with the carrier held and the ring as the output.
        c:
          text:
            ro: "−3"
            en: "−3"
          message:
            ro: Ați luat raportul interior pozitiv. Angrenajul dintre roata solară și satelit inversează rotația.
            en: You took the ratio with the carrier held as positive. The mesh of sun and planet reverses the rotation.
        d:
          text:
            ro: "+4"
            en: "+4"
          message:
            ro: >-
              Atâtea rotații face roata solară față de portsatelit, la o rotație a lui. Se adaugă rotația făcută
              împreună cu el.
            en: >-
              The sun makes that many turns relative to the carrier, in one turn of the carrier. The turn that it makes
              with the carrier is added.
