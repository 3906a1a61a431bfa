driven_diameter:
  ro: Cele două cercuri primitive au aceeași viteză periferică, deci diametrele sunt invers proporționale cu turațiile.
  en: The two pitch circles move at the same speed, so the diameters are in inverse proportion to the shafts' speeds.
driving_diameter: driven_diameter
strand_angle:
  ro: >-
    O paralelă la o ramură, dusă prin centrul roții mici, închide un triunghi dreptunghic. Ipotenuza lui este distanța
    dintre axe, iar diferența razelor se opune unghiului $gamma/2$.
  en: >-
    A parallel to one strand, drawn through the smaller pulley's centre, closes a right triangle. Its hypotenuse is
    the centre distance, and the difference of the radii lies opposite $gamma/2$.
small_wrap:
  ro: >-
    Ramuri paralele ar înfășura câte o jumătate din fiecare roată. Fiecare ramură este înclinată cu $gamma/2$, deci
    roata mică pierde unghiul $gamma$, iar cea mare îl câștigă.
  en: >-
    Parallel strands would wrap half of each pulley. Each strand leans by $gamma/2$, so the smaller pulley loses
    $gamma$ and the larger gains as much.
large_wrap: small_wrap
strand_length:
  ro: O ramură este tangentă la ambele roți, deci lungimea ei este proiecția distanței dintre axe pe direcția ramurii.
  en: A strand is tangent to both pulleys, so it is the centre distance projected onto its own direction.
wrapped_length:
  ro: Unghiul de înfășurare arată ce fracțiune din circumferință acoperă cureaua.
  en: The wrap angle says what share of the circumference the belt covers.
wedge_friction:
  ro: >-
    Cureaua se împănează în canal. Cele două forțe normale $Fn$ de pe flancuri echilibrează forța radială doar prin
    componentele lor radiale, $F = 2*Fn*sin(alpha/2)$, dar frecarea depinde de întreaga lor mărime, $Ff = 2*mu*Fn$.
    Coeficientul de frecare redus este $Ff/F$.
  en: >-
    The belt wedges into its groove. The two flank forces $Fn$ balance the radial force only with their radial parts,
    $F = 2*Fn*sin(alpha/2)$, yet friction acts on their whole size, $Ff = 2*mu*Fn$. The effective coefficient is
    $Ff/F$.
teeth_in_mesh:
  ro: >-
    Dinții sunt echidistanți, deci fracțiunea aflată în angrenare este fracțiunea din cerc pe care o înfășoară
    cureaua.
  en: The teeth are evenly spaced, so the share of them in mesh is the share of the circle that the belt wraps.
useful_force:
  ro: Forța utilă este cea care transmite momentul de torsiune, având ca braț raza roții.
  en: The effective pull is the one that carries the torque, with the wheel's radius as its arm.
belt_tooth_shear:
  ro: >-
    Dinții aflați în angrenare preiau forța în mod egal, iar fiecare este forfecat la bază, pe o arie egală cu
    grosimea lui înmulțită cu lățimea curelei.
  en: >-
    The teeth in mesh share the force equally, and each is sheared over its root, whose area is its thickness times
    the belt's width.
