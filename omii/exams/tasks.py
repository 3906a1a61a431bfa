"""What the scheduler has the worker do every few seconds: end, mark and prepare attempts."""

from django.utils import timezone

from omii.celery import app
from omii.exams import grading
from omii.exams.models import Attempt
from omii.exams.preparing import prepare_due
from omii.jobs.queue import note_worker
from omii.site.outages.disk import disk_state
from omii.site.outages.records import accounted_until

EVERY_SECONDS = 10
MARKING_SECONDS = 2


@app.task
def mark_submitted() -> None:
    """Mark the attempts that wait. They are found in the database, so a submit sends no message that could be lost."""
    note_worker(timezone.now())
    submitted = Attempt.objects.filter(submitted_at__isnull=False)
    # Ends before the next one begins, so that marking never takes more than one core from the saves.
    grading.grade_overdue(submitted, at=timezone.now(), seconds=0.9 * MARKING_SECONDS, oldest_first=True)


@app.task
def grade_overdue() -> None:
    """End every attempt whose time has run out, and begin to mark them; `mark_submitted` does the rest."""
    grading.grade_overdue(Attempt.objects.all(), at=accounted_until(timezone.now()), seconds=MARKING_SECONDS)


@app.task
def deal_ahead() -> None:
    # Ends before the next one begins, so that it never holds more than one of the worker's processes.
    if not disk_state().is_low:
        prepare_due(at=timezone.now(), seconds=0.9 * EVERY_SECONDS)


for name, task, seconds in (
    ("mark-submitted", mark_submitted, MARKING_SECONDS),
    ("grade-overdue", grade_overdue, EVERY_SECONDS),
    ("deal-ahead", deal_ahead, EVERY_SECONDS),
):
    app.conf.beat_schedule[name] = {"task": task.name, "schedule": seconds, "options": {"expires": 3 * seconds}}
