"""Lists with no header: what each column holds, by the look of its cells."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.names import tidy
from omii.courses.rosters.cells import cleaned
from omii.courses.rosters.full_names import likely_order
from omii.courses.rosters.grid import MOST_ROWS, Grid, RosterError, too_large
from omii.courses.rosters.headers import Header, cell_at

COLUMNS = {
    "last_name": gettext_lazy("last name"),
    "first_name": gettext_lazy("first name"),
    "full_name": gettext_lazy("whole name"),
    "initial": gettext_lazy("father's initial"),
    "email": gettext_lazy("e-mail"),
    "student_id": gettext_lazy("student number"),
    "group": gettext_lazy("group"),
    "skip": gettext_lazy("left out"),
}
_NAME = re.compile(r"[^\W\d_](?:[^\W\d_]|[ .,'’()?–-])*")
_INITIAL = re.compile(r"(?:[^\W\d_]{1,3}\.[ -]?)+|[A-ZĂÂÎȘȚ]")
_GROUP = re.compile(r"[A-Z]{1,3}|\d{1,4}[ .-]?[A-Za-z]{0,2}|(?i:grup[aă]|group|lab\w*) \w{1,6}")
_SAMPLE = 200


def recipients(text: str) -> Grid | None:
    """Names and addresses as a mail program copies them, or None if the text is something else.

    >>> recipients('Irina Lungu <i@example.org>; "Pop, Dan" <d@example.org>').rows
    [['Irina Lungu', 'i@example.org'], ['Pop, Dan', 'd@example.org']]
    """
    parts = re.split(r"<([^<>\n]{1,300})>", re.sub(r"(?i)^\s*(to|cc|bcc|către):", "", text))
    if len(parts) == 1 or not any("@" in address for address in parts[1::2]):
        return None
    rows = []
    for before, address in zip(parts[::2], [*parts[1::2], ""], strict=True):
        *others, name = re.split(r"[;\n]|(?<=\w),(?= *[^\s,]+@)", before.strip(" \t\n,;"))
        if bare := re.match(r"\s*([^\s,]+@[^\s,]+),?", name):
            others, name = [*others, bare[1]], name[bare.end() :]
        if "\t" in name or (name.strip() and not address) or any(o.strip() and "@" not in o for o in others):
            return None
        # An address with no name keeps its row, so that it is named as a problem and not lost.
        rows += [["", other.strip(" ,")] for other in others if other.strip()]
        rows += [[name.strip(" \"'"), address]] if address else []
    if len(rows) > MOST_ROWS:
        raise too_large()
    return Grid(rows)


def first_student(rows: list[list[str]]) -> int:
    """The position of the first student's row. Titles, or a header in unknown words, may stand above it."""
    filled = [(y, cells) for y, row in enumerate(rows[:_SAMPLE]) if (cells := [c for c in row if c.strip()])]
    wide = [y for y, cells in filled if len(cells) > 1 or re.fullmatch(r"[^\s@]+@\S+", cells[0])]
    marked = [y for y in wide if re.search(r"[@\d]", "".join(rows[y]))]
    if 2 * len(wide) < len(filled) or not wide:
        return filled[0][0] if filled else 0
    if marked and marked[0] != wide[0]:
        # A student who has only a name leaves the other columns empty; a header fills them.
        above = rows[max(y for y in wide if y < marked[0])]
        if any(cell_at(above, x).strip() for x, cell in enumerate(rows[marked[0]]) if re.search(r"[@\d]", cell)):
            return marked[0]
    return wide[0]


def guess_columns(rows: list[list[str]], order: str = "") -> list[str]:
    """A key of `COLUMNS` for each column, or nothing if no column holds names."""
    guess = _Guess(rows)
    guess.find_addresses()
    first_of_names = guess.find_names(order)
    if first_of_names is None:
        return []
    guess.find_number_and_group(first_of_names)
    return guess.fields


class _Guess:
    """Gives each column of a list its field, one field at a time. A column is known by its position."""

    def __init__(self, rows: list[list[str]]) -> None:
        self.body = [row for row in rows[first_student(rows) :] if any(row)][:_SAMPLE]
        self.cells = [
            [text for row in self.body if (text := cleaned(cell_at(row, x), ""))] for x in range(_width(rows))
        ]
        self.fields = ["skip"] * len(self.cells)

    def find_addresses(self) -> None:
        self._claim("email", sorted(self._free(lambda text: "@" in text), key=lambda x: -len(set(self.cells[x]))))

    def find_names(self, order: str) -> int | None:
        """Claim the columns of names and return the first of them, or None if there is none."""
        has_addresses, initials = "email" in self.fields, self._free(_INITIAL.fullmatch)
        worded = self._free(lambda text: _NAME.fullmatch(text) and (has_addresses or text[0].isupper()))
        names = [x for x in worded if x not in initials]
        names = [x for x in names if 2 * len(self.cells[x]) >= len(self.body)] or names[:1]
        if not names:
            return None
        if len(names) > 1 and not _are_whole_names(self.cells[names[0]], self.cells[names[1]]):
            left, right = names[:2]
            pairs = (f"{cell_at(row, left)} {cell_at(row, right)}" for row in self.body)
            last, first = (right, left) if (order or likely_order(pairs)) == "first_then_last" else (left, right)
            self.fields[last], self.fields[first] = "last_name", "first_name"
            self._claim("initial", [x for x in initials if left < x < right])
        elif has_addresses or names[0] in self._free(lambda text: " " in text):
            self.fields[names[0]] = "full_name"
        else:
            return None
        return names[0]

    def find_number_and_group(self, first_of_names: int) -> None:
        cells = self.cells
        with_digits = self._free(lambda text: re.search(r"\d", text) and "@" not in text)
        # Small numbers to the left of the names only count the students.
        codes = [x for x in with_digits if (x > first_of_names or not _counts(cells[x])) and not _is_cnp(cells[x][0])]
        unique = [x for x in codes if len(set(cells[x])) == len(cells[x])]
        # Groups have up to four digits. Where two such columns stand together, the one that repeats is the group.
        self._claim("student_id", [x for x in unique if sum(map(str.isdigit, cells[x][0].split(",")[0])) > 4])
        if "student_id" not in self.fields and (len(codes) > 1 or len(self.body) > 5):
            self._claim("student_id", unique)
        self._claim("group", [x for x in codes if self.fields[x] == "skip"])
        if "group" not in self.fields:
            self._claim("group", [x for x in self._free(_GROUP.fullmatch) if x > first_of_names])

    def _free(self, fits: Callable[[str], object]) -> list[int]:
        """The columns that have no field yet, and in which most cells fit."""
        free = (x for x, field in enumerate(self.fields) if field == "skip")
        return [x for x in free if 2 * sum(bool(fits(text)) for text in self.cells[x]) > len(self.cells[x])]

    def _claim(self, field: str, candidates: list[int]) -> None:
        if candidates:
            self.fields[candidates[0]] = field


def header_for(rows: list[list[str]], columns: Sequence[str]) -> Header:
    """The header that the list would have had."""
    named = Counter(column for column in columns if column != "skip")
    halves = named["last_name"] + named["first_name"]
    if (halves, named["full_name"]) not in ((2, 0), (0, 1)) or max(named.values()) > 1 or set(named) - set(COLUMNS):
        raise RosterError(_("Choose a last name and a first name, or a whole name, and give no two columns one use."))
    cells = ["" if column == "skip" else column for column in columns] + [""] * (_width(rows) - len(columns))
    fields = {column: x for x, column in enumerate(columns) if column not in ("skip", "initial")}
    return Header(first_student(rows) - 1, cells, fields, {})


def _width(rows: list[list[str]]) -> int:
    return max((x + 1 for row in rows for x, cell in enumerate(row) if cell and tidy(cell)), default=0)


def _are_whole_names(cells: list[str], following: list[str]) -> bool:
    """Whether the second column of words is something else, such as a faculty or a role."""
    return all(" " in cell for cell in cells) and len(cells) > 1 and 2 * len(set(following)) <= len(following)


def _counts(cells: list[str]) -> bool:
    return all(re.fullmatch(r"[1-9]\d{0,2}\.?", cell) for cell in cells)


def _is_cnp(text: str) -> bool:
    """Whether the text is a Romanian personal identity number, which the site must not store."""
    return bool(re.fullmatch(r"[1-8]\d{12}", text))
