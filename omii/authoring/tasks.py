"""The worker's tasks for checks and for clearing unused files."""

from django.utils import timezone

from omii.authoring import bulk_publishing  # noqa: F401  Importing it registers its job.
from omii.authoring.clearing import clear_unused_images
from omii.authoring.import_preview import clear_old_previews
from omii.authoring.publishing import run_next_check
from omii.celery import app
from omii.jobs.worker_slots import slots


@app.task
def run_check() -> None:
    """Answer a message of release 0.1.0. With no slot free, the check waits its turn as any job does."""
    with slots.take() as taken:
        if taken:
            run_next_check()


@app.task
def clear_unused_files() -> None:
    clear_unused_images(timezone.now())
    clear_old_previews(timezone.now())


app.conf.beat_schedule["clear-authors-files"] = {"task": clear_unused_files.name, "schedule": 3600}
