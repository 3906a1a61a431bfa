"""The gradebook, its rules, and a student's own grades."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_members, for_teachers
from omii.courses.models import Assistant, Course
from omii.courses.staff import within_reach
from omii.courses.views.teaching import managed, opened
from omii.reports.forms import RulesForm
from omii.reports.gradebook import MARKING_SECONDS, Book, in_order, part_in_order
from omii.site.refusals import RefusedError

PER_PAGE = 50


def group_filter(request: Request, course: Course, assistant: Assistant | None = None) -> tuple[list[str], str]:
    groups, asked = within_reach(course.enrolments.all(), assistant).groups(), request.GET.get("group", "")
    return groups, asked if asked in groups else ""


@require_safe
@for_teachers
def gradebook(request: Request, course_id: int) -> HttpResponse:
    course, assistant = opened(request, course_id)
    book = Book(course, at=timezone.now(), seconds=MARKING_SECONDS)
    groups, group = group_filter(request, course, assistant)
    enrolments = within_reach(book.enrolments(group), assistant)
    page = Paginator(enrolments, PER_PAGE).get_page(request.GET.get("page"))
    students = part_in_order(enrolments, (page.number - 1) * PER_PAGE, page.number * PER_PAGE)
    rows = book.rows(students)
    context = {
        "course": course,
        "tab": "grades",
        "book": book,
        "groups": groups,
        "group": group,
        "page": page,
        "rows": rows,
        "unmarked": any(cell.state == "unmarked" for row in rows for cell in row.cells),
        "absentees": [row.student.name for row in rows if book.scheme.plain and row.passes_though_absent],
        "teaches": course.teachers.contains(request.user),
    }
    return render(request, "reports/gradebook.html", context)


@for_teachers
def rules(request: Request, course_id: int) -> HttpResponse:
    course = managed(request, course_id)
    form = RulesForm(request.POST or None, Book(course, at=timezone.now(), seconds=0))
    if form.is_valid():
        try:
            form.save(by=request.user, at=timezone.now())
        except RefusedError as error:
            messages.error(request, str(error))
        else:
            messages.success(request, _("The grades are updated."))
        return redirect("reports:gradebook", course_id)
    return render(request, "reports/rules.html", {"course": course, "tab": "grades", "form": form})


@require_safe
@for_members
def own(request: Request) -> HttpResponse:
    now, courses = timezone.now(), []
    for course in Course.objects.taken_by(request.user):
        book = Book(course, at=now, student=request.user.pk)
        for student in in_order(book.enrolments().filter(student=request.user)):
            row = book.own_row(student)
            tests = [
                (column, cell) for column, cell in zip(book.columns, row.cells, strict=True) if cell.state != "not_set"
            ]
            courses.append((book, row, tests, book.need_in_words(row)))
    return render(request, "reports/own.html", {"courses": courses})
