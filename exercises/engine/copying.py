"""Finds attempts whose wrong answers fit a classmate's variant. docs/copying.md gives the method.

Variants are drawn independently. So a wrong answer that a student reached alone fits a classmate's variant only as
often as it fits any variant drawn at random, and that can be counted.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from exercises.engine.arithmetic import UNDEFINED
from exercises.engine.coincidence import Coincidence, Hit
from exercises.engine.marking import Status
from exercises.engine.numerals import significant
from exercises.engine.problem import Problem
from exercises.engine.quantity import Step
from exercises.engine.reading import Reading, is_blank
from exercises.engine.solving import Solution
from exercises.engine.variant_odds import Window, odds_of

MAX_CHANCE = 0.01
"""An attempt is listed where an honest class would show so good a fit, in any pair, less often than this."""
LEAST_ANSWERS = 2
"""The fewest answers that must fit a classmate. One number is never enough, however rare."""
RIVAL_FACTOR = 100
"""Another classmate who fits within this factor of the best one may as well be the source."""
CLOSENESS = 0.0005
THREE_DIGITS = 0.005


class TypedAnswer(NamedTuple):
    """An answer as typed, and how it was marked."""

    text: str
    status: str
    slip: str | None = None


@dataclass(frozen=True, eq=False)
class Response:
    """The numbers that a student gave for one problem, sorted by whether their own variant explains them."""

    id: int
    solution: Solution
    right: Mapping[str, float]
    explained: Mapping[str, float]
    """The answers that are right, follow from earlier ones, or come from a known slip."""
    unexplained: Mapping[str, float]
    windows: Mapping[str, Window]
    """What each unexplained answer may have been rounded from, in the order of the steps."""


class Submission(NamedTuple):
    """One attempt. A student's own attempts are not compared with each other."""

    id: int
    student: int
    responses: Sequence[Response]


class Fit(StrEnum):
    """What of a classmate's an unexplained answer agrees with."""

    KEY = "key"
    """The classmate's right answer."""
    WORK = "work"
    """What the classmate typed, which their variant explains."""
    SHARED = "shared"
    """What the classmate typed, which neither variant explains. It cannot tell who had it first, so it never counts."""


class Match(NamedTuple):
    """One unexplained answer that agrees with something in a classmate's response."""

    response: Response
    source: Response
    key: str
    fit: Fit


@dataclass(frozen=True)
class Finding:
    """An attempt that fits a classmate's too well for chance."""

    attempt: int
    source: int
    matches: tuple[Match, ...]
    compared: int
    """The attempt's unexplained answers in the problems that both had."""
    chance: float
    """The estimated chance that some pair in an honest class of this size fits as well."""
    rivals: tuple[int, ...] = ()
    """Other students' attempts that fit about as well as the source."""


def is_compared(step: Step) -> bool:
    """Whether an answer is a number with many possible values, unlike a word, a tick or an essay."""
    return step.kind.sort == "number" and not step.kind.has_few_values


def read_response(id: int, solution: Solution, answers: Mapping[str, TypedAnswer]) -> Response:
    """Read a marked question. Answers that are not numbers, and zeros, are passed over."""
    right, explained, unexplained, windows = {}, {}, {}, {}
    own = dict(solution.values)
    for key, step in solution.problem.steps.items():
        if step not in solution.supplied:
            with suppress(*UNDEFINED):
                own[key] = step.evaluate(own)
        if (answer := answers.get(key)) is None:
            continue
        if is_compared(step) and not isinstance(model := step.kind.right(step, solution), str):
            right[key] = model
        if is_blank(answer.text) or not isinstance(reading := step.read(answer.text), Reading):
            continue
        value = reading.value
        if isinstance(value, str):
            own[key] = value if value in step.choices else own[key]
        elif value and key in right:
            # An answer that follows from earlier ones is explained, even where marking withholds its credit.
            follows = step.kind.accepts(value, step.from_working(own[key]), step.tolerance)
            if follows or answer.slip or answer.status in (Status.CORRECT, Status.FOLLOW_THROUGH):
                explained[key] = value
            elif answer.status == Status.WRONG:
                unexplained[key], windows[key] = value, _window(value, reading.resolution, is_exact=step.is_exact)
            own[key] = step.to_working(value)
    return Response(id, solution, right, explained, unexplained, windows)


def _window(value: float, resolution: float, *, is_exact: bool) -> Window:
    half = max(resolution / 2, 0 if is_exact else CLOSENESS * abs(value))
    if not is_exact and significant(value, 3) == value:
        # The zeros of 12300 may only fill the places of digits that were rounded away.
        half = max(half, THREE_DIGITS * 10.0 ** math.floor(math.log10(abs(value))))
    return Window(value - half, value + half)


def find_copying(submissions: Sequence[Submission], tell: Callable[[int, int], object] | None = None) -> list[Finding]:
    """The attempts that fit a classmate's too well for chance, the least likely first. `tell` hears of progress."""
    whole_class = _Class(submissions)
    tested = [one for one in submissions if sum(len(r.windows) for r in one.responses) >= LEAST_ANSWERS]
    pairs = sum(len(submissions) - len(whole_class.attempts_of[one.student]) for one in tested)
    findings = []
    for done, one in enumerate(tested):
        if tell:
            tell(done, len(tested))
        if fitting := sorted(
            whole_class.fitting(one, pairs), key=lambda finding: (finding.chance, -len(finding.matches))
        ):
            best, *rest = fitting
            rivals = tuple(other.source for other in rest if other.chance <= RIVAL_FACTOR * best.chance)
            findings.append(replace(best, rivals=rivals))
    return sorted(findings, key=lambda finding: (finding.chance, finding.attempt))


_Occurrence = tuple[Problem, int]
"""A problem, and how many times the attempt has had it before."""
_Field = tuple[_Occurrence, str]


def _by_occurrence(submission: Submission) -> dict[_Occurrence, Response]:
    responses: dict[_Occurrence, Response] = {}
    for response in submission.responses:
        problem = response.solution.problem
        responses[problem, sum(other is problem for other, _ in responses)] = response
    return responses


class _Class:
    """All attempts, with the values that their variants explain sorted, so that no pair is looked at in vain."""

    def __init__(self, submissions: Sequence[Submission]) -> None:
        # Kept for the whole search, since a pool may hold more problems than `odds_of` remembers.
        self.odds_of = cache(odds_of)
        self.attempts_of: dict[int, list[int]] = defaultdict(list)
        for one in submissions:
            self.attempts_of[one.student].append(one.id)
        self.responses = {one.id: _by_occurrence(one) for one in submissions}
        self.dealt = Counter(occurrence for responses in self.responses.values() for occurrence in responses)
        found: dict[_Field, list[tuple[float, int]]] = defaultdict(list)
        for attempt, responses in self.responses.items():
            for occurrence, response in responses.items():
                for key, value in (*response.right.items(), *response.explained.items()):
                    found[occurrence, key].append((value, attempt))
        for owned in found.values():
            owned.sort()
        self.values = {field: [value for value, _ in owned] for field, owned in found.items()}
        self.owners = {field: [attempt for _, attempt in owned] for field, owned in found.items()}

    def fitting(self, one: Submission, pairs: int) -> Iterator[Finding]:
        """A finding for each classmate whom an attempt fits too well."""
        for source, hits in self._hits(one).items():
            # Taking the answers as independent gives the least chance. If even that is high, the pair is passed over.
            if len(hits) < LEAST_ANSWERS or (least_chance := math.prod(hits.values())) * pairs >= MAX_CHANCE:
                continue
            others = self.responses[source]
            both = [
                (occurrence, own, others[occurrence])
                for occurrence, own in self.responses[one.id].items()
                if occurrence in others
            ]
            matches = tuple(match for _, own, other in both for match in _matches(own, other))
            compared = sum(len(own.windows) for _, own, _ in both)
            tries = pairs * choice_factor(compared, len(matches))
            if least_chance * tries >= MAX_CHANCE:
                continue
            coincidences = [
                Coincidence(own.solution, other.solution, found, self.odds_of(occurrence[0]))
                for occurrence, own, other in both
                if (
                    found := {
                        k: Hit(hits[occurrence, k], w.spread) for k, w in own.windows.items() if (occurrence, k) in hits
                    }
                )
            ]
            if (chance := _class_chance(coincidences, tries)) < MAX_CHANCE:
                yield Finding(one.id, source, matches, compared, chance)

    def _hits(self, one: Submission) -> dict[int, dict[_Field, float]]:
        """For each other attempt, the unexplained answers that fit it, and the chance of each taken alone."""
        hits: dict[int, dict[_Field, float]] = defaultdict(dict)
        for occurrence, response in self.responses[one.id].items():
            for key, window in response.windows.items():
                field = occurrence, key
                within = window.within(self.values[field])
                owners = set(self.owners[field][within.start : within.stop])
                # A number that a student kept from another try of their own needs no classmate to explain it.
                if owners and owners.isdisjoint(self.attempts_of[one.student]):
                    # The class shows what the sample cannot: common slips, and givens from an older version.
                    in_class = (len(owners) - 1) / (self.dealt[occurrence] - 1)
                    chance = max(self.odds_of(occurrence[0]).of_window(key, window), in_class)
                    for owner in owners:
                        hits[owner][field] = chance
        return hits


def _class_chance(coincidences: Sequence[Coincidence], tries: int) -> float:
    """The chance of these coincidences in an honest class. Problems are drawn independently, so it is a product."""
    quick = tries * math.prod(each.chance(search=False) for each in coincidences)
    return quick if quick >= MAX_CHANCE else tries * math.prod(each.chance() for each in coincidences)


def _matches(own: Response, other: Response) -> Iterator[Match]:
    for key, window in own.windows.items():
        for fit, values in ((Fit.KEY, other.right), (Fit.WORK, other.explained), (Fit.SHARED, other.unexplained)):
            if window.holds(values.get(key)):
                yield Match(own, other, key, fit)
                break


def choice_factor(compared: int, fitting: int) -> int:
    """The factor by which a chance grows because the answers that fit were picked afterwards.

    Its reciprocals, over all possible picks, sum to less than 1.

    >>> choice_factor(5, 5), choice_factor(5, 4)
    (2, 30)
    """
    missed = compared - fitting
    return (missed + 1) * (missed + 2) * math.comb(compared, missed)
