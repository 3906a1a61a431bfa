"""Reads one scanned page: which page it is, where it lies, and what is written on it."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import cv2
import numpy as np
import zxingcpp

from exercises.scanning import refusals
from exercises.scanning.aligning import Transform, aligned, by_marks, by_qr_code, solid_squares
from exercises.scanning.answers import read_answers
from exercises.scanning.ink import Ink
from exercises.scanning.network import printed_text
from exercises.scanning.pictures import MM, Dark, Floats, Grey, as_jpeg, darkness, drawn_page, grown, window
from exercises.scanning.refusals import ScanError
from exercises.scanning.results import AnswerReading, PrintedPage
from exercises.typesetting.page_layout import PRINTED_CODE, QR_CODE, Rectangle, named_page

FindPage = Callable[[str, int], PrintedPage | None]
"""Gives the page with a sheet's code, as in ABCD-EFGW, and a number from 1, or None if there is no such page."""

_Name = tuple[str, int | None]

LEAST_SIDE = 500
_CODE = re.compile(r"([A-Z0-9]{4})-?([A-Z0-9]{4})-?([1-9][0-9]{0,2})$")


@dataclass(frozen=True)
class ReadPage:
    printed: PrintedPage
    image: Grey
    """Upright, evenly lit and exactly over the printed A4 page, so that millimetres are shares of its size."""
    readings: list[AnswerReading]

    def jpeg(self, area: Rectangle | None = None) -> bytes:
        """The whole page, or a crop such as a reading's `area` or the name box."""
        return as_jpeg(self.image[window(area)] if area else self.image)


def read_page(scan: Grey, find: FindPage) -> ReadPage:
    """Read a page that its QR code names, or else its printed code. Raises ScanError for one to set aside."""
    dark = _darkness(scan)
    squares = solid_squares(dark)
    printed, guesses = _by_qr_code(dark, squares, find) or _by_printed_code(dark, by_marks(squares), find)
    return _read(dark, printed, guesses)


def read_page_as(scan: Grey, printed: PrintedPage) -> ReadPage:
    """Read a page that a person has named. Raises ScanError if it does not look like that page."""
    dark = _darkness(scan)
    return _read(dark, printed, by_marks(solid_squares(dark)))


def _darkness(scan: Grey) -> Dark:
    if min(scan.shape) < LEAST_SIDE:
        raise ScanError(refusals.TOO_SMALL())
    dark = darkness(scan)
    inner = dark[len(dark) // 30 : -len(dark) // 30, dark.shape[1] // 30 : -dark.shape[1] // 30]
    if np.count_nonzero(cv2.blur(inner[::2, ::2], (3, 3)) > 70) < inner.size / 40_000:
        raise ScanError(refusals.BLANK_PAGE())
    return dark


def _read(dark: Dark, printed: PrintedPage, guesses: list[Transform]) -> ReadPage:
    blank = cv2.bitwise_not(drawn_page(printed.pdf, printed.page_in_pdf))
    laid = aligned(dark, blank, guesses)
    if laid is None:
        raise ScanError(refusals.NOT_ALIGNED(code=printed.sheet.code, page=printed.number))
    page, covered = laid
    readings = read_answers(Ink(page, blank, covered, printed.boxes)) if printed.boxes else []
    return ReadPage(printed, cv2.bitwise_not(page), readings)


def _by_qr_code(dark: Dark, squares: Floats, find: FindPage) -> tuple[PrintedPage, list[Transform]] | None:
    # Where the marks tell where the code is, only that corner is searched.
    guesses = by_marks(squares)
    for guess in guesses:
        for name in _qr_codes(_cut(dark, guess, grown(QR_CODE, 4, 4))):
            return _page_named(name, find), [guess]
    codes = _qr_codes(dark)
    if len(codes) > 1:
        raise ScanError(refusals.SEVERAL_PAGES())
    for name, corners in codes.items():
        return _page_named(name, find), [by_qr_code(corners, squares), *guesses]
    return None


def _qr_codes(dark: Dark) -> dict[_Name, Floats]:
    """The corners of each code that names a page. Blurring closes the holes of a grey code in black and white."""
    for blur in (1, 5):
        picture = cv2.bitwise_not(cv2.GaussianBlur(dark, (blur, blur), 0))
        symbols = zxingcpp.read_barcodes(picture, formats=zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode))
        if places := {name: symbol.position for symbol in symbols if (name := named_page(symbol.text))}:
            return {
                name: np.array([(p.x, p.y) for p in (at.top_left, at.top_right, at.bottom_right, at.bottom_left)])
                for name, at in places.items()
            }
    return {}


def _page_named(name: _Name, find: FindPage) -> PrintedPage:
    code, number = name
    if number is None:
        raise ScanError(refusals.OLD_SHEET(code=code))
    if printed := find(code, number):
        return printed
    raise ScanError(refusals.OTHER_SHEET(code=code))


def _by_printed_code(dark: Dark, guesses: list[Transform], find: FindPage) -> tuple[PrintedPage, list[Transform]]:
    """A misread code names no sheet, because its last character checks the others."""
    for guess in guesses:
        found = _CODE.search(printed_text(_cut(dark, guess, PRINTED_CODE)))
        if found and (printed := find(f"{found[1]}-{found[2]}", int(found[3]))):
            return printed, [guess]
    raise ScanError(refusals.NO_CODE())


def _cut(dark: Dark, guess: Transform, area: Rectangle) -> Dark:
    shift = np.array([[1, 0, area.x * MM], [0, 1, area.y * MM], [0, 0, 1]])
    size = (round(area.width * MM), round(area.height * MM))
    return cv2.warpPerspective(dark, guess @ shift, size, flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
