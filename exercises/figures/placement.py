"""Finds room for labels on a coarse bitmap of what has been drawn."""

import math
from collections.abc import Sequence
from functools import cache

from PIL import Image, ImageDraw

from exercises.figures.drawing import FigureError
from exercises.figures.geometry import Point

Box = tuple[float, float, float, float]
"""Left, top, right, bottom."""

LIMIT = 2000
_CELL = 1.5
_SHAPE, _LABEL = 1, 2


class Occupancy:
    """What is drawn outside `bounds` is not kept."""

    def __init__(self, bounds: Box) -> None:
        self._left, self._top = bounds[:2]
        self._image = Image.new("L", self._cells(bounds)[2:])
        self._draw = ImageDraw.Draw(self._image)

    def add_line(self, points: Sequence[Point]) -> None:
        self._draw.line(self._scaled(points), _SHAPE)

    def add_area(self, outline: Sequence[Point]) -> None:
        self._draw.polygon(self._scaled(outline), _SHAPE)

    def add_label(self, box: Box) -> None:
        left, top, right, bottom = self._cells(box)
        self._draw.rectangle((left, top, right - 1, bottom - 1), _LABEL)

    def is_free(self, box: Box) -> bool:
        return self._image.crop(self._cells(box)).getbbox() is None

    def crossings(self, start: Point, end: Point) -> float:
        """How many taken cells a line within the bounds passes through; infinite if it crosses a label."""
        (ax, ay), (bx, by) = self._scaled((start, end))
        steps, cells = int(abs(bx - ax) + abs(by - ay)) + 1, self._image.load()
        assert cells
        dx, dy = (bx - ax) / steps, (by - ay) / steps
        passed = [cells[int(ax + dx * k), int(ay + dy * k)] for k in range(steps + 1)]
        return math.inf if _LABEL in passed else passed.count(_SHAPE)

    def _scaled(self, points: Sequence[Point]) -> list[Point]:
        left, top = self._left, self._top
        return [((x - left) / _CELL, (y - top) / _CELL) for x, y in points]

    def _cells(self, box: Box) -> tuple[int, int, int, int]:
        x, y = self._left, self._top
        return (
            int((box[0] - x) / _CELL),
            int((box[1] - y) / _CELL),
            int((box[2] - x) / _CELL) + 1,
            int((box[3] - y) / _CELL) + 1,
        )


def bounds_of(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points or [(0, 0)], strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def check_extent(points: Sequence[Point]) -> None:
    for x, y in points:
        # Written so that NaN fails too.
        if not (-LIMIT < x < LIMIT and -LIMIT < y < LIMIT):
            raise FigureError("the drawing does not fit on a page: its proportions are too extreme")


@cache
def offsets(side: float, gaps: tuple[float, ...]) -> tuple[tuple[float, float, float], ...]:
    """Places around an anchor as (cos, -sin, gap), best first: near, and close to the wanted side."""
    ranked = sorted((gap + abs(turn) / 14, turn, gap) for gap in gaps for turn in (22.5 * k for k in range(-7, 9)))
    return tuple(
        (math.cos(math.radians(side + turn)), -math.sin(math.radians(side + turn)), gap) for _, turn, gap in ranked
    )


def box_beside(anchor: Point, dx: float, dy: float, gap: float, width: float, height: float) -> Box:
    """A box whose nearest edge or corner is `gap` from the anchor, in the direction (dx, dy)."""
    stretch = 1 / max(abs(dx), abs(dy))
    x = anchor[0] + dx * gap + (dx * stretch - 1) * width / 2
    y = anchor[1] + dy * gap + (dy * stretch - 1) * height / 2
    return (x, y, x + width, y + height)


def grown(box: Box, margin: float) -> Box:
    return (box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin)
