"""What ends at once when somebody is taken off a course."""

from collections.abc import Collection
from typing import Any

from django.db.models import Model
from django.db.models.signals import m2m_changed, post_delete
from django.dispatch import receiver
from django.utils import timezone

from omii.courses.models import Course, Enrolment
from omii.exams.models import Attempt
from omii.exams.submitting import record_submission


@receiver(post_delete, sender=Enrolment)
def end_open_attempts(instance: Enrolment, **_others: Any) -> None:
    """Submit the running attempts of a student who leaves the course.

    They are submitted as saved, so a student who was removed by mistake loses no answer.
    """
    theirs = Attempt.objects.filter(exam__course=instance.course_id, student=instance.student_id, is_preview=False)
    record_submission(theirs, at=timezone.now())


@receiver(m2m_changed, sender=Course.teachers.through)
def delete_previews(instance: Model, action: str, reverse: bool, pk_set: Collection[int], **_others: Any) -> None:
    """Delete the previews of a teacher who leaves the course, since they show its problems with their solutions."""
    if action == "post_remove":
        courses, teachers = (pk_set, [instance.pk]) if reverse else ([instance.pk], pk_set)
        Attempt.objects.filter(exam__course__in=courses, student__in=teachers, is_preview=True).delete()
