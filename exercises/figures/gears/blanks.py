"""Half sections of a typical bevel gear, with deep teeth: its cones, and the sizes along its axis."""

from dataclasses import dataclass

from exercises.figures import marks
from exercises.figures.canvas import LEFT, RIGHT, UP, Canvas
from exercises.figures.gears.parameters import GearPair
from exercises.figures.geometry import Point, add, heading, polar

_ROOT = -1.25


@dataclass(frozen=True)
class _Blank:
    """A bevel gear's blank, whose axis runs to the right from the apex."""

    apex: Point
    delta: float
    cone: float
    addendum: float
    tapered: bool

    @property
    def inner(self) -> float:
        return self.cone * 0.68

    def at(self, along: float, height: float) -> Point:
        """`along` the pitch cone, and `height` addenda above it."""
        scale = along / self.cone if self.tapered else 1
        return polar(polar(self.apex, along, self.delta), height * self.addendum * scale, self.delta + 90)

    def draw(self, canvas: Canvas, hub: float) -> Point:
        """Draw the half section, and return the top of its mounting face."""
        toe, heel, back = self.at(self.inner, _ROOT), self.at(self.cone, _ROOT), self.at(self.cone, _ROOT - 0.7)
        axis = self.apex[1]
        shoulder = (back[0] + hub, axis + (back[1] - axis) * 0.55)
        canvas.hatch([toe, heel, back, (back[0], shoulder[1]), shoulder, (shoulder[0], axis), (toe[0], axis)], 45, 7)
        canvas.polygon([toe, heel, self.at(self.cone, 1), self.at(self.inner, 1)], fill="paper")
        canvas.line(self.apex, self.at(self.cone + 4, 0), pen="centre")
        canvas.line(add(self.apex, (-8, 0)), (shoulder[0] + 8, axis), pen="centre")
        canvas.dot(self.apex, 2.2)
        return shoulder


def draw_cones(canvas: Canvas, spec: GearPair, left: float, top: float) -> float:
    """The tooth's heights, and the angles of its cones. Returns the bottom."""
    blank = _Blank((left, top + 200), 25, 280, 22, not spec.constant_depth)
    blank.draw(canvas, 14)
    tip, pitch, root = (blank.at(blank.cone, height) for height in (1, 0, _ROOT))
    index = "e" if blank.tapered else ""
    marks.dimension(canvas, tip, pitch, f"h_a{index}", 14)
    marks.dimension(canvas, pitch, root, f"h_f{index}", 14)
    marks.angle_dimension(canvas, blank.apex, 128, RIGHT, blank.delta, "")
    canvas.label("delta", polar(blank.apex, 128, 9), side=RIGHT)
    if blank.tapered:
        tip_angle, root_angle = heading(blank.apex, tip), heading(blank.apex, root)
        for angle in (tip_angle, root_angle):
            canvas.line(blank.apex, polar(blank.apex, blank.cone + 72, angle), pen="thin")
        canvas.line(pitch, blank.at(blank.cone + 72, 0), pen="thin")
        for radius, angle, label in ((90, root_angle, "delta_f"), (162, tip_angle, "delta_a")):
            marks.angle_dimension(canvas, blank.apex, radius, RIGHT, angle, "")
            canvas.label(label, polar(blank.apex, radius, 9), side=RIGHT)
        marks.angle_dimension(canvas, blank.apex, blank.cone + 66, blank.delta, tip_angle, "theta_a")
        marks.angle_dimension(canvas, blank.apex, blank.cone + 66, root_angle, blank.delta, "theta_f")
        marks.dimension(canvas, blank.apex, tip, "R_ae", 16)
    return blank.apex[1]


def draw_mounting(canvas: Canvas, spec: GearPair, left: float, top: float) -> float:
    """Radii, and axial sizes from the apex. Returns the bottom."""
    blank = _Blank((left, top + 150), 22, 225, 12, not spec.constant_depth)
    crown, face = _sizes(canvas, blank, "", inner_tip=blank.tapered)
    _chain(canvas, blank, 26, (blank.apex, crown, "H_ae"), (crown, face, "L_ae"))
    _chain(canvas, blank, 52, (blank.apex, face, "L"))
    return blank.apex[1] + 52


def draw_hypoid_mounting(canvas: Canvas, left: float, top: float) -> None:
    """Each gear, with its apex V on the side of the crossing point O that counts as positive."""
    pinion = _Blank((left + 44, top + 140), 22, 185, 11, tapered=False)
    wheel = _Blank((left + 30, top + 410), 46, 180, 11, tapered=False)
    for number, blank, step in (("1", pinion, -44), ("2", wheel, 44)):
        crown, face = _sizes(canvas, blank, number, inner_tip=True)
        crossing, pole = add(blank.apex, (step, 0)), blank.at((blank.inner + blank.cone) / 2, 0)
        canvas.line(crossing, blank.apex, pen="centre")
        for name, point in (("O", crossing), ("V", blank.apex), ("P", pole)):
            canvas.dot(point, 2.2)
            canvas.label(name, point, side=(UP + LEFT) / 2 if name != "O" else UP)
        _chain(canvas, blank, 26, (min(crossing, blank.apex), max(crossing, blank.apex), f"ΔA_{number}"))
        _chain(canvas, blank, 52, (crossing, pole, f"A_P{number}"))
        _chain(canvas, blank, 78, (crossing, crown, f"A_a{number}"), (crown, face, f"L_ae{number}"))


def _sizes(canvas: Canvas, blank: _Blank, number: str, inner_tip: bool) -> tuple[Point, Point]:
    """The blank with its radii. Returns the outer tip corner and the top of the mounting face."""
    face, axis = blank.draw(canvas, 36), blank.apex[1]
    crown, toe = blank.at(blank.cone, 1), blank.at(blank.inner, 1)
    for point, name, x in ((blank.at(blank.cone, _ROOT), "fe", face[0] + 14), (crown, "ae", face[0] + 70)):
        canvas.line(point, (x + 4, point[1]), pen="thin")
        marks.dimension(canvas, (x, point[1]), (x, axis), f"d_{{{name}{number}}}/2")
    canvas.line((face[0] + 8, axis), (face[0] + 76, axis), pen="centre")
    if inner_tip:
        level = crown[1] - 14
        for point in (toe, face):
            canvas.line(point, (point[0], level - 4), pen="thin")
        marks.dimension(canvas, (toe[0], level), (face[0], level), f"L_ai{number}")
    return crown, face


def _chain(canvas: Canvas, blank: _Blank, below: float, *sizes: tuple[Point, Point, str]) -> None:
    level = blank.apex[1] + below
    for start, end, label in sizes:
        for point in (start, end):
            canvas.line(point, (point[0], level + 4), pen="thin")
        marks.dimension(canvas, (start[0], level), (end[0], level), label)
