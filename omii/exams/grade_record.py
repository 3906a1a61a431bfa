"""The one place where an attempt's points are written, whoever changed them."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.dispatch import Signal

from omii.accounts.models import User
from omii.exams.models import Attempt, Change, GradeChange, Question
from omii.site.database.plain_sql import Columns

grade_recorded = Signal()
"""Sent with `attempt`, its `old` grade and the `cause`. Either grade may be None.

It is sent inside the transaction that records the grade, so what a receiver writes is kept exactly when the grade is.
A receiver must be quick, and leave calls to other servers to a job.
"""

credit_overridden = Signal()
"""Sent with an `answer` whose `manual_credit` was set directly, or taken back, while its attempt is locked."""

automatic_credit_changed = Signal()
"""Sent with `answers` that have a manual credit, when marking them in memory has changed their automatic one.

A receiver may change their `manual_credit`. It writes nothing, since this may be a preview.
"""

question_marked = Signal()
"""Sent with a `question` of homework or a project, once its answers have their automatic marks in memory.

A receiver may change those marks, the answers' `costs` and `weight`, and the question's `points`. It writes nothing.
"""

_SCORE = Columns(Question, "", "score", "voided")
_GRADE = Columns(Attempt, "", "submitted_at", "marked_at", "points", "out_of")


@dataclass(frozen=True)
class Cause:
    """Who changed a grade, when and why."""

    kind: Change
    by: User | None
    at: datetime
    reason: str = ""
    subject: str = ""


def record_grade(attempt: Attempt, questions: Sequence[Question], cause: Cause | None) -> None:
    """Write the points that a locked attempt's marks add up to, log the change and announce it.

    The first automatic marking has no cause. It changes no earlier grade, so it is announced and not logged.
    """
    old = attempt.grade
    add_up(attempt, questions)
    _SCORE.update(questions)
    _GRADE.update([attempt])
    if cause:
        GradeChange.objects.create(attempt=attempt, old_grade=old, new_grade=attempt.grade, **vars(cause))
    grade_recorded.send(Attempt, attempt=attempt, old=old, cause=cause)


def add_up(attempt: Attempt, questions: Sequence[Question]) -> None:
    """Work out an attempt's scores and points in memory. It has no points while a mark that counts is missing."""
    is_marked = attempt.is_marked
    for question in questions:
        answers = question.fields
        question.score = None
        if is_marked and not any(answer.awaits_person for answer in answers):
            question.score = sum(a.weight * a.earned * a.kept for a in answers) / sum(a.weight for a in answers)
    counted = [question for question in questions if not question.voided]
    attempt.points = attempt.out_of = None
    if is_marked and all(question.score is not None for question in counted):
        attempt.points = sum(question.points * (question.score or 0) for question in counted)
        attempt.out_of = sum(question.points for question in counted)
