"""What a design answer accepts, and the search for it where the student types a number."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import groupby

from exercises.engine.numerals import GIVEN_DIGITS, significant, with_unit, written
from exercises.engine.quantity import Step, Value

SHOWN_DIGITS = 5
INNER_SAMPLES = 7
HALVINGS = 60
FAR = 1e4
"""A range that still holds at this many times the model answer is taken to have no end."""
ROUND_VALUES = 120
"""How many round numbers are tried on each side of the model answer, for each size of step."""
MOST_WRITTEN = 30

_FACTORS = (1e-4, 0.01, 0.1, 0.2, 0.3, *(n / 20 for n in range(8, 41)), 2.5, 3, 4, 5, 7, 10, 30, 100, FAR)

Admits = Callable[[float], bool]


@dataclass(frozen=True)
class Range:
    """A range of accepted values, with both its ends. An end that is open stands where the search stopped."""

    low: float
    high: float
    shown: tuple[float | None, float | None]
    """The ends as they are shown, rounded inwards. An open end is None."""


@dataclass(frozen=True)
class Accepted:
    """The single values and the ranges that a design answer accepts, in the answer's own unit."""

    values: tuple[Value, ...] = ()
    ranges: tuple[Range, ...] = ()
    is_complete: bool = True
    """False where more values may lie beyond those that were tried."""

    def samples(self, *, whole: bool = False) -> list[Value]:
        """Every single value, and of each range its ends and some points between them."""
        found = list(self.values)
        for each in self.ranges:
            shares = (n / (INNER_SAMPLES + 1) for n in range(1, INNER_SAMPLES + 1))
            inner = [each.low + share * (each.high - each.low) for share in shares]
            inner += [0.0] if each.low < 0 < each.high else []
            found += [each.low, *(float(round(value)) if whole else value for value in inner), each.high]
        return list(dict.fromkeys(found))

    def pieces(self, step: Step, lang: str) -> list[str]:
        values = [step.written(value, lang, GIVEN_DIGITS) for value in self.values]
        if not self.is_complete:
            values = [*values[:MOST_WRITTEN], "…"]
        return values + [with_unit(_written(each, lang), step.unit.shown(lang)) for each in self.ranges]

    def written(self, step: Step, lang: str) -> str:
        return "; ".join(self.pieces(step, lang))


def around(admits: Admits, model: float, *, whole: bool) -> Accepted:
    """The ranges found by trying multiples of the model answer, and halving the gap wherever the verdict turns."""
    size = abs(model) or 1.0
    tried = {0.0, model, *(sign * size * factor for factor in _FACTORS for sign in (-1, 1))}
    points = sorted({float(round(point)) for point in tried} if whole else tried)
    ranges = []
    for is_inside, run in groupby(range(len(points)), lambda n: admits(points[n])):
        if is_inside:
            places = list(run)
            first, last = places[0], places[-1]
            is_open = (first == 0, last == len(points) - 1)
            low = points[first] if is_open[0] else _edge(admits, points[first], points[first - 1], whole=whole)
            high = points[last] if is_open[1] else _edge(admits, points[last], points[last + 1], whole=whole)
            ends = [0.0 if abs(end) < 1e-11 * size else _inwards(admits, end, to) for end, to in ((low, 1), (high, -1))]
            ranges.append(Range(low, high, (None if is_open[0] else ends[0], None if is_open[1] else ends[1])))
    return Accepted(ranges=tuple(ranges))


def among(admits: Admits, model: float, named: Iterable[float], *, whole: bool) -> Accepted:
    """The values that a condition such as "a multiple of 5" accepts, among the named ones and round numbers."""
    grains, reach = (1,) if whole else (0.05, 0.5, 1), range(-ROUND_VALUES, ROUND_VALUES + 1)
    round_values = {(round(model / grain) + n) * grain for grain in grains for n in reach}
    tried = sorted({significant(value, GIVEN_DIGITS) for value in (model, *named, *round_values)})
    found = [value for value in tried if admits(value)]
    return Accepted(tuple(found), is_complete=len(found) <= MOST_WRITTEN and not _goes_on(admits, found))


def _goes_on(admits: Admits, found: list[float]) -> bool:
    """Whether the series of accepted values seems to continue past the last one found."""
    return len(found) > 1 and admits(2 * found[-1] - found[-2])


def _edge(admits: Admits, inside: float, outside: float, *, whole: bool) -> float:
    """The last accepted value between an accepted one and a refused one, found by halving the gap."""
    for _ in range(HALVINGS):
        middle = float(round((inside + outside) / 2)) if whole else (inside + outside) / 2
        if middle in (inside, outside) or abs(inside - outside) < 1e-13 * abs(inside):
            break
        inside, outside = (middle, outside) if admits(middle) else (inside, middle)
    # Comparisons forgive the last bits of a float, so the true edge is the round number beside this one.
    return rounded if admits(rounded := significant(inside, 11)) else inside


def _inwards(admits: Admits, edge: float, direction: int) -> float:
    """An edge rounded to as few digits as leave it accepted."""
    for digits in range(SHOWN_DIGITS, GIVEN_DIGITS):
        nearest, last_digit = significant(edge, digits), 10.0 ** (math.floor(math.log10(abs(edge))) - digits + 1)
        for value in (nearest, significant(nearest + direction * last_digit, digits)):
            if admits(value):
                return value
    return edge


def _written(found: Range, lang: str) -> str:
    low, high = (None if end is None else written(end, lang, GIVEN_DIGITS) for end in found.shown)
    if low and high:
        return low if low == high else f"{low}\u00a0…\u00a0{high}"
    return f"≥\u00a0{low}" if low else f"≤\u00a0{high}" if high else "−∞\u00a0…\u00a0∞"
