"""Class lists as HTML, which is what many student registers save under the name .xls."""

import re
from html.parser import HTMLParser

from omii.courses.rosters.foreign import not_a_list
from omii.courses.rosters.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Grid, too_large

_UNSEEN = ("script", "style", "title", "xml")
_BLOCKS = ("br", "p", "div", "caption", "table", "h1", "h2", "h3", "h4", "h5", "h6")


def is_web_page(text: str) -> bool:
    return bool(re.match(r"\s*<[!?a-zA-Z]", text) and re.search(r"<table\b", text, re.I))


def web_page(text: str) -> Grid:
    """The rows of a web page's tables. Each line of text around them becomes a row of one cell."""
    reader = _Reader()
    try:
        reader.feed(text)
        reader.close()
    except AssertionError:  # This is how the parser refuses a broken declaration.
        raise not_a_list() from None
    reader.end_row()
    if not reader.cells:
        raise not_a_list()
    return Grid(reader.rows)


class _Reader(HTMLParser):
    """Collects a page's rows. End tags are optional in a table, so the next start tag also ends a cell or a row."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.cells = 0
        self._row: list[str] = []
        self._text: list[str] = []
        self._spans: tuple[int, int] | None = None
        self._merged: dict[int, tuple[str, int]] = {}
        """For each column, the text of a cell that is merged downwards, and the first row that it does not cover."""
        self._unseen = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNSEEN:
            self._unseen = True
        elif tag in ("td", "th"):
            self._end_cell()
            self._spans = (_span(dict(attrs).get("colspan")), _span(dict(attrs).get("rowspan")))
        else:
            self._part(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag in _UNSEEN:
            self._unseen = False
        elif tag in ("td", "th"):
            self._end_cell()
        else:
            self._part(tag)

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(data)

    def end_row(self) -> None:
        if self._spans:
            self._end_cell()
        if self._row:
            self._take_merged()
        if row := self._row or list(filter(None, [self._take_text()])):
            self.rows.append(row)
        self._row = []
        if len(self.rows) > MOST_ROWS:
            raise too_large()

    def _part(self, tag: str) -> None:
        if tag in ("tr", "table") or (tag in _BLOCKS and not (self._spans or self._row)):
            self.end_row()
        elif tag in _BLOCKS:
            self._text.append(" ")
        if tag == "table":
            self._merged.clear()

    def _end_cell(self) -> None:
        text = self._take_text()
        if self._spans:
            (across, down), self._spans = self._spans, None
            self._take_merged()
            for x in range(len(self._row), len(self._row) + across):
                self._merged[x] = (text if across == 1 else "", len(self.rows) + down)
            self._add([text] + [""] * (across - 1))

    def _take_merged(self) -> None:
        while (above := self._merged.get(len(self._row))) and above[1] > len(self.rows):
            self._add([above[0]])

    def _add(self, cells: list[str]) -> None:
        self._row += cells
        self.cells += len(cells)
        if self.cells > MOST_CELLS or any(self._row[MOST_COLUMNS:]):
            raise too_large()

    def _take_text(self) -> str:
        text, self._text = " ".join("".join(self._text).split()), []
        return text


def _span(value: str | None) -> int:
    return int(value) if value and re.fullmatch(r"[1-9][0-9]{0,3}", value) else 1
