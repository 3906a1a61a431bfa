"""Keeps the proportions that follow a problem's numbers legible, and no finer than the eye can tell."""

from collections.abc import Sequence
from itertools import accumulate, pairwise


def clamped(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def stepped(value: float, step: float) -> float:
    """The nearest multiple of `step`. Variants that would look the same then share one drawing, which is made once.

    >>> stepped(0.61, 0.25)
    0.5
    """
    return round(value / step) * step


def spread_out(positions: Sequence[float], length: float, least: float) -> list[float]:
    """Rising positions laid along `length`: to scale, except that no gap is narrower than `least`.

    >>> spread_out([0, 1, 100], 300, 30), spread_out([10, 35, 110], 300, 30)
    ([0.0, 30.0, 300.0], [0.0, 75.0, 300.0])
    """
    gaps = [after - before for before, after in pairwise(positions)]
    least, wide, scale = min(least, length / len(gaps)), sorted(gaps), 0.0
    while wide and sum(wide):
        scale = (length - least * (len(gaps) - len(wide))) / sum(wide)
        if wide.pop(0) * scale >= least:
            break
    return list(accumulate((float(max(gap * scale, least)) for gap in gaps), initial=0.0))
