"""Classical test theory, on plain numbers. None stands for a figure that these numbers do not define."""

from collections.abc import Sequence
from math import fsum
from statistics import correlation

_NO_SPREAD = 1e-9


def discrimination(scores: Sequence[float], rest: Sequence[float]) -> float | None:
    """Pearson's r between a problem's scores and the same students' scores on the rest of the test.

    >>> discrimination([0, 0, 1, 1], [1, 2, 2, 3])  # doctest: +ELLIPSIS
    0.7071...
    """
    if len(scores) < 3 or not (_spread(scores) and _spread(rest)):
        return None
    return correlation(scores, rest)


def cronbach_alpha(points: Sequence[Sequence[float]]) -> float | None:
    """Cronbach's α = k/(k − 1) · (1 − Σσᵢ²/σ²), from a row for each student with their points on each problem.

    >>> cronbach_alpha([[0, 0], [1, 1], [2, 2]])
    1.0
    """
    totals = [fsum(row) for row in points]
    if len(points) < 3 or (k := len(points[0])) < 2 or not _spread(totals):
        return None
    return k / (k - 1) * (1 - fsum(map(_squares, zip(*points, strict=True))) / _squares(totals))


def _spread(values: Sequence[float]) -> bool:
    return max(values) - min(values) > _NO_SPREAD


def _squares(values: Sequence[float]) -> float:
    mean = fsum(values) / len(values)
    return fsum((value - mean) ** 2 for value in values)
