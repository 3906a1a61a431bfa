"""An open belt drive or a chain drive, with the driving wheel 1 on the left and the tight strand on top."""

import math
from typing import Annotated, Literal

from pydantic import Field, PositiveFloat

from exercises.figures import marks
from exercises.figures.canvas import LEFT, RIGHT, UP, Canvas, Pen
from exercises.figures.drawing import Drawing
from exercises.figures.geometry import Point, between, polar
from exercises.figures.lettering import spoken
from exercises.figures.scaling import clamped
from exercises.figures.spec import LabelText, Parameters


class Spec(Parameters):
    type: Literal["belt", "toothed_belt", "chain"]
    ratio: PositiveFloat = 2.5
    span: PositiveFloat = 1.7
    """The centre distance over the sum of the radii."""
    gamma: Annotated[float, Field(ge=0, lt=180)] | None = None
    """The angle between the strands, which then sets the ratio."""
    show: tuple[Literal["D1", "D2", "A", "gamma", "beta1", "beta2"], ...] = ()
    input: LabelText = ""
    output: LabelText = ""
    pull: LabelText = ""


_NAMES = {
    "belt": ("Transmisie prin curea, cu ramuri deschise", "An open belt drive"),
    "toothed_belt": ("Transmisie prin curea dințată", "A toothed belt drive"),
    "chain": ("Transmisie prin lanț", "A chain drive"),
}


def draw(spec: Spec, lang: str) -> Drawing:
    canvas = Canvas()
    r1, r2, distance = _proportions(spec)
    tilt = math.degrees(math.asin((r2 - r1) / distance))
    centres, top = ((0.0, 0.0), (distance, 0.0)), 90 + tilt
    pen: Pen = "outline" if spec.type == "chain" else "thick"
    for centre, radius in zip(centres, (r1, r2), strict=True):
        _wheel(canvas, spec, centre, radius)
    canvas.line((-r1 - 6, 0), (distance + r2 + 6, 0), pen="centre")
    canvas.arc(centres[0], r1, top, 360 - top, pen)
    canvas.arc(centres[1], r2, -top, top, pen)
    strands = [(polar(centres[0], r1, angle), polar(centres[1], r2, angle)) for angle in (top, -top)]
    for strand in strands:
        canvas.line(*strand, pen=pen)
    if spec.type == "chain":
        _rollers(canvas, strands, [(centres[0], r1, top, 360 - top), (centres[1], r2, -top, top)])
    stem = "D_d" if spec.type == "chain" else "D_p"
    for n, centre, radius, way, text in ((1, centres[0], r1, -1, spec.input), (2, centres[1], r2, 1, spec.output)):
        x = centre[0]
        # Anticlockwise, so that the driving wheel pulls the upper strand towards itself.
        sweep = math.degrees(15 / (radius + 15))
        marks.turn_arrow(canvas, centre, radius + 15, 90 - sweep, 90 + sweep, text)
        canvas.label(str(n), polar(centre, radius + 3, -90 + way * 35), side=-90 + way * 35)
        if f"D{n}" in spec.show:
            marks.dimension(canvas, (x, radius), (x, -radius), "", -way * (radius + 20))
            canvas.label(f"{stem}{n}", (x + way * (radius + 20), 0), side=RIGHT if way > 0 else LEFT)
        if f"beta{n}" in spec.show:
            for angle in (top, -top):
                canvas.line(centre, polar(centre, radius, angle), pen="thin")
            reach = radius * 0.42
            marks.angle_dimension(canvas, centre, reach, top, 360 - top if n == 1 else -top, "")
            canvas.label(f"beta_{n}", *(polar(centre, reach, 90 - way * a) for a in (55, 125)), side=90 - way * 55)
    if "A" in spec.show:
        y = max(r1, r2) + 26
        for x, _ in centres:
            canvas.line((x, 0), (x, y + 4), pen="thin")
        marks.dimension(canvas, (0, y), (distance, y), "A")
    if "gamma" in spec.show and abs(tilt) > 0.5:
        vertex, reach = strands[1][0], distance * 0.62
        end = polar(vertex, reach + 6, 0)
        canvas.line(vertex, end, pen="thin")
        marks.angle_dimension(canvas, vertex, reach, -tilt, 0, "")
        canvas.label("gamma/2", polar(vertex, reach, -tilt / 2), polar(vertex, reach, min(-tilt, 0) - 3), side=LEFT)
    if spec.pull:
        tail, tip = (polar(between(*strands[0], share), 11, top) for share in (0.62, 0.34))
        marks.arrow(canvas, tail, tip, accent=True)
        canvas.label(spec.pull, between(tail, tip), side=UP, accent=True)
    return canvas.finish(_describe(spec, stem, lang))


def _proportions(spec: Spec) -> tuple[float, float, float]:
    """The two radii and the centre distance, as they are on the page."""
    # The span moves in coarse steps, so that an angle cannot be had with a protractor.
    span, ratio = 0.35 * round(clamped(spec.span, 1.3, 2.6) / 0.35), spec.ratio
    if spec.gamma is not None:
        span = 1.25
        taper = min(span * math.sin(math.radians(spec.gamma / 2)), 0.9)
        ratio = (1 + taper) / (1 - taper)
    ratio = clamped(ratio, 0.25, 4)
    scale = min(290 / ((1 + ratio) * (1 + span)), 100 / max(1, ratio))
    return scale, scale * ratio, scale * (1 + ratio) * span


def _wheel(canvas: Canvas, spec: Spec, centre: Point, radius: float) -> None:
    if spec.type == "belt":
        canvas.circle(centre, radius - 1.5)
    else:
        count = round(radius * 2 * math.pi / 11)
        profile = ((0, 1.5), (0.35, 1.5), (0.5, 5.5), (0.85, 5.5))
        teeth = [polar(centre, radius - dip, 360 * (k + at) / count) for k in range(count) for at, dip in profile]
        canvas.polygon(teeth, "thin")
    canvas.circle(centre, 3.5)


def _rollers(canvas: Canvas, strands: list[tuple[Point, Point]], arcs: list[tuple[Point, float, float, float]]) -> None:
    points = []
    for start, end in strands:
        count = round(math.dist(start, end) / 11)
        points += [between(start, end, k / count) for k in range(1, count)]
    for centre, radius, first, last in arcs:
        count = round(radius * math.radians(last - first) / 11)
        points += [polar(centre, radius, first + (last - first) * k / count) for k in range(count + 1)]
    for point in points:
        canvas.circle(point, 2.6, fill="paper")


def _describe(spec: Spec, stem: str, lang: str) -> str:
    ro = lang == "ro"
    text = _NAMES[spec.type][not ro] + (
        ": roata conducătoare 1 în stânga, roata condusă 2 în dreapta, ramura activă sus."
        if ro
        else ": driving wheel 1 on the left, driven wheel 2 on the right, the tight strand on top."
    )
    labels = {"D1": f"{stem}1", "D2": f"{stem}2", "A": "A", "gamma": "gamma/2", "beta1": "beta_1", "beta2": "beta_2"}
    if marked := [spoken(x) for x in (*(labels[key] for key in spec.show), spec.input, spec.output, spec.pull) if x]:
        text += f" {'Sunt notate' if ro else 'Marked'}: {', '.join(marked)}."
    return text
