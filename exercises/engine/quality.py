"""Whether a solved variant is fair to a careful student, and tells a careless one apart."""

from functools import lru_cache

from exercises.engine.arithmetic import UNDEFINED, Calculator, Evaluator, OnBoundaryError, Values, compile_tree
from exercises.engine.numerals import significant
from exercises.engine.problem import Problem
from exercises.engine.quantity import Step, Tolerance
from exercises.engine.slips import Slip
from exercises.messages import Message, Wording

# A student's own route rounds in other places than ours, so both tests leave some room.
FAIR_SHARE = 0.8
TELLING_SHARE = 1.15
_SAME = Tolerance(relative=1e-9)

NO_VALUE = Wording(
    "unfair.no_value", en="has no value with {digits} digits kept", ro="nu are valoare dacă se păstrează {digits} cifre"
)
OUT_OF_TOLERANCE = Wording(
    "unfair.out_of_tolerance",
    en="leaves its tolerance with {digits} digits kept",
    ro="iese din toleranță dacă se păstrează {digits} cifre",
)
CLOSE_CHOICE = Wording(
    "unfair.close_choice",
    en="has other right choices with {digits} digits kept",
    ro="are alte alegeri corecte dacă se păstrează {digits} cifre",
)


def unfairness(problem: Problem, values: Values) -> tuple[str, Message] | None:
    """Where and why a student who keeps the stated digits at each step could lose a mark."""
    digits = problem.template.digits
    rough = dict(values)
    for step, evaluate in _rounded_steps(problem):
        if step.kind.is_chosen:
            if not step.kind.is_fair(step, values, rough):
                return step.key, CLOSE_CHOICE(digits=digits)
            continue
        try:
            value = evaluate(rough)
        except OnBoundaryError as error:
            return step.key, error.cause
        except UNDEFINED:
            return step.key, NO_VALUE(digits=digits)
        rough[step.key] = value if step.is_exact else significant(value, digits)
        if (step.is_answer or step.is_exact) and not _inside(step, rough, values, FAIR_SHARE):
            return step.key, OUT_OF_TOLERANCE(digits=digits)
    return None


def goes_unnoticed(slip: Slip, values: Values) -> bool:
    """Whether the slip changes a result and yet every asked answer it first reaches is marked correct."""
    slipped = values.copy()
    unnoticed = False
    for step, evaluate in slip.front:
        key = step.key
        try:
            slipped[key] = evaluate(slipped)
        except UNDEFINED:
            return False
        if not step.asked:
            continue
        if not _inside(step, slipped, values, TELLING_SHARE):
            return False
        unnoticed = unnoticed or not _SAME.accepts(slipped[key], values[key])
        # What follows would be right for this answer, and earn its credit.
        slipped[key] = values[key]
    return unnoticed


def _inside(step: Step, values: Values, right: Values, share: float) -> bool:
    """Whether a step's value in `values` is within this share of its tolerance from the one in `right`."""
    value, key = values[step.key], right[step.key]
    if step.unit.factor != 1:
        value, key = step.from_working(value), step.from_working(key)
    return step.tolerance.accepts(value, key, share)


@lru_cache(maxsize=512)
def _rounded_steps(problem: Problem) -> tuple[tuple[Step, Evaluator], ...]:
    """The steps that a student computes, each with its formula as a calculator with few digits would work it."""
    unrounded = frozenset(problem.givens) | {
        k for k, step in problem.steps.items() if step.is_exact or step.kind.is_chosen
    }

    def calculator(step: Step) -> Calculator:
        # Two sides that are each within tolerance must not be able to swap.
        percent = problem.template.steps[step.key].tolerance or 1.0
        # A stress of exactly 60 MPa against an allowable 60 MPa is still a verdict on its boundary.
        measured = frozenset(
            key for key in step.needs if step.kind.sort == "word" and not problem.quantities[key].integer
        )
        digits, closeness = problem.template.digits, 2 * percent / 100
        return Calculator(digits=digits, closeness=closeness, measured=measured, unrounded=unrounded)

    aids = _design_aids(problem)
    steps = (step for step in problem.steps.values() if step.key not in aids)
    return tuple((step, compile_tree(step.formula.term.tree, calculator(step))) for step in steps)


def _design_aids(problem: Problem) -> set[str]:
    """The steps that are not shown and serve only to judge design choices. No student computes them."""
    aids: set[str] = set()
    if any(step.kind.is_chosen for step in problem.steps.values()):
        worked_by_hand: set[str] = set()
        for key, step in reversed(list(problem.steps.items())):
            if not step.show and key not in worked_by_hand:
                aids.add(key)
            elif not step.kind.is_chosen:
                worked_by_hand.update(step.needs)
    return aids
