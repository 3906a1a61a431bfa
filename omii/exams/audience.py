"""Whom a test is set for, and when somebody who has not sat it is absent."""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.dispatch import receiver
from django.utils import timezone

from omii.courses.models import Enrolment, leaving_group
from omii.exams.models import Attempt, Candidate, Exam, Kind
from omii.exams.schedule import ExamWindow, window, window_of_group


def with_paper_facts(exams: QuerySet[Exam]) -> QuerySet[Exam]:
    """Give each test `has_papers`, which says whether a sheet of it is marked."""
    papers = Attempt.objects.submitted().filter(Q(on_paper=True) | Q(exam__kind=Kind.PAPER), exam=OuterRef("pk"))
    return exams.annotate(has_papers=Exists(papers))


def is_sat_on_paper(exam: Exam, has_papers: bool) -> bool:
    """Whether it is a paper test. A draft whose sheets are being marked is one, whatever its kind."""
    return exam.kind == Kind.PAPER or (has_papers and not exam.assigned and not exam.withdrawn_at)


def is_over(exam: Exam, window: ExamWindow, *, on_paper: bool, at: datetime) -> bool:
    """Whether a student who has not sat the test has missed it."""
    if on_paper:
        # Nobody is absent from a pile that is still being marked.
        has_later_date = window.has_own_date and not window.has_closed(at)
        return exam.finished_at is not None and not has_later_date
    if exam.course.archived and exam.finished_at:
        return True
    # Nobody misses a test that was taken away before it closed.
    ends = [at, exam.withdrawn_at, exam.course.archived_at if exam.course.archived else None]
    return window.has_closed(min(end for end in ends if end))


@transaction.atomic
def choose(exam: Exam, students: Collection[int] | None) -> None:
    """Set a test for these students alone; with None, for its groups again."""
    exam.chosen_only = students is not None
    exam.save(update_fields=["chosen_only"])
    # A student who has left keeps their row, and with it their absence should they come back.
    exam.candidates.filter(student__in=exam.course.enrolments.values("student")).delete()
    Candidate.objects.bulk_create(Candidate(exam=exam, student_id=pk) for pk in students or ())


def withdraw(exam: Exam, *, at: datetime) -> None:
    Exam.objects.filter(pk=exam.pk, assigned=True).update(assigned=False, withdrawn_at=at)


def set_marking_finished(exam: Exam, finished: bool, *, at: datetime) -> None:
    exam.finished_at = (exam.finished_at or at) if finished else None
    exam.save(update_fields=["finished_at"])


@receiver(leaving_group)
def keep_past_tests(enrolments: Sequence[Enrolment], **_: Any) -> None:
    """Record which past tests were these students', before a new group would say otherwise."""
    now, rows = timezone.now(), []
    exams = Exam.objects.filter(course__in={each.course_id for each in enrolments}, chosen_only=False)
    for exam in with_paper_facts(exams.exclude(groups=[])).select_related("course").prefetch_related("group_windows"):
        has_papers = exam.has_papers  # type: ignore[attr-defined]
        on_paper = is_sat_on_paper(exam, has_papers)
        for each in (each for each in enrolments if each.course_id == exam.course_id):
            times = window(exam, None, window_of_group(exam, exam.group_windows.all(), each.group))
            is_being_marked = on_paper and (has_papers or times.has_closed(now))
            if is_being_marked or is_over(exam, times, on_paper=on_paper, at=now):
                rows.append(Candidate(exam=exam, student_id=each.student_id, is_set=exam.is_for(each.group)))
    # A row that exists already was written at an earlier change of group, and stays as it is.
    Candidate.objects.bulk_create(rows, ignore_conflicts=True)
