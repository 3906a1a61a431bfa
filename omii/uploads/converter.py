"""Turns the file `sent` in a folder into what is stored. It runs as a program, so that a bad file harms no server.

It writes `0.jpg`, the thumbnail, and a JPEG for each page from `1.jpg` on. A PDF is also written as `whole.pdf`.
If it refuses the file, it prints the code of the cause.
"""

import io
import os
import resource
import sys
import warnings
from contextlib import suppress
from pathlib import Path

from PIL import Image, ImageOps, UnidentifiedImageError

MAX_PIXELS = 70_000_000
MAX_PAGES = 20
MAX_MEMORY = 1_500_000_000
MAX_CPU_SECONDS = 60
NICENESS = 10
STORED_SIDE = 3000
PAGE_SIDE = 2000
THUMBNAIL_SIDE = 320

_FORMATS = ("JPEG", "PNG", "HEIF", "AVIF", "WEBP", "GIF", "BMP")
# At 72 pixels an inch a point is a pixel, so no page is drawn larger than this whatever size it claims.
_PAGE = """#set page(width: auto, height: auto, margin: 0pt)
#let drawn(..size) = image("/whole.pdf", page: {number}, ..size)
#context {{
  let size = measure(drawn())
  if size.width > size.height {{ drawn(width: {side}pt) }} else {{ drawn(height: {side}pt) }}
}}"""


class UnfitError(Exception):
    """The file is refused. The argument is the code of the cause."""


def convert(folder: Path) -> None:
    with (folder / "sent").open("rb") as sent:
        is_pdf = sent.read(1024).lstrip(b"\xef\xbb\xbf\0\t\r\n ").startswith(b"%PDF-")
    if is_pdf:
        _draw_pages(folder, _rewrite_pdf(folder))
    else:
        _flat(_upright(folder / "sent")).save(folder / "1.jpg", quality=85)
    with Image.open(folder / "1.jpg") as first:
        first.thumbnail((THUMBNAIL_SIDE, THUMBNAIL_SIDE))
        first.save(folder / "0.jpg", quality=80)


def _upright(path: Path) -> Image.Image:
    """The first frame, turned as its camera says and no larger than is stored."""
    import pi_heif

    pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False, decode_threads=1)
    Image.init()
    Image.MAX_IMAGE_PIXELS = None  # The limit below is ours, and is checked before anything is decoded.
    try:
        image: Image.Image = Image.open(path, formats=[name for name in _FORMATS if name in Image.OPEN])
    except UnidentifiedImageError:
        raise UnfitError("damaged" if pi_heif.is_supported(path) else "unknown") from None
    if image.width * image.height > MAX_PIXELS:
        raise UnfitError("pixels")
    scale = STORED_SIDE / max(image.size)
    image.draft("RGB", (max(1, int(image.width * scale)), max(1, int(image.height * scale))))
    if image.mode.startswith("I"):
        # A scanner's 16 bits of grey would be clipped to white.
        image = image.point(lambda level: level / 256)
    if image.mode != "RGB" or image.has_transparency_data:
        image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.load()
    image.thumbnail((STORED_SIDE, STORED_SIDE))
    return ImageOps.exif_transpose(image)


def _flat(image: Image.Image) -> Image.Image:
    """The pixels alone, on white. A new image has no place, time or camera written in it."""
    flat = Image.new("RGB", image.size, "white")
    flat.paste(image, mask=image if image.mode == "RGBA" else None)
    return flat


def _rewrite_pdf(folder: Path) -> int:
    """Copy the pages into a new PDF, without scripts, attachments or the author's details, and count them."""
    import pikepdf

    try:
        sent = pikepdf.open(folder / "sent", attempt_recovery=_has_its_end(folder / "sent"))
    except pikepdf.PasswordError:
        raise UnfitError("password") from None
    with sent, pikepdf.new() as whole:
        if not sent.pages:
            raise UnfitError("damaged")
        if len(sent.pages) > MAX_PAGES:
            raise UnfitError("pages")
        # What was written with a tablet's pen is an annotation, and must become part of the page to be seen.
        sent.generate_appearance_streams()
        sent.flatten_annotations("screen")
        for page in sent.pages:
            for key in {"/AA", "/AF", "/Annots", "/Metadata"} & set(page.obj.keys()):
                del page.obj[key]
        whole.pages.extend(sent.pages)
        whole.save(folder / "whole.pdf")
        return len(whole.pages)


def _has_its_end(path: Path) -> bool:
    """Whether a PDF has its end marker. Repairing one that was cut short would silently lose its last pages."""
    return b"%%EOF" in path.read_bytes().rstrip(b"\0")[-2048:]


def _draw_pages(folder: Path, count: int) -> None:
    import typst

    fonts = typst.Fonts(include_system_fonts=False)
    compiler = typst.Compiler(root=folder, font_paths=fonts, ignore_system_fonts=True)
    for number in range(1, count + 1):
        png = compiler.compile(_PAGE.format(number=number, side=PAGE_SIDE).encode(), format="png", ppi=72)
        assert isinstance(png, bytes)
        with Image.open(io.BytesIO(png)) as page:
            _flat(page).save(folder / f"{number}.jpg", quality=85)


def _limit_itself() -> None:
    os.environ["RAYON_NUM_THREADS"] = "1"
    with suppress(OSError):
        os.nice(NICENESS)
    limits = {resource.RLIMIT_DATA: MAX_MEMORY, resource.RLIMIT_CPU: MAX_CPU_SECONDS, resource.RLIMIT_CORE: 0}
    for kind, most in limits.items():
        # The system may have set a lower limit already.
        with suppress(OSError, ValueError):
            resource.setrlimit(kind, (most, most))


def main() -> None:
    _limit_itself()
    warnings.simplefilter("ignore")
    try:
        convert(Path(sys.argv[1]))
    except UnfitError as cause:
        print(cause)
    except MemoryError:
        print("heavy")
    except Exception as error:
        # The decoders raise errors of every class for a broken file. These are the server's own faults.
        if isinstance(error, ImportError) or getattr(error, "errno", None):
            raise
        print("damaged")


if __name__ == "__main__":
    main()
