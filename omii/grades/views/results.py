"""How one student's grade was made, a final grade set by hand, and the log of typed grades."""

from collections.abc import Iterable
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_members
from omii.accounts.names import matching
from omii.courses.models import Course
from omii.courses.staff import assistant_in, within_reach
from omii.grades import values
from omii.grades.entering import set_by_hand
from omii.grades.hand_grade_form import HandGradeForm
from omii.grades.models import Change
from omii.grades.views.access import for_assistants_too, page
from omii.reports.columns import ColumnRole, Student
from omii.reports.explaining import fate_in_words, obstacle_in_words
from omii.reports.gradebook import Book, GradebookRow, in_order

PER_PAGE = 50


def _open(course: Course, user_id: int) -> tuple[Book, Student]:
    book = Book(course, at=timezone.now(), student=user_id)
    if not (students := in_order(book.enrolments().filter(student=user_id))):
        raise Http404
    return book, students[0]


def _steps(book: Book, row: GradebookRow) -> dict[str, Any]:
    outcome = row.outcome
    counted = [part for part in outcome.parts if part.mean is not None and part.category.weight]
    pairs = zip(book.columns, row.cells, strict=True)
    return {
        "book": book,
        "row": row,
        "parts": [(part, [(line, fate_in_words(line)) for line in part.lines]) for part in outcome.parts if part.lines],
        "terms": [(part.category.weight, part.mean) for part in counted],
        "total_weight": sum(part.category.weight for part in counted),
        "bonuses": [
            (column, cell) for column, cell in pairs if column.role == ColumnRole.BONUS and cell.state != "not_set"
        ],
        "obstacles": [obstacle_in_words(obstacle) for obstacle in outcome.obstacles],
        "need": book.need_in_words(row),
    }


def _in_words(changes: Iterable[Change]) -> list[tuple[Change, str, str]]:
    return [(each, values.written(each.holds, each.old), values.written(each.holds, each.new)) for each in changes]


@require_safe
@for_members
def own(request: Request, course_id: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.taken_by(request.user), pk=course_id)
    book, found = _open(course, request.user.pk)
    return render(request, "grades/own.html", {"course": course, **_steps(book, book.own_row(found))})


@for_assistants_too
def student(request: Request, course: Course, user_id: int) -> HttpResponse:
    assistant = assistant_in(course, request.user)
    get_object_or_404(within_reach(course.enrolments.all(), assistant), student=user_id)
    if assistant and request.method == "POST":
        raise PermissionDenied
    book, found = _open(course, user_id)
    form = HandGradeForm(request.POST or None, course.scale, book.grading.by_hand.get(user_id))
    if form.is_valid():
        set_by_hand(course, user_id, form.by_hand(), by=request.user, at=timezone.now())
        messages.success(request, _("The changes are saved."))
        return redirect("grades:student", course.pk, user_id)
    changes = Change.objects.filter(course=course, student=user_id).select_related("by", "student")[:PER_PAGE]
    return page(request, "student", course, form=form, changes=_in_words(changes), **_steps(book, *book.rows([found])))


@require_safe
@for_assistants_too
def log(request: Request, course: Course) -> HttpResponse:
    query = request.GET.get("q", "")
    changes = Change.objects.filter(matching(query, "student__", also=["title"]), course=course)
    if assistant := assistant_in(course, request.user):
        changes = changes.filter(student__in=within_reach(course.enrolments.all(), assistant).values("student"))
    shown = Paginator(changes.select_related("by", "student"), PER_PAGE).get_page(request.GET.get("page"))
    return page(request, "log", course, page=shown, query=query, changes=_in_words(shown))
