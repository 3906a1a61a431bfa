"""The grade that is on record for each student, and where the gradebook has moved away from it."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import NamedTuple

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from omii.catalogs.models import Catalog, Entry
from omii.catalogs.verdicts import Verdict
from omii.courses.models import Course
from omii.reports.gradebook import MARKING_SECONDS, Book, GradebookRow
from omii.reports.tables import ExtraColumns
from omii.site.spreadsheets import Column, NoGrade, Value


class Difference(NamedTuple):
    entry: Entry
    gradebook: Verdict
    provisional: bool


def on_record(entries: QuerySet[Entry]) -> dict[tuple[int, int], Entry]:
    """Pick the lines that are the students' recorded grades, by the ids of the course and the student."""

    def rank(entry: Entry) -> tuple[object, ...]:
        return entry.verdict.passed, entry.verdict.grade or 0, entry.pk

    found: dict[tuple[int, int], Entry] = {}
    # The catalogs are few, and are read once each.
    standing = entries.filter(superseded=False, holder__isnull=False).select_related("holder")
    for entry in standing.prefetch_related("catalog"):
        key = entry.catalog.course_id, entry.holder.student_id
        # Two lines stand only where two accounts were merged, and then the better one counts.
        found[key] = max(found.get(key, entry), entry, key=rank)
    return found


def recorded_in(course: Course, students: Iterable[int] | None = None) -> dict[int, Entry]:
    """The line that counts for each student of a course who has one, by the student's id."""
    entries = Entry.objects.filter(catalog__course=course)
    if students is not None:
        entries = entries.filter(holder__student__in=list(students))
    return {student: entry for (_course, student), entry in on_record(entries).items()}


def differences_among(recorded: dict[int, Entry], rows: Iterable[GradebookRow]) -> list[Difference]:
    return [
        Difference(entry, verdict, row.provisional)
        for row in rows
        if (entry := recorded.get(row.student.pk)) and entry.differs_from(verdict := Verdict.of_row(row))
    ]


def differences(course: Course, *, at: datetime) -> list[Difference]:
    """Each student whose result in the gradebook has moved away from their line."""
    if not (recorded := recorded_in(course)):
        return []
    return differences_among(recorded, Book(course, at=at, seconds=MARKING_SECONDS).all_rows())


def export_columns(courses: list[Course]) -> ExtraColumns:
    """The recorded grade, for the end of the gradebook's files. Courses with no closed session add nothing."""
    if not Catalog.objects.filter(course__in=courses).exists():
        return ExtraColumns([], lambda course: lambda student: [])
    columns = [Column(_("Recorded grade"), 12), Column(_("Recorded result"), 16), Column(_("Recorded in session"), 24)]

    def reader(course: Course) -> Callable[[int], list[Value]]:
        recorded = recorded_in(course)

        def values(student: int) -> list[Value]:
            if not (entry := recorded.get(student)):
                return [NoGrade(), None, None]
            return [grade_value(entry.verdict), entry.verdict.result, entry.catalog.session]

        return values

    return ExtraColumns(columns, reader)


def grade_value(verdict: Verdict) -> Value:
    return NoGrade(_("absent") if verdict.absent else "") if verdict.grade is None else verdict.grade
