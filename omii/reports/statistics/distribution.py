"""A test's grades as the bars of a plot."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from omii.courses.models import Scale
from omii.reports.columns import Cell
from omii.reports.final import PASS_GRADE, PASS_PERCENT, whole

# In the units of the plot in templates/reports/statistics.html.
_PITCH, _BASE, _TALLEST = 40, 170, 150


class Bar(NamedTuple):
    label: str
    students: int
    passing: bool
    middle: int
    top: int
    height: int


def bars(scale: str, cells: Sequence[Cell]) -> list[Bar]:
    """A bar for each whole grade, or on the other scales for each tenth of the points."""
    if scale == Scale.ROMANIAN:
        places = Counter(int(whole(cell.grade)) - 1 for cell in cells if cell.grade is not None)
        labels = [(str(grade), grade >= PASS_GRADE) for grade in range(1, 11)]
    else:
        places = Counter(min(9, int(round(100 * cell.sitting.share, 2) // 10)) for cell in cells if cell.sitting)
        labels = [(f"{percent}+", percent >= PASS_PERCENT) for percent in range(0, 100, 10)]
    most = max(places.values(), default=1)
    heights = [-(-_TALLEST * places[place] // most) for place in range(10)]
    return [
        Bar(label, places[place], passing, _PITCH * place + _PITCH // 2, _BASE - heights[place], heights[place])
        for place, (label, passing) in enumerate(labels)
    ]
