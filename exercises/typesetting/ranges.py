"""Each answer as a key shows it, with the range that is accepted."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from exercises.engine.accepted import Accepted
from exercises.engine.answers.design import Design
from exercises.engine.marking import Policy
from exercises.engine.numerals import significant, written
from exercises.engine.quantity import Step, Value
from exercises.engine.solving import Solution

DIGITS = 5


@dataclass(frozen=True)
class KeyLine:
    step: Step
    value: Value
    accepted: tuple[float, float] | None
    """None where only the value itself is right."""
    choices: Accepted | None = None
    """All that a design answer accepts. `accepted` then holds its range, if that is one and has two ends."""

    def written(self, lang: str) -> str:
        digits = DIGITS if self.accepted and self.accepted[0] <= self._rounded <= self.accepted[1] else 10
        return self.step.written(self.value, lang, digits)

    def written_range(self, lang: str) -> str:
        if self.choices:
            return self.choices.written(self.step, lang)
        return "\u00a0…\u00a0".join(written(edge, lang, 12) for edge in self.accepted or ())

    @property
    def _rounded(self) -> float:
        return significant(float(self.value), DIGITS)


def key_lines(solution: Solution, policy: Policy, asked: Sequence[Step] = ()) -> Iterator[KeyLine]:
    """A line for each answer. `asked` names the answers, where an older version of the problem asked them."""
    for step in (solution.problem.steps[step.key] for step in asked or solution.asked):
        value = step.kind.right(step, solution)
        if isinstance(step.kind, Design):
            yield _design_line(step, value, step.kind.accepted(step, solution))
        elif margin := step.kind.margin(value, policy.tolerance_of(step)):
            # What is zero but for the error of floats is printed as zero.
            middle = float(value)
            yield KeyLine(step, middle if abs(middle) > margin * 1e-7 else 0.0, accepted_range(middle, margin))
        else:
            yield KeyLine(step, value, None)


def _design_line(step: Step, value: Value, choices: Accepted) -> KeyLine:
    low, high = choices.ranges[0].shown if len(choices.ranges) == 1 else (None, None)
    return KeyLine(step, value, None if low is None or high is None else (low, high), choices)


def accepted_range(value: float, margin: float) -> tuple[float, float]:
    """The lowest and highest accepted value, rounded inwards so that both printed ends are accepted.

    >>> accepted_range(72574.654, 725.74654), accepted_range(-1200, 12)
    ((71849.0, 73300.0), (-1212.0, -1188.0))
    """
    step = 10.0 ** (math.floor(math.log10(margin)) - 2)
    low, high = math.ceil((value - margin) / step - 1e-9), math.floor((value + margin) / step + 1e-9)
    return significant(low * step, 12), significant(high * step, 12)
