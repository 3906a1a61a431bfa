"""The last drive of a tractor, inside its road wheel, as a kinematic scheme. The wheel's axis is y = 0."""

import math
from typing import Annotated, Literal

from pydantic import Field

from exercises.figures.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from exercises.figures.drawing import Drawing
from exercises.figures.geometry import Point, polar
from exercises.figures.marks import centre_cross
from exercises.figures.scaling import clamped
from exercises.figures.spec import Parameters
from exercises.figures.symbols import bearing, gear, ground, keyed, shaft

Ratio = Annotated[float, Field(gt=0)]

RIM = 122
RING = 88
RING_DEPTH = 10
END_RING = 66
FACE = 18
MOST_PLANETS = 8


class Spec(Parameters):
    type: Literal["internal", "two_stage", "planetary"]
    ratio: Ratio = 4
    """Ring over pinion or sun; for two stages, the ratio of stage I."""
    ratio_II: Ratio = 3
    planets: Annotated[int, Field(ge=1, le=MOST_PLANETS)] = 3


_ALT = {
    "internal": (
        "Pinionul 1, cu axa fixă și paralelă cu axa roții tractorului, angrenează în interiorul coroanei 2. "
        "Coroana este solidară cu janta 3, care poartă anvelopa 4.",
        "Pinion 1, whose axis is fixed and parallel to that of the road wheel, meshes inside ring gear 2. "
        "The ring is fastened to rim 3, which carries tyre 4.",
    ),
    "two_stage": (
        "Două angrenaje cilindrice exterioare, cu axe fixe și paralele: treapta I leagă arborele de intrare A1 de "
        "arborele intermediar A2, iar treapta II leagă A2 de A3. Arborele A3 poartă janta 3 cu anvelopa 4.",
        "Two external cylindrical pairs with fixed, parallel axes: stage I joins input shaft A1 to intermediate "
        "shaft A2, and stage II joins A2 to A3. Shaft A3 carries rim 3 with tyre 4.",
    ),
    "planetary": (
        "Roata solară 1, de pe arborele de intrare, angrenează cu sateliții echidistanți S, în număr de {planets}, "
        "iar aceștia cu coroana fixă 2. Portsatelitul H este solidar cu janta 3, care poartă anvelopa 4.",
        "Sun 1, on the input shaft, meshes with the equally spaced planets S, {planets} in all, and they mesh with "
        "the fixed ring 2. Carrier H is fastened to rim 3, which carries tyre 4.",
    ),
}


def draw(spec: Spec, lang: str) -> Drawing:
    canvas = Canvas()
    {"internal": _internal, "two_stage": _two_stage, "planetary": _planetary}[spec.type](canvas, spec)
    return canvas.finish(_ALT[spec.type][lang != "ro"].format(planets=spec.planets))


def _internal(canvas: Canvas, spec: Spec) -> None:
    radius = RING / clamped(spec.ratio, 2.5, 5)
    y, disc = radius - RING, 46
    _ring(canvas)
    for side in (1, -1):
        level = side * (RING + RING_DEPTH / 2)
        canvas.line((FACE / 2, level), (disc, level), pen="thick")
    gear(canvas, (0, y), radius, FACE)
    _held_shaft(canvas, y, -125, FACE / 2, bearings=(-78, -42))
    keyed(canvas, (0, y))
    _held_shaft(canvas, 0, -92, disc, bearings=(-78, -42))
    _road_wheel(canvas, disc)
    canvas.label("1", (0, y + radius), side=DOWN)
    canvas.label("2", (-FACE / 2, RING + RING_DEPTH / 2), side=LEFT)
    canvas.label("M_ti", (-112, y), side=UP)
    centre, scale = (-205, 0), END_RING / RING
    _ring_from_the_end(canvas, centre)
    centre_cross(canvas, centre, 10)
    pinion = polar(centre, -y * scale, UP)
    canvas.circle(pinion, radius * scale, fill="shade")
    canvas.dot(pinion)
    canvas.label("1", polar(pinion, radius * scale, -30), side=-30)


def _two_stage(canvas: Canvas, spec: Spec) -> None:
    wheel_I, wheel_II, first, disc = 46, 58, -125, 92
    pinion_I, pinion_II = wheel_I / clamped(spec.ratio, 1.5, 3.5), wheel_II / clamped(spec.ratio_II, 2, 4)
    y2 = -wheel_II - pinion_II
    y1 = y2 + wheel_I + pinion_I
    gears = [
        ("1_I", (first, y1), pinion_I, DOWN),
        ("2_I", (first, y2), wheel_I, UP),
        ("1_II", (0, y2), pinion_II, UP),
        ("2_II", (0, 0), wheel_II, DOWN),
    ]
    for _, centre, radius, _ in gears:
        gear(canvas, centre, radius, FACE)
    _held_shaft(canvas, y1, -215, first + 44, bearings=(first - 32, first + 32))
    _held_shaft(canvas, y2, first - 44, 44, bearings=(first - 32, 32))
    _held_shaft(canvas, 0, -44, disc, bearings=(-32, 32))
    _road_wheel(canvas, disc)
    for name, centre, radius, side in gears:
        keyed(canvas, centre)
        canvas.label(name, polar(centre, radius, side), side=side)
    for name, at in (("A_1", (-200, y1)), ("A_2", (first / 2, y2)), ("A_3", (66, 0))):
        canvas.label(name, at, side=UP)


def _planetary(canvas: Canvas, spec: Spec) -> None:
    # The planets always fill the gap, so the drawing says nothing about the conditions to be checked.
    sun = RING / clamped(spec.ratio, 1.5, 5)
    planet, orbit, carrier, disc = (RING - sun) / 2, (RING + sun) / 2, 34, 100
    _ring(canvas)
    for side in (1, -1):
        outside = side * (RING + RING_DEPTH)
        ground(canvas, (-side * 18, outside), (side * 18, outside))
        gear(canvas, (0, side * orbit), planet, FACE)
        bearing(canvas, (0, side * orbit), size=10, bore=6)
        shaft(canvas, (-FACE / 2 - 5, side * orbit), (carrier, side * orbit))
    gear(canvas, (0, 0), sun, FACE)
    _held_shaft(canvas, 0, -92, FACE / 2, bearings=(-48,))
    keyed(canvas, (0, 0))
    shaft(canvas, (carrier, -orbit), (carrier, orbit))
    _held_shaft(canvas, 0, carrier, disc, bearings=(66,))
    _road_wheel(canvas, disc)
    canvas.label("1", (-FACE / 2, -sun * 0.7), side=LEFT)
    canvas.label("S", (-FACE / 2, -orbit - planet / 2), side=LEFT)
    canvas.label("2", (-FACE / 2, RING + RING_DEPTH / 2), side=LEFT - 20, leader=True)
    canvas.label("H", (carrier, -orbit * 0.8), side=RIGHT)
    canvas.label("n_i", (-82, 0), side=UP)
    _planets_from_the_end(canvas, (-180, 0), sun / RING, spec.planets)


def _planets_from_the_end(canvas: Canvas, centre: Point, sun_share: float, planets: int) -> None:
    # Many planets would overlap round a small sun.
    reach = 0.95 * math.sin(math.pi / max(planets, 2))
    sun = END_RING * max(sun_share, (1 - reach) / (1 + reach))
    planet = (END_RING - sun) / 2
    _ring_from_the_end(canvas, centre)
    canvas.circle(centre, sun, fill="shade")
    canvas.circle(centre, sun + planet, pen="centre")
    for index in range(planets):
        axle = polar(centre, sun + planet, UP + 360 * index / planets)
        canvas.circle(axle, planet)
        canvas.dot(axle)
    canvas.label("S", polar(centre, sun + 1.5 * planet, 80), side=70, leader=True)


def _ring_from_the_end(canvas: Canvas, centre: Point) -> None:
    canvas.circle(centre, END_RING + 7, pen="thin")
    canvas.circle(centre, END_RING)
    canvas.label("2", polar(centre, END_RING + 7, 130), side=130)


def _ring(canvas: Canvas) -> None:
    for side in (1, -1):
        canvas.rect((0, side * (RING + RING_DEPTH / 2)), FACE, RING_DEPTH, fill="shade")


def _held_shaft(canvas: Canvas, y: float, start: float, end: float, bearings: tuple[float, ...]) -> None:
    shaft(canvas, (start, y), (end, y))
    for x in bearings:
        bearing(canvas, (x, y))
        ground(canvas, (x - 8, y + 9), (x + 8, y + 9))


def _road_wheel(canvas: Canvas, x: float) -> None:
    canvas.line((x, -RIM), (x, RIM), pen="thick")
    canvas.dot((x, 0), 3.4)
    tyre = [(-30, 0), (-38, 14), (-36, 28), (-24, 37), (24, 37), (36, 28), (38, 14), (30, 0)]
    for side in (1, -1):
        canvas.polygon([(x + dx, side * (RIM + dy)) for dx, dy in tyre], fill="shade")
        flanged = [(-35, 8), (-30, 0), (30, 0), (35, 8)]
        canvas.line(*[(x + dx, side * (RIM + dy)) for dx, dy in flanged], pen="shaft")
    canvas.label("3", (x + 20, 2 - RIM), side=DOWN)
    canvas.label("4", (x + 37, -RIM - 24), side=RIGHT)
