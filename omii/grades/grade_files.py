"""Reading a file of grades into rows and titled columns, by the rules of class lists. No database is touched."""

import csv
import io
import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from django.utils.translation import gettext as _

from omii.accounts.names import tidy
from omii.courses.rosters import text, workbooks
from omii.courses.rosters.asides import find_asides
from omii.courses.rosters.foreign import refuse_foreign
from omii.courses.rosters.grid import MOST_COLUMNS, MOST_ROWS, Grid, RosterError, check_size, too_large
from omii.courses.rosters.headers import Header, cell_at, find_header
from omii.courses.rosters.reading import at_row
from omii.grades.titles import title_key
from omii.grades.values import bare

_TITLE_ROWS = 100
_NO_GRADES = re.compile(
    r"(nr|numar|no|n)( crt| curent)?|nrcrt|crt|#|№|obs|observatii|comments?|comentarii|notes|semnatura.*|signature|"
    r"initial[a-z]*( tatalui)?|cnp|telefon|phone|user ?name|(nume (de )?)?utilizator|an(ul)?( de studiu)?|year|"
    r"seri[ae]|(sub|semi)grupa|specializarea?|facultatea?|program(ul)? de studii|forma de [a-z]+|institution|"
    r"dat[ae]|institutie|department|departament|last downloaded.*|ultima descarcare.*|course total.*|total curs.*"
)


class FileRow(NamedTuple):
    place: str
    """The row's number, after the sheet's name where there are several sheets."""
    name: str
    number: str
    email: str
    group: str
    cells: dict[str, str]
    """The row's grades, by their column's title. Empty cells are left out."""
    is_aside: bool
    """Whether the row looks like a total or a signature."""

    @property
    def who(self) -> str:
        return ", ".join(filter(None, [self.name, self.number, self.email]))[:120]


@dataclass
class GradeFile:
    titles: list[str] = field(default_factory=list)
    rows: list[FileRow] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_grade_file(source: bytes | str) -> GradeFile:
    """Read a file's bytes, or a pasted table. Raises RosterError where there is no table of students."""
    check_size(source)
    grids = [grid for grid in _grids(source) if any(map(any, grid.rows))]
    if not grids:
        raise RosterError(_("The list is empty."))
    headed, found = [(grid, _header(grid.rows)) for grid in grids], GradeFile()
    if not any(header for _grid, header in headed):
        raise RosterError(_("No header row names the students. It needs their name, student number or e-mail."))
    for grid, header in headed:
        if header:
            _read_sheet(grid, header, f"{grid.sheet}!" if len(grids) > 1 else "", found)
        else:
            found.notes.append(_("The sheet “%(name)s” has no header and was left out.") % {"name": grid.sheet})
    return found


def _grids(source: bytes | str) -> list[Grid]:
    if isinstance(source, bytes):
        refuse_foreign(source)
        if workbooks.is_workbook(source):
            return workbooks.sheets(source)
        source = text.decode(source)
    grid = text.split(source)
    if _header(grid.rows):
        return [grid]
    # A class list's separator is found by its column of names, which a file of grades need not have.
    tries = (_split_at(source, separator) for separator in ";,|")
    return [next((each for each in tries if _header(each.rows)), grid)]


def _split_at(source: str, separator: str) -> Grid:
    try:
        rows = list(csv.reader(io.StringIO(source.lstrip("\ufeff"), newline=""), delimiter=separator, strict=True))
    except csv.Error:
        return Grid([])
    if len(rows) > MOST_ROWS or any(len(row) > MOST_COLUMNS for row in rows):
        raise too_large()
    return Grid(rows)


def _header(rows: list[list[str]]) -> Header | None:
    """A class list's header, or else the first row that names a student number or an address beside other columns."""
    header = find_header(rows)
    if header and sum(map(bool, header.cells)) > 1:
        return header
    for y, cells in enumerate(rows[:_TITLE_ROWS]):
        named = find_header([[*cells, "Full name"]]) if sum(map(bool, cells)) > 1 else None
        if named and named.columns.keys() & {"student_id", "email"}:
            columns = {name: x for name, x in named.columns.items() if x < len(cells)}
            return replace(named, row=y, cells=cells, columns=columns, twins={})
    return header


def _read_sheet(grid: Grid, header: Header, prefix: str, found: GradeFile) -> None:
    titles, asides = _titles(grid, header, prefix, found), find_asides(grid.rows, header)
    for y, cells in enumerate(grid.rows):
        place = f"{prefix}{y + 1}"
        if y <= header.row or not any(map(tidy, cells)) or _is_repeated(header, cells):
            continue
        if header.clashes_with(y, cells) or _heads_a_table(header, cells):
            found.problems.append(at_row(place, _("it heads a table with other columns. Import each table by itself.")))
        elif any(map(tidy, cells[len(header.cells) :])):
            cause = _("it has more cells than the header. Put a value that holds the separator in quotation marks.")
            found.problems.append(at_row(place, cause))
        else:
            who = header.values(cells)
            name = who.get("full_name") or tidy(f"{who.get('last_name', '')} {who.get('first_name', '')}")
            grades = {title: value for x, title in titles.items() if (value := bare(cell_at(cells, x)))}
            number, email, group = (who.get(key, "") for key in ("student_id", "email", "group"))
            found.rows.append(FileRow(place, name, number, email, group, grades, y in asides))


def _is_repeated(header: Header, cells: list[str]) -> bool:
    return list(filter(None, map(tidy, cells))) == list(filter(None, map(tidy, header.cells)))


def _heads_a_table(header: Header, cells: list[str]) -> bool:
    """Whether the row has the header's own words where the students' names or numbers stand."""
    return all(title_key(cell_at(cells, x)) == title_key(header.cells[x]) for x in header.columns.values())


def _titles(grid: Grid, header: Header, prefix: str, found: GradeFile) -> dict[int, str]:
    """The columns that may hold grades, by position. A title is spelled as on the first sheet that has it."""
    identifying = {*header.columns.values(), *(x for twins in header.twins.values() for x in twins)}
    titles: dict[int, str] = {}
    for x, cell in enumerate(header.cells):
        title = bare(cell)
        if x in identifying or _identifies(title):
            continue
        if not title:
            filled = [value for row in grid.rows[header.row + 1 :] if (value := bare(cell_at(row, x)))]
            # What stands to the left of the students is their running number.
            if filled and x > min(identifying):
                cause = _("column %(number)s has values but no title.") % {"number": x + 1}
                found.problems.append(at_row(f"{prefix}{header.row + 1}", cause))
        elif _NO_GRADES.fullmatch(key := title_key(title)):
            if (note := _("Columns left out: %(names)s.") % {"names": title}) not in found.notes:
                found.notes.append(note)
        elif key in map(title_key, titles.values()):
            found.problems.append(_("Two columns have the title “%(title)s”. Rename one of them.") % {"title": title})
        else:
            titles[x] = next((known for known in found.titles if title_key(known) == key), title)
            if titles[x] not in found.titles:
                found.titles.append(titles[x])
    return titles


def _identifies(title: str) -> bool:
    """Whether the title is one that identifies students in a class list, such as a second column of numbers."""
    if not title or re.search(r"\d", title):
        return False
    beside = find_header([["Last name", "First name", title]])
    return bool(find_header([[title]]) or (beside and len(beside.columns) > 2))
