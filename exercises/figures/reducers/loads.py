"""The solution's vectors, on each shaft taken out of the reducer."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from exercises.figures import marks
from exercises.figures.canvas import SMALL_TEXT, Canvas
from exercises.figures.geometry import Point, add, heading, polar
from exercises.figures.lettering import letter
from exercises.figures.reducers import wording
from exercises.figures.reducers.assembly import WIDTH, spin_ring
from exercises.figures.reducers.camera import Camera
from exercises.figures.reducers.layout import Gear, Layout, Shaft
from exercises.figures.reducers.parameters import NUMERALS, Load, Reducer
from exercises.solver.vectors import Vector, dot, moved, scaled, vector

_ARROW, _GAP = 44.0, 5.0
_PINION, _WHEEL = 34.0, 46.0
_PADDING = (26, 20)
_TITLE = 24


@dataclass(frozen=True)
class _Arrow:
    load: Load
    tail: Point
    tip: Point
    pushes: bool
    """It ends on its point of application, and so is labelled at its tail."""


@dataclass(frozen=True)
class _Disc:
    name: str
    gear: Gear
    centre: Vector
    radius: float
    loads: list[Load]


@dataclass(frozen=True)
class _Panel:
    """One shaft with the vectors at its mesh points, or with those reduced to its axis."""

    number: int
    title: str
    ends: tuple[Vector, Vector]
    spin: str | None
    discs: list[_Disc]
    box: tuple[float, float, float, float] = (0, 0, 0, 0)


def draw_loads(
    canvas: Canvas, spec: Reducer, layout: Layout, camera: Camera, spins: list[str], lang: str, top: float
) -> None:
    """Panels fill rows from `top` downward. They share the view of the assembly, and so its triad."""
    rows: list[list[_Panel]] = []
    for panel in _panels(spec, layout, camera, spins, lang):
        if roomy := [row for row in rows if sum(other.box[2] for other in (*row, panel)) <= WIDTH + 30]:
            roomy[-1].append(panel)
        else:
            rows.append([panel])
    for row in rows:
        canvas.line((0, top), (WIDTH, top), pen="thin")
        height = max(panel.box[3] for panel in row)
        spare = (WIDTH - sum(panel.box[2] for panel in row)) / len(row)
        left = min(0, spare * len(row) / 2)
        for panel in row:
            x, y, width, own_height = panel.box
            left += max(0, spare) / 2
            canvas.text(panel.title, (left + width / 2, top + 14), SMALL_TEXT)
            origin = (left - x, top + _TITLE + (height - own_height) / 2 - y)
            _draw_panel(canvas, replace(camera, origin=origin), panel)
            left += width + max(0, spare) / 2
        top += _TITLE + height


def _panels(spec: Reducer, layout: Layout, camera: Camera, spins: list[str], lang: str) -> Iterator[_Panel]:
    for number, shaft in enumerate(layout.shafts, 1):
        for on_axis in (False, True):
            discs, ends = _spread(spec, layout, camera, shaft, on_axis)
            if any(disc.loads for disc in discs):
                spin = spins[number - 1] if number <= len(spins) else None
                panel = _Panel(number, wording.panel_title(number, on_axis, lang), ends, spin, discs)
                yield replace(panel, box=_box(camera, panel))


def _spread(
    spec: Reducer, layout: Layout, camera: Camera, shaft: Shaft, on_axis: bool
) -> tuple[list[_Disc], tuple[Vector, Vector]]:
    """Sets the gears far enough apart, and the shaft's ends far enough out, for the vectors between them."""
    per_unit = math.hypot(*camera(shaft.axis))
    discs: list[_Disc] = []
    reached = 0.0
    for gear in shaft.gears:
        stage, driven = divmod(layout.gears.index(gear), 2)
        name = f"{driven + 1}_{NUMERALS[stage]}"
        loads = [load for load in spec.vectors if load.gear == name and load.on_axis == on_axis]
        loads.sort(key=lambda load: load.kind == "moment")
        before, after = (
            max(36, (_ARROW + _GAP) * sum(dot(vector(load.direction), shaft.axis) == sense for load in loads))
            for sense in (-1, 1)
        )
        reached += before + (44 if discs else 0)
        centre = scaled(shaft.axis, reached / per_unit)
        discs.append(_Disc(spec.gear_label(stage, driven + 1), gear, centre, _WHEEL if driven else _PINION, loads))
        reached += after
    if on_axis:
        return discs, ((0, 0, 0), scaled(shaft.axis, reached / per_unit))
    # The spin goes with the mesh forces, which follow from it, on the end of the shaft that they leave clearer.
    tips = [point for disc in discs for arrow in _arrows(camera, disc) for point in (arrow.tail, arrow.tip)]
    options = [
        (scaled(shaft.axis, plain / per_unit), scaled(shaft.axis, ringed / per_unit))
        for plain, ringed in ((0, reached + 30), (reached, -30))
    ]
    return discs, max(options, key=lambda ends: min((math.dist(camera(ends[1]), tip) for tip in tips), default=0))


def _arrows(camera: Camera, disc: _Disc) -> Iterator[_Arrow]:
    """Vectors of one sense follow one another along their line."""
    used: dict[Vector, float] = {}
    for load in disc.loads:
        direction = vector(load.direction)
        point = camera(disc.centre if load.on_axis else moved(disc.centre, disc.gear.arm, disc.radius))
        # A radial force drawn from the mesh point would run over the gear and its axis.
        pushes = not load.on_axis and dot(direction, disc.gear.arm) < 0
        ray = scaled(direction, -1 if pushes else 1)
        start = used.get(ray, 3.0 if pushes else 0.0)
        used[ray] = start + _ARROW + _GAP
        near, far = (polar(point, reach, camera.angle(ray)) for reach in (start, start + _ARROW))
        yield _Arrow(load, far, near, True) if pushes else _Arrow(load, near, far, False)


def _box(camera: Camera, panel: _Panel) -> tuple[float, float, float, float]:
    """Left, top, width and height, with room for the labels."""
    points = [add(camera(end), (dx, dy)) for end in panel.ends for dx, dy in ((-8, -12), (8, 12))]
    for disc in panel.discs:
        points += camera.ring(disc.centre, disc.gear.axis, disc.radius, range(0, 360, 45))
        points += [point for arrow in _arrows(camera, disc) for point in (arrow.tail, arrow.tip)]
    xs, ys = zip(*points, strict=True)
    width = max(max(xs) - min(xs) + 2 * _PADDING[0], letter(panel.title, SMALL_TEXT).width + 16)
    return (min(xs) + max(xs) - width) / 2, min(ys) - _PADDING[1], width, max(ys) - min(ys) + 2 * _PADDING[1]


def _draw_panel(canvas: Canvas, camera: Camera, panel: _Panel) -> None:
    start, end = panel.ends
    on_axis = any(load.on_axis for disc in panel.discs for load in disc.loads)
    canvas.line(camera(start), camera(end), pen="centre" if on_axis else "thick")
    for disc in panel.discs:
        mesh = camera(moved(disc.centre, disc.gear.arm, disc.radius))
        canvas.oval([camera.circle(disc.centre, disc.gear.axis, disc.radius)], "hidden" if on_axis else "outline")
        canvas.line(camera(disc.centre), mesh, pen="thin")
        canvas.dot(mesh, 2.4 if on_axis else 3.4)
        canvas.dot(camera(disc.centre), 3.4 if on_axis else 2.4)
    for disc in panel.discs:
        for arrow in _arrows(camera, disc):
            heads = 2 if arrow.load.kind == "moment" else 1
            marks.arrow(canvas, arrow.tail, arrow.tip, accent=True, heads=heads)
            outer, inner = (arrow.tail, arrow.tip) if arrow.pushes else (arrow.tip, arrow.tail)
            side = heading(inner, outer)
            canvas.label(arrow.load.label, *(polar(outer, -d, side) for d in (0, 10, 20)), side=side, accent=True)
    if panel.spin and not on_axis:
        centre = moved(end, moved(start, end, -1), 18 / math.dist(camera(start), camera(end)))
        ring = spin_ring(canvas, camera, centre, vector(panel.spin))
        canvas.label(f"omega_{panel.number}", ring[4], ring[0], ring[-1], side=heading(camera(centre), ring[4]))
    for disc in panel.discs:
        rim = camera.ring(disc.centre, disc.gear.axis, disc.radius, range(0, 360, 30))
        mesh = camera(moved(disc.centre, disc.gear.arm, disc.radius))
        anchors = sorted(rim, key=lambda point: -math.dist(point, mesh))[:5]
        canvas.label(disc.name, *anchors, side=heading(camera(disc.centre), anchors[0]))
