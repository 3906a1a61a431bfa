id: T080
topic: shafts
title:
  ro: Lagărul depărtat de o roată conică
  en: The bearing far from a bevel wheel
statement:
  ro: >-
    Arborele de ieșire al unui reductor conic se sprijină pe lagărele A și B. Secțiunea medie a roții conice se află
    la $3*a$ de A și la $a$ de B. În punctul de angrenare, aflat deasupra axei, $Fr2$ acționează în jos, iar $Fa2$
    spre B. Pe capătul arborelui nu acționează nicio forță.

    Aflați mărimea forței radiale care încarcă lagărul A. Lucrați numai în planul desenului, fără forțele tangențiale.
  en: >-
    The output shaft of a bevel reducer rests on bearings A and B. The mean section of the bevel wheel is $3*a$ from A
    and $a$ from B. At the mesh point, above the axis, $Fr2$ acts downward and $Fa2$ toward B. No force acts on the
    shaft end.

    Find the magnitude of the radial load on bearing A. Work only in the plane of the drawing, without the tangential
    forces.
figure:
  kind: shaft
  unit: "=a"
  stations:
    - {type: bearing, name: A}
    - type: bevel
      name: "2"
      gap: 3
      apex: "-x"
      cone: 70
      mesh: "+z"
      diameter: "=dm2"
      diameter_label: d_m2
      loads: [{label: F_r2, direction: "-z"}, {label: F_a2, direction: "+x", couple: M_a2}]
    - {type: bearing, name: B}
    - {type: end, dimension: ""}
  solution:
    couples: true
    reactions:
      - {at: A, label: F_rA, direction: "+z", value: "=RA"}
      - {at: B, label: F_rB, direction: "+z", value: "=Fr2 - RA"}
hidden:
  dm1: {range: [50, 90]}
  u: {from: ratios, range: [1.6, 4]}
  delta: {formula: pinion_cone_angle(u)}
  # Straight teeth, or spiral teeth of the hand that pushes the gears apart.
  spiral: {from: [0, 0, 25, 35]}
  load: {range: [0.6, 1.6], step: 0.01}
  Ft: {formula: load * dm1**2}
  pinion_radial: {formula: "bevel_radial_force(Ft, 20, delta)/cos(spiral) - axial_force(Ft, spiral)*sin(delta)"}
  pinion_axial: {formula: "bevel_axial_force(Ft, 20, delta)/cos(spiral) + axial_force(Ft, spiral)*cos(delta)"}
  spacing: {range: [0.26, 0.4], step: 0.01}
givens:
  Fr2: {formula: pinion_axial, step: 1}
  Fa2: {formula: pinion_radial, step: 1}
  a: {formula: spacing * dm2, step: 5}
  dm2: {formula: u * dm1, step: 1}
require:
  - Fa2 > 0.05 * Ft
  - a >= 40
  - FrA > 0.04 * Fr2
steps:
  Ma2: {formula: "axial_couple(Fa2, dm2)"}
  RA:
    formula: support_reaction(Fr2*a, -Ma2, 4*a)
    note:
      ro: >-
        Se scrie echilibrul momentelor față de B, ca reacțiunea din B să nu apară. Cu reacțiunea căutată presupusă în
        sus: $RA*4*a - Fr2*a + Ma2 = 0$.
      en: >-
        We balance the moments about B, so that the reaction at B drops out. With the unknown reaction assumed upward:
        $RA*4*a - Fr2*a + Ma2 = 0$.
  FrA:
    formula: abs(RA)
    ask: true
    note:
      ro: Un rezultat negativ arată doar că reacțiunea are sensul opus celui presupus. Se cere mărimea ei.
      en: >-
        A negative result only says that the reaction points opposite to the assumed direction. Its magnitude is
        required.
examples:
  - givens: {Fr2: 2345, Fa2: 4060, a: 80, dm2: 266}
    answers: {FrA: 1101.1875}
