"""Images that teachers upload in place of a drawing.

A stored file is named by its content and never changed, so a version that names it stays as it was.
"""

import base64
import hashlib
import io
import os
import re
import time
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from pathlib import Path
from typing import Any

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from PIL import Image, ImageOps

from exercises.engine.text import NO_LANGUAGE
from exercises.field_faults import EXTRA, MISSING
from exercises.figures import Drawing, FigureError
from exercises.figures.lettering import as_xml
from exercises.messages import Wording

KIND = "image"
FOLDER = "pictures"
NAME = re.compile(r"[0-9a-f]{32}\.(?:png|jpg)")
MAX_BYTES = 10_000_000
MAX_PIXELS = 50_000_000
STORED_SIDE = 1400
STORED_BYTES = 300_000
"""The largest stored image. It is small, because every page and sheet that shows the image embeds it."""
SHOWN_SIDE = 440
"""The longest side of a shown image, in the units of the other drawings."""
PRINTED_WIDTHS = (20, 170)
"""The least and the greatest printed width, in mm. The greatest is the width of a sheet's text."""

_UNIT = 0.48 * 25.4 / 72
"""Millimetres on paper to a unit of a drawing."""
_FORMATS = ("PNG", "JPEG", "WEBP", "GIF", "BMP")
_folders: set[Path] = set()
_unstored: ContextVar[Mapping[str, bytes] | None] = ContextVar("unstored", default=None)

TOO_LARGE = Wording(
    "image.too_large", en="an image may not be larger than {limit} MB", ro="o imagine nu poate depăși {limit} MB"
)
TOO_MANY_PIXELS = Wording(
    "image.too_many_pixels",
    en="an image may not have more than {limit} million pixels",
    ro="o imagine nu poate avea peste {limit} de milioane de pixeli",
)
NOT_AN_IMAGE = Wording(
    "image.not_an_image",
    en="this is not a PNG, JPEG, WebP, GIF or BMP image, or it is damaged",
    ro="fișierul nu este o imagine PNG, JPEG, WebP, GIF sau BMP ori este deteriorat",
)
BAD_WIDTH = Wording(
    "image.bad_width",
    en="the printed width must be a number of millimetres from {least} to {most}",
    ro="lățimea la tipărire trebuie să fie un număr de milimetri între {least} și {most}",
)
NOT_UPLOADED = Wording(
    "image.not_uploaded",
    en="the image is not on this site; upload it",
    ro="imaginea nu se află pe acest site; încărcați-o",
)


def store(content: bytes) -> str:
    """Re-encode an upload, which keeps its pixels and nothing else, and return its name."""
    if len(content) > MAX_BYTES:
        raise FigureError(TOO_LARGE(limit=MAX_BYTES // 10**6))
    # An exported image that comes back is not compressed a second time.
    for suffix in ("png", "jpg"):
        if mark_wanted(name := _name(content, suffix), time.time()):
            return name
    name, encoded = prepared(content)
    if not mark_wanted(name, time.time()):
        default_storage.save(_path(name), ContentFile(encoded))
    return name


def mark_wanted(name: str, seconds: float) -> bool:
    """Note when a stored image was last wanted, since unused ones are cleared. False if it is not stored."""
    try:
        os.utime(default_storage.path(_path(name)), (seconds, seconds))
    except FileNotFoundError:
        return False
    except PermissionError:
        pass  # Some network shares let only the owner set a time.
    return True


def prepared(content: bytes) -> tuple[str, bytes]:
    """The name and the content that an image would be stored with."""
    encoded, suffix = _encoded(_pixels(content))
    return _name(encoded, suffix), encoded


def look_in(folder: Path) -> None:
    """Find images in this folder too, as a command does beside a template's file."""
    _folders.add(folder)


@contextmanager
def as_if_stored(images: Mapping[str, bytes]) -> Iterator[None]:
    """Find these images by name for a while, though they are not stored."""
    token = _unstored.set(images)
    try:
        yield
    finally:
        _unstored.reset(token)


def content_of(name: str) -> bytes:
    """The image of this name. Raises `FigureError` where it is missing or its content does not match the name."""
    if name in (images := _unstored.get() or {}):
        return images[name]
    for path in [folder / name for folder in _folders if NAME.fullmatch(name)]:
        if path.is_file() and _name(found := path.read_bytes(), name[-3:]) == name:
            return found
    if NAME.fullmatch(name) and default_storage.exists(_path(name)):
        with default_storage.open(_path(name)) as file:
            content: bytes = file.read()
        if _name(content, name[-3:]) == name:
            return content
    raise FigureError(NOT_UPLOADED(), ("file",), source=KIND)


def draw(parameters: Mapping[str, Any], lang: str) -> Drawing:
    if stray := parameters.keys() - {"file", "alt", "width"}:
        raise FigureError(EXTRA(original="Extra inputs are not permitted"), (min(stray),), source=KIND)
    if "file" not in parameters:
        raise FigureError(MISSING(original="Field required"), ("file",), source=KIND)
    alt = parameters.get("alt")
    words = (alt.get(lang) or alt.get("ro") or alt.get("en")) if isinstance(alt, dict) else None
    if not words:
        raise FigureError(NO_LANGUAGE(), ("alt",), source=KIND)
    printed, (least, most) = parameters.get("width"), PRINTED_WIDTHS
    if printed is not None and not (isinstance(printed, int | float) and least <= printed <= most):
        raise FigureError(BAD_WIDTH(least=least, most=most), ("width",), source=KIND)
    return _drawing(str(parameters["file"]), str(words), printed)


@lru_cache(maxsize=64)
def _drawing(name: str, alt: str, printed: float | None) -> Drawing:
    content = content_of(name)
    with Image.open(io.BytesIO(content)) as image:
        scale = printed / _UNIT / image.width if printed else min(1, SHOWN_SIDE / max(image.size))
        width, height = (max(1, round(side * scale)) for side in image.size)
        address = f"data:{image.get_format_mimetype()};base64,{base64.b64encode(content).decode()}"
    size = f'width="{width}" height="{height}"'
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" {size} role="img" '
        f'aria-label="{as_xml(alt)}"><image {size} href="{address}"/></svg>'
    )
    return Drawing(svg, alt)


def _pixels(content: bytes) -> Image.Image:
    """An upload's pixels, turned upright, set on white, and no larger than is stored."""
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            opened.draft("RGB", (STORED_SIDE, STORED_SIDE))
            upright = ImageOps.exif_transpose(opened)
            if upright.mode.startswith("I"):
                # A scanner's 16 bits of grey would be clipped to white.
                upright = upright.point(lambda level: level / 256)
            image = upright.convert("RGBA")
    except Image.DecompressionBombError:
        raise FigureError(TOO_MANY_PIXELS(limit=MAX_PIXELS // 10**6)) from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise FigureError(NOT_AN_IMAGE()) from None
    image.thumbnail((STORED_SIDE, STORED_SIDE))
    flat = Image.new("RGB", image.size, "white")
    flat.paste(image, mask=image)
    return flat


def _encoded(image: Image.Image) -> tuple[bytes, str]:
    """The content to store, and its suffix. PNG keeps a drawing sharp, but a photograph is small only as JPEG."""
    while True:
        for kind, suffix, quality in (("PNG", "png", 0), ("JPEG", "jpg", 85), ("JPEG", "jpg", 65)):
            buffer = io.BytesIO()
            image.save(buffer, kind, quality=quality)
            if buffer.tell() <= STORED_BYTES:
                return buffer.getvalue(), suffix
        image.thumbnail((max(image.size) * 3 // 4,) * 2)


def _name(content: bytes, suffix: str) -> str:
    return f"{hashlib.sha256(content).hexdigest()[:32]}.{suffix}"


def _path(name: str) -> str:
    return f"{FOLDER}/{name}"
