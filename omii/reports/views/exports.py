"""Asking for a file, waiting for it, and getting it."""

import io
import secrets
from typing import Any

from django import forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.engine.errors import EngineError
from exercises.figures import FigureError
from exercises.topics import grouped_for_picking
from omii.accounts.access import Request, for_admins, for_teachers
from omii.authoring.access import usable_by
from omii.courses.views.teaching import managed
from omii.exams.models import Exam, Item
from omii.exams.views.access import taught
from omii.jobs.failures import describe
from omii.reports import exporting, jobs
from omii.reports.forms import ExportForm, MoodleForm
from omii.reports.models import Export, State
from omii.reports.moodle.quiz import Order, notes_on, nothing_to_ask
from omii.site.refusals import RefusedError

RECENT = 5


@for_teachers
def of_course(request: Request, course_id: int) -> HttpResponseBase:
    course = managed(request, course_id)
    form = ExportForm(request.POST or None, course, initial={"group": request.GET.get("group")})
    return _of_grades(request, form, "reports/course_export.html", {"course": course, "tab": "grades"})


@for_teachers
def of_exam(request: Request, exam_id: int) -> HttpResponseBase:
    exam = taught(request, exam_id)
    form = ExportForm(request.POST or None, exam.course, exam)
    return _of_grades(request, form, "reports/exam_export.html", {"exam": exam, "tab": "export"})


@for_admins
def of_site(request: Request) -> HttpResponseBase:
    return _of_grades(request, ExportForm(request.POST or None), "reports/site_export.html", {"tab": "export"})


def _of_grades(request: Request, form: ExportForm, template: str, context: dict[str, Any]) -> HttpResponseBase:
    if form.is_valid():
        content, file_format = form.cleaned_data["content"], form.cleaned_data["format"]
        export = exporting.of_grades(form.scope(), content, file_format, by=request.user, at=timezone.now())
        if response := _deliver(export, form):
            return response
    return render(request, template, context | {"form": form, "recent": _recent(request)})


@for_teachers
def moodle(request: Request) -> HttpResponseBase:
    usable = usable_by(request.user).defer("search_text")
    if request.method == "POST":
        ticked = usable.filter(key__in=[key for key in request.POST.getlist("problem") if key.isprintable()])
    else:
        asked = request.GET.get("test", "")
        exams = Exam.objects.taught_by(request.user).filter(pk=asked if asked.isdecimal() and len(asked) < 18 else 0)
        ticked = usable.filter(pk__in=Item.objects.filter(exam__in=exams).values("templates"))
    form = MoodleForm(request.POST or None, ticked)
    problems = [template.problem for template in form.ticked if template.current_id]
    if "notes" in request.GET:
        return render(request, "reports/_moodle_notes.html", {"notes": notes_on(problems)})
    if form.is_valid() and (fault := nothing_to_ask(problems)):
        form.add_error(None, fault)
    if form.is_valid():
        versions = [template.current_id for template in form.ticked if template.current_id]
        order = Order(versions, form.cleaned_data["variants"], secrets.randbits(48), form.cleaned_data["tex"])
        export = exporting.of_questions(order, form.cleaned_data["lang"], by=request.user, at=timezone.now())
        if response := _deliver(export, form):
            return response
    bank = grouped_for_picking(usable)
    shown = [(topic, templates, any(each in form.ticked for each in templates)) for topic, templates in bank]
    context = {"form": form, "bank": shown, "recent": _recent(request), "notes": notes_on(problems)}
    return render(request, "reports/moodle.html", context)


def _deliver(export: Export, form: forms.Form) -> HttpResponseBase | None:
    """Send a small file, or redirect to the page that waits for a large one. None means that the form says why not."""
    try:
        if not exporting.is_small(export):
            return redirect(jobs.queue(export))
        exporting.write(export, out := io.BytesIO())
    except (RefusedError, EngineError, FigureError) as cause:
        form.add_error(None, describe(cause))
        return None
    return logged_download(export, out.getvalue())


def logged_download(export: Export, content: bytes) -> FileResponse:
    export.state = State.DONE
    export.save()
    return FileResponse(io.BytesIO(content), as_attachment=True, filename=exporting.file_name(export))


def _recent(request: Request) -> list[Export]:
    since = timezone.now() - jobs.KEPT_FOR
    kept = Export.objects.filter(by=request.user, heard_at__gt=since).exclude(state=State.DONE, file="")[:RECENT]
    return [each for each in kept if exporting.may_have(each, request.user)]


def _own(request: Request, export_id: int) -> Export:
    if not exporting.may_have(found := get_object_or_404(Export, pk=export_id), request.user):
        raise Http404
    return found


@require_safe
@for_teachers
def export(request: Request, export_id: int) -> HttpResponse:
    found = _own(request, export_id)
    job = jobs.job_of(found)
    found.refresh_from_db()  # Read after its job, so that a job which has just ended is not shown without its file.
    context = {"export": found, "job": job}
    return render(request, "reports/_progress.html" if request.htmx else "reports/export.html", context)


@require_safe
@for_teachers
def download(request: Request, export_id: int) -> HttpResponseBase:
    found = _own(request, export_id)
    if not found.file:
        return redirect(found)
    try:
        return FileResponse(found.file.open("rb"), as_attachment=True, filename=exporting.file_name(found))
    except FileNotFoundError:
        messages.error(request, _("The file is no longer on the server. Ask for the export again."))
        return redirect(found)
