"""What pages do between submitting and the grade: wait for the worker, or stand in for it."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from random import Random
from threading import Lock

from django.db import connection

from omii.exams.grading import grade_overdue, try_to_mark
from omii.exams.models import Attempt, AttemptState, Exam
from omii.jobs.queue import worker_is_running
from omii.site.database.plain_sql import fetch

RUSH = timedelta(minutes=2)
"""For this long after a submission, its result gives way to other students' saves."""

BACKLOG = 100
"""In a rush, no result is shown while more attempts than this wait for a running worker."""

MARKING_SECONDS = 1
"""The most that a teacher's list spends on marking when no worker runs. Its next refresh goes on."""

_IS_BEHIND = """
    SELECT 1 FROM exams_attempt WHERE submitted_at > %s AND marked_at IS NULL AND points IS NULL LIMIT 1 OFFSET %s
"""
_turn = Lock()


@contextmanager
def turn_for(attempt: Attempt, at: datetime) -> Iterator[bool]:
    """Whether this thread may mark or show a result now. In a rush one thread does, and the others take saves."""
    if _waited(attempt, at) > RUSH:
        yield True
    elif not _grades_come_first(at) and _turn.acquire(blocking=False):
        try:
            yield True
        finally:
            _turn.release()
    else:
        yield False


def _grades_come_first(at: datetime) -> bool:
    """Whether the worker is far behind. A page of worked solutions costs as much as marking ten attempts."""
    since = connection.ops.adapt_datetimefield_value(at - RUSH)
    return bool(fetch(_IS_BEHIND, since, BACKLOG)) and worker_is_running()


def mark_if_left(attempt: Attempt, at: datetime) -> Attempt:
    """The attempt, marked on the spot if it waits for a worker that is away or far behind."""
    if attempt.state != AttemptState.SUBMITTED or (worker_is_running() and _waited(attempt, at) <= RUSH):
        return attempt
    with turn_for(attempt, at) as may:
        return (may and try_to_mark(attempt.pk, at=at)) or attempt


def catch_up(exam: Exam, at: datetime) -> None:
    """End a test's overdue attempts before a teacher's page lists them, and mark some if no worker does."""
    grade_overdue(exam.attempts.all(), at=at, seconds=0 if worker_is_running() else MARKING_SECONDS)


def seconds_to_next_look(attempt: Attempt, at: datetime, rng: Random) -> float:
    """The pause before a waiting page asks again. It grows with the wait, and chance spreads a room's requests."""
    return min(max(_waited(attempt, at).total_seconds() / 2, 1), 10) * rng.uniform(1, 2)


def _waited(attempt: Attempt, at: datetime) -> timedelta:
    return at - (attempt.submitted_at or at)
