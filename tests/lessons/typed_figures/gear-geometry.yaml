maths:
  module:
    "1": index
    "2": index
    a = (d1 + d2) / 2: {d1: 60, d2: 150, a: 30 + 75}
  involute:
    20^\circ: {is: 20}  # ISO 53
    tan(alpha) - alpha*pi/180: {alpha: 20, is: 0.0149044}  # From a table of involutes.
  helical:
    cos(beta) = mn*(z1 + z2)/(2*aw): {beta: 60, mn: 3, z1: 20, z2: 50, aw: 60 + 150}  # The transverse module is 6 mm.
  # At 30° the limit is 8 teeth, so a pinion of 4 needs half a module of shift.
  shift:
    (1 - x) * m <= m * z * sin(alpha)**2 / 2: {alpha: 30, z: 4, x: 0.5, m: 3}
    "17": {is: round(2 / sin(20)^2)}
    "14": {is: round(5 / 6 * 2 / sin(20)^2)}  # The practical limit is five sixths of the theoretical one.
    x >= (17 - z) / 17: {z: 12, x: 0.294118}
  working:
    s = mt * (pi / 2 + 2 * xn * tan(alpha_n)): {mt: 4, xn: 0.5, alpha_n: 20, s: 6.283185 + 1.455881}
  # The triangles have the sides 3, 4, 5 and 5, 12, 13.
  contact:
    g = sqrt(ra1**2 - rb1**2) + sqrt(ra2**2 - rb2**2) - aw * sin(alpha_w):
      {ra1: 50, rb1: 40, ra2: 130, rb2: 120, aw: 140, alpha_w: 30, g: 30 + 50 - 70}
  # Tables for a module of 1 give a constant chord of 1.38705 at a height of 0.74758, and for 24 teeth
  # a span of 7.71646 over three and of 1.81220 over one.
  inspection:
    scn = sn * cos(alpha_n)**2: {sn: pi / 2, alpha_n: 20, scn: 1.38705}
    scn*tan(alpha_n)/2: {scn: 1.38705, alpha_n: 20, is: 1 - 0.747578}
    N - 1: {N: 3, is: 2}
    WN = (N - 1) * pi * mn * cos(alpha_n) + sb: {N: 3, mn: 1, alpha_n: 20, sb: 1.81220, WN: 7.71646}
  bevel:
    Rm = Re - b / 2: {Re: 90, b: 30, Rm: (90 + 60) / 2}
  hypoid:
    a = k*dm2/2: {k: 0.35, dm2: 200, a: 35}
  worm:
    a = (d01 + d2) / 2 + x * mx: {d01: 40, d2: 120, x: 0.5, mx: 4, a: 20 + 60 + 2}
  example:
    pi/180: {is: 0.0174533}
    "2": {is: 1.455881 / (0.5 * 4 * tan(20))}  # What the shift adds to the thickness above, over one flank's share.
    b/2: {b: 30, is: 90 - 75}
questions:
  Q2.6:
    statement: [given ratio]
    a.message: [100 * (ratio - 1)]
    c.message: [1]  # The path of contact is one base pitch long.
    d.message: [1]
  Q2.8:
    statement: [given module]
    c: [(module + 0) / 2 / module]  # Halfway to an apex where the module is zero.
  # The starts go from one to two.
  Q2.12:
    name: [2 / 1]
    c.message: [2 / 1]
    d.message: [1 / 2]
