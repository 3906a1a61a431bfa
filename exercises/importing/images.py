"""The pictures of one imported question, in the form in which the site stores them."""

import base64
import binascii
import io
from collections.abc import Collection
from dataclasses import dataclass, field

from PIL import Image, ImageDraw

from exercises import pictures
from exercises.importing.questions import UnusableError
from exercises.messages import Message, Wording

MAX_JOINED = 8
LABEL_SIZE = 28

JOINED = Wording(
    "import.pictures_joined",
    en="several pictures are joined into one, and numbered in it and in the text",
    ro="mai multe imagini sunt unite într-una și numerotate în ea și în text",
)
TOO_MANY = Wording(
    "import.too_many_pictures", en="a text has more than {limit} pictures", ro="un text are peste {limit} imagini"
)


@dataclass
class Images:
    changes: list[Message]
    files: dict[str, bytes] = field(default_factory=dict)

    def add(self, encoded: Collection[str]) -> str:
        """The name of one picture that shows all of these, which are in Base64. It is empty where there is none."""
        if not encoded:
            return ""
        if len(encoded) > MAX_JOINED:
            raise UnusableError(TOO_MANY(limit=MAX_JOINED))
        prepared = [pictures.prepared(_decoded(each)) for each in encoded]
        if len(prepared) > 1:
            self.changes.append(JOINED())
            prepared = [pictures.prepared(_joined([content for _, content in prepared]))]
        self.files.update(prepared)
        return prepared[0][0]


def _decoded(encoded: str) -> bytes:
    try:
        content = base64.b64decode(encoded)
    except (binascii.Error, ValueError):
        raise UnusableError(pictures.NOT_AN_IMAGE()) from None
    if len(content) > pictures.MAX_BYTES:
        raise UnusableError(pictures.TOO_LARGE(limit=pictures.MAX_BYTES // 10**6))
    return content


def _joined(contents: list[bytes]) -> bytes:
    """The pictures joined into one, one below another, each with its number on its left."""
    images = [Image.open(io.BytesIO(content)) for content in contents]
    margin = 2 * LABEL_SIZE
    heights = [max(image.height, LABEL_SIZE) + LABEL_SIZE // 2 for image in images]
    sheet = Image.new("RGB", (margin + max(image.width for image in images), sum(heights)), "white")
    for n, image in enumerate(images):
        top = sum(heights[:n])
        ImageDraw.Draw(sheet).text((4, top), f"[{n + 1}]", fill="black", font_size=LABEL_SIZE)
        sheet.paste(image, (margin, top))
    buffer = io.BytesIO()
    sheet.save(buffer, "BMP")
    return buffer.getvalue()
