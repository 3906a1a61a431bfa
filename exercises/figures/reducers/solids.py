"""Paints gears, bearings and shafts as solids, the far ones first."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import combinations

from exercises.figures.canvas import Canvas
from exercises.figures.geometry import Oval, Point
from exercises.figures.reducers.camera import Camera, hides, near_face
from exercises.figures.reducers.layout import BEARING, Gear, Layout, Shaft
from exercises.figures.scaling import clamped
from exercises.solver.vectors import Vector, dot, moved

_TOOTH_PITCH = 8.5
_HELIX_SLOPE = 0.6
_WORM_LEAD = 33.0


@dataclass(frozen=True)
class _Body:
    low: Vector
    high: Vector
    paint: Callable[[], None]
    gear: Gear | None = None


def paint_layout(canvas: Canvas, camera: Camera, layout: Layout) -> None:
    bodies = [body for shaft in layout.shafts for body in _bodies(canvas, camera, shaft)]
    behind: list[list[int]] = [[] for _ in bodies]
    for (i, a), (j, b) in combinations(enumerate(bodies), 2):
        if order := _order(a, b, camera.eye):
            behind[j if order > 0 else i].append(i if order > 0 else j)
    painted: set[int] = set()

    def paint(index: int) -> None:
        if index not in painted:
            painted.add(index)
            for other in behind[index]:
                paint(other)
            bodies[index].paint()

    for index in range(len(bodies)):
        paint(index)
    for shaft in layout.shafts:
        _show_hidden_bearings(canvas, camera, layout, shaft)


def _show_hidden_bearings(canvas: Canvas, camera: Camera, layout: Layout, shaft: Shaft) -> None:
    """A bearing behind a gear is drawn in dashes, so that no shaft seems to rest on one alone."""
    for centre in map(shaft.at, shaft.bearings):
        if any(hides(gear, centre, camera.eye) for gear in layout.gears):
            _, *around = _corners(camera, centre)
            canvas.line(*around, around[0], pen="hidden")


def rims(camera: Camera, gear: Gear) -> tuple[Oval, Oval]:
    """The circles at a gear's two faces: the far one, then the near one."""
    back, front = (
        camera.circle(moved(gear.centre, gear.axis, along), gear.axis, radius)
        for along, radius in zip((-gear.half_width, gear.half_width), gear.radii, strict=True)
    )
    return (back, front) if dot(gear.axis, camera.eye) > 0 else (front, back)


def _horizon(camera: Camera, gear: Gear) -> float:
    """The cosine of the angle past which the gear's side turns away from the viewer."""
    return gear.taper * dot(gear.axis, camera.eye) / dot(camera.across(gear.axis)[0], camera.eye)


def tooth_lines(camera: Camera, gear: Gear) -> Iterator[list[Point]]:
    """The stretches of the tooth traces that face the viewer."""
    is_worm = gear.type == "worm" and gear.driving
    if is_worm:
        count, steps, twist = 3, 36, 2 * math.pi / _WORM_LEAD
    else:
        count, steps = round(2 * math.pi * gear.radius / _TOOTH_PITCH), 3 if gear.hand else 1
        twist = _HELIX_SLOPE / gear.radius * (0.4 if gear.type == "worm" else 1)
    near, side = camera.across(gear.axis)
    taper, horizon = gear.taper, _horizon(camera, gear)
    x, y = camera(gear.centre)
    (ax, ay), (nx, ny), (sx, sy) = (
        (px - x, py - y) for px, py in (camera(moved(gear.centre, v, 1)) for v in (gear.axis, near, side))
    )
    alongs = [gear.half_width * (2 * step / steps - 1) for step in range(steps + 1)]
    stations = [(x + ax * at, y + ay * at, gear.radius + taper * at, gear.hand * twist * at) for at in alongs]
    hidden = horizon - 0.2 * is_worm
    for tooth in range(count):
        trace, first = list[Point](), 2 * math.pi * tooth / count
        for cx, cy, radius, turn in stations:
            if (cos := math.cos(first + turn)) > hidden:
                sin = math.sin(first + turn)
                trace.append((cx + radius * (nx * cos + sx * sin), cy + radius * (ny * cos + sy * sin)))
            elif trace:
                if len(trace) > 1:
                    yield trace
                trace = []
        if len(trace) > 1:
            yield trace


def _bodies(canvas: Canvas, camera: Camera, shaft: Shaft) -> Iterator[_Body]:
    covered = []
    for gear in shaft.gears:
        station = shaft.station(gear.centre)
        covered.append((station - gear.half_width, station + gear.half_width))
        box = _box(gear.centre, gear.axis, gear.half_width, max(gear.radii))
        yield _Body(*box, partial(_paint_gear, canvas, camera, gear), gear)
        if gear.type == "bevel" and gear.driving:
            # The pinion's axis, carried on to the apex, where it meets the wheel's.
            length = 2 * gear.half_width * gear.radii[1] / (gear.radii[0] - gear.radii[1])
            face, middle, apex = (moved(gear.centre, gear.axis, gear.half_width + k * length) for k in (0, 0.5, 1))
            line = partial(canvas.line, camera(face), camera(apex), pen="centre")
            yield _Body(*_box(middle, gear.axis, length / 2, 0), line)
    for station in shaft.bearings:
        covered.append((station - BEARING, station + BEARING))
        centre = shaft.at(station)
        yield _Body(*_box(centre, shaft.axis, BEARING, BEARING), partial(_paint_bearing, canvas, camera, centre))
    reached = shaft.start
    for start, end in [*sorted(covered), (shaft.end, shaft.end)]:
        if start > reached:
            box = _box(shaft.at((reached + start) / 2), shaft.axis, (start - reached) / 2, 0)
            yield _Body(*box, partial(canvas.line, camera(shaft.at(reached)), camera(shaft.at(start)), pen="shaft"))
        reached = end


def _box(centre: Vector, axis: Vector, half_length: float, radius: float) -> tuple[Vector, Vector]:
    x, y, z = (half_length if component else radius for component in axis)
    return moved(centre, (x, y, z), -1), moved(centre, (x, y, z), 1)


def _order(a: _Body, b: _Body, eye: Vector) -> int:
    """1 if `b` may cover `a`, -1 if `a` may cover `b`, 0 if neither can."""
    if a.gear and b.gear and a.gear.type == b.gear.type == "bevel":
        # The cones' boxes overlap, but their common tangent plane parts them.
        return 1 if dot(moved(a.gear.arm, a.gear.axis, -a.gear.taper), eye) > 0 else -1
    votes = set()
    for k in range(3):
        if a.high[k] <= b.low[k] + 1e-6:
            votes.add(1 if eye[k] > 0 else -1)
        if b.high[k] <= a.low[k] + 1e-6:
            votes.add(-1 if eye[k] > 0 else 1)
    return sum(votes)


def _paint_gear(canvas: Canvas, camera: Camera, gear: Gear) -> None:
    far, near = rims(camera, gear)
    edge = math.degrees(math.acos(clamped(_horizon(camera, gear), -1, 1)))
    outline = (far._replace(start=-edge, end=edge), near._replace(start=edge, end=360 - edge))
    canvas.oval((arc for arc in outline if arc.end > arc.start), fill="paper")
    canvas.texture(tooth_lines(camera, gear), "outline" if gear.type == "worm" and gear.driving else "thin")
    centre, radius = near_face(gear, camera)
    canvas.oval([near], fill="paper")
    if gear.type == "cylindrical" or (gear.type == "worm" and not gear.driving):
        # The line of centres runs along an axis of the frame, and so tells "behind" from "above".
        canvas.texture([[camera(centre), camera(moved(centre, gear.arm, radius))]], "centre")


def _corners(camera: Camera, centre: Vector) -> list[Point]:
    """The corner of a bearing's cube that is nearest the viewer, and the six around it."""
    x, y, z = (math.copysign(1, component) for component in camera.eye)
    corners = (x, y, z), (-x, y, z), (-x, -y, z), (x, -y, z), (x, -y, -z), (x, y, -z), (-x, y, -z)
    return [camera(moved(centre, corner, BEARING)) for corner in corners]


def _paint_bearing(canvas: Canvas, camera: Camera, centre: Vector) -> None:
    nearest, *around = _corners(camera, centre)
    canvas.polygon(around, "thin", "paper")
    canvas.texture([nearest, end] for end in around[::2])
