"""Keeps heavy work out of an exam's way: it takes only some of a worker's processes, and at a low priority."""

import fcntl
import os
import sys
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress

from django.db import connection

NICENESS = 10


class WorkerSlots:
    """Limits how many of a worker's processes do heavy work at once.

    It is made before the worker forks. A slot is a lock on one byte, which the system frees if its holder dies.
    """

    def __init__(self) -> None:
        self.count = 1
        self._worker = os.getpid()
        self._file = tempfile.TemporaryFile()  # noqa: SIM115  It lives as long as the worker.

    def open(self, count: int) -> None:
        self.count, self._worker = count, os.getpid()

    def close(self) -> None:
        """Tell the processes, through the file that they share, that the worker is stopping."""
        os.ftruncate(self._file.fileno(), 1)

    @property
    def are_open(self) -> bool:
        """Whether work may be taken. It may not once the worker is stopping, or was killed and left this process."""
        return self._worker in (os.getpid(), os.getppid()) and not os.fstat(self._file.fileno()).st_size

    @contextmanager
    def take(self) -> Iterator[bool]:
        slot = next((slot for slot in range(self.count) if self._lock(slot)), None)
        try:
            yield slot is not None
        finally:
            if slot is not None:
                fcntl.lockf(self._file, fcntl.LOCK_UN, 1, slot)

    def _lock(self, slot: int) -> bool:
        try:
            fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, slot)
        except (BlockingIOError, PermissionError):
            return False
        return True


@contextmanager
def work_thread(*, slow: bool) -> Iterator[ThreadPoolExecutor]:
    """A thread for a job's work, which with `slow` runs at a low priority.

    Only this thread is slowed, so the process's other tasks, and the saving of a job's product, are not.
    """
    with ThreadPoolExecutor(1, initializer=_lower_priority if slow else None) as thread:
        try:
            yield thread
        finally:
            thread.submit(lambda: connection.close())


def _lower_priority() -> None:
    if sys.platform == "linux":  # Elsewhere a thread has no priority of its own.
        with suppress(PermissionError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), NICENESS)


slots = WorkerSlots()
