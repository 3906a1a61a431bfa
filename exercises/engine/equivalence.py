"""Decides whether two formulas are equal, by comparing them at many seeded points.

SymPy is not asked: its simplifier has no bound on time, and knows neither degrees nor that 3.14 stands for π.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import cycle, islice
from random import Random

from exercises.engine import tree as t
from exercises.engine.arithmetic import UNDEFINED, Evaluator, Values, compile_tree
from exercises.engine.quantity import Given, Quantity
from exercises.engine.tree import Tree

POINTS = 60
MAX_TRIES = 800
MAX_ROUNDING = 0.0035
"""The most that a rounded constant may be off, which 1.41 for √2 stays within."""

# How far a value strays from the variant's, as a factor. None draws it near 1, where no term can hide behind another.
_SPREADS = (2.0, 30.0, None, 1.1)
# A constant may be off by this share of its last digit. It is over a half, so that 3.141 and 0.666 pass too.
_LAST_DIGIT = 0.7
_NOISE = 1e-8
_NUDGE = 1e-6


@dataclass(frozen=True)
class Variable:
    """A symbol of the formulas."""

    quantity: Quantity
    evaluate: Evaluator
    """Its value in working units, from those of the free quantities."""
    factor: float
    """The unit in which the formulas take it, in working units."""


@dataclass(frozen=True)
class Domain:
    """The values that some symbols can take together."""

    variables: tuple[Variable, ...]
    free: tuple[Quantity, ...]
    signed: frozenset[str]
    """The keys that take both signs, whichever the variant has."""

    def points(self, variant: Values) -> Iterator[Values]:
        """The variant's values, and then others near and far. They are the same every time."""
        rng = Random(0)
        yield {each.quantity.key: variant[each.quantity.key] / each.factor for each in self.variables}
        for spread in islice(cycle(_SPREADS), MAX_TRIES):
            free = {each.key: self._drawn(each, variant[each.key], spread, rng) for each in self.free}
            values = [(each, _value(each.evaluate, free)) for each in self.variables]
            if all(value in each.quantity.limits for each, value in values):
                yield {each.quantity.key: value / each.factor for each, value in values}

    def _drawn(self, quantity: Quantity, centre: float, spread: float | None, rng: Random) -> float:
        known = [centre, *_extremes(quantity)]
        is_signed = min(known) < 0 or quantity.key in self.signed
        for _ in range(20):
            share = rng.random()
            if quantity.unit.working == "deg" and (spread is None or spread > 2 or not centre):
                size = 1 + share * (_widest_angle(known) - 2)
            elif spread is None or not centre:
                size = 10 ** (2 * share - 1)
            else:
                size = abs(centre) * spread ** (2 * share - 1)
            value = -size if is_signed and rng.random() < 0.5 else size
            if value in quantity.limits and (quantity.unit.working != "deg" or size < _widest_angle(known)):
                return value
        return centre


def defined_points(tree: Tree, domain: Domain, variant: Values, count: int = POINTS) -> list[Values]:
    """The first points of the domain at which a formula has a value."""
    evaluate = compile_tree(tree)
    return list(islice((point for point in domain.points(variant) if math.isfinite(_value(evaluate, point))), count))


def are_equal(typed: Tree, right: Tree, points: Sequence[Values]) -> bool:
    """Whether two formulas agree at every point, but for the rounding of their constants."""
    ours, theirs = _Rounded.of(right), _Rounded.of(typed)
    for point in points:
        expected = ours.at(point)
        gap = abs(theirs.at(point) - expected)
        if gap <= _NOISE * abs(expected):
            continue
        size = ours.size(point)
        # The right formula bounds the gap, or large typed constants that cancel would excuse anything.
        if not gap <= MAX_ROUNDING * size or gap > _NOISE * size + max(ours.slack(point), theirs.slack(point)):
            return False
    return True


def constant_ratio(typed: Tree, right: Tree, points: Sequence[Values]) -> float | None:
    """The number by which a formula is the right one multiplied, if there is one."""
    ours, theirs = compile_tree(right), compile_tree(typed)
    ratios = [_value(theirs, point) / expected for point in points if (expected := _value(ours, point))]
    is_constant = ratios and all(math.isclose(ratio, ratios[0], rel_tol=1e-6) for ratio in ratios)
    return ratios[0] if is_constant and ratios[0] and math.isfinite(ratios[0]) else None


@dataclass(frozen=True)
class _Rounded:
    """A formula whose rounded constants can be varied."""

    evaluate: Evaluator
    constants: Mapping[str, float]

    @classmethod
    def of(cls, tree: Tree) -> "_Rounded":
        constants: dict[str, float] = {}

        def opened(node: Tree) -> Tree:
            if node.args:
                return t.rebuilt(node, [opened(argument) for argument in node.args])
            if not (node.is_Integer or node.is_Float) or not _rounding_of(float(node)):
                return node
            constants[name := f"#{len(constants)}"] = float(node)
            return t.symbol(name)

        return cls(compile_tree(opened(tree)), constants)

    def at(self, point: Values) -> float:
        return _value(self.evaluate, {**self.constants, **point})

    def slack(self, point: Values) -> float:
        """How far the rounding of the constants can move the result."""
        return sum(self._moved(point, name, value + _rounding_of(value)) for name, value in self.constants.items())

    def size(self, point: Values) -> float:
        """The size of the result, or of its terms where they nearly cancel."""
        terms = (self._moved(point, key, value * (1 + _NUDGE)) / _NUDGE for key, value in point.items())
        return max([abs(self.at(point)), *terms])

    def _moved(self, point: Values, key: str, value: float) -> float:
        change = abs(self.at({**point, key: value}) - self.at(point))
        return change if math.isfinite(change) else 0.0


def _rounding_of(constant: float) -> float:
    """How far a constant may be from what it stands for. Short ones, such as 16, 0.5 and 1000, are exact.

    >>> [round(_rounding_of(constant), 6) for constant in (16, 0.5, 1000, 3.14, 9550)]
    [0.0, 0.0, 0.0, 0.007, 7.0]
    """
    _, digits, last = Decimal(f"{constant:.12g}").normalize().as_tuple()
    if len(digits) < (2 if constant % 1 else 3):
        return 0.0
    return min(_LAST_DIGIT * 10.0 ** int(last), MAX_ROUNDING * abs(constant))


def _value(evaluate: Evaluator, point: Values) -> float:
    try:
        return float(evaluate(point))
    except UNDEFINED:
        return math.nan


def _extremes(quantity: Quantity) -> list[float]:
    """The ends of a given's range, or its listed values, in working units."""
    if not isinstance(quantity, Given) or not quantity.count:
        return []
    ends = quantity.options or (quantity.start, quantity.start + (quantity.count - 1) * quantity.step)
    return [float(quantity.to_working(value)) for value in ends]


def _widest_angle(known: Sequence[float]) -> float:
    """The limit for drawn angles. One that is always acute stays so, since its cosine may be written as a root."""
    return next((limit for limit in (90, 180) if max(map(abs, known)) < limit), max(360, *map(abs, known)))
