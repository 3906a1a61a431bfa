"""A class's practice, for its teachers."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Max, Q, QuerySet

from exercises.engine.text import Text
from exercises.models import THEORY, Template
from exercises.topics import grouped_by_topic
from omii.courses.models import Enrolment
from omii.practice.models import Outcome, PracticeAttempt, PracticeAttemptQuerySet

HARDEST = 5

_TOPIC = "version__template__topic"
_SOLVED, _MISSED = Q(outcome=Outcome.SOLVED), Q(outcome=Outcome.MISSED)


@dataclass(frozen=True)
class TopicRow:
    key: str
    name: Text
    problems: int
    students: int = 0
    worked: int = 0
    solved: int = 0
    """How many of the variants that were worked on were solved."""


@dataclass(frozen=True)
class StudentRow:
    enrolment: Enrolment
    solved: list[int | None]
    """Different problems in each topic; None where they tried nothing."""
    last_at: datetime | None


def _calculations() -> PracticeAttemptQuerySet:
    """The attempts that a topic's figures count. Theory questions are left out, as on the student's page."""
    return PracticeAttempt.objects.known().exclude(version__template__in=Template.objects.filter(THEORY))


def _of_class(enrolments: QuerySet[Enrolment]) -> PracticeAttemptQuerySet:
    return _calculations().filter(learner__user__in=enrolments.values("student")).order_by()


def topic_rows(enrolments: QuerySet[Enrolment], bank: QuerySet[Template]) -> list[TopicRow]:
    counts = {"students": Count("learner", distinct=True), "worked": Count("pk"), "solved": Count("pk", filter=_SOLVED)}
    found = {row[0]: row[1:] for row in _of_class(enrolments).values_list(_TOPIC).annotate(**counts)}
    shelves = [(shelf[0].topic, name, len(shelf)) for name, shelf in grouped_by_topic(bank.exclude(THEORY))]
    return [TopicRow(key, name, size, *found.get(key, ())) for key, name, size in shelves]


def hardest(enrolments: QuerySet[Enrolment], bank: QuerySet[Template]) -> list[tuple[Template, int, int]]:
    """The problems that most students missed, each with how many missed it and how many tried it."""
    counts = {"missed": Count("learner", distinct=True, filter=_MISSED), "tried": Count("learner", distinct=True)}
    rows = _of_class(enrolments).filter(version__template__in=bank).values_list("version__template").annotate(**counts)
    worst = sorted((row for row in rows if row[1]), key=lambda row: (-row[1], row[2], row[0]))[:HARDEST]
    templates = Template.objects.in_bulk([row[0] for row in worst])
    return [(templates[pk], missed, tried) for pk, missed, tried in worst]


def student_rows(enrolments: Sequence[Enrolment], columns: Sequence[TopicRow]) -> list[StudentRow]:
    attempts = _calculations().filter(learner__user__in=[enrolment.student_id for enrolment in enrolments])
    counts = {"solved": Count("version__template", distinct=True, filter=_SOLVED), "last": Max("touched_at")}
    solved: dict[tuple[int, str], int] = {}
    last: dict[int, datetime] = {}
    for user, topic, number, at in attempts.order_by().values_list("learner__user", _TOPIC).annotate(**counts):
        solved[user, topic], last[user] = number, max(at, last.get(user, at))
    return [
        StudentRow(e, [solved.get((e.student_id, column.key)) for column in columns], last.get(e.student_id))
        for e in enrolments
    ]
