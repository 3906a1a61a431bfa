"""A worm under its wheel, in the wheel's middle plane."""

import math

from exercises.figures import marks
from exercises.figures.canvas import DOWN, Canvas
from exercises.figures.gears.details import draw_details
from exercises.figures.gears.parameters import GearPair
from exercises.figures.gears.teeth import ADDENDUM, DEDENDUM, PRESSURE_ANGLE, toothed_gear
from exercises.figures.geometry import polar
from exercises.figures.scaling import clamped
from exercises.solver.maths import atan, tan


def draw_worm(canvas: Canvas, spec: GearPair) -> None:
    starts, teeth = spec.teeth
    z2, q = round(clamped(teeth, 24, 60)), clamped(spec.q, 7, 16)
    module = 250 / (z2 + q + 2)
    r1, r2, pitch = module * q / 2, module * z2 / 2, math.pi * module
    hub, tip, root = (0, -r1 - r2), r1 + ADDENDUM * module, r1 - DEDENDUM * module
    toothed_gear(canvas, hub, z2, module, DOWN + 180 / z2)
    marks.centre_cross(canvas, hub, r2 + module + 6)

    crest, foot = (pitch / 4 + height * module * tan(PRESSURE_ANGLE) for height in (-ADDENDUM, DEDENDUM))
    # Half a turn carries a thread half its lead along the axis.
    lead = round(clamped(starts, 1, 4)) * pitch * (1 if spec.hand == "right" else -1)
    count = 3 if module > 5.5 else 4
    end = (count + 0.5) * pitch
    shift = lead / 2 % pitch
    tooth = ((-foot, root), (-crest, tip), (crest, tip), (foot, root))
    upper = [(k * pitch + x, -y) for k in range(-count, count + 1) for x, y in tooth]
    lower = [(k * pitch + shift + x, y) for k in range(-count, count + (shift < 1e-6)) for x, y in tooth]
    canvas.rect((0, 0), 2 * end + 56, root * 1.4, fill="paper")
    canvas.polygon([(-end, -root), *upper, (end, -root), (end, root), *reversed(lower), (-end, root)], fill="paper")
    canvas.texture(
        [(k * pitch + edge, -tip), (k * pitch + edge + lead / 2, tip)]
        for k in range(-count, count + 1)
        for edge in (-crest, crest)
        if abs(k * pitch + lead / 2) < end - foot
    )
    canvas.line((-end - 34, 0), (end + 34, 0), pen="centre")
    for y in (-r1, r1):
        canvas.line((-end - 5, y), (end + 5, y), pen="centre")

    side = max(r2 + module + 20, end + 46)
    if label := spec.label("d1"):
        marks.dimension(canvas, (-end, r1), (-end, -r1), label, side - end)
    if label := spec.label("d2"):
        marks.dimension(canvas, (0, -r1), (0, hub[1] - r2), label, side)
    if label := spec.label("a", "aw"):
        for x, y in ((end + 34, 0), (r2 + module + 6, hub[1])):
            canvas.line((x, y), (side + 4, y), pen="thin")
        marks.dimension(canvas, (side, hub[1]), (side, 0), label)
    if label := spec.label("px"):
        first = (shift - count * pitch, tip)
        marks.dimension(canvas, first, (first[0] + pitch, tip), label, -16)
    if label := spec.label("gamma"):
        # Measured on the thread as this view shows it, from the plane square to the worm's axis.
        vertex, slant = (pitch + crest, -tip), atan(lead / 2 / (2 * tip))
        reach = math.hypot(2 * tip, lead / 2) + 26
        for angle in (DOWN, DOWN + slant):
            canvas.line(vertex, polar(vertex, reach + 5, angle), pen="thin")
        marks.angle_dimension(canvas, vertex, reach, DOWN, DOWN + slant, label)
    canvas.label("1", (end + 14, root * 0.7), side=-45, leader=True)
    canvas.label("2", polar(hub, r2 * 0.45, 45), side=45)
    draw_details(canvas, spec, spec.details, 0, tip + 44)
