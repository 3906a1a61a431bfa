"""The scheduler's tasks that decide when a linked course is exchanged with its platform."""

from django.db.models import Exists, OuterRef, Q
from django.utils import timezone
from django.utils.module_loading import import_string

from omii.celery import app
from omii.lti.jobs import live_courses, queue_exchange
from omii.lti.models import Change, Launch


@app.task
def queue_exchanges() -> None:
    """Queue a job for each course that is due. Changes gather between runs, so a class's regrade is one job."""
    changed = Exists(Change.objects.filter(linked=OuterRef("pk")))
    for linked in live_courses().filter(Q(refresh_at__lte=timezone.now()) | Q(changed)):
        queue_exchange(linked)


@app.task
def watch_releases() -> None:
    """Notice marks that were released with no grade being recorded, as when a test closes, and clear old launches."""
    now = timezone.now()
    for linked in live_courses().prefetch_related("links"):
        exam_ids = {link.exam_id for link in linked.links.all() if link.exam_id}
        # The module is loaded only here, so that the worker of a site with no platform never loads it.
        if import_string("omii.lti.releases.releases_of")(exam_ids, now) != linked.releases:
            Change.objects.create(linked=linked)
    # Expired launches are looked for first, since a write takes SQLite's one lock.
    if (expired := Launch.objects.filter(expires_at__lt=now)).exists():
        expired.delete()


for name, task, seconds in (("lti-exchanges", queue_exchanges, 10), ("lti-releases", watch_releases, 60)):
    app.conf.beat_schedule[name] = {"task": task.name, "schedule": seconds, "options": {"expires": 3 * seconds}}
