maths:
  discs:
    G = (Rmax / Rmin)^2: {Rmax: 120, Rmin: 40, G: 3000 / 333.333}  # The output speeds at the two ends.
  Q10.6:
    1/3: {is: 40 / 120}
    "3": {is: 120 / 40}
questions:
  Q10.1:
    statement: [given R]
    a: [1 / R]
    a.message: [R]
    b: [R]
    b.message: [R]
    c: [1 / R^2]
  Q10.4:
    statement: [given mu]
    a: [1 / mu]
    b: [mu]
    c.message: [mu]
    d: [1 / mu^2]
    d.message: [1 / mu]
  Q10.5:
    statement: [given R]
    b: [1 / R]
    b.message: [1 / R, R]
    c: [R]
    d: [1 / R^2]
  Q10.6:
    statement: [given R]
    a: [R / (1 / R)]
    b: [R]
    c: [R + R]
