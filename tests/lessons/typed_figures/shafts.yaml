maths:
  # With no net force, neither bearing takes any.
  thrust:
    Fx > 0: {Fx: 900 - 900}
    Fx < 0: {Fx: 900 - 900}
    "0": {is: "max(0, -400)"}
  # For 32 mm, the section moduli are 1024 π and 2048 π. Mohr's circle has the radius hypot(σ / 2, α τ).
  equivalent:
    tau = Mt / (2 * W): {Mt: 100000, W: 1024 * pi, tau: 100000 / (2048 * pi)}
    sigma_ech = sqrt(sigma**2 + 4 * (alpha * tau)**2): {sigma: 60, alpha: 0.8, tau: 50, sigma_ech: "2 * hypot(30, 40)"}
    "4": {is: (2048 / 1024)^2}
  # The shares that are used are 0.25 and 0.1.
  fatigue:
    \frac{1}{c_\tau} = \frac{K_\tau \cdot \tau_v}{\tau_{-1}} + \frac{\tau_m}{\tau_c}:
      {K_tau: 2, tau_v: 20, tau_1: 160, tau_m: 20, tau_c: 200, c_tau: 2.85714}
    1/c^2 = 1/c_sigma^2 + 1/c_tau^2: {c_sigma: 3, c_tau: 4, c: 2.4}
  keys:
    F = 2*Mt/d: {Mt: 320000, d: 40, F: 320000 / 20}
    sigma_s = 2*F/(lc*h): {F: 16000, lc: 44, h: 8, sigma_s: 16000 / (44 * 4)}
  example:
    "32": {is: 64 / 2}  # The second moment of area has 64, and the polar one 32.
    "16": {is: 32 / 2}
questions:
  # A load at mid-span gives each bearing 500 N of 1000 N.
  Q5.2: {c: [500 / 1000], d: [500 / 1000]}
  Q5.5:
    statement: [given V, given H]
    a: ["hypot(V, H)"]
    b: [V + H]
    c: ["max(V, H)"]
    d: [H - V]
  Q5.6:
    statement: [given toward_B, given toward_A]
    a: [toward_B - toward_A]
    b: [toward_B, toward_A]
    c: [(toward_B - toward_A) / 2]
    d: [toward_B + toward_A]
  Q5.8:
    statement: [given M]
    a: [100 * (M^(1/3) - 1)]
    a.message: [M, M^(1/3)]
    b: [100 * (sqrt(M) - 1)]
    b.message: [1.41^2]
    c: [100 * (M^(1/4) - 1)]
    d: [100 * (M - 1)]
    d.message: [M, M^3]
