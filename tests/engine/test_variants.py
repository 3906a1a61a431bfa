import math

import pytest

from exercises.checking import check
from exercises.engine import slips
from exercises.engine.errors import ImpossibleError
from exercises.engine.loading import load_stored
from exercises.engine.variants import draw, draw_with
from tests.engine.made import asked, fixed, made

SEEDS = range(100)
WIDE = {"range": [1, 100], "step": 0.001}


def drawn(problem, key):
    return [draw(problem, seed).value(key) for seed in SEEDS]


def test_a_seed_gives_one_variant_also_from_the_stored_form():
    problem = made({"a": WIDE}, {"y": "2*a"})
    assert drawn(problem, "a") == drawn(load_stored(problem.template.as_data()), "a")
    assert len(set(drawn(problem, "a"))) > 95


def test_a_range_is_drawn_on_its_steps_with_both_ends():
    assert set(drawn(made({"a": {"range": [0.1, 0.4], "step": 0.1}}, {"y": "a"}), "a")) == {0.1, 0.2, 0.3, 0.4}


def test_the_key_comes_from_the_given_as_it_is_shown():
    problem = made(
        {"P": {"formula": "raw", "step": 0.1, "unit": "kW"}, "n": fixed(1450, "rpm")},
        {"T": asked("torque(P, n)", "N*m")},
        hidden={"raw": {"from": [7.46]}},
    )
    solution = draw(problem, 1)
    assert solution.givens == {"P": 7.5, "n": 1450}
    assert solution.value("T") == pytest.approx(49.393, abs=0.001)


def test_requirements_hold_in_draws_and_not_for_givens_passed_by_hand():
    problem = made({"a": WIDE | {"limits": "positive"}}, {"y": "2*a"}, require=["a > 50", "y < 120"])
    assert all(50 < a < 60 for a in drawn(problem, "a"))
    assert draw_with(problem, 1, {"a": 3}).value("y") == 6
    with pytest.raises(ImpossibleError, match="a = -3 is impossible; it must be above 0"):
        draw_with(problem, 1, {"a": -3})


def test_a_student_who_keeps_four_digits_lands_inside_the_tolerance():
    problem = made({"a": {"range": [300, 330], "step": 0.01}}, {"x": {"formula": "a/3"}, "y": "x - 100"})
    for a in drawn(problem, "a"):
        assert float(f"{a / 3:.4g}") - 100 == pytest.approx(a / 3 - 100, rel=0.01)


def test_no_verdict_or_rounding_sits_on_a_boundary():
    verdict = made(
        {"a": {"range": [9.5, 10.5], "step": 0.01}}, {"v": asked('"passes" if a <= 10 else "fails"', choices="verdict")}
    )
    assert min(abs(a - 10) for a in drawn(verdict, "a")) > 0.1
    rounding = made({"a": {"range": [20.4, 20.6], "step": 0.005}}, {"z": asked("round(a)", integer=True)})
    assert min(abs(a - 20.5) for a in drawn(rounding, "a")) > 0.01


def helical(most):
    return made({"beta": {"range": [1, most], "step": 0.1, "unit": "deg"}}, {"y": "100/cos(beta)"})


def test_no_known_slip_lands_inside_the_tolerance():
    assert max(math.cos(math.radians(beta)) for beta in drawn(helical(20), "beta")) < 0.99


def test_a_slip_that_no_realistic_givens_can_show_is_listed_and_left_aside():
    problem = helical(5)
    before = drawn(problem, "beta")
    assert check(problem, 20).untellable["y: cos beta left out"] == 0
    slips.slips_of.cache_clear()
    assert drawn(problem, "beta") == before


@pytest.mark.parametrize(
    ("givens", "steps", "fields", "failure"),
    [
        ({"a": {"range": [1, 10]}}, {"y": "a"}, {}, "only 10 different variants"),
        ({"a": WIDE}, {"y": "min(a, 5)"}, {}, "guessing pays"),
        (
            {"a": WIDE},
            {"y": "2*a"},
            {"examples": [{"givens": {"a": 2}, "answers": {"y": 4.001}}]},
            "line 5: y comes out 4",
        ),
        ({"a": WIDE}, {"y": "2*a"}, {"examples": [{"givens": {}, "answers": {"y": 4}}]}, "no value for a"),
    ],
)
def test_the_check_fails_a_poor_template(givens, steps, fields, failure):
    (found,) = check(made(givens, steps, **fields), 200).failures
    assert failure in found


def test_an_example_may_be_written_with_decimal_commas_and_units():
    example = {"givens": {"a": "2,5 cm"}, "answers": {"y": "0,05 m"}}
    assert check(made({"a": WIDE | {"unit": "mm"}}, {"y": asked("2*a", "mm")}, examples=[example]), 1).failures == []


@pytest.mark.parametrize(
    "origin", [{"choices": "hand"}, {"choices": ["left", "right"]}, {"choices": "hand", "from": ["left", "right"]}]
)
def test_a_hidden_value_takes_its_choices_as_a_given_does(origin):
    problem = made({"a": {"formula": '2 if side == "left" else 3'}}, {"y": "a"}, hidden={"side": origin})
    assert set(drawn(problem, "a")) == set(drawn(load_stored(problem.template.as_data()), "a")) == {2, 3}


def test_a_hidden_value_takes_its_unit_as_a_given_does():
    problem = made({"T": {"formula": "raw", "unit": "Nmm"}}, {"y": "2*T"}, hidden={"raw": fixed(2, "Nm")})
    assert draw(problem, 1).givens == {"T": 2000}
