"""Class lists as delimited text."""

import codecs
import csv
import re

from django.utils.translation import gettext as _

from omii.courses.rosters.foreign import not_a_list
from omii.courses.rosters.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Grid, RosterError, too_large
from omii.courses.rosters.guessing import recipients
from omii.courses.rosters.headers import find_header
from omii.courses.rosters.web_pages import is_web_page, web_page

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# A list has Romanian, Hungarian and German letters, and Word's punctuation. Anything else means another code page.
_NOT_WINDOWS_1250 = re.compile("[^\0-\x7făâîşţĂÂÎŞŢáéíóöőúüűÁÉÍÓÖŐÚÜŰäÄßçÇëôÔ\xa0\xad„“”‘’«»–—…°§·•€]")
_BINARY = re.compile("[\0-\x08]")
_SEPARATORS = "\t;,|"
_TITLE_LINES = 100


def decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKED if data.startswith(mark)), "")
    if not encoding and data.count(0) > len(data) / 4:
        encoding = "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
    if not encoding:
        if _BINARY.search(data.decode("latin-1").rstrip("\0\x1a")):
            raise not_a_list()
        text = data.decode("cp1250", "replace")
        if not (stray := _NOT_WINDOWS_1250.search(text)):
            return text
        line = text.count("\n", 0, stray.start()) + 1
    message = _(
        "Line %(line)s has letters in an encoding that is not UTF-8, UTF-16 or Romanian Windows-1250. "
        "Save the list as XLSX or as CSV UTF-8."
    )
    raise RosterError(message % {"line": line})


def split(text: str) -> Grid:
    """Split text into cells, at the separator under which the header names the most columns."""
    text = re.sub("\r\n?", "\n", text.lstrip("\ufeff")).rstrip("\0\x1a")
    if is_web_page(text):
        return web_page(text)
    if text.count("\0") > len(text) / 4 or re.match(r"\s*(<[!?a-zA-Z]|[\[{]\s*[{\"])", text):
        raise not_a_list()
    text = text.replace("\0", "")  # Fixed-width exports pad with it.
    lines = text.split("\n", _TITLE_LINES)[:_TITLE_LINES]
    declared = re.match(r'"?sep=([^\w\s"])', text, re.I)
    separator = max(_SEPARATORS + (declared[1] if declared else ""), key=lambda candidate: _named(lines, candidate))
    if _named([_tabbed(line) for line in lines], "\t")[0] > _named(lines, separator)[0]:
        text, separator = _tabbed(text), "\t"
    elif not _named(lines, separator)[0]:
        return recipients(text) or _without_header(text, lines)
    return Grid(_rows(text, separator))


def _without_header(text: str, lines: list[str]) -> Grid:
    """Split a list that has no header, at the separator that the most lines have."""
    separator = max(_SEPARATORS, key=lambda candidate: sum(candidate in line for line in lines))
    if sum("\t" in _tabbed(line) for line in lines) > sum(separator in line for line in lines):
        text, separator = _tabbed(text), "\t"
    elif not any(separator in line for line in lines):
        # An address typed after a name is a column of its own, even after one space.
        text, separator = re.sub(r" (?=[^\s@]{1,64}@)", "\t", text), "\t"
    return Grid(_rows(text, separator))


def _tabbed(text: str) -> str:
    """Turn runs of spaces into tabs, since that is how text copied from a PDF parts its columns."""
    return re.sub(r" {2,}", "\t", re.sub(r"(?m)^ +", "", text))


def _named(lines: list[str], separator: str) -> tuple[int, int]:
    """How many columns the header names, and how many it has."""
    try:
        rows = _rows("\n".join(line[:4000] for line in lines), separator)
    except RosterError:
        rows = [line[:4000].replace('"', "").split(separator) for line in lines]
    header = find_header([row[:MOST_COLUMNS] for row in rows])
    return (len(header.columns), len(header.cells)) if header else (0, 0)


def _rows(text: str, separator: str) -> list[list[str]]:
    lines = text.rstrip(f"{separator} \n").split("\n", MOST_ROWS)
    if len(lines) > MOST_ROWS or text.count(separator) > MOST_CELLS:
        raise too_large()
    # The last row keeps its empty cells.
    lines = [f"{line}\n" for line in text.split("\n", len(lines))[: len(lines)]]
    rows: list[list[str]] = []
    at = 0
    while at < len(lines):
        rest = (lines[n] for n in range(at, len(lines)))
        # The reader is strict, or one unclosed quotation mark would swallow the students below it.
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            rows.append(next(reader))
            at += reader.line_num
        except csv.Error:
            if reader.line_num > 1 or lines[at].count('"') % 2 or len(lines[at]) > csv.field_size_limit():
                message = _("Row %(row)s has a quotation mark that is not closed, or a cell that is far too long.")
                raise RosterError(message % {"row": len(rows) + 1}) from None
            # These quotation marks were typed by hand, as in the title: "Organe de mașini" - anul III
            rows.append(next(csv.reader([lines[at]], delimiter=separator, skipinitialspace=True)))
            at += 1
        if any(rows[-1][MOST_COLUMNS:]):
            raise too_large()
    return rows
