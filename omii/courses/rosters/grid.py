"""The grid of cells that every kind of file is read into, and the limits of its size."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

MOST_BYTES = 5_000_000
MOST_ROWS = 20_000
MOST_COLUMNS = 200
MOST_CELLS = 1_000_000


class RosterError(Exception):
    """The list cannot be read at all. The message is for the teacher."""


def too_large() -> RosterError:
    message = _(
        "The list reaches past %(rows)s rows, %(columns)s columns or %(cells)s cells. "
        "Copy the students alone to a new file."
    )
    return RosterError(message % {"rows": MOST_ROWS, "columns": MOST_COLUMNS, "cells": MOST_CELLS})


def check_size(source: bytes | str) -> None:
    if len(source) > MOST_BYTES:
        raise RosterError(_("The file is larger than %(limit)s MB.") % {"limit": MOST_BYTES // 10**6})


class DateCell(str):
    """A date, which is what a spreadsheet makes of a group typed as 1-2."""


@dataclass(frozen=True)
class Grid:
    rows: list[list[str]]
    """The rows, with the blank ones, so that a row has the number that a spreadsheet shows."""
    sheet: str = ""

    def __post_init__(self) -> None:
        # Long cells are cut so that no pattern has far to search. No field is this long, so they are still refused.
        for row in self.rows:
            row[:] = [cell if len(cell) <= 300 else " ".join(cell.split())[:300] for cell in row]
