"""Keeps a restore and a running site apart.

Whatever uses the site shares a lock that a restore must have alone. The lock is on the data folder and, since other
machines may share a PostgreSQL database, in that database too. Both end with their process, so neither goes stale.
"""

import fcntl
import logging
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from django.conf import settings
from django.core.management.base import CommandError
from django.db import DEFAULT_DB_ALIAS, Error, connections

PATIENCE_SECONDS = 2
"""How long to wait for a lock, since a process that has just been stopped takes a moment to let go."""
CHECK_SECONDS = 1
ADVISORY_KEY = int.from_bytes(b"omii")
RESTORING = "a backup is being restored into this site; try again when that has ended"

# With these, PostgreSQL gives up within half a minute on a machine that has lost its power.
_SESSION = (
    "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3; "
    "SET tcp_user_timeout = 25000; SET idle_session_timeout = 0"
)

logger = logging.getLogger(__name__)


class _FolderLock:
    def __init__(self, folder: Path) -> None:
        self.descriptor = os.open(folder, os.O_RDONLY)

    def take(self, *, alone: bool) -> bool:
        try:
            fcntl.flock(self.descriptor, (fcntl.LOCK_EX if alone else fcntl.LOCK_SH) | fcntl.LOCK_NB)
        except BlockingIOError:
            return False
        return True

    def close(self) -> None:
        os.close(self.descriptor)


class _DatabaseLock:
    """PostgreSQL's advisory lock, on a connection of its own, since Django may close the usual one at any time."""

    def __init__(self) -> None:
        self.connection = connections.create_connection(DEFAULT_DB_ALIAS)
        self.connection.inc_thread_sharing()
        self.is_needed = self.connection.vendor == "postgresql"
        self.is_held = False

    def take(self, *, alone: bool) -> bool:
        if self.is_needed:
            function = "pg_try_advisory_lock" if alone else "pg_try_advisory_lock_shared"
            with self.connection.cursor() as cursor:
                cursor.execute(_SESSION)
                cursor.execute(f"SELECT {function}(%s)", [ADVISORY_KEY])
                self.is_held = cursor.fetchone()[0]
        return self.is_held or not self.is_needed

    def keep(self) -> bool:
        """Share the lock again if it went with the connection. False means that a restore has it."""
        if self.is_held and self.connection.is_usable():
            return True
        self.close()
        try:
            return self.take(alone=False)
        except Error:
            return True  # The database is away, and the site waits for it as in any outage.

    def close(self) -> None:
        self.is_held = False
        with suppress(Error):
            self.connection.close()


def unfinished_restore() -> Path:
    """A file that exists while a restore has the tables of one site and the files of another."""
    return Path(settings.MEDIA_ROOT) / ".omii-unfinished-restore"


@contextmanager
def using_the_site() -> Iterator[None]:
    """Refuse while a restore is under way, and keep one from starting."""
    with closing(_FolderLock(settings.DATA_DIR)) as folder, closing(_DatabaseLock()) as database:
        _share(lambda: folder.take(alone=False) and database.take(alone=False))
        yield


@contextmanager
def site_stopped() -> Iterator[None]:
    """Refuse while anything uses the site, and keep it from starting."""
    with closing(_FolderLock(settings.DATA_DIR)) as folder, closing(_DatabaseLock()) as database:
        _have_alone(folder, f"on the data folder {settings.DATA_DIR}")
        _have_alone(database, "on this database, perhaps from another machine")
        yield


@contextmanager
def only_server() -> Iterator[None]:
    """Refuse a second `omii serve` or `omii demo`, whose scheduler would share the first one's queue in the cache."""
    with closing(_FolderLock(settings.DATA_DIR / "cache")) as lock:
        if not _succeeds_soon(lambda: lock.take(alone=True)):
            raise CommandError(
                f"OMII is already running on {settings.DATA_DIR}; stop it first, or set another OMII_DATA_DIR"
            )
        yield


_kept: list[object] = []


def use_the_site_until_exit() -> None:
    """Keep restores away for as long as this process lives, or end the process if one is under way."""
    folder, database = _FolderLock(settings.DATA_DIR), _DatabaseLock()
    _kept.append(database)  # Or a forked process, which has no such thread, would collect the connection.
    try:
        _share(lambda: folder.take(alone=False) and database.keep())
    except CommandError as error:
        raise SystemExit(f"omii: {error}") from None
    if database.is_needed:
        threading.Thread(target=_keep, args=[database], name="site-lock", daemon=True).start()


def _keep(database: _DatabaseLock) -> None:
    while database.keep():
        time.sleep(CHECK_SECONDS)
    logger.error("this process stops, since a restore began while it could not reach the database")
    os.kill(os.getpid(), signal.SIGTERM)


def _share(take: Callable[[], bool]) -> None:
    if not _succeeds_soon(take):
        raise CommandError(RESTORING)
    if unfinished_restore().exists():
        raise CommandError("a restore was cut off in its last step; run `omii restore` again, with --force")


def _have_alone(lock: _FolderLock | _DatabaseLock, where: str) -> None:
    if _succeeds_soon(lambda: lock.take(alone=True)):
        return
    if not lock.take(alone=False):
        raise CommandError(RESTORING)
    raise CommandError(
        f"the site is running {where}, and a restore would lose what it saves; "
        "stop every web server, worker, scheduler and backup first"
    )


def _succeeds_soon(succeeds: Callable[[], bool]) -> bool:
    ends = time.monotonic() + PATIENCE_SECONDS
    while not succeeds():
        if time.monotonic() >= ends:
            return False
        time.sleep(0.1)
    return True
