"""The page that says whom a test is for, and the button that makes a resit or a raise."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts.access import Request, for_teachers
from omii.exams.views.access import taught
from omii.reports.choosing import ChoosingForm, cells_at, make_resit


@for_teachers
def students(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    form = ChoosingForm(request.POST or None, exam)
    if exam.course.archived and form.is_bound:
        form.add_error(None, _("The course is archived, so its grades cannot change."))
    if form.is_valid():
        form.save()
        messages.success(request, _("The settings are saved."))
        return redirect("reports:choose", exam_id)
    cells = cells_at(exam.replaces, timezone.now()) if exam.replaces else {}
    ticked = {str(pk) for pk in form["students"].value() or ()}
    rows = [(student, cells.get(student), str(student.pk) in ticked) for student in form.everyone]
    return render(request, "reports/choose.html", {"exam": exam, "tab": "settings", "form": form, "rows": rows})


@require_POST
@for_teachers
def resit(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    if exam.course.archived:
        messages.error(request, _("The course is archived, so its grades cannot change."))
        return redirect("exams:results", exam_id)
    made = make_resit(exam, is_raise=request.POST.get("do") == "raise", at=timezone.now())
    messages.success(
        request, _("This is a draft with the same problems. Check its students, set its dates, then assign it.")
    )
    return redirect("reports:choose", made.pk)
