"""Spur and helical gears: the pair from its face, a few teeth enlarged, and the helix unrolled."""

import math

from exercises.figures import marks
from exercises.figures.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from exercises.figures.gears.details import draw_details
from exercises.figures.gears.parameters import TOOTH_DETAIL, GearPair
from exercises.figures.gears.teeth import ADDENDUM, DEDENDUM, PRESSURE_ANGLE, profile, shifted_mesh, toothed_gear
from exercises.figures.geometry import Point, add, polar
from exercises.figures.scaling import clamped
from exercises.solver.maths import cos, sin, tan

_MIDDLE = 180


def draw_cylindrical(canvas: Canvas, spec: GearPair) -> None:
    bottom = _single(canvas, spec) if spec.single else _pair(canvas, spec)
    enlarged, unrolled = bool(spec.label(*TOOTH_DETAIL)), spec.type == "helical"
    if enlarged:
        _enlarged(canvas, spec, (_MIDDLE - 92 * unrolled, bottom + 66 + 20 * unrolled))
    if unrolled and spec.single and not enlarged:
        _unrolled(canvas, spec, (_MIDDLE + 200, 0))
    elif unrolled:
        _unrolled(canvas, spec, (_MIDDLE + 122 * enlarged, bottom + 92))
    draw_details(canvas, spec, spec.details, _MIDDLE, bottom + (140 if enlarged or unrolled else 0))


def _single(canvas: Canvas, spec: GearPair) -> float:
    z = round(clamped(spec.teeth[0], 10, 100))
    module = 170 / (z + 2)
    radius, centre = module * z / 2, (_MIDDLE, 0)
    toothed_gear(canvas, centre, z, module, UP)
    marks.centre_cross(canvas, centre, 92)
    if label := spec.label("d", "d1"):
        marks.dimension(canvas, (_MIDDLE, radius), (_MIDDLE, -radius), label, 106)
    return 92


def _pair(canvas: Canvas, spec: GearPair) -> float:
    given = spec.teeth
    ratio = clamped(given[1] / given[0], 0.25, 5)
    z1 = round(clamped(given[0], max(10, 10 / ratio), min(120, 120 / ratio)))
    z2 = round(z1 * ratio)
    x1, x2 = clamped(spec.x1, -0.6, 1.2), clamped(spec.x2, -0.6, 1.2)
    mesh = shifted_mesh(z1, z2, x1, x2)
    module = min(290 / (z1 + z2 + 2), 210 / (max(z1, z2) + 2)) / mesh.stretch
    r1, r2 = module * z1 / 2 * mesh.stretch, module * z2 / 2 * mesh.stretch
    pinion, wheel = (_MIDDLE - r2, 0), (_MIDDLE + r1, 0)
    # A tooth of the pinion stands in a gap of the wheel.
    toothed_gear(canvas, pinion, z1, module, RIGHT, x1, mesh)
    toothed_gear(canvas, wheel, z2, module, LEFT + 180 / z2, x2, mesh)
    canvas.line(add(pinion, (-r1 - module - 6, 0)), add(wheel, (r2 + module + 6, 0)), pen="centre")
    for number, (x, _), radius, side in ((1, pinion, r1, 1), (2, wheel, r2, -1)):
        reach = radius + module + 6
        canvas.line((x, -reach), (x, reach), pen="centre")
        if label := spec.label(f"d{number}", f"dw{number}"):
            marks.dimension(canvas, (x, radius), (x, -radius), label, side * (reach + 12))
        inside = polar((x, 0), radius * 0.3, 45 if number == 2 else 135)
        canvas.label(str(number), inside if radius > 45 else (x, -reach), side=90 + 45 * side)
    bottom = max(r1, r2) + module + 6
    if label := spec.label("a", "aw"):
        bottom += 22
        for x, radius in ((pinion[0], r1), (wheel[0], r2)):
            canvas.line((x, radius + module + 6), (x, bottom + 4), pen="thin")
        marks.dimension(canvas, (pinion[0], bottom), (wheel[0], bottom), label)
    if label := spec.label("alpha", "alpha_w"):
        # The line of action, against the common tangent of the pitch circles.
        pole, reach = add(pinion, (r1, 0)), max(r1, r2) * 0.6 + 46
        canvas.line(pole, polar(pole, reach + 6, UP), pen="thin")
        canvas.line(polar(pole, -r1, UP + mesh.angle), polar(pole, reach + 6, UP + mesh.angle), pen="thin")
        marks.angle_dimension(canvas, pole, reach, UP, UP + mesh.angle, label)
    return bottom


def _enlarged(canvas: Canvas, spec: GearPair, pitch_point: Point) -> None:
    """Two teeth of a typical gear, large enough to tell the circles apart."""
    z, module, half = 26, 19.0, 15.0
    radius = module * z / 2
    centre = add(pitch_point, (0, radius))
    tip, root, base = radius + ADDENDUM * module, radius - DEDENDUM * module, radius * cos(PRESSURE_ANGLE)
    teeth = profile(centre, z, module, UP - 180 / z, range(2))
    canvas.line(polar(centre, root, UP - half), *teeth, polar(centre, root, UP + half))
    canvas.arc(centre, radius, UP - half - 2, UP + half, "centre")
    canvas.label("d", polar(centre, radius, UP - half - 2), side=RIGHT, leader=False)
    for name, r, start, end in (("da", tip, -half, half), ("df", root, -half - 2, half), ("db", base, -half, half + 2)):
        if label := spec.label(name):
            canvas.arc(centre, r, UP + start, UP + end, "thin")
            at, side = (end, LEFT) if name == "db" else (start, RIGHT)
            canvas.label(label, polar(centre, r, UP + at), side=side)
    if label := spec.label("p"):
        # The pitch is an arc of the pitch circle, from one flank to the like flank of the next tooth.
        flanks = [UP - 90 / z, UP + 270 / z]
        ends = [polar(centre, radius, angle) for angle in flanks]
        for end_point in ends:
            canvas.dot(end_point, 2.2)
        marks.dimension(canvas, ends[1], ends[0], label, module + 14)
    if label := spec.label("h"):
        foot, top = (polar(centre, r, UP - 180 / z) for r in (root, tip))
        marks.dimension(canvas, foot, top, label)


def _unrolled(canvas: Canvas, spec: GearPair, centre: Point) -> None:
    """The pitch cylinder laid flat, its axis upright, so that a right-hand tooth leans to the right."""
    beta = clamped(spec.beta or 15, 10, 40) * (1 if spec.hand == "right" else -1)
    half, pitch = 30, 34
    lean = half * tan(beta)
    width = 2 * (pitch + abs(lean) + 8)
    canvas.rect(centre, width, 2 * half)
    for k in (-1, 0, 1):
        canvas.line(add(centre, (k * pitch - lean, half)), add(centre, (k * pitch + lean, -half)), pen="thick")
    sense = math.copysign(1, beta)
    if label := spec.label("beta"):
        vertex = add(centre, (-lean, half))
        canvas.line(polar(vertex, 6, DOWN), polar(vertex, 92, UP), pen="centre")
        canvas.line(vertex, polar(vertex, 92, UP - beta), pen="thin")
        marks.angle_dimension(canvas, vertex, 86, UP, UP - beta, label)
    if label := spec.label("pn"):
        start = add(centre, (-lean * 0.2, half * 0.2))
        end = add(start, (sense * pitch * cos(beta) ** 2, sense * pitch * cos(beta) * sin(beta)))
        marks.dimension(canvas, min(start, end), max(start, end), label)
    if label := spec.label("pt"):
        marks.dimension(canvas, add(centre, (-lean - pitch, half)), add(centre, (-lean, half)), label, -26)
    if label := spec.label("b"):
        marks.dimension(canvas, add(centre, (width / 2, half)), add(centre, (width / 2, -half)), label, -14)
