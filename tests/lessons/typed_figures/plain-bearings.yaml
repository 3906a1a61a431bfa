maths:
  wedge:
    J/2: {J: 50.08 - 50, is: 25.04 - 25}
  bending:
    B/2: {B: 40, is: 20}
    d/2: {d: 50, is: 25}
    W_z = \frac{\pi \cdot d^4 / 64}{d / 2}: {d: 50, W_z: 12271.8}  # From a table of round sections.
  example:
    Fr*B/4: {Fr: 6000, B: 40, is: 3000 * 20}  # Each support takes half of the load.
    omega*d/2: {omega: 21.9911, d: 0.064, is: 0.703717}
    2*pi*d: {d: 50, is: 314.159}
  Q9.1:
    \pi \cdot d \cdot B/2: {d: 50, B: 40, is: pi * 25 * 40}
    \pi \cdot d^2/4: {d: 50, is: pi * 25^2}
questions:
  Q9.1: {b.message: [180 / 360], c.message: [180 / 360]}
  Q9.7:
    statement: [given B]
    a: [1 / B, B]
    a.message: [B]
    b: [1 / B]
    c: [1 / B]
    c.message: [20 / 40]  # The load acts at mid-length.
    d: [B]
    d.message: [B]
