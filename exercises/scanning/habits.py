"""Compares each digit with the others on its page, since one person writes a digit much the same way each time.

A doubtful 9 is helped by the writer's clear 9s, and a doubtful 1 by 7s that look different.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from exercises.scanning.characters import Character, Opinions
from exercises.scanning.pictures import Floats

USUAL_LIKENESS = 0.85
"""How alike the same digit is when two people write it, where 1 means identical."""
LIKENESS_STEP = 0.08
"""So much more likeness makes an example count e times as much."""
MOST_DIGITS = 1000
"""Every pair is compared, so a page with more digits than any sheet has room for is left as it is."""


def with_habits(lines: Sequence[Opinions]) -> list[Opinions]:
    """The lines of one page, with each digit told how well it fits the writer's other digits."""
    digits = [each for line in lines for own in line.characters for each in own if each.shape and each.is_digit]
    if not 1 < len(digits) <= MOST_DIGITS:
        return list(lines)
    fits = dict(zip(digits, _fits(digits), strict=True))
    return [
        replace(line, characters=[[replace(each, fit=fits.get(each)) for each in own] for own in line.characters])
        for line in lines
    ]


def _fits(digits: Sequence[Character]) -> Floats:
    """For each character and each digit from 0 to 9, how like this writer's other examples of that digit it is.

    Above 1 speaks for the digit, and below 1 against it. One imagined example of the usual likeness is counted in,
    so a digit that the writer has not used gets exactly 1.
    """
    outlines = np.array([each.shape.outline for each in digits if each.shape])
    odds = np.array([each.odds for each in digits])
    weights = np.exp((outlines @ outlines.T - USUAL_LIKENESS) / LIKENESS_STEP)
    np.fill_diagonal(weights, 0)
    fits: Floats = (weights @ odds + 1) / (odds.sum(axis=0) - odds + 1)
    return fits
