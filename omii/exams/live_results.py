"""The rows and the totals of a test's live results."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Q, QuerySet

from omii.courses.models import Enrolment
from omii.exams.audience import is_over
from omii.exams.models import MARKING_TRIES, Allowance, Attempt, Exam
from omii.exams.results import counted, latest_by_student
from omii.exams.schedule import ExamWindow, Timetable


@dataclass(frozen=True)
class ResultRow:
    enrolment: Enrolment
    attempts: list[Attempt]
    counted: Attempt | None
    allowance: Allowance | None
    window: ExamWindow
    is_over: bool
    """Whether the student is absent if they have no attempt."""

    @property
    def latest(self) -> Attempt | None:
        return latest_by_student(self.attempts).get(self.enrolment.student_id)


def rows_of(exam: Exam, enrolments: Sequence[Enrolment], *, on_paper: bool, at: datetime) -> list[ResultRow]:
    students = [enrolment.student_id for enrolment in enrolments]
    attempts = defaultdict(list)
    for attempt in exam.attempts.filter(is_preview=False, student__in=students):
        attempts[attempt.student_id].append(attempt)
    timetable, rows = Timetable([exam], students), []
    for enrolment in enrolments:
        student = enrolment.student_id
        window = timetable.window(exam, student, enrolment.group)
        row = ResultRow(
            enrolment,
            attempts[student],
            counted(exam.counts, (attempt for attempt in attempts[student] if attempt.submitted_at)),
            timetable.allowances.get((student, exam.pk)),
            window,
            is_over(exam, window, on_paper=on_paper, at=at),
        )
        rows.append(row)
    return rows


def totals_of(attempts: QuerySet[Attempt]) -> dict[str, int]:
    """Count the students who work, are paused or have submitted, and the attempts that have no marks yet."""
    unmarked = Q(submitted_at__isnull=False, marked_at=None, points=None)
    return attempts.filter(is_preview=False).aggregate(
        working=Count("student", filter=Q(submitted_at=None, paused_at=None), distinct=True),
        paused=Count("student", filter=Q(submitted_at=None, paused_at__isnull=False), distinct=True),
        submitted=Count("student", filter=~Q(submitted_at=None), distinct=True),
        waiting=Count("pk", filter=unmarked & Q(marking_failures__lt=MARKING_TRIES)),
        failed=Count("pk", filter=unmarked & Q(marking_failures__gte=MARKING_TRIES)),
    )
