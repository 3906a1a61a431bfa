id: T075
topic: shafts
title:
  ro: Încărcarea unui lagăr al arborelui de intrare
  en: Load on a bearing of an input shaft
statement:
  ro: >-
    Arborele de intrare al unui reductor cilindric se sprijină pe lagărele A și B și poartă la mijloc un pinion cu
    dinți înclinați. În punctul de angrenare, aflat deasupra axei, $Fr1$ acționează în jos, iar $Fa1$ spre B. Capătul
    arborelui, aflat la $1.5*a$ în afara lui A, este apăsat în jos de $Fre$.

    Lagărul B preia toată forța axială. Aflați mărimea forței radiale care îl încarcă. Lucrați numai în planul
    desenului, fără forțele tangențiale.
  en: >-
    The input shaft of a helical reducer rests on bearings A and B, with the pinion midway between them. At the mesh
    point, above the axis, $Fr1$ acts downward and $Fa1$ toward B. The shaft end, $1.5*a$ outside A, is pushed down by
    $Fre$.

    Bearing B takes all the thrust. Find the magnitude of the radial load on it. Work only in the plane of the
    drawing, without the tangential forces.
figure:
  kind: shaft
  unit: "=a"
  stations:
    - {type: end, loads: [{label: F_re, direction: "-z"}]}
    - {type: bearing, name: A, gap: 1.5}
    - type: gear
      name: "1"
      mesh: "+z"
      diameter: "=d1"
      diameter_label: d_1
      loads: [{label: F_r1, direction: "-z"}, {label: F_a1, direction: "+x", couple: M_a1}]
    - {type: bearing, name: B}
  solution:
    couples: true
    reactions:
      - {at: A, label: F_rA, direction: "+z", value: "=Fre + Fr1 - RB"}
      - {at: B, label: F_r, direction: "+z", value: "=RB"}
      - {at: B, label: F_a, direction: "-x", value: "=Fa"}
hidden:
  # Tangential force over module and diameter, in MPa: it keeps the load in step with the size of the teeth.
  load: {range: [15, 50]}
  pitch: {formula: "helical_diameter(mn, z1, beta)"}
  Ft: {formula: load * mn * pitch}
  spacing: {range: [0.9, 1.4], step: 0.05}
  pull: {range: [0.1, 0.55], step: 0.01}
givens:
  Fr1: {formula: "radial_force(Ft, 20, beta)", step: 1}
  Fa1: {formula: "axial_force(Ft, beta)", step: 1}
  Fre: {formula: pull * Ft, step: 10}
  a: {formula: spacing * pitch, step: 5}
  mn: {from: pinion_modules, range: [2, 4]}
  z1: {range: [18, 29]}
  beta: {range: [12, 20]}
require:
  - Fr > 0.08 * Fr1
steps:
  d1: {formula: "helical_diameter(mn, z1, beta)"}
  Ma1: {formula: "axial_couple(Fa1, d1)"}
  RB:
    formula: support_reaction(Fr1*a - Fre*1.5*a, Ma1, 2*a)
    note:
      ro: >-
        Se scrie echilibrul momentelor față de A, ca reacțiunea din A să nu apară. Cu reacțiunea căutată presupusă în
        sus: $RB*2*a + Fre*1.5*a - Fr1*a - Ma1 = 0$.
      en: >-
        We balance the moments about A, so that the reaction at A drops out. With the unknown reaction assumed upward:
        $RB*2*a + Fre*1.5*a - Fr1*a - Ma1 = 0$.
    slips:
      - id: end_force_reversed
        formula: "support_reaction(Fr1*a + Fre*1.5*a, Ma1, 2*a)"
        message:
          ro: "Verificați semnul momentului dat de forța de pe capătul arborelui: ea acționează în consolă, în afara lagărelor."
          en: "Check the sign of the moment of the force on the shaft end: it acts on the overhang, outside the bearings."
  Fr:
    as: FrB
    formula: abs(RB)
    ask: true
    note:
      ro: Un rezultat negativ arată doar că reacțiunea are sensul opus celui presupus. Se cere mărimea ei.
      en: >-
        A negative result only says that the reaction points opposite to the assumed direction. Its magnitude is
        required.
  Fa: {as: FaB, formula: Fa1, ask: optional}
examples:
  - givens: {Fr1: 1342, Fa1: 334, Fre: 784, a: 85, mn: 3, z1: 20, beta: 12}
    answers: {Fr: 143.257957, Fa: 334}
