maths:
  ratio: {"1": index, "2": index}
  power:
    2*pi: {is: 6.283185}
    omega = 2 * pi * n / 60 = pi * n / 30: {n: 1500, omega: 157.080}
    10**6: {is: 1000 * 1000}
  # The sun's radius is 12 and the ring's 36. A planet's centre, at 24, moves at the mean of their rim speeds.
  planetary:
    "1": index
    "2": index
    "3": index
    "4": index
    n2 = 0: {n2: 0}
    n1/nH = 1 - i0: {i0: -3, n1: 100, nH: 100 * 12 / 2 / 24}
    n2/nH = 1 - 1/i0: {i0: -3, n2: 100, nH: 100 * 36 / 2 / 24}
  assembly:
    z2 = z1 + 2 * zs: {z1: 30, zs: 18, z2: 18 + 30 + 18}
    z2 - z1 = 2*zs: {z1: 30, zs: 18, z2: 18 + 30 + 18}
    1/ns: {ns: 3, is: 120 / 360}
questions:
  # The worm has two starts.
  Q1.1:
    statement: [given z]
    a: [z / 2]
    b: [z / 1]
    c: [z * 2]
  Q1.2:
    statement: [given slow, given fast]
    a: [fast / slow]
    b: [slow / fast]
    b.message: [(slow / fast)^2]
    c.message: [slow / fast, slow / fast]
    d: [(fast / slow)^2]
  Q1.4:
    statement: [given P, given i, given eta]
    a: [P / eta]
    a.message: [1 - eta, P / eta, P]
    b: [P * eta]
    c: [P + P * (1 - eta)]
    c.message: [1 - eta]
    d: [P / eta / i]
  Q1.6:
    d.message: [3 - 1]  # Three gears in a row make two meshes.
  Q1.7:
    statement: [given sun, given ring]
    a: [(sun + ring) / sun]
    a.message: [-ring / sun, (sun + ring) / sun - ring / sun, -ring / sun]
    b: [-ring / sun]
    c: [1 - ring / sun]
    d: [ring / sun]
  # There are three planets. Each 3 is written so that it fails unless the claim beside it is true.
  Q1.8:
    statement: [given sun, given planet, given ring]
    a: [sun, sun + 2 * planet, 3 + (sun + ring) % 3]
    a.message: [(sun + ring) / 3]
    b: [sun, ring, 3 * (sun % 3 > 0 and ring % 3 > 0)]
    c: [planet, 3 * (planet % 3 > 0)]
