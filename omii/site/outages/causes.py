"""Tells the errors of an outage from those of a faulty program."""

import errno
import sqlite3
from collections.abc import Callable, Iterator
from enum import StrEnum

MAX_CHAIN = 10

_SQLITE_FULL = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_SHMSIZE)
_SQLITE_AWAY = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY)
_POSTGRES_FULL = "53100"
# The classes are a lost connection, a lack of resources, a shutdown, a failed disk, and a standby that only reads.
_POSTGRES_AWAY = ("08", "53", "57P", "58", "25006")


class OutageCause(StrEnum):
    DOWN = "down"
    """No web process was running, or none could answer."""
    DATABASE = "database"
    DISK = "disk"


WORDS = {
    OutageCause.DOWN: "the site did not answer",
    OutageCause.DATABASE: "the database does not answer",
    OutageCause.DISK: "the disk is full",
}


def error_chain(
    error: object, *, wraps: Callable[[BaseException], bool] = lambda error: True
) -> Iterator[BaseException]:
    """Give an error, then the errors that led to it.

    An error that was merely being handled at the time is followed only from an error for which `wraps` is true.
    """
    for _depth in range(MAX_CHAIN):
        if not isinstance(error, BaseException):
            return
        yield error
        # Celery wraps a task's error in one that holds it as `exc`.
        error = getattr(error, "exc", None) or error.__cause__ or (error.__context__ if wraps(error) else None)


def outage_cause(error: object) -> OutageCause | None:
    """The kind of outage behind an error, or None if the error is a fault of another kind."""
    return next(filter(None, map(direct_cause, error_chain(error))), None)


def direct_cause(error: BaseException) -> OutageCause | None:
    """The kind of outage that this very error reports, leaving aside the errors that led to it."""
    if isinstance(error, OSError):
        return OutageCause.DISK if error.errno in (errno.ENOSPC, errno.EDQUOT) else None
    if isinstance(error, sqlite3.Error):
        code = getattr(error, "sqlite_errorcode", 0)
        if code in _SQLITE_FULL:
            return OutageCause.DISK
        return OutageCause.DATABASE if code & 0xFF in _SQLITE_AWAY else None
    # Known by its attribute, so that a site on SQLite need not load the driver.
    if hasattr(error, "sqlstate"):
        if error.sqlstate == _POSTGRES_FULL:
            return OutageCause.DISK
        is_lost = error.sqlstate is None and type(error).__name__ in ("OperationalError", "ConnectionTimeout")
        return OutageCause.DATABASE if is_lost or (error.sqlstate or "").startswith(_POSTGRES_AWAY) else None
    return None
