maths:
  drive: {"1": index, "2": index}
  # The radii differ by half of the centre distance, so each strand leans by 30°.
  wrap:
    gamma/2: {gamma: 60, is: 30}
    γ/2: {gamma: 60, is: 30}
    sin(gamma / 2) = (R2 - R1) / A: {gamma: 60, R1: 50, R2: 175, A: 250}
    \beta_1 + \beta_2 = 360^\circ: {beta_1: 120, beta_2: 240}
  grip:
    Mt1 = (F1 - F2) * Dp1 / 2: {F1: 900, F2: 400, Dp1: 100, Mt1: 900 * 50 - 400 * 50}
  # In a groove of 60°, the three forces on the belt are 120° apart, so they are equal.
  wedge:
    alpha/2: {alpha: 60, is: 30}
    F = 2 * Fn * sin(alpha / 2): {alpha: 60, F: 100, Fn: 100}
    2 \cdot \mu \cdot F_n = \mu' \cdot F: {mu: 0.25, F_n: 100, F: 100, mu_prime: 0.5}
  example:
    gamma/2: {gamma: 60, is: 30}
    2*A: {A: 400, is: 400 + 400}
  # Each pulley's circumference is 314.159 mm.
  Q7.3:
    2*A + pi*D: {A: 400, D: 100, is: 1114.159}
    2*A + 2*pi*D: {A: 400, D: 100, is: 1428.319}
    2*A + 2*D: {A: 400, D: 100, is: 1000}
  Q7.8:
    (F1 + F2)/2: {F1: 900, F2: 400, is: 650}
questions:
  Q7.3: {a.message: [180 / 360], b.message: [180 / 360]}
