maths:
  hertz:
    1 / rho = 1 / rho1 + 1 / rho2: {rho1: 10, rho2: 30, rho: 7.5}
  # At 30° these radii are those of the case above, and Hertz's relation gives the stress from them.
  contact:
    rho1 = d1 * sin(alpha) / 2: {d1: 40, alpha: 30, rho1: 10}
    rho = rho1 * u / (u + 1): {rho1: 10, u: 3, rho: 7.5}
    sigma_H = ZE * ZH * sqrt(Ft * (u + 1) / (b * d1 * u)):
      {ZE: 190, ZH: 2.149140, Ft: 2000 * cos(30), u: 3, b: 40, d1: 40, sigma_H: 490.578}
  factors:
    Z_beta = 1: {Z_beta: sqrt(cos(0))}
  permissible:
    ZN = 1: {ZN: 1}  # ISO 6336-2, at the base number of cycles.
  # The centre distance was found by bisection on the standard's form of the stress.
  sizing:
    sigma_HP**2 = Z**2 * Mt1 * K * (u + 1)**3 / (2 * psi_a * u * aw**3):
      {sigma_HP: 600, Z: 400, Mt1: 100000, K: 1.5, u: 3, psi_a: 0.4, aw: 121.1414}
    aw = m * z1 * (u + 1) / 2: {m: 3, z1: 20, u: 3, aw: 30 + 90}
  # The mean radii are 30 and 40 mm, so the equivalent gears' diameters are 75 and 133.333 mm.
  bevel:
    dm1 = d1 * (1 - psi_d * sin(delta1)): {d1: 100, psi_d: 0.4, delta1: 30, dm1: 2 * (50 - 20 * 0.5)}
    u**2: {u: 4 / 3, is: 133.333 / 75}
    uv = u**2: {u: 4 / 3, uv: 133.333 / 75}
    sigma_H = Z * sqrt(2 * Mt1 * K / (b * dm1**2 * u * sin(delta1))):
      {Z: 400, Mt1: 60000, K: 1.5, b: 20, dm1: 60, u: 4 / 3, delta1: 36.8699,
       sigma_H: 400 * sqrt(2000 * 1.5 / 20 * (1 / 75 + 1 / 133.333))}
  root:
    sigma = 6*Ft*h_F/(b*s_F^2): {Ft: 4000, h_F: 5, b: 40, s_F: 6, sigma: 20000 * 3 / 720}  # M y / I
    z/cos(beta)^3: {z: 20, beta: 60, is: 160}
    30^\circ: {is: 120 * (1 - 0.75)}  # DIN 3990 lets the helix factor fall no lower than 0.75.
  heat:
    Q = Kt * S * (tu - t0) * (1 + psi): {Kt: 15, S: 1, tu: 70, t0: 20, psi: 0.2, Q: 750 + 150}
    Q = 1000 * Pp: {Pp: 0.9, Q: 900}
  Q3.5:
    ZN > 1: {ZN: 1}
    ZN < 1: {ZN: 1}
captions:
  hertz-3: [given force, sqrt(force)]
  # The gears shrink by "more than" a third.
  sizing-4: [given torque, torque^(1/3) - 1, given stress, "min(1/3, 1 - stress^(-2/3))"]
questions:
  Q3.2:
    statement: [given M]
    a: [sqrt(M)]
    b: [M]
    c: [M^(1/3)]
    d: [M^2]
  Q3.6:
    statement: [given M]
    a: [M^(1/3)]
    b: [sqrt(M)]
    c: [M^(2/3)]
    c.message: [2 / 3, 1 / 3]  # The cube of the distance goes with the torque over the stress squared.
    d: [M]
  Q3.7:
    d.message: [60 / 0.6 / 50]  # The cone above has a mean diameter of 60 mm, at 50 mm from its apex.
  Q3.8:
    statement: [given before, given after]
    a: [(1 - after) / (1 - before)]
    a.message: [1 - before, 1 - after]
    b: [before / after - 1]
    c: [1 - after / before]
