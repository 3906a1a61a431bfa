"""Small copies of uploaded images, for options: a page carries several, and each student has another order."""

import base64
import io
from dataclasses import dataclass
from functools import lru_cache

from PIL import Image

from exercises import pictures

SIDE = 720


@dataclass(frozen=True)
class Thumbnail:
    content: bytes
    media_type: str
    width: int
    height: int

    @property
    def address(self) -> str:
        """The image itself, as a `data:` address."""
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


@lru_cache(maxsize=256)
def thumbnail(name: str) -> Thumbnail:
    """The small copy of a stored image. Raises `FigureError` where the site has no image of this name."""
    content = pictures.content_of(name)
    with Image.open(io.BytesIO(content)) as image:
        media_type = str(image.get_format_mimetype())
        if max(image.size) <= SIDE:
            return Thumbnail(content, media_type, *image.size)
        image.thumbnail((SIDE, SIDE))
        image.save(buffer := io.BytesIO(), image.format, quality=80)
        # A line drawing may grow when its edges are smoothed.
        return Thumbnail(min(content, buffer.getvalue(), key=len), media_type, *image.size)
