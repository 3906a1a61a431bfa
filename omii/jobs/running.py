"""Claiming a job, holding its lease, and recording how the run ended.

A claim raises `tries`, and a run may write only while the job is running at that same count. So a run that was
cancelled, or given up for dead, can neither write nor finish.
"""

import logging
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone, translation

from omii.jobs.failures import WorkerLostError, failure_of
from omii.jobs.kinds import Kind, kind_of
from omii.jobs.models import Cause, Job, State
from omii.jobs.queue import change, worker_is_running
from omii.jobs.resources import Resources
from omii.site.outages.causes import OutageCause, outage_cause
from omii.site.outages.disk import disk_state, no_space

UNATTENDED_LEASE = timedelta(minutes=5)
"""The lease of a run outside a worker's loop, where only its own progress and writes renew it."""
PROGRESS_SECONDS = 1

logger = logging.getLogger(__name__)


class OvertakenError(Exception):
    """The job was cancelled, or handed to another run."""


@dataclass
class Run:
    """One try at a job."""

    job: Job
    number: int
    lease: timedelta
    claimed_at: datetime
    resources: Resources = field(default_factory=Resources)
    _next_report: float = 0

    def work(self) -> Any:
        with translation.override(self.job.lang):
            return kind_of(self.job).work(self, **self.job.arguments)

    def progress(self, done: float, total: float = 1) -> None:
        """Report how far the work is, as often as you like. Raises `OvertakenError` if it should stop."""
        if time.monotonic() >= self._next_report:
            self._next_report = time.monotonic() + PROGRESS_SECONDS
            if _lacks_room(kind_of(self.job)):
                raise no_space()
            self.hold(percent=max(0, min(99, int(100 * done / total))) if total else 0)

    @contextmanager
    def writing(self) -> Iterator[None]:
        """A transaction in which the job stays this run's. Keep it short: on SQLite all other writers wait."""
        with transaction.atomic():
            self.hold()
            yield
            self.hold()

    def hold(self, **fields: Any) -> None:
        """Renew the lease, or raise `OvertakenError`."""
        self.record(held_until=timezone.now() + self.lease, **fields)

    def record(self, **fields: Any) -> None:
        if not change(self.job, Job.objects.filter(state=State.RUNNING, tries=self.number), **fields):
            raise OvertakenError


def ready(kinds: Collection[Kind], at: datetime) -> QuerySet[Job]:
    """The jobs that could start now, in the order in which they will."""
    if disk_state().is_low:
        kinds = [kind for kind in kinds if not kind.heavy]
    earlier = Job.objects.unfinished().filter(
        group=OuterRef("group"), rank__lt=OuterRef("rank"), stage__lt=OuterRef("stage")
    )
    busy = Job.objects.filter(state=State.RUNNING, kind__in=[kind.name for kind in kinds if kind.one_at_a_time])
    return Job.objects.filter(
        Q(due_at=None) | Q(due_at__lte=at),
        Q(group="") | ~Exists(earlier),
        state=State.WAITING,
        kind__in=[kind.name for kind in kinds],
    ).exclude(kind__in=busy.values("kind"))


def release_lapsed(kinds: Collection[Kind], at: datetime) -> None:
    """Queue again the jobs whose worker has gone silent, or fail those that have no try left."""
    lapsed = Job.objects.filter(state=State.RUNNING, held_until__lt=at)
    for job in lapsed.filter(kind__in=[kind.name for kind in kinds]):
        kind = kind_of(job)
        state = State.WAITING if job.tries < kind.tries else State.FAILED
        change(job, lapsed.filter(tries=job.tries), state=state, **failure_of(WorkerLostError(), kind))


def claim(
    kinds: Collection[Kind], at: datetime, *, pk: int | None = None, lease: timedelta | None = None
) -> Run | None:
    """Take the next job of these kinds, or the one with `pk`. Of several who reach for a job, one gets it."""
    release_lapsed(kinds, at)
    wanted = ready(kinds, at) if pk is None else ready(kinds, at).filter(pk=pk)
    while job := wanted.first():
        now, run = timezone.now(), Run(job, job.tries + 1, lease or kind_of(job).lease, at)
        free = Job.objects.filter(state=State.WAITING, tries=job.tries)
        fields = {"tries": run.number, "percent": 0, "due_at": None, "started_at": now, "held_until": now + run.lease}
        if change(job, free, state=State.RUNNING, **fields):
            return run
    return None


def carry_out(run: Run, work: Callable[[Run], Any] = Run.work) -> None:
    """Do the work and record its end. If even that cannot be written, the lease runs out and the job is retried."""
    with suppress(OvertakenError):
        try:
            _finish(run, work(run))
        except OvertakenError:
            raise
        except Exception as error:
            _fail(run, error)


def run_now(job: Job) -> Job:
    """Do a job in this process, unless a worker has it. Gives the job as it then stands."""
    if run := claim([kind_of(job)], timezone.now(), pk=job.pk, lease=UNATTENDED_LEASE):
        with run.resources:
            carry_out(run)
    with suppress(Job.DoesNotExist):
        job.refresh_from_db()
    return job


def run_ready(kind: Kind, at: datetime, *, seconds: float) -> None:
    """Do a kind's ready jobs in this process: the first, and more until the time is up."""
    ends = time.monotonic() + seconds
    with Resources() as resources:
        while run := claim([kind], at, lease=UNATTENDED_LEASE):
            run.resources = resources
            carry_out(run)
            if time.monotonic() >= ends:
                return


def run_if_no_worker(job: Job) -> Job:
    """Do a job in this process if no worker is running. Gives the job as it then stands."""
    return job if job.is_finished or worker_is_running() else run_now(job)


def _lacks_room(kind: Kind) -> bool:
    return kind.heavy and disk_state().is_low


def _finish(run: Run, product: Any) -> None:
    kind = kind_of(run.job)
    try:
        with transaction.atomic():
            run.hold()
            result = kind.save(run.job, product)
            run.record(state=State.DONE, percent=100, result=result, cause="", messages={}, detail="")
    except (OperationalError, InterfaceError):
        raise  # The commit may have gone through, so the product may be in use.
    except Exception:
        kind.discard(run.job, product)
        raise


def _fail(run: Run, error: Exception) -> None:
    kind = kind_of(run.job)
    failure = failure_of(error, kind)
    if outage_cause(error) == OutageCause.DISK and _lacks_room(kind):
        run.record(state=State.WAITING)  # It waits for room, however many tries it has had.
        return
    is_temporary = isinstance(error, (OperationalError, InterfaceError, *kind.retry_on))
    if is_temporary and run.number < kind.tries:
        due_at = max(run.claimed_at, timezone.now()) + kind.back_off * 2 ** (run.number - 1)
        run.record(state=State.WAITING, due_at=due_at, **failure)
    else:
        run.record(state=State.FAILED, **failure)
    # Logged only once it is recorded. A cancelled job may fail because its rows were deleted, which is no fault.
    if is_temporary:
        logger.warning("try %s of job %s failed: %s", run.number, run.job, failure["detail"], extra={"error": error})
    elif failure["cause"] in (Cause.STORAGE, Cause.UNKNOWN):
        logger.error("job %s failed", run.job, exc_info=error)
