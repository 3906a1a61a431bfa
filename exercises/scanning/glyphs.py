"""Sorts the ink of a box into characters, and tells the signs by their size and place on the line."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from statistics import median

import cv2
import numpy as np

from exercises.scanning.ink import SPECK, Piece
from exercises.scanning.pictures import Dark, square


class Role(Enum):
    BODY = auto()
    """A digit, a letter, or several that touch."""
    RAISED = auto()
    COMMA = auto()
    POINT = auto()
    MINUS = auto()
    RAISED_MINUS = auto()
    TIMES = auto()
    SPECK = auto()
    """On the line, and so small that it may be a point or dust."""
    DUST = auto()


@dataclass(frozen=True)
class Glyph:
    left: int
    top: int
    picture: Dark
    role: Role = Role.BODY

    @property
    def width(self) -> int:
        return int(self.picture.shape[1])

    @property
    def height(self) -> int:
        return len(self.picture)

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height


@dataclass(frozen=True)
class Line:
    glyphs: list[Glyph]
    height: float
    """The height of a digit, in pixels."""


def glyphs_of(pieces: Sequence[Piece], page: Dark, strength: float) -> Line:
    parts = [_cut_out(piece, page, strength) for piece in pieces]
    if sum(piece.length < SPECK for piece in pieces) >= 4:
        parts = _with_crumbs(parts)
    parts = _mended(parts)
    tallest = max(part.height for part in parts)
    height = median(part.height for part in parts if part.height >= 0.62 * tallest)
    glyphs = _with_roles(sorted(parts, key=lambda part: part.left + part.right), height)
    return Line([glyph for glyph in _with_loose_strokes(glyphs, height) if glyph.role is not Role.DUST], height)


def joined(glyphs: Sequence[Glyph]) -> Glyph:
    left, top = min(glyph.left for glyph in glyphs), min(glyph.top for glyph in glyphs)
    size = (max(glyph.bottom for glyph in glyphs) - top, max(glyph.right for glyph in glyphs) - left)
    picture = np.zeros(size, np.uint8)
    for glyph in glyphs:
        place = picture[glyph.top - top : glyph.bottom - top, glyph.left - left : glyph.right - left]
        np.maximum(place, glyph.picture, out=place)
    return Glyph(left, top, picture, glyphs[0].role)


def _cut_out(piece: Piece, page: Dark, strength: float) -> Glyph:
    """The piece as a glyph at full darkness, whatever the pen."""
    top, left = int(piece.rows.min()), int(piece.columns.min())
    picture = np.zeros((np.ptp(piece.rows) + 1, np.ptp(piece.columns) + 1), np.uint8)
    picture[piece.rows - top, piece.columns - left] = np.clip(
        page[piece.rows, piece.columns] * (255 / strength), 1, 255
    )
    return Glyph(left, top, picture)


def _overlap(one: Glyph, other: Glyph) -> float:
    """How much of the narrower one stands over or under the other."""
    return (min(one.right, other.right) - max(one.left, other.left)) / min(one.width, other.width)


def _with_crumbs(parts: list[Glyph]) -> list[Glyph]:
    """The parts redrawn with a wider pen, since black and white turns a thin stroke into a row of dots."""
    whole = joined(parts)
    picture = cv2.dilate(np.where(whole.picture > 0, 255, 0).astype(np.uint8), square(2))
    _, labels, sizes, _ = cv2.connectedComponentsWithStats(cv2.dilate(picture, square(3)))
    return [
        Glyph(whole.left + int(x), whole.top + int(y), (picture * (labels == label))[y : y + height, x : x + width])
        for label in range(1, len(sizes))
        for x, y, width, height in [cv2.boundingRect(picture * (labels == label))]
    ]


def _mended(parts: list[Glyph]) -> list[Glyph]:
    """Joins the parts of a stroke that the scan broke: they nearly touch, and are together no taller than a digit."""
    tallest = max(part.height for part in parts)
    whole: list[Glyph] = []
    for part in sorted(parts, key=lambda part: -part.height):
        for n, other in enumerate(whole):
            if _overlap(part, other) > 0.3 and min(part.height, other.height) < 0.7 * tallest:
                both = joined([other, part])
                is_comma = other.height > 0.75 * tallest and part.top > other.top + 0.65 * other.height
                if not is_comma and cv2.connectedComponents(cv2.dilate(both.picture, square(4)))[0] == 2:
                    whole[n] = both
                    break
        else:
            whole.append(part)
    return whole


def _with_roles(parts: Sequence[Glyph], height: float) -> list[Glyph]:
    """Gives each part its role. It is measured against the digits just before it, so that the line may slope."""
    tall = [part for part in parts if part.height >= 0.75 * height]
    pen = median(map(_pen_width, tall))
    recent, glyphs = tall[:1], []
    for part in parts:
        line = median((each.top + each.bottom + height) / 2 for each in recent[-3:])
        role = _role(part, (part.top - line) / height + 1, (part.bottom - line) / height + 1, height, pen)
        glyphs.append(replace(part, role=role))
        if role is Role.BODY and part.height >= 0.75 * height:
            recent.append(part)
    return glyphs


def _pen_width(glyph: Glyph) -> float:
    """The width of the glyph's strokes. A stroke's area is its width times half its outline."""
    ink = (glyph.picture > 0).view(np.uint8)
    outlines = cv2.findContours(ink, cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]
    return 2 * np.count_nonzero(ink) / (sum(cv2.arcLength(outline, True) for outline in outlines) + 4)


def _role(part: Glyph, top: float, bottom: float, height: float, pen: float) -> Role:
    """What a part is, by its size and place.

    `top` and `bottom` run from 0 at the top of the digits to 1 on the line.
    """
    middle, tall, wide = (top + bottom) / 2, part.height / height, part.width / height
    if max(tall, wide) < 0.27 and part.width < 1.7 * part.height:
        is_speck = np.count_nonzero(part.picture) < 0.65 * pen**2
        if 0.73 < middle < 1.35:
            return Role.SPECK if is_speck else Role.COMMA if part.height > 1.25 * part.width else Role.POINT
        return Role.TIMES if 0.25 < middle <= 0.73 and not is_speck else Role.DUST
    if tall < 0.35 and part.width >= 1.7 * part.height:
        if wide < 0.17:
            return Role.SPECK if middle > 0.73 else Role.DUST
        return Role.RAISED_MINUS if middle < 0.22 else Role.MINUS
    if top > 0.55 and middle > 0.85 and wide < 0.5:
        return Role.COMMA
    return Role.RAISED if bottom < 0.7 and top < 0.15 else Role.BODY


def _with_loose_strokes(glyphs: list[Glyph], height: float) -> list[Glyph]:
    """Joins to its digit the cap of a 5, the bar of a 7, the foot of a 1 and the stem of a 4."""
    kept = list(glyphs)
    for glyph in sorted(glyphs, key=lambda glyph: glyph.height):
        place = next((n for n, each in enumerate(kept) if each is glyph), None)
        if place is None or glyph.role in (Role.COMMA, Role.POINT, Role.SPECK, Role.DUST):
            continue
        hosts = [n for n, each in enumerate(kept) if each.role is Role.BODY and n != place and abs(n - place) < 3]
        host = max(hosts, key=lambda n: _overlap(glyph, kept[n]), default=None)
        least = 0.85 if glyph.height > 0.75 * height else 0.5
        is_exponent = any(each.role is Role.RAISED for each in kept[place + 1 : place + 2])
        if glyph.role is Role.RAISED_MINUS and not is_exponent and place - 1 in hosts:
            host, least = place - 1, -0.6
        if host is not None and _overlap(glyph, kept[host]) > least:
            kept[host] = joined([kept[host], glyph])
            del kept[place]
    return kept
