id: T052
topic: gear-forces
title:
  ro: Forța radială pe roata treptei I, din puterea la intrare
  en: Radial force on the stage I wheel, from the input power
statement:
  ro: >-
    Reductorul din figură are două trepte cilindrice cu dinți înclinați. Puterea intră prin arborele $A1$ și iese prin
    $A3$; roțile nu au deplasări de profil.

    Determinați mărimea și sensul forței radiale care acționează pe roata $2_I$.

    Angrenajul se consideră fără pierderi. Sensurile se dau în reperul drept din figură.
  en: >-
    The reducer in the figure has two helical stages. Power enters at shaft $A1$ and leaves at $A3$; the gears have no
    profile shift.

    Find the magnitude and direction of the radial force that acts on wheel $2_I$.

    Assume that the mesh has no losses. Give directions in the figure's right-handed frame.
figure:
  kind: reducer
  folded: true
  stages:
    - {type: cylindrical, ratio: "=z2_I / z1_I", toward: "=toward_I", helical: true}
    - {type: cylindrical, ratio: "=z2_II / z1_II", helical: true}
  solution:
    vectors:
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir"}
      - {gear: 2_I, label: "F_{r2 I}", direction: "=Fr2_I_dir", at: axis}
hidden:
  # A pinion's diameter over the cube root of its torque: about 1 for hardened teeth, up to 2 for soft ones.
  sizing: {range: [1.2, 1.8], step: 0.1}
  aimed_ratio_I: {range: [2.5, 5], step: 0.1}
  ratio_I: {formula: z2_I / z1_I}
  aimed_ratio_II: {range: [2.5, 5], step: 0.1}
givens:
  Pi: {from: motor_powers, range: [2.2, 22]}
  ni: {from: motor_speeds, range: [900, 3000]}
  mn_I: {formula: "sizing * cbrt(torque(Pi, ni)) / z1_I", step: 0.5}
  mn_II: {formula: "sizing * cbrt(torque(Pi, ni) * ratio_I) / z1_II", step: 0.5}
  z1_I: {range: [17, 27]}
  z1_II: {range: [17, 27]}
  z2_I: {formula: round(z1_I * aimed_ratio_I)}
  z2_II: {formula: round(z1_II * aimed_ratio_II)}
  alpha_n: {from: [20]}
  beta_I: {range: [11, 20]}
  beta_II: {range: [11, 20]}
  eta: {from: [1], as: eta_each}
  toward_I: {from: ["+x", "-x", "+y", "-y", "+z", "-z"]}
require:
  - 1.5 <= mn_I <= 6
  - 1.5 <= mn_II <= 6
steps:
  Mt1: {formula: "torque(Pi, ni)"}
  d1_I: {formula: "helical_diameter(mn_I, z1_I, beta_I)"}
  Ft1_I: {formula: "tangential_force(Mt1, d1_I)"}
  Fr1_I: {formula: "radial_force(Ft1_I, alpha_n, beta_I)"}
  Fr2_I:
    formula: Fr1_I
    ask: true
    note:
      ro: "Acțiune și reacțiune: cele două forțe au aceeași mărime."
      en: "Action and reaction: the two forces have the same magnitude."
  Fr1_I_dir: {formula: radial_direction(toward_I)}
  Fr2_I_dir: {formula: reaction(Fr1_I_dir), ask: true, points: 0.25}
examples:
  - givens: {Pi: 4, ni: 1000, mn_I: 3, mn_II: 4, z1_I: 19, z1_II: 17, z2_I: 57, z2_II: 85, alpha_n: 20, beta_I: 18,
      beta_II: 12, eta: 1, toward_I: "+y"}
    answers: {Fr2_I: 487.81189, Fr2_I_dir: "+y"}
