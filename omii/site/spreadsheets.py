"""Writes tables as XLSX and CSV. Numbers stay numbers, and text stays text whatever it looks like."""

import codecs
import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import IO, Any, NamedTuple

from django.utils import timezone

SHEET_ROWS = 1_048_576
"""Excel's limit; a longer table goes on in another sheet."""

_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_SIGNED_NUMBER = re.compile(r"[+-][0-9]+([.,][0-9]+)?")


class NoGrade(NamedTuple):
    """A cell with no grade. A workbook shows its `words`, and CSV a hyphen, the only text that Moodle takes there."""

    words: str = ""


Value = str | int | float | Decimal | datetime | NoGrade | None


class Column(NamedTuple):
    title: str
    width: int = 12
    decimals: int | None = None


@dataclass(frozen=True)
class Table:
    name: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Value]]
    frozen: int = 0
    """How many of the first columns stay in view when the sheet is scrolled."""


def write_csv(table: Table, out: IO[bytes], lang: str) -> None:
    """Write a table with the delimiter and decimal mark that Excel expects in that language."""
    delimiter, mark = (";", ",") if lang == "ro" else (",", ".")
    out.write(codecs.BOM_UTF8)
    writer = csv.writer(codecs.getwriter("utf-8")(out, "replace"), delimiter=delimiter)
    writer.writerow(_as_text(column.title, mark) for column in table.columns)
    writer.writerows([_as_text(value, mark) for value in row] for row in table.rows)


def _as_text(value: Value, mark: str) -> str:
    if isinstance(value, str):
        return f"'{value}" if _FORMULA.match(value) and not _SIGNED_NUMBER.fullmatch(value) else value
    if value is None:
        return ""
    if isinstance(value, NoGrade):
        return "-"
    if isinstance(value, datetime):
        return f"{timezone.localtime(value):%Y-%m-%d %H:%M:%S}"
    return f"{float(value):.12g}".replace(".", mark)


def write_xlsx(tables: Iterable[Table], out: IO[bytes]) -> None:
    import xlsxwriter  # Slow to load, and no page needs it.

    with xlsxwriter.Workbook(out, {"constant_memory": True}) as book:
        text = book.add_format({"num_format": "@", "align": "left", "indent": 1})
        remark = book.add_format({"align": "right", "italic": True})
        moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm"})
        for table in tables:
            numbers = [
                None if c.decimals is None else book.add_format({"num_format": f"{0:.{c.decimals}f}"})
                for c in table.columns
            ]
            sheet, line = _new_sheet(book, table), 0
            for row in table.rows:
                if (line := line + 1) == SHEET_ROWS:
                    sheet, line = _new_sheet(book, table), 1
                for place, value in enumerate(row):
                    if isinstance(value, str):
                        _write_text(sheet, line, place, value, text)
                    elif isinstance(value, NoGrade):
                        _write_text(sheet, line, place, value.words, remark)
                    elif isinstance(value, datetime):
                        sheet.write_datetime(line, place, timezone.make_naive(value), moment)
                    elif value is not None:
                        sheet.write_number(line, place, float(value), numbers[place])
            sheet.autofilter(0, 0, line, len(table.columns) - 1)


def _new_sheet(book: Any, table: Table) -> Any:
    taken = {sheet.name.lower() for sheet in book.worksheets()} | {"history"}
    name = stem = re.sub(r"[\[\]:*?/\\']", " ", table.name)[:31]
    if name.lower() in taken:
        name = f"{stem[:24]} ({len(taken)})"
    sheet = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "num_format": "@"})
    sheet.set_row(0, 15 * min(5, max(len(column.title) // (column.width - 3) + 1 for column in table.columns)) + 3)
    for place, column in enumerate(table.columns):
        sheet.set_column(place, place, column.width)
        _write_text(sheet, 0, place, column.title, heading)
    sheet.freeze_panes(1, table.frozen)
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    return sheet


def _write_text(sheet: Any, line: int, place: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own rich-text markup and write it unescaped.
        sheet.write_rich_string(line, place, text[0], text[1], text[2:], style)
    elif text:
        sheet.write_string(line, place, text, style)
