"""Tells the errors of an outage from those of a faulty program."""

import errno
import sqlite3
from enum import StrEnum

_SQLITE_FULL = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_SHMSIZE)
_SQLITE_AWAY = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY)
_POSTGRES_FULL = "53100"
# The classes are a lost connection, a lack of resources, a shutdown, a failed disk, and a standby that only reads.
_POSTGRES_AWAY = ("08", "53", "57P", "58", "25006")


class Trouble(StrEnum):
    DOWN = "down"
    """No web process was running, or none could answer."""
    DATABASE = "database"
    DISK = "disk"


WORDS = {
    Trouble.DOWN: "the site did not answer",
    Trouble.DATABASE: "the database does not answer",
    Trouble.DISK: "the disk is full",
}


def trouble_of(error: object) -> Trouble | None:
    """The trouble behind an error or the errors that caused it, or None if it is a fault of another kind."""
    for _depth in range(10):
        if not isinstance(error, BaseException):
            break
        if trouble := own_trouble(error):
            return trouble
        # Celery wraps a task's error in one that holds it as `exc`.
        error = getattr(error, "exc", None) or error.__cause__ or error.__context__
    return None


def own_trouble(error: BaseException) -> Trouble | None:
    """The trouble that this very error stands for, whatever caused it."""
    if isinstance(error, OSError):
        return Trouble.DISK if error.errno in (errno.ENOSPC, errno.EDQUOT) else None
    if isinstance(error, sqlite3.Error):
        code = getattr(error, "sqlite_errorcode", 0)
        if code in _SQLITE_FULL:
            return Trouble.DISK
        return Trouble.DATABASE if code & 0xFF in _SQLITE_AWAY else None
    # Known by its attribute, so that a site on SQLite need not load the driver.
    if hasattr(error, "sqlstate"):
        if error.sqlstate == _POSTGRES_FULL:
            return Trouble.DISK
        is_lost = error.sqlstate is None and type(error).__name__ in ("OperationalError", "ConnectionTimeout")
        return Trouble.DATABASE if is_lost or (error.sqlstate or "").startswith(_POSTGRES_AWAY) else None
    return None
