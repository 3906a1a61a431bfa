"""A diagram's ordinates as one text.

The boxes of the page give `0;120;80;0`: one value for each end and two for each section between, left then right.
A key gives `A: 0; 1: 120 | 80; B: 0`, where the labels may be left out. Both are read.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from exercises.engine.numerals import written

SEPARATOR = ";"
JUMP = "|"

Ordinates = tuple[float | None, ...]
"""A diagram's values in the order of its boxes, with None for each that is not given."""


@dataclass(frozen=True)
class Axis:
    """What is shown of a diagram before it is answered. Nothing in it depends on an ordinate."""

    labels: tuple[str, ...]
    places: tuple[float, ...]
    """Where each section stands, from 0 to 1."""
    parabolas: tuple[int, ...]
    """The sections through which the line curves, from the section before to the one after."""
    is_bending: bool
    convention: str
    lang: str


def sections_of_boxes(count: int) -> list[int]:
    """The section that each box belongs to.

    >>> sections_of_boxes(4)
    [0, 1, 1, 2, 2, 3]
    """
    return [(box + 1) // 2 for box in range(2 * count - 2)]


def split_boxes(typed: str, labels: Sequence[str]) -> list[str] | None:
    """The text of each box, or None where the text does not fit these sections.

    >>> split_boxes("0;1,5;;0", "ACB"), split_boxes("A: 0; C: 2 | -3; B: 0", "ACB")
    (['0', '1,5', '', '0'], ['0', '2', '-3', '0'])
    """
    parts = typed.split(SEPARATOR)
    if len(parts) != len(labels):
        return parts if len(parts) == 2 * len(labels) - 2 else None
    boxes: list[str] = []
    for n, (label, part) in enumerate(zip(labels, parts, strict=True)):
        value = part.strip().removeprefix(f"{label}:").strip()
        left, _, right = value.partition(JUMP)
        boxes += [left.strip(), right.strip()] if 0 < n < len(labels) - 1 else [value]
    return boxes


def without_gaps(values: Sequence[float | None]) -> Ordinates:
    """Copy the value of a section that has one box filled into its other box, since it has no jump.

    >>> without_gaps([0, None, 5, None, None, 0])
    (0, 5, 5, None, None, 0)
    """
    filled = list(values)
    for left in range(1, len(values) - 1, 2):
        if None in (pair := filled[left : left + 2]):
            filled[left] = filled[left + 1] = pair[1] if pair[0] is None else pair[0]
    return tuple(filled)


def as_text(values: Ordinates, labels: Sequence[str], lang: str, digits: int) -> str:
    """The ordinates as a key gives them, each section's after its label.

    >>> as_text((0, 1.5, 1.5, 2, -3, None), "A12B", "ro", 6)
    'A: 0; 1: 1,5; 2: 2 | −3; B:'
    """
    return labelled(["" if value is None else written(value, lang, digits) for value in values], labels)


def labelled(boxes: Sequence[str], labels: Sequence[str]) -> str:
    """The boxes' texts, each section's after its label.

    >>> labelled(["0", "2*60", "", "120", "-80", "0"], "A12B")
    'A: 0; 1: 2*60; 2: 120 | -80; B: 0'
    """
    sides: list[list[str]] = [[] for _ in labels]
    for section, text in zip(sections_of_boxes(len(labels)), boxes, strict=True):
        sides[section] += [text] if text else []
    parts = (f"{label}: {f' {JUMP} '.join(dict.fromkeys(side))}" for label, side in zip(labels, sides, strict=True))
    return f"{SEPARATOR} ".join(part.rstrip() for part in parts)
