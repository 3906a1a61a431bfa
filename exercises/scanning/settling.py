"""Marks what was read, and says which answers a person must look at. Only here do readings meet the key."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from exercises.engine.marking import DEFAULT_POLICY, Mark, Policy, Status, mark, mark_each
from exercises.engine.solving import Solution
from exercises.scanning.results import AnswerReading, Doubt


@dataclass(frozen=True)
class Outcome:
    text: str
    mark: Mark
    doubts: tuple[Doubt, ...]

    @property
    def needs_review(self) -> bool:
        return bool(self.doubts)


def settle(
    solution: Solution,
    readings: Iterable[AnswerReading],
    confirmed: Mapping[str, str] | None = None,
    lang: str = "ro",
    policy: Policy = DEFAULT_POLICY,
) -> dict[str, Outcome]:
    """The outcome of each asked step of one problem, from the readings at its position.

    `confirmed` has the texts that a person has checked or typed. Call this again after each of those:
    an answer that only depended on it is then settled, or has another mark and needs review.
    """
    confirmed = confirmed or {}
    asked = [step.key for step in solution.asked]
    read = {reading.answer: reading for reading in readings if reading.answer in asked}
    texts = {key: confirmed.get(key, read[key].text if key in read else "") for key in asked}
    marks = dict(mark(solution, texts, lang, policy).marks)
    doubts = {key: () if key in confirmed else _own_doubts(read.get(key), marks[key]) for key in asked}

    if contested := [key for key in read if key not in confirmed and not doubts[key] and read[key].rivals]:
        credits = _credits(solution, texts, policy)
        for key in contested:
            if any(_credits(solution, texts | {key: rival}, policy) != credits for rival in read[key].rivals):
                doubts[key] = (Doubt.UNSURE,)

    unchecked = {key for key in asked if doubts[key]}
    for key in asked:
        if key not in confirmed and not doubts[key] and unchecked & _rests_on(solution, key, marks[key]):
            doubts[key] = (Doubt.DEPENDS,)
            unchecked.add(key)
        elif not texts[key] and set(doubts[key]) - {Doubt.BLEACHED}:
            # Nothing was read, which is not to say that nothing was written.
            marks[key] = Mark(Status.PENDING)
    return {key: Outcome(texts[key], marks[key], doubts[key]) for key in asked}


def joined(first: AnswerReading, second: AnswerReading) -> AnswerReading:
    """One reading from two scans of a page. A scan that was in doubt gives way, but never to a blank."""
    best, other = sorted((first, second), key=weakness)
    kept = [doubt for doubt in other.doubts if doubt in _OF_WRITING or (not best.text and doubt not in _OF_SCANS)]
    if other.text != best.text and not other.doubts:
        kept.append(Doubt.UNSURE)
    return replace(best, doubts=tuple(dict.fromkeys((*best.doubts, *kept))))


def weakness(reading: AnswerReading) -> tuple[bool, bool, int]:
    """Orders the readings of one box from several scans, the most telling first."""
    return not reading.text, Doubt.BLEACHED in reading.doubts, len(reading.doubts)


_OF_WRITING = (Doubt.CROSSED_OUT, Doubt.OVERFLOW, Doubt.BESIDE)
"""A better scan does not mend these."""
_OF_SCANS = (Doubt.MISPLACED, Doubt.BLEACHED)
"""These are no sign of writing."""


def _own_doubts(reading: AnswerReading | None, found: Mark) -> tuple[Doubt, ...]:
    if reading is None:
        return (Doubt.MISSING,)
    if reading.doubts or not reading.text:
        return reading.doubts
    return () if found.credit == 1 else (Doubt.NOT_RIGHT,)


def _credits(solution: Solution, texts: Mapping[str, str], policy: Policy) -> list[tuple[Status, float]]:
    return [(found.status, found.credit) for found in mark_each(solution, texts, "en", policy).values()]


def _rests_on(solution: Solution, key: str, found: Mark) -> set[str]:
    """The answers whose text could change this one's mark."""
    steps = solution.problem.steps
    if found.status is Status.BLANK:
        return set()
    if found.status is Status.FOLLOW_THROUGH:
        # Follow-through is withheld, or a slip charged once, by looking at all the problem's answers.
        return set(steps)
    if steps[key].kind.is_chosen:
        # A design choice is judged from the student's own earlier results.
        return set(list(steps)[: list(steps).index(key)])
    return {earlier for earlier in solution.problem.ancestors[key] & steps.keys() if steps[earlier].kind.is_chosen}
