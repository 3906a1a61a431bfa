"""The reducer seen from above, to scale. What has no size yet is drawn with broken lines, at a usual size."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from exercises.figures import marks
from exercises.figures.canvas import SMALL_TEXT, Canvas, Fill, Pen
from exercises.figures.drives.parameters import Bearing, Gears, Shaft, Spec, Teeth
from exercises.figures.drives.wording import size
from exercises.figures.geometry import Point

ROOM = (270, 340)
"""The width and height that the parts may take, without their dimensions."""
PINION_EXTRA = 5
END_LENGTH = 1.5
"""The length of the shaft end, in its own diameters."""
SEAL = 30
"""From the middle of bearing B to the shoulder of the shaft end, in mm."""


@dataclass(frozen=True)
class _View:
    """The origin is the middle of the wheel, with x along its shaft and y away from the pinion."""

    canvas: Canvas
    scale: float
    lang: str

    def at(self, x: float, y: float) -> Point:
        return (x * self.scale, -y * self.scale)

    def box(self, x: float, y: float, width: float, height: float, pen: Pen = "outline", fill: Fill = "paper") -> None:
        self.canvas.rect(self.at(x, y), width * self.scale, height * self.scale, pen, fill)

    def note(self, text: str, side: float, *anchors: Point, leader: bool | None = None) -> None:
        places = (self.at(*anchor) for anchor in anchors)
        self.canvas.label(text, *places, side=side, size=SMALL_TEXT + 1, plain=True, leader=leader)

    def diameter(self, value: float) -> str:
        return f"Ø{size(value, self.lang)}"


def draw(canvas: Canvas, spec: Spec, gears: Gears, lang: str) -> None:
    width = spec.teeth.width if spec.teeth else 0.35 * gears.aw
    half = spec.shaft.span / 2 if spec.shaft else 0.5 * gears.aw
    right = half + SEAL + END_LENGTH * (spec.shaft.end if spec.shaft else 0.25 * gears.aw)
    left, top, bottom = -half - SEAL, gears.d2 / 2 + gears.mn, -gears.aw - gears.d1 / 2 - gears.mn
    view = _View(canvas, min(ROOM[0] / (right - left), ROOM[1] / (top - bottom)), lang)
    pen: Pen = "outline" if spec.teeth else "hidden"
    view.box(0, -gears.aw, width + PINION_EXTRA, gears.d1 + 2 * gears.mn, pen)
    view.box(0, 0, width, 2 * top, pen)
    reach = width / 2 + 2 * PINION_EXTRA
    for y in (gears.d2 / 2, -gears.d2 / 2, -gears.aw - gears.d1 / 2):
        canvas.line(view.at(-reach, y), view.at(reach, y), pen="thin")
    if spec.shaft:
        _shaft(view, spec, spec.shaft, right)
        marks.dimension(canvas, view.at(-half, top), view.at(half, top), size(2 * half, lang), 38)
    if spec.teeth:
        _teeth(view, spec.teeth, gears, top)
    for y in (0, -gears.aw):
        canvas.line(view.at(left, y), view.at(right + 6 / view.scale, y), pen="centre")
    marks.dimension(canvas, view.at(left, -gears.aw), view.at(left, 0), size(gears.aw, lang), 10)
    view.note(view.diameter(gears.d2), 0, (reach, gears.d2 / 2))
    view.note(view.diameter(gears.d1), 0, (reach, -gears.aw - gears.d1 / 2))
    view.note("I", 0, (right + 6 / view.scale, -gears.aw))
    view.note("II", 0, (right + 6 / view.scale, 0))
    foot = view.at(right, bottom)
    marks.triad(canvas, (foot[0] - 20, foot[1] + 50), {"x": 0, "y": 90}, 26)
    for row, text in enumerate(_legend(view, spec)):
        canvas.text(text, (view.at(left, 0)[0] + 60, foot[1] + 34 + 22 * row), SMALL_TEXT + 1, plain=True)


def _legend(view: _View, spec: Spec) -> Iterator[str]:
    is_ro = view.lang == "ro"
    if spec.pulleys:
        yield f"{'roți de curea' if is_ro else 'pulleys'}: {' / '.join(map(view.diameter, spec.pulleys))}"
    if spec.key:
        yield f"{'pană' if is_ro else 'key'}: {size(spec.key.width, view.lang)} × {size(spec.key.length, view.lang)}"


def _teeth(view: _View, teeth: Teeth, gears: Gears, top: float) -> None:
    half = teeth.width / 2
    marks.dimension(view.canvas, view.at(-half, top), view.at(half, top), size(teeth.width, view.lang), 12)
    # Seen from above, the teeth of a right-hand gear along x fall toward +x. The slope only shows the hand.
    rise = min(0.25 * half, gears.d1 / 5) * (-1 if teeth.hand == "right" else 1)
    for y, sign in ((-gears.aw, 1), (0.78 * top, -1)):
        for line in (-1, 0, 1):
            middle = y + 3 * line / view.scale
            view.canvas.line(view.at(-half, middle - sign * rise), view.at(half, middle + sign * rise), pen="thin")
    if teeth.thrust:
        tail = view.at(0, -gears.d2 / 2)
        length = math.copysign(half * view.scale + 34, 1 if teeth.thrust == "+x" else -1)
        marks.arrow(view.canvas, tail, (tail[0] + length, tail[1]), "F_a2", accent=True)


def _shaft(view: _View, spec: Spec, shaft: Shaft, right: float) -> None:
    half, shoulder = shaft.span / 2, shaft.span / 2 + SEAL
    tail = -half - (spec.bearing.width if spec.bearing else 0.3 * shaft.journal) / 2
    view.box(0, 0, shaft.hub, 1.55 * shaft.seat)
    view.box((tail + shoulder) / 2, 0, shoulder - tail, shaft.journal)
    view.box((shoulder + right) / 2, 0, right - shoulder, shaft.end)
    view.box(0, 0, shaft.hub, shaft.seat)
    # The wheel rests against a collar, and goes on from the coupling's side.
    view.box(-shaft.hub / 2 - 4, 0, 8, shaft.seat + 8)
    if spec.key:
        _key(view, spec.key.length, spec.key.width)
    for x, name in ((-half, "A"), (half, "B")):
        outer = _bearing(view, x, shaft.journal, spec.bearing)
        view.note(f"{name} {spec.bearing.code}" if spec.bearing else name, 90, (x, outer / 2))
    view.note(view.diameter(shaft.end), 90, ((shoulder + right) / 2, shaft.end / 2))
    view.note(view.diameter(shaft.journal), 300, (shoulder - 4, -shaft.journal / 2), leader=True)
    view.note(view.diameter(shaft.seat), 300, (0.4 * shaft.hub, -shaft.seat / 2), leader=True)


def _key(view: _View, length: float, width: float) -> None:
    straight, radius = max(length - width, 0) / 2, width / 2 * view.scale
    view.canvas.arc(view.at(straight, 0), radius, -90, 90)
    view.canvas.arc(view.at(-straight, 0), radius, 90, 270)
    for y in (-width / 2, width / 2):
        view.canvas.line(view.at(-straight, y), view.at(straight, y))


def _bearing(view: _View, x: float, bore: float, bearing: Bearing | None) -> float:
    """Draw a bearing, and return the outer diameter that it is drawn with."""
    outer, width = (max(bearing.outer, 1.1 * bore), bearing.width) if bearing else (1.5 * bore, 0.3 * bore)
    for side in (-1, 1):
        y, depth = side * (outer + bore) / 4, (outer - bore) / 2
        view.box(x, y, width, depth, "outline" if bearing else "hidden", "shade" if bearing else "none")
        if bearing:
            view.canvas.circle(view.at(x, y), 0.3 * min(depth, 1.4 * width) * view.scale, fill="paper")
    return outer
