"""A sheet to draw on, which becomes one SVG for both the page and the PDF.

Draw about 360 units wide and no more than 440: the text is 17 units tall, and must stay legible when the
drawing is 330 px or 80 mm wide. Shapes are painted in the order they are given; labels are placed last.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from exercises.figures.drawing import Drawing
from exercises.figures.geometry import Oval, Point, arc_points, corners, hatch_lines, polar
from exercises.figures.lettering import Lettering, as_xml, letter
from exercises.figures.placement import Box, Occupancy, bounds_of, box_beside, check_extent, grown, offsets

Pen = Literal["thin", "outline", "thick", "shaft", "centre", "hidden", "accent", "accent_thin", "none"]
Fill = Literal["none", "paper", "ink", "shade", "accent"]

TEXT = 17.0
SMALL_TEXT = 15.0
RIGHT, UP, LEFT, DOWN = 0.0, 90.0, 180.0, 270.0

# The accent is a `color`, so that one CSS rule on the class recolours strokes, heads and text.
_ACCENT = ' class="accent" color="#b3261e"'
_PENS: dict[Pen, str] = {
    "thin": ' stroke-width=".7"',
    "outline": "",
    "thick": ' stroke-width="2.2"',
    "shaft": ' stroke-width="3.2"',
    "centre": ' stroke-width=".7" stroke-dasharray="11 3 1 3"',
    "hidden": ' stroke-width=".9" stroke-dasharray="4 3.5"',
    "accent": f'{_ACCENT} stroke="currentColor" stroke-width="2.2"',
    "accent_thin": f'{_ACCENT} stroke="currentColor" stroke-width=".9"',
    "none": ' stroke="none"',
}
_FILLS: dict[Fill, str] = {
    "none": "",
    "paper": ' fill="#fff" class="paper"',
    "ink": ' fill="currentColor"',
    "shade": ' fill="currentColor" fill-opacity=".12"',
    "accent": f'{_ACCENT} fill="currentColor"',
}
_NEAR = (4.0, 7.0, 11.0)
_FAR = (16.0, 22.0, 30.0, 40.0, 52.0, 66.0, 84.0)
_CLEARANCE = 1.8
_MARGIN = 5


class _Label(NamedTuple):
    text: str
    lettering: Lettering
    anchors: tuple[Point, ...]
    side: float | None
    size: float
    accent: bool
    leader: bool | None


class Canvas:
    def __init__(self) -> None:
        self._shapes: list[tuple[str, str]] = []
        self._labels: list[_Label] = []
        self._obstacles: list[tuple[Sequence[Point], bool]] = []
        self._points: list[Point] = []
        self._texts: list[str] = []
        self._overlaps: list[str] = []

    def copy(self) -> "Canvas":
        twin = Canvas()
        twin._shapes, twin._labels = self._shapes.copy(), self._labels.copy()
        twin._obstacles, twin._points = self._obstacles.copy(), self._points.copy()
        twin._texts, twin._overlaps = self._texts.copy(), self._overlaps.copy()
        return twin

    def line(self, *points: Point, pen: Pen = "outline") -> None:
        """A line through two or more points."""
        self._take(points)
        self._paint(_path(points), pen, "none")

    def polygon(self, points: Sequence[Point], pen: Pen = "outline", fill: Fill = "none") -> None:
        """A closed shape. Labels keep out of a filled one, and may stand inside an unfilled one."""
        self._take([*points, points[0]], solid=fill != "none")
        self._paint(_path(points) + "Z", pen, fill)

    def rect(
        self, centre: Point, width: float, height: float, pen: Pen = "outline", fill: Fill = "none", angle: float = 0
    ) -> None:
        self.polygon(corners(centre, width, height, angle), pen, fill)

    def circle(self, centre: Point, radius: float, pen: Pen = "outline", fill: Fill = "none") -> None:
        check_extent([centre, (radius, radius)])
        self._take(arc_points(centre, radius, 0, 360), solid=fill != "none")
        # A radius that rounds to over half the rounded chord would flatten both halves visibly.
        centre, radius = (round(centre[0], 1), centre[1]), round(radius, 1)
        left, right = _pair((centre[0] - radius, centre[1])), _pair((centre[0] + radius, centre[1]))
        half = f"A{_pair((radius, radius))} 0 0 0 "
        self._paint(f"M{left}{half}{right}{half}{left}Z", pen, fill)

    def arc(self, centre: Point, radius: float, start: float, end: float, pen: Pen = "outline") -> None:
        """An arc of less than a full turn from `start` to `end`, anticlockwise if `end` is the greater."""
        points = arc_points(centre, radius, start, end)
        self._take(points)
        flags = f"{int(abs(end - start) > 180)} {int(end < start)}"
        self._paint(f"M{_pair(points[0])}A{_pair((radius, radius))} 0 {flags} {_pair(points[-1])}", pen, "none")

    def oval(self, arcs: Iterable[Oval], pen: Pen = "outline", fill: Fill = "none") -> None:
        """A closed shape of elliptical arcs, with straight lines from each to the next."""
        path, points = "", []
        for arc in arcs:
            start, *controls = arc.curves()
            path += f"L{_pair(start)}C{_path(controls)[1:]}"
            points += arc.points(20)
        self._take([*points, points[0]], solid=fill != "none")
        self._paint(f"M{path[1:]}Z", pen, fill)

    def dot(self, centre: Point, radius: float = 2.6, accent: bool = False) -> None:
        self.circle(centre, radius, "none", "accent" if accent else "ink")

    def hatch(self, outline: Sequence[Point], angle: float = 45, spacing: float = 5, pen: Pen = "outline") -> None:
        """A cut face. Neighbouring parts take opposite angles; `pen="none"` leaves the edge undrawn."""
        self.polygon(outline, "none", "paper")
        self.texture(hatch_lines(outline, angle, spacing))
        if pen != "none":
            self._paint(_path(outline) + "Z", pen, "none")

    def texture(self, lines: Iterable[Sequence[Point]], pen: Pen = "thin") -> None:
        """Many lines inside a shape that is already filled. Quicker than `line`, as labels need not know of them."""
        self._paint("".join(map(_path, lines)), pen, "none")

    def head(self, tip: Point, angle: float, length: float = 9, accent: bool = False, slim: bool = False) -> None:
        """An arrowhead pointing along `angle`."""
        base, half = polar(tip, -length, angle), length * (0.22 if slim else 0.36)
        barbs = [polar(base, half, angle + 90), polar(base, half, angle - 90)]
        self.polygon([tip, *barbs], "none", "accent" if accent else "ink")

    def label(
        self,
        text: str,
        *anchors: Point,
        side: float = UP,
        size: float = TEXT,
        accent: bool = False,
        leader: bool | None = None,
        plain: bool = False,
    ) -> None:
        """Text beside one of the anchors, on `side` if there is room; labels given first choose first.

        With no room nearby it moves away and gets a leader line. `leader=True` always draws one and
        `leader=False` never does. `plain` turns off the markup described in `lettering`.
        """
        if text:
            check_extent(anchors)
            self._labels.append(_Label(text, letter(text, size, plain), anchors, side % 360, size, accent, leader))

    def text(self, text: str, centre: Point, size: float = TEXT, accent: bool = False, plain: bool = False) -> None:
        """Text that stays where it is put. It is still reported if it touches anything."""
        if text:
            check_extent([centre])
            self._labels.append(_Label(text, letter(text, size, plain), (centre,), None, size, accent, False))

    def close_off(self) -> None:
        """Places the labels given so far. Later ones keep out of the box around all that is drawn by now."""
        taken = self._occupancy()
        for label in sorted(self._labels, key=lambda label: label.side is not None):
            box, clear = self._place(label, taken)
            if not clear:
                self._overlaps.append(label.text)
            taken.add_label(grown(box, 1))
            self._points += [box[:2], box[2:]]
            self._texts.append(_text(label, box))
        left, top, right, bottom = bounds_of(self._points)
        self._points = [(left, top), (right, top), (right, bottom), (left, bottom)]
        self._labels, self._obstacles = [], [(self._points.copy(), True)]

    def finish(self, alt: str) -> Drawing:
        """Places the labels and fits the view to all that was drawn."""
        if self._labels:
            self.close_off()
        view = grown(bounds_of(self._points), _MARGIN)
        left, top = math.floor(view[0]), math.floor(view[1])
        width, height = math.ceil(view[2]) - left, math.ceil(view[3]) - top
        shapes = "".join(f'<path d="{path}"{attributes}/>' for attributes, path in self._shapes)
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" width="{width}" '
            f'height="{height}" role="img" aria-label="{as_xml(alt)}">'
            '<g fill="none" stroke="currentColor" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round">'
            f'{shapes}</g><g fill="currentColor" font-family="Libertinus Serif, serif" font-size="{TEXT:g}" '
            f'text-anchor="middle">{"".join(self._texts)}</g></svg>'
        )
        return Drawing(svg, alt, tuple(self._overlaps))

    def _take(self, points: Sequence[Point], solid: bool = False) -> None:
        check_extent(points)
        self._points += points
        self._obstacles.append((points, solid))

    def _occupancy(self) -> Occupancy:
        """A map of what is drawn, large enough for a label at its farthest from any anchor."""
        left, top, right, bottom = bounds_of([anchor for label in self._labels for anchor in label.anchors])
        widest = max((label.lettering.width for label in self._labels), default=0)
        tallest = max((label.size for label in self._labels), default=0)
        check_extent([(widest, tallest)])
        bounds = (left - widest, top - tallest, right + widest, bottom + tallest)
        return Occupancy(grown(bounds, _FAR[-1] + 2 * _MARGIN), self._obstacles)

    def _paint(self, path: str, pen: Pen, fill: Fill) -> None:
        if not path:
            return
        stroke, inside = _PENS[pen], _FILLS[fill]
        if _ACCENT in stroke and "class" in inside:
            # An element has one class attribute, so the fill and the edge are painted apart.
            self._shapes += [(_PENS["none"] + inside, path), (stroke, path)]
        elif fill == "none" and self._shapes and self._shapes[-1][0] == stroke:
            self._shapes[-1] = (stroke, self._shapes[-1][1] + path)
        else:
            self._shapes.append((stroke + inside, path))

    def _place(self, label: _Label, taken: Occupancy) -> tuple[Box, bool]:
        width, height = label.lettering.width, label.lettering.ascent + label.lettering.descent
        if label.side is None:
            x, y = label.anchors[0][0] - width / 2, label.anchors[0][1] - label.lettering.ascent / 2
            box = (x, y, x + width, y + height)
            return box, taken.is_free(box)
        if not label.leader:
            for dx, dy, gap in offsets(label.side, _NEAR if label.leader is None else (*_NEAR, *_FAR[:2])):
                for anchor in label.anchors:
                    box = box_beside(anchor, dx, dy, gap, width, height)
                    if taken.is_free(grown(box, _CLEARANCE)):
                        return box, True
        if label.leader is not False and (found := self._lead_away(label, taken, label.side, width, height)):
            return found, True
        return box_beside(label.anchors[0], *offsets(label.side, _NEAR)[0], width, height), False

    def _lead_away(self, label: _Label, taken: Occupancy, side: float, width: float, height: float) -> Box | None:
        """The free place whose leader is short and crosses least."""
        best: tuple[float, Box, Point, Point] | None = None
        for rank, (dx, dy, gap) in enumerate(offsets(side, _FAR)):
            if best and rank / 2 >= best[0]:
                break
            for anchor in label.anchors:
                box = box_beside(anchor, dx, dy, gap, width, height)
                if not taken.is_free(grown(box, _CLEARANCE + 1)):
                    continue
                end = (anchor[0] + dx * (gap - 2), anchor[1] + dy * (gap - 2))
                cost = rank / 2 + taken.crossings(anchor, end)
                if cost < (best[0] if best else math.inf):
                    best = (cost, box, anchor, end)
        if not best:
            return None
        self.line(best[2], best[3], pen="accent_thin" if label.accent else "thin")
        taken.add_line(best[2], best[3])
        return best[1]


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _pair(point: Point) -> str:
    return f"{_number(point[0])} {_number(point[1])}"


def _path(points: Sequence[Point]) -> str:
    return "M" + " ".join(map("%.1f %.1f".__mod__, points)).replace(".0", "")


def _text(label: _Label, box: Box) -> str:
    attributes = f'x="{_number((box[0] + box[2]) / 2)}" y="{_number(box[1] + label.lettering.ascent)}"'
    if label.size != TEXT:
        attributes += f' font-size="{label.size:g}"'
    if label.accent:
        attributes += _FILLS["accent"]
    return f"<text {attributes}>{label.lettering.markup}</text>"
