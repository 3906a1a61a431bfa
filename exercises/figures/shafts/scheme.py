"""One view of a shaft: its bearings, gears and loads in one plane."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from exercises.figures import marks, symbols
from exercises.figures.canvas import DOWN, SMALL_TEXT, UP, Canvas
from exercises.figures.scaling import spread_out, stepped
from exercises.figures.shafts.parameters import Load, Shaft, Station
from exercises.figures.shafts.wording import gap_label

LENGTH = 310.0
_LEAST_GAP = 56.0
_LEAST_RADIUS, _GREATEST_RADIUS = 21.0, 54.0
_HALF_WIDTH = 9.0
_HOUSING = 19.0
_ARROW = 34.0


@dataclass(frozen=True)
class Layout:
    xs: tuple[float, ...]
    radii: tuple[float, ...]


def lay_out(shaft: Shaft) -> Layout:
    """Place the stations and size the gears, to scale except that short spans and small gears stay legible."""
    gaps = [station.gap for station in shaft.stations[1:]]
    xs = spread_out(list(accumulate(gaps, initial=0.0)), LENGTH, _LEAST_GAP)
    radii = [(station.diameter or 0) / 2 for station in shaft.stations]
    scale = min(LENGTH / sum(gaps) / shaft.unit, _GREATEST_RADIUS / (max(radii) or 1))
    return Layout(tuple(xs), tuple(radius and max(_LEAST_RADIUS, stepped(radius * scale, 3)) for radius in radii))


def _taper(station: Station, radius: float) -> float:
    """How far a bevel gear's large end stands out past its mean radius."""
    slope = math.tan(math.radians(max(station.cone, 22)))
    return min(radius * 0.3, _HALF_WIDTH * slope) if station.type == "bevel" else 0.0


class View:
    """The plane of x and `axis`, with `axis` up the page and nothing drawn above `top`."""

    def __init__(self, canvas: Canvas, shaft: Shaft, layout: Layout, axis: str, top: float) -> None:
        self.canvas, self.shaft, self.layout, self.axis = canvas, shaft, layout, axis
        self.places = list(zip(shaft.stations, layout.xs, layout.radii, strict=True))
        self.left_bearing = next(station for station in shaft.stations if station.type == "bearing")
        self.y = top + max(self._reach(station, radius, 1) for station, _, radius in self.places) + 20

    def draw(self, lang: str, *, first: bool) -> float:
        """Draw the view and return the y at which it ends. Only the first view shows the spans and the spin."""
        xs = self.layout.xs
        for station, x, radius in self.places:
            if station.is_gear:
                self._gear(station, x, radius)
        left, right = (0 if station.type == "end" else 14 for station in (self.places[0][0], self.places[-1][0]))
        symbols.shaft(self.canvas, (-left, self.y), (xs[-1] + (0 if self.places[-1][0].is_gear else right), self.y))
        if first and self.shaft.spin:
            start, end = max(pairwise(xs), key=lambda span: span[1] - span[0])
            marks.spin_arrow(self.canvas, ((start + end) / 2, self.y), 0 if self.shaft.spin == "+x" else 180, "n")
        for station, x, radius in self.places:
            for load in station.loads:
                if load.value != 0:
                    self._load(station, x, radius, load, accent=False)
            for load in self.shaft.reactions_at(station):
                if first or load.axis != "x":
                    self._load(station, x, radius, load, accent=True)
        for index in range(len(self.places)):
            self._annotate(index)
        bottom = self.y + max(self._reach(station, radius, -1) for station, _, radius in self.places) + 20
        return self._spans(bottom + 12, lang) if first and self.shaft.dimensioned else bottom

    def _reach(self, station: Station, radius: float, side: int) -> float:
        """How far a station's marks extend above (+1) or below (−1) the axis."""
        across = [load for load in (*station.loads, *self.shaft.reactions_at(station)) if load.axis == self.axis]
        cut = 22 if station.section else 0
        if station.type == "bearing":
            return _HOUSING + max(cut, _ARROW if across and side < 0 else 0)
        if station.type == "end":
            return _ARROW + 4 if any(load.sense == -side for load in across) else 4
        if mesh := station.mesh_side(self.axis):
            beyond = _ARROW if mesh == side and across else 0
            return radius + max(
                cut, beyond, 22 + _taper(station, radius) if mesh != side and self._couple(station) else 0
            )
        return radius + max(cut, 20 if any(load.sense == side for load in across) else 0)

    def _gear(self, station: Station, x: float, radius: float) -> None:
        if station.type == "gear":
            symbols.gear(self.canvas, (x, self.y), radius, 2 * _HALF_WIDTH)
            if station.hand and station.mesh_side(self.axis):
                slant = 3 if station.hand == "right" else -3
                for y in (self.y + station.mesh_side(self.axis) * radius * 0.6 + k * 3.5 for k in (-1, 0, 1)):
                    self.canvas.line((x - _HALF_WIDTH, y - slant), (x + _HALF_WIDTH, y + slant), pen="thin")
            return
        along = _HALF_WIDTH * (1 if station.apex == "+x" else -1)
        taper = _taper(station, radius)
        outline = [
            (-along, -radius - taper),
            (along, taper - radius),
            (along, radius - taper),
            (-along, radius + taper),
        ]
        self.canvas.polygon([(x + dx, self.y + dy) for dx, dy in outline], fill="paper")

    def _load(self, station: Station, x: float, radius: float, load: Load, *, accent: bool) -> None:
        canvas, y, sense, mesh = self.canvas, self.y, load.sense, station.mesh_side(self.axis)
        if load.kind == "torque":
            middle = x + (-19 if x < LENGTH / 2 else 19)
            marks.moment(canvas, (middle - sense * 16, y), (middle + sense * 16, y))
            canvas.label(load.label, (middle, y - 4), (middle, y + 4), side=135)
        elif load.axis == "x" and station.type == "bearing":
            tip = (x - sense * 8, y - 12)
            marks.arrow(canvas, (tip[0] - sense * 26, tip[1]), tip, accent=accent)
            canvas.label(load.label, (tip[0] - sense * 20, tip[1] - 4), accent=accent)
        elif load.axis == "x" and (mesh or not station.is_gear):
            marks.arrow(canvas, (x, y - mesh * radius), (x + sense * _ARROW, y - mesh * radius))
            canvas.label(load.label, (x + sense * (_ARROW - 4), y - mesh * (radius + 4)), side=90 * (mesh or 1))
        elif load.axis != self.axis:
            return
        elif station.type == "bearing":
            near, far = (x, y + _HOUSING + 1), (x, y + _HOUSING + _ARROW)
            marks.arrow(canvas, *((far, near) if sense > 0 else (near, far)), accent=accent)
            outward = 180 if station is self.left_bearing else 0
            canvas.label(load.label, (x, far[1] - 8), far, side=outward, accent=accent)
        elif station.is_gear and not mesh:
            marks.arrow(canvas, (x, y), (x, y - sense * (radius + 20)), load.label)
            canvas.dot((x, y), 3.4)
        else:
            tip = (x, y - mesh * radius + (0 if mesh else sense * 2))
            marks.load(canvas, (x, tip[1] + sense * _ARROW), tip, load.label)

    def _couple(self, station: Station) -> Load | None:
        named = (load for load in station.loads if load.couple and load.axis == "x" and load.value != 0)
        return next(named, None) if self.shaft.couples else None

    def _annotate(self, index: int) -> None:
        station, x, radius = self.places[index]
        canvas, y, mesh = self.canvas, self.y, station.mesh_side(self.axis)
        if station.type == "bearing":
            symbols.bearing(canvas, (x, y), self.shaft.bearings, 0 if station is self.left_bearing else 180, bore=6)
            aside = 8 if station.section else 0
            canvas.label(station.name, (x + aside, y - _HOUSING), side=45 if aside else UP)
        elif station.is_gear:
            side = -self._diameter(index) if station.diameter_label and mesh else 1
            edges = [(x + side * _HALF_WIDTH, y + (mesh or 1) * radius * share) for share in (0.9, 0.6, -0.6)]
            canvas.label(station.name, *edges, side=90 - side * 90)
        if mesh:
            canvas.dot((x, y - mesh * radius), 3)
        if mesh and (thrust := self._couple(station)):
            # Drawn across from the mesh point, where the couple's arrow runs against the force.
            middle, turn = (DOWN if mesh > 0 else UP), -mesh * thrust.sense * 55
            centre = (x, y + mesh * (radius + _taper(station, radius) - 8))
            marks.turn_arrow(canvas, centre, 26, middle - turn, middle + turn, thrust.couple, accent=True)
        if station.section:
            reach = (radius or _HOUSING) + 22
            canvas.line((x, y - reach), (x, y + reach), pen="centre")
            for side in (1, -1):
                canvas.line((x, y + side * reach), (x, y + side * (reach - 9)), pen="thick")
            canvas.label(station.section, (x, y - reach))

    def _diameter(self, index: int) -> int:
        """Mark a gear's diameter, away from the axial force if there is room, and return the side that it took."""
        station, x, radius = self.places[index]
        xs = (-math.inf, *self.layout.xs, self.layout.xs[-1] + 2 * _LEAST_GAP)
        room = {-1: x - xs[index], 1: xs[index + 2] - x}
        side = -next((load.sense for load in station.loads if load.axis == "x"), 1)
        if room[side] < 1.3 * _LEAST_GAP < room[-side]:
            side = -side
        line = x + side * 22
        for y in (self.y - radius, self.y + radius):
            self.canvas.line((x, y), (line + side * 4, y), pen="thin")
        marks.dimension(self.canvas, (line, self.y - radius), (line, self.y + radius), "")
        anchors = ((line, self.y + share * radius) for share in (0.55, -0.55, 0.9, -0.9))
        self.canvas.label(station.diameter_label, *anchors, side=90 - side * 90, size=SMALL_TEXT + 1)
        return side

    def _spans(self, level: float, lang: str) -> float:
        ends = set()
        for before, after in pairwise(self.places):
            if label := gap_label(after[0], lang):
                marks.dimension(self.canvas, (before[1], level), (after[1], level), label)
                ends |= {before[1], after[1]}
        for station, x, radius in self.places:
            if x in ends:
                self.canvas.line((x, self.y + self._reach(station, radius, -1) + 3), (x, level + 4), pen="thin")
        return level + 10
