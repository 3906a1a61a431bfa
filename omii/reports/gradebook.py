"""The gradebook, with a row for each student. Every page, statistic and export reads its grades here."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Model, QuerySet
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from omii.courses.groups import in_groups
from omii.courses.models import Course, Enrolment, Scale
from omii.reports.columns import (
    GRADING,
    HELD,
    SOURCES,
    Cell,
    ColumnRole,
    GradeColumn,
    Selection,
    Source,
    Student,
)
from omii.reports.explaining import need_in_words, why
from omii.reports.final import passes
from omii.reports.models import Absence, FinalRule
from omii.reports.scheme import ByHand, Fate, Grading, Result, Scheme, result_of, still_needed
from omii.site.alphabet import sort_key

CHUNK = 100
"""How many students are read at once. With more, their cells live long enough to slow the garbage collector."""
MARKING_SECONDS = 5
"""The most seconds that a page spends on marking before it answers. Exports wait for every grade."""


@dataclass(frozen=True)
class GradebookRow:
    student: Student
    cells: list[Cell]
    outcome: Result
    missed: list[GradeColumn]

    @property
    def final(self) -> Result | None:
        """The outcome, where it has a grade."""
        return None if self.outcome.grade is None else self.outcome

    @property
    def provisional(self) -> bool:
        return self.outcome.provisional

    @property
    def result(self) -> str:
        """The result in one word. Wherever it is shown, `provisional` must be shown too."""
        if self.final:
            return _("Passed") if self.final.passed else _("Failed")
        if not self.missed:
            return ""
        took_part = any(cell.grade is not None or cell.state == "unmarked" for cell in self.cells)
        return _("Incomplete") if took_part else _("Absent")

    @property
    def why(self) -> list[str]:
        """What decided the result other than the mean, a sentence each."""
        return why(self.outcome)

    @property
    def passes_though_absent(self) -> bool:
        lines = (line for part in self.outcome.parts for line in part.lines)
        return self.outcome.passed and not self.outcome.by_hand and any(line.fate == Fate.LEFT_OUT for line in lines)


def absence_rule(course: Course) -> str:
    return FinalRule.objects.filter(course=course).values_list("absence", flat=True).first() or Absence.LEFT_OUT


def in_order(enrolments: QuerySet[Enrolment]) -> list[Student]:
    """The enrolled students, by group and then by name."""
    fields = (
        "student",
        "student__last_name",
        "student__first_name",
        "student__student_id",
        "student__email",
        "group",
        "student__name_tag",
    )
    students = map(Student._make, enrolments.order_by().values_list(*fields))
    return sorted(
        students, key=lambda s: (sort_key(s.group), s.group, sort_key(s.last_name), sort_key(s.first_name), s)
    )


def part_in_order(enrolments: QuerySet[Enrolment], start: int, stop: int) -> list[Student]:
    """The same as a slice of `in_order`, but reads only the groups that the slice touches."""
    sizes = dict(enrolments.order_by().values_list("group").annotate(size=Count("pk")))
    groups, skipped, seen = [], 0, 0
    for group in sorted(sizes, key=lambda name: (sort_key(name), name)):
        if seen + sizes[group] <= start:
            skipped += sizes[group]
        elif seen < stop:
            groups.append(group)
        seen += sizes[group]
    return in_order(enrolments.filter(group__in=groups))[start - skipped : stop - skipped]


class Book:
    """A course's grades at one moment; with `only`, those of the one column that stands for it.

    `student` and `seconds` bound the work of bringing the grades up to date, as `Selection` describes.
    """

    def __init__(
        self,
        course: Course,
        *,
        at: datetime,
        only: Model | None = None,
        student: int | None = None,
        seconds: float = math.inf,
    ) -> None:
        self.course, self.at, self.only = course, at, only
        self._sources: list[tuple[Source, list[GradeColumn]]] = []
        for path in SOURCES:
            source = import_string(path)(Selection(course, at, only, student, seconds))
            if columns := [column for column in source.columns() if only is None or column.subject == only]:
                self._sources.append((source, columns))
        self.columns = [column for _source, columns in self._sources for column in columns]
        self.grading: Grading = import_string(GRADING)(course, self.columns)

    @property
    def scheme(self) -> Scheme:
        return self.grading.scheme

    @property
    def absence(self) -> str:
        """What a missed test does in a course with no categories; empty in one that has them."""
        return self.scheme.categories[0].absence if self.scheme.plain else ""

    def categorised(self) -> list[tuple[GradeColumn, str]]:
        """Each column with the name of its category, which is empty where it has none."""
        names = {n: category.name for category in self.scheme.categories for n in category.places}
        return [(column, names.get(n, "")) for n, column in enumerate(self.columns)]

    @property
    def basis_title(self) -> str:
        """The title of the figure that the final grade rests on; empty where that is the grade itself."""
        return {Scale.ROMANIAN: _("Mean"), Scale.POINTS: _("Points on offer")}.get(Scale(self.course.scale), "")

    def enrolments(self, group: str = "") -> QuerySet[Enrolment]:
        everyone = self._sources[0][0].enrolments(self.columns[0]) if self.only else self.course.enrolments.all()
        return everyone.filter(in_groups(group)) if group else everyone

    def all_rows(self, group: str = "") -> Iterator[GradebookRow]:
        students = in_order(self.enrolments(group))
        for start in range(0, len(students), CHUNK):
            yield from self.rows(students[start : start + CHUNK])

    def rows(self, students: Sequence[Student]) -> list[GradebookRow]:
        parts = [source.cells(columns, students) for source, columns in self._sources]
        return [
            self._row(student, [cell for part in parts for cell in part[n]], self.grading.by_hand.get(student.pk))
            for n, student in enumerate(students)
        ]

    def own_row(self, student: Student) -> GradebookRow:
        """A student's row as they see it. A grade that is not released is in neither its cell nor the final grade."""
        columns = [(source, column) for source, columns in self._sources for column in columns]
        own = [cell for source, columns in self._sources for cell in source.own_cells(columns, student)]
        cells = [
            HELD if (cell.grade is not None or cell.typed) and not source.is_released(column) else cell
            for (source, column), cell in zip(columns, own, strict=True)
        ]
        # A final grade set by hand would give away a grade that is held back.
        is_held = any(cell is HELD and column.weight for column, cell in zip(self.columns, cells, strict=True))
        return self._row(student, cells, None if is_held else self.grading.by_hand.get(student.pk))

    def need_in_words(self, row: GradebookRow) -> str:
        """What a student still needs for a pass, as a sentence, or an empty string if there is nothing to say."""
        need = None if row.outcome.by_hand else still_needed(self.scheme, row.cells)
        return need_in_words(need, self.scheme) if need else ""

    def verdict(self, cell: Cell, column: GradeColumn | None = None) -> str:
        """One cell's result, in words. A bonus or an attendance has none."""
        if cell.grade is None:
            words = {"absent": _("Absent"), "not_set": _("Not set for this student")}
            return words.get(cell.state) or _("No grade yet")
        if column and column.role != ColumnRole.GRADE and not isinstance(cell.typed, str):
            return ""
        return _("Passed") if passes(self.course.scale, cell.grade, cell.out_of) else _("Failed")

    def _row(self, student: Student, cells: list[Cell], by_hand: ByHand | None) -> GradebookRow:
        missed = [column for column, cell in zip(self.columns, cells, strict=True) if cell.state == "absent"]
        return GradebookRow(student, cells, result_of(self.scheme, cells, by_hand), missed)


def final_result(course: Course, student_id: int, *, at: datetime) -> GradebookRow:
    """One student's row of the gradebook as teachers see it. Its `outcome` is their final result.

    For a class, read `Book.all_rows`. Raises Enrolment.DoesNotExist for somebody who is not in the course.
    """
    book = Book(course, at=at, student=student_id)
    if not (students := in_order(book.enrolments().filter(student=student_id))):
        raise Enrolment.DoesNotExist
    return book.rows(students)[0]
