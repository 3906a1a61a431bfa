"""The background jobs that failed lately, with like failures counted together."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Max
from django.utils.translation import gettext as _

from omii.jobs.kinds import kinds
from omii.jobs.models import Cause, Job, State
from omii.status.findings import Finding, Level

PERIOD = timedelta(days=7)
_FAULTS_OF_THE_SITE = (Cause.STORAGE, Cause.WORKER, Cause.UNKNOWN)


@dataclass(frozen=True)
class FailedJobs:
    """The jobs of one kind that failed for one cause."""

    title: str
    count: int
    latest: Job


def failed_jobs(at: datetime) -> list[FailedJobs]:
    """The failures of the last seven days, newest first."""
    failed = Job.objects.filter(state=State.FAILED, finished_at__gt=at - PERIOD).order_by()
    counts = {
        row["last"]: row["count"] for row in failed.values("kind", "cause").annotate(count=Count("pk"), last=Max("pk"))
    }
    titles = {name: str(kind.title) for name, kind in kinds().items()}
    latest = Job.objects.filter(pk__in=counts).select_related("by").order_by("-finished_at")
    return [FailedJobs(titles.get(job.kind, job.kind), counts[job.pk], job) for job in latest]


def check_failed_jobs(failures: list[FailedJobs]) -> Finding:
    if not failures:
        return Finding(Level.GOOD, _("No job has failed in the last seven days."))
    summary = _("Failed in the last seven days: %(count)s.") % {"count": sum(each.count for each in failures)}
    if any(each.latest.cause in _FAULTS_OF_THE_SITE for each in failures):
        advice = _("Remove the cause that is given below, then have the work asked for again.")
        return Finding(Level.WARNING, summary, advice)
    return Finding(Level.GOOD, summary, _("These were refusals, such as of a wrong file or address, and not faults."))
