"""Asking for jobs, taking them back, and calling workers to them."""

import hashlib
import json
from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import partial
from typing import Any

from django.conf import settings
from django.db import connection, transaction
from django.db.models import Q, QuerySet
from django.utils import timezone, translation

from omii.celery import app, try_to_queue
from omii.jobs.kinds import Kind, kind_of
from omii.jobs.models import Heartbeat, Job, State
from omii.site.database.plain_sql import fetch
from omii.site.outages.server_log import note_written

MOST_CALLS = 8
SILENCE = timedelta(seconds=30)
"""With no heartbeat for this long, no worker is running."""
KEPT_FOR = timedelta(days=7)
FAILURES_KEPT_FOR = timedelta(days=30)


def enqueue(kind: Kind, arguments: dict[str, Any], *, by: Any = None, key: str = "", about: Any = None) -> Job:
    """Queue a job, or give the unfinished one with the same key. A worker is called after the commit.

    The key is by default the person and the arguments, so a second click finds the job of the first.
    """
    key = key or hashlib.sha256(json.dumps([by and by.pk, arguments], sort_keys=True).encode()).hexdigest()
    lang = translation.get_language() or settings.LANGUAGE_CODE
    fields = {"arguments": arguments, "by": by, "about": about, "lang": lang}
    job, created = Job.objects.unfinished().get_or_create(kind=kind.name, key=key, defaults=fields)
    if created:
        transaction.on_commit(partial(call_workers, heavy=kind.heavy))
    return job


def enqueue_all(kind: Kind, jobs: Sequence[Job], *, calls: int = 0) -> None:
    """Queue many jobs, each with its key. With no `calls` to workers, the scheduler finds them within seconds."""
    for job in jobs:
        job.kind = kind.name
    Job.objects.bulk_create(jobs, ignore_conflicts=True)
    transaction.on_commit(partial(call_workers, calls, heavy=kind.heavy))


def find(kind: Kind, key: object) -> Job | None:
    """The latest job with this key."""
    return Job.objects.filter(kind=kind.name, key=str(key)).order_by("pk").last()


def cancel(job: Job) -> bool:
    """Stop a job, and say whether it was unfinished. A run that holds it can write nothing more."""
    return change(job, Job.objects.unfinished(), state=State.CANCELLED)


def restart(job: Job) -> bool:
    """Take a job from its run and queue it again, because what the run has read is out of date."""
    return change(job, Job.objects.filter(state=State.RUNNING), state=State.WAITING, percent=0)


@transaction.atomic
def change(job: Job, still: QuerySet[Job], **fields: Any) -> bool:
    """Change a job if it is still among the given ones. Every step of the protocol is one such change."""
    kind = kind_of(job)
    kind.lock(job)
    if fields.get("state") in (State.DONE, State.FAILED, State.CANCELLED):
        fields["finished_at"] = timezone.now()
    if not still.filter(pk=job.pk).update(**fields):
        return False
    job.refresh_from_db()
    kind.on_change(job)
    if job.group and job.state in (State.FAILED, State.CANCELLED):
        cancel_group(job.group)
    return True


@transaction.atomic
def cancel_group(group: str) -> None:
    """Stop a group's unfinished jobs. The caller holds whatever their kind's `lock` takes."""
    rest = list(Job.objects.unfinished().filter(group=group).select_for_update())
    ids = [job.pk for job in rest]
    Job.objects.filter(pk__in=ids).update(state=State.CANCELLED, finished_at=timezone.now())
    for job in Job.objects.filter(pk__in=ids):
        kind_of(job).on_change(job)


def call_workers(count: int = 1, *, heavy: bool) -> None:
    """Tell up to `count` idle processes to look for jobs. If the broker is down, the scheduler calls later."""
    task = app.signature("omii.jobs.tasks.run_jobs")
    for _call in range(min(count, MOST_CALLS)):
        if not try_to_queue(task, expires=60, heavy=heavy):
            return


def note_worker(at: datetime) -> None:
    """Record that a worker is alive. Most calls only read, since a write takes SQLite's one lock."""
    if not Heartbeat.objects.filter(at__range=(at - SILENCE / 4, at + SILENCE)).exists():
        beat = Heartbeat(pk=1, at=at)
        Heartbeat.objects.bulk_create([beat], update_conflicts=True, update_fields=["at"], unique_fields=["id"])
    note_written()


def worker_is_running() -> bool:
    """Whether a worker has looked for jobs lately. It is plain SQL, since every page that awaits a result asks."""
    since = connection.ops.adapt_datetimefield_value(timezone.now() - SILENCE)
    return bool(fetch(f"SELECT 1 FROM {Heartbeat._meta.db_table} WHERE at > %s", since))


def clear_old(at: datetime) -> None:
    old = Q(finished_at__lt=at - KEPT_FOR) & ~Q(state=State.FAILED)
    Job.objects.filter(old | Q(finished_at__lt=at - FAILURES_KEPT_FOR)).delete()
