"""Tells what was written on an aligned page from what was printed on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from exercises.scanning.pictures import MM, Dark, Mask, grown, square, window
from exercises.typesetting.page_layout import NAME_BOX, PAGE_HEIGHT, PAGE_WIDTH, AnswerBox, Rectangle

LEAST_DARKNESS = 14
"""Of 255. Anything darker than this, and than the paper's own grain, is a trace of writing."""
PALEST = 5
"""Of 255. A long stroke is still noticed when it is this pale."""
SPECK = 0.9
"""A piece of ink shorter than so many millimetres may be dust."""


@dataclass(frozen=True)
class Piece:
    """Connected ink."""

    rows: Mask
    columns: Mask
    """The rows and columns of its pixels on the page, from the top down."""

    @cached_property
    def length(self) -> float:
        return float(np.hypot(np.ptp(self.rows) + 1, np.ptp(self.columns) + 1)) / MM

    def within(self, area: Rectangle) -> int:
        """How many of its pixels lie in the area."""
        rows, columns = window(area)
        if self.rows[0] >= rows.stop or self.rows[-1] < rows.start:
            return 0
        down = (self.rows >= rows.start) & (self.rows < rows.stop)
        return int(np.count_nonzero(down & (self.columns >= columns.start) & (self.columns < columns.stop)))


class Ink:
    """An aligned scan beside the page as it was printed."""

    def __init__(self, page: Dark, printed: Dark, covered: Mask, boxes: Sequence[AnswerBox]) -> None:
        self.page, self.printed, self.covered, self.boxes = page, printed, covered, boxes
        self.smooth = cv2.GaussianBlur(page, (5, 5), 0.7)
        self.on_print: Mask = cv2.dilate((printed > 40).view(np.uint8), square(5))
        # A scan blurs the print, and what is only a little off it must not pass for writing.
        self.near_print: Mask = cv2.dilate(self.on_print, square(5))
        self._grains: dict[Rectangle, float] = {}

    def grain(self, area: Rectangle) -> float:
        """The darkness that bare paper stays under, around an area."""
        if area not in self._grains:
            around = window(grown(area, 8, 8))
            paper = self.smooth[around][self.near_print[around] == 0][::3]
            middle, upper = np.percentile(paper, (50, 80)) if paper.size else (0, 0)
            self._grains[area] = float(middle + max(LEAST_DARKNESS, 7 * (upper - middle)))
        return self._grains[area]

    @cached_property
    def is_bleached(self) -> bool:
        """Whether the scan turned grey print black or white. Such a scan also turns pale writing white."""
        is_grey = (self.printed > 120) & (cv2.dilate(self.printed, square(9)) < 200) & (self.covered > 0)
        seen = cv2.dilate(self.page, square(3))[is_grey]
        return bool(seen.size and np.mean((seen > 225) | (seen < 20)) > 0.1)

    def has_pale_stroke(self, area: Rectangle) -> bool:
        """A stroke that is lost in the paper's grain stands out once the grain is blurred away."""
        part = window(area)
        is_paper = self.near_print[part] == 0
        if np.count_nonzero(is_paper) < 20 * MM**2:
            return False
        bare = np.where(is_paper, self.page[part], np.median(self.page[part][is_paper]))
        soft = cv2.GaussianBlur(bare.astype(np.float32), (0, 0), 1.5)
        middle, upper = np.percentile(soft[is_paper], (50, 75))
        marked = soft > middle + max(PALEST, 6 * (upper - middle))
        return any(Piece(*pixels).length > 3 * SPECK for pixels in _connected(marked.view(np.uint8)))

    def strength(self, area: Rectangle) -> float:
        """The darkness of the darker strokes in an area, or 0 where there is none."""
        inside = self.smooth[window(area)][self.near_print[window(area)] == 0]
        strokes = inside[inside > self.grain(area)]
        return float(np.percentile(strokes, 85)) if strokes.size else 0.0

    def pieces(self, area: Rectangle, level: float, *, across_print: bool = False) -> list[Piece]:
        """What is darker than `level` in an area. With `across_print`, strokes are followed over printed lines."""
        rows, columns = part = window(area)
        dark: Mask = (self.smooth[part] > level).view(np.uint8)
        written = dark & (1 - self.near_print[part])
        if across_print:
            # Slivers along a line are its own blur, unless they reach clear paper.
            _, labels = cv2.connectedComponents(dark & (1 - self.on_print[part]))
            written = np.isin(labels, np.unique(labels[written > 0])).view(np.uint8) & dark
            written = dark & (written | cv2.dilate(written, _CROSS) & self.on_print[part])
        return [Piece(down + rows.start, across + columns.start) for down, across in _connected(written)]

    def loose_pieces(self, area: Rectangle, level: float) -> list[Piece]:
        """Writing in an area that belongs to no box."""
        places = [NAME_BOX, *(grown(box.box, 1, 1) if box.option else box.box for box in self.boxes)]
        near = [place for place in places if abs(place.centre[1] - area.centre[1]) < place.height + area.height + 10]
        return [
            piece
            for piece in self.pieces(grown(area, 6, 6), level, across_print=True)
            if piece.length > 1.7 * SPECK and min(piece.within(area), piece.within(_OFF_THE_EDGES)) > 10
            if not any(map(piece.within, near))
        ]

    def is_in_place(self, box: Rectangle) -> bool:
        """Whether the scan holds the whole box, with its lines where they were printed."""
        if not self.covered[window(grown(box, 0.5, 0.5))].all():
            return False
        x, y, width, height = box
        level = self.grain(box)
        across = [self.smooth[window(Rectangle(x, at - 0.3, width, 0.6))].max(axis=0) for at in (y, y + height)]
        down = [self.smooth[window(Rectangle(at - 0.3, y, 0.6, height))].max(axis=1) for at in (x, x + width)]
        if all((line > level).mean() > 0.35 for line in (*across, *down)):
            return True
        # Black and white at a low resolution loses thin lines. The print beside the box must then be in place.
        around = window(grown(box, 25, 8))
        printed = self.printed[around] > 200
        seen = cv2.dilate(self.smooth[around], square(3)) > level
        lines = [max((line > level).mean() for line in pair) for pair in (across, down)]
        return bool(min(lines) > 0.2 and seen[printed].mean() > 0.6)


# The paper's own edges leave lines in a scan.
_OFF_THE_EDGES = grown(Rectangle(0, 0, PAGE_WIDTH, PAGE_HEIGHT), -6, -6)
_CROSS = cv2.getStructuringElement(cv2.MORPH_CROSS, (9, 9))


def _connected(mask: Mask) -> Iterator[tuple[Mask, Mask]]:
    _, labels, sizes, _ = cv2.connectedComponentsWithStats(mask)
    for label, (x, y, width, height, area) in enumerate(sizes[1:], 1):
        if area >= 3:
            rows, columns = np.nonzero(labels[y : y + height, x : x + width] == label)
            yield rows + y, columns + x
