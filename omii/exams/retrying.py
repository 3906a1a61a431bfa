"""A further try that keeps the numbers of the last one, where homework retries only what was wrong."""

from collections.abc import Sequence
from datetime import datetime

from django.db.models.functions import Coalesce
from django.dispatch import Signal

from omii.exams.dealing import DrawnQuestion
from omii.exams.grading import questions_of, try_to_mark
from omii.exams.models import Answer, Attempt, Kind
from omii.exams.schedule import window_for

attempt_retried = Signal()
"""Sent with a new `attempt` and the `earlier` one whose questions it has, inside the transaction that starts it."""


def to_go_on_from(earlier: Sequence[Attempt], at: datetime) -> Attempt | None:
    """The marked attempt whose numbers the next one keeps. None where that is to have new numbers."""
    last = max(earlier, key=lambda attempt: attempt.number, default=None)
    if last is None or last.on_paper:
        return None
    marked = try_to_mark(last.pk, at=at)
    return marked if marked and marked.is_marked and not marked.solution_seen_at and has_wrong(marked) else None


def has_wrong(attempt: Attempt) -> bool:
    answers = Answer.objects.filter(question__attempt=attempt, question__voided=False)
    return answers.annotate(given=Coalesce("manual_credit", "credit")).filter(given__lt=1).exists()


def same_questions(attempt: Attempt) -> list[DrawnQuestion]:
    return [DrawnQuestion(q.version, q.solution(), tuple(q.parts), q.points) for q in questions_of(attempt)]


def holds_solutions(attempt: Attempt, at: datetime) -> bool:
    """Whether its solutions must wait, because the student may still answer the same numbers."""
    exam = attempt.exam
    if not exam.retries_wrong or attempt.solution_seen_at or attempt.is_preview:
        return False
    theirs = list(exam.attempts.filter(student=attempt.student_id))
    if any(each.submitted_at is None for each in theirs):
        return True
    window = window_for(exam, attempt.student)
    can_start = len(theirs) < window.tries and not window.has_closed(at)
    return can_start and to_go_on_from(theirs, at) is not None


def end_retrying(attempt: Attempt, at: datetime) -> None:
    """Note that the solutions are shown, on all of the student's tries, since these may have the same numbers."""
    if attempt.exam.kind == Kind.HOMEWORK and attempt.solution_seen_at is None:
        theirs = Attempt.objects.submitted().filter(exam=attempt.exam_id, student=attempt.student_id)
        theirs.filter(solution_seen_at=None).update(solution_seen_at=at)
