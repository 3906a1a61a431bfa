"""The grade list as a PDF to sign, each group on pages of its own."""

import io
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import IO

from django.conf import settings
from django.template.defaultfilters import floatformat
from django.utils import formats, timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.typesetting.compiler import to_pdf
from exercises.typesetting.source import array, string
from omii.courses.models import Scale
from omii.reports.columns import Cell, ColumnRole, GradeColumn
from omii.reports.gradebook import Book, GradebookRow
from omii.reports.models import Absence
from omii.reports.tables import Rows

UPRIGHT_TESTS = 5
MOST_TESTS = 20
"""The most columns of grades that a list shows. With more, it has the final grades alone."""
ROWS_AT_ONCE = 300
"""How many rows are typeset at once. Typst's memory grows with the document, so long lists are set in pieces."""

_LAYOUT = Path(__file__).with_suffix(".typ")


def write_pdf(books: Iterable[Book], rows: Rows, out: IO[bytes]) -> None:
    from pypdf import PdfWriter  # It is slow to load, and no page needs it.

    writer, lists, size = PdfWriter(), list[str](), 0

    def typeset() -> None:
        setup = f"{_LAYOUT.read_text('utf-8')}\n#set text(lang: {string(get_language())}, size: 10.5pt)\n"
        writer.append(io.BytesIO(to_pdf(setup + "".join(lists))))
        lists.clear()

    for book in books:
        teachers = [str(teacher) for teacher in book.course.teachers.all()]
        groups = ((name, list(members)) for name, members in groupby(rows(book), lambda row: row.student.group))
        for group, members in groups if book.enrolments().exists() else [("", [])]:
            lists.append(_grade_list(book, group, members, teachers))
            if (size := size + len(members)) >= ROWS_AT_ONCE:
                typeset()
                size = 0
    if lists or not writer.pages:
        typeset()
    writer.add_metadata({"/Title": _("Grade list")})
    writer.write(out)


def _grade_list(book: Book, group: str, rows: Sequence[GradebookRow], teachers: Sequence[str]) -> str:
    course = book.course
    set_for_them = [n for n in range(len(book.columns)) if any(row.cells[n].state != "not_set" for row in rows)]
    tests = [] if book.only or len(set_for_them) > MOST_TESTS else set_for_them
    lines = [(_("Course"), f"{course.code} · {course.name}"), (_("Term"), course.term), (_("Group"), group)]
    lines += [(_("Test"), book.columns[0].title if book.only else ""), (_("Grade scale"), course.get_scale_display())]
    named = book.categorised()
    legend = [(f"T{k}", _described(*named[n])) for k, n in enumerate(tests, 1)]
    if book.only:
        figures = [_("Points"), _("Grade")]
    else:
        figures = [*(label for label, _title in legend), *filter(None, [book.basis_title]), _("Final grade")]
    headings = [_("No."), _("Full name"), _("Student number"), *figures, _("Result")]
    crowded = len(tests) > 12
    worded = {n for n in tests if any(isinstance(row.cells[n].shown, str) for row in rows)}
    widths = ["auto", "1fr", "auto", *("auto" if n in worded else "8.4mm" if crowded else "13mm" for n in tests)]
    widths += ["11mm" if crowded else "15mm"] * (len(figures) - len(tests)) + ["auto"]
    body = [
        [str(n), row.student.name, row.student.number, *_figures(book, row, tests)] for n, row in enumerate(rows, 1)
    ]
    made = formats.date_format(timezone.localtime(book.at), "DATETIME_FORMAT")
    running = " · ".join(filter(None, ["OMII", course.code, group, made]))
    wide = "true" if len(tests) > UPRIGHT_TESTS else "false"
    signers = [(_("Date"), ""), *((_("Examiner's signature"), name) for name in teachers or [""])]
    arguments = [
        array([wide, *map(string, (running, _("Page"), settings.INSTITUTION, _("Grade list")))]),
        _strings(line for line in lines if line[1]),
        _strings(legend),
        array(map(string, headings)),
        array(widths),
        array(map(str, [0, *range(3, 3 + len(figures))])),
        _strings(body),
        array(map(string, _notes(book, rows))),
        _strings(signers),
    ]
    return f"#grade-list({', '.join(arguments)})\n"


def _figures(book: Book, row: GradebookRow, tests: Sequence[int]) -> list[str]:
    if book.only:
        cell = row.cells[0]
        points = f"{_fixed(cell.sitting.points)}/{cell.sitting.out_of:g}" if cell.sitting else ""
        return [points.replace(".", formats.get_format("DECIMAL_SEPARATOR")), _grade(cell), book.verdict(cell)]
    outcome = row.outcome
    basis = ["" if outcome.basis is None else _fixed(outcome.basis)] if book.basis_title else []
    is_whole = book.course.scale == Scale.ROMANIAN
    grade = "" if outcome.grade is None else str(outcome.grade) if is_whole else _fixed(outcome.grade)
    return [*(_grade(row.cells[n]) for n in tests), *basis, grade, _result(row)]


def _result(row: GradebookRow) -> str:
    return f"{row.result}\N{NO-BREAK SPACE}*" if row.result and row.provisional else row.result


def _described(column: GradeColumn, category: str) -> str:
    weight = _("bonus") if column.role == ColumnRole.BONUS else f"{_('weight')} {_short(column.weight)}"
    return f"{column.title} ({', '.join(filter(None, [category, weight]))})"


def _notes(book: Book, rows: Sequence[GradebookRow]) -> list[str]:
    results = [book.verdict(row.cells[0]) if book.only else _result(row) for row in rows]
    tally = [f"{result}: {results.count(result)}" for result in sorted(set(filter(None, results)), reverse=True)]
    notes = [" · ".join([f"{_('Students')}: {len(rows)}", *tally])]
    if book.only:
        return notes
    if not book.scheme.plain and (used := [each for each in book.scheme.categories if each.places]):
        notes.append(f"{_('Weights')}: " + " · ".join(f"{each.name} {_short(each.weight)}" for each in used))
    if any(row.missed for row in rows) and book.absence == Absence.LEFT_OUT:
        notes.append(_("A missed test (abs.) is left out of the final grade."))
    elif any(row.missed for row in rows) and book.absence == Absence.BLOCKS:
        notes.append(_("A missed test (abs.) leaves the student without a final grade."))
    if any(row.provisional for row in rows):
        notes.append("* " + _("Some tests have no grade yet (…), so final grades may still change."))
    for n, row in enumerate(rows, 1):
        if row.final and row.why:
            notes.append(f"{_('No.')} {n}. {' '.join(row.why)}")
    return notes


def _grade(cell: Cell) -> str:
    if (shown := cell.shown) is not None:
        return shown if isinstance(shown, str) else str(shown) if shown.as_tuple().exponent == 0 else _fixed(shown)
    return _("abs.") if cell.state == "absent" else "…" if cell.is_to_come else "–"


def _short(weight: Decimal) -> str:
    return formats.number_format(weight.normalize())


def _fixed(value: Decimal | float) -> str:
    return floatformat(f"{value:.9f}", 2)


def _strings(rows: Iterable[Iterable[str]]) -> str:
    return array(array(map(string, row)) for row in rows)
