maths:
  tangential: {"1": index, "2": index}
  example:
    d/2: {d: 50, is: 40000 / 1600}  # The first section's torque over its force.
questions:
  Q4.1:
    statement: [given d]
    a: [1 / d]
    a.message: [d, 1 / d]
    b: [d]
    b.message: [d]
    d: [1 / d^2]
  Q4.3:
    statement: [given before, given after]
    a: [tan(after) / tan(before)]
    b: [tan(after) / tan(before)]
    c: [tan(after) / tan(before)]
