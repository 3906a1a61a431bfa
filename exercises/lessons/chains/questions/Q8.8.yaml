format: 2
id: Q8.8
topic: chains
title:
  ro: Aria din articulație
  en: The area in a joint
statement:
  ro: Un bolț cu diametrul $db$ stă într-o bucșă cu lungimea totală $a$. Eclisele au grosimea $t$.
  en: A pin of diameter $db$ lies in a bush of overall length $a$. The plates have the thickness $t$.
steps:
  choice:
    name:
      ro: La ce arie se împarte forța pentru a afla presiunea din articulație?
      en: Which area is the force divided by, for the pressure in the joint?
    answer:
      kind: options
      options:
        a:
          right: true
          text:
            ro: $a*db$
            en: $a*db$
          message:
            ro: Aceasta este proiecția suprafeței de contact pe un plan perpendicular pe forță.
            en: That is the contact surface, projected on a plane perpendicular to the force.
        b:
          text:
            ro: $pi*a*db$
            en: $pi*a*db$
          message:
            ro: Aceasta este toată suprafața cilindrică, dar bolțul apasă numai pe o parte a ei.
            en: That is the whole cylindrical surface, but the pin presses on only one side of it.
        c:
          text:
            ro: $(a - 2*t)*db$
            en: $(a - 2*t)*db$
          message:
            ro: Bolțul se sprijină și pe capetele bucșei, cele presate în eclise.
            en: The pin also bears on the ends of the bush, which are pressed into the plates.
        d:
          text:
            ro: $\pi \cdot d_b^2/4$
            en: $\pi \cdot d_b^2/4$
          message:
            ro: Secțiunea bolțului intră în verificarea la forfecare, nu în cea la uzură.
            en: The pin's cross-section belongs to the check for shear, not to that for wear.
