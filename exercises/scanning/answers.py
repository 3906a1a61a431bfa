"""Reads each answer of a page in the way that its boxes call for."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np

from exercises.scanning.characters import Opinions, opinions_on
from exercises.scanning.glyphs import glyphs_of
from exercises.scanning.habits import with_habits
from exercises.scanning.ink import LEAST_DARKNESS, SPECK, Ink, Piece
from exercises.scanning.numbers import Transcript, read_number
from exercises.scanning.pictures import MM, Dark, grown, square, window
from exercises.scanning.results import AnswerReading, Doubt
from exercises.typesetting.page_layout import PAGE_HEIGHT, PAGE_WIDTH, AnswerBox, Rectangle

LARGEST_NUMBER_BOX = (60, 13)
"""The width and height in millimetres. A larger box is for words, a formula or a sketch."""
FAINT = 55
"""The least darkness of clear writing, of 255. Weaker writing loses its commas first."""
MOST_PIECES = 60
MOST_CRUMBS = 6
"""A scan that breaks the strokes into more pieces may have lost a whole sign."""


@dataclass(frozen=True)
class _Writing:
    """What a number's box holds, before it is spelt. With no opinions and no doubts, it is blank."""

    opinions: Opinions | None = None
    doubts: tuple[Doubt, ...] = ()


def read_answers(ink: Ink) -> list[AnswerReading]:
    answers: dict[tuple[int, str], list[AnswerBox]] = defaultdict(list)
    for box in ink.boxes:
        answers[box.position, box.answer].append(box)
    numbers = _read_numbers(ink, [boxes[0].box for boxes in answers.values() if _is_for_a_number(boxes)])
    return [_read_answer(ink, boxes, numbers) for boxes in answers.values()]


def _is_for_a_number(boxes: Sequence[AnswerBox]) -> bool:
    box = boxes[0].box
    is_short = box.width <= LARGEST_NUMBER_BOX[0] and box.height <= LARGEST_NUMBER_BOX[1]
    return len(boxes) == 1 and boxes[0].option is None and is_short


def _read_answer(ink: Ink, boxes: Sequence[AnswerBox], numbers: Mapping[Rectangle, Transcript]) -> AnswerReading:
    first, whole = boxes[0], _around([box.box for box in boxes])
    if first.option is not None:
        found, shown = _read_ticks(ink, boxes), _around([grown(whole, 5, 4), whole._replace(width=whole.width + 32)])
    elif first.box in numbers:
        found, shown = numbers[first.box], _around([grown(whole, 12, 4), whole._replace(width=whole.width + 16)])
    else:
        found, shown = _look_for_writing(ink, whole), grown(whole, 4, 5)
    doubts = list(found.doubts)
    # The writing that raised the doubt must be in what the person is shown.
    if beside := _beside(ink, whole, is_blank=not found.text, has_labels=first.option is not None):
        doubts.append(Doubt.BESIDE)
    if beside or Doubt.OVERFLOW in doubts or Doubt.CROSSED_OUT in doubts:
        shown = _around([shown, grown(whole, 30, 8), *(grown(_extent(piece), 3, 2) for piece in beside)])
    if not all(ink.is_in_place(box.box) for box in boxes):
        doubts.insert(0, Doubt.MISPLACED)
    if not found.text and not doubts and ink.is_bleached:
        doubts.append(Doubt.BLEACHED)
    return AnswerReading(first.position, first.answer, found.text, shown, tuple(dict.fromkeys(doubts)), found.rivals)


def _read_numbers(ink: Ink, boxes: Sequence[Rectangle]) -> dict[Rectangle, Transcript]:
    """A page's numbers are read together, so that each digit can be compared with the writer's others."""
    found = {box: _writing_in(ink, box) for box in boxes}
    lines = {box: writing.opinions for box, writing in found.items() if writing.opinions}
    read = {box: Transcript("", doubts=writing.doubts) for box, writing in found.items()}
    for box, number in zip(lines, map(read_number, with_habits(list(lines.values()))), strict=True):
        unread = () if number.text else (Doubt.UNSURE,)
        read[box] = replace(number, doubts=(*found[box].doubts, *unread, *number.doubts))
    return read


def _writing_in(ink: Ink, box: Rectangle) -> _Writing:
    if not _has_traces(ink, box):
        return _Writing()
    strength = ink.strength(box)
    found = ink.pieces(grown(box, 10, 5), max(0.8 * ink.grain(box), 0.38 * strength), across_print=True)
    pieces = [piece for piece in found if piece.within(box)]
    if not 0 < len(pieces) <= MOST_PIECES or max(piece.length for piece in pieces) < 2 * SPECK:
        return _Writing(doubts=(Doubt.FAINT,))
    line = glyphs_of(pieces, ink.page, strength)
    # A comma's tail may cross the line below.
    room = Rectangle(box.x - 0.6, box.y - 1, box.width + 1.2, box.height + 2.8)
    next_to = [piece for piece in found if piece.length > 2 * SPECK and piece.within(grown(box, 2.5, 0))]
    doubts = {
        Doubt.OVERFLOW: any(len(piece.rows) - piece.within(room) > 3 for piece in (*pieces, *next_to)),
        Doubt.FAINT: strength < max(FAINT, 1.8 * ink.grain(box)) or len(pieces) > len(line.glyphs) + MOST_CRUMBS,
        Doubt.UNSURE: not line.glyphs,
    }
    return _Writing(opinions_on(line) if line.glyphs else None, tuple(doubt for doubt in doubts if doubts[doubt]))


def _has_traces(ink: Ink, box: Rectangle) -> bool:
    """Whether there is more than dust. A faint stroke may come out as a cluster of specks."""
    pieces = ink.pieces(box, ink.grain(box))
    if any(piece.length > 1.4 * SPECK for piece in pieces) or ink.has_pale_stroke(box):
        return True
    centres = np.array([(piece.rows[0], piece.columns[0]) for piece in pieces[:500]]).reshape(-1, 2)
    return bool(((np.linalg.norm(centres[:, None] - centres, axis=2) < 3.5 * MM).sum(axis=1) >= 3).any())


def _look_for_writing(ink: Ink, area: Rectangle) -> Transcript:
    return Transcript("", doubts=(Doubt.NOT_READ,) if _has_traces(ink, area) else ())


def _read_ticks(ink: Ink, boxes: Sequence[AnswerBox]) -> Transcript:
    """The words that are ticked.

    The sheet says that filling a square takes its tick back. A lone one may yet be meant as a tick.
    """
    ticked, filled, doubts = [], [], []
    for each in boxes:
        box, word = each.box, str(each.option)
        inside, grain = _inside(ink, box), ink.grain(box)
        level = max(grain, 0.45 * float(inside.max()))
        pieces = [p for p in ink.pieces(grown(box, 8, 6), level, across_print=True) if p.within(grown(box, 0.6, 0.6))]
        length = max((piece.length for piece in pieces), default=0.0)
        marked = (inside > level).view(np.uint8)
        # Solid ink or hatching leaves no patch of paper, as a cross does between its arms.
        bare = cv2.erode(1 - marked, square(5), borderValue=0).mean()
        if marked.mean() > 0.72 or (marked.mean() > 0.45 and bare < 0.004):
            filled.append(word)
        elif marked.mean() > 0.06 and length > 2:
            ticked.append(word)
            if inside.max() < FAINT:
                doubts.append(Doubt.FAINT)
            if length > 11 or sum(len(piece.rows) for piece in pieces) > 13 * MM**2:
                doubts.append(Doubt.CROSSED_OUT)
        elif length > 1.7 * SPECK or _has_traces(ink, box):
            doubts.append(Doubt.UNSURE)
    if not (ticked or filled or doubts) and any(_has_pale_tick(ink, each.box) for each in boxes):
        doubts.append(Doubt.FAINT)
    return Transcript(",".join(ticked or filled), doubts=(*([Doubt.CROSSED_OUT] if filled else []), *doubts))


def _inside(ink: Ink, box: Rectangle) -> Dark:
    """A tick's square without its outline."""
    return ink.smooth[window(grown(box, -0.65, -0.65))]


def _has_pale_tick(ink: Ink, box: Rectangle) -> bool:
    """Whether the square holds anything but bare paper. It is too small to tell a stroke from the grain."""
    return bool(np.mean(_inside(ink, box) > LEAST_DARKNESS) > 0.03)


def _beside(ink: Ink, box: Rectangle, *, is_blank: bool, has_labels: bool) -> list[Piece]:
    """The writing around a box.

    An empty box's answer may stand well away from it. A filled one's goes on, or is corrected, close by.
    """
    left, right, down = (30, 40, 7) if is_blank else (6, 30 if has_labels else 16, 4)
    area = Rectangle(box.x - left, box.y - down, box.width + left + right, box.height + 2 * down)
    return ink.loose_pieces(area, max(1.5 * ink.grain(box), 0 if is_blank else 0.38 * ink.strength(box)))


def _extent(piece: Piece) -> Rectangle:
    x, y = int(piece.columns.min()), int(piece.rows.min())
    return Rectangle(x / MM, y / MM, (int(piece.columns.max()) - x) / MM, (int(piece.rows.max()) - y) / MM)


def _around(areas: Sequence[Rectangle]) -> Rectangle:
    """The least area of the page that holds them all."""
    left, top = max(0, min(area.x for area in areas)), max(0, min(area.y for area in areas))
    right = min(PAGE_WIDTH, max(area.x + area.width for area in areas))
    bottom = min(PAGE_HEIGHT, max(area.y + area.height for area in areas))
    return Rectangle(*(round(length, 2) for length in (left, top, right - left, bottom - top)))
