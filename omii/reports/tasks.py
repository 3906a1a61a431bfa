from django.utils import timezone

from omii.celery import app
from omii.jobs.worker_slots import slots
from omii.reports import jobs
from omii.reports.statistics import analysis_job, copying  # noqa: F401  Importing a job's kind registers it.

EVERY_SECONDS = 600


@app.task
def clear_old_exports() -> None:
    jobs.clear_old(timezone.now())


@app.task
def write_export(*, export_id: int) -> None:
    """Answer a message of release 0.1.0. With no slot free, the export waits its turn as any job does."""
    with slots.take() as taken:
        if taken:
            jobs.run(export_id)


@app.task
def tend_exports() -> None:
    """Answer a message of release 0.1.0."""
    jobs.retry_stalled(timezone.now())


app.conf.beat_schedule["clear-old-exports"] = {
    "task": clear_old_exports.name,
    "schedule": EVERY_SECONDS,
    "options": {"expires": EVERY_SECONDS},
}
