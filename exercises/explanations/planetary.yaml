carrier_held_ratio:
  ro: >-
    Privite de pe portsatelit, toate axele stau pe loc. Satelitul devine o roată intermediară, al cărei număr de dinți
    se simplifică, iar coroana se rotește invers față de roata solară.
  en: >-
    Seen from the carrier, all the axes stand still. The planet is then an idler whose teeth cancel out, and the ring
    turns against the sun.
sun_to_carrier_ratio:
  ro: >-
    Relația lui Willis folosește turațiile relative față de portsatelit: $i0 = (n1 - nH)/(n2 - nH)$. Coroana este
    fixă, deci $n2 = 0$ și $i0 = 1 - n1/nH$, de unde se determină $n1/nH$.
  en: >-
    Willis's relation takes the speeds relative to the carrier: $i0 = (n1 - nH)/(n2 - nH)$. The ring is held, so $n2 =
    0$ and $i0 = 1 - n1/nH$, which we solve for $n1/nH$.
assembly_quotient:
  ro: >-
    Fiecare satelit trebuie să intre în angrenare și cu roata solară, și cu coroana. La așezare echidistantă, aceasta
    este posibil doar dacă suma numerelor lor de dinți se împarte exact la numărul sateliților.
  en: >-
    Every planet must meet the teeth of both the sun and the ring. At equal spacing it does so only if the sum of
    their teeth divides evenly among the planets.
