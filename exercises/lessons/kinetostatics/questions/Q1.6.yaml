format: 2
id: Q1.6
topic: kinetostatics
title:
  ro: O roată intermediară
  en: An idler
statement:
  ro: >-
    Între un pinion și o roată cu dantură exterioară se introduce încă o roată, care angrenează cu amândouă. Axele sunt
    fixe.
  en: Another gear is put between a pinion and an external wheel, and meshes with both. The axes are fixed.
steps:
  choice:
    name:
      ro: Ce se schimbă la roata condusă?
      en: What changes for the driven wheel?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Doar sensul de rotație.
            en: Only its direction of rotation.
          message:
            ro: Apare încă un angrenaj exterior, iar dinții roții intermediare se simplifică în raport.
            en: There is one more external mesh, and the idler's teeth cancel out of the ratio.
        b:
          text:
            ro: Doar mărimea turației.
            en: Only how fast it turns.
          message:
            ro: Roata intermediară dă mai departe exact atâția dinți câți primește, dar inversează rotația.
            en: The idler passes on exactly as many teeth as it receives, but it reverses the rotation.
        c:
          text:
            ro: Și sensul, și mărimea turației.
            en: Both its direction and its speed.
          message:
            ro: Turația s-ar schimba cu două roți diferite pe arborele din mijloc. Aici este una singură.
            en: The speed would change with two different gears on the middle shaft. Here there is only one.
        d:
          text:
            ro: Nimic.
            en: Nothing.
          message:
            ro: Rotația era inversată o dată, iar acum este inversată de două ori.
            en: The rotation was reversed once, and now it is reversed twice.
