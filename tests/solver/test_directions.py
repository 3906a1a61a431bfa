import math
import random
from itertools import product
from pathlib import Path

import pytest

from exercises.solver import directions as d
from exercises.solver.vectors import VECTORS, cross, dot, moved, scaled
from tests.solver.stages import HANDS, LAYOUTS, square_to, stage

CASES = [
    line.split(" | ")
    for line in Path(__file__).with_name("directions.txt").read_text().splitlines()
    if not line.startswith("#")
]


def total(*parts):
    result = (0, 0, 0)
    for direction, size in parts:
        result = moved(result, VECTORS[direction], size)
    return result


@pytest.mark.parametrize(("problem", "kinds", "layout", "expected"), CASES, ids=[case[0] for case in CASES])
def test_the_directions_are_those_of_the_courses_problems(problem, kinds, layout, expected):
    given, wanted = (dict(pair.split("=") for pair in text.split()) for text in (layout, expected))
    # What a problem leaves open decides none of its answers, so any valid choice must do.
    spin, found = given.get("spin") or given.get("apex_I") or "+x", {}
    for numeral, kind in zip(("I", "II"), kinds.split(), strict=True):
        toward = given.get(f"toward_{numeral}") or square_to(spin)[0]
        one = stage(kind, spin, toward, given.get(f"hand_{numeral}", "left"), given.get(f"apex_{numeral}"))
        found |= {f"{name}_{numeral}": direction for name, direction in one.items()}
        spin = one["spin2"]
    assert wanted
    assert {name: found[name] for name in wanted} == wanted


def random_stage(rng, spin):
    kind, toward = rng.choice(["cylindrical", "bevel", "worm"]), rng.choice(square_to(spin))
    return stage(kind, spin, toward, rng.choice(HANDS), rng.choice("+-") + spin[1])


def test_the_wheel_is_pushed_the_way_it_turns_and_toward_its_own_axis():
    rng = random.Random(1)
    for _ in range(500):
        found = random_stage(rng, rng.choice(list(VECTORS)))
        assert found["Ft2"] == d.driven_tangential_direction(found["spin2"], found["arm2"])
        assert found["Fr2"] == d.radial_direction(found["arm2"])
        assert found["Fa2"][1] == found["spin2"][1]


def test_the_torques_on_every_shaft_balance():
    rng = random.Random(2)
    for _ in range(500):
        spin = rng.choice(list(VECTORS))
        first = random_stage(rng, spin)
        second = random_stage(rng, first["spin2"])
        # The motor's torque follows the spin, and the load's opposes it.
        assert total((spin, 1), (first["Mt1"], 1)) == (0, 0, 0)
        assert total((first["Mt2"], 1), (second["Mt1"], 1)) == (0, 0, 0)
        assert total((second["Mt2"], 1), (second["spin2"], -1)) == (0, 0, 0)


@pytest.mark.parametrize("kind", ["cylindrical", "worm"])
def test_action_and_reaction_cancel_when_each_gear_is_solved_alone(kind):
    rng = random.Random(3)
    for (spin, toward), hand in product(LAYOUTS, HANDS):
        Ft, Fr, Fa = (rng.uniform(100, 9000) for _ in range(3))
        one = stage(kind, spin, toward, hand, None)
        turns, arm = one["spin2"], one["arm2"]
        # A driven gear is thrust against the hand rule. A worm wheel has its worm's hand, and trades Ft for Fa.
        own_hand, Ft2, Fa2 = (hand, Fa, Ft) if kind == "worm" else (d.mating_hand(hand), Ft, Fa)
        assert total(
            (one["Ft1"], Ft),
            (one["Fr1"], Fr),
            (one["Fa1"], Fa),
            (d.driven_tangential_direction(turns, arm), Ft2),
            (d.radial_direction(arm), Fr),
            (d.axial_direction(turns, own_hand), -Fa2),
        ) == pytest.approx((0, 0, 0))


def test_a_spiral_bevel_force_is_square_to_the_tooth():
    """Without friction a flank pushes along its normal: square to the tooth's trace, and at αn to the pitch cone."""
    rng, reversed_forces = random.Random(4), 0
    for (spin, toward), hand, sense in product(LAYOUTS, HANDS, "+-"):
        apex = sense + spin[1]
        alpha, beta, delta = map(math.radians, (20, rng.uniform(5, 40), rng.uniform(10, 45)))
        s = d.spiral_sign(spin, hand, apex)
        Fa = (math.tan(alpha) * math.sin(delta) + s * math.sin(beta) * math.cos(delta)) / math.cos(beta)
        Fr = (math.tan(alpha) * math.cos(delta) - s * math.sin(beta) * math.sin(delta)) / math.cos(beta)
        reversed_forces += Fa < 0 or Fr < 0
        force = total(
            (d.tangential_direction(spin, toward), 1),
            (d.signed_direction(d.bevel_axial_direction(apex), Fa), abs(Fa)),
            (d.signed_direction(d.radial_direction(toward), Fr), abs(Fr)),
        )
        outward = total((apex, -math.cos(delta)), (toward, math.sin(delta)))
        # A right-hand helix turns right-handed about the way it advances.
        around = scaled(cross(scaled(VECTORS[apex], -1), VECTORS[toward]), 1 if hand == "right" else -1)
        trace = moved(scaled(outward, math.cos(beta)), around, math.sin(beta))
        cone_normal = total((apex, math.sin(delta)), (toward, math.cos(delta)))
        assert dot(force, trace) == pytest.approx(0, abs=1e-12)
        assert dot(force, cone_normal) / math.hypot(*force) == pytest.approx(-math.sin(alpha))
    assert reversed_forces > 10


@pytest.mark.parametrize(("first", "second", "relation"), [("-x", "-x", "same"), ("+x", "-x", "opposed")])
def test_two_thrusts_agree_or_oppose(first, second, relation):
    assert d.thrust_relation(first, second) == relation


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (d.tangential_direction, ("+x", "-x"), "mesh point cannot lie toward -x"),
        (d.worm_wheel_spin, ("+y", "+y", "left"), "mesh point cannot lie toward .y"),
        (d.bevel_wheel_spin, ("+z", "+x", "+y"), "apex cannot lie toward .y"),
        (d.spiral_sign, ("+z", "left", "+x"), "apex cannot lie toward .x"),
        (d.moment_direction, ("+y", "-y"), "has no moment"),
        (d.thrust_relation, ("+x", "+y"), "cannot both be axial"),
        (d.opposite, ("up",), '"up" is not a direction'),
        (d.axial_direction, ("+x", "dreapta"), '"dreapta" is not a hand'),
    ],
)
def test_an_impossible_layout_is_refused_with_its_cause(function, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        function(*arguments)
