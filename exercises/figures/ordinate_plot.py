"""A diagram drawn from its ordinates on an axis with named sections. static/js/diagram.js redraws it while typing."""

import math
from collections.abc import Collection, Sequence
from itertools import pairwise

from exercises.figures.canvas import DOWN, SMALL_TEXT, UP, Canvas
from exercises.figures.drawing import Drawing
from exercises.figures.geometry import Point
from exercises.figures.lettering import letter
from exercises.figures.scaling import spread_out

LENGTH = 340.0
REACH = 56.0
"""How far from the axis the largest ordinate is drawn."""
_LEAST_GAP = 44.0
_CURVE_PIECES = 12


def section_xs(places: Sequence[float]) -> list[float]:
    return [round(x, 1) for x in spread_out(places, LENGTH, _LEAST_GAP)]


def plot(
    labels: Sequence[str],
    xs: Sequence[float],
    alt: str,
    *,
    downward: bool,
    values: Sequence[float | None] = (),
    texts: Sequence[str] = (),
    parabolas: Collection[int] = (),
    accent: bool = True,
) -> Drawing:
    """Draw a diagram. `values` has the ordinates at both ends of each stretch, and `texts` how each is written."""
    canvas, edge = Canvas(), REACH + 22
    # The frame is the same whatever the values, so that it tells nothing and the page keeps still.
    canvas.line((-36, 0), (xs[-1] + 36, 0), pen="none")
    for label, x in zip(labels, xs, strict=True):
        canvas.line((x, -edge), (x, edge), pen="hidden")
        canvas.text(label, (x, -edge - 12))
    for sign, way in (("+", 1), ("−", -1)):
        canvas.text(sign, (-26, way * (edge - 10) * (1 if downward else -1)), plain=True)
    scale = (REACH if downward else -REACH) / (max((abs(value or 0) for value in values), default=0) or 1)
    ends = [None if value is None else (xs[(n + 1) // 2], value * scale) for n, value in enumerate(values)]
    lines = _lines(ends, parabolas)
    # A parabola can bulge past the largest of its three points.
    shrink = REACH / max([REACH, *(abs(y) for line in lines for _, y in line)])
    for line in lines:
        top = [(x, y * shrink) for x, y in line]
        outline = [(top[0][0], 0), *top, (top[-1][0], 0)]
        canvas.polygon(outline, "none", "shade")
        canvas.line(*outline, pen="accent_thin" if accent else "thin")
        canvas.line(*top, pen="accent" if accent else "thick")
    canvas.line((xs[0], 0), (xs[-1], 0))
    for n, (end, text) in enumerate(zip(ends, texts, strict=False)):
        twin = n + (1 if n % 2 else -1)
        is_level = 0 <= twin < len(texts) and texts[twin] == text
        if end and end[1] and not (is_level and twin < n):
            # Each side of a jump is written on its own side of the section.
            way = -1 if n % 2 and not is_level else 1
            x, y = end[0] + way * (letter(text, SMALL_TEXT, plain=True).width / 2 + 5), end[1] * shrink
            anchors = [(x, y + math.copysign(lift, y)) for lift in (0, 6, 12, 18)]
            canvas.label(text, *anchors, side=UP if y < 0 else DOWN, size=SMALL_TEXT, accent=accent, plain=True)
    return canvas.finish(alt)


def _lines(ends: Sequence[Point | None], parabolas: Collection[int]) -> list[list[Point]]:
    """The line over each stretch whose ends are both known."""
    lines = []
    for stretch, (start, end) in enumerate(list(pairwise(ends))[::2]):
        if start is None or end is None:
            continue
        # A parabola spans the two stretches beside its section, and takes its third point from the other one.
        third = None
        if stretch + 1 in parabolas:
            third = ends[2 * stretch + 3]
        elif stretch in parabolas:
            third = ends[2 * stretch - 2]
        lines.append(_parabola(start, end, third) if third else [start, end])
    return lines


def _parabola(start: Point, end: Point, third: Point) -> list[Point]:
    """The piece from `start` to `end` of the parabola through three points.

    >>> _parabola((0, 0), (12, 144), (20, 400))[5]
    (5.0, 25.0)
    """
    (x0, y0), (x1, y1), (x2, y2) = start, end, third
    slope = (y1 - y0) / (x1 - x0)
    bend = ((y2 - y0) / (x2 - x0) - slope) / (x2 - x1)
    xs = (x0 + (x1 - x0) * n / _CURVE_PIECES for n in range(_CURVE_PIECES + 1))
    return [(x, y0 + (x - x0) * (slope + bend * (x - x1))) for x in xs]
