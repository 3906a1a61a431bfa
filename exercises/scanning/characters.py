"""Gathers the opinions on each character of a line.

The text recogniser reads the line as it was written, and each digit's shape is judged by itself. Unless those two
agree beyond doubt, the recogniser also reads the glyphs set apart and level.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np

from exercises.scanning import network
from exercises.scanning.glyphs import Line, Role, joined
from exercises.scanning.network import ALPHABET, DIGITS, SIGNS, Seen
from exercises.scanning.pictures import Dark, Floats
from exercises.scanning.regrouping import regrouped
from exercises.scanning.shapes import NO_DIGIT, Shape, shape_of

DIGIT_HEIGHT = 29
"""A digit's height in the pixels that the text recogniser is shown."""
BEYOND_DOUBT, CERTAIN_SHAPE = 0.9, 0.999
"""A second reading is spared where both readers are beyond doubt, or the shape alone is certain."""
TEXT_WEIGHT, SHAPE_WEIGHT = 0.5, 0.9
"""The text recogniser is often sure and wrong, so its opinion weighs less."""
FIT_WEIGHT = 4
"""The weight of a character's likeness to the other digits on its page."""
RIVAL_ODDS = 0.004
"""A digit is a rival if the readers together give it this much."""
LONE_ODDS = 0.5
"""It is also a rival if the character, seen without its neighbours on the page, gives it this much."""
_LEAST_ODDS = 1e-4
"""No opinion may rule a digit out altogether."""

_LOOKALIKES = dict(zip("odli/zsbgqjy", "001112569994", strict=True))
_AS_DIGITS = np.array([[_LOOKALIKES.get(letter, letter) == digit for digit in DIGITS] for letter in ALPHABET])
_ONE_AS_SEVEN = np.eye(len(DIGITS))
_ONE_AS_SEVEN[7, 1] = 0.05
"""The recogniser's commonest fault, so its 7 is also a small vote for 1."""
_LIFTS = {Role.MINUS: 13, Role.RAISED_MINUS: 13, Role.TIMES: 13}
_BASELINE = 37


@dataclass(frozen=True, eq=False)
class Character:
    """A digit or a letter."""

    views: list[Seen]
    shape: Shape | None
    """None where it could not be parted from its neighbours."""
    fit: Floats | None = None
    """How like the writer's other examples of each digit it is; see `habits`."""

    @property
    def is_digit(self) -> bool:
        odds = np.mean([view.odds for view in self.views], axis=0)
        if odds[: len(DIGITS)].sum() > 0.5:
            return True
        return self.shape is not None and float((odds @ _AS_DIGITS) @ self.shape.odds[:NO_DIGIT]) > 0.15

    @property
    def has_digit_shape(self) -> bool:
        return self.shape is not None and self.shape.best_odds > 0.5

    @property
    def is_unclear(self) -> bool:
        return self.shape is None or max((view.odds @ _AS_DIGITS).sum() for view in self.views) < 0.5

    @property
    def is_written_over(self) -> bool:
        """Whether it is a tangle. Some people's 4 and 8 are tangles too, but the recogniser reads those with ease."""
        least_sure = min(view.odds.max() for view in self.views)
        return self.shape is not None and bool(self.shape.odds[NO_DIGIT] > (0.9 if least_sure > 0.98 else 0.5))

    @property
    def odds(self) -> Floats:
        """The odds of each digit, from all the opinions together. The recogniser's two readings share one vote."""
        scores = np.mean([np.log(odds + _LEAST_ODDS) for odds in self._text_odds], axis=0)
        if self.shape is not None:
            scores = TEXT_WEIGHT * scores + SHAPE_WEIGHT * np.log(self.shape.digit_odds + _LEAST_ODDS)
        if self.fit is not None:
            scores = scores + FIT_WEIGHT * np.log(self.fit)
        odds: Floats = np.exp(scores - scores.max())
        return odds / float(odds.sum())

    def likely_digits(self) -> list[str]:
        """The digits that this could be, the likeliest first."""
        odds = self.odds
        likely = odds > RIVAL_ODDS
        if self.shape is None:
            likely |= np.max(self._text_odds, axis=0) > LONE_ODDS
        else:
            likely |= replace(self, fit=None).odds > LONE_ODDS
        return [str(digit) for digit in np.argsort(-odds) if likely[digit]]

    @property
    def _text_odds(self) -> list[Floats]:
        return [view.odds @ _AS_DIGITS @ _ONE_AS_SEVEN for view in self.views]


@dataclass(frozen=True)
class Opinions:
    line: Line
    """The line, with the parts of each character joined."""
    characters: list[list[Character]]
    """The characters of each glyph. A sign has none."""
    signs: dict[int, str]
    """What the recogniser saw in the line as written, by the number of characters before it."""
    agree: bool
    """Whether the readings have the same number of characters, and explain all the ink."""


def opinions_on(line: Line) -> Opinions:
    seen = network.characters_in(_as_written(line))
    written = [each for each in seen if each.best not in SIGNS]
    signs = {sum(e.best not in SIGNS for e in seen[:n]): each.best for n, each in enumerate(seen) if each.best in SIGNS}
    line = regrouped(line, len(written), signs)
    bodies = [n for n, glyph in enumerate(line.glyphs) if glyph.role in (Role.BODY, Role.RAISED)]
    characters: list[list[Character]] = [[] for _ in line.glyphs]
    if len(written) == len(bodies):
        for n, view in zip(bodies, written, strict=True):
            characters[n] = [Character([view], shape_of(line.glyphs[n].picture))]
        if all(_is_beyond_doubt(characters[n][0]) for n in bodies):
            return Opinions(line, characters, signs, agree=True)

    shares = _read_apart(line, bodies)
    agree = sum(map(len, shares)) == len(written)
    others = iter(written)
    for n, share in zip(bodies, shares, strict=True):
        shapes = _shapes(line.glyphs[n].picture, len(share))
        views = [[view, next(others)] if agree else [view] for view in share]
        characters[n] = list(map(Character, views, shapes))
    return Opinions(line, characters, signs if agree else {}, agree and all(shares))


def _is_beyond_doubt(character: Character) -> bool:
    view, shape = character.views[0], character.shape
    if view.best not in DIGITS:
        return view.best not in _LOOKALIKES and bool(view.odds.max() > BEYOND_DOUBT)
    by_shape = 0 if shape is None else shape.odds[int(view.best)]
    return bool(by_shape > CERTAIN_SHAPE or min(view.odds.max(), by_shape) > BEYOND_DOUBT)


def _as_written(line: Line) -> Dark:
    picture = joined(line.glyphs).picture
    scale = min(DIGIT_HEIGHT / line.height, (network.HEIGHT - 4) / len(picture))
    size = (min(network.WIDEST, max(1, round(picture.shape[1] * scale))), max(1, round(len(picture) * scale)))
    above = (network.HEIGHT - size[1]) // 2
    small = cv2.resize(picture, size, interpolation=cv2.INTER_AREA)
    return np.pad(small, ((above, network.HEIGHT - size[1] - above), (8, 8)))


def _read_apart(line: Line, bodies: Sequence[int]) -> list[list[Seen]]:
    """The characters of each of these glyphs, with all glyphs evenly spaced and the raised ones brought down."""
    cells = []
    for glyph in line.glyphs:
        is_full = glyph.role is Role.RAISED or glyph.height > 0.8 * line.height
        scale = DIGIT_HEIGHT / (glyph.height if is_full else line.height)
        width, height = max(1, min(200, round(glyph.width * scale))), max(1, round(glyph.height * scale))
        bottom = _BASELINE - (4 - height if glyph.role is Role.COMMA else _LIFTS.get(glyph.role, 0))
        small = cv2.resize(glyph.picture, (width, height), interpolation=cv2.INTER_AREA)
        bottom = min(bottom, network.HEIGHT)
        cells.append(np.pad(small, ((bottom - height, network.HEIGHT - bottom), (3, 4))))
    edges = 4 + np.cumsum([0, *(cell.shape[1] for cell in cells)])
    picture = np.pad(np.hstack(cells)[:, : network.WIDEST], ((0, 0), (4, 4)))
    seen = [each for each in network.characters_in(picture) if each.best not in SIGNS]
    if len(seen) == len(bodies):
        return [[each] for each in seen]
    shares: dict[int, list[Seen]] = {n: [] for n in bodies}
    for each in seen if bodies else ():
        shares[min(bodies, key=lambda n: max(edges[n] - each.x, each.x - edges[n + 1]))].append(each)
    return list(shares.values())


def _shapes(picture: Dark, count: int) -> Sequence[Shape | None]:
    """The shape of each digit in a glyph. Two that touch are cut where both halves look most like digits."""
    if count != 2 or picture.shape[1] < 12:
        return [shape_of(picture) if count == 1 else None] * count
    rows, columns = np.indices(picture.shape)
    sides = [
        columns < picture.shape[1] * share - slant * (rows - len(picture) / 2)
        for share in np.linspace(0.25, 0.75, 9)
        for slant in (0, 0.25)
    ]
    pairs = [[shape_of(picture * side), shape_of(picture * ~side)] for side in sides]
    return max(pairs, key=lambda pair: pair[0].best_odds * pair[1].best_odds)
