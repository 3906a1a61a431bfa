"""A course's categories, and the move from one weighted mean to them and back."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts.access import Request
from omii.courses.models import Course
from omii.grades import schemes
from omii.grades.scheme_forms import NewCategoryForm, SchemeForm
from omii.grades.views.access import in_course, page
from omii.reports.gradebook import Book, GradebookRow
from omii.reports.scheme import result_of
from omii.site.refusals import RefusedError

MOST_LISTED = 200


@in_course
def scheme(request: Request, course: Course) -> HttpResponse:
    book = Book(course, at=timezone.now(), seconds=0)
    if book.scheme.plain:
        if request.method == "POST":
            raise RefusedError(_("The course has no scheme any more. Adopt one first."))
        return _offer(request, book)
    form = SchemeForm(request.POST or None, course, book.columns)
    if form.is_valid():
        form.save(by=request.user, at=timezone.now())
        messages.success(request, _("The grades are updated."))
        return redirect("grades:scheme", course.pk)
    return page(request, "scheme", course, form=form)


def _offer(request: Request, book: Book) -> HttpResponse:
    """The usual scheme, with each result that adopting it would change."""
    usual = schemes.scheme_over(book.course, book.columns, schemes.usual_categories(book.course))
    changes, absentees = [], []
    for row in book.all_rows():
        then = GradebookRow(row.student, row.cells, result_of(usual, row.cells, row.outcome.by_hand), row.missed)
        if (then.outcome.grade, then.result) != (row.outcome.grade, row.result):
            changes.append((row, then))
        if row.passes_though_absent:
            absentees.append(row.student.name)
    changes.sort(key=lambda pair: pair[0].result == pair[1].result)
    categories = [(each, [book.columns[n].title for n in each.places]) for each in usual.categories]
    listed = {"changes": changes[:MOST_LISTED], "changed": len(changes), "absentees": absentees}
    return page(request, "adopt", book.course, book=book, categories=categories, **listed)


@require_POST
@in_course
def adopt(request: Request, course: Course) -> HttpResponse:
    if schemes.adopt_usual(course, by=request.user, at=timezone.now()):
        messages.success(request, _("The usual scheme was adopted."))
    else:
        messages.info(request, _("The course already has a scheme, and it stays as it is."))
    return redirect("grades:scheme", course.pk)


@require_POST
@in_course
def give_up(request: Request, course: Course) -> HttpResponse:
    schemes.remove_scheme(course, by=request.user, at=timezone.now())
    messages.success(request, _("The final grade is one weighted mean again."))
    return redirect("reports:gradebook", course.pk)


@in_course
def new_category(request: Request, course: Course) -> HttpResponse:
    form = NewCategoryForm(request.POST or None, course)
    if form.is_valid():
        form.save(by=request.user, at=timezone.now())
        return redirect("grades:scheme", course.pk)
    return page(request, "new_category", course, form=form)


@require_POST
@in_course
def remove_category(request: Request, course: Course, category_id: int) -> HttpResponse:
    if category := course.categories.filter(pk=category_id).first():
        try:
            schemes.remove_category(category, by=request.user, at=timezone.now())
        except RefusedError as error:
            messages.error(request, str(error))
    return redirect("grades:scheme", course.pk)
