"""Which of a student's attempts counts, and who a test is for."""

import math
from collections.abc import Iterable
from typing import Protocol, TypeVar

from django.db.models import Q

from omii.courses.groups import in_groups
from omii.courses.models import EnrolmentQuerySet
from omii.exams.models import Attempt, Counts, Exam


class _Submitted(Protocol):
    @property
    def number(self) -> int: ...

    @property
    def share(self) -> float | None: ...


A = TypeVar("A", bound=_Submitted)


def counted(rule: str, graded: Iterable[A]) -> A | None:
    """Pick the one of a student's submitted attempts at a test that gives the grade, or None if there is none.

    It may be one that has no grade yet: the best try is not known until all are marked.
    """
    ordered = sorted(graded, key=lambda attempt: attempt.number, reverse=rule == Counts.LAST)
    if rule == Counts.BEST:
        return max(ordered, key=lambda attempt: math.inf if attempt.share is None else attempt.share, default=None)
    return ordered[0] if ordered else None


def latest_by_student(attempts: Iterable[Attempt]) -> dict[int, Attempt]:
    """For each student's id, their attempt that is open, or else their last."""
    ordered = sorted(attempts, key=lambda attempt: (attempt.submitted_at is None, attempt.number))
    return {attempt.student_id: attempt for attempt in ordered}


def class_of(exam: Exam) -> EnrolmentQuerySet:
    """The students that the test is set for, and any others who have an allowance or an attempt."""
    enrolments = exam.course.enrolments.all().select_related("student")
    if not (exam.groups or exam.chosen_only):
        return enrolments
    rows = exam.candidates.values("student")
    set_for = Q(student__in=rows.filter(is_set=True))
    if not exam.chosen_only:
        set_for |= in_groups(*exam.groups) & ~Q(student__in=rows)
    others = Q(student__in=exam.allowances.values("student")) | Q(student__in=exam.attempts.values("student"))
    return enrolments.filter(set_for | others)
