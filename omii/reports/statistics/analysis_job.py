"""A large test's analysis as a background job."""

from typing import Any

from django.utils import timezone
from django.utils.translation import gettext_lazy

from omii.exams.jobs import TEACHERS_JOB, page_with_result
from omii.exams.models import Exam
from omii.jobs.kinds import Kind, register
from omii.jobs.running import Run
from omii.reports.gradebook import Book
from omii.reports.statistics.analysis import analyse
from omii.reports.statistics.tallies import students_by_attempt

SMALL_QUESTIONS = 1500
"""The most questions that are analysed while the browser waits. That takes about a second."""


def is_small(exam: Exam) -> bool:
    return not exam.attempts.values("questions").order_by()[SMALL_QUESTIONS:].exists()


def _analyse(run: Run, *, exam_id: int, group: str, **_others: object) -> dict[str, Any]:
    exam = Exam.objects.get(pk=exam_id)
    rows = Book(exam.course, at=timezone.now(), only=exam).all_rows(group)
    return analyse(exam, students_by_attempt(exam, rows), run.progress).summary()


ANALYSIS = register(
    Kind(
        "reports.analysis",
        _analyse,
        title=gettext_lazy("Working out the statistics"),
        heavy=True,
        next_url=page_with_result,
        **TEACHERS_JOB,
    )
)
