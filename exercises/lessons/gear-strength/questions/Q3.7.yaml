format: 2
id: Q3.7
topic: gear-strength
title:
  ro: Roata echivalentă a unui pinion conic
  en: The equivalent gear of a bevel pinion
statement:
  ro: Pentru calculul la contact, un pinion conic se înlocuiește cu o roată cilindrică, la mijlocul lățimii danturii.
  en: For contact strength, a bevel pinion is replaced with a cylindrical gear, at the middle of its face.
steps:
  choice:
    name:
      ro: Ce diametru are această roată?
      en: What is that gear's diameter?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: $dm1/cos(delta1)$
            en: $dm1/cos(delta1)$
          message:
            ro: Raza ei este perpendiculară pe generatoare și are ca proiecție raza medie.
            en: Its radius is perpendicular to the side of the cone, and the mean radius is its projection.
        b:
          text:
            ro: $dm1*cos(delta1)$
            en: $dm1*cos(delta1)$
          message:
            ro: Raza echivalentă este ipotenuza triunghiului, deci este mai mare decât raza medie.
            en: The equivalent radius is the triangle's hypotenuse, so it is longer than the mean radius.
        c:
          text:
            ro: $dm1$
            en: $dm1$
          message:
            ro: Diametrul mediu dă forța tangențială. Curbura flancului se vede însă perpendicular pe generatoare.
            en: >-
              The mean diameter gives the tangential force. But the flank's curvature is seen perpendicular to the side
              of the cone.
        d:
          text:
            ro: $dm1/sin(delta1)$
            en: $dm1/sin(delta1)$
          message:
            ro: Acesta este dublul distanței până la vârful conului, măsurată în lungul generatoarei.
            en: That is twice the distance to the apex, measured along the side of the cone.
