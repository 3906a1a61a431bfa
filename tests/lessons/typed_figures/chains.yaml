maths:
  # A hexagon's side equals its radius, and spans 60°.
  speed:
    180°/z: {z: 6, is: 30}
    D_d/2: {D_d: 100, is: 50}
    \sin \frac{180^\circ}{z} = \frac{p_L / 2}{D_d / 2}: {z: 6, p_L: 50, D_d: 100}
  polygon:
    v_{max} = \omega \cdot D_d / 2: {omega: 20, D_d: 0.1, v_max: 1}
    v_{min} = v_{max} \cdot \cos \frac{180^\circ}{z}: {z: 6, v_max: 1, v_min: sqrt(3) / 2}
  force:
    Mt1 = Fu * Dd1 / 2: {Fu: 800, Dd1: 100, Mt1: 800 * 50}
  Q8.8:
    (a - 2*t)*db: {a: 13, t: 1.5, db: 5, is: 50}
    \pi \cdot d_b^2/4: {d_b: 10, is: 78.5398}
captions:
  speed-2: [sin(30)]  # In the hexagon, half of a side over the radius.
questions:
  Q8.6:
    statement: [given D]
    a: [1 / D, D]
    a.message: [D]
    b: [D, 1 / D]
    c: [D]
    c.message: [1 * D]
