"""Machine parts as kinematic schemes draw them. `angle` is the direction of the shaft on the page."""

from typing import Literal

from exercises.figures.canvas import Canvas
from exercises.figures.geometry import Point, corners, heading, polar, turned

BearingType = Literal["generic", "plain", "ball", "roller", "angular_ball", "tapered_roller", "thrust_ball"]
Teeth = Literal["spur", "right", "left"]


def shaft(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.line(start, end, pen="shaft")


def ground(canvas: Canvas, start: Point, end: Point) -> None:
    """A fixed surface, hatched on the right of the way from `start` to `end` (below, if it runs rightward)."""
    side = heading(start, end) - 90
    canvas.hatch([start, end, polar(end, 6, side), polar(start, 6, side)], spacing=4, pen="none")
    canvas.line(start, end)


def bearing(
    canvas: Canvas, at: Point, kind: BearingType = "generic", angle: float = 0, *, bore: float = 8, size: float = 16
) -> None:
    """A bearing on both sides of a shaft: two squares of `size`, `bore` apart, or two brackets if generic.

    The contact lines of an angular or tapered bearing meet the shaft on the side that `angle` points to:
    a pair pointing at each other is in X, a pair pointing apart is in O.
    """
    half = size / 2
    for side in (1, -1):
        if kind == "generic":
            near, far = side * (bore / 2 + 1), side * (bore / 2 + 5)
            canvas.line(*turned(at, angle, [(-half, far), (-half, near), (half, near), (half, far)]))
            continue
        (centre,) = turned(at, angle, [(0, side * (bore / 2 + half))])
        if kind == "plain":
            (bush,) = turned(at, angle, [(0, side * (bore / 2 + half / 2))])
            canvas.hatch(corners(bush, size * 1.3, half, angle), spacing=3)
            continue
        canvas.rect(centre, size, size, fill="paper", angle=angle)
        if kind == "roller":
            canvas.rect(centre, size * 0.6, size * 0.42, angle=angle)
        elif kind == "tapered_roller":
            roller = [(-0.3, -0.15), (0.3, -0.22), (0.3, 0.22), (-0.3, 0.15)]
            canvas.polygon(turned(centre, angle - side * 20, [(x * size, y * size) for x, y in roller]))
        else:
            canvas.circle(centre, size * 0.29)
        if kind == "angular_ball":
            canvas.line(*turned(centre, angle, [(-0.55 * half, side * half), (0.55 * half, -side * half)]), pen="thin")
        elif kind == "thrust_ball":
            for x in (-0.29 * size, 0.29 * size):
                canvas.line(*turned(centre, angle, [(x, -half), (x, half)]), pen="thin")


def keyed(canvas: Canvas, at: Point) -> None:
    """The cross that marks a part as fixed to its shaft."""
    for angle in (45, 135):
        canvas.line(polar(at, -6.5, angle), polar(at, 6.5, angle))


def gear(
    canvas: Canvas, centre: Point, radius: float, width: float = 18, angle: float = 0, teeth: Teeth | None = None
) -> None:
    """A cylindrical gear from the side, out to its pitch radius. Draw the shaft over it, then `keyed`.

    `teeth` adds three lines as the near side shows them: with the axis upright, a right hand rises to the right.
    """
    canvas.rect(centre, width, 2 * radius, fill="paper", angle=angle)
    if teeth:
        slant = {"spur": 0, "right": 1, "left": -1}[teeth] * min(width * 0.22, radius * 0.16)
        pitch = min(4.0, radius / 7)
        for y in (-radius * 0.6 + k * pitch for k in (-1, 0, 1)):
            canvas.line(*turned(centre, angle, [(-width / 2, y - slant), (width / 2, y + slant)]), pen="thin")


def bevel_gear(canvas: Canvas, apex: Point, angle: float, radius: float, distance: float, share: float = 0.3) -> None:
    """A pitch cone from the side. Its large end, of `radius`, lies `distance` from the apex along `angle`.

    `share` is the face width over the cone distance.
    """
    near, small = distance * (1 - share), radius * (1 - share)
    outline = [(near, -small), (distance, -radius), (distance, radius), (near, small)]
    canvas.polygon(turned(apex, angle, outline), fill="paper")
