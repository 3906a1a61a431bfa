"""A problem's tables on paper. A long one is cut into blocks of rows, and blocks stand side by side."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from exercises.engine.table_views import TableView
from exercises.typesetting.maths import runs
from exercises.typesetting.source import array, string

# Lengths are in millimetres.
TEXT_WIDTH = 176
LETTER = 1.6
PADDING = 4
GAP = 5
ROW_HEIGHT = 4.6
HEAD_HEIGHT = 20
HEAD_LETTERS = 14
"""A longer heading is broken into lines."""
FEWEST_ROWS = 6
MOST_ROWS = 40
"""A block never breaks, so it is kept shorter than a page."""


@dataclass(frozen=True)
class _Block:
    markup: str
    width: float
    height: float


def tables_markup(views: tuple[TableView, ...]) -> str:
    """For each line of blocks, the calls to `data-table` of problem.typ."""
    return array(array(block.markup for block in line) for line in _lines(views))


def tables_height(views: tuple[TableView, ...]) -> float:
    """A generous guess at the height of the tables, in millimetres."""
    return sum(max(block.height for block in line) for line in _lines(views))


@lru_cache(maxsize=256)
def _lines(views: tuple[TableView, ...]) -> list[list[_Block]]:
    lines: list[list[_Block]] = []
    for block in (block for view in views for block in _blocks(view)):
        if lines and sum(each.width + GAP for each in lines[-1]) + block.width <= TEXT_WIDTH:
            lines[-1].append(block)
        else:
            lines.append([block])
    return lines


def _blocks(view: TableView) -> Iterator[_Block]:
    widths = [PADDING + LETTER * _letters(view, place) for place in range(len(view.heads))]
    shrink = min(1, TEXT_WIDTH / sum(widths))
    across = max(1, min(int((TEXT_WIDTH + GAP) // (sum(widths) + GAP)), len(view.rows) // FEWEST_ROWS))
    size = min(MOST_ROWS, math.ceil(len(view.rows) / across))
    heads = array(runs([f"{h.name} ".lstrip(), h.symbol or "", h.unit and f" [{h.unit}]"]) for h in view.heads)
    aligns = array("left" if head.has_words else "right" for head in view.heads)
    layout = f"{heads},{array(f'{width * shrink:.1f}mm' for width in widths)},{aligns},{shrink:.3f}"
    for start in range(0, len(view.rows), size):
        rows = view.rows[start : start + size]
        cells = array(string(cell) for row in rows for cell in row)
        markup = (
            f"data-table({string(view.name[:1].upper() + view.name[1:])},{str(not start).lower()},{layout},{cells})"
        )
        yield _Block(markup, sum(widths) * shrink, HEAD_HEIGHT + ROW_HEIGHT * len(rows))


def _letters(view: TableView, place: int) -> int:
    head = view.heads[place].text
    return max(min(len(head), HEAD_LETTERS), *map(len, head.split()), *(len(row[place]) for row in view.rows))
