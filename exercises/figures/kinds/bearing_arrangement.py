"""A shaft on two rolling bearings, A on the left and B on the right, with its gears and loads."""

from functools import lru_cache
from typing import Annotated, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat

from exercises.figures import marks, symbols
from exercises.figures.canvas import DOWN, LEFT, RIGHT, SMALL_TEXT, UP, Canvas
from exercises.figures.drawing import Drawing, FigureError
from exercises.figures.lettering import spoken
from exercises.figures.scaling import clamped, stepped
from exercises.figures.spec import LabelText, Parameters
from exercises.messages import Wording

Gear = Literal["pinion", "wheel", "worm_wheel", "bevel_pinion"]
Pair = tuple[NonNegativeFloat, NonNegativeFloat]

GEAR_ORDER = Wording(
    "bearing_arrangement.gear_order",
    en="two gears are a wheel or a worm wheel, then a pinion",
    ro="când sunt două roți, prima este o roată condusă sau melcată, iar a doua un pinion",
)
STRAY_THRUST = Wording(
    "bearing_arrangement.stray_thrust",
    en="a thrust acts on a gear that is not on the shaft",
    ro="o forță axială acționează pe o roată care nu se află pe arbore",
)


class Load(Parameters):
    label: LabelText
    size: NonNegativeFloat = 1


class Thrust(Load):
    at: Gear | Literal["end", "B"]
    toward: Literal["left", "right"]


class Spec(Parameters):
    bearings: Literal["ball", "angular_ball", "tapered_roller"]
    mounting: Literal["X", "O"] = "X"
    gears: Annotated[tuple[Gear, ...], Field(min_length=1, max_length=2)]
    A: Load | None = None
    B: Load | None = None
    thrusts: Annotated[tuple[Thrust, ...], Field(max_length=3)] = ()
    speed: LabelText = ""
    input: LabelText = ""
    output: LabelText = ""
    ratio: PositiveFloat = 3
    induced: Pair | None = None
    axial: Pair | None = None
    values: bool = False


Found = tuple[tuple[Load, ...], ...]
"""What a solution adds: the induced forces and then the axial loads, each for A and for B."""

_SMALLEST = 0.001
_RADII: dict[Gear, float] = {"pinion": 24, "wheel": 52, "worm_wheel": 52, "bevel_pinion": 34}
_SIZE, _BORE, _FACE = 24, 5, 20
_OUTER = _BORE / 2 + _SIZE
_WORDS = {
    "ball": ("radiali cu bile", "deep-groove ball"),
    "angular_ball": ("radial-axiali cu bile", "angular-contact ball"),
    "tapered_roller": ("radial-axiali cu role conice", "tapered roller"),
    "pinion": ("pinion", "pinion"),
    "wheel": ("roată condusă", "wheel"),
    "worm_wheel": ("roată melcată", "worm wheel"),
    "bevel_pinion": ("pinion conic în consolă, dincolo de B", "bevel pinion overhung beyond B"),
    "end": ("capătul din stânga", "left end"),
    "B": ("rulmentul B", "bearing B"),
    "left": ("spre stânga", "to the left"),
    "right": ("spre dreapta", "to the right"),
}


def draw(spec: Spec, lang: str) -> Drawing:
    overhung = "bevel_pinion" in spec.gears
    if len(spec.gears) == 2 and (overhung or spec.gears[0] == "pinion" or spec.gears[1] != "pinion"):
        raise FigureError(GEAR_ORDER(), ("gears",), source="bearing_arrangement")
    if any(thrust.at not in (*spec.gears, "end", "B") for thrust in spec.thrusts):
        raise FigureError(STRAY_THRUST(), ("thrusts",), source="bearing_arrangement")
    pairs = [(stem, pair) for stem, pair in (("F′_a", spec.induced), ("F_a", spec.axial)) if pair]
    found = tuple(
        tuple(
            Load.model_construct(label=_with_value(stem + name, size, spec, lang), size=size)
            for name, size in zip("AB", pair, strict=True)
        )
        for stem, pair in pairs
    )
    return _draw(*_to_scale(spec, found, lang), lang)


def _with_value(label: str, size: float, spec: Spec, lang: str) -> str:
    """A force of zero has no arrow, so its label says so."""
    if not size:
        return f"{label} = 0"
    # A half rounds up.
    nudged = size * (1 + 1e-12)
    number = f"{nudged:.0f}" if size >= 1000 else f"{nudged:.4g}"
    return f"{label} = {number.replace('.', ',') if lang == 'ro' else number} N" if spec.values else label


def _to_scale(spec: Spec, found: Found, lang: str) -> tuple[Spec, Found]:
    """Turn each size into a share of the largest, and leave out the given loads that are zero."""
    sizes = [load.size for load in (spec.A, spec.B, *spec.thrusts) if load]
    largest = max([*sizes, *(spec.induced or ()), *(spec.axial or ()), 1e-9])

    def share(size: float) -> float:
        return size and max(stepped(size / largest, 0.25), _SMALLEST)

    def resized(load: Load | None) -> Load | None:
        if not (load and load.size):
            return None
        return load.model_copy(
            update={"size": share(load.size), "label": _with_value(load.label, load.size, spec, lang)}
        )

    loads = {"A": resized(spec.A), "B": resized(spec.B), "thrusts": tuple(filter(None, map(resized, spec.thrusts)))}
    rest = {"induced": None, "axial": None, "ratio": stepped(clamped(spec.ratio, 0.5, 4), 0.5)}
    rows = tuple(tuple(load.model_copy(update={"size": share(load.size)}) for load in pair) for pair in found)
    return spec.model_copy(update=loads | rest), rows


@lru_cache(maxsize=256)
def _draw(spec: Spec, found: Found, lang: str) -> Drawing:
    canvas, overhung = Canvas(), "bevel_pinion" in spec.gears
    seats = (100.0, 230.0) if overhung else (50.0, 330.0)
    row = (310.0,) if overhung else (190.0,) if len(spec.gears) == 1 else (135.0, 235.0)
    places = dict(zip(spec.gears, row, strict=True))
    start = seats[0] - (55 if overhung or spec.speed else 20)
    for gear, x in places.items():
        _gear(canvas, spec, gear, x)
    symbols.shaft(canvas, (start, 0), (row[0] if overhung else seats[1] + 20, 0))
    for x in () if overhung else row:
        symbols.keyed(canvas, (x, 0))
    if spec.speed:
        canvas.label(spec.speed, (start + 14, -2), side=UP)
    _bearings(canvas, spec, seats, lang)
    _forces(canvas, spec, seats, places, start)
    _axial_forces(canvas, spec, seats, found)
    return canvas.finish(_describe(spec, found, lang))


def _gear(canvas: Canvas, spec: Spec, gear: Gear, x: float) -> None:
    radius = _RADII[gear]
    if gear == "bevel_pinion":
        symbols.bevel_gear(canvas, (x + 70, 0), LEFT, radius, 70, 0.4)
        canvas.line((x, 0), (x + 45, 0), pen="centre")
        return
    symbols.gear(canvas, (x, 0), radius, _FACE, teeth=None if gear == "worm_wheel" else "right")
    if gear == "worm_wheel":
        centre = (x, -radius - 13)
        canvas.circle(centre, 16, fill="paper")
        marks.centre_cross(canvas, centre, 20)
        canvas.label(spec.input, (x, centre[1] - 20), side=UP)
    elif label := spec.output if gear == "pinion" else spec.input:
        driven = gear == "pinion"
        mate = clamped(radius * spec.ratio, 44, 80) if driven else clamped(radius / spec.ratio, 13, 30)
        y, way = -radius - mate, 1 if driven else -1
        symbols.gear(canvas, (x, y), mate, _FACE, teeth="left" if driven else None)
        symbols.shaft(canvas, (x - 38 * way, y), (x + 75 * way, y))
        symbols.keyed(canvas, (x, y))
        for offset in (-27, 27):
            symbols.bearing(canvas, (x + offset, y), size=12, bore=6)
        canvas.label(label, (x + 62 * way, y - 2), side=UP)


def _bearings(canvas: Canvas, spec: Spec, seats: tuple[float, float], lang: str) -> None:
    for name, x, way in zip("AB", seats, _pushes(spec), strict=True):
        symbols.bearing(canvas, (x, 0), spec.bearings, RIGHT if way > 0 else LEFT, bore=_BORE, size=_SIZE)
        symbols.ground(canvas, (x - 16, _OUTER), (x + 16, _OUTER))
        symbols.ground(canvas, (x + 16, -_OUTER), (x - 16, -_OUTER))
        canvas.label(name, (x, -_OUTER - 6), (x + 14, -_OUTER - 6), side=UP)
        if spec.bearings != "ball":
            # The housing's shoulder backs the outer ring against the thrust that this bearing stops.
            back = x - way * (_SIZE / 2 + 2)
            for side in (1, -1):
                canvas.line((back, side * _OUTER), (back, side * (_OUTER - 7)), pen="shaft")
    if spec.bearings != "ball":
        caption = f"montaj în {spec.mounting}" if lang == "ro" else f"{spec.mounting} arrangement"
        canvas.text(caption, (sum(seats) / 2, 74), SMALL_TEXT, plain=True)


def _pushes(spec: Spec) -> tuple[int, int]:
    """The way each bearing pushes the shaft: 1 is to the right."""
    return (1, -1) if spec.mounting == "X" else (-1, 1)


def _forces(canvas: Canvas, spec: Spec, seats: tuple[float, float], places: dict[Gear, float], start: float) -> None:
    for x, load in zip(seats, (spec.A, spec.B), strict=True):
        if load:
            # An overhung pinion levers the shaft about B, so A reacts the other way.
            side = -1 if "bevel_pinion" in places and x == seats[0] else 1
            marks.load(canvas, (x, side * (_OUTER + 7 + _length(load.size))), (x, side * (_OUTER + 7)), load.label)
    for thrust in spec.thrusts:
        way = 1 if thrust.toward == "right" else -1
        if thrust.at == "end":
            middle, half = start - 3 - _length(thrust.size) / 2, way * _length(thrust.size) / 2
            tail, tip = (middle - half, 0.0), (middle + half, 0.0)
        elif thrust.at == "B":
            tip = (seats[1] - way * (_SIZE / 2 + 2), -10.0)
            tail = (tip[0] - way * _length(thrust.size), -10.0)
        else:
            x, y = places[thrust.at], -_RADII[thrust.at]
            canvas.dot((x, y))
            tail, tip = (x, y), (x + way * (_length(thrust.size) + 10), y)
        marks.arrow(canvas, tail, tip)
        canvas.label(thrust.label, (tip[0] - way * 16, tip[1] - 3), tip, (tip[0], tip[1] + 3), side=UP)


def _axial_forces(canvas: Canvas, spec: Spec, seats: tuple[float, float], found: Found) -> None:
    for y, pair in zip((122, 166), found, strict=False):
        for x, way, load in zip(seats, _pushes(spec), pair, strict=True):
            if load.size:
                half = way * _length(load.size) / 2
                marks.arrow(canvas, (x - half, y), (x + half, y), accent=True)
            canvas.label(load.label, (x, y + 3), side=DOWN, accent=True)


def _length(share: float) -> float:
    return 22 + 26 * share


def _describe(spec: Spec, found: Found, lang: str) -> str:
    ro = lang == "ro"

    def word(key: str) -> str:
        return _WORDS[key][not ro]

    gears = ", ".join(map(word, spec.gears))
    if ro:
        text = f"Arbore pe doi rulmenți {word(spec.bearings)}, A în stânga și B în dreapta"
    else:
        text = f"A shaft on two {word(spec.bearings)} bearings, A on the left and B on the right"
    if spec.bearings != "ball":
        text += f", montați în {spec.mounting}" if ro else f", mounted in {spec.mounting}"
    lines = [text, f"De la stânga la dreapta poartă: {gears}" if ro else f"From left to right it carries: {gears}"]
    for name, load in (("A", spec.A), ("B", spec.B)):
        if load:
            lines.append(f"{spoken(load.label)} {'încarcă rulmentul' if ro else 'loads bearing'} {name}")
    verb = "acționează" if ro else "points"
    lines += [f"{spoken(thrust.label)} ({word(thrust.at)}) {verb} {word(thrust.toward)}" for thrust in spec.thrusts]
    if found:
        a, b = (word("right" if way > 0 else "left") for way in _pushes(spec))
        lines.append(f"A împinge arborele {a}, iar B {b}" if ro else f"A pushes the shaft {a}, and B {b}")
    if spec.values and found:
        lines.append("; ".join(spoken(load.label) for pair in found for load in pair))
    return ". ".join(lines) + "."
