"""Checks the database connection once a second, where Django would check it before every request."""

import time
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections

TRUSTED_SECONDS = 1.0
"""A connection is checked at most this often. One that breaks in between fails a request, as it could at any time."""


def trust_recent_check(**_signal: object) -> None:
    """Skip the check if one was just made. This runs as a request starts, after broken connections are closed."""
    database: Any = connections[DEFAULT_DB_ALIAS]
    if time.monotonic() < getattr(database, "trusted_until", 0):
        database.health_check_done = True
    else:
        database.trusted_until = time.monotonic() + TRUSTED_SECONDS
