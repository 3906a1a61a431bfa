"""Where things stand on a sheet's page. Printing puts them there, and the scan reader looks for them there.

Lengths are in millimetres from the top left corner of the page.
"""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple, Self


class Rectangle(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def centre(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2


PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0

MARK_SIZE = 5.0
ALIGNMENT_MARKS = tuple(Rectangle(x, y, MARK_SIZE, MARK_SIZE) for y in (8.5, 283.5) for x in (8.5, 196.5))
"""Solid black squares on every page: top left, top right, bottom left and bottom right."""

QR_CODE = Rectangle(174.0, 272.5, 18.0, 18.0)
"""The symbol fills this square. Its white border lies outside."""

PRINTED_CODE = Rectangle(126.0, 273.3, 45.0, 6.0)
"""Holds `printed_code` and nothing else, flush right."""

NAME_BOX = Rectangle(17.0, 31.5, 132.0, 10.0)
"""The student's name and group, on a sheet's first page."""

_NAMED_PAGE = re.compile(r"(?:.*/s/)?([A-Z0-9]{4})-?([A-Z0-9]{4})(?:(?:-|\?p=)([1-9][0-9]{0,2}))?")


@dataclass(frozen=True)
class AnswerBox:
    """One printed box, as a line of `layout.json`.

    A diagram has several boxes with no `option`. They are listed in the order of its ordinates.
    """

    page: int
    """Counted from 1 in the PDF that holds the sheet. `SheetLayout.boxes_on` goes by the sheet's own pages."""
    code: str
    """As printed, such as ABCD-EFGW."""
    position: int
    """The problem's number on the sheet, from 1."""
    answer: str
    """The step's key."""
    option: str | None
    """For a tick box, the word that ticking it gives."""
    box: Rectangle
    """Its edges run along the middle of the printed line, which is 0.18 mm thick."""

    def as_json(self) -> dict[str, Any]:
        return vars(self) | {"box": list(self.box)}

    @classmethod
    def from_json(cls, line: dict[str, Any]) -> Self:
        return cls(
            line["page"], line["code"], line["position"], line["answer"], line["option"], Rectangle(*line["box"])
        )


@dataclass(frozen=True)
class SheetLayout:
    """The pages of one sheet, with the boxes on them."""

    code: str
    first_page: int
    """Counted from 1 in the PDF that holds the sheet."""
    pages: int
    """The number of its pages, with those that are only for working."""
    boxes: tuple[AnswerBox, ...]

    def boxes_on(self, page: int) -> list[AnswerBox]:
        """The boxes on the page that bears this number, counted from 1 in the sheet."""
        return [box for box in self.boxes if box.page == self.first_page + page - 1]


def printed_code(code: str, page: int) -> str:
    """What names a page in print. `page` counts from 1 in the sheet.

    >>> printed_code("ABCD-EFGW", 2)
    'ABCD-EFGW-2'
    """
    return f"{code}-{page}"


def qr_text(code: str, page: int, link: str = "") -> str:
    """What a page's QR code holds: the sheet's address if it has one, and else the printed code.

    >>> qr_text("ABCD-EFGW", 2, "https://example.org/s/ABCDEFGW")
    'https://example.org/s/ABCDEFGW?p=2'
    """
    return f"{link}?p={page}" if link else printed_code(code, page)


def named_page(text: str) -> tuple[str, int | None] | None:
    """The sheet and page that a QR code or a printed code names. A sheet of release 0.1.0 names no page.

    >>> named_page("https://example.org/s/ABCDEFGW?p=2"), named_page("ABCD-EFGW-12"), named_page("ABCD-EFGW")
    (('ABCD-EFGW', 2), ('ABCD-EFGW', 12), ('ABCD-EFGW', None))
    >>> named_page("https://example.org/menu")
    """
    found = _NAMED_PAGE.fullmatch(text.strip())
    return found and (f"{found[1]}-{found[2]}", int(found[3]) if found[3] else None)
