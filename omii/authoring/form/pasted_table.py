"""Reads a table as it is pasted from a spreadsheet, and writes one back as text. docs/tables.md shows the forms."""

import csv
import io
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from exercises.engine.keys import checked_key
from exercises.engine.schema import MAX_COLUMNS, MAX_ROWS
from exercises.engine.tables import is_plain_word
from exercises.engine.typed_text import split_digits, tidy
from exercises.engine.units import typed_unit, unit
from exercises.messages import BadValueError, Wording
from omii.authoring.form.numbers import read_number, write_number

MAX_LENGTH = 200_000
TEXT = "text"
"""In a heading, in place of a unit: the column holds codes, even if they look like numbers."""

_NOTHING = ("", "-", "--", "n/a", "#n/a")
_CODES = re.compile(r"\b(code?|codul|designation|simbol(ul)?|bearing|rulment(ul)?|type|tip(ul)?)$", re.IGNORECASE)
_UNIT_AT_END = re.compile(r"(?P<name>.*?) ?(?:\[(?P<sure>[^\[\]]*)\]|\((?P<round>.+)\)|, ?(?P<comma>[^,]+))")
_THREE_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")

TOO_LARGE = Wording(
    "paste.too_large",
    en="a table has at most {rows} rows and {columns} columns",
    ro="un tabel are cel mult {rows} de rânduri și {columns} coloane",
)
NO_HEADING = Wording(
    "paste.no_heading",
    en="the first row must name the columns, as in d [mm], and the values follow under it",
    ro="primul rând trebuie să denumească coloanele, de exemplu d [mm], iar valorile urmează sub el",
)
UNNAMED = Wording("paste.unnamed", en="column {number} has no heading", ro="coloana {number} nu are titlu")
SAME_HEADING = Wording(
    "paste.same_heading",
    en="two columns are named {key}; rename one",
    ro="două coloane se numesc {key}; redenumiți una",
)
UNEVEN = Wording(
    "paste.uneven",
    en='the row "{text}" does not have one cell for each of the {count} columns; write - in an empty cell',
    ro="rândul „{text}” nu are câte o celulă pentru fiecare coloană (sunt {count}); scrieți - într-o celulă goală",
)
NOT_A_NUMBER = Wording(
    "paste.not_a_number",
    en='"{text}" in the column {key} is not a number',
    ro="„{text}” din coloana {key} nu este un număr",
)
AMBIGUOUS = Wording(
    "paste.ambiguous",
    en='"{text}" in the column {key} can be read in two ways: write {small} or {large}',
    ro="„{text}” din coloana {key} poate fi citit în două feluri: scrieți {small} sau {large}",
)


@dataclass(frozen=True)
class Heading:
    key: str
    name: str = ""
    unit: str = ""
    holds_codes: bool = False
    is_made_up: bool = False
    """Whether the key had to be made from the name, so that it is no symbol to print."""


def read_table(text: str, lang: str) -> dict[str, Any]:
    """The `columns` and `rows` of a table. `lang` is that of its headings. Raises `BadValueError`.

    >>> read_table("code\\tC [kN]\\n6008\\t17,8", "ro")
    {'columns': {'code': {}, 'C': {'unit': 'kN'}}, 'rows': [['6008', 17.8]]}
    """
    titles, *rows = _grid(text)
    if rows and _is_row_of_units(rows[0]):
        units = [cell.strip("[]()") for cell in rows.pop(0)]
        pairs = zip(titles, units, strict=True)
        titles = [f"{title} [{each}]" if _spelling(each) and "[" not in title else title for title, each in pairs]
    if not rows or all(_is_number(title) for title in titles if title):
        raise BadValueError(NO_HEADING())
    if len(rows) > MAX_ROWS or len(titles) > MAX_COLUMNS:
        raise BadValueError(TOO_LARGE(rows=MAX_ROWS, columns=MAX_COLUMNS))
    marks = _decimal_marks([cell for row in rows for cell in row]) or {"," if lang == "ro" else "."}
    columns: dict[str, Any] = {}
    cells = []
    for n, title in enumerate(titles):
        heading = _heading(title, n + 1)
        if heading.key in columns:
            raise BadValueError(SAME_HEADING(key=heading.key))
        fields = {"name": heading.name and {lang: heading.name}, "unit": heading.unit}
        columns[heading.key] = {name: value for name, value in fields.items() if value}
        columns[heading.key] |= {"symbol": ""} if heading.is_made_up else {}
        cells.append(_column([row[n] for row in rows], heading, marks))
    return {"columns": columns, "rows": [list(row) for row in zip(*cells, strict=True)]}


def write_table(columns: Mapping[str, Any], rows: Sequence[Sequence[Any]], lang: str) -> str:
    """A table as text. Semicolons part the cells, since the Tab key leaves a text box."""

    def title(place: int, key: str) -> str:
        spelling = columns[key].get("unit") if isinstance(columns[key], dict) else None
        texts = [row[place] for row in rows if place < len(row) and isinstance(row[place], str)]
        if not spelling and texts and all(_is_number(text) and "," not in text for text in texts):
            spelling = TEXT
        return f"{key} [{spelling}]" if spelling else f"{key} [-]" if not texts and _CODES.search(key) else key

    def shown(cell: Any) -> str:
        text = "-" if cell is None else write_number(cell, lang) if isinstance(cell, float) else str(cell)
        return '"' + text.replace('"', '""') + '"' if re.search(r'[;"|\t]', text) else text

    lines = [[title(n, key) for n, key in enumerate(columns)], *([shown(cell) for cell in row] for row in rows)]
    return "\n".join("; ".join(line) for line in lines)


def _grid(text: str) -> list[list[str]]:
    """The heading and the rows, all of one length, without a title above them or empty rows and columns."""
    if len(text) > MAX_LENGTH:
        raise BadValueError(TOO_LARGE(rows=MAX_ROWS, columns=MAX_COLUMNS))
    text = re.sub(r"\r\n?", "\n", re.sub(r"[\ufeff\x00-\x08\x0e-\x1f]|```\w*", "", text))
    rows = next((rows for mark in "\t;|," if _is_split(rows := _split(text, mark), mark)), None)
    if rows is None:
        rows = _split(re.sub(r" {2,}", "\t", re.sub(r"(?m)^ +", "", text)), "\t")
    while len(rows) > 1 and _filled(rows[0]) < 2 <= max(map(_filled, rows[1:5])):
        del rows[0]
    if not rows:
        raise BadValueError(NO_HEADING())
    width = max(n for n, cell in enumerate(rows[0], 1) if cell)
    for row in rows[1:]:
        is_note = _filled(row) < min(2, _filled(rows[0])) and not (row is rows[1] and _is_row_of_units(row))
        if any(row[width:]) or len(row) < width or is_note:
            raise BadValueError(UNEVEN(text="; ".join(row).strip("; ")[:60], count=_filled(rows[0])))
    used = [n for n in range(width) if any(row[n] for row in rows)]
    return [[row[n] for n in used] for row in rows]


def _split(text: str, mark: str) -> list[list[str]]:
    try:
        rows = list(csv.reader(io.StringIO(text), delimiter=mark, skipinitialspace=True))
    except csv.Error:
        raise BadValueError(TOO_LARGE(rows=MAX_ROWS, columns=MAX_COLUMNS)) from None
    cleaned = ([" ".join(re.sub("[\u200b-\u200f\u2060]", "", cell).split()) for cell in row] for row in rows)
    # A table in Markdown has a line of dashes under its heading.
    return [row for row in cleaned if any(row) and not all(re.fullmatch(r"(:?-{3,}:?)?", cell) for cell in row)]


def _is_split(rows: list[list[str]], mark: str) -> bool:
    """Whether this mark parts the cells. Commas that part only numbers from their decimals do not."""
    wide = [row for row in rows if len(row) > 1]
    if mark != ",":
        return len(wide) > 1 or (bool(wide) and len(rows) < 3)
    if len(wide) < 2 or any(map(_is_number, wide[0])):
        return False
    # "C, kN" is the heading of one column.
    return not (len(wide[0]) == 2 and len(wide[0][1]) > 1 and _spelling(wide[0][1]))


def _filled(row: Sequence[str]) -> int:
    return sum(map(bool, row))


def _is_row_of_units(row: Sequence[str]) -> bool:
    units = [text for cell in row if tidy(text := cell.strip("[]()")) not in _NOTHING]
    is_marked = len(row) > 1 and (not row[0] or len(units) < len(row) or len(units) > 1 or "[" in row[0])
    return bool(units) and is_marked and all(not _is_number(text) and _spelling(text) for text in units)


def _spelling(text: str) -> str:
    """The unit as a template writes it, or an empty string where the text is none."""
    try:
        return unit(text).spelling
    except BadValueError:
        found = typed_unit(tidy(text))
        return found.spelling if found else ""


def _heading(title: str, number: int) -> Heading:
    name, written = title, None
    if match := _UNIT_AT_END.fullmatch(title):
        inside = match["round"] or match["comma"]
        if match["name"] and (inside is None or _spelling(inside) or tidy(inside) in (*_NOTHING, TEXT)):
            name, written = match["name"], (inside or match["sure"]).strip()
    if not re.search(r"\w", name):
        raise BadValueError(UNNAMED(number=number))
    holds_codes = (written or "").lower() == TEXT or (written is None and bool(_CODES.search(name)))
    spelling = "" if not written or holds_codes or tidy(written) in _NOTHING else _spelling(written) or written
    words, _, last = name.rpartition(" ")
    if _is_key(name):
        return Heading(name, "", spelling, holds_codes)
    if words and _is_key(last) and not is_plain_word(last) and not _CODES.search(last):
        return Heading(last, words.rstrip(",:"), spelling, holds_codes)
    letters = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    key = re.sub(r"\W+", "_", letters).strip("_")[:30]
    return Heading(key if _is_key(key) else f"c{number}", name, spelling, holds_codes, is_made_up=True)


def _is_key(text: str) -> bool:
    try:
        return bool(checked_key(text))
    except BadValueError:
        return False


def _number(cell: str) -> int | float | None:
    text = tidy(cell)
    if (plain := read_number(text)) is not None:
        return plain
    digits = split_digits(text.lstrip("+-")) if re.fullmatch(r"[+-]?\d[\d., ]{1,24}\d", text, re.ASCII) else None
    return digits and read_number(text[0].strip("0123456789") + ".".join(filter(None, digits)))


def _is_number(cell: str) -> bool:
    return _number(cell) is not None


def _decimal_marks(cells: Sequence[str]) -> set[str]:
    """The marks that the table's numbers show to be decimal ones, which settles what 1.250 is."""
    clear = (text for cell in cells if _is_number(cell) and not _THREE_DECIMALS.fullmatch(text := tidy(cell)))
    return {marks[-1] for text in clear if (marks := re.findall("[.,]", text)) and marks.count(marks[-1]) == 1}


def _without_unit(cell: str, spelling: str) -> str:
    """A cell without the column's unit, which a spreadsheet's number format may repeat in every cell."""
    match = re.fullmatch(r"(.*\d) ?(\D.*)", cell) if spelling and not _is_number(cell) else None
    return match[1] if match and _spelling(match[2]) == spelling else cell


def _column(cells: Sequence[str], heading: Heading, marks: set[str]) -> list[Any]:
    cells = [_without_unit(cell, heading.unit) for cell in cells]
    filled = [cell for cell in cells if tidy(cell).lower() not in _NOTHING]
    has_words = any(not _is_number(cell) or re.fullmatch(r"0\d+", cell) for cell in filled)
    if heading.holds_codes or (has_words and not heading.unit):
        return [cell if cell in filled else None for cell in cells]
    for cell in filled:
        if not _is_number(cell):
            raise BadValueError(NOT_A_NUMBER(text=cell[:40], key=heading.key))
        if (match := _THREE_DECIMALS.fullmatch(tidy(cell))) and match[1] not in marks:
            small, large = cell.replace(match[1], min(marks)), cell.replace(match[1], "")
            raise BadValueError(AMBIGUOUS(text=cell, key=heading.key, small=small, large=large))
    return [_number(cell) for cell in cells]
