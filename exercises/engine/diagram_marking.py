"""Marks a diagram ordinate by ordinate. docs/answers/diagram.md states the rules."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exercises.engine.marking import FOLLOWS, Mark, Status, StudentRun
from exercises.engine.ordinates import Ordinates, sections_of_boxes
from exercises.engine.quantity import Step, Tolerance
from exercises.engine.text import Text

SMALL_SHARE = 0.1
"""An ordinate below this share of the largest is a difference of large terms, and is allowed their error."""

CHECK = Text(ro="Verificați ordonatele din secțiunile: {labels}.", en="Check the ordinates at: {labels}.")
PARTLY_FOLLOWS = Text(
    ro="Ordonatele care decurg din propriile rezultate anterioare ({names}) au fost punctate.",
    en="The ordinates that follow from your own earlier results ({names}) earn credit.",
)
OPPOSITE = Text(
    ro="Diagrama a fost notată după convenția de semn opusă, pe care ați folosit-o.",
    en="The diagram was marked by the opposite sign convention, which you used.",
)
OPPOSITE_REFUSED = Text(
    ro="Semnele sunt opuse celor din convenția cerută.",
    en="The signs are opposite to the convention that is asked for.",
)


@dataclass(frozen=True)
class _Outcome:
    statuses: tuple[Status, ...]
    credit: float

    @property
    def rank(self) -> tuple[int, float]:
        return -self.statuses.count(Status.WRONG), self.credit


def mark_ordinates(
    step: Step,
    run: StudentRun,
    labels: Sequence[str],
    typed: Ordinates,
    right: Sequence[float],
    own: Sequence[Sequence[float]],
    *,
    either_sign: bool,
) -> Mark:
    """Mark a typed diagram against the right one, and against those in `own`, which follow from earlier answers."""
    tolerance = run.policy.tolerance_of(step)
    credits = {Status.CORRECT: 1.0, Status.FOLLOW_THROUGH: run.policy.follow_through, Status.WRONG: 0.0}

    def outcome(sign: int) -> _Outcome:
        statuses = tuple(
            Status.WRONG if value is None else _status(sign * value, box, right, own, tolerance)
            for box, value in enumerate(typed)
        )
        # A right zero earns nothing, or typing only zeros would earn points. A zero that is missed still costs.
        counted = [status for status, key in zip(statuses, right, strict=True) if key or status is not Status.CORRECT]
        return _Outcome(statuses, sum(credits[status] for status in counted) / len(counted) if counted else 1.0)

    found, opposite = outcome(1), outcome(-1)
    messages: list[Text] = []
    if opposite.rank > found.rank and either_sign:
        found, messages = opposite, [OPPOSITE]
    elif opposite.rank > found.rank and Status.WRONG not in opposite.statuses:
        messages = [OPPOSITE_REFUSED]
    sections = zip(sections_of_boxes(len(labels)), found.statuses, strict=True)
    if wrong := dict.fromkeys(labels[section] for section, status in sections if status is Status.WRONG):
        messages.append(CHECK.fill(labels=", ".join(wrong)))
    follows = Status.FOLLOW_THROUGH in found.statuses
    if follows:
        messages.append((PARTLY_FOLLOWS if wrong else FOLLOWS).fill(names=run.names_behind(step)))
    status = Status.WRONG if wrong else Status.FOLLOW_THROUGH if follows else Status.CORRECT
    return Mark(status, found.credit, message=" ".join(message(run.lang) for message in messages))


def _status(
    value: float, box: int, right: Sequence[float], own: Sequence[Sequence[float]], tolerance: Tolerance
) -> Status:
    def fits(diagram: Sequence[float]) -> bool:
        floor = tolerance.around(SMALL_SHARE * max(map(abs, diagram)))
        return replace(tolerance, floor=floor).accepts(value, diagram[box])

    if fits(right):
        return Status.CORRECT
    return Status.FOLLOW_THROUGH if any(map(fits, own)) else Status.WRONG
