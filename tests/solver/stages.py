"""The layouts of a gear stage, and the directions that the solver gives for one."""

from itertools import product

from exercises.solver import directions as d
from exercises.solver.vectors import VECTORS

HANDS = ("right", "left")
LAYOUTS = [(spin, toward) for spin, toward in product(VECTORS, repeat=2) if spin[1] != toward[1]]


def stage(kind, spin, toward, hand, apex):
    """Every direction of one stage, chained as a template chains them."""
    Ft, Fr = d.tangential_direction(spin, toward), d.radial_direction(toward)
    Fa = d.bevel_axial_direction(apex) if kind == "bevel" else d.axial_direction(spin, hand)
    if kind == "cylindrical":
        sources, arm, turns = (Ft, Fr, Fa), d.wheel_arm(toward), d.cylindrical_wheel_spin(spin)
    elif kind == "bevel":
        sources, arm, turns = (Ft, Fa, Fr), d.bevel_wheel_arm(apex), d.bevel_wheel_spin(spin, toward, apex)
    else:
        sources, arm, turns = (Fa, Fr, Ft), d.wheel_arm(toward), d.worm_wheel_spin(spin, toward, hand)
    found = {"spin2": turns, "arm2": arm}
    for gear, lever, (t, r, a) in ((1, toward, (Ft, Fr, Fa)), (2, arm, map(d.reaction, sources))):
        found |= {f"Ft{gear}": t, f"Fr{gear}": r, f"Fa{gear}": a}
        found |= {f"Mt{gear}": d.moment_direction(lever, t), f"Mi{gear}": d.moment_direction(lever, a)}
    return found


def square_to(direction):
    return [other for other in VECTORS if other[1] != direction[1]]
