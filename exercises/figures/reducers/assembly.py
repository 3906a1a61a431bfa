"""The whole reducer in axonometric view, with what a student needs to work out directions."""

from dataclasses import replace

from exercises.figures import marks
from exercises.figures.canvas import DOWN, SMALL_TEXT, Canvas
from exercises.figures.geometry import Point, heading, polar
from exercises.figures.lettering import letter
from exercises.figures.reducers import wording
from exercises.figures.reducers.camera import Camera, hides, near_face
from exercises.figures.reducers.layout import Gear, Layout, Shaft
from exercises.figures.reducers.parameters import Reducer
from exercises.figures.reducers.plan import draw_plan
from exercises.figures.reducers.solids import paint_layout, rims
from exercises.solver.vectors import Vector, cross, dot, moved, scaled, vector

WIDTH = 390
_ROOM = (330, 300)
_LARGEST_SCALE = 1.35
_SPIN_VECTOR = 40
_LINE = 20


def draw_assembly(canvas: Canvas, spec: Reducer, layout: Layout, camera: Camera, lang: str) -> float:
    """Draw the reducer from y = 0 downward, and return the y at which it ends."""
    camera, height = _fitted(layout, camera, bool(spec.spin))
    paint_layout(canvas, camera, layout)
    for driving, driven in zip(layout.gears[::2], layout.gears[1::2], strict=True):
        _mesh_point(canvas, camera, driving, driven)
    entry = layout.shafts[0]
    if spec.spin:
        spin, outward = vector(spec.spin), camera.angle(entry.axis)
        spin_ring(canvas, camera, entry.at(entry.end - 20), spin)
        ends = [polar(camera(entry.at(entry.end)), reach, outward) for reach in (7, _SPIN_VECTOR)]
        if dot(spin, entry.axis) > 0:
            marks.arrow(canvas, ends[0], ends[1], "omega_1")
        else:
            marks.load(canvas, ends[1], ends[0], "omega_1")
    for number, shaft in enumerate(layout.shafts, 1):
        _name_shaft(canvas, camera, layout, shaft, f"A_{number}")
    for index, gear in enumerate(layout.gears):
        _name_gear(canvas, camera, layout, gear, spec.gear_label(index // 2, index % 2 + 1))
    bottom = _legend(canvas, camera, wording.legend(spec, lang), height + 22)
    has_plan = spec.plan and spec.stages[0].type == "bevel"
    return draw_plan(canvas, spec, layout, lang, (WIDTH, bottom)) if has_plan else bottom


def spin_ring(canvas: Canvas, camera: Camera, centre: Vector, spin: Vector) -> list[Point]:
    """A curved arrow that passes in front of its shaft and is open behind it."""
    radius = 17 / camera.scale
    canvas.rect(camera.ring(centre, spin, radius, range(1))[0], 7, 7, "none", "paper", camera.angle(spin))
    points = camera.ring(centre, spin, radius, range(-150, 61, 15))
    canvas.line(*points)
    angle = heading(points[-1], camera.ring(centre, spin, radius, range(80, 81))[0])
    canvas.head(polar(points[-1], 9, angle), angle, 10)
    return points


def _fitted(layout: Layout, camera: Camera, has_spin: bool) -> tuple[Camera, float]:
    points = [point for gear in layout.gears for rim in rims(camera, gear) for point in rim.points(45)]
    points += [camera(shaft.at(station)) for shaft in layout.shafts for station in (shaft.start, shaft.end)]
    if has_spin:
        entry = layout.shafts[0]
        points.append(polar(camera(entry.at(entry.end)), _SPIN_VECTOR, camera.angle(entry.axis)))
    xs, ys = zip(*points, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    scale = min(_LARGEST_SCALE, _ROOM[0] / width, _ROOM[1] / height)
    origin = (WIDTH / 2 - scale * (max(xs) + min(xs)) / 2, -scale * min(ys))
    return replace(camera, scale=scale, origin=origin), scale * height


def _mesh_point(canvas: Canvas, camera: Camera, driving: Gear, driven: Gear) -> None:
    """Mark a mesh where its line of contact meets a visible face, since its middle is always covered."""
    marked = driving if driving.type == "bevel" else driven
    centre, radius = near_face(marked, camera)
    point = camera(moved(centre, marked.arm, radius))
    if driving.type == "bevel":
        canvas.line(camera(centre), point, pen="centre")
    canvas.circle(point, 5.4, "none", "paper")
    canvas.dot(point, 3.8)


def _in_sight(point: Vector, layout: Layout, camera: Camera, own: Gear | None = None) -> bool:
    return not any(hides(gear, point, camera.eye) for gear in layout.gears if gear is not own)


def _name_shaft(canvas: Canvas, camera: Camera, layout: Layout, shaft: Shaft, name: str) -> None:
    inner = len(shaft.gears) == 2
    if inner:
        points = [shaft.between_gears(share) for share in (0.5, 0.6, 0.4, 0.7)] + [shaft.at(shaft.end)]
    else:
        points = [shaft.at(shaft.end - before) for before in (0, 8)]
    anchors = [camera(point) for point in points if _in_sight(point, layout, camera)] or [camera(points[0])]
    canvas.label(name, *anchors, side=DOWN if inner else camera.angle(shaft.axis), leader=inner or None)


def _name_gear(canvas: Canvas, camera: Camera, layout: Layout, gear: Gear, name: str) -> None:
    # The two points where the pitch circle touches the silhouette are in the open from any side.
    away, edge = scaled(gear.arm, -1), camera.across(gear.axis)[1]
    side = cross(gear.axis, gear.arm)
    spokes = [spoke for spoke in (edge, scaled(edge, -1), away, side, scaled(side, -1)) if dot(spoke, gear.arm) < 0.6]
    centre, radius = near_face(gear, camera)
    rim = [moved(centre, spoke, radius) for spoke in spokes]
    anchors = [camera(point) for point in rim if _in_sight(point, layout, camera, gear)] or [camera(rim[0])]
    canvas.label(name, *anchors, side=heading(camera(centre), anchors[0]), leader=True)


def _legend(canvas: Canvas, camera: Camera, lines: list[str], top: float) -> float:
    marks.triad(canvas, (78, top + 52), {name: camera.angle(vector(f"+{name}")) for name in "xyz"}, 34)
    left = 172
    first = top + 46 - _LINE * (len(lines) - 1) / 2
    canvas.dot((left - 9, first + 1), 3.8)
    for row, line in enumerate(lines):
        canvas.text(line, (left + letter(line, SMALL_TEXT).width / 2, first + row * _LINE), SMALL_TEXT)
    return max(top + 96, first + _LINE * len(lines))
