support_reaction:
  ro: >-
    Arborele este în echilibru în acest plan, deci suma momentelor față de celălalt lagăr este nulă. Reacțiunea acelui
    lagăr nu are braț și nu apare în ecuație.
  en: >-
    The shaft is at rest in this plane, so the moments about the other bearing add up to zero. That bearing's own
    reaction has no arm, and drops out.
moment_past_gear:
  ro: >-
    Forța axială acționează în afara axei, deci momentul ei produce un salt în diagrama de încovoiere, în dreptul
    roții.
  en: The axial force acts off the axis, so its moment makes the bending diagram jump at the gear.
stopped_thrust:
  ro: >-
    Un lagăr fixează arborele într-un singur sens. El preia forța axială când aceasta împinge spre el; altfel nu preia
    nimic.
  en: >-
    A bearing holds the shaft in one direction only. It takes the axial force when that pushes toward it, and nothing
    otherwise.
two_plane_resultant:
  ro: Cele două componente se află în plane perpendiculare, deci se compun după teorema lui Pitagora.
  en: The two components lie in planes at right angles, so Pythagoras' theorem gives their resultant.
equivalent_moment:
  ro: >-
    Încovoierea și torsiunea acționează împreună, deci se înlocuiesc cu un singur moment încovoietor, la fel de
    periculos. Factorul $alpha$ ține seama de ciclurile lor de solicitare diferite.
  en: >-
    Bending and torsion act together, so they are replaced by one bending moment that is just as dangerous. The factor
    $alpha$ allows for their different load cycles.
pinion_root_diameter:
  ro: >-
    Cercul de picior se află în interiorul celui de divizare cu înălțimea piciorului, pe care scula o stabilește prin
    modulul normal.
  en: The root circle lies one dedendum inside the pitch circle, and the tool sets that depth by the normal module.
section_modulus:
  ro: >-
    Tensiunea de încovoiere este maximă la suprafață, unde este egală cu momentul împărțit la modulul de rezistență.
    Secțiunea este circulară plină.
  en: >-
    Bending stress is greatest at the surface, where it is the moment over the section modulus. The section is a solid
    circle.
least_shaft_diameter:
  ro: >-
    Tensiunea $M/W$ nu trebuie să o depășească pe cea admisibilă. Se înlocuiește $W = pi*d**3/32$, se scrie condiția
    la limită și se determină diametrul.
  en: >-
    The stress $M/W$ must not exceed the allowable one. We substitute $W = pi*d**3/32$, take the condition at its
    limit, and solve for the diameter.
