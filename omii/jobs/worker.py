"""What a worker's process does with a message: it runs jobs until none is ready or its turn is over."""

import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import nullcontext, suppress
from datetime import datetime
from functools import partial
from typing import Any

from django.db import DatabaseError, close_old_connections
from django.utils import timezone

from omii.jobs.kinds import Kind, kinds
from omii.jobs.queue import call_workers, note_worker
from omii.jobs.resources import Resources
from omii.jobs.running import OvertakenError, Run, carry_out, claim, ready, release_lapsed
from omii.jobs.worker_slots import slots, work_thread

HEAVY_TURN_SECONDS = 600
"""A task ends after about this long and calls another, so that the worker can renew the process."""
LIGHT_TURN_SECONDS = 8
"""A turn of light work is short, since the same processes also mark exams."""
HOLD_SECONDS = 2
TIME_LIMIT_SECONDS = 3600
"""After this the process is killed, so that work which hangs does not keep its slot for good."""


def take_turn(*, heavy: bool) -> None:
    note_worker(timezone.now())
    own = _kinds(heavy)
    with slots.take() if heavy else nullcontext(True) as taken:
        if not taken:
            return
        ends = time.monotonic() + (HEAVY_TURN_SECONDS if heavy else LIGHT_TURN_SECONDS)
        with Resources() as resources, work_thread(slow=heavy) as thread:
            while slots.are_open and time.monotonic() < ends and (run := claim(own, timezone.now())):
                run.resources = resources
                carry_out(run, partial(_work_and_renew_lease, thread, heavy))
    _call_if_needed(heavy)


def look_after(at: datetime) -> None:
    """Find the jobs whose message was lost, whose worker died, or whose next try is due."""
    release_lapsed(kinds().values(), at)
    call_workers(ready(_kinds(heavy=True), at).count(), heavy=True)
    _call_if_needed(heavy=False)


def _kinds(heavy: bool) -> list[Kind]:
    return [kind for kind in kinds().values() if kind.heavy == heavy]


def _work_and_renew_lease(thread: ThreadPoolExecutor, heavy: bool, run: Run) -> Any:
    running = thread.submit(_work, run)
    # The thread is always waited for, or the next job would start its lease in a queue behind it.
    with suppress(DatabaseError):
        if heavy:
            _call_if_needed(heavy)  # Another worker may have a slot free.
    while wait([running], HOLD_SECONDS).not_done:
        try:
            note_worker(timezone.now())
            run.hold()
        except OvertakenError:
            continue
        except DatabaseError:
            close_old_connections()
    return running.result()


def _work(run: Run) -> Any:
    try:
        return run.work()
    except DatabaseError:
        close_old_connections()  # Or a broken connection would fail the thread's next job too.
        raise


def _call_if_needed(heavy: bool) -> None:
    call_workers(int(ready(_kinds(heavy), timezone.now()).exists()), heavy=heavy)
