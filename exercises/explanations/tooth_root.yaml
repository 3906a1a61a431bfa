root_helix_factor:
  ro: Pe un dinte înclinat, linia de contact este oblică, deci sarcina nu apasă toată la vârf.
  en: On a helical tooth the line of contact is oblique, so the load does not all bear on the tip.
root_stress:
  ro: >-
    Dintele este o grindă în consolă, încovoiată de forța tangențială. Dimensiunile secțiunii de la picior sunt
    proporționale cu modulul, iar forma ei este cuprinsă în $Y$.
  en: >-
    A tooth is a cantilever, bent by the tangential force. The size of its root section is in proportion to the
    module, and $Y$ allows for its shape.
bearable_tooth_force:
  ro: Dintele rezistă cât timp $sigma_F <= sigma_FP$. Se scrie condiția la limită și se determină forța.
  en: The tooth holds while $sigma_F <= sigma_FP$. We take the condition at its limit, and solve for the force.
