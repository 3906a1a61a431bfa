"""From a file or pasted text to students, with every doubtful row named."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from django.utils.translation import gettext as _

from omii.accounts.names import name_key, tidy, words
from omii.courses.rosters import text, workbooks
from omii.courses.rosters.asides import find_asides
from omii.courses.rosters.cells import cleaned, fault
from omii.courses.rosters.foreign import refuse_foreign
from omii.courses.rosters.full_names import dropped_initial, likely_order, split_name, without_initials
from omii.courses.rosters.grid import Grid, RosterError, check_size
from omii.courses.rosters.guessing import COLUMNS, guess_columns, header_for
from omii.courses.rosters.headers import Header, cell_at, find_header

FIELDS = ("last_name", "first_name", "email", "student_id", "group")

_GROUP_HEADING = re.compile(r"(?:grupa|group)\s*[: ]\s*(\S{1,50})", re.I)
_GROUP_IN_TITLE = re.compile(
    r"\b(?:grupa|grupă|grupei|group|gr\.)[\s:_]*(?:nr\.?\s*)?([^\s,;()]*\d[^\s,;()]*|[A-Z]\b)", re.I
)
_MOST_NAMESAKES = 20
_ROLE = "rol|roluri|roles?"
_INITIAL = "init[a-z]*|fathers?initials?"
_TEACHES = re.compile(r"teacher|profesor|manager|titular|asistent|assistant|instructor|tutor|didactic|creator")


@dataclass(frozen=True)
class RosterRow:
    place: str
    """The row's number, after the sheet's name where there are several sheets."""
    last_name: str
    first_name: str
    email: str = ""
    student_id: str = ""
    group: str = ""

    def __str__(self) -> str:
        return f"{self.last_name} {self.first_name}".strip()

    @cached_property
    def name_key(self) -> frozenset[str]:
        return name_key(self.last_name, self.first_name)


@dataclass
class Roster:
    rows: list[RosterRow] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """What is wrong with the list. With any problem, nothing is imported."""
    notes: list[str] = field(default_factory=list)
    initials: dict[str, str] = field(default_factory=dict)
    """The father's initial, by the row's place."""
    table: list[list[str]] = field(default_factory=list)
    """The cells of a list with no header, so that they can be read again under other columns."""
    columns: list[str] = field(default_factory=list)
    """What each column of `table` was read as."""
    sheet: str = ""
    """The name of the sheet that `table` came from."""


def at_row(place: str, message: str) -> str:
    return _("Row %(row)s: %(message)s") % {"row": place, "message": message} if place else message


def number_key(student_id: str) -> str:
    """A student number in the form in which numbers are compared, since Excel may have dropped its leading zeros."""
    return (student_id.lstrip("0") or student_id[:1]).casefold()


def read_roster(source: bytes | str, order: str = "", columns: Sequence[str] = ()) -> Roster:
    """Read the students of a file or of pasted text.

    `order` says how to read a full name: last_then_first, first_then_last, or empty to work it out. `columns` says
    what the columns of a list with no header hold; without it they are guessed.
    """
    check_size(source)
    if isinstance(source, bytes):
        refuse_foreign(source)
    if isinstance(source, bytes) and workbooks.is_workbook(source):
        grids = workbooks.sheets(source)
    else:
        grids = [text.split(source if isinstance(source, str) else text.decode(source))]
    filled = [(grid, find_header(grid.rows)) for grid in grids if any(any(row) for row in grid.rows)]
    lists = [(grid, header) for grid, header in filled if header]
    if not filled:
        raise RosterError(_("The list is empty."))
    if not lists:
        grid = filled[0][0]
        if len(filled) == 1 and (columns := columns or guess_columns(grid.rows, order)):
            return read_table(grid.rows, order, columns, grid.sheet)
        raise RosterError(
            _(
                "No header row names the columns. The list needs “Last name” and “First name”, or “Full name”, "
                "and may have “E-mail”, “Student number” and “Group”."
            )
        )
    roster = Roster()
    for grid, header in filled:
        if header is None:
            roster.notes.append(_("The sheet “%(name)s” has no header and was left out.") % {"name": grid.sheet})
        else:
            _read_sheet(grid, header, order, f"{grid.sheet}!" if len(lists) > 1 else "", roster)
    if len(lists) > 1:
        roster.notes.append(_("Sheets read: %(names)s.") % {"names": ", ".join(grid.sheet for grid, __ in lists)})
    if not roster.rows and not roster.problems:
        raise RosterError(_("There is a header, but no student below it."))
    _merge_repeats(roster)
    return roster


def read_table(rows: list[list[str]], order: str, columns: Sequence[str], sheet: str = "") -> Roster:
    """Read a list that has no header, with a key of `COLUMNS` for each of its columns."""
    roster = Roster(table=rows, columns=list(columns), sheet=sheet)
    try:
        header = header_for(rows, columns)
    except RosterError as error:
        roster.problems.append(str(error))
        return roster
    message = _("The list has no header. Its columns were read as: %(names)s.")
    roster.notes.append(message % {"names": ", ".join(str(COLUMNS[column]) for column in columns)})
    if not order and list(columns) == ["full_name", "email"]:
        order = likely_order((row[0] for row in rows if row), from_mail=True)
        roster.notes.append(_order_note(order))
    _read_sheet(Grid(rows, sheet), header, order, "", roster)
    if not roster.rows and not roster.problems:
        roster.problems.append(_("The list is empty."))
    _merge_repeats(roster)
    return roster


def are_other_initials(one: str, other: str) -> bool:
    """Whether two fathers' initials cannot be one man's. G. may be Gh., and I. may be I.M."""
    one, other = "".join(words(one)), "".join(words(other))
    return not (one.startswith(other) or other.startswith(one))


def _group_in(titles: list[str]) -> str:
    """The group that a title names, if it names just one."""
    text = " ".join(titles)
    found = {name.strip(".:") for name in _GROUP_IN_TITLE.findall(text)}
    is_several = re.search(_GROUP_IN_TITLE.pattern + r"\s*(,|și|si|and|\+)\s*\d+\w?\b(?![-/])", text, re.I)
    return found.pop()[:50] if len(found) == 1 and not is_several else ""


def _read_sheet(grid: Grid, header: Header, order: str, prefix: str, roster: Roster) -> None:
    unused = [tidy(cell)[:40] for x, cell in enumerate(header.cells) if tidy(cell) and x not in header.columns.values()]
    if unused and (note := _("Columns left out: %(names)s.") % {"names": ", ".join(unused)}) not in roster.notes:
        roster.notes.append(note)
    order, asides = order or header.order, find_asides(grid.rows, header)
    if "full_name" in header.columns and not order:
        body = (cells for y, cells in enumerate(grid.rows) if y > header.row and y not in asides)
        order = likely_order(cell_at(cells, header.columns["full_name"])[:200] for cells in body)
        roster.notes.append(_order_note(order))
    group = heading[1] if (heading := _GROUP_HEADING.fullmatch(tidy(grid.sheet))) else _group_in([tidy(grid.sheet)])
    for y, cells in enumerate(grid.rows):
        place, filled = f"{prefix}{y + 1}", [text for cell in cells if cell and (text := tidy(cell))]
        is_above = y < header.row or (y == header.row and bool(roster.table))
        is_title = is_above or (len(filled) == 1 and not filled[0].lower().startswith("total"))
        if len(filled) == 1 and (heading := _GROUP_HEADING.fullmatch(filled[0])):
            group = heading[1]
        elif is_title and (titled := _group_in(filled)):
            group = titled
        elif header.clashes_with(y, cells):
            roster.problems.append(
                at_row(place, _("it heads a table with other columns. Import each table by itself."))
            )
        elif y < header.row and any("@" in cell for cell in filled) and len(filled) > 1:
            roster.notes.append(at_row(place, _("it is above the header and was left out.")))
        elif roster.table and is_above and filled:
            roster.notes.append(_not_a_student(place, filled))
        elif y <= header.row or not filled or header.is_repeated_by(cells):
            continue
        elif y in asides:
            roster.notes.append(_not_a_student(place, filled))
        else:
            _read_student(place, cells, header, order, group, roster)


def _read_student(place: str, cells: list[str], header: Header, order: str, group: str, roster: Roster) -> None:
    """Add a row's student to the roster, or say why not. `group` is for a list that has no column of groups."""
    if _TEACHES.search(role := header.beside(cells, _ROLE).lower()) and "student" not in role:
        message = _("%(name)s is listed as a teacher and was left out.")
        roster.notes.append(at_row(place, message % {"name": _row(place, cells, header, order)}))
        return
    if faults := _faults(cells, header):
        roster.problems.extend(at_row(place, message) for message in faults)
        return
    row = _row(place, cells, header, order)
    if not row.last_name or not (row.first_name or row.email or row.student_id):
        roster.problems.append(at_row(place, _("the name is missing or incomplete.")))
        return
    if not row.first_name:
        roster.notes.append(at_row(place, _("%(name)s has no first name.") % {"name": row}))
    if len(cells) <= max(header.columns.values()):
        roster.notes.append(at_row(place, _("it has fewer cells than the header. Check its columns.")))
    names = " ".join(value for name, value in header.values(cells).items() if name.endswith("_name"))
    if initial := dropped_initial(f"{names} {header.beside(cells, _INITIAL)}", str(row)):
        roster.initials[place] = initial
    roster.rows.append(row if "group" in header.columns else replace(row, group=group))


def _not_a_student(place: str, filled: list[str]) -> str:
    return at_row(place, _("“%(text)s” is not a student and was left out.") % {"text": " ".join(filled)[:60]})


def _order_note(order: str) -> str:
    if order == "first_then_last":
        return _("The header does not give the order of the names. They were read with the last name at the end.")
    return _("The header does not give the order of the names. They were read with the last name at the start.")


def _faults(cells: list[str], header: Header) -> list[str]:
    if any(cell.strip() for cell in cells[len(header.cells) :]):
        return [_("it has more cells than the header. Put a value that holds the separator in quotation marks.")]
    faults = [message for name, x in header.columns.items() if (message := fault(cell_at(cells, x), name))]
    for name, twins in header.twins.items():
        if twins and len({cleaned(cell_at(cells, x), name) for x in (header.columns[name], *twins)}) > 1:
            title = tidy(header.cells[twins[0]])
            faults.append(_("two columns such as “%(name)s” disagree. Delete one of them.") % {"name": title})
    return faults


def _row(place: str, cells: list[str], header: Header, order: str) -> RosterRow:
    values = header.values(cells)
    if "full_name" in values:
        values["last_name"], values["first_name"] = split_name(values.pop("full_name"), order)
    else:
        values["last_name"], values["first_name"] = without_initials(values["last_name"], values["first_name"])
    return RosterRow(place, **values)


def _merge_repeats(roster: Roster) -> None:
    """Join the rows that share an address or a number into one student, or report them if they disagree."""
    kept: list[RosterRow] = []
    index: dict[object, int] = {}
    namesakes: dict[tuple[frozenset[str], str], list[int]] = {}
    for row in roster.rows:
        keys = [key for key in (("email", row.email), ("number", number_key(row.student_id))) if key[1]]
        matches = sorted({index[key] for key in keys if key in index})
        if not matches:
            twins = namesakes.setdefault((row.name_key, row.group), [])
            twin = next((n for n in twins[:_MOST_NAMESAKES] if not _are_told_apart(roster, kept[n], row)), None)
            twins.append(len(kept))
            if twin is not None:
                message = _(
                    "Rows %(one)s and %(other)s both say %(name)s. Delete one, or give each a student number or e-mail."
                )
                roster.problems.append(message % {"one": kept[twin].place, "other": row.place, "name": row})
            index |= dict.fromkeys(keys, len(kept))
            kept.append(row)
            continue
        earlier = kept[matches[0]]
        places = {"one": earlier.place, "other": row.place, "name": earlier}
        if len(matches) > 1 or _disagree(earlier, row):
            message = _("Rows %(one)s and %(other)s share an e-mail or a student number, but differ otherwise.")
            roster.problems.append(message % places)
        else:
            roster.notes.append(_("Rows %(one)s and %(other)s are one student, %(name)s, added once.") % places)
            kept[matches[0]] = replace(earlier, **{f: getattr(earlier, f) or getattr(row, f) for f in FIELDS})
            index |= dict.fromkeys(keys, matches[0])
    roster.rows = kept


def _are_told_apart(roster: Roster, one: RosterRow, other: RosterRow) -> bool:
    has_keys = all(row.email or row.student_id for row in (one, other))
    return has_keys or are_other_initials(roster.initials.get(one.place, ""), roster.initials.get(other.place, ""))


def _disagree(one: RosterRow, other: RosterRow) -> bool:
    pairs = (
        (one.email, other.email),
        (number_key(one.student_id), number_key(other.student_id)),
        (one.group, other.group),
    )
    same_name = one.name_key <= other.name_key or other.name_key <= one.name_key
    return not same_name or any(a and b and a != b for a, b in pairs)
