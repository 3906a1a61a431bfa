"""A table as it is printed with a problem, and its rows as a worked solution quotes them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from exercises.engine import boxes
from exercises.engine import tree as t
from exercises.engine.arithmetic import compile_tree
from exercises.engine.boxes import Box, Digits, Sign, Space, Words, row
from exercises.engine.render import plain
from exercises.engine.tables import FUNCTIONS, Cell, Column, Table, first_row, looked_up, rows_around
from exercises.engine.text import Text
from exercises.engine.tree import Tree

ROW = Text(ro="{table}, rândul {number}:", en="{table}, row {number}:")

TableRow = tuple[Table, int]
"""A table and one of its rows."""


@dataclass(frozen=True)
class ColumnHead:
    name: str
    symbol: Box | None
    unit: str
    has_words: bool

    @property
    def text(self) -> str:
        symbol = plain(self.symbol) if self.symbol else ""
        return " ".join(filter(None, (self.name, symbol, self.unit and f"[{self.unit}]")))


@dataclass(frozen=True, eq=False)
class TableView:
    key: str
    name: str
    heads: tuple[ColumnHead, ...]
    rows: tuple[tuple[str, ...], ...]

    @property
    def aligned_rows(self) -> list[list[tuple[str, bool]]]:
        """Each cell with whether its column holds words, which are set to the left."""
        return [[(cell, head.has_words) for cell, head in zip(row, self.heads, strict=True)] for row in self.rows]


@lru_cache(maxsize=1024)
def table_view(table: Table, lang: str) -> TableView:
    columns = table.columns.values()
    heads = tuple(
        ColumnHead(c.name(lang) if c.name else "" if c.symbol else c.key, c.symbol, c.unit.shown(lang), c.has_words)
        for c in columns
    )
    rows = tuple(tuple(column.bare(column.cells[n], lang) for column in columns) for n in range(table.size))
    return TableView(table.key, table.name(lang), heads, rows)


def plain_table(view: TableView) -> list[str]:
    """The table's name, and then its heading and rows in aligned columns."""
    rows = [tuple(head.text for head in view.heads), *view.rows]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    return [f"{view.name}:", *(("  " + " | ".join(map(str.ljust, cells, widths))).rstrip() for cells in rows)]


def cell_box(column: Column, cell: Cell, lang: str) -> Box:
    text = column.bare(cell, lang)
    return boxes.with_unit(Digits(text), column.unit.shown(lang)) if isinstance(cell, float) else Words(text)


def quoted_row(table_row: TableRow, used: Iterable[Column], lang: str) -> tuple[Box, ...]:
    """A row in pieces that a line may break between. Of a table that is not shown, only the `used` cells."""
    table, number = table_row
    columns = [column for column in table.columns.values() if table.show or column in used]
    pieces: list[Box] = [row(Words(ROW.fill(table=table.name, number=number + 1)(lang)), Space(), Space())]
    for column in columns:
        sign: list[Box] = [Sign("=")] if column.symbol else [Space(), Space()]
        end: list[Box] = [] if column is columns[-1] else [Words(";"), Space(), Space()]
        pieces.append(row(column.label(lang), *sign, cell_box(column, column.cells[number], lang), *end))
    return tuple(pieces)


def with_cells(tree: Tree, values: Mapping[str, Any], read: dict[TableRow, list[Column]]) -> Tree:
    """The tree with the cells in place of each look-up. `read` receives the rows, with the columns used."""
    name = t.head(tree)
    if name not in FUNCTIONS:
        return t.rebuilt(tree, [with_cells(each, values, read) for each in tree.args]) if t.columns_in(tree) else tree
    result = tree.args[0].column
    if name == "first":
        rows: tuple[int, ...] = (first_row(result, compile_tree(tree.args[1]), values),)
    else:
        by, sought, value = tree.args[1].column, with_cells(tree.args[2], values, read), compile_tree(tree.args[2])
        rows = (looked_up(result, by, value(values)),) if name == "lookup" else rows_around(result, by, value(values))
    for number in rows:
        read.setdefault((result.table, number), []).extend(t.columns_in(tree))
    ys = [_constant(result.at(number)) for number in rows]
    if len(rows) == 1:
        return ys[0]
    low, high = (_constant(by.at(number)) for number in rows)
    share = (t.total(sought, t.negative(low)), t.reciprocal(t.total(high, t.negative(low))))
    return t.total(ys[0], t.product(*share, t.total(ys[1], t.negative(ys[0]))))


def _constant(cell: float | str) -> Tree:
    if isinstance(cell, str):
        return t.word(cell)
    return t.negative(t.number(-cell)) if cell < 0 else t.number(cell)
