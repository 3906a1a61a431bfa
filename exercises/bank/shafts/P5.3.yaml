format: 2
id: P5.3
topic: shafts
title:
  ro: Arborele de intrare al unui reductor cilindric
  en: Input shaft of a helical reducer
statement:
  ro: >-
    Dimensionați și verificați arborele de intrare al unui reductor cilindric vertical. Capătul antrenat se află la
    $k1*a$ în afara lagărului A. Pinionul conducător $1_I$ face corp comun cu arborele și se află între lagăre, la
    $k2*a$ de A și la $k3*a$ de B.

    - Axa x merge de la A la B, axa z este verticală, în sus, iar sistemul xyz este drept. Vectorul rotației are
    sensul +x.

    - Pinionul, înclinat spre dreapta, angrenează deasupra axei, unde $Ft1$, $Fr1$ și $Fa1$ au sensurile +y, −z și +x.

    - Pe capătul arborelui acționează $Mt1$, $FrV$ după +z și $FrH$ după +y.

    - Dați forțele și momentele în valoare absolută.
  en: >-
    Size and check the input shaft of a vertical helical reducer. Its driven end is $k1*a$ outside bearing A. The
    driving pinion $1_I$ is cut on the shaft between the bearings, $k2*a$ from A and $k3*a$ from B.

    - The x axis runs from A to B, z points up, and xyz is right-handed. The spin vector points along +x.

    - The right-handed pinion meshes above the axis, where $Ft1$, $Fr1$ and $Fa1$ point along +y, −z and +x.

    - The shaft end carries $Mt1$, $FrV$ along +z and $FrH$ along +y.

    - Give forces and moments as magnitudes.
figure:
  kind: shaft
  unit: "=a"
  planes: [xz, xy]
  spin: "+x"
  stations:
    - type: end
      loads:
        - {label: "F_{r V}", direction: "+z", value: "=FrV"}
        - {label: "F_{r H}", direction: "+y", value: "=FrH"}
        - {label: M_t1, direction: "+x", value: "=Mt1", kind: torque}
    - {type: bearing, name: A, gap: "=k1", dimension: k_1·a}
    - type: gear
      name: 1_I
      gap: "=k2"
      dimension: k_2·a
      mesh: "+z"
      hand: right
      diameter: "=d1"
      loads:
        - {label: F_t1, direction: "+y", value: "=Ft1"}
        - {label: F_r1, direction: "-z", value: "=Fr1"}
        - {label: F_a1, direction: "+x", value: "=Fa1"}
    - {type: bearing, name: B, gap: "=k3", dimension: k_3·a}
  solution:
    diagrams: true
    reactions:
      - {at: A, label: "F_{rA V}", direction: "+z", value: "=RA_V"}
      - {at: B, label: "F_{rB V}", direction: "+z", value: "=FrB_V"}
      - {at: A, label: "F_{rA H}", direction: "-y", value: "=FrA_H"}
      - {at: B, label: "F_{rB H}", direction: "-y", value: "=RB_H"}
      - {at: A, label: F_aA, direction: "+x", value: "=FaA"}
      - {at: B, label: F_aB, direction: "-x", value: "=FaB"}
parts:
  a:
    ro: Diametrele pinionului
    en: Pinion diameters
  b:
    ro: Forțele din angrenare
    en: Mesh forces
  c:
    ro: Reacțiunile din lagărul B
    en: Reactions of bearing B
  d:
    ro: Reacțiunile din lagărul A
    en: Reactions of bearing A
  e:
    ro: Momentul încovoietor în dreptul lagărului A
    en: Bending moment at bearing A
  f:
    ro: "Momentul încovoietor în dreptul pinionului, pe partea dinspre A"
    en: "Bending moment at the pinion, on the side toward A"
  g:
    ro: Dimensionarea arborelui în dreptul lagărului A
    en: Sizing the shaft at bearing A
  h:
    ro: Verificarea arborelui pe diametrul de picior al pinionului
    en: Checking the shaft on the pinion's root diameter
  i:
    ro: Diagramele de momente încovoietoare
    en: Bending-moment diagrams
instructions:
  a:
    ro: Dantura este nedeplasată, cu înălțimea piciorului $hf_star*mn$.
    en: The teeth have no profile shift, and their dedendum is $hf_star*mn$.
  c:
    ro: >-
      Lagărul A preia forța axială când are sensul −x, iar B când are sensul +x. Neglijați forțele axiale interioare
      ale rulmenților. Reacțiunile axiale se cer și pentru rotația inversă, la același moment de torsiune.
    en: >-
      Bearing A takes the axial force when it points along −x, and B when it points along +x. Neglect the thrust
      induced inside the bearings. The axial reactions are also required with the rotation reversed, at the same
      torque.
  d:
    ro: >-
      Lagărul A preia forța axială când are sensul −x, iar B când are sensul +x. Neglijați forțele axiale interioare
      ale rulmenților. Reacțiunile axiale se cer și pentru rotația inversă, la același moment de torsiune.
    en: >-
      Bearing A takes the axial force when it points along −x, and B when it points along +x. Neglect the thrust
      induced inside the bearings. The axial reactions are also required with the rotation reversed, at the same
      torque.
  g:
    ro: >-
      Încovoierea este alternant simetrică, iar torsiunea pulsatorie. Folosiți momentul echivalent $sqrt(Mi**2 +
      (alpha*Mt)**2)$ și modulul de rezistență $pi*d**3/32$; neglijați tensiunile date de forțele axiale și tăietoare.

      Diametrul minim nu se rotunjește.
    en: >-
      The bending is fully reversed and the torsion is pulsating. Use the equivalent moment $sqrt(Mi**2 +
      (alpha*Mt)**2)$ and the section modulus $pi*d**3/32$; neglect the stresses from axial and shear forces.

      The least diameter is not rounded.
  h:
    ro: >-
      Încovoierea este alternant simetrică, iar torsiunea pulsatorie. Folosiți momentul echivalent $sqrt(Mi**2 +
      (alpha*Mt)**2)$ și modulul de rezistență $pi*d**3/32$; neglijați tensiunile date de forțele axiale și tăietoare.

      Se ia partea roții dințate pe care momentul echivalent este mai mare.
    en: >-
      The bending is fully reversed and the torsion is pulsating. Use the equivalent moment $sqrt(Mi**2 +
      (alpha*Mt)**2)$ and the section modulus $pi*d**3/32$; neglect the stresses from axial and shear forces.

      Take the side of the gear on which the equivalent moment is greater.
  i:
    ro: >-
      Aici, momentele se dau cu semn, în fiecare plan așa cum este desenat.

      Secțiunea C este capătul antrenat, iar 1 este pinionul.
    en: >-
      Here, give the moments with their signs, in each plane as it is drawn.

      Section C is the driven end, and 1 is the pinion.
hidden:
  pitch: {formula: "helical_diameter(mn_I, z1_I, beta_I)"}
  spacing: {range: [1.1, 1.5], step: 0.05}
  # About the bending moment at the pinion, over the torque.
  bending: {formula: 1.85 * a * k2 * k3 / (k2 + k3) / pitch}
  # The torque is set so that the stress comes to about this share of the allowable one.
  use: {range: [0.65, 1.5], step: 0.01}
  pull_H: {range: [0.06, 0.25], step: 0.01}
  pull_V: {range: [0.04, 0.2], step: 0.01}
givens:
  Mt1: {formula: use * sigma_aIII * section_modulus(pitch - 2.5*mn_I) / sqrt(bending**2 + alpha**2), digits: 3}
  mn_I: {from: pinion_modules, range: [2, 4]}
  z1_I: {range: [17, 20]}
  beta_I: {range: [11, 20]}
  alpha_n: {from: [20]}
  FrH: {formula: "pull_H * tangential_force(Mt1, pitch)", step: 5}
  FrV: {formula: "pull_V * tangential_force(Mt1, pitch)", step: 5}
  a: {formula: spacing * pitch, step: 5}
  sigma_aIII: {from: shaft_stresses, range: [45, 70]}
  alpha: {from: cycle_factors}
  hf_star: {from: [1.25]}
  k1: {range: [1, 1.6], step: 0.1}
  k2: {range: [1, 1.5], step: 0.1}
  k3: {range: [1, 1.5], step: 0.1}
require:
  # What case-hardened teeth can carry: the tangential force over module and diameter, in MPa.
  - Ft1 <= 110 * mn_I * pitch
steps:
  d1: {formula: "helical_diameter(mn_I, z1_I, beta_I)", ask: true, part: a}
  df1:
    formula: pinion_root_diameter(d1, mn_I, hf_star)
    ask: true
    slips:
      - id: transverse_dedendum
        formula: "d1 - 2*hf_star*mn_I/cos(beta_I)"
        message:
          ro: "Se pare că ați calculat piciorul dintelui cu modulul frontal. Înălțimea dintelui este dată de sculă, deci de modulul normal."
          en: "It looks as if you took the dedendum from the transverse module. The tool sets the tooth depth, so it follows the normal module."
  Ft1: {formula: "tangential_force(Mt1, d1)", ask: true, part: b}
  Fr1: {formula: "radial_force(Ft1, alpha_n, beta_I)", ask: true}
  Fa1: {formula: "axial_force(Ft1, beta_I)", ask: true}
  l1: {formula: k1 * a, part: c}
  l2: {formula: k2 * a}
  l3: {formula: k3 * a}
  l: {formula: l2 + l3}
  Ma1: {formula: "axial_couple(Fa1, d1)"}
  FrB_V:
    formula: support_reaction(Fr1*l2 + FrV*l1, Ma1, l)
    ask: true
    note:
      ro: >-
        Se scrie echilibrul momentelor față de A, ca reacțiunea din A să nu apară. Cu reacțiunea căutată presupusă
        după +z: $FrB_V*l - FrV*l1 - Fr1*l2 - Ma1 = 0$.
      en: >-
        We balance the moments about A, so that the reaction at A drops out. With the unknown reaction assumed along
        +z: $FrB_V*l - FrV*l1 - Fr1*l2 - Ma1 = 0$.
    slips:
      - id: end_force_reversed
        formula: "abs(support_reaction(Fr1*l2 - FrV*l1, Ma1, l))"
        message:
          ro: "Verificați semnul momentului dat de forța de pe capătul arborelui: ea acționează în consolă, în afara lagărelor."
          en: "Check the sign of the moment of the force on the shaft end: it acts on the overhang, outside the bearings."
  RB_H:
    formula: (Ft1*l2 - FrH*l1) / l
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după −y: $RB_H*l + FrH*l1 - Ft1*l2 = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along −y: $RB_H*l + FrH*l1 - Ft1*l2 = 0$.
    slips:
      - id: end_force_reversed
        formula: "(Ft1*l2 + FrH*l1) / l"
        message:
          ro: "Verificați semnul momentului dat de forța de pe capătul arborelui: ea acționează în consolă, în afara lagărelor."
          en: "Check the sign of the moment of the force on the shaft end: it acts on the overhang, outside the bearings."
  FrB_H:
    formula: abs(RB_H)
    ask: true
    note:
      ro: Un rezultat negativ arată doar că reacțiunea are sensul opus celui presupus. Se cere mărimea ei.
      en: >-
        A negative result only says that the reaction points opposite to the assumed direction. Its magnitude is
        required.
  FrB: {as: FrB_resultant, formula: "two_plane_resultant(FrB_V, FrB_H)", ask: true}
  FaB: {formula: stopped_thrust(Fa1), ask: true}
  FaB_rev: {formula: stopped_thrust(-Fa1), ask: optional}
  RA_V:
    formula: support_reaction(Fr1*l3 - FrV*(l1 + l), -Ma1, l)
    part: d
    note:
      ro: >-
        Se scrie echilibrul momentelor față de B, ca reacțiunea din B să nu apară. Cu reacțiunea căutată presupusă
        după +z: $RA_V*l + FrV*(l1 + l) - Fr1*l3 + Ma1 = 0$.
      en: >-
        We balance the moments about B, so that the reaction at B drops out. With the unknown reaction assumed along
        +z: $RA_V*l + FrV*(l1 + l) - Fr1*l3 + Ma1 = 0$.
  FrA_V: {formula: abs(RA_V), ask: true}
  FrA_H:
    formula: (Ft1*l3 + FrH*(l1 + l)) / l
    ask: true
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după −y: $FrA_H*l - FrH*(l1 + l) - Ft1*l3 = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along −y: $FrA_H*l - FrH*(l1 + l) - Ft1*l3 = 0$.
  FrA: {as: FrA_resultant, formula: "two_plane_resultant(FrA_V, FrA_H)", ask: true}
  FaA: {formula: stopped_thrust(-Fa1), ask: optional}
  FaA_rev:
    formula: stopped_thrust(Fa1)
    ask: true
    note:
      ro: "La rotația inversă, $Fa1$ are sensul −x."
      en: "With the rotation reversed, $Fa1$ points along −x."
  MiA_V:
    formula: FrV * l1
    ask: true
    part: e
    note:
      ro: În afara lagărului A, arborele este încovoiat doar de forța de pe capăt.
      en: Outside bearing A, only the force on the shaft end bends the shaft.
  MiA_H: {formula: FrH * l1, ask: true}
  MiA: {as: MiA_resultant, formula: "two_plane_resultant(MiA_V, MiA_H)", ask: true}
  Mi1_V:
    formula: abs(moment_past_gear(FrB_V * l3, -Ma1))
    ask: true
    part: f
    note:
      ro: >-
        Din sarcinile aflate spre B: momentul reacțiunii, din care se scade saltul dat de forța axială.
      en: >-
        From the loads toward B: the moment of the reaction, less the jump from the axial force.
  Mi1_H: {formula: FrB_H * l3, ask: true}
  Mi1: {as: Mi1_resultant, formula: "two_plane_resultant(Mi1_V, Mi1_H)", ask: true}
  MechA: {formula: "equivalent_moment(MiA, Mt1, alpha)", part: g}
  dA: {formula: "least_shaft_diameter(MechA, sigma_aIII)", ask: true}
  Mi1_right:
    formula: FrB * l3
    part: h
    note:
      ro: "Pe partea dinspre B, arborele nu transmite moment de torsiune. Acest moment se compară cu cel echivalent de pe cealaltă parte."
      en: "On the side toward B the shaft carries no torque. This moment is compared with the equivalent one on the other side."
  Mech1:
    formula: max(equivalent_moment(Mi1, Mt1, alpha), Mi1_right)
    slips:
      - id: one_side
        formula: "equivalent_moment(Mi1, Mt1, alpha)"
        message:
          ro: "Diagrama de momente are un salt în dreptul roții dințate. Comparați solicitările de pe ambele părți ale ei."
          en: "The moment diagram jumps at the gear. Compare the loading on both sides of it."
  W:
    formula: section_modulus(df1)
    slips:
      - id: pitch_for_root
        formula: "section_modulus(d1)"
        message:
          ro: "Se pare că ați folosit diametrul de divizare. Dinții nu fac parte din secțiunea care rezistă."
          en: "It looks as if you used the pitch diameter. The teeth are no part of the section that carries the load."
  sigma_ech1: {formula: Mech1 / W, ask: true}
  check: {formula: '"passes" if sigma_ech1 <= sigma_aIII else "fails"', ask: true, points: 0.25}
  # An extra part: practice asks it, and a test does where the teacher ticks it.
  SB_H: {as: RB_H, formula: "with_sign_of(FrB_H, RB_H)", show: false, part: i}
  M_xz:
    name:
      ro: diagrama momentelor încovoietoare în planul xz
      en: bending-moment diagram in the xz plane
    symbol: ""
    unit: N*m
    ask: optional
    note:
      ro: >-
        Între sarcini, momentul variază liniar, deci ajung valorile din dreptul lor. Forța axială a unei roți dințate
        produce un salt.
      en: >-
        Between the loads the moment changes linearly, so its values at the loads are enough. A gear's axial force
        makes it jump.
    answer:
      kind: diagram
      sections:
        - {label: "C", at: "0", value: "0"}
        - {label: "A", at: l1, value: FrV*l1}
        - {label: "1", at: l1 + l2, left: FrB_V*l3 - Ma1, right: FrB_V*l3}
        - {label: "B", at: l1 + l, value: "0"}
  M_xy:
    name:
      ro: diagrama momentelor încovoietoare în planul xy
      en: bending-moment diagram in the xy plane
    symbol: ""
    unit: N*m
    ask: optional
    note:
      ro: În acest plan, forțele axiale nu au braț, deci diagrama nu are salturi.
      en: The axial forces have no arm in this plane, so the diagram has no jump.
    answer:
      kind: diagram
      sections:
        - {label: "C", at: "0", value: "0"}
        - {label: "A", at: l1, value: FrH*l1}
        - {label: "1", at: l1 + l2, value: -SB_H*l3}
        - {label: "B", at: l1 + l, value: "0"}
examples:
  - givens: {Mt1: 523, mn_I: 4, z1_I: 19, beta_I: 15, alpha_n: 20, FrH: 2345, FrV: 1875, a: 80, sigma_aIII: 70,
      alpha: 0.6, hf_star: 1.25, k1: 1.5, k2: 1, k3: 1}
    answers: {d1: 78.6809897, df1: 68.6809897, Ft1: 13294.1897, Fr1: 5009.3798, Fa1: 3562.16738, FrB_V: 4786.79882,
      FrB_H: 4888.34483, FrB: 6841.73649, FaB: 3562.16738, FaB_rev: 0, FrA_V: 1652.41902,
      FrA_H: 10750.8448, FrA: 10877.093, FaA: 0, FaA_rev: 3562.16738, MiA_V: 225000, MiA_H: 281400,
      MiA: 360292.881, Mi1_V: 242806.478, Mi1_H: 391067.586, Mi1: 460313.853, dA: 41.119306,
      sigma_ech1: 17.5155122, check: passes}
