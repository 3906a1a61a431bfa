"""Annotations: vectors, turning arrows, dimensions and axes."""

import math
from collections.abc import Mapping

from exercises.figures.canvas import SMALL_TEXT, Canvas
from exercises.figures.geometry import Point, between, heading, polar


def arrow(canvas: Canvas, tail: Point, tip: Point, label: str = "", *, accent: bool = False, heads: int = 1) -> None:
    """A force or a velocity, labelled at its tip. `accent` is for what the solution adds."""
    angle, length = heading(tail, tip), 11 if accent else 9.5
    canvas.line(tail, polar(tip, 1 - length, angle), pen="accent" if accent else "outline")
    for k in range(heads):
        canvas.head(polar(tip, -k * length * 0.75, angle), angle, length, accent)
    canvas.label(label, tip, between(tail, tip, 0.7), side=angle, accent=accent)


def load(canvas: Canvas, tail: Point, tip: Point, label: str = "", *, accent: bool = False) -> None:
    """A force that pushes on its tip, and so is labelled at its tail."""
    arrow(canvas, tail, tip, accent=accent)
    canvas.label(label, tail, between(tail, tip, 0.3), side=heading(tip, tail), accent=accent)


def moment(canvas: Canvas, tail: Point, tip: Point, label: str = "", *, accent: bool = False) -> None:
    """A moment as a vector: two heads, read by the right-hand rule."""
    arrow(canvas, tail, tip, label, accent=accent, heads=2)


def turn_arrow(
    canvas: Canvas, centre: Point, radius: float, start: float, end: float, label: str = "", *, accent: bool = False
) -> None:
    """A rotation or a couple in the page, with its head at `end`; anticlockwise if `end` is the greater."""
    neck = end - math.copysign(math.degrees(8 / radius), end - start)
    canvas.arc(centre, radius, start, neck, "accent" if accent else "outline")
    tip = polar(centre, radius, end)
    canvas.head(tip, heading(polar(centre, radius, neck), tip), 9.5, accent)
    middle = (start + end) / 2
    anchors = (polar(centre, radius, angle) for angle in (middle, end, start))
    canvas.label(label, *anchors, side=middle, accent=accent)


def spin_arrow(
    canvas: Canvas, on_shaft: Point, angle: float, label: str = "", *, radius: float = 16, accent: bool = False
) -> None:
    """The rotation of a shaft that lies in the page and whose angular-velocity vector points along `angle`.

    The ring passes in front of the shaft and breaks behind it, so draw the shaft first.
    """

    def ring(turn: float) -> Point:
        # At turn 0 the ring is nearest the viewer, and by the right-hand rule moves along `angle - 90`.
        along, across = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        return polar(polar(on_shaft, -0.42 * radius * along, angle), radius * across, angle - 90)

    canvas.rect(ring(0), 6, 8, "none", "paper", angle)
    canvas.line(*map(ring, range(-150, 46, 15)), pen="accent" if accent else "outline")
    canvas.head(polar(ring(40), 10, angle - 68), angle - 68, 10, accent)
    canvas.label(label, ring(-90), ring(90), side=angle + 90, accent=accent)


def dimension(canvas: Canvas, a: Point, b: Point, label: str, offset: float = 0) -> None:
    """The distance from `a` to `b`, drawn `offset` to the left of that way (above, if it runs rightward)."""
    angle = heading(a, b)
    start, end = polar(a, offset, angle + 90), polar(b, offset, angle + 90)
    if offset:
        for point in (a, b):
            canvas.line(point, polar(point, offset + math.copysign(4, offset), angle + 90), pen="thin")
    # Heads that do not fit between the extension lines stand outside them.
    outside = math.dist(a, b) < 22
    reach = 13 if outside else 0
    canvas.line(polar(start, -reach, angle), polar(end, reach, angle), pen="thin")
    canvas.head(start, angle if outside else angle + 180, 8, slim=True)
    canvas.head(end, angle + 180 if outside else angle, 8, slim=True)
    anchors = (between(start, end, share) for share in (0.5, 0.35, 0.65, 0.2, 0.8))
    level = abs(math.cos(math.radians(angle))) > 0.99
    canvas.label(label, *anchors, side=90 if level else angle + math.copysign(90, offset))


def angle_dimension(canvas: Canvas, vertex: Point, radius: float, start: float, end: float, label: str) -> None:
    """The angle between two lines that the caller draws."""
    start, end = sorted((start, end))
    head = math.degrees(8 / radius)
    inward = 1 if end - start > 2.6 * head else -1
    reach = 0 if inward > 0 else 1.6 * head
    canvas.arc(vertex, radius, start - reach, end + reach, "thin")
    for at, neck in ((start, start + inward * head), (end, end - inward * head)):
        tip = polar(vertex, radius, at)
        canvas.head(tip, heading(polar(vertex, radius, neck), tip), 8, slim=True)
    anchors = (polar(vertex, radius, start + (end - start) * share) for share in (0.5, 0.3, 0.7))
    canvas.label(label, *anchors, side=(start + end) / 2)


def centre_cross(canvas: Canvas, centre: Point, reach: float) -> None:
    for angle in (0, 90):
        canvas.line(polar(centre, -reach, angle), polar(centre, reach, angle), pen="centre")


def triad(canvas: Canvas, origin: Point, axes: Mapping[str, float], length: float = 32) -> None:
    """Axes by name and angle on the page: `{"x": 0, "y": 40, "z": 90}`."""
    for name, angle in axes.items():
        tip = polar(origin, length, angle)
        canvas.line(origin, polar(tip, -6, angle), pen="thin")
        canvas.head(tip, angle, 8)
        canvas.label(name, tip, side=angle, size=SMALL_TEXT + 1, leader=False)
