"""Works a student's steps again with one thing changed, within a bounded amount of arithmetic."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass

from exercises.engine.arithmetic import UNDEFINED, Values
from exercises.engine.problem import Problem
from exercises.engine.quantity import Step, Tolerance, Value
from exercises.engine.reading import Reading

MAX_TERMS = 250_000
"""The most terms that the searches through one problem's answers may evaluate. Past it the marks stay as they are."""


class SearchTooLongError(Exception):
    """The searches have used up `MAX_TERMS`."""


@dataclass
class Trace:
    """A student's answers to one problem, with the means to work their steps again."""

    problem: Problem
    tolerance_of: Callable[[Step], Tolerance]
    readings: Mapping[str, Reading]
    """The answers that were compared with the key."""
    wrong: set[str]
    """The wrong answers that no rule has excused so far."""
    carried: Collection[str]
    """The steps whose value is the student's or the statement's, and not worked out by us."""
    unrounded: Values
    as_typed: Values
    """These two are the student's own values, as in `StudentRun`."""
    terms: int = 0

    def spend(self, terms: int) -> None:
        """Count evaluated terms against `MAX_TERMS`."""
        self.terms += terms
        if self.terms > MAX_TERMS:
            raise SearchTooLongError

    def in_order(self, keys: Collection[str]) -> list[Step]:
        return [step for key, step in self.problem.steps.items() if key in keys]

    def after(self, key: str) -> list[Step]:
        """The steps that rest on a given or a step, less those that the statement or a free choice fixes."""
        self.spend(len(self.problem.steps))
        return [
            step
            for later, step in self.problem.steps.items()
            if key in self.problem.ancestors[later] and (later in self.readings or later not in self.carried)
        ]

    def between(self, key: str, answer: Step) -> list[Step]:
        """The steps from a quantity to an answer, less the wrong answers, which stay as the student has them."""
        behind = self.problem.ancestors[answer.key]
        return [*(s for s in self.after(key) if s.key in behind and s.key not in self.wrong), answer]

    def redo(self, steps: Iterable[Step], values: Values, pinned: Collection[str] = ()) -> Values:
        """The results of these steps, as far as they have one. Later steps take the `pinned` ones from `values`."""
        values, results, terms = dict(values), {}, 0
        try:
            for step in steps:
                terms += step.size
                results[step.key] = step.evaluate(values)
                if step.key not in pinned:
                    values[step.key] = results[step.key]
        except UNDEFINED:
            pass
        self.spend(terms)
        return results

    def agrees(self, step: Step, result: Value) -> bool:
        """Whether an answer is within tolerance of a result in working units."""
        return step.kind.accepts(self.readings[step.key].value, step.from_working(result), self.tolerance_of(step))

    def matches(self, step: Step, result: Value) -> bool:
        """Whether an answer is that result to the digits typed, which luck seldom brings about."""
        return step.kind.gap(step, self.readings[step.key], step.from_working(result)) is not None


def unanswered_behind(problem: Problem, key: str, answered: Collection[str]) -> set[str]:
    """A step, and the givens and steps that it rests on with no answered step in between."""
    found = {key}
    for step in reversed(list(problem.steps.values())):
        if step.key in found:
            found.update(need for need in step.needs if need not in answered)
    return found
