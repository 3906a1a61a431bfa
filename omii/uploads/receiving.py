"""Reads an upload, while leaving most of a web process's threads to the saves."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.http import HttpRequest

from omii.site.outages.causes import outage_cause
from omii.uploads.converting import BusyError

AT_ONCE = 2
"""How many of a web process's four threads may read uploads at once."""
CHUNK_BYTES = 65_536

_slots = threading.BoundedSemaphore(AT_ONCE)


@contextmanager
def upload_slot() -> Iterator[None]:
    """Take one of the slots for uploads, or raise BusyError, since waiting for one would hold a thread too."""
    if not _slots.acquire(blocking=False):
        raise BusyError
    try:
        yield
    finally:
        _slots.release()


def chunks_of(request: HttpRequest, length: int) -> Iterator[bytes]:
    """The request's body. Raises BusyError if it stops coming, so that half a file is not taken for a damaged one."""
    try:
        while length > 0:
            chunk = request.read(min(length, CHUNK_BYTES))
            if not chunk:
                raise BusyError
            length -= len(chunk)
            yield chunk
    except OSError as error:
        if outage_cause(error):
            raise
        raise BusyError from None
