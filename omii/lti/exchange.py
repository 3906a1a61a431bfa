"""One round with the platform for one course: its lists when they are due, and then the grades."""

from contextlib import suppress
from datetime import datetime, timedelta

from django.utils import timezone

from omii.identities.calls import CallError
from omii.jobs.running import Run
from omii.lti.courses import record_line_items
from omii.lti.jobs import PlatformAwayError, live_courses
from omii.lti.models import LinkedCourse, Score, ScoreState
from omii.lti.roster import follow_list
from omii.lti.scores import send_grades
from omii.lti.services import Services

REFRESH_EVERY = timedelta(hours=1)


def exchange(run: Run, linked_id: int) -> None:
    linked = live_courses().filter(pk=linked_id).select_related("course", "platform").first()
    if linked is None:
        return
    services = Services(linked.platform)
    if linked.refresh_at <= timezone.now():
        _refresh(run, linked, services, timezone.now())
    # Every try compares everything, so only a change from now on needs another job.
    with run.writing():
        linked.changes.all().delete()
    try:
        send_grades(run, linked, services, timezone.now())
    except CallError as error:
        raise PlatformAwayError(error) from error


def _refresh(run: Run, linked: LinkedCourse, services: Services, at: datetime) -> None:
    """Read the platform's lists. One that cannot be read changes nothing, and does not stop the grades."""
    row = LinkedCourse.objects.filter(pk=linked.pk)
    with run.writing():
        row.update(refresh_at=at + REFRESH_EVERY)
        Score.objects.filter(link__linked=linked, state=ScoreState.REFUSED).update(state=ScoreState.WAITING)
    if linked.members_url:
        try:
            follow_list(run, linked, services, at)
        except CallError as error:
            with run.writing():
                row.update(list_failure=error.args)
    if linked.line_items_url:
        # Without this list a column is still found, when its activity is first opened.
        with suppress(CallError):
            known = list(linked.links.all())
            items = services.line_items(linked.line_items_url)
            with run.writing():
                record_line_items(linked, items, known)
