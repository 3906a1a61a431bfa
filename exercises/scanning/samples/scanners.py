"""Spoils a filled page as a printer and then a copier or a phone would."""

import io
from dataclasses import dataclass
from random import Random
from typing import Literal

import cv2
import numpy as np
from PIL import Image

from exercises.scanning.pictures import Grey
from exercises.scanning.samples.filling import FINE
from exercises.typesetting.page_layout import PAGE_HEIGHT, PAGE_WIDTH


@dataclass(frozen=True)
class Scanner:
    dpi: int = 200
    tones: Literal["colour", "grey", "black and white"] = "grey"
    paper: tuple[float, float] = (PAGE_WIDTH, PAGE_HEIGHT)
    """In millimetres, like the lengths below."""
    printed_at: float = 1.0
    cut: tuple[float, float, float, float] = (0, 0, 0, 0)
    """What the scan lacks at the left, top, right and bottom."""
    quarter_turns: int = 0
    skew: float = 1.5
    """The most, in degrees."""
    is_phone: bool = False
    """Adds a table around the page, perspective, a bend and a shadow."""

    def scan(self, page: Grey, rng: Random) -> Image.Image:
        noise = np.random.default_rng(rng.getrandbits(32))
        picture = page if self.tones == "colour" else cv2.cvtColor(page, cv2.COLOR_RGB2GRAY)
        picture = self._placed(picture, rng)
        spoilt = cv2.GaussianBlur(picture, (0, 0), rng.uniform(0.4, 1.0 if self.is_phone else 0.7))
        shape = spoilt.shape[:2]
        light = _light(shape, rng) if self.is_phone else np.full(shape, rng.randint(230, 255), np.uint8)
        # One strip of grain is repeated, since drawing it for every pixel costs more than reading the page.
        grain = np.resize(noise.normal(128, rng.uniform(2, 6), 300_007).astype(np.uint8), shape)
        lit = [cv2.multiply(channel, light, scale=1 / 255) for channel in cv2.split(spoilt)]
        spoilt = cv2.merge([cv2.addWeighted(channel, 1, grain, 1, -128) for channel in lit])
        for _ in range(rng.randrange(120)):
            dust = (rng.randrange(spoilt.shape[1]), rng.randrange(spoilt.shape[0]))
            cv2.circle(spoilt, dust, rng.randint(0, self.dpi // 200), (rng.randrange(140),) * 3, -1)
        image = Image.fromarray(np.ascontiguousarray(np.rot90(spoilt, self.quarter_turns)))
        if self.tones == "black and white":
            threshold = rng.uniform(140, 180)
            return image.point(lambda level: 255 * (level > threshold), "1")
        image.save(jpeg := io.BytesIO(), "JPEG", quality=rng.randint(50, 85))
        return Image.open(jpeg)

    def _placed(self, picture: Grey, rng: Random) -> Grey:
        dots, paper = self.dpi / 25.4, np.array(self.paper)
        if (shrink := dots / FINE * self.printed_at) < 0.9:
            picture = cv2.resize(picture, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
        border = 22 if self.is_phone else 0
        square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
        angle = np.radians(rng.uniform(-self.skew, self.skew))
        turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
        corners = ((square - 0.5) * (PAGE_WIDTH, PAGE_HEIGHT) * self.printed_at) @ turn + paper / 2
        corners += np.array([rng.uniform(-1.5, 1.5), rng.uniform(-1.5, 1.5)]) + border - self.cut[:2]
        if self.is_phone:
            corners += [[rng.uniform(-15, 15), rng.uniform(-15, 15)] for _ in corners]
            picture = _bent(picture, rng)
        size = ((paper + 2 * border - self.cut[:2] - self.cut[2:]) * dots).astype(int).tolist()
        ours, theirs = (square * picture.shape[1::-1]).astype(np.float32), (corners * dots).astype(np.float32)
        behind = (rng.randint(50, 170) if self.is_phone else 255,) * 3
        return cv2.warpPerspective(picture, cv2.getPerspectiveTransform(ours, theirs), size, borderValue=behind)


def _bent(picture: Grey, rng: Random) -> Grey:
    """Paper that does not lie flat is off by up to a millimetre in places."""
    height, width = picture.shape[:2]
    rows, columns = np.indices((height, width), np.float32)
    reach = width / PAGE_WIDTH
    columns += reach * rng.uniform(-1, 1) * np.sin(rows[:, :1] / height * rng.uniform(3, 6))
    rows += reach * rng.uniform(-1, 1) * np.sin(columns[:1] / width * rng.uniform(3, 6))
    return cv2.remap(picture, columns, rows, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)


def _light(shape: tuple[int, ...], rng: Random) -> Grey:
    """Uneven light, with the shadow of a hand or of the phone."""
    rows, columns = np.indices((120, 90), np.float32) / 100
    light = rng.uniform(0.8, 0.95) - rng.uniform(0, 0.15) * rows - rng.uniform(0, 0.15) * columns
    shadow = np.zeros_like(light)
    centre, axes = (rng.randrange(90), rng.randrange(120)), (rng.randint(15, 60), rng.randint(15, 40))
    cv2.ellipse(shadow, centre, axes, rng.uniform(0, 180), 0, 360, (rng.uniform(0.2, 0.5),), -1)
    light *= 1 - cv2.GaussianBlur(shadow, (0, 0), rng.uniform(0.5, 4))
    levels: Grey = (light * 255).astype(np.uint8)
    return cv2.resize(levels, shape[::-1])


COPIER = Scanner()
SCANNERS = {
    "grey, 200 dpi": COPIER,
    "colour, 300 dpi": Scanner(300, "colour"),
    "black and white, 150 dpi": Scanner(150, "black and white"),
    "black and white, 300 dpi, upside down": Scanner(300, "black and white", quarter_turns=2),
    "fit to page at 94 %, 150 dpi": Scanner(150, printed_at=0.94),
    "Letter, sideways": Scanner(paper=(215.9, 279.4), printed_at=0.94, quarter_turns=1),
    "left margin cut off": Scanner(cut=(15, 0, 0, 0)),
    "phone": Scanner(220, "colour", skew=5, is_phone=True),
}
