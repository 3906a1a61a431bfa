from typing import Any

from celery import signals
from django.conf import settings
from django.utils import timezone

from omii.celery import app
from omii.jobs import queue, worker
from omii.jobs.kinds import kinds
from omii.jobs.worker_slots import slots
from omii.site.outages.records import accounted_until

EVERY_SECONDS = 5


@signals.worker_init.connect
def open_slots(sender: Any, **_: object) -> None:
    slots.open(max(1, sender.concurrency - settings.SPARE_WORKER_PROCESSES))
    kinds()  # Loaded once here, and not again in each process.


@signals.worker_init.connect
def watch_the_site(**_: object) -> None:
    signals.task_prerun.connect(notice_outage)


def notice_outage(**_: object) -> None:
    """Record any outage before a task runs. A worker may be back first, and must not send out a grade to be held."""
    accounted_until(timezone.now())


@signals.worker_shutting_down.connect
def close_slots(**_: object) -> None:
    slots.close()


@app.task(time_limit=worker.TIME_LIMIT_SECONDS)
def run_jobs(*, heavy: bool) -> None:
    worker.take_turn(heavy=heavy)


@app.task
def look_after_jobs() -> None:
    queue.note_worker(timezone.now())
    worker.look_after(timezone.now())


@app.task
def clear_old_jobs() -> None:
    queue.clear_old(timezone.now())


app.conf.beat_schedule["look-after-jobs"] = {
    "task": "omii.jobs.tasks.look_after_jobs",
    "schedule": EVERY_SECONDS,
    "options": {"expires": 3 * EVERY_SECONDS},
}
app.conf.beat_schedule["clear-old-jobs"] = {"task": "omii.jobs.tasks.clear_old_jobs", "schedule": 3600}
