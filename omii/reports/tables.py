"""The columns of the grade files."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from omii.courses.models import Course, Scale
from omii.reports.columns import Cell, Student
from omii.reports.gradebook import Book, GradebookRow
from omii.site.spreadsheets import Column, NoGrade, Table, Value

Rows = Callable[[Book], Iterable[GradebookRow]]
"""A function that gives a book's rows for the chosen group, and counts them towards the progress."""
RECORDED = "omii.catalogs.recorded.export_columns"
"""The path of the function that gives the catalogs' columns. It is in a higher app, so it cannot be imported here."""


class ExtraColumns(NamedTuple):
    """Columns for the end of a table."""

    columns: list[Column]
    reader: Callable[[Course], Callable[[int], list[Value]]]
    """Given a course, it returns the function from a student's id to their values."""


def student_columns() -> list[Column]:
    return [
        Column(_("Last name"), 20),
        Column(_("First name"), 20),
        Column(_("Student number"), 13),
        Column(_("E-mail"), 28),
        Column(_("Group"), 10),
    ]


def student_values(student: Student) -> list[Value]:
    return [student.last_name, student.first_name, student.number, student.email, student.group]


def course_table(book: Book, rows: Rows) -> Table:
    """A course's grades, with a line for each student and a column for each of the gradebook's."""
    decimals = 0 if book.course.scale == Scale.ROMANIAN else 2
    categories = [] if book.scheme.plain else [each.name for each in book.scheme.categories if each.places]
    titles = distinct([*(c.title for c in book.columns), *(f"{_('Category')}: {name}" for name in categories)])
    graded = [Column(title, 18, 2) for title in titles]
    columns = [*student_columns(), *graded[: len(book.columns)]]
    columns += [Column(book.basis_title, 10, 2)] if book.basis_title else []
    columns += [Column(_("Final grade"), 10, decimals), Column(_("Result"), 13), Column(_("Absent from"), 40)]
    extra: ExtraColumns = import_string(RECORDED)([book.course])
    columns += [*_status_columns(), *graded[len(book.columns) :], *extra.columns]
    absent, recorded = NoGrade(_("absent")), extra.reader(book.course)

    def values(row: GradebookRow) -> list[Value]:
        basis = [_figure(row.outcome.basis)] if book.basis_title else []
        grades = [_grade(cell, absent) for cell in row.cells]
        missed = " | ".join(column.title for column in row.missed)
        means = [_figure(part.mean) for part in row.outcome.parts] if categories else []
        last = [*_status(row), *means, *recorded(row.student.pk)]
        return [*student_values(row.student), *grades, *basis, _final(row), row.result, missed, *last]

    return Table(book.course.code, columns, map(values, rows(book)), frozen=2)


def weights_table(books: Iterable[Book]) -> Table:
    columns = [Column(_("Course"), 16), Column(_("Test"), 50), Column(_("Weight")), Column(_("Grade scale"), 40)]
    columns += [Column(_("Category"), 24), Column(_("Weight of the category"), 24)]
    rows: list[list[Value]] = []
    for book in books:
        categories = {n: each for each in book.scheme.categories for n in each.places if each.name}
        for n, column in enumerate(book.columns):
            category: list[Value] = [categories[n].name, categories[n].weight] if n in categories else [None, None]
            rows.append([book.course.code, column.title, column.weight, book.course.get_scale_display(), *category])
    return Table(_("Weights"), columns, rows)


def exam_table(book: Book, rows: Rows) -> Table:
    columns = [*student_columns(), Column(_("Points"), 10, 2), Column(_("Points on offer"), 10, 2)]
    columns += [Column(_("Grade"), 10, 2), Column(_("Result"), 22), Column(_("Try"), 13), Column(_("On paper"), 10)]
    absent = NoGrade(_("absent"))

    def values(row: GradebookRow) -> list[Value]:
        cell = row.cells[0]
        sat = cell.sitting
        points: list[Value] = [round(sat.points, 9), round(sat.out_of, 9)] if sat else [NoGrade(), NoGrade()]
        how: list[Value] = [sat.number, yes_or_no(sat.on_paper)] if sat else [None, None]
        return [*student_values(row.student), *points, _grade(cell, absent), book.verdict(cell), *how]

    return Table(book.course.code, columns, map(values, rows(book)), frozen=2)


def site_table(books: Sequence[Book], rows: Rows) -> Table:
    """Several courses' grades, with a line for each student and test, since courses do not share their columns."""
    columns = [Column(_("Term")), Column(_("Course")), *student_columns()]
    columns += map(Column, (_("Test"), _("Weight"), _("Grade"), _("Test result"), _("Final grade"), _("Result")))
    extra: ExtraColumns = import_string(RECORDED)([book.course for book in books])
    columns += [*_status_columns(), *extra.columns]

    def lines() -> Iterator[list[Value]]:
        for book in books:
            recorded = extra.reader(book.course)
            for row in rows(book):
                who, result = [book.course.term, book.course.code, *student_values(row.student)], row.result
                status = [*_status(row), *recorded(row.student.pk)]
                tests: list[list[Value]] = [
                    [column.title, column.weight, _grade(cell, NoGrade()), book.verdict(cell, column)]
                    for column, cell in zip(book.columns, row.cells, strict=True)
                    if cell.state != "not_set"
                ]
                for test in tests or [[None, None, NoGrade(), None]]:
                    yield [*who, *test, _final(row), result, *status]

    return Table(_("Grades"), columns, lines())


def yes_or_no(fact: bool) -> str:
    return _("yes") if fact else _("no")


def _grade(cell: Cell, absent: NoGrade) -> Value:
    return cell.shown if cell.grade is not None else absent if cell.state == "absent" else NoGrade()


def _final(row: GradebookRow) -> Value:
    return _figure(row.outcome.grade)


def _figure(value: Decimal | None) -> Value:
    return NoGrade() if value is None else value


def _status_columns() -> list[Column]:
    """The columns of a result's status. They stand apart from the result, whose words other programs read."""
    return [Column(_("Provisional"), 12), Column(_("Remarks"), 50)]


def _status(row: GradebookRow) -> list[Value]:
    return [yes_or_no(row.provisional), " ".join(row.why)]


def distinct(titles: list[str]) -> list[str]:
    return [
        f"{title} ({titles[:n].count(title) + 1})" if title in titles[:n] else title for n, title in enumerate(titles)
    ]
