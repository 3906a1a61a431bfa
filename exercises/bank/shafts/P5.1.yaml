format: 2
id: P5.1
topic: shafts
title:
  ro: Arborele intermediar al unui reductor coaxial
  en: Intermediate shaft of a coaxial reducer
statement:
  ro: >-
    Dimensionați și verificați arborele intermediar al unui reductor cilindric coaxial. De la lagărul A la lagărul B,
    tronsoanele $k1*a$, $k2*a$ și $k3*a$ sunt despărțite de roata condusă $2_I$ și de pinionul conducător $1_II$, care
    face corp comun cu arborele.

    - Axa x merge de la A la B, axa z este verticală, în sus, iar sistemul xyz este drept.

    - Ambele roți angrenează deasupra axei și au dinții înclinați spre dreapta; vectorul rotației are sensul −x.

    - Pe roată, $Ft2$, $Fr2$ și $Fa2$ au sensurile +y, −z și +x; pe pinion, $Ft1$, $Fr1$ și $Fa1$ au sensurile −y, −z
    și −x.

    - Dați forțele și momentele în valoare absolută.
  en: >-
    Size and check the intermediate shaft of a coaxial helical reducer. From bearing A to bearing B, the lengths
    $k1*a$, $k2*a$ and $k3*a$ are separated by the driven wheel $2_I$ and the driving pinion $1_II$, which is cut on
    the shaft.

    - The x axis runs from A to B, z points up, and xyz is right-handed.

    - Both gears mesh above the axis and are right-handed; the spin vector points along −x.

    - On the wheel, $Ft2$, $Fr2$ and $Fa2$ point along +y, −z and +x; on the pinion, $Ft1$, $Fr1$ and $Fa1$ point
    along −y, −z and −x.

    - Give forces and moments as magnitudes.
figure:
  kind: shaft
  unit: "=a"
  planes: [xz, xy]
  spin: "-x"
  bearings: angular_ball
  stations:
    - {type: bearing, name: A}
    - type: gear
      name: 2_I
      gap: "=k1"
      dimension: k_1·a
      mesh: "+z"
      hand: right
      diameter: "=d2_I"
      loads:
        - {label: F_t2, direction: "+y", value: "=Ft2"}
        - {label: F_r2, direction: "-z", value: "=Fr2"}
        - {label: F_a2, direction: "+x", value: "=Fa2"}
    - type: gear
      name: 1_II
      gap: "=k2"
      dimension: k_2·a
      mesh: "+z"
      hand: right
      diameter: "=d1_II"
      loads:
        - {label: F_t1, direction: "-y", value: "=Ft1"}
        - {label: F_r1, direction: "-z", value: "=Fr1"}
        - {label: F_a1, direction: "-x", value: "=Fa1"}
    - {type: bearing, name: B, gap: "=k3", dimension: k_3·a}
  solution:
    diagrams: true
    reactions:
      - {at: A, label: "F_{rA V}", direction: "+z", value: "=RA_V"}
      - {at: B, label: "F_{rB V}", direction: "+z", value: "=RB_V"}
      - {at: A, label: "F_{rA H}", direction: "+y", value: "=RA_H"}
      - {at: B, label: "F_{rB H}", direction: "+y", value: "=RB_H"}
      - {at: A, label: F_aA, direction: "+x", value: "=FaA"}
      - {at: B, label: F_aB, direction: "-x", value: "=FaB"}
parts:
  a:
    ro: Diametrele roților dințate
    en: Gear diameters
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
    ro: "Momentul încovoietor în dreptul roții, pe partea dinspre pinion"
    en: "Bending moment at the wheel, on the side toward the pinion"
  f:
    ro: "Momentul încovoietor în dreptul pinionului, pe partea dinspre roată"
    en: "Bending moment at the pinion, on the side toward the wheel"
  g:
    ro: Dimensionarea arborelui sub roată
    en: Sizing the shaft under the wheel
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
      Roțile dințate sunt fixate axial pe arbore, deci la lagăre ajunge doar rezultanta forțelor axiale: A o preia
      când are sensul −x, iar B când are sensul +x. Neglijați forțele axiale interioare ale rulmenților. Reacțiunile
      axiale se cer și pentru rotația inversă, la același moment de torsiune.
    en: >-
      The gears are fixed to the shaft, so only the net axial force reaches a bearing: A takes it when it points along
      −x, and B when it points along +x. Neglect the thrust induced inside the bearings. The axial reactions are also
      required with the rotation reversed, at the same torque.
  d:
    ro: >-
      Roțile dințate sunt fixate axial pe arbore, deci la lagăre ajunge doar rezultanta forțelor axiale: A o preia
      când are sensul −x, iar B când are sensul +x. Neglijați forțele axiale interioare ale rulmenților. Reacțiunile
      axiale se cer și pentru rotația inversă, la același moment de torsiune.
    en: >-
      The gears are fixed to the shaft, so only the net axial force reaches a bearing: A takes it when it points along
      −x, and B when it points along +x. Neglect the thrust induced inside the bearings. The axial reactions are also
      required with the rotation reversed, at the same torque.
  g:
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

      Secțiunile 2 și 1 sunt în dreptul roții, respectiv al pinionului.
    en: >-
      Here, give the moments with their signs, in each plane as it is drawn.

      Section 2 is at the wheel, and 1 at the pinion.
hidden:
  pitch: {formula: "helical_diameter(mn_II, z1_II, beta_II)"}
  size: {range: [2.5, 3.8], step: 0.05}
  spacing: {range: [0.7, 1], step: 0.05}
  # About the bending moment at the pinion, over the torque.
  bending: {formula: 2.2 * k3 * a * (k1 + k2) / (k1 + k2 + k3) / pitch}
  # The torque is set so that the stress comes to about this share of the allowable one.
  use: {range: [0.62, 1.46], step: 0.01}
givens:
  Mt2: {formula: use * sigma_aIII * section_modulus(pitch - 2.5*mn_II) / sqrt(bending**2 + alpha**2), digits: 3}
  mn_I: {formula: 0.75 * mn_II, step: 0.5}
  mn_II: {from: pinion_modules, range: [2.5, 4]}
  z1_II: {range: [17, 21]}
  z2_I: {formula: size * pitch * cos(beta_I) / mn_I}
  beta_I: {range: [10, 20]}
  beta_II: {range: [11, 18]}
  alpha_n: {from: [20]}
  a: {formula: spacing * pitch, step: 5}
  sigma_aIII: {from: shaft_stresses}
  alpha: {from: cycle_factors}
  hf_star: {from: [1.25]}
  k1: {range: [0.9, 1.3], step: 0.1}
  k2: {range: [3, 5.5], step: 0.5}
  k3: {range: [1.2, 1.8], step: 0.1}
require:
  # What case-hardened teeth can carry: the tangential force over module and diameter, in MPa.
  - Ft1 <= 110 * mn_II * pitch
steps:
  d1_II: {formula: "helical_diameter(mn_II, z1_II, beta_II)", ask: true, part: a}
  d2_I: {formula: "helical_diameter(mn_I, z2_I, beta_I)", ask: true}
  df1_II:
    as: df1
    formula: pinion_root_diameter(d1_II, mn_II, hf_star)
    ask: true
    slips:
      - id: transverse_dedendum
        formula: "d1_II - 2*hf_star*mn_II/cos(beta_II)"
        message:
          ro: "Se pare că ați calculat piciorul dintelui cu modulul frontal. Înălțimea dintelui este dată de sculă, deci de modulul normal."
          en: "It looks as if you took the dedendum from the transverse module. The tool sets the tooth depth, so it follows the normal module."
  Ft1: {formula: "tangential_force(Mt2, d1_II)", ask: true, part: b}
  Ft2: {formula: "tangential_force(Mt2, d2_I)", ask: true}
  Fr1: {formula: "radial_force(Ft1, alpha_n, beta_II)", ask: true}
  Fr2: {formula: "radial_force(Ft2, alpha_n, beta_I)", ask: true}
  Fa1: {formula: "axial_force(Ft1, beta_II)", ask: true}
  Fa2: {formula: "axial_force(Ft2, beta_I)", ask: true}
  l1: {formula: k1 * a, part: c}
  l2: {formula: k2 * a}
  l3: {formula: k3 * a}
  l: {formula: l1 + l2 + l3}
  Ma1: {formula: "axial_couple(Fa1, d1_II)"}
  Ma2: {formula: "axial_couple(Fa2, d2_I)"}
  RB_V:
    formula: support_reaction(Fr2*l1 + Fr1*(l1 + l2), Ma2 - Ma1, l)
    note:
      ro: >-
        Se scrie echilibrul momentelor față de A, ca reacțiunea din A să nu apară. Cu reacțiunea căutată presupusă
        după +z: $RB_V*l - Fr2*l1 - Fr1*(l1 + l2) - Ma2 + Ma1 = 0$.
      en: >-
        We balance the moments about A, so that the reaction at A drops out. With the unknown reaction assumed along
        +z: $RB_V*l - Fr2*l1 - Fr1*(l1 + l2) - Ma2 + Ma1 = 0$.
  FrB_V:
    formula: abs(RB_V)
    ask: true
    note:
      ro: Un rezultat negativ arată doar că reacțiunea are sensul opus celui presupus. Se cere mărimea ei.
      en: >-
        A negative result only says that the reaction points opposite to the assumed direction. Its magnitude is
        required.
  RB_H:
    formula: (Ft1*(l1 + l2) - Ft2*l1) / l
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după +y: $RB_H*l + Ft2*l1 - Ft1*(l1 + l2) = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along +y: $RB_H*l + Ft2*l1 - Ft1*(l1 + l2) = 0$.
    slips:
      - id: same_sense
        formula: "(Ft1*(l1 + l2) + Ft2*l1) / l"
        message:
          ro: "Se pare că ați luat forțele tangențiale în același sens. Roata este condusă, iar pinionul conducător; urmăriți sensurile din desen."
          en: "It looks as if you took the tangential forces as pointing the same way. The wheel is driven and the pinion drives; follow the arrows in the drawing."
  FrB_H: {formula: abs(RB_H), ask: true}
  FrB: {as: FrB_resultant, formula: "two_plane_resultant(FrB_V, FrB_H)", ask: true}
  Fx: {formula: Fa2 - Fa1}
  Fx_rev:
    formula: Fa1 - Fa2
    note:
      ro: La rotația inversă, ambele forțe axiale își schimbă sensul.
      en: With the rotation reversed, both axial forces point the other way.
  FaB: {formula: stopped_thrust(Fx), ask: optional}
  FaB_rev: {formula: stopped_thrust(Fx_rev), ask: true}
  RA_V:
    formula: support_reaction(Fr2*(l2 + l3) + Fr1*l3, Ma1 - Ma2, l)
    part: d
    note:
      ro: >-
        Se scrie echilibrul momentelor față de B, ca reacțiunea din B să nu apară. Cu reacțiunea căutată presupusă
        după +z: $RA_V*l - Fr2*(l2 + l3) - Fr1*l3 + Ma2 - Ma1 = 0$.
      en: >-
        We balance the moments about B, so that the reaction at B drops out. With the unknown reaction assumed along
        +z: $RA_V*l - Fr2*(l2 + l3) - Fr1*l3 + Ma2 - Ma1 = 0$.
  FrA_V: {formula: abs(RA_V), ask: true}
  RA_H:
    formula: (Ft1*l3 - Ft2*(l2 + l3)) / l
    note:
      ro: >-
        La fel în celălalt plan, cu reacțiunea presupusă după +y: $RA_H*l + Ft2*(l2 + l3) - Ft1*l3 = 0$.
      en: >-
        Likewise in the other plane, with the reaction assumed along +y: $RA_H*l + Ft2*(l2 + l3) - Ft1*l3 = 0$.
    slips:
      - id: same_sense
        formula: "(Ft1*l3 + Ft2*(l2 + l3)) / l"
        message:
          ro: "Se pare că ați luat forțele tangențiale în același sens. Roata este condusă, iar pinionul conducător; urmăriți sensurile din desen."
          en: "It looks as if you took the tangential forces as pointing the same way. The wheel is driven and the pinion drives; follow the arrows in the drawing."
  FrA_H: {formula: abs(RA_H), ask: true}
  FrA: {as: FrA_resultant, formula: "two_plane_resultant(FrA_V, FrA_H)", ask: true}
  FaA: {formula: stopped_thrust(-Fx), ask: true}
  FaA_rev: {formula: stopped_thrust(-Fx_rev), ask: optional}
  Mi2_V:
    formula: abs(moment_past_gear(with_sign_of(FrA_V, RA_V) * l1, Ma2))
    ask: true
    part: e
    note:
      ro: "Din sarcinile aflate spre A: momentul reacțiunii, luată cu semnul ei, și saltul dat de forța axială."
      en: "From the loads toward A: the moment of the reaction, taken with its sign, and the jump from the axial force."
  Mi2_H:
    formula: FrA_H * l1
    ask: true
    note:
      ro: În acest plan, forța axială nu are braț, deci nu apare niciun salt.
      en: The axial force has no arm in this plane, so there is no jump.
  Mi2: {as: Mi2_resultant, formula: "two_plane_resultant(Mi2_V, Mi2_H)", ask: true}
  Mi1_V:
    formula: abs(moment_past_gear(with_sign_of(FrB_V, RB_V) * l3, Ma1))
    ask: true
    part: f
    note:
      ro: "Din sarcinile aflate spre B: momentul reacțiunii, luată cu semnul ei, și saltul dat de forța axială."
      en: "From the loads toward B: the moment of the reaction, taken with its sign, and the jump from the axial force."
  Mi1_H: {formula: FrB_H * l3, ask: true}
  Mi1: {as: Mi1_resultant, formula: "two_plane_resultant(Mi1_V, Mi1_H)", ask: true}
  Mi2_left:
    formula: FrA * l1
    part: g
    note:
      ro: "Pe partea dinspre A, arborele nu transmite moment de torsiune. Acest moment se compară cu cel echivalent de pe cealaltă parte."
      en: "On the side toward A the shaft carries no torque. This moment is compared with the equivalent one on the other side."
  Mech2: {formula: "max(equivalent_moment(Mi2, Mt2, alpha), Mi2_left)"}
  dA2: {formula: "least_shaft_diameter(Mech2, sigma_aIII)", ask: true}
  Mi1_right:
    formula: FrB * l3
    part: h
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
    formula: section_modulus(df1_II)
    slips:
      - id: pitch_for_root
        formula: "section_modulus(d1_II)"
        message:
          ro: "Se pare că ați folosit diametrul de divizare. Dinții nu fac parte din secțiunea care rezistă."
          en: "It looks as if you used the pitch diameter. The teeth are no part of the section that carries the load."
  sigma_ech1: {formula: Mech1 / W, ask: true}
  check: {formula: '"passes" if sigma_ech1 <= sigma_aIII else "fails"', ask: true, points: 0.25}
  # An extra part: practice asks it, and a test does where the teacher ticks it.
  SA_V: {as: RA_V, formula: "with_sign_of(FrA_V, RA_V)", show: false, part: i}
  SB_V: {as: RB_V, formula: "with_sign_of(FrB_V, RB_V)", show: false}
  SA_H: {as: RA_H, formula: "with_sign_of(FrA_H, RA_H)", show: false}
  SB_H: {as: RB_H, formula: "with_sign_of(FrB_H, RB_H)", show: false}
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
        - {label: "A", at: "0", value: "0"}
        - {label: "2", at: l1, left: SA_V*l1, right: SA_V*l1 + Ma2}
        - {label: "1", at: l1 + l2, left: SB_V*l3 + Ma1, right: SB_V*l3}
        - {label: "B", at: l, value: "0"}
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
        - {label: "A", at: "0", value: "0"}
        - {label: "2", at: l1, value: SA_H*l1}
        - {label: "1", at: l1 + l2, value: SB_H*l3}
        - {label: "B", at: l, value: "0"}
examples:
  - givens: {Mt2: 622.605, mn_I: 3, mn_II: 4, z1_II: 21, z2_I: 74, beta_I: 15, beta_II: 12, alpha_n: 20, a: 50,
      sigma_aIII: 70, alpha: 0.6, hf_star: 1.25, k1: 1, k2: 5.5, k3: 1.5}
    answers: {d1_II: 85.87661, d2_I: 229.831312, df1_II: 75.87661, Ft1: 14499.9902, Ft2: 5417.93017, Fr1: 5395.46875,
      Fr2: 2041.52872, Fa1: 3082.06805, Fa2: 1451.73001, FrB_V: 4725.22878, FrB_H: 11104.0007,
      FrB: 12067.5855, FaB: 0, FaB_rev: 1630.33804, FrA_V: 2711.7687, FrA_H: 2021.94074,
      FrA: 3382.59277, FaA: 1630.33804, FaA_rev: 0, Mi2_V: 302414.942, Mi2_H: 101097.037,
      Mi2: 318865.815, Mi1_V: 486730.936, Mi1_H: 832800.055, Mi1: 964605.068, dA2: 41.4990025,
      sigma_ech1: 24.1196346, check: passes}
