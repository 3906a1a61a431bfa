"""Who in a class is stuck, and on which answer of which problem."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet

from exercises.engine.quantity import Step
from exercises.models import Template, TemplateVersion
from omii.courses.models import Enrolment
from omii.practice.models import Outcome, PracticeAttempt

LATELY = timedelta(days=30)
WRONG_TRIES = 2
"""From this many wrong values of one answer, a problem that is still in progress counts as stuck."""
MOST_PLACES = 20


@dataclass(frozen=True)
class StuckStudent:
    enrolment: Enrolment
    wrong: int
    """The wrong values that they checked there, over all their variants since they last solved the problem."""
    saw_solution: bool
    at: datetime


@dataclass(frozen=True)
class Place:
    """An answer of a problem, with the students for whom it is the first that they cannot find."""

    template: Template
    step: Step
    students: list[StuckStudent]


def places(enrolments: QuerySet[Enrolment], bank: QuerySet[Template], at: datetime) -> list[Place]:
    """The places where students are stuck. Those that hold up the most students come first."""
    rows = list(_unsolved(enrolments, bank, at))
    versions = TemplateVersion.objects.select_related("template").defer("source", "filled")
    by_id = versions.in_bulk({row["version"] for row in rows})
    people = {enrolment.student_id: enrolment for enrolment in enrolments.select_related("student")}
    variants = defaultdict(list)
    for row in rows:
        variants[row["learner__user"], by_id[row["version"]].template_id].append(row)
    found: dict[tuple[int, str], Place] = {}
    for (student, template_id), tried in variants.items():
        last, version = tried[0], by_id[tried[0]["version"]]
        if step := next(_not_found(last, version), None):
            wrong = sum(len(row["misses"].get(step.key, ())) for row in tried)
            place = found.setdefault((template_id, step.key), Place(version.template, step, []))
            place.students.append(StuckStudent(people[student], wrong, step.key in last["shown"], last["touched_at"]))
    return sorted(found.values(), key=lambda place: -len(place.students))[:MOST_PLACES]


def _unsolved(enrolments: QuerySet[Enrolment], bank: QuerySet[Template], at: datetime) -> QuerySet[Any, Any]:
    """The variants that went wrong lately, of problems that were not solved afterwards; the latest first."""
    solved_since = PracticeAttempt.objects.filter(
        learner=OuterRef("learner"),
        version__template=OuterRef("version__template"),
        outcome=Outcome.SOLVED,
        touched_at__gte=OuterRef("touched_at"),
    )
    tried = PracticeAttempt.objects.filter(
        Q(outcome=Outcome.MISSED) | (Q(outcome=Outcome.STARTED) & ~Q(misses={})),
        ~Exists(solved_since),
        learner__user__in=enrolments.values("student"),
        version__template__in=bank,
        touched_at__gt=at - LATELY,
    )
    return tried.values("learner__user", "version", "outcome", "misses", "shown", "earned", "touched_at")


def _not_found(row: dict[str, Any], version: TemplateVersion) -> Iterator[Step]:
    """The answers that were not found, in order. Those that were tried come before those that were only shown."""
    steps = [step for step in version.problem.steps.values() if step.asked and step.key not in row["earned"]]
    least = 1 if row["outcome"] == Outcome.MISSED else WRONG_TRIES
    yield from (step for step in steps if len(row["misses"].get(step.key, ())) >= least)
    if row["outcome"] == Outcome.MISSED:
        yield from (step for step in steps if step.key in row["shown"])
