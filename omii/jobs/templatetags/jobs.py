"""What the progress fragment asks about a job, so that a view passes it nothing but `job`."""

from django import template

from omii.jobs.kinds import kind_of
from omii.jobs.models import Job
from omii.jobs.queue import worker_is_running
from omii.site.outages.disk import disk_state

register = template.Library()
register.filter(kind_of)


@register.filter
def is_unattended(job: Job) -> bool:
    """Whether the job is unfinished while nothing works on it and no worker is running."""
    return not (job.is_finished or job.is_held or worker_is_running())


@register.filter
def shown_state(job: Job) -> str:
    """A text that changes whenever the fragment would."""
    return f"{job.state}-{job.tries}-{job.percent}-{is_unattended(job):d}" + "-low" * disk_state().is_low


@register.filter
def done_message(job: Job) -> str:
    words = kind_of(job).done_message
    return words(job) if words else ""
