format: 2
id: Q5.4
topic: shafts
title:
  ro: Saltul din diagrama de momente
  en: The jump in the moment diagram
statement:
  ro: Diagrama momentelor încovoietoare are un salt în dreptul unei roți cu dinți înclinați.
  en: A bending moment diagram has a jump at a helical gear.
steps:
  choice:
    name:
      ro: Cât de mare este saltul?
      en: How large is the jump?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: Forța axială înmulțită cu raza roții.
            en: The axial force times the gear's radius.
          message:
            ro: Acesta este momentul concentrat pe care roata îl aplică arborelui.
            en: That is the couple which the gear puts on the shaft.
        b:
          text:
            ro: Forța tangențială înmulțită cu raza roții.
            en: The tangential force times the gear's radius.
          message:
            ro: Acesta este momentul de torsiune. El face un salt în diagrama de torsiune, nu în cea de încovoiere.
            en: That is the torque. It makes a jump in the torque diagram, not in the bending one.
        c:
          text:
            ro: Forța radială înmulțită cu distanța până la lagăr.
            en: The radial force times the distance to the bearing.
          message:
            ro: O forță transversală schimbă doar panta diagramei; chiar lângă ea, brațul ei este nul.
            en: A transverse force only changes the diagram's slope; right beside it, its arm is zero.
        d:
          text:
            ro: Forța axială înmulțită cu distanța până la lagăr.
            en: The axial force times the distance to the bearing.
          message:
            ro: Brațul se măsoară perpendicular pe forță. Distanța până la lagăr este paralelă cu ea.
            en: An arm is measured perpendicular to its force. The distance to the bearing is parallel to this one.
