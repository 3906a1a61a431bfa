"""A grade file for Moodle's gradebook, which refuses a whole file for one blank name or one word among the grades."""

from django.db.models import Count, Q, QuerySet
from django.utils.translation import gettext as _

from omii.courses.models import Enrolment
from omii.reports.columns import Cell
from omii.reports.gradebook import Book, GradebookRow
from omii.reports.models import Format
from omii.reports.tables import Rows, distinct
from omii.site.spreadsheets import Column, NoGrade, Table, Value

KEYS = {Format.MOODLE_EMAIL.value: "email", Format.MOODLE_NUMBER.value: "number"}
"""For each kind of file, the detail by which Moodle finds a student."""


def moodle_table(book: Book, rows: Rows, file_format: str) -> Table:
    """The grades as Moodle imports them. A student without the address or number that it needs is left out."""
    key, has_final = KEYS[file_format], book.only is None
    titles = [_("E-mail") if key == "email" else _("Student number"), _("Student")]
    titles += [column.title for column in book.columns] + [_("Final grade")] * has_final

    def values(row: GradebookRow) -> list[Value]:
        final: list[Value] = [NoGrade() if row.outcome.grade is None else row.outcome.grade]
        return [getattr(row.student, key), row.student.name, *map(_figure, row.cells), *final * has_final]

    named = (row for row in rows(book) if getattr(row.student, key))
    return Table(book.course.code, list(map(Column, distinct(titles))), map(values, named))


def _figure(cell: Cell) -> Value:
    if cell.grade is None:
        return NoGrade()
    return cell.grade if isinstance(cell.shown, str) else cell.shown


def left_out(enrolments: QuerySet[Enrolment]) -> dict[str, int]:
    """For each kind of file, the number of these students that it cannot hold."""
    counts = {
        Format.MOODLE_EMAIL.value: Count("pk", filter=Q(student__email="")),
        Format.MOODLE_NUMBER.value: Count("pk", filter=Q(student__student_id="")),
    }
    return enrolments.aggregate(**counts)
