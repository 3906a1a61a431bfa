format: 2
id: P5.2
topic: shafts
title:
  ro: Arborele intermediar al unui reductor conico-cilindric
  en: Intermediate shaft of a bevel-helical reducer
statement:
  ro: >-
    Dimensionați și verificați arborele intermediar al unui reductor conico-cilindric orizontal. De la lagărul A la
    lagărul B, tronsoanele $k1*a$, $k2*a$ și $k3*a$ sunt despărțite de secțiunea medie a roții conice conduse $2_I$,
    cu dinți drepți, și de pinionul conducător $1_II$, înclinat spre stânga, care face corp comun cu arborele.

    - Axa x merge de la A la B, axa z este verticală, în sus, iar sistemul xyz este drept. Vectorul rotației are
    sensul +x.

    - Roata are vârful conului spre B și angrenează pe partea −y, unde $Ft2$, $Fr2$ și $Fa2$ au sensurile −z, +y și
    −x.

    - Pinionul angrenează pe partea +y, unde $Ft1$, $Fr1$ și $Fa1$ au sensurile −z, −y și −x.

    - Dați forțele și momentele în valoare absolută.
  en: >-
    Size and check the intermediate shaft of a horizontal bevel-helical reducer. From bearing A to bearing B, the
    lengths $k1*a$, $k2*a$ and $k3*a$ are separated by the mean section of the driven straight bevel wheel $2_I$ and
    by the driving left-handed pinion $1_II$, which is cut on the shaft.

    - The x axis runs from A to B, z points up, and xyz is right-handed. The spin vector points along +x.

    - The wheel has its cone apex toward B and meshes on the −y side, where $Ft2$, $Fr2$ and $Fa2$ point along −z, +y
    and −x.

    - The pinion meshes on the +y side, where $Ft1$, $Fr1$ and $Fa1$ point along −z, −y and −x.

    - Give forces and moments as magnitudes.
figure:
  kind: shaft
  unit: "=a"
  planes: [xz, xy]
  spin: "+x"
  bearings: tapered_roller
  stations:
    - {type: bearing, name: A}
    - type: bevel
      name: 2_I
      gap: "=k1"
      dimension: k_1·a
      mesh: "-y"
      cone: "=delta2"
      diameter: "=dm2"
      loads:
        - {label: F_t2, direction: "-z", value: "=Ft2"}
        - {label: F_r2, direction: "+y", value: "=Fr2"}
        - {label: F_a2, direction: "-x", value: "=Fa2"}
    - type: gear
      name: 1_II
      gap: "=k2"
      dimension: k_2·a
      mesh: "+y"
      hand: left
      diameter: "=d1"
      loads:
        - {label: F_t1, direction: "-z", value: "=Ft1"}
        - {label: F_r1, direction: "-y", value: "=Fr1"}
        - {label: F_a1, direction: "-x", value: "=Fa1"}
    - {type: bearing, name: B, gap: "=k3", dimension: k_3·a}
  solution:
    diagrams: true
    reactions:
      - {at: A, label: "F_{rA V}", direction: "+z", value: "=FrA_V"}
      - {at: B, label: "F_{rB V}", direction: "+z", value: "=FrB_V"}
      - {at: A, label: "F_{rA H}", direction: "+y", value: "=RA_H"}
      - {at: B, label: "F_{rB H}", direction: "+y", value: "=RB_H"}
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
    ro: "Momentul încovoietor în dreptul roții, pe partea dinspre pinion"
    en: "Bending moment at the wheel, on the side toward the pinion"
  e:
    ro: "Momentul încovoietor în dreptul pinionului, pe partea dinspre roată"
    en: "Bending moment at the pinion, on the side toward the wheel"
  f:
    ro: Dimensionarea arborelui sub roată
    en: Sizing the shaft under the wheel
  g:
    ro: Verificarea arborelui pe diametrul de picior al pinionului
    en: Checking the shaft on the pinion's root diameter
  h:
    ro: Diagramele de momente încovoietoare
    en: Bending-moment diagrams
instructions:
  b:
    ro: >-
      Roțile dințate sunt fixate axial pe arbore, deci la lagăre ajunge doar rezultanta forțelor axiale: A o preia
      când are sensul −x, iar B când are sensul +x. Neglijați forțele axiale interioare ale rulmenților. Reacțiunile
      axiale se cer și pentru rotația inversă, la același moment de torsiune.
    en: >-
      The gears are fixed to the shaft, so only the net axial force reaches a bearing: A takes it when it points along
      −x, and B when it points along +x. Neglect the thrust induced inside the bearings. The axial reactions are also
      required with the rotation reversed, at the same torque.
  c:
    ro: >-
      Roțile dințate sunt fixate axial pe arbore, deci la lagăre ajunge doar rezultanta forțelor axiale: A o preia
      când are sensul −x, iar B când are sensul +x. Neglijați forțele axiale interioare ale rulmenților. Reacțiunile
      axiale se cer și pentru rotația inversă, la același moment de torsiune.
    en: >-
      The gears are fixed to the shaft, so only the net axial force reaches a bearing: A takes it when it points along
      −x, and B when it points along +x. Neglect the thrust induced inside the bearings. The axial reactions are also
      required with the rotation reversed, at the same torque.
  f:
    ro: >-
      Încovoierea este alternant simetrică, iar torsiunea pulsatorie. Folosiți momentul echivalent $sqrt(Mi**2 +
      (alpha*Mt)**2)$ și modulul de rezistență $pi*d**3/32$; neglijați tensiunile date de forțele axiale și tăietoare.

      Diametrul minim nu se rotunjește și nu se majorează pentru canale de pană.

      Se ia partea roții dințate pe care momentul echivalent este mai mare.
    en: >-
      The bending is fully reversed and the torsion is pulsating. Use the equivalent moment $sqrt(Mi**2 +
      (alpha*Mt)**2)$ and the section modulus $pi*d**3/32$; neglect the stresses from axial and shear forces.

      The least diameter is not rounded and has no allowance for keyways.

      Take the side of the gear on which the equivalent moment is greater.
  g:
    ro: >-
      Încovoierea este alternant simetrică, iar torsiunea pulsatorie. Folosiți momentul echivalent $sqrt(Mi**2 +
      (alpha*Mt)**2)$ și modulul de rezistență $pi*d**3/32$; neglijați tensiunile date de forțele axiale și tăietoare.

      Se ia partea roții dințate pe care momentul echivalent este mai mare.
    en: >-
      The bending is fully reversed and the torsion is pulsating. Use the equivalent moment $sqrt(Mi**2 +
      (alpha*Mt)**2)$ and the section modulus $pi*d**3/32$; neglect the stresses from axial and shear forces.

      Take the side of the gear on which the equivalent moment is greater.
  h:
    ro: >-
      Aici, momentele se dau cu semn, în fiecare plan așa cum este desenat.

      Secțiunile 2 și 1 sunt în dreptul roții, respectiv al pinionului.
    en: >-
      Here, give the moments with their signs, in each plane as it is drawn.

      Section 2 is at the wheel, and 1 at the pinion.
hidden:
  mn: {from: pinion_modules, range: [2.5, 4]}
  z1: {range: [17, 21]}
  u: {from: ratios, range: [2, 4]}
  size: {range: [2.6, 3.6], step: 0.01}
  spacing: {range: [0.85, 1.1], step: 0.05}
  # About the bending moment at the pinion, over the torque.
  bending: {formula: 2.2 * k3 * a * (k1 + k2 + k1/size) / (k1 + k2 + k3) / d1}
  # The torque is set so that the stress comes to about this share of the allowable one.
  use: {range: [0.62, 1.46], step: 0.01}
givens:
  Mt2: {formula: use * sigma_aIII * section_modulus(df1) / sqrt(bending**2 + alpha**2), digits: 3}
  d1: {formula: "helical_diameter(mn, z1, beta_II)", step: 0.001}
  df1: {formula: d1 - 2.5*mn, step: 0.001}
  beta_II: {range: [9, 20]}
  dm2: {formula: size * d1, step: 0.01}
  delta2: {formula: 90 - pinion_cone_angle(u), step: 0.001}
  alpha_n: {from: [20]}
  a: {formula: spacing * d1, step: 5}
  sigma_aIII: {from: shaft_stresses}
  alpha: {from: cycle_factors}
  k1: {range: [1, 2], step: 0.1}
  k2: {range: [1.4, 2.2], step: 0.1}
  k3: {range: [1, 1.4], step: 0.1}
require:
  # What case-hardened teeth can carry: the tangential force over module and diameter, in MPa.
  - Ft1 <= 110 * mn * d1
steps:
  Ft1: {formula: "tangential_force(Mt2, d1)", ask: true, part: a}
  Ft2: {formula: "tangential_force(Mt2, dm2)", ask: true}
  Fr1: {formula: "radial_force(Ft1, alpha_n, beta_II)", ask: true}
  Fr2: {formula: "bevel_radial_force(Ft2, alpha_n, delta2)", ask: true}
  Fa1: {formula: "axial_force(Ft1, beta_II)", ask: true}
  Fa2: {formula: "bevel_axial_force(Ft2, alpha_n, delta2)", ask: true}
  l1: {formula: k1 * a, part: b}
  l2: {formula: k2 * a}
  l3: {formula: k3 * a}
  l: {formula: l1 + l2 + l3}
  Ma1: {formula: "axial_couple(Fa1, d1)"}
  Ma2: {formula: "axial_couple(Fa2, dm2)"}
  RB_H:
    formula: support_reaction(Fr1*(l1 + l2) - Fr2*l1, Ma2 - Ma1, l)
    note:
      ro: >-
        Se scrie echilibrul momentelor față de A, ca reacțiunea din A să nu apară. Cu reacțiunea căutată presupusă
        după +y: $RB_H*l + Fr2*l1 - Fr1*(l1 + l2) - Ma2 + Ma1 = 0$.
      en: >-
        We balance the moments about A, so that the reaction at A drops out. With the unknown reaction assumed along
        +y: $RB_H*l + Fr2*l1 - Fr1*(l1 + l2) - Ma2 + Ma1 = 0$.
  FrB_H:
    formula: abs(RB_H)
    ask: true
    note:
      ro: Un rezultat negativ arată doar că reacțiunea are sensul opus celui presupus. Se cere mărimea ei.
      en: >-
        A negative result only says that the reaction points opposite to the assumed direction. Its magnitude is
        required.
  FrB_V:
    formula: (Ft2*l1 + Ft1*(l1 + l2)) / l
    ask: true
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după +z: $FrB_V*l - Ft2*l1 - Ft1*(l1 + l2) = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along +z: $FrB_V*l - Ft2*l1 - Ft1*(l1 + l2) = 0$.
  FrB: {as: FrB_resultant, formula: "two_plane_resultant(FrB_V, FrB_H)", ask: true}
  Fx: {formula: -Fa1 - Fa2}
  Fx_rev:
    formula: Fa1 - Fa2
    note:
      ro: La rotația inversă, $Fa1$ își schimbă sensul, dar $Fa2$ rămâne îndreptată dinspre vârful conului.
      en: With the rotation reversed, $Fa1$ points the other way, but $Fa2$ still points away from the cone apex.
    slips:
      - id: bevel_thrust_reversed
        formula: "Fa1 + Fa2"
        message:
          ro: "Se pare că ați inversat ambele forțe axiale. La o roată conică cu dinți drepți, forța axială nu depinde de sensul de rotație."
          en: "It looks as if you reversed both axial forces. On a straight bevel gear the axial force does not depend on the direction of rotation."
  FaB: {formula: stopped_thrust(Fx), ask: optional}
  FaB_rev: {formula: stopped_thrust(Fx_rev), ask: true}
  RA_H:
    formula: support_reaction(Fr1*l3 - Fr2*(l2 + l3), Ma1 - Ma2, l)
    part: c
    note:
      ro: >-
        Se scrie echilibrul momentelor față de B, ca reacțiunea din B să nu apară. Cu reacțiunea căutată presupusă
        după +y: $RA_H*l + Fr2*(l2 + l3) - Fr1*l3 + Ma2 - Ma1 = 0$.
      en: >-
        We balance the moments about B, so that the reaction at B drops out. With the unknown reaction assumed along
        +y: $RA_H*l + Fr2*(l2 + l3) - Fr1*l3 + Ma2 - Ma1 = 0$.
  FrA_H: {formula: abs(RA_H), ask: true}
  FrA_V:
    formula: (Ft2*(l2 + l3) + Ft1*l3) / l
    ask: true
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după +z: $FrA_V*l - Ft2*(l2 + l3) - Ft1*l3 = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along +z: $FrA_V*l - Ft2*(l2 + l3) - Ft1*l3 = 0$.
  FrA: {as: FrA_resultant, formula: "two_plane_resultant(FrA_V, FrA_H)", ask: true}
  FaA: {formula: stopped_thrust(-Fx), ask: true}
  FaA_rev: {formula: stopped_thrust(-Fx_rev), ask: optional}
  Mi2_H:
    formula: abs(moment_past_gear(with_sign_of(FrA_H, RA_H) * l1, Ma2))
    ask: true
    part: d
    note:
      ro: "Din sarcinile aflate spre A: momentul reacțiunii, luată cu semnul ei, și saltul dat de forța axială."
      en: "From the loads toward A: the moment of the reaction, taken with its sign, and the jump from the axial force."
  Mi2_V:
    formula: FrA_V * l1
    ask: true
    note:
      ro: În acest plan, forța axială nu are braț, deci nu apare niciun salt.
      en: The axial force has no arm in this plane, so there is no jump.
  Mi2: {as: Mi2_resultant, formula: "two_plane_resultant(Mi2_V, Mi2_H)", ask: true}
  Mi1_H:
    formula: abs(moment_past_gear(with_sign_of(FrB_H, RB_H) * l3, Ma1))
    ask: true
    part: e
    note:
      ro: "Din sarcinile aflate spre B: momentul reacțiunii, luată cu semnul ei, și saltul dat de forța axială."
      en: "From the loads toward B: the moment of the reaction, taken with its sign, and the jump from the axial force."
  Mi1_V: {formula: FrB_V * l3, ask: true}
  Mi1: {as: Mi1_resultant, formula: "two_plane_resultant(Mi1_V, Mi1_H)", ask: true}
  Mi2_left:
    formula: FrA * l1
    part: f
    note:
      ro: "Pe partea dinspre A, arborele nu transmite moment de torsiune. Acest moment se compară cu cel echivalent de pe cealaltă parte."
      en: "On the side toward A the shaft carries no torque. This moment is compared with the equivalent one on the other side."
  Mech2: {formula: "max(equivalent_moment(Mi2, Mt2, alpha), Mi2_left)"}
  dA2: {formula: "least_shaft_diameter(Mech2, sigma_aIII)", ask: true}
  Mi1_right:
    formula: FrB * l3
    part: g
    note:
      ro: "Pe partea dinspre B, arborele nu transmite moment de torsiune. Acest moment se compară cu cel echivalent de pe cealaltă parte."
      en: "On the side toward B the shaft carries no torque. This moment is compared with the equivalent one on the other side."
  Mech1:
    formula: max(equivalent_moment(Mi1, Mt2, alpha), Mi1_right)
    slips:
      - id: one_side
        formula: "equivalent_moment(Mi1, Mt2, alpha)"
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
  SA_H: {as: RA_H, formula: "with_sign_of(FrA_H, RA_H)", show: false, part: h}
  SB_H: {as: RB_H, formula: "with_sign_of(FrB_H, RB_H)", show: false}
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
        - {label: "A", at: "0", value: "0"}
        - {label: "2", at: l1, value: FrA_V*l1}
        - {label: "1", at: l1 + l2, value: FrB_V*l3}
        - {label: "B", at: l, value: "0"}
  M_xy:
    name:
      ro: diagrama momentelor încovoietoare în planul xy
      en: bending-moment diagram in the xy plane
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
        - {label: "A", at: "0", value: "0"}
        - {label: "2", at: l1, left: SA_H*l1, right: SA_H*l1 + Ma2}
        - {label: "1", at: l1 + l2, left: SB_H*l3 + Ma1, right: SB_H*l3}
        - {label: "B", at: l, value: "0"}
examples:
  - givens: {Mt2: 455, d1: 65.5345, df1: 58.638, beta_II: 18, dm2: 167.852, delta2: 71.565, alpha_n: 20, a: 60,
      sigma_aIII: 70, alpha: 0.6, k1: 2, k2: 1.5, k3: 1}
    answers: {Ft1: 13885.8159, Ft2: 5421.4427, Fr1: 5314.11495, Fr2: 623.996141, Fa1: 4511.77507, Fa2: 1871.98285,
      FrB_H: 3890.20064, FrB_V: 13209.6091, FrB: 13770.5277, FaB: 0, FaB_rev: 2639.79222,
      FrA_H: 799.918167, FrA_V: 6097.64947, FrA: 6149.89416, FaA: 6383.75792, FaA_rev: 0,
      Mi2_H: 253098.213, Mi2_V: 731717.936, Mi2: 774254.379, Mi1_H: 381250.5, Mi1_V: 792576.546,
      Mi1: 879505.273, dA2: 49.250489, sigma_ech1: 46.5238418, check: passes}
