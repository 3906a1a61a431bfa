"""What the commands that import a list of students share."""

import sys
from pathlib import Path

from django.core.management.base import CommandError

from omii.courses.rosters.grid import MOST_BYTES


def contents_of(name: str) -> bytes:
    """The bytes of a file, or of standard input for a hyphen, up to one more than a list may have."""
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise CommandError(f"cannot read {name}: {error.strerror}") from None


def as_text(value: str) -> str:
    """A printed cell, marked so that a spreadsheet does not run it as a formula."""
    return f"'{value}" if value.startswith(("=", "+", "-", "@")) else value
