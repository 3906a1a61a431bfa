"""Joins the strokes of a digit that was written in parts, where the text recogniser saw one character."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from exercises.scanning.glyphs import Glyph, Line, Role, joined
from exercises.scanning.shapes import shape_of

WIDEST_GAP, WIDEST_DIGIT, TALLEST_DIGIT = 0.3, 1.6, 1.35
"""The limits within which two parts are joined, in digits' heights."""
LEAST_ODDS = 0.7
"""The least odds that the parts together are a digit."""

_CHARACTERS = (Role.BODY, Role.RAISED)


def regrouped(line: Line, count: int, signs: Mapping[int, str]) -> Line:
    """The line with its split digits joined. The `count` characters and the `signs` that were seen stay apart."""
    glyphs = list(line.glyphs)
    while pairs := [(_likeness(glyphs[n : n + 2], line.height), n) for n in _spare_parts(glyphs, count, signs)]:
        odds, n = max(pairs)
        if odds < LEAST_ODDS:
            break
        glyphs[n : n + 2] = [replace(joined(glyphs[n : n + 2]), role=Role.BODY)]
    return Line(glyphs, line.height)


def _spare_parts(glyphs: Sequence[Glyph], count: int, signs: Mapping[int, str]) -> Iterator[int]:
    """The first of each two neighbours that may be one digit."""
    has_spare = sum(glyph.role in _CHARACTERS for glyph in glyphs) > count
    has_dash = any(sign == "-" and before for before, sign in signs.items())
    for n in range(len(glyphs) - 1):
        roles = {glyphs[n].role, glyphs[n + 1].role}
        # A dash at the start is a minus, and so is one before an exponent.
        is_minus = n == 0 and glyphs[0].role not in _CHARACTERS
        is_minus |= any(glyph.role is Role.RAISED for glyph in glyphs[n + 1 : n + 3])
        is_stroke = Role.BODY in roles and roles & {Role.MINUS, Role.RAISED_MINUS} and not (is_minus or has_dash)
        if is_stroke or (has_spare and roles <= set(_CHARACTERS)):
            yield n


def _likeness(pair: Sequence[Glyph], height: float) -> float:
    both, gap = joined(pair), pair[1].left - pair[0].right
    if gap > WIDEST_GAP * height or both.width > WIDEST_DIGIT * height or both.height > TALLEST_DIGIT * height:
        return 0.0
    return shape_of(both.picture).best_odds
