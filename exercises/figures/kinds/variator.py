"""Friction variators: a roller on a disc, an idler between two discs, or a push belt between sliding cones."""

from functools import lru_cache
from typing import Literal

from pydantic import PositiveFloat

from exercises.figures import marks, symbols
from exercises.figures.canvas import LEFT, RIGHT, UP, Canvas
from exercises.figures.drawing import Drawing
from exercises.figures.geometry import Point, between, heading
from exercises.figures.scaling import clamped, stepped
from exercises.figures.spec import LabelText, Parameters


class Spec(Parameters):
    type: Literal["roller_disc", "two_discs", "cones"]
    Rmin: PositiveFloat = 1
    Rmax: PositiveFloat = 3
    roller: PositiveFloat | None = None
    roller_label: LabelText = ""
    radii: bool = True
    input: LabelText = "n_1"
    output: LabelText = "n_2"
    position: Literal["middle", "slowest", "fastest"] = "middle"
    """The output's speed. A question keeps to the middle, as finding the right end is the student's work."""


_ALT = {
    "roller_disc": (
        "Variator frontal mono. Rola conducătoare, de rază R1, se deplasează pe arborele ei, pe fața discului condus, "
        "între razele R2min și R2max. Axele sunt perpendiculare; un arc apasă discul pe rolă cu forța Q.",
        "A roller and disc variator. The driving roller, of radius R1, slides on its shaft across the driven disc's "
        "face, between radii R2min and R2max. The axes are square; a spring presses the disc on the roller with Q.",
    ),
    "two_discs": (
        "Variator frontal duo. O rolă intermediară se deplasează între fețele a două discuri cu axe paralele. "
        "Raza Rmin pe un disc corespunde razei Rmax pe celălalt.",
        "A two-disc variator. An idler roller slides between the faces of two discs on parallel shafts. "
        "Radius Rmin on one disc goes with Rmax on the other.",
    ),
    "cones": (
        "Variator cu două perechi de conuri deplasabile pe arbori paraleli, legate printr-o curea metalică. "
        "Raza Rmin pe o roată corespunde razei Rmax pe cealaltă.",
        "A variator with two pairs of sliding cones on parallel shafts, joined by a metal belt. "
        "Radius Rmin on one pulley goes with Rmax on the other.",
    ),
}
_POSITIONS = {
    "middle": ("", ""),
    "slowest": (" Este desenat la turația minimă la ieșire.", " It is drawn at the lowest output speed."),
    "fastest": (" Este desenat la turația maximă la ieșire.", " It is drawn at the highest output speed."),
}


def draw(spec: Spec, lang: str) -> Drawing:
    # Only the proportions show, and none past these limits.
    low, roller = (
        stepped(clamped(radius / spec.Rmax, 0.2, most), 0.1)
        for radius, most in ((spec.Rmin, 0.7), (spec.roller or spec.Rmax / 3, 0.5))
    )
    return _draw(spec.model_copy(update={"Rmin": low, "Rmax": 1, "roller": roller}), lang)


@lru_cache(maxsize=128)
def _draw(spec: Spec, lang: str) -> Drawing:
    canvas = Canvas()
    high = {"roller_disc": 125, "two_discs": 115, "cones": 74}[spec.type]
    low = high * clamped(spec.Rmin, 0.3 if spec.type == "cones" else 0.2, 0.65)
    roller = clamped(high * (spec.roller or 0), 28, 60)
    driven = {"middle": (low + high) / 2, "slowest": high, "fastest": low}[spec.position]
    if spec.type == "cones":
        _cones(canvas, spec, low, high, driven)
    else:
        (_roller_disc if spec.type == "roller_disc" else _two_discs)(canvas, spec, low, high, driven, roller)
    return canvas.finish(_ALT[spec.type][lang != "ro"] + _POSITIONS[spec.position][lang != "ro"])


def _shaft(canvas: Canvas, inner: Point, end: Point, label: str, side: float) -> None:
    symbols.shaft(canvas, inner, end)
    symbols.bearing(canvas, between(inner, end, 0.72), angle=heading(inner, end), size=14)
    canvas.label(label, end, side=side)


def _slides(canvas: Canvas, x: float, y: float) -> None:
    canvas.line((x - 10, y), (x + 10, y), pen="thin")
    canvas.head((x - 15, y), LEFT, 7)
    canvas.head((x + 15, y), RIGHT, 7)


def _roller(canvas: Canvas, spec: Spec, x: float, radius: float, ends: tuple[float, float]) -> None:
    """Draw a roller that stands on y = 0, with its two extreme places dashed."""
    for end in ends:
        if spec.radii and abs(end - x) > 1:
            canvas.rect((end, -radius), 10, 2 * radius, "hidden")
    canvas.rect((x, -radius), 10, 2 * radius, "outline" if spec.position == "middle" else "accent", "shade")


def _radii(canvas: Canvas, spec: Spec, axis: Point, low: float, high: float, stem: str) -> None:
    """Below a disc whose face is at y = 0, and to the right of its axis."""
    for radius, y, name in ((low, 32, "min"), (high, 62, "max")) if spec.radii else ():
        canvas.line((axis[0] + radius, 0), (axis[0] + radius, y + 4), pen="thin")
        marks.dimension(canvas, (axis[0], y), (axis[0] + radius, y), "")
        canvas.label(stem + name, (axis[0] + radius, y), side=RIGHT)


def _roller_disc(canvas: Canvas, spec: Spec, low: float, high: float, driven: float, roller: float) -> None:
    canvas.rect((0, 5), 2 * high + 24, 10, fill="paper")
    _shaft(canvas, (0, 10), (0, 150), spec.output, RIGHT)
    canvas.line((0, 70), *((9 * (-1) ** k, 73 + 5 * k) for k in range(7)), (0, 106))
    canvas.line((-13, 70), (13, 70), pen="thick")
    marks.load(canvas, (-26, 108), (-26, 70), "Q")
    _roller(canvas, spec, driven, roller, (low, high))
    _shaft(canvas, (-20, -roller), (-110, -roller), spec.input, LEFT)
    symbols.shaft(canvas, (-20, -roller), (high + 40, -roller))
    symbols.bearing(canvas, (high + 28, -roller), size=14)
    _slides(canvas, driven, -2 * roller - 10)
    canvas.line((high + 14, 0), (high + 58, 0), pen="thin")
    canvas.line((high + 42, -roller), (high + 58, -roller), pen="thin")
    marks.dimension(canvas, (high + 54, -roller), (high + 54, 0), spec.roller_label)
    _radii(canvas, spec, (0, 0), low, high, "R_2")


def _two_discs(canvas: Canvas, spec: Spec, low: float, high: float, driven: float, roller: float) -> None:
    apart, top = low + high, -2 * roller
    canvas.rect((0, 5), 2 * high + 16, 10, fill="paper")
    canvas.rect((apart, top - 5), 2 * high + 16, 10, fill="paper")
    _shaft(canvas, (0, 10), (0, 105), spec.input, LEFT)
    _shaft(canvas, (apart, top - 10), (apart, top - 65), spec.output, RIGHT)
    _roller(canvas, spec, apart - driven, roller, (low, high))
    symbols.shaft(canvas, (-30, -roller), (apart + 30, -roller))
    for x in (-18, apart + 18):
        symbols.bearing(canvas, (x, -roller), size=14)
    _slides(canvas, apart - driven, top - 20)
    if spec.roller_label:
        canvas.line((high + 10, 0), (apart + 52, 0), pen="thin")
        canvas.line((apart + 32, -roller), (apart + 52, -roller), pen="thin")
        marks.dimension(canvas, (apart + 48, -roller), (apart + 48, 0), spec.roller_label)
    _radii(canvas, spec, (0, 0), low, high, "R_")


def _cones(canvas: Canvas, spec: Spec, low: float, high: float, driven: float) -> None:
    rim, slope, belt = high + 8, 0.2, 30
    apart, driving = 2 * rim + 14, low + high - driven
    for y, running, way, label in ((0.0, driving, -1, spec.input), (apart, driven, 1, spec.output)):
        # The cones stand as far apart as the belt's width allows at its running radius.
        hub = belt / 2 - slope * running
        edge = hub + slope * rim
        for side in (1, -1):
            half = [(hub, 0), (edge, rim), (edge + 7, rim), (edge + 7, -rim), (edge, -rim)]
            canvas.polygon([(side * x, y + r) for x, r in half], fill="paper")
        _shaft(canvas, (0, y), (way * 120, y), label, UP)
        symbols.shaft(canvas, (0, y), (-way * 62, y))
        symbols.bearing(canvas, (-way * 52, y), size=14)
        _slides(canvas, way * (edge + 28), y + 18)
    first, last = -driving, apart + driven
    canvas.rect((0, (first + last) / 2), belt - 4, last - first, "thin", "shade")
    for y in (first, last):
        canvas.rect((0, y), belt, 7, "none", "ink" if spec.position == "middle" else "accent")
    for radius, x, name in ((low, 78, "R_min"), (high, 132, "R_max")) if spec.radii else ():
        canvas.line((0, -radius), (x + 4, -radius), pen="hidden")
        canvas.line((64, 0), (x + 4, 0), pen="thin")
        marks.dimension(canvas, (x, -radius), (x, 0), name)
