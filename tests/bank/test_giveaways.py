"""The check for answers that a given gives away. test_sweep.py puts the whole bank through it."""

import pytest

from exercises.catalogue import built_in
from exercises.checking import check
from exercises.engine.loading import load_template
from exercises.engine.marking import mark
from exercises.engine.solving import solve
from exercises.engine.variants import draw
from exercises.giveaways import check_giveaways

TEMPLATE = """
id: load
topic: shafts
title: {en: Load}
statement: {en: Find the load.}
givens:
  F: {name: {en: force}, unit: N, %s}
steps:
  G: {name: {en: load}, ask: true, %s}
"""
LARGER = "unit: N, formula: 'F if F <= %s else 2 * F'"


def problem(step, given="range: [1, 100]"):
    return load_template(TEMPLATE % (given, step))


def failures(of):
    return check_giveaways([solve(of, {"F": force}) for force in range(1, 101)])


@pytest.mark.parametrize("problem_id", ["T087", "T099"])
def test_typing_a_radial_load_is_seldom_marked_right(problem_id):
    solutions = [draw(built_in(problem_id), seed) for seed in range(1, 201)]
    (step,) = solutions[0].asked
    typed = [{step.key: f"{each.givens['Fr' + step.key[-1]]:g}"} for each in solutions]
    assert 0 < sum(mark(each, text).score for each, text in zip(solutions, typed, strict=True)) <= 20


def test_a_tenth_of_the_variants_is_the_most_allowed():
    assert failures(problem(LARGER % 10)) == []
    (failure,) = failures(problem(LARGER % 11))
    assert "typing F as given is the whole answer in 11.0% of variants" in failure


@pytest.mark.parametrize(("factor", "refused"), [(0.995, True), (0.98, False)])
def test_a_given_within_the_tolerance_counts(factor, refused):
    assert bool(failures(problem(f"unit: N, tolerance: 1, formula: {factor} * F"))) == refused


@pytest.mark.parametrize(("step", "refused"), [("formula: 1000 * F", True), ("formula: 1 * F", False)])
def test_the_number_is_compared_as_it_is_shown(step, refused):
    assert bool(failures(problem(f"unit: kN, {step}"))) == refused


@pytest.mark.parametrize("unit", ["kN", "N"])
def test_a_plain_conversion_is_allowed(unit):
    assert failures(problem(f"unit: {unit}, formula: F")) == []


def test_a_giveaway_is_allowed_beside_a_second_result_that_needs_work():
    second = "}\n  H: {name: {en: reaction}, ask: true, unit: N, formula: G / 3"
    assert failures(problem(LARGER % 50 + second)) == []


def test_fixed_numbers_are_allowed():
    fixed = problem(LARGER % 50, given="from: [20]")
    assert check_giveaways([draw(fixed, seed) for seed in range(20)]) == []


def test_the_check_of_a_problem_reports_a_giveaway():
    (failure,) = check(problem(LARGER % 50), 200).failures
    assert "typing F as given" in failure
