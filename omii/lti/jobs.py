"""The job that keeps a linked course and its platform in step."""

from datetime import timedelta

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.module_loading import import_string
from django.utils.translation import gettext_lazy

from omii.courses.models import Course
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job
from omii.jobs.queue import enqueue
from omii.jobs.running import Run
from omii.lti.models import LinkedCourse
from omii.site.refusals import RefusedError


class PlatformAwayError(RefusedError):
    """The platform could not take a grade just now."""


def live_courses() -> QuerySet[LinkedCourse]:
    return LinkedCourse.objects.filter(platform__is_on=True, course__archived=False)


def queue_exchange(linked: LinkedCourse) -> Job:
    return enqueue(EXCHANGE, {"linked_id": linked.pk, "course_id": linked.course_id}, key=str(linked.pk))


def _exchange(run: Run, *, linked_id: int, **_others: object) -> None:
    # The module is loaded only now, so that the worker of a site with no platform never loads it.
    import_string("omii.lti.exchange.exchange")(run, linked_id)


EXCHANGE = register(
    Kind(
        "lti.exchange",
        _exchange,
        title=gettext_lazy("Sending grades and reading the class list"),
        one_at_a_time=True,
        tries=6,
        back_off=timedelta(seconds=30),
        retry_on=(PlatformAwayError,),
        lease=timedelta(minutes=1),
        may_see=lambda job, user: Course.objects.managed_by(user).filter(pk=job.arguments["course_id"]).exists(),
        can_cancel=False,
        can_run_in_page=True,
        next_url=lambda job: reverse("lti:course", args=[job.arguments["course_id"]]),
    )
)
