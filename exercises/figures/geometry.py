"""Points on the page. x runs right and y runs down, as in SVG; angles are degrees, anticlockwise as seen."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

Point = tuple[float, float]


class Oval(NamedTuple):
    """A circle seen aslant: `centre + u·cos t + v·sin t`, for t from `start` to `end`."""

    centre: Point
    u: Point
    v: Point
    start: float = 0
    end: float = 360

    def at(self, turns: Iterable[float]) -> list[Point]:
        (x, y), (ux, uy), (vx, vy) = self[:3]
        angles = [(math.cos(turn), math.sin(turn)) for turn in map(math.radians, turns)]
        return [(x + ux * cos + vx * sin, y + uy * cos + vy * sin) for cos, sin in angles]

    def points(self, most_degrees_apart: float) -> list[Point]:
        return self.at(self._turns(most_degrees_apart))

    def curves(self) -> list[Point]:
        """The first point, then three for each cubic Bézier curve.

        >>> [(round(x, 2), round(y, 2)) for x, y in Oval((0, 0), (1, 0), (0, 1), 0, 90).curves()]
        [(1.0, 0.0), (1.0, 0.55), (0.55, 1.0), (0.0, 1.0)]
        """
        turns = self._turns(120)
        reach = 4 / 3 * math.tan(math.radians(turns[1] - turns[0]) / 4)
        ends, tangents = self.at(turns), Oval((0, 0), self.u, self.v).at(turn + 90 for turn in turns)
        controls = ends[:1]
        for k in range(1, len(ends)):
            controls += [add(ends[k - 1], tangents[k - 1], reach), add(ends[k], tangents[k], -reach), ends[k]]
        return controls

    def _turns(self, most_apart: float) -> list[float]:
        count = math.ceil((self.end - self.start) / most_apart)
        return [self.start + (self.end - self.start) * k / count for k in range(count + 1)]


def add(a: Point, b: Point, times: float = 1) -> Point:
    """`a + times·b`."""
    return (a[0] + b[0] * times, a[1] + b[1] * times)


def between(a: Point, b: Point, share: float = 0.5) -> Point:
    return (a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share)


def heading(start: Point, end: Point) -> float:
    """The angle at which `end` is seen from `start`.

    >>> heading((0, 0), (0, -5))
    90.0
    """
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def polar(origin: Point, distance: float, angle: float) -> Point:
    radians = math.radians(angle)
    return (origin[0] + distance * math.cos(radians), origin[1] - distance * math.sin(radians))


def turned(origin: Point, angle: float, points: Iterable[Point]) -> list[Point]:
    """Points given about (0, 0), turned by `angle` and moved to `origin`."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return [(origin[0] + x * cos + y * sin, origin[1] - x * sin + y * cos) for x, y in points]


def corners(centre: Point, width: float, height: float, angle: float = 0) -> list[Point]:
    x, y = width / 2, height / 2
    return turned(centre, angle, [(-x, -y), (x, -y), (x, y), (-x, y)])


def arc_points(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    # Chords stay within a quarter of a unit of the arc.
    count = max(2, math.ceil(abs(end - start) * math.sqrt(max(radius, 4)) / 80))
    return [polar(centre, radius, start + (end - start) * k / count) for k in range(count + 1)]


def hatch_lines(outline: Sequence[Point], angle: float, spacing: float) -> list[list[Point]]:
    """Parallel lines cut to a polygon, which may be concave."""
    flat = turned((0, 0), -angle, outline)
    edges = list(zip(flat, [*flat[1:], flat[0]], strict=True))
    lines = []
    low, high = min(y for _, y in flat), max(y for _, y in flat)
    for step in range(math.ceil(low / spacing), math.floor(high / spacing) + 1):
        y = step * spacing
        cuts = sorted(ax + (bx - ax) * (y - ay) / (by - ay) for (ax, ay), (bx, by) in edges if (ay <= y) != (by <= y))
        lines += [turned((0, 0), angle, [(a, y), (b, y)]) for a, b in zip(cuts[::2], cuts[1::2], strict=True)]
    return lines
