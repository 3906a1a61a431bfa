"""A second opinion on each digit, from the directions of its strokes.

The text recogniser learnt mostly from print, and takes a 1 with an upstroke for a 7. This small network learnt only
from handwritten digits, in `tools/train_shapes.py`, so the two rarely make the same mistake.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import cv2
import numpy as np

from exercises.scanning.pictures import Dark, Floats

WEIGHTS = Path(__file__).with_name("shapes.npz")
NO_DIGIT = 10
"""The class of what is crossed out, written over, or more than one digit."""

SIDE, DIRECTIONS, CELLS = 36, 8, 6
_SCALE = 10
_CENTRES = (np.arange(CELLS) + 0.5) * SIDE / CELLS - 0.5
_POOLING = np.exp(-(((np.arange(SIDE) - _CENTRES[:, None]) / 4.2) ** 2)).astype(np.float32)
_WAYS = np.arange(DIRECTIONS, dtype=np.float32)[:, None, None]


@dataclass(frozen=True)
class Shape:
    odds: Floats
    """The odds of each digit, and last of NO_DIGIT."""
    outline: Floats
    """The directions of the strokes, as a vector of length 1. The product of two tells how alike they are."""

    @property
    def best_odds(self) -> float:
        """The odds of the likeliest digit."""
        return float(self.odds[:NO_DIGIT].max())

    @property
    def digit_odds(self) -> Floats:
        """The odds of each digit, given that this is one."""
        return self.odds[:NO_DIGIT] / (float(self.odds[:NO_DIGIT].sum()) + 1e-30)


def shape_of(glyph: Dark) -> Shape:
    first, first_bias, second, second_bias = _weights()
    found = features(glyph)
    scores = np.maximum(found @ first + first_bias, 0) @ second + second_bias
    odds = np.exp(scores - scores.max())
    return Shape(odds / odds.sum(), found[:-1] / _SCALE)


def features(glyph: Dark) -> Floats:
    """How much edge runs in each direction in each part of the glyph, and how wide the glyph is."""
    x, y, width, height = cv2.boundingRect((glyph >= glyph.max() / 2).view(np.uint8))
    aspect = width / height
    # A narrow glyph is widened only part of the way, or a plain stroke would become a block.
    room = SIDE - 6
    across = max(2, round(room * min(1, aspect) ** 0.6))
    canvas, left = np.zeros((SIDE, SIDE), np.float32), (SIDE - across) // 2
    tight = glyph[y : y + height, x : x + width]
    canvas[3:-3, left : left + across] = cv2.resize(tight, (across, room), interpolation=cv2.INTER_AREA)
    soft = cv2.GaussianBlur(canvas, (0, 0), 0.8)
    strength, angle = cv2.cartToPolar(cv2.Sobel(soft, -1, 1, 0), cv2.Sobel(soft, -1, 0, 1))
    away = np.abs(angle * np.float32(DIRECTIONS / 2 / np.pi) - _WAYS)
    planes = strength * np.maximum(0, 1 - np.minimum(away, DIRECTIONS - away))
    pooled = np.sqrt(_POOLING @ planes @ _POOLING.T).ravel()
    return np.append(pooled * _SCALE / (np.linalg.norm(pooled) + 1e-6), np.log(aspect)).astype(np.float32)


@cache
def _weights() -> list[Floats]:
    with np.load(WEIGHTS) as stored:
        return [stored[name].astype(np.float32) for name in stored.files]
