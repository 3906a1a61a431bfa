format: 2
id: P5.4
topic: shafts
title:
  ro: Arborele de intrare al unui reductor conic
  en: Input shaft of a bevel reducer
statement:
  ro: >-
    Verificați arborele de intrare al unui reductor conic în dreptul celor două lagăre, unde are diametrul $dr$.
    Capătul antrenat se află la $k1*a$ în afara lagărului A, iar între lagăre este distanța $k2*a$. Pinionul conic
    $1_I$, cu dinți drepți, este în consolă, cu secțiunea medie la $k3*a$ dincolo de B.

    - Axa x merge de la A la B, axa y este verticală, în sus, iar sistemul xyz este drept. Vectorul rotației are
    sensul +x.

    - Pinionul angrenează deasupra axei, unde $Ft1$, $Fr1$ și $Fa1$ au sensurile −z, −y și −x.

    - Pe capătul arborelui acționează $Mt1$, $FrV$ după +y și $FrH$ după +z.

    - Dați forțele și momentele în valoare absolută.
  en: >-
    Check the input shaft of a bevel reducer at its two bearings, where its diameter is $dr$. Its driven end is $k1*a$
    outside bearing A, and the bearings are $k2*a$ apart. The straight bevel pinion $1_I$ overhangs, with its mean
    section $k3*a$ beyond B.

    - The x axis runs from A to B, y points up, and xyz is right-handed. The spin vector points along +x.

    - The pinion meshes above the axis, where $Ft1$, $Fr1$ and $Fa1$ point along −z, −y and −x.

    - The shaft end carries $Mt1$, $FrV$ along +y and $FrH$ along +z.

    - Give forces and moments as magnitudes.
figure:
  kind: shaft
  unit: "=a"
  planes: [xy, xz]
  spin: "+x"
  bearings: tapered_roller
  stations:
    - type: end
      loads:
        - {label: "F_{r V}", direction: "+y", value: "=FrV"}
        - {label: "F_{r H}", direction: "+z", value: "=FrH"}
        - {label: M_t1, direction: "+x", value: "=Mt1", kind: torque}
    - {type: bearing, name: A, gap: "=k1", dimension: k_1·a}
    - {type: bearing, name: B, gap: "=k2", dimension: k_2·a}
    - type: bevel
      name: 1_I
      gap: "=k3"
      dimension: k_3·a
      mesh: "+y"
      cone: "=delta1"
      diameter: "=dm1"
      loads:
        - {label: F_t1, direction: "-z", value: "=Ft1"}
        - {label: F_r1, direction: "-y", value: "=Fr1"}
        - {label: F_a1, direction: "-x", value: "=Fa1"}
  solution:
    diagrams: true
    reactions:
      - {at: A, label: "F_{rA xy}", direction: "-y", value: "=RA_XY"}
      - {at: B, label: "F_{rB xy}", direction: "+y", value: "=RB_XY"}
      - {at: A, label: "F_{rA xz}", direction: "-z", value: "=FrA_XZ"}
      - {at: B, label: "F_{rB xz}", direction: "+z", value: "=FrB_XZ"}
      - {at: A, label: F_aA, direction: "+x", value: "=FaA"}
      - {at: B, label: F_aB, direction: "-x", value: "=FaB"}
parts:
  a:
    ro: Forțele din angrenare
    en: Mesh forces
  b:
    ro: Reacțiunile din lagărul B
    en: Reactions of bearing B
  c:
    ro: Reacțiunile din lagărul A
    en: Reactions of bearing A
  d:
    ro: Momentul încovoietor în dreptul lagărului A
    en: Bending moment at bearing A
  e:
    ro: Momentul încovoietor în dreptul lagărului B
    en: Bending moment at bearing B
  f:
    ro: Verificarea arborelui în dreptul lagărului A
    en: Checking the shaft at bearing A
  g:
    ro: Verificarea arborelui în dreptul lagărului B
    en: Checking the shaft at bearing B
  h:
    ro: Diametrul minim comun al celor două fusuri
    en: Least common diameter of the two bearing seats
  i:
    ro: Diagramele de momente încovoietoare
    en: Bending-moment diagrams
instructions:
  b:
    ro: Lagărul A preia toată forța axială; neglijați forțele axiale interioare ale rulmenților.
    en: Bearing A takes all the thrust; neglect the thrust induced inside the bearings.
  c:
    ro: Lagărul A preia toată forța axială; neglijați forțele axiale interioare ale rulmenților.
    en: Bearing A takes all the thrust; neglect the thrust induced inside the bearings.
  f:
    ro: >-
      Încovoierea este alternant simetrică, iar torsiunea pulsatorie. Folosiți momentul echivalent $sqrt(Mi**2 +
      (alpha*Mt)**2)$ și modulul de rezistență $pi*d**3/32$; neglijați tensiunile date de forțele axiale și tăietoare.
    en: >-
      The bending is fully reversed and the torsion is pulsating. Use the equivalent moment $sqrt(Mi**2 +
      (alpha*Mt)**2)$ and the section modulus $pi*d**3/32$; neglect the stresses from axial and shear forces.
  g:
    ro: >-
      Încovoierea este alternant simetrică, iar torsiunea pulsatorie. Folosiți momentul echivalent $sqrt(Mi**2 +
      (alpha*Mt)**2)$ și modulul de rezistență $pi*d**3/32$; neglijați tensiunile date de forțele axiale și tăietoare.
    en: >-
      The bending is fully reversed and the torsion is pulsating. Use the equivalent moment $sqrt(Mi**2 +
      (alpha*Mt)**2)$ and the section modulus $pi*d**3/32$; neglect the stresses from axial and shear forces.
  h:
    ro: >-
      Încovoierea este alternant simetrică, iar torsiunea pulsatorie. Folosiți momentul echivalent $sqrt(Mi**2 +
      (alpha*Mt)**2)$ și modulul de rezistență $pi*d**3/32$; neglijați tensiunile date de forțele axiale și tăietoare.

      Oricare ar fi rezultatul verificărilor, aflați și cel mai mic diametru, nerotunjit, care ajunge pentru ambele
      fusuri.
    en: >-
      The bending is fully reversed and the torsion is pulsating. Use the equivalent moment $sqrt(Mi**2 +
      (alpha*Mt)**2)$ and the section modulus $pi*d**3/32$; neglect the stresses from axial and shear forces.

      Whatever the checks show, also find the least diameter, not rounded, that is enough for both bearing seats.
  i:
    ro: >-
      Aici, momentele se dau cu semn, în fiecare plan așa cum este desenat.

      Secțiunea C este capătul antrenat, iar 1 este pinionul.
    en: >-
      Here, give the moments with their signs, in each plane as it is drawn.

      Section C is the driven end, and 1 is the pinion.
hidden:
  u: {from: ratios, range: [1.6, 4]}
  size: {range: [1.6, 2.2], step: 0.01}
  spacing: {range: [0.55, 0.8], step: 0.05}
  # About the bending moment at the bearings, over the torque.
  bending: {formula: 2 * k3 * a / dm1}
  # The torque is set so that the stress comes to about this share of the allowable one.
  use: {range: [0.57, 1.43], step: 0.01}
  pull_H: {range: [0.22, 0.5], step: 0.01}
  pull_V: {range: [0.15, 0.4], step: 0.01}
givens:
  Mt1: {formula: use * sigma_aIII * section_modulus(dr) / sqrt(bending**2 + alpha**2), digits: 3}
  dm1: {formula: size * dr, step: 0.1}
  alpha_n: {from: [20]}
  delta1: {formula: pinion_cone_angle(u), step: 0.001}
  FrH: {formula: "pull_H * tangential_force(Mt1, dm1)", step: 5}
  FrV: {formula: "pull_V * tangential_force(Mt1, dm1)", step: 5}
  dr: {range: [30, 55], step: 5}
  a: {formula: spacing * dm1, step: 5}
  sigma_aIII: {from: shaft_stresses}
  alpha: {from: cycle_factors}
  k1: {range: [1.7, 2.3], step: 0.1}
  k2: {range: [2.2, 3.2], step: 0.1}
  k3: {range: [0.8, 1.1], step: 0.1}
steps:
  Ft1: {formula: "tangential_force(Mt1, dm1)", ask: true, part: a}
  Fr1: {formula: "bevel_radial_force(Ft1, alpha_n, delta1)", ask: true}
  Fa1: {formula: "bevel_axial_force(Ft1, alpha_n, delta1)", ask: true}
  l1: {formula: k1 * a, part: b}
  l2: {formula: k2 * a}
  l3: {formula: k3 * a}
  Ma1: {formula: "axial_couple(Fa1, dm1)"}
  RB_XY:
    formula: support_reaction(Fr1*(l2 + l3) + FrV*l1, -Ma1, l2)
    note:
      ro: >-
        Se scrie echilibrul momentelor față de A, ca reacțiunea din A să nu apară. Cu reacțiunea căutată presupusă
        după +y: $RB_XY*l2 - FrV*l1 - Fr1*(l2 + l3) + Ma1 = 0$.
      en: >-
        We balance the moments about A, so that the reaction at A drops out. With the unknown reaction assumed along
        +y: $RB_XY*l2 - FrV*l1 - Fr1*(l2 + l3) + Ma1 = 0$.
    slips:
      - id: end_force_reversed
        formula: "support_reaction(Fr1*(l2 + l3) - FrV*l1, -Ma1, l2)"
        message:
          ro: "Verificați semnul momentului dat de forța de pe capătul arborelui: ea acționează în consolă, în afara lagărelor."
          en: "Check the sign of the moment of the force on the shaft end: it acts on the overhang, outside the bearings."
  FrB_XY:
    formula: abs(RB_XY)
    ask: true
    note:
      ro: Un rezultat negativ arată doar că reacțiunea are sensul opus celui presupus. Se cere mărimea ei.
      en: >-
        A negative result only says that the reaction points opposite to the assumed direction. Its magnitude is
        required.
  FrB_XZ:
    formula: (Ft1*(l2 + l3) + FrH*l1) / l2
    ask: true
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după +z: $FrB_XZ*l2 - FrH*l1 - Ft1*(l2 + l3) = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along +z: $FrB_XZ*l2 - FrH*l1 - Ft1*(l2 + l3) = 0$.
    slips:
      - id: end_force_reversed
        formula: "abs(Ft1*(l2 + l3) - FrH*l1) / l2"
        message:
          ro: "Verificați semnul momentului dat de forța de pe capătul arborelui: ea acționează în consolă, în afara lagărelor."
          en: "Check the sign of the moment of the force on the shaft end: it acts on the overhang, outside the bearings."
  FrB: {as: FrB_resultant, formula: "two_plane_resultant(FrB_XY, FrB_XZ)", ask: true}
  FaB:
    formula: stopped_thrust(-Fa1)
    ask: optional
    note:
      ro: Forța axială a pinionului este mereu îndreptată dinspre vârful conului, spre A, deci lagărul B nu o preia.
      en: The pinion's axial force always points away from the cone apex, toward A, so bearing B takes none of it.
  RA_XY:
    formula: support_reaction(FrV*(l1 + l2) + Fr1*l3, -Ma1, l2)
    part: c
    note:
      ro: >-
        Se scrie echilibrul momentelor față de B, ca reacțiunea din B să nu apară. Cu reacțiunea căutată presupusă
        după −y: $RA_XY*l2 - FrV*(l1 + l2) - Fr1*l3 + Ma1 = 0$.
      en: >-
        We balance the moments about B, so that the reaction at B drops out. With the unknown reaction assumed along
        −y: $RA_XY*l2 - FrV*(l1 + l2) - Fr1*l3 + Ma1 = 0$.
  FrA_XY: {formula: abs(RA_XY), ask: true}
  FrA_XZ:
    formula: (FrH*(l1 + l2) + Ft1*l3) / l2
    ask: true
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după −z: $FrA_XZ*l2 - FrH*(l1 + l2) - Ft1*l3 = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along −z: $FrA_XZ*l2 - FrH*(l1 + l2) - Ft1*l3 = 0$.
  FrA: {as: FrA_resultant, formula: "two_plane_resultant(FrA_XY, FrA_XZ)", ask: true}
  FaA: {formula: Fa1, ask: true}
  MiA_XY:
    formula: FrV * l1
    ask: true
    part: d
    note:
      ro: În afara lagărului A, arborele este încovoiat doar de forța de pe capăt.
      en: Outside bearing A, only the force on the shaft end bends the shaft.
  MiA_XZ: {formula: FrH * l1, ask: true}
  MiA: {as: MiA_resultant, formula: "two_plane_resultant(MiA_XY, MiA_XZ)", ask: true}
  MiB_XY:
    formula: abs(moment_past_gear(Fr1 * l3, -Ma1))
    ask: true
    part: e
    note:
      ro: >-
        Din sarcinile de pe pinionul în consolă: momentele forței radiale și ale celei axiale au sensuri opuse.
      en: >-
        From the loads on the overhung pinion: the moments of the radial and the axial force oppose each other.
  MiB_XZ: {formula: Ft1 * l3, ask: true}
  MiB: {as: MiB_resultant, formula: "two_plane_resultant(MiB_XY, MiB_XZ)", ask: true}
  W: {formula: section_modulus(dr), part: f}
  MechA: {formula: "equivalent_moment(MiA, Mt1, alpha)"}
  sigma_echA: {formula: MechA / W, ask: true}
  check_A: {formula: '"passes" if sigma_echA <= sigma_aIII else "fails"', ask: true, points: 0.25}
  MechB: {formula: "equivalent_moment(MiB, Mt1, alpha)", part: g}
  sigma_echB: {formula: MechB / W, ask: true}
  check_B: {formula: '"passes" if sigma_echB <= sigma_aIII else "fails"', ask: true, points: 0.25}
  dr_nec:
    formula: least_shaft_diameter(max(MechA, MechB), sigma_aIII)
    ask: true
    part: h
    note:
      ro: >-
        Fusurile au același diametru, deci hotărăște momentul echivalent mai mare. Tensiunea dată de el, cu $W =
        pi*d**3/32$, se egalează cu cea admisibilă.
      en: >-
        Both seats have one diameter, so the greater equivalent moment decides. Its stress, with $W = pi*d**3/32$, is
        set equal to the allowable one.
  # An extra part: practice asks it, and a test does where the teacher ticks it.
  M_xy:
    name:
      ro: diagrama momentelor încovoietoare în planul xy
      en: bending-moment diagram in the xy plane
    symbol: ""
    unit: N*m
    ask: optional
    part: i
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
        - {label: "B", at: l1 + l2, value: Ma1 - Fr1*l3}
        - {label: "1", at: l1 + l2 + l3, value: Ma1}
  M_xz:
    name:
      ro: diagrama momentelor încovoietoare în planul xz
      en: bending-moment diagram in the xz plane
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
        - {label: "B", at: l1 + l2, value: -Ft1*l3}
        - {label: "1", at: l1 + l2 + l3, value: "0"}
examples:
  - givens: {Mt1: 785, dm1: 94.5, alpha_n: 20, delta1: 26.565, FrH: 5645, FrV: 3975, dr: 45, a: 55, sigma_aIII: 70,
      alpha: 0.6, k1: 2, k2: 3, k3: 1}
    answers: {Ft1: 16613.7566, Fr1: 5408.52572, Fa1: 2704.25682, FrB_XY: 9086.96681, FrB_XZ: 25915.0088,
      FrB: 27461.9855, FaB: 0, FrA_XY: 7653.44109, FrA_XZ: 14946.2522, FrA: 16791.8318, FaA: 2704.25682,
      MiA_XY: 437250, MiA_XZ: 620950, MiA: 759451.424, MiB_XY: 169692.78, MiB_XZ: 913756.614,
      MiB: 929379.787, sigma_echA: 99.8916638, check_A: fails, sigma_echB: 116.464895, check_B: fails,
      dr_nec: 53.3226241}
