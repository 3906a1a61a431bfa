id: T084
topic: shafts
title:
  ro: Un lagăr al arborelui cu două roți cu dinți înclinați
  en: A bearing of a shaft with two helical gears
statement:
  ro: >-
    Arborele intermediar al unui reductor coaxial are lagărele la distanța $8*a$. Roata 2 se află la $a$ de A, iar
    pinionul 1 la $1.5*a$ de B. Ambele angrenează deasupra axei, unde forțele radiale acționează în jos, $Fa2$ spre B,
    iar $Fa1$ spre A.

    Aflați mărimea forței radiale care încarcă lagărul A. Lucrați numai în planul desenului, fără forțele tangențiale.
  en: >-
    The intermediate shaft of a coaxial reducer has its bearings $8*a$ apart. Wheel 2 is $a$ from A and pinion 1 is
    $1.5*a$ from B. Both mesh above the axis, where the radial forces act downward, $Fa2$ toward B and $Fa1$ toward A.

    Find the magnitude of the radial load on bearing A. Work only in the plane of the drawing, without the tangential
    forces.
figure:
  kind: shaft
  unit: "=a"
  bearings: angular_ball
  stations:
    - {type: bearing, name: A}
    - type: gear
      name: "2"
      mesh: "+z"
      diameter: "=d2"
      diameter_label: d_2
      loads: [{label: F_r2, direction: "-z"}, {label: F_a2, direction: "+x", couple: M_a2}]
    - type: gear
      name: "1"
      gap: 5.5
      mesh: "+z"
      diameter: "=d1"
      diameter_label: d_1
      loads: [{label: F_r1, direction: "-z"}, {label: F_a1, direction: "-x", couple: M_a1}]
    - {type: bearing, name: B, gap: 1.5}
  solution:
    couples: true
    reactions:
      - {at: A, label: F_rA, direction: "+z", value: "=RA"}
      - {at: B, label: F_rB, direction: "+z", value: "=Fr1 + Fr2 - RA"}
hidden:
  mn: {from: pinion_modules, range: [2.5, 4]}
  z1: {range: [18, 25]}
  beta1: {range: [8, 20]}
  beta2: {range: [8, 20]}
  wheel_module: {formula: 0.75 * mn, step: 0.5}
  size: {range: [2.4, 3.6], step: 0.05}
  z2: {formula: size * z1 * mn / wheel_module, step: 1}
  # Tangential force over module and diameter, in MPa: it keeps the load in step with the size of the teeth.
  load: {range: [25, 65]}
  Ft1: {formula: load * mn * d1}
  Ft2: {formula: Ft1 * d1 / d2}
  spacing: {range: [0.65, 0.95], step: 0.05}
givens:
  Fr1: {formula: "radial_force(Ft1, 20, beta1)", step: 1}
  Fr2: {formula: "radial_force(Ft2, 20, beta2)", step: 1}
  Fa1: {formula: "axial_force(Ft1, beta1)", step: 1}
  Fa2: {formula: "axial_force(Ft2, beta2)", step: 1}
  a: {formula: spacing * d1, step: 5}
  d2: {formula: "helical_diameter(wheel_module, z2, beta2)", step: 0.01}
  d1: {formula: "helical_diameter(mn, z1, beta1)", step: 0.01}
steps:
  Ma2: {formula: "axial_couple(Fa2, d2)"}
  Ma1: {formula: "axial_couple(Fa1, d1)"}
  RA:
    formula: support_reaction(Fr2*7*a + Fr1*1.5*a, Ma1 - Ma2, 8*a)
    note:
      ro: >-
        Se scrie echilibrul momentelor față de B, ca reacțiunea din B să nu apară. Cu reacțiunea căutată presupusă în
        sus: $RA*8*a - Fr2*7*a - Fr1*1.5*a + Ma2 - Ma1 = 0$.
      en: >-
        We balance the moments about B, so that the reaction at B drops out. With the unknown reaction assumed upward:
        $RA*8*a - Fr2*7*a - Fr1*1.5*a + Ma2 - Ma1 = 0$.
    slips:
      - id: couples_added
        formula: "support_reaction(Fr2*7*a + Fr1*1.5*a, Ma1 + Ma2, 8*a)"
        message:
          ro: "Se pare că ați luat momentele celor două forțe axiale în același sens. Urmăriți în ce sens rotește fiecare arborele în planul desenului."
          en: "It looks as if you took both axial couples as turning the same way. See which way each one turns the shaft in the plane of the drawing."
  FrA:
    formula: abs(RA)
    ask: true
    note:
      ro: Un rezultat negativ arată doar că reacțiunea are sensul opus celui presupus. Se cere mărimea ei.
      en: >-
        A negative result only says that the reaction points opposite to the assumed direction. Its magnitude is
        required.
examples:
  - givens: {Fr1: 3614, Fr2: 3052, Fa1: 2570, Fa2: 2170, a: 60, d2: 229.83, d1: 70.4}
    answers: {FrA: 3017.0801}
