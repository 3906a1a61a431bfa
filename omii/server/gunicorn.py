"""Gunicorn's settings."""

import ctypes
import gc
import sys
from contextlib import suppress
from typing import Any

worker_class = "omii.server.web_process.WebProcess"
preload_app = True
timeout = 120
graceful_timeout = 5
# Longer than a page stays silent, since a busy process is slow to accept new connections.
keepalive = 55
loglevel = "warning"
control_socket_disable = True


def on_starting(server: Any) -> None:
    # Imported here, since Gunicorn reads this module before Django is set up.
    from omii.site.database.restore_lock import use_the_site_until_exit

    use_the_site_until_exit()


def when_ready(server: Any) -> None:
    """Load the views and the units before forking, so that the first student does not wait for them."""
    from django.urls import get_resolver

    from exercises.engine.units import unit

    _give_back_freed_memory()
    get_resolver().reverse_dict  # noqa: B018
    unit("mm")
    # What is loaded stays for good: collections need not walk it, nor copy its pages into each process.
    gc.freeze()
    gc.set_threshold(2_000)  # Any rarer, and the pages that wait to be collected add up to many megabytes.
    # A save gives up the interpreter at each query, and then waits this long behind a thread that makes a page.
    sys.setswitchinterval(0.002)


def _give_back_freed_memory() -> None:
    """Tell the GNU C library to return freed memory, of which it would keep 19 MB for good after a password hash."""
    most_arenas, mapped_from = -8, -3  # M_ARENA_MAX and M_MMAP_THRESHOLD in malloc.h.
    with suppress(AttributeError, OSError):
        set_option = ctypes.CDLL(None).mallopt
        set_option(most_arenas, 1)
        set_option(mapped_from, 2**20)
