key_crushing_stress:
  ro: Momentul dă forța $2*Mt/d$ la suprafața arborelui. Ea apasă pe aria $lc*h/2$ a flancului penei.
  en: The torque gives the force $2*Mt/d$ at the shaft's surface. It presses on the area $lc*h/2$ of the key's flank.
least_key_length:
  ro: >-
    Forța $2*Mt/d$ apasă pe aria $lc*h/2$ a flancului penei. Tensiunea se egalează cu cea admisibilă și se determină
    lungimea.
  en: >-
    The force $2*Mt/d$ presses on the area $lc*h/2$ of the key's flank. We set that stress equal to the allowable one,
    and solve for the length.
