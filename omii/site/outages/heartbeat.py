"""A web process writes the time to the database every few seconds, so that a gap shows an outage.

It does so before it answers a request, which puts an outage on record before any result is shown.
"""

import logging
import threading
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import Error, close_old_connections, transaction
from django.utils import timezone

from omii.site.outages.causes import OutageCause, outage_cause
from omii.site.outages.records import SILENCE, last_heartbeat, locked_heartbeat, record_outage
from omii.site.outages.server_log import note_written

EVERY = timedelta(seconds=2)
RESTART = timedelta(seconds=5)
"""A process that has just started takes even this short a silence for an outage."""
WAIT_SECONDS = 1

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class FailedWrites:
    """Writes that have failed, and are not on record yet."""

    first_at: datetime
    last_at: datetime
    cause: OutageCause


class Heartbeat:
    def __init__(self) -> None:
        self.beat_at: datetime | None = None
        self.failure: FailedWrites | None = None
        self.latest_failure: FailedWrites | None = None
        self.lock = threading.Lock()

    @property
    def is_behind(self) -> bool:
        """Whether there may be an outage that is not on record."""
        return self.failure is not None or self._is_older_than(SILENCE)

    def note_failure(self, cause: OutageCause) -> None:
        now, earlier = timezone.now(), self.failure
        self.failure = self.latest_failure = FailedWrites(earlier.first_at if earlier else now, now, cause)

    def beat_if_due(self) -> None:
        if self._is_due() and self.lock.acquire(timeout=WAIT_SECONDS if self.is_behind else 0):
            try:
                if self._is_due():
                    close_old_connections()
                    self._beat()
                    note_written()
            except Error as error:
                logger.exception("the heartbeat could not be written")
                if cause := outage_cause(error):
                    self.note_failure(cause)
            finally:
                self.lock.release()

    def _is_due(self) -> bool:
        return self.failure is not None or self._is_older_than(EVERY)

    def _is_older_than(self, age: timedelta) -> bool:
        return self.beat_at is None or abs(timezone.now() - self.beat_at) >= age

    def _beat(self) -> None:
        failure, last = self.failure, last_heartbeat()
        # One process writes for all, since a write takes SQLite's one lock.
        if failure is None and last and abs(timezone.now() - last) < EVERY:
            self.beat_at = last
            return
        with transaction.atomic():
            row = locked_heartbeat(timezone.now())
            now = timezone.now()  # Read after the lock, since the saves have waited for it too.
            if now - row.at > (SILENCE if self.beat_at else RESTART):
                record_outage(row.at, now, failure.cause if failure else OutageCause.DOWN)
            if failure:
                record_outage(failure.first_at, failure.last_at, failure.cause)
            row.at = now
            row.save()
        self.beat_at = now
        if self.failure is failure:
            self.failure = None


_own: Heartbeat | None = None


def start() -> Heartbeat:
    """Give this process a heartbeat. Only the web server does: a living worker says nothing of the site."""
    global _own
    _own = Heartbeat()
    return _own


def note_failure(cause: OutageCause) -> None:
    if _own:
        _own.note_failure(cause)


def is_behind() -> bool:
    """Whether this is a web process that may be in an outage, or just out of one, and has not recorded it."""
    return _own is not None and _own.is_behind


def present_cause() -> OutageCause | None:
    """Why a write of this process failed in the last seconds, if one did."""
    failure = _own.latest_failure if _own else None
    return failure.cause if failure and timezone.now() - failure.last_at < 2 * EVERY else None
