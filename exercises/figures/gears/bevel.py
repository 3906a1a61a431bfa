"""Bevel pairs in axial section, and the hypoid pair in two views."""

import math

from exercises.figures import marks, symbols
from exercises.figures.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from exercises.figures.gears import blanks, details
from exercises.figures.gears.parameters import GearPair
from exercises.figures.geometry import Point, add, arc_points, polar, turned
from exercises.figures.scaling import clamped
from exercises.solver.maths import asin, cos, sin, tan

_APEX = (0.0, 0.0)
_HUB = 22


def draw_bevel(canvas: Canvas, spec: GearPair) -> None:
    """The pinion lies to the left of the apex and the wheel below it."""
    delta2 = spec.wheel_cone
    delta1, face = 90 - delta2, clamped(spec.face, 0.22, 0.4)
    cone = min(138 / sin(delta2), 104 / sin(delta1))
    r1, r2, mean = cone * sin(delta1), cone * sin(delta2), 1 - face / 2
    # The pinion is painted last: where the teeth mesh, the driving one is drawn whole.
    wheel_end = _section(canvas, spec, DOWN, delta2, cone, face)
    pinion_end = _section(canvas, spec, LEFT, delta1, cone, face)
    upper, right = LEFT - delta1, DOWN + delta2
    for angle in (upper, LEFT + delta1, right):
        canvas.line(_APEX, polar(_APEX, cone + 6, angle), pen="centre")
    canvas.line((-pinion_end - 6, 0), (10, 0), pen="centre")
    canvas.line((0, -10), (0, wheel_end + 6), pen="centre")
    canvas.dot(_APEX, 2.2)

    left, below = pinion_end + 14, wheel_end + 24
    for share, names in ((mean, ("dm",)), (1, ("de", "d"))):
        x, y = r2 * share, r1 * share
        if label := spec.label(*(f"{name}1" for name in names)):
            marks.dimension(canvas, (-x, y), (-x, -y), label, left - x)
            left += 36
        if label := spec.label(*(f"{name}2" for name in names)):
            marks.dimension(canvas, (-x, y), (x, y), label, y - below)
            below += 25
    inner = cone * (1 - face)
    if label := spec.label("delta1"):
        marks.angle_dimension(canvas, _APEX, inner * 0.86, upper, LEFT, label)
    if label := spec.label("delta2"):
        marks.angle_dimension(canvas, _APEX, min(34, r1 * (1 - face) * 0.8), DOWN, right, label)
    away = 24
    for name, start, end in (("b", inner, cone), ("Rm", 0, cone * mean), ("Re", 0, cone)):
        if label := spec.label(name):
            marks.dimension(canvas, polar(_APEX, start, right), polar(_APEX, end, right), label, away)
            away += 25
    canvas.label("1", polar(_APEX, cone * mean, upper - 2), side=UP, leader=True)
    canvas.label("2", (r2 * 0.62, r1 + 8), (r2, r1), side=-30, leader=True)
    if spec.type == "spiral_bevel":
        _tooth_trace(canvas, spec, (-78 if "chord" in spec.details else -100, below + 48))
        if "chord" in spec.details:
            details.chord(canvas, spec, (-190, below + 60))
        below += 112
    if "cones" in spec.details:
        below = blanks.draw_cones(canvas, spec, -225, below - 20)
    if "mounting" in spec.details:
        blanks.draw_mounting(canvas, spec, -225, below)


def draw_hypoid(canvas: Canvas, spec: GearPair) -> None:
    """Along the wheel's axis, where the offset shows; below it, the wheel's pitch cone from the side."""
    delta2, face = spec.wheel_cone, clamped(spec.face, 0.22, 0.4)
    outer = 104.0
    inner, mean = outer * (1 - face), outer * (1 - face / 2)
    # The pinion is offset to the side that gives it the larger spiral angle; that side goes with its hand.
    sense = 1 if spec.hand == "right" else -1
    offset_angle = sense * asin(clamped(spec.offset, 0.2, 0.45))
    delta1 = asin(cos(delta2) * cos(offset_angle))
    slope = tan(clamped(spec.beta or 35, 15, 50)) * sense
    for radius in (outer, inner):
        canvas.circle(_APEX, radius)
    radii = [inner + (outer - inner) * k / 4 for k in range(5)]
    for tooth in range(-108, 109, 12):
        canvas.line(*(polar(_APEX, r, tooth + math.degrees(slope * math.log(r / mean))) for r in radii), pen="thin")
    marks.centre_cross(canvas, _APEX, outer + 8)

    x, y = polar(_APEX, mean, LEFT + offset_angle)
    half, radius = (outer - inner) * 0.62, clamped(mean / tan(delta2) * 0.8, 17, 36)
    tip = (x + radius / tan(delta1), y)
    distance = tip[0] - x + half
    canvas.rect((x - half - 14, y), 28, radius, fill="paper")
    symbols.bevel_gear(canvas, tip, LEFT, distance * tan(delta1), distance, 2 * half / distance)
    canvas.line((x - half - 34, y), (outer + 8, y), pen="centre")
    corner = (x - half, y + distance * tan(delta1))
    if label := spec.label("a"):
        marks.dimension(canvas, (outer + 8, y), (outer + 8, 0), label, -12 * sense)
    if label := spec.label("delta1"):
        canvas.line(tip, corner, pen="thin")
        canvas.line(corner, polar(corner, 30, LEFT + delta1), pen="thin")
        marks.angle_dimension(canvas, tip, math.dist(tip, corner) + 24, LEFT, LEFT + delta1, "")
        canvas.label(label, polar(tip, math.dist(tip, corner) + 24, LEFT + delta1 * 0.7), side=LEFT)
    if label := spec.label("b1"):
        edge = [polar(tip, reach / cos(delta1), LEFT - delta1) for reach in (distance, distance - 2 * half)]
        marks.dimension(canvas, edge[0], edge[1], label, 16)
    if label := spec.label("phi_A"):
        canvas.line(_APEX, (x, y), pen="thin")
        canvas.dot((x, y), 2.2)
        marks.angle_dimension(canvas, _APEX, inner * 0.62, LEFT, LEFT + offset_angle, "")
        canvas.label(label, polar(_APEX, inner * 0.62, LEFT - sense * 14), side=LEFT - sense * 90)
    canvas.label("1", (x - half - 20, y - radius / 2), side=135, leader=True)
    canvas.label("2", polar(_APEX, outer, 45), side=45, leader=True)
    _wheel_cone(canvas, spec, (0, outer + 44), outer, face)
    if "mounting" in spec.details:
        blanks.draw_hypoid_mounting(canvas, -185, outer + 100 + outer / tan(delta2))


def _wheel_cone(canvas: Canvas, spec: GearPair, apex: Point, radius: float, face: float) -> None:
    delta2 = spec.wheel_cone
    height, cone, right = radius / tan(delta2), radius / sin(delta2), DOWN + delta2
    symbols.bevel_gear(canvas, apex, DOWN, radius, height, face)
    canvas.line(polar(apex, cone, DOWN - delta2), apex, polar(apex, cone, right), pen="thin")
    canvas.line(add(apex, (0, -8)), add(apex, (0, height + 6)), pen="centre")
    below = height + 26
    for name, share in (("dm2", 1 - face / 2), ("de2", 1)):
        if label := spec.label(name):
            ends = [add(apex, (side * radius * share, height * share)) for side in (-1, 1)]
            marks.dimension(canvas, ends[0], ends[1], label, height * share - below)
            below += 25
    if label := spec.label("delta2"):
        marks.angle_dimension(canvas, apex, min(30, height * (1 - face) * 0.9), DOWN, right, label)
    if label := spec.label("b2"):
        marks.dimension(canvas, polar(apex, cone * (1 - face), right), polar(apex, cone, right), label, 16)
    if label := spec.label("Rm2"):
        marks.dimension(canvas, polar(apex, cone * (1 - face / 2), DOWN - delta2), apex, label, 16)


def _section(canvas: Canvas, spec: GearPair, angle: float, delta: float, cone: float, face: float) -> float:
    """One gear, with its axis along `angle`. Returns how far from the apex its hub ends."""
    inner = cone * (1 - face)
    taper = 1 if spec.constant_depth else 1 - face

    def point(along: float, height: float) -> Point:
        """`along` the pitch cone from the apex and `height` above it, as (axial, radial)."""
        return along * cos(delta) - height * sin(delta), along * sin(delta) + height * cos(delta)

    addendum, dedendum = 5.0, 6.0
    tooth = [point(inner, -dedendum * taper), point(cone, -dedendum), point(cone, addendum)]
    tooth.append(point(inner, addendum * taper))
    back = point(cone, -dedendum - 7)
    hub = min(20, back[1] * 0.62)
    body = [tooth[0], tooth[1], back, (back[0], hub), (back[0] + _HUB, hub)]
    canvas.hatch(turned(_APEX, angle, body + [(x, -y) for x, y in reversed(body)]), 45 if angle == DOWN else -45)
    for side in (1, -1):
        canvas.polygon(turned(_APEX, angle, [(x, side * y) for x, y in tooth]), fill="paper")
    return back[0] + _HUB


def _tooth_trace(canvas: Canvas, spec: GearPair, apex: Point) -> None:
    """The pitch cone laid flat, with one tooth's trace and its angle at the middle of the face."""
    inner, mean, outer, half = 104, 130, 156, 16
    beta = clamped(spec.beta or 35, 15, 50) * (-1 if spec.hand == "right" else 1)
    canvas.polygon(arc_points(apex, outer, -half, half) + arc_points(apex, inner, half, -half))
    canvas.line(apex, polar(apex, outer + 48, RIGHT), pen="centre")
    canvas.dot(apex, 2.2)
    middle, bend = polar(apex, mean, RIGHT), math.copysign(110, beta)
    cutter = polar(middle, bend, beta + 90)
    arc = [polar(cutter, -bend, beta + 90 + k / 2) for k in range(-60, 61)]
    canvas.line(*[p for p in arc if inner <= math.dist(apex, p) <= outer][::2], pen="thick")
    if label := spec.label("beta_m"):
        canvas.line(middle, polar(middle, 70, beta), pen="thin")
        marks.angle_dimension(canvas, middle, 62, RIGHT, beta, label)
