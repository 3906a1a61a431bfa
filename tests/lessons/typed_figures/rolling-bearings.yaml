# ISO 281 gives the exponents, the reliability of 90 %, and Y = 0.4 cot α for tapered rollers.
maths:
  life:
    L \cdot P^{p} = 1 \cdot C^{p}: {C: 30000, P: 5000, p: 3, L: 216}
    10/3: {is: 3.33333}
  hours:
    60*n: {n: 600, is: 10 * 3600}
  # At 14.036° the tangent is 0.25, and catalogues give the induced force as half of Fr over Y.
  induced:
    Y = 0.4 / tan(alpha): {alpha: 14.03624, Y: 1.6}
    Fi = 1.25 * Fr * tan(alpha): {alpha: 14.03624, Fr: 4800, Fi: 2400 / 1.6}
  example:
    0.5*Fr/Y: {Fr: 4800, Y: 1.6, is: 1500}
    "3": {is: 3}
    10/3: {is: 3.33333}
  Q6.3:
    10/3: {is: 3.33333}
  Q6.5:
    sqrt(Fr^2 + Fa^2): {Fr: 4000, Fa: 3000, is: 5000}
  Q6.9:
    L = 1: {L: (30000 / 30000)^3}
captions:
  kinds-2: [180 / 360]
  life-5: [8000 / 4000, (4000 / 8000)^3, (4000 / 8000)^(10/3)]  # These are the slider's ends.
questions:
  Q6.2:
    a: [1 - 0.9]
    a.message: [100 * 0.9]
    c: [50 / 100]
    d: [0.9]
    d.message: [0.9]
  Q6.3:
    statement: [given P]
    a: [P^-3]
    a.message: [1 / P]
    b: [1 / P]
    c: [P^(-10/3)]
  Q6.4:
    statement: [given n]
    a: [1 / n]
    b: [1 / n]
    c: [n^-3]
    d: [n]
  Q6.8:
    statement: [given A, given B, given K]
    a: ["max(A, B - K)", "max(B, A + K)"]
    a.message: [A + K, B, K]
    b: [A, A + K]
    c: [A, B + K]
    d: ["max(A, B + K)", "max(B, A - K)"]
