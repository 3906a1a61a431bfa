"""Keeps an outage to a few lines of the server log: one when it begins, one an hour, and one when it has ended."""

import ctypes
import logging
import mmap
import time
from datetime import timedelta
from enum import Enum

from omii.site.outages.causes import OutageCause, direct_cause, error_chain
from omii.site.outages.disk import disk_state

REMINDER_SECONDS = 3600
CALM_SECONDS = 10
"""An outage has ended when the part works and has not failed for this long. Each relapse asks four times as long."""

_QUEUE_ERRORS = {
    ("kombu.exceptions", "OperationalError"),
    ("redis.exceptions", "ConnectionError"),
    ("redis.exceptions", "TimeoutError"),
    ("redis.exceptions", "ReadOnlyError"),
    ("redis.exceptions", "OutOfMemoryError"),
}
_WRAPPING_MODULES = ("django.db", "celery", "kombu")

logger = logging.getLogger(__name__)


class Part(Enum):
    """Something that the site depends on, with the log's words for its failing and for its return."""

    DATABASE = "the database does not answer", "the database answers again"
    DISK = "the disk is full", "the disk has room again"
    QUEUE = "the queue does not answer", "the queue answers again"
    MAIL = "mail does not go out", "mail goes out again"


class MailError(OSError):
    """The mail server cannot be reached, or takes no mail for now."""


class _State(ctypes.Structure):
    """One part's present outage, or its last. The times are those of `time.monotonic`."""

    _fields_ = [
        ("errors", ctypes.c_int64),  # Zero while the part works.
        ("first_at", ctypes.c_double),
        ("last_at", ctypes.c_double),
        ("written_at", ctypes.c_double),
        ("calm_seconds", ctypes.c_double),
    ]


# The processes of a web server or a worker inherit this memory, and so write as one. It has no lock, which a killed
# process could leave held: the worst that a race does is to repeat a line.
_states = {part: _State.from_buffer(mmap.mmap(-1, ctypes.sizeof(_State))) for part in Part}


class OutageFilter(logging.Filter):
    """Shortens or drops the log records whose error comes from an outage.

    It finds the error in `exc_info`, in the record's arguments, or in `extra={"error": …}`.
    """

    def filter(self, record: logging.LogRecord) -> bool:
        arguments = record.args if isinstance(record.args, tuple) else ()
        for error in (record.exc_info and record.exc_info[1], getattr(record, "error", None), *arguments):
            if found := _outage_behind(error):
                return _shorten(record, *found)
        return True


def note_working(part: Part) -> None:
    """Say that a part has just done its work. If that ends an outage, the log is told."""
    state, now = _states[part], time.monotonic()
    if (errors := state.errors) and now - state.last_at >= state.calm_seconds:
        state.errors, state.written_at = 0, now
        began, ended = _span(now - state.first_at), _span(now - state.last_at)
        logger.warning("%s; errors: %s, the first %s ago and the last %s ago", part.value[1], errors, began, ended)


def note_written() -> None:
    """Say that the database has just taken a write."""
    note_working(Part.DATABASE)
    if _states[Part.DISK].errors and not disk_state().is_low:
        note_working(Part.DISK)


def _shorten(record: logging.LogRecord, part: Part, error: BaseException) -> bool:
    state, now = _states[part], time.monotonic()
    is_new, is_recent = not state.errors, now - state.written_at < REMINDER_SECONDS
    state.last_at = now
    state.errors += 1
    if is_new:
        state.first_at = now
        state.calm_seconds = max(CALM_SECONDS, min(4 * state.calm_seconds, REMINDER_SECONDS) if is_recent else 0)
    elif is_recent:
        return False
    state.written_at = now
    rest = "such errors are left out until it ends" if is_new else f"this began {_span(now - state.first_at)} ago"
    record.msg, record.args = "%s (%s); %s", (part.value[0], str(error).strip().partition("\n")[0], rest)
    record.exc_info = record.exc_text = None
    return True


def _span(seconds: float) -> str:
    return str(timedelta(seconds=round(seconds)))


def _outage_behind(error: object) -> tuple[Part, BaseException] | None:
    """The part whose outage caused an error. The deepest cause decides, as a queue of files fails on a full disk."""
    found = [(part, each) for each in error_chain(error, wraps=_may_wrap) if (part := _part_of(each))]
    return found[-1] if found else None


def _may_wrap(error: BaseException) -> bool:
    # Any other error that arose while an outage was being handled is a fault of its own, and keeps its traceback.
    return isinstance(error, OSError) or type(error).__module__.startswith(_WRAPPING_MODULES)


def _part_of(error: BaseException) -> Part | None:
    if isinstance(error, MailError):
        return Part.MAIL
    if cause := direct_cause(error):
        return Part.DISK if cause == OutageCause.DISK else Part.DATABASE
    # Known by name, so that a site with no Redis need not load its client.
    return Part.QUEUE if any((c.__module__, c.__name__) in _QUEUE_ERRORS for c in type(error).__mro__) else None
