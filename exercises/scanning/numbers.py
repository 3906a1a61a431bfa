"""Spells a handwritten number, with its sign, power of ten and unit. It knows nothing of the question."""

import re
from dataclasses import dataclass

import cv2
import numpy as np

from exercises.scanning.characters import Character, Opinions
from exercises.scanning.glyphs import Glyph, Line, Role
from exercises.scanning.results import Doubt

MOST_RIVALS = 8
LONGEST_STROKE = 1.45
"""The longest straight stroke of a digit, in digits' heights. A longer one strikes something through."""

SCRIBBLE = 0.46
"""Digits that touch rarely cover this share of their room."""

_AS_LETTERS = {"0": "o", "1": "/", "5": "s", "9": "g"}
_UNITS = "N kN Nm Nmm kNm kNmm daN W kW Pa kPa MPa GPa Hz J kJ"
_CAPITALS = {unit.lower(): unit for unit in _UNITS.split()}
_SIGNS = {Role.COMMA: ",", Role.POINT: ".", Role.MINUS: "-", Role.RAISED_MINUS: "-", Role.TIMES: "·"}
_BEFORE_EXPONENT = re.compile(r"(?:[·x]10|[a-z]|^-?10)$")
_POWER_OF_OTHER = re.compile(r"[·x](?!10)\d\d\^")
_IN_EXPONENT = re.compile(r"\^-?\d*$")


@dataclass(frozen=True)
class Transcript:
    text: str
    rivals: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()


def read_number(opinions: Opinions) -> Transcript:
    return _Speller(opinions).transcript()


class _Speller:
    """Goes along a line, and notes for each place its likely texts, the best first."""

    def __init__(self, opinions: Opinions) -> None:
        self.opinions = opinions
        self.line = line = self.opinions.line
        self.characters = [character for own in self.opinions.characters for character in own]
        self.places: list[list[str]] = []
        self.doubts = [Doubt.CROSSED_OUT] if any(_is_struck(glyph, line) for glyph in line.glyphs) else []
        self.count, self.last_foot, self.in_unit = 0, 0, False
        self.has_mark = any(glyph.role in (Role.COMMA, Role.POINT) for glyph in line.glyphs)

    @property
    def so_far(self) -> str:
        return "".join(place[0] for place in self.places)

    def transcript(self) -> Transcript:
        follows_sign = False
        for glyph, characters in zip(self.line.glyphs, self.opinions.characters, strict=True):
            if glyph.role not in (Role.BODY, Role.RAISED):
                self._add_sign(glyph)
                follows_sign = True
            elif glyph.width > self.line.height and len(characters) not in (1, 2, 3):
                # So wide a tangle is more likely a scribble than joined writing.
                self.doubts.append(Doubt.CROSSED_OUT)
            for character in characters:
                if not follows_sign and not self.in_unit and glyph.role is Role.BODY:
                    self._add_touching_sign()
                self._add_character(glyph, character)
                self.count, follows_sign = self.count + 1, False
        best = [place[0] for place in self.places]
        others = [[*best[:n], other, *best[n + 1 :]] for n, place in enumerate(self.places) for other in place[1:]]
        # Nobody writes a power of 70 or of 16 there.
        rivals = [rival for rival in others if not _POWER_OF_OTHER.search("".join(rival))]
        if len(rivals) > MOST_RIVALS or not self.opinions.agree:
            self.doubts.append(Doubt.UNSURE)
        return Transcript(_spelt(best), tuple(map(_spelt, rivals[:MOST_RIVALS])), tuple(dict.fromkeys(self.doubts)))

    def _add_sign(self, glyph: Glyph) -> None:
        is_seen = self.opinions.signs.get(self.count) == ","
        if glyph.role in (Role.SPECK, Role.POINT) and self._is_stray(glyph, is_seen):
            return
        if glyph.role is not Role.SPECK:
            is_exponent = glyph.role is Role.RAISED_MINUS and self.count
            self.places.append([("^" if is_exponent else "") + _SIGNS[glyph.role]])
        elif self.count and not self.has_mark and not self.in_unit:
            self.places.append([",", ""] if is_seen else ["", ","])

    def _is_stray(self, dot: Glyph, is_seen: bool) -> bool:
        """A dot after the last character changes nothing. One right under a digit may be a bit of its stroke."""
        middle = (dot.left + dot.right) / 2
        bodies = [glyph for glyph in self.line.glyphs if glyph.role is Role.BODY]
        is_under = any(abs(middle - (body.left + body.right) / 2) < 0.3 * body.width for body in bodies)
        is_spare = "," in self.so_far or "." in self.so_far or (dot.role is Role.SPECK and not is_seen)
        # A number has one decimal mark, and a pen that rests on the paper leaves dots.
        has_comma = any(glyph.role is Role.COMMA for glyph in self.line.glyphs)
        is_second = self.so_far.endswith((",", ".")) or (not is_seen and has_comma)
        return all(body.right < middle for body in bodies) or (is_under and is_spare) or is_second

    def _add_touching_sign(self) -> None:
        """The recogniser may see a sign that has no ink of its own, because it touches a digit."""
        sign = self.opinions.signs.get(self.count)
        if sign and not (sign == "," and self.has_mark):
            self.places.append([sign, ""])

    def _add_character(self, glyph: Glyph, character: Character) -> None:
        is_higher = glyph.bottom < self.last_foot - 0.2 * self.line.height
        self.last_foot = glyph.bottom
        if glyph.role is Role.RAISED or (is_higher and self.so_far.endswith(("·10", "x10"))):
            self._add_raised(glyph, character)
        elif not self.in_unit and (character.is_digit or not self.count or self._is_among_digits(character)):
            self._add_digit(character)
        else:
            letters = list(dict.fromkeys(_AS_LETTERS.get(view.best, view.best) for view in character.views))
            is_operator = letters[0] in "xe" and not self.in_unit
            self.places.append([("" if self.in_unit or is_operator else " ") + letter for letter in letters])
            self.in_unit = not is_operator
            if character.views[0].odds.max() < 0.5:
                self.doubts.append(Doubt.UNSURE)

    def _is_among_digits(self, character: Character) -> bool:
        """No unit begins with a letter that a digit follows, though a power of ten may."""
        following = self.characters[self.count + 1 : self.count + 2]
        is_followed = any(each.views[0].best.isdigit() for each in following)
        return is_followed and character.has_digit_shape and character.views[0].best not in "xem"

    def _add_raised(self, glyph: Glyph, character: Character) -> None:
        if _IN_EXPONENT.search(self.so_far):
            self._add_digit(character)
        elif character.views[0].best in "0o" and re.fullmatch(r"-?[\d.,]*\d", self.so_far):
            self.places.append(["°"])
        elif _BEFORE_EXPONENT.search(self.so_far):
            self._add_digit(character, "^")
        elif "°" in self.so_far and glyph.width < 0.6 * glyph.height:
            self.places.append(["'"])
        else:
            # The sign before a power of ten may be lost, or a digit merely written high.
            is_power = self.so_far.endswith("10") and len(self.places) > 2
            if is_power:
                self.places.insert(-2, ["·"])
            self._add_digit(character, "^" if is_power else "")
            self.doubts.append(Doubt.UNSURE)

    def _add_digit(self, character: Character, before: str = "") -> None:
        self.places.append([before + digit for digit in character.likely_digits()])
        if character.is_unclear:
            self.doubts.append(Doubt.UNSURE)
        if character.is_written_over:
            self.doubts.append(Doubt.CROSSED_OUT)


def _spelt(places: list[str]) -> str:
    # An exponent that touches its ten is not seen to be raised.
    text = re.sub(r"(?<=[.,])(\d+[·x]10)(-\d|[2-9])(?![\d.,^])", r"\1^\2", "".join(places))
    # The recogniser cannot tell capitals by their size, so a unit gets its usual ones.
    return re.sub("[a-z]+", lambda word: _CAPITALS.get(word[0], word[0]), text)


def _is_struck(glyph: Glyph, line: Line) -> bool:
    if (
        min(glyph.width / 1.2, 2 * glyph.height) > line.height
        and np.count_nonzero(glyph.picture) > SCRIBBLE * glyph.picture.size
    ):
        return True
    # A short stroke is enough for a lone digit, and passes for the bar of a 7 or a 4.
    least = round((0.8 if len(line.glyphs) == 1 else LONGEST_STROKE) * line.height)
    if glyph.width <= least:
        return False
    ink = cv2.dilate((glyph.picture > 0).view(np.uint8), np.ones((3, 1), np.uint8))
    lines = cv2.HoughLinesP(ink, 1, np.pi / 180, least // 2, minLineLength=least, maxLineGap=1)
    # The feet of two 2s, or the caps of two 5s, may join into a long stroke too.
    middles = np.reshape([] if lines is None else lines, (-1, 4))[:, 1::2].mean(axis=1) / glyph.height
    return bool(((middles > 0.2) & (middles < 0.8)).any())
