"""Joins homework to the tests, which know nothing of it."""

from django.db.models.signals import post_save
from django.dispatch import receiver

from omii.exams.grade_record import Cause, question_marked
from omii.exams.models import Answer, Attempt, Exam, Question
from omii.exams.rescheduling import days_given
from omii.exams.retrying import attempt_retried
from omii.homework.carrying import carry_over
from omii.homework.costs import charge, charge_lateness_again


@receiver(question_marked)
def _charge(question: Question, **_others: object) -> None:
    charge(question)


@receiver(attempt_retried)
def _carry_over(earlier: Attempt, attempt: Attempt, **_others: object) -> None:
    carry_over(earlier, attempt)


@receiver(days_given)
def _follow_the_due_dates(exam: Exam, student_id: int, cause: Cause, **_others: object) -> None:
    if not (exam.due_at or exam.is_project):
        return
    for attempt_id in exam.attempts.marked().filter(student=student_id).values_list("pk", flat=True):
        charge_lateness_again(attempt_id, cause)


@receiver(post_save, sender=Exam)
def _unlock(instance: Exam, update_fields: frozenset[str] | None, **_others: object) -> None:
    """Unlock a test's answers once checking is turned off, since its page then shows every field as open."""
    if {"kind", "check_tries", "retry_wrong"} & (update_fields or set()) and not instance.gives_feedback:
        Answer.objects.filter(question__attempt__exam=instance, locked=True).update(locked=False)
