"""What a printed test is made of."""

from collections.abc import Sequence
from dataclasses import dataclass

from exercises.engine.solving import Solution

MAX_PROBLEMS = 60
"""The most problems that one student may be dealt."""
MOST_SHEETS = 5000
MOST_PROBLEMS = 50_000
"""The most problems on all the sheets of one batch."""
MOST_WORKING = 20
"""The most centimetres of space for working under a problem."""
MOST_AT_ONCE = 25
WEIGHT_AT_ONCE = 360
"""Typst's memory grows with the document, so sheets are set a few at a time."""
KEYS_AT_ONCE = 1200
"""How many answers of a key are set at a time."""


@dataclass(frozen=True)
class Heading:
    title: str
    lang: str
    institution: str = ""
    course: str = ""
    date: str = ""
    minutes: int | None = None
    working: int = 0
    """Centimetres of space for working under each problem."""


@dataclass(frozen=True)
class Paper:
    number: int
    code: str
    problems: Sequence[tuple[Solution, float]]
    """Each variant, with its points."""
    name: str = ""
    group: str = ""
    link: str = ""
    """What the QR code holds, if more than the code."""
    seat: str = ""
    """The room and the place in it, as printed."""


def sheets_at_once(answers: Sequence[int]) -> int:
    """How many sheets to set at a time, given each problem's number of answers.

    A statement with its drawing takes as much memory as three answers.
    """
    return max(1, min(MOST_AT_ONCE, WEIGHT_AT_ONCE // sum(count + 3 for count in answers)))
