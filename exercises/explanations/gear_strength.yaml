load_cycles:
  ro: Un dinte este solicitat o dată la fiecare rotație, iar o oră are 60 de minute.
  en: A tooth is loaded once a turn, and an hour has 60 minutes.
permissible_contact_stress:
  ro: >-
    Tensiunea limită la pitting a fost măsurată pe roți de probă. Ea se corectează pentru durata cerută și pentru
    condițiile reale ale flancurilor, apoi se împarte la coeficientul de siguranță.
  en: >-
    The pitting limit was measured on test gears. It is corrected for the required life and for the flanks' real
    conditions, and divided by the safety factor.
helix_factor:
  ro: Liniile de contact înclinate repartizează mai bine sarcina, ceea ce micșorează tensiunea.
  en: Inclined lines of contact share the load better, which lowers the stress.
contact_stress:
  ro: >-
    În polul angrenării, flancurile se apasă ca doi cilindri. După Hertz, tensiunea crește cu rădăcina pătrată a
    raportului dintre sarcina pe unitatea de lățime și raza de curbură redusă; ambele sunt exprimate aici prin moment
    și prin distanța dintre axe.
  en: >-
    At the pitch point the flanks press on each other like two cylinders. By Hertz, the stress grows as the square
    root of the load per unit of width over the reduced radius of curvature; both are written here in terms of the
    torque and the centre distance.
least_centre_distance:
  ro: >-
    Flancurile rezistă la pitting cât timp $sigma_H <= sigma_HP$, unde, după Hertz, $sigma_H = Z/aw*sqrt(Mt1*K*(u +
    1)**3/(2*b*u))$. Se înlocuiește $b = psi_a*aw$, se scrie condiția la limită și se determină distanța dintre axe.
  en: >-
    The flanks do not pit while $sigma_H <= sigma_HP$, where Hertz gives $sigma_H = Z/aw*sqrt(Mt1*K*(u +
    1)**3/(2*b*u))$. We substitute $b = psi_a*aw$, take the condition at its limit, and solve for the centre distance.
least_module:
  ro: >-
    Flancurile rezistă la pitting cât timp $sigma_H <= sigma_HP$, unde, după Hertz, $sigma_H = Z/d1*sqrt(2*Mt1*K*(u +
    1)/(b*u))$. Se înlocuiesc $d1 = m*z1$ și $b = psi_m*m$, se scrie condiția la limită și se determină modulul.
  en: >-
    The flanks do not pit while $sigma_H <= sigma_HP$, where Hertz gives $sigma_H = Z/d1*sqrt(2*Mt1*K*(u + 1)/(b*u))$.
    We substitute $d1 = m*z1$ and $b = psi_m*m$, take the condition at its limit, and solve for the module.
least_bevel_diameter:
  ro: >-
    Flancurile rezistă la pitting cât timp $sigma_H <= sigma_HP$. Pentru angrenajul echivalent de la mijlocul lățimii,
    după Hertz, $sigma_H = Z/dm1*sqrt(2*Mt1*K/(b*u*sin(delta1)))$. Se înlocuiesc $b = psi_d*d1$ și $dm1 = d1 -
    b*sin(delta1)$, se scrie condiția la limită și se determină diametrul exterior.
  en: >-
    The flanks do not pit while $sigma_H <= sigma_HP$. For the equivalent pair at mid-face, Hertz gives $sigma_H =
    Z/dm1*sqrt(2*Mt1*K/(b*u*sin(delta1)))$. We substitute $b = psi_d*d1$ and $dm1 = d1 - b*sin(delta1)$, take the
    condition at its limit, and solve for the outer diameter.
lost_power:
  ro: Fracțiunea din putere care nu ajunge la ieșire se transformă în căldură.
  en: The share of the power that does not reach the output becomes heat.
oil_temperature:
  ro: >-
    Uleiul se încălzește până când căldura evacuată o egalează pe cea produsă: $Pp = Kt*S*(tu - t0)*(1 + psi)$. Din
    acest bilanț termic se determină temperatura uleiului; factorul 1000 transformă kW în W.
  en: >-
    The oil warms up until the heat given off equals the heat produced: $Pp = Kt*S*(tu - t0)*(1 + psi)$. We solve this
    heat balance for the oil temperature; the factor 1000 turns kW into W.
