"""Applying a changed rubric as a background job, where too many marks rest on it for the browser to wait."""

from datetime import datetime
from uuid import uuid4

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.models import User
from omii.exams.jobs import TEACHERS_JOB
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job, State
from omii.jobs.queue import enqueue
from omii.jobs.running import Run
from omii.marking.models import Rubric
from omii.marking.rubrics import apply_rubric, marks_by_items

SMALL_RUBRIC_MARKS = 60
"""Up to this many marks, the work takes under a second."""


def update_grades(rubric: Rubric, *, by: User, at: datetime, reason: str) -> Job | None:
    """Bring the grades into line with a rubric, or queue the job that does and give it.

    Call this in the transaction that changes the rubric.
    """
    if marks_by_items(rubric).count() <= SMALL_RUBRIC_MARKS:
        apply_rubric(rubric, by=by, at=at, reason=reason)
        return None
    # Each change gets a job of its own, since one that is under way has passed some attempts already.
    arguments = {"exam_id": rubric.exam_id, "rubric_id": rubric.pk, "reason": reason}
    return enqueue(APPLY_RUBRIC, arguments, by=by, key=uuid4().hex)


def job_to_show(rubric: Rubric) -> Job | None:
    """The rubric's latest job, while it may have left grades behind."""
    latest = Job.objects.filter(kind=APPLY_RUBRIC.name, arguments__rubric_id=rubric.pk).last()
    return latest if latest and latest.state != State.DONE else None


def _apply(run: Run, *, rubric_id: int, reason: str, **_others: object) -> None:
    rubric = Rubric.objects.get(pk=rubric_id)
    apply_rubric(rubric, by=run.job.by, at=run.job.queued_at, reason=reason, tell=run.progress)


APPLY_RUBRIC = register(
    Kind(
        "marking.apply_rubric",
        _apply,
        title=gettext_lazy("Updating the grades"),
        next_url=lambda job: Rubric.objects.get(pk=job.arguments["rubric_id"]).get_absolute_url(),
        done_message=lambda job: _("The grades are updated."),
        **TEACHERS_JOB,
    )
)
