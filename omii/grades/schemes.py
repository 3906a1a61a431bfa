"""A course's stored scheme: reading it for the gradebook, starting the usual one, and giving it up."""

import re
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.accounts.names import words
from omii.courses.models import Course, Scale
from omii.exams.models import Exam, Kind
from omii.grades.models import AbsenceRule, Category, HandGrade, Holds, Placement, Preset, TypedColumn
from omii.reports.columns import ColumnRole, GradeColumn
from omii.reports.final import whole
from omii.reports.gradebook import Book, absence_rule
from omii.reports.rule_changes import editable, log_rules
from omii.reports.scheme import ByHand, CategoryRule, Fate, Grading, Scheme, plain_scheme
from omii.site.refusals import RefusedError

_BY_KIND: dict[str, Preset] = {Kind.HOMEWORK: Preset.COURSEWORK, Kind.PROJECT: Preset.PROJECT}
_TITLES = {
    Preset.LAB: re.compile(r"\b(lab(s|orator\w*|oratoare)?\d*|l ?\d+|lucrare[a]? \d+)\b"),
    Preset.PROJECT: re.compile(r"\bpro[ij]ect"),
    Preset.EXAM: re.compile(r"\b(exam(en|enul)?|colocviu)\b"),
}


def usual_categories(course: Course) -> list[Category]:
    """The usual scheme, not saved. A category counts only once it has a column."""
    needed = {"course": course, "minimum": Decimal(50), "most_missed": 0}
    return [
        Category(preset=Preset.EXAM, weight=Decimal(50), absence=AbsenceRule.BLOCKS, **needed),
        Category(preset=Preset.LAB, weight=Decimal(20), **needed),
        Category(preset=Preset.PROJECT, weight=Decimal(20), **needed),
        Category(preset=Preset.COURSEWORK, weight=Decimal(10), course=course),
    ]


def preset_for(column: TypedColumn) -> Preset:
    """The category that a column's title suggests. Attendance is the laboratory's, unless it is a lecture's."""
    title = " ".join(words(column.title))
    is_lab = column.is_condition and not re.search(r"\b(curs|lecture|seminar)", title)
    other = Preset.LAB if is_lab else Preset.COURSEWORK
    return next((preset for preset, pattern in _TITLES.items() if pattern.search(title)), other)


def suggested_category(column: TypedColumn, categories: Sequence[Category]) -> Category | None:
    title, preset = set(words(column.title)), preset_for(column)
    named = (each for each in categories if (name := set(words(each.name))) and name <= title)
    return next(named, None) or next((each for each in categories if each.preset == preset), None)


def default_weight(column: TypedColumn) -> Decimal:
    """The weight of a new column. Attendance and pass/fail have none, since they would lift the mean."""
    return Decimal(0 if column.is_condition or column.holds == Holds.BONUS else 1)


def preset_of_kind(exam: Exam) -> Preset:
    return _BY_KIND.get(exam.kind, Preset.EXAM)


def minimum_factor(scale: str) -> int:
    """The factor from a minimum as it is shown to the stored one, which is out of 100."""
    return 10 if scale == Scale.ROMANIAN else 1


def read_grading(course: Course, columns: Sequence[GradeColumn]) -> Grading:
    """The scheme over these columns, and the final grades that were set by hand."""
    by_hand = {
        each.student_id: ByHand(
            whole(each.grade) if course.scale == Scale.ROMANIAN else each.grade, each.passed, each.reason
        )
        for each in HandGrade.objects.filter(course=course)
    }
    if categories := list(course.categories.all()):
        return Grading(scheme_over(course, columns, categories), by_hand)
    return Grading(plain_scheme(course.scale, columns, absence_rule(course)), by_hand)


def scheme_over(course: Course, columns: Sequence[GradeColumn], categories: Sequence[Category]) -> Scheme:
    placed = categories_of(course, columns, categories)
    rules = [
        CategoryRule(
            str(each),
            each.weight,
            [n for n, category in enumerate(placed) if category is each],
            Fate(each.absence),
            each.drop,
            None if each.minimum is None else each.minimum / minimum_factor(course.scale),
            each.most_missed,
        )
        for each in categories
    ]
    return Scheme(course.scale, columns, rules)


def categories_of(
    course: Course, columns: Sequence[GradeColumn], categories: Sequence[Category]
) -> list[Category | None]:
    """The category of each column, or None for a bonus.

    For categories that are not saved yet, it gives what adopting them would do.
    """
    by_id, by_preset = {each.pk: each for each in categories if each.pk}, {each.preset: each for each in categories}
    moved = dict(Placement.objects.filter(category__course=course).values_list("exam", "category"))

    def category_of(column: GradeColumn) -> Category | None:
        subject, found = column.subject, None
        if column.role == ColumnRole.BONUS:
            return None
        if isinstance(subject, Exam):
            found = by_id.get(moved.get(subject.pk, 0)) or by_preset.get(preset_of_kind(subject))
        elif isinstance(subject, TypedColumn):
            found = by_id.get(subject.category_id or 0) if by_id else suggested_category(subject, categories)
        return found or by_preset[Preset.COURSEWORK]

    return [category_of(column) for column in columns]


def move(subject: Exam | TypedColumn, category: Category) -> None:
    """Put a test or a typed column in a category."""
    if isinstance(subject, TypedColumn):
        TypedColumn.objects.filter(pk=subject.pk).update(category=category)
    elif category.preset == preset_of_kind(subject):
        Placement.objects.filter(exam=subject).delete()
    else:
        Placement.objects.update_or_create(exam=subject, defaults={"category": category})


def start_usual(course: Course, **_signal: object) -> None:
    """Give a course that has no categories the usual ones."""
    categories = Category.objects.bulk_create(usual_categories(course))
    for column in course.typed_columns.all():
        column.category = suggested_category(column, categories)
        column.save(update_fields=["category"])


@transaction.atomic
def adopt_usual(course: Course, *, by: User, at: datetime) -> bool:
    """Move a course from one weighted mean to the usual scheme. False where it has a scheme already."""
    if editable(course).categories.exists():
        return False
    start_usual(course)
    log_rules(course, [_("The usual scheme was adopted.")], by=by, at=at)
    return True


@transaction.atomic
def remove_category(category: Category, *, by: User, at: datetime) -> None:
    """Delete a category. Raises RefusedError if new tests fall into it, or a column of the gradebook is in it."""
    course = editable(category.course)
    columns = Book(course, at=at, seconds=0).columns
    if category.takes_tests or category in categories_of(course, columns, list(course.categories.all())):
        raise RefusedError(_("A category that takes tests or has columns cannot be removed."))
    log_rules(course, [_("The category “%(name)s” was removed.") % {"name": category}], by=by, at=at)
    category.delete()


@transaction.atomic
def remove_scheme(course: Course, *, by: User, at: datetime) -> None:
    """Go back to one weighted mean. Columns, their weights and their grades stay."""
    if editable(course).categories.all().delete()[0]:
        log_rules(course, [_("The final grade is one weighted mean again.")], by=by, at=at)
