"""Class lists as ODS. Calamine gives no formats for these, and so would lose a student number's leading zeros."""

import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from omii.courses.rosters.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, DateCell, Grid, too_large

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)


def ods_sheets(archive: zipfile.ZipFile) -> Iterator[Grid]:
    """The visible sheets of an ODS file."""
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise ValueError("encrypted")
    content = archive.read("content.xml")
    if content.count(b"<") > 2 * MOST_CELLS:
        raise too_large()
    document = fromstring(content)
    hidden = {
        style.get(f"{_STYLE}name")
        for style in document.iter(f"{_STYLE}style")
        if any(part.get(f"{_TABLE}display") == "false" for part in style)
    }
    room = MOST_CELLS
    for table in document.iter(f"{_TABLE}table"):
        if table.get(f"{_TABLE}style-name") not in hidden:
            rows = _rows(table, room)
            room -= sum(map(len, rows))
            yield Grid(rows, table.get(f"{_TABLE}name", ""))


def _rows(table: Element, room: int) -> list[list[str]]:
    """A sheet's rows, up to its last filled cell. The file repeats blank rows and cells to the sheet's very end."""
    filled: dict[tuple[int, int], str] = {}
    y = height = width = 0
    for row in table.iter(f"{_TABLE}table-row"):
        x, down = 0, _count(row, "rows-repeated")
        for cell in row:
            across = _count(cell, "columns-repeated")
            if text := _shown(cell):
                # A group merged down its students belongs to each of them.
                span = _count(cell, "rows-spanned") if _count(cell, "columns-spanned") == 1 else 1
                below = y + max(down, span)
                height, width = max(height, below), max(width, x + across)
                if height > MOST_ROWS or width > MOST_COLUMNS or height * width > room:
                    raise too_large()
                filled |= {(top, left): text for top in range(y, below) for left in range(x, x + across)}
            x += across
        y += down
    return [[filled.get((y, x), "") for x in range(width)] for y in range(height)]


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{name}", 1)))


def _shown(cell: Element) -> str:
    for space in (*cell.iter(f"{_TEXT}s"), *cell.iter(f"{_TEXT}line-break"), *cell.iter(f"{_TEXT}tab")):
        space.text = " "
    text = "\n".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{_TEXT}p"))
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value", "")
    if kind in ("date", "time"):
        return DateCell(text)
    # A format may add leading zeros, which belong to the number, or round it and group its digits, which do not.
    return value if kind == "float" and text.lstrip("0") != value.lstrip("0") and not text.startswith("#") else text
