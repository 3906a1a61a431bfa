"""The grid of typed grades, and its columns."""

from collections.abc import Sequence
from typing import NamedTuple

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts.access import Request, for_teachers
from omii.courses.groups import in_groups
from omii.courses.models import Course
from omii.courses.staff import assistant_in, within_reach
from omii.courses.views.teaching import opened
from omii.grades import entering, values
from omii.grades.column_forms import ColumnForm, DeleteColumnForm
from omii.grades.models import TypedColumn, TypedGrade
from omii.grades.views.access import for_assistants_too, in_course, page
from omii.reports.columns import Student
from omii.reports.gradebook import part_in_order
from omii.reports.views.gradebook import group_filter
from omii.site.answers.saving import MAX_EDITS, Edit, closed_reply, edits_in, saved_reply, takes_edits, warn_of_clashes
from omii.site.refusals import RefusedError

MOST_ROWS = 300
"""The most students on one page of the grid. It is enough to paste a whole year's column at once."""


class GridCell(NamedTuple):
    address: str
    title: str
    text: str
    revision: str


@for_assistants_too
def grid(request: Request, course: Course) -> HttpResponse:
    if request.method == "POST":
        return _save_form(request, course)
    assistant = assistant_in(course, request.user)
    every, (groups, group) = list(course.typed_columns.all()), group_filter(request, course, assistant)
    columns = [each for each in every if str(each.pk) == request.GET.get("column")] or every
    enrolments = within_reach(course.enrolments.filter(in_groups(group) if group else Q()), assistant)
    size = min(MOST_ROWS, MAX_EDITS // max(len(columns), 1))
    shown = Paginator(enrolments, size).get_page(request.GET.get("page"))
    students = part_in_order(enrolments, (shown.number - 1) * size, shown.number * size)
    headings = [(each, values.hint(each)) for each in columns]
    context = {"groups": groups, "group": group, "page": shown, "every": every, "columns": headings}
    return page(request, "grid", course, rows=_rows(students, columns), is_narrowed=columns != every, **context)


def _rows(students: Sequence[Student], columns: Sequence[TypedColumn]) -> list[tuple[Student, list[GridCell]]]:
    stored = TypedGrade.objects.filter(column__in=columns, student__in=[student.pk for student in students])
    found = {row[:2]: row[2:] for row in stored.values_list("column_id", "student_id", "text", "revision")}

    def cell(column: TypedColumn, student: Student) -> GridCell:
        text, revision = found.get((column.pk, student.pk), ("", 0))
        shown = values.written(column.holds, text)
        return GridCell(entering.address_of(column, student.pk), column.title, shown, str(revision))

    return [(student, [cell(column, student) for column in columns]) for student in students]


def _save_form(request: Request, course: Course) -> HttpResponse:
    """Save the grid as a browser with no JavaScript sends it."""
    names = [name.removesuffix("-was") for name in request.POST if name.endswith("-was")]
    edits = edits_in(request.POST, {name: name for name in names})
    saved, refused = entering.save_edits(course, edits, by=request.user, at=timezone.now())
    for cause in list(dict.fromkeys(refused.values()))[:20]:
        messages.warning(request, f"{_('Not saved:')} {cause}")
    if not (warn_of_clashes(request, saved) or refused):
        messages.success(request, _("The changes are saved."))
    return redirect(request.get_full_path())


@for_teachers
@takes_edits
def save(request: Request, course_id: int, edits: list[Edit]) -> HttpResponse:
    course = opened(request, course_id)[0]
    try:
        saved, refused = entering.save_edits(course, edits, by=request.user, at=timezone.now())
    except RefusedError:
        return closed_reply()
    return saved_reply(saved, refused=refused)


@in_course
def new_column(request: Request, course: Course) -> HttpResponse:
    form = ColumnForm(request.POST or None, course)
    if form.is_valid():
        form.record(by=request.user, at=timezone.now())
        return redirect("grades:grid", course.pk)
    return page(request, "column", course, form=form)


@in_course
def column(request: Request, course: Course, column_id: int) -> HttpResponse:
    found = get_object_or_404(course.typed_columns, pk=column_id)
    form = ColumnForm(request.POST or None, course, course.typed_columns.get(pk=column_id))
    if form.is_valid():
        form.record(by=request.user, at=timezone.now())
        messages.success(request, _("The changes are saved."))
        return redirect("grades:grid", course.pk)
    return page(request, "column", course, form=form, column=found, deleting=DeleteColumnForm(None, found))


@require_POST
@in_course
def delete_column(request: Request, course: Course, column_id: int) -> HttpResponse:
    if found := course.typed_columns.filter(pk=column_id).first():
        if not (form := DeleteColumnForm(request.POST, found)).is_valid():
            messages.error(request, " ".join(map(str, form.non_field_errors())))
            return redirect(reverse("grades:column", args=[course.pk, column_id]))
        entering.delete_column(found, by=request.user, at=timezone.now())
        messages.success(request, _("The column “%(title)s” was deleted.") % {"title": found.title})
    return redirect("grades:grid", course.pk)
