"""A problem's tables, and how `lookup`, `first` and `interpolate` find their rows."""

import math
import re
from bisect import bisect_left
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from exercises.engine import boxes
from exercises.engine.numerals import GIVEN_DIGITS, significant, with_unit, written
from exercises.engine.text import Text
from exercises.engine.units import Unit
from exercises.messages import BadValueError, Message, Wording

FUNCTIONS = ("lookup", "first", "interpolate")
MATCHED_DIGITS = 10
"""Two numbers that agree this far are the same entry, whatever a conversion left in their last bits."""

Cell = float | str | None

NO_ENTRY = Wording(
    "table.no_entry",
    en='the table "{table}" has no row with {column} = {value}',
    ro="tabelul „{table}” nu are niciun rând cu {column} = {value}",
)
SEVERAL_ENTRIES = Wording(
    "table.several_entries",
    en='the table "{table}" has several rows with {column} = {value}; choose among them with first',
    ro="tabelul „{table}” are mai multe rânduri cu {column} = {value}; alegeți unul cu first",
)
NO_ROW = Wording(
    "table.no_row",
    en='no row of the table "{table}" meets the condition',
    ro="niciun rând din tabelul „{table}” nu îndeplinește condiția",
)
EMPTY_CELL = Wording(
    "table.empty_cell",
    en='the table "{table}" has no {column} in row {row}',
    ro="tabelul „{table}” nu are {column} pe rândul {row}",
)
OUTSIDE = Wording(
    "table.outside",
    en='{column} = {value} is outside the table "{table}", which goes from {low} to {high}',
    ro="{column} = {value} este în afara tabelului „{table}”, care merge de la {low} la {high}",
)


class OutsideTableError(BadValueError):
    """A table does not hold what a formula asks of it."""

    def __init__(self, cause: Message, table: str = "") -> None:
        super().__init__(cause)
        self.table = table


@dataclass(frozen=True, eq=False)
class Table:
    key: str
    name: Text
    show: bool
    size: int
    """The number of its rows."""
    columns: dict[str, "Column"] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Column:
    table: Table = field(repr=False)
    key: str
    name: Text | None
    markup: str | None
    unit: Unit
    cells: tuple[Cell, ...]
    """The column's values, in working units. None stands for an empty cell."""

    @cached_property
    def entries(self) -> tuple[float | str, ...]:
        """The column's different values, in the table's order."""
        return tuple(dict.fromkeys(cell for cell in self.cells if cell is not None))

    @property
    def has_words(self) -> bool:
        return isinstance(self.entries[0], str)

    @cached_property
    def symbol(self) -> boxes.Box | None:
        if self.markup is None and (self.has_words or is_plain_word(self.key)):
            return None
        return boxes.symbol(self.key, self.markup)

    def label(self, lang: str) -> boxes.Box:
        """The column's symbol, or its name where it has none."""
        return self.symbol or boxes.Words(self.name(lang) if self.name else self.key)

    def bare(self, value: Cell, lang: str, digits: int = GIVEN_DIGITS) -> str:
        """A value in working units as the table prints it. Digits are not grouped, since 30205 may be a code."""
        if value is None or isinstance(value, str):
            return value or "—"
        return written(value / self.unit.factor, lang, digits, grouped=False)

    def amount(self, value: float | str) -> Text:
        return Text.of(lambda lang: with_unit(self.bare(value, lang, 6), self.unit.shown(lang), " "))

    def at(self, row: int) -> float | str:
        if (cell := self.cells[row]) is None:
            raise OutsideTableError(EMPTY_CELL(table=self.table.key, column=self.key, row=row + 1), self.table.key)
        return cell

    def rows_with(self, value: float | str) -> list[int]:
        return self._rows.get(_entry(value), [])

    @cached_property
    def _rows(self) -> dict[float | str, list[int]]:
        rows: dict[float | str, list[int]] = {}
        for row, cell in enumerate(self.cells):
            if cell is not None:
                rows.setdefault(_entry(cell), []).append(row)
        return rows


def is_plain_word(key: str) -> bool:
    """Whether a key is a word, which would look odd as a letter with a subscript.

    >>> [is_plain_word(key) for key in ("code", "Ratio", "C0", "d_min", "sigma", "Kt")]
    [True, True, False, False, False, False]
    """
    return bool(re.match(r"[A-Za-z][a-z]{3}", key)) and not key.startswith(tuple(boxes.GREEK))


def _entry(value: float | str) -> float | str:
    return value if isinstance(value, str) else significant(value, MATCHED_DIGITS)


def row_marker(table: Table) -> str:
    """The name under which `first` keeps the row that it is trying. No author's key can begin so."""
    return f"#{table.key}"


def looked_up(result: Column, by: Column, value: float | str) -> int:
    """The row in which `by` holds this value."""
    rows = by.rows_with(value)
    if len({result.cells[row] for row in rows}) != 1:
        wording, shown = SEVERAL_ENTRIES if rows else NO_ENTRY, by.amount(value) if _can_be_written(value) else value
        raise OutsideTableError(wording(table=by.table.key, column=by.key, value=shown), by.table.key)
    return rows[0]


def first_row(result: Column, holds: Callable[[Mapping[str, Any]], Any], values: Mapping[str, Any]) -> int:
    """The first row that meets a condition. One with an empty cell where a value is needed is passed over."""
    scope, marker = dict(values), row_marker(result.table)
    for row, cell in enumerate(result.cells):
        scope[marker] = row
        try:
            if cell is not None and holds(scope):
                return row
        except OutsideTableError as error:
            if error.cause.wording is not EMPTY_CELL or error.cause.params["row"] != row + 1:
                raise
    raise OutsideTableError(NO_ROW(table=result.table.key), result.table.key)


@lru_cache(maxsize=1024)
def points(result: Column, by: Column) -> tuple[tuple[float, int], ...]:
    """The values of `by` from the lowest up, each with its row, where both columns have a value."""
    pairs = enumerate(zip(by.cells, result.cells, strict=True))
    return tuple(sorted((float(x), row) for row, (x, y) in pairs if x is not None and y is not None))


def rows_around(result: Column, by: Column, value: float) -> tuple[int, ...]:
    """The two rows between which a value lies, or the one that holds it."""
    known = points(result, by)
    above = bisect_left(known, (value, 0))
    for x, row in known[max(above - 1, 0) : above + 1]:
        if math.isclose(x, value, rel_tol=10.0**-MATCHED_DIGITS, abs_tol=1e-12):
            return (row,)
    if not 0 < above < len(known):
        low, high = by.amount(known[0][0]), by.amount(known[-1][0])
        shown = by.amount(value) if _can_be_written(value) else value
        raise OutsideTableError(
            OUTSIDE(table=by.table.key, column=by.key, value=shown, low=low, high=high), by.table.key
        )
    return known[above - 1][1], known[above][1]


def interpolated(result: Column, by: Column, value: float) -> float:
    rows = rows_around(result, by, value)
    xs, ys = ([float(column.at(row)) for row in rows] for column in (by, result))
    return ys[0] if len(rows) == 1 else ys[0] + (value - xs[0]) / (xs[1] - xs[0]) * (ys[1] - ys[0])


def _can_be_written(value: float | str) -> bool:
    return bool(value.strip()) if isinstance(value, str) else math.isfinite(value)
