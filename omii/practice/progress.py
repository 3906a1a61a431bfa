"""Where a learner stands, and which problem to offer next."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from random import Random

from django.db.models import Max, Q

from exercises.catalogue import theory_files
from exercises.engine.text import Text
from exercises.models import THEORY, Template
from exercises.topics import grouped_by_topic
from omii.practice.learners import Who
from omii.practice.models import Outcome
from omii.practice.pictures import picture_of
from omii.practice.variants import bank

RETURNS_AFTER_PROBLEMS = 3
RETURNS_AFTER = timedelta(days=1)
RETURN_CHANCE = 0.5
RECENT = 60
"""How many of the latest problems decide which topics are weak."""
FIRST_FEW = 5
"""A new problem is one of a topic's first so many, so that the topic is taken roughly in the course's order."""


@dataclass(frozen=True)
class ProblemProgress:
    """How far a learner has got with one problem, over all its variants."""

    template: Template
    touched_at: datetime | None = None
    solved_at: datetime | None = None
    missed_at: datetime | None = None

    @property
    def outcome(self) -> Outcome | None:
        if self.missed_at and not (self.solved_at and self.solved_at > self.missed_at):
            return Outcome.MISSED
        if self.solved_at:
            return Outcome.SOLVED
        return Outcome.STARTED if self.touched_at else None


@dataclass(frozen=True)
class Topic:
    key: str
    name: Text
    problems: list[ProblemProgress]

    @property
    def picture(self) -> str:
        return picture_of(self.key)

    @property
    def has_formulas(self) -> bool:
        """Whether the topic has a formula sheet. Only the built-in topics have a lesson, which gives the sheet."""
        return any(progress.template.owner_id is None for progress in self.problems)

    @property
    def solved(self) -> int:
        return sum(bool(progress.solved_at) for progress in self.problems)

    @property
    def missed(self) -> int:
        return sum(progress.outcome == Outcome.MISSED for progress in self.problems)


def progress_of(who: Who, topic: str = "", *, theory: bool = False) -> list[ProblemProgress]:
    """A learner's progress with each calculation, or with `theory` with each theory question."""

    def latest(outcome: Outcome) -> Max:
        return Max("touched_at", filter=Q(outcome=outcome))

    rows = who.attempts.known().order_by().values_list("version__template")
    dates = rows.annotate(touched=Max("touched_at"), solved=latest(Outcome.SOLVED), missed=latest(Outcome.MISSED))
    known = {row[0]: row[1:] for row in dates}
    templates = bank(who.user).filter(topic=topic) if topic else bank(who.user)
    templates = templates.filter(THEORY if theory else ~THEORY)
    return [ProblemProgress(template, *known.get(template.pk, ())) for template in templates]


def by_topic(found: Sequence[ProblemProgress]) -> list[Topic]:
    of = {progress.template.key: progress for progress in found}
    shelves = grouped_by_topic(progress.template for progress in found)
    return [Topic(shelf[0].topic, name, [of[template.key] for template in shelf]) for name, shelf in shelves]


def next_problem(who: Who, rng: Random, at: datetime, *, topic: str = "", after: str = "") -> Template | None:
    recent = who.attempts.known().values_list("version__template__topic", "outcome", "touched_at")[:RECENT]
    # One theory question leads to another, and a calculation never leads to one.
    return choose(progress_of(who, topic, theory=after in theory_files()), list(recent), rng, at, after)


def choose(
    found: Sequence[ProblemProgress],
    recent: Sequence[tuple[str, str, datetime]],
    rng: Random,
    at: datetime,
    after: str = "",
) -> Template | None:
    """Pick the next problem: one that was missed a while ago, or else a new one, more often from a weak topic.

    `recent` holds the topic, outcome and time of the latest attempts, and `after` is the problem just left.
    """

    def is_due(missed_at: datetime) -> bool:
        since = sum(moment > missed_at for _, _, moment in recent)
        return since >= RETURNS_AFTER_PROBLEMS or at - missed_at >= RETURNS_AFTER

    others = [progress for progress in found if progress.template.key != after] or found
    due = [s for s in others if s.outcome == Outcome.MISSED and s.missed_at and is_due(s.missed_at)]
    new = [s for s in others if s.outcome in (None, Outcome.STARTED)]
    if due and (not new or rng.random() < RETURN_CHANCE):
        return min(due, key=lambda progress: progress.missed_at or at).template
    pool = by_topic(new or [s for s in others if s.outcome == Outcome.SOLVED] or others)
    if not pool:
        return None
    tally = Counter((topic, outcome) for topic, outcome, _ in recent)
    weights = [_weakness(tally[t.key, Outcome.MISSED], tally[t.key, Outcome.SOLVED]) ** 2 for t in pool]
    within = rng.choices(pool, weights)[0].problems
    if not new:
        return min(within, key=lambda progress: progress.touched_at or at).template
    return rng.choice(([s for s in within if not s.template.has_parts] or within)[:FIRST_FEW]).template


def _weakness(missed: int, solved: int) -> float:
    """The share missed, starting from a half where nothing is known."""
    return (missed + 1) / (missed + solved + 2)
