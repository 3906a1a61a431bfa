"""A digit is judged beside the other digits that the same person wrote on the page."""

import numpy as np

from exercises.scanning.characters import Character, Opinions
from exercises.scanning.glyphs import Line
from exercises.scanning.habits import with_habits
from exercises.scanning.network import ALPHABET, Seen
from exercises.scanning.shapes import Shape

HOOKED, CROSSED, ROUND = np.eye(3)


def written(outline, **odds):
    """A character to which both readers give these odds, named as in `d7=0.5`."""
    seen = np.array([odds.get(f"d{letter}", 0) for letter in ALPHABET], float)
    return Character([Seen(0, seen)], Shape(seen[:11], outline))


def read_beside(character, *others):
    lines = [Opinions(Line([], 30), [[each]], {}, agree=True) for each in (character, *others)]
    return with_habits(lines)[0].characters[0][0].likely_digits()


def test_a_doubtful_digit_alone_keeps_its_rival():
    assert read_beside(written(HOOKED, d1=0.7, d7=0.3)) == ["1", "7"]


def test_a_doubtful_digit_is_settled_by_the_writers_clear_ones():
    assert read_beside(written(HOOKED, d1=0.7, d7=0.3), written(HOOKED, d1=1), written(HOOKED, d1=1)) == ["1"]


def test_a_digit_is_no_7_where_the_writers_sevens_look_different():
    assert read_beside(written(HOOKED, d1=0.7, d7=0.3), *(written(CROSSED, d7=1) for _ in range(4))) == ["1"]


def test_other_digits_say_nothing_of_it():
    assert read_beside(written(HOOKED, d1=0.7, d7=0.3), *(written(ROUND, d0=1) for _ in range(4))) == ["1", "7"]


def test_a_6_that_looks_like_the_writers_zeros_is_doubted():
    alone = written(ROUND, d6=0.995, d0=0.005)
    assert read_beside(alone) == ["6"]
    assert set(read_beside(alone, written(ROUND, d0=1), written(HOOKED, d6=1))) == {"0", "6"}


def test_what_a_digit_looks_like_alone_is_never_ruled_out():
    assert read_beside(written(HOOKED, d7=0.8, d1=0.2), *(written(HOOKED, d1=1) for _ in range(9))) == ["1", "7"]
