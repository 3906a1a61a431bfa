"""Keeps proportions that follow a problem's numbers within what stays legible, and as coarse as the eye."""


def clamped(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def stepped(value: float, step: float) -> float:
    """Variants that would look the same then share one drawing, which is made once.

    >>> stepped(0.61, 0.25)
    0.5
    """
    return round(value / step) * step
