"""Typed columns as a source of the gradebook."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache

from django.urls import reverse

from omii.courses.models import Scale
from omii.grades import values
from omii.grades.models import Holds, TypedColumn, TypedGrade
from omii.reports.columns import NOT_SET, PENDING, Cell, ColumnRole, GradeColumn, Source, Student
from omii.reports.final import in_cents


class TypedSource(Source):
    def columns(self) -> list[GradeColumn]:
        course, only = self.selection.course, self.selection.only
        if only is not None and not isinstance(only, TypedColumn):
            return []
        grid = reverse("grades:grid", args=[course.pk])
        return [
            GradeColumn(column.title, column.weight, column, f"{grid}?column={column.pk}", _role(column))
            for column in course.typed_columns.all()
        ]

    def cells(self, columns: Sequence[GradeColumn], students: Sequence[Student]) -> list[list[Cell]]:
        typed = {column.subject.pk: column.subject for column in columns if isinstance(column.subject, TypedColumn)}
        stored = TypedGrade.objects.filter(column__in=list(typed), student__in=[student.pk for student in students])
        texts = {(who, pk): text for who, pk, text in stored.values_list("student_id", "column_id", "text")}

        @cache
        def cell(pk: int, text: str) -> Cell:
            return cell_of(typed[pk], text, self.selection.course.scale)

        return [[cell(pk, texts.get((student.pk, pk), "")) for pk in typed] for student in students]

    def is_released(self, column: GradeColumn) -> bool:
        return isinstance(column.subject, TypedColumn) and column.subject.released


def _role(column: TypedColumn) -> ColumnRole:
    return (
        ColumnRole.BONUS
        if column.holds == Holds.BONUS
        else ColumnRole.CONDITION
        if column.is_condition
        else ColumnRole.GRADE
    )


def cell_of(column: TypedColumn, text: str, scale: str) -> Cell:
    """A stored text as a cell on the course's scale. Points become a grade as a test's do."""
    if not text:
        return NOT_SET if column.holds == Holds.BONUS else PENDING
    if text == values.ABSENT:
        return Cell("absent", typed=text, missed=int(column.is_condition))
    value, most = Decimal(text), values.limits(column)[1]
    if column.holds == Holds.BONUS or scale == Scale.POINTS:
        grade = value
    elif scale == Scale.PERCENT:
        grade = in_cents(100 * value / most)
    else:
        grade = value if column.holds == Holds.GRADE else in_cents(1 + 9 * value / most)
    typed: Decimal | str = value
    if column.is_condition:
        typed = values.written(column.holds, text) if column.holds == Holds.PASS_FAIL else Decimal(int(value))
    missed = int(most - value) if column.is_condition else 0
    return Cell("graded", grade, out_of=float(most), typed=typed, missed=missed)
