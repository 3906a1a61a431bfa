"""Tells what rounding did to an answer: a sound route from rounded results, or too few digits kept."""

import math
from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from exercises.engine.arithmetic import UNDEFINED, Values
from exercises.engine.numerals import significant
from exercises.engine.quantity import Step, Value
from exercises.engine.retracing import Trace, unanswered_behind

NUDGE = 1e-6
MAX_MISS = 0.5
"""The greatest share by which a sound route can miss the student's own result."""
MAX_GAIN = 10
"""How many times a route other than a plain sum may magnify a rounding in the quantity that it does without."""
MAX_PAIRED = 24
FEW_DIGITS = (3, 2)


class Shift(NamedTuple):
    """What an answer gains when it is worked from the rounded answer `source`, in place of the quantity `dropped`."""

    amount: float
    source: str
    dropped: str


class Routes:
    """The other ways to an answer from the student's accepted answers.

    Another sound route uses an accepted answer in place of some quantity of the template's route. So that answer's
    formula is solved for the quantity, which its rounding moves a little, and the template's route goes on from there.
    The moves are small, so slopes are enough.
    """

    def __init__(self, trace: Trace, values: Values, pinned: Collection[str]) -> None:
        self.trace, self.values, self.pinned = trace, values, pinned
        self.slopes: dict[str, dict[str, float]] = {}
        steps = [s for key, s in trace.problem.steps.items() if key in trace.readings and not s.is_exact]
        self.results: Values = {}
        for step in steps:
            self.results |= trace.redo([step], values)
        self.roundings = {
            key: float(trace.problem.steps[key].to_working(trace.readings[key].value)) - result
            for key, result in self.results.items()
            if key not in trace.wrong and trace.agrees(trace.problem.steps[key], result)
        }

    def sources_of(self, step: Step) -> list[str]:
        """The one or two accepted answers from which this one follows, or none."""
        if step.key not in self.results:
            return []
        result, shifts = self.results[step.key], list(self._shifts(step))
        for shift in shifts:
            if self.trace.matches(step, result + shift.amount):
                return [shift.source]
        largest = sorted(shifts, key=lambda shift: -abs(shift.amount))[:MAX_PAIRED]
        for a, b in combinations(largest, 2):
            is_apart = a.source not in self.slopes[b.dropped] and b.source not in self.slopes[a.dropped]
            if is_apart and self.trace.matches(step, result + a.amount + b.amount):
                return [a.source, b.source]
        return []

    def _shifts(self, step: Step) -> Iterator[Shift]:
        problem = self.trace.problem
        for dropped, quantity in problem.quantities.items():
            if dropped not in problem.ancestors[step.key] or quantity.kind.sort != "number":
                continue
            slopes = self._slopes(dropped)
            for source, slope in slopes.items() if step.key in slopes else ():
                if source not in self.roundings or step.key in problem.ancestors[source]:
                    continue
                rate = slopes[step.key] / slope
                is_sum = math.isclose(abs(rate), 1, rel_tol=1e-4)
                if is_sum or abs(slope) * MAX_GAIN >= abs(self.results[source]):
                    yield Shift(rate * self.roundings[source], source, dropped)

    def _slopes(self, key: str) -> dict[str, float]:
        """How fast each answer moves with a relative change of one quantity. Those that stay are left out."""
        if key not in self.slopes:
            nudged = self.values | {key: self.values[key] * (1 + NUDGE)}
            steps = self.trace.after(key)
            still, moved = (self.trace.redo(steps, values, self.pinned) for values in (self.values, nudged))
            self.slopes[key] = {
                answer: (moved[answer] - result) / NUDGE
                for answer, result in still.items()
                if answer in self.results and abs(moved.get(answer, result) - result) > NUDGE**2 * abs(result)
            }
        return self.slopes[key]


def sound_routes(trace: Trace, steps: list[Step]) -> Iterator[tuple[Step, list[str]]]:
    """Each of these wrong answers that follows from other, rounded answers, with the keys of those."""
    routes: list[Routes] = []
    for step in steps:
        if step.is_exact or not _is_near(trace, step):
            continue
        routes = routes or [Routes(trace, trace.as_typed, trace.carried), Routes(trace, trace.unrounded, trace.wrong)]
        sources = _unrounded_mistake(trace, step) or routes[0].sources_of(step) or routes[1].sources_of(step)
        if sources:
            yield step, sources


def _is_near(trace: Trace, step: Step) -> bool:
    own = trace.redo([step], trace.unrounded).get(step.key)
    typed = float(step.to_working(trace.readings[step.key].value))
    return own is not None and len(trace.readings) > 1 and abs(typed - own) <= MAX_MISS * abs(own)


def _unrounded_mistake(trace: Trace, step: Step) -> list[str]:
    """The earlier wrong answer whose unrounded value, which only the student's calculator saw, gives this one."""
    typed = float(step.to_working(trace.readings[step.key].value))
    for earlier in trace.in_order(trace.wrong & trace.problem.ancestors[step.key]):
        if earlier.is_exact or earlier.key not in trace.carried:
            continue
        value, path = trace.unrounded[earlier.key], trace.between(earlier.key, step)
        # This is the most that rounding to the template's digits can hide.
        hidden = 5 * 10.0**-trace.problem.template.digits * value
        ends = [trace.redo(path, trace.unrounded | {earlier.key: value + each}) for each in (-hidden, hidden)]
        reached = sorted(end[step.key] for end in ends if step.key in end)
        if len(reached) == 2 and trace.agrees(step, min(max(typed, reached[0]), reached[1])):
            return [earlier.key]
    return []


def is_rounded_result(trace: Trace, step: Step, key: Value) -> bool:
    """Whether a wrong answer is the key, or the student's own result, cut to too few digits."""
    own = trace.redo([step], trace.unrounded).get(step.key, key)
    value = trace.readings[step.key].value
    return not step.is_exact and any(step.kind.is_rounded(value, step.from_working(each)) for each in (key, own))


def is_from_rounded_steps(trace: Trace, step: Step) -> bool:
    """Whether a wrong answer comes of keeping too few digits in one earlier step, or in all of them."""
    if step.is_exact:
        return False
    problem = trace.problem
    fixed = {key for key in trace.carried if key in trace.wrong or key not in trace.readings}
    path = trace.in_order(problem.ancestors[step.key] - fixed)
    near = trace.in_order(unanswered_behind(problem, step.key, trace.carried) - {step.key})
    trials = [(path, path), (near, near), *((near, [each]) for each in near)]
    return any(_is_reached(trace, step, *trial, digits) for trial in trials if trial[0] for digits in FEW_DIGITS)


def _is_reached(trace: Trace, answer: Step, path: list[Step], rounded: list[Step], digits: int) -> bool:
    """Whether working `path`, with the `rounded` steps cut to these digits, gives the student's answer."""
    trace.spend(answer.size + sum(step.size for step in path))
    values = dict(trace.unrounded)
    try:
        for step in path:
            result = step.evaluate(values)
            values[step.key] = significant(result, digits) if step in rounded and not step.is_exact else result
        return trace.matches(answer, answer.evaluate(values))
    except UNDEFINED:
        return False
