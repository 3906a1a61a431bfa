"""The pages at which a student is stopped, and the supervisor's consent."""

from datetime import datetime

from django.contrib import messages
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from omii.accounts.access import Request, for_members, for_teachers
from omii.exams.agenda import exam_states
from omii.exams.attempt_rows import own_attempt
from omii.exams.models import Attempt
from omii.exams.schedule import is_overdue
from omii.exams.supervision import devices, safe_browser
from omii.exams.supervision.admission import BarredError, admit, bar_to_starting
from omii.exams.supervision.closures import Material, closed_page
from omii.exams.supervision.models import Device, Entry
from omii.exams.supervision.visits import Visit, remembers_device
from omii.site.refusals import RefusedError


def barred_page(request: Request, attempt: Attempt, at: datetime) -> HttpResponse | None:
    """The reply to give in place of a running attempt's page, where the request may not see it."""
    try:
        admit(Visit(request), attempt, at)
    except BarredError as bar:
        return redirect(bar.way_in) if bar.way_in else held_form(request, attempt, bar)
    # Checks and hints are closed during an exam, as practice is. Timed work stays open, or two such attempts would
    # shut each other out.
    if attempt.exam.gives_feedback and not (attempt.exam.minutes or attempt.is_preview):
        return closed_page(request, Material.PRACTICE)
    return None


def held_form(request: Request, attempt: Attempt, bar: BarredError, status: int = 403) -> HttpResponse:
    """Say why the student is stopped. A form that was sent is held, to be sent again."""
    sent = [(name, value) for name, values in request.POST.lists() for value in values]
    held = [(name, value) for name, value in sent if name not in ("csrfmiddlewaretoken", "form-stamp")]
    return render(request, "supervision/barred.html", {"attempt": attempt, "bar": bar, "held": held}, status=status)


def barred_reply(bar: BarredError) -> JsonResponse:
    """The reply to a script, which keeps what it sent and tries again."""
    if bar.way_in:
        advice = _("Your answers wait in this browser. Reload the page.")
    else:
        advice = _("Your answers wait in this browser, and go up once you are back on that network.")
    return JsonResponse({"error": f"{bar.cause} {advice}"}, status=423)


@for_members
@remembers_device
def device(request: Request, attempt_id: int) -> HttpResponse:
    """The page on which a new device gives the code, or waits for a supervisor."""
    visit, now, error = Visit(request), timezone.now(), ""
    attempt = own_attempt(request.user, attempt_id)
    if attempt is None:
        raise Http404
    has_ended = attempt.submitted_at is not None or is_overdue(attempt, now)
    if has_ended or bar_to_starting(visit, attempt.exam) or devices.holds(visit, attempt, now):
        return HttpResponseClientRefresh() if request.htmx else redirect(attempt)
    last = attempt.devices.filter(digest=visit.digest).last()
    if request.htmx:
        return HttpResponse(status=204) if last and last.entry == Entry.WAITING else HttpResponseClientRefresh()
    if "code" in request.POST:
        try:
            devices.take_over(visit, attempt, request.POST["code"], now)
            return redirect(attempt)
        except RefusedError as cause:
            error = str(cause)
    elif request.method == "POST":
        devices.ask(visit, attempt, now)
        return redirect("exams:device", attempt.pk)
    # A device that is seen for the first time leaves a trace even if it asks for nothing.
    last = last or devices.ask(visit, attempt, now)
    context = {"attempt": attempt, "device": last, "takes_code": bool(devices.code_for_new_device(attempt))}
    return render(request, "supervision/device.html", context | {"error": error})


@require_POST
@for_teachers
def consent(request: Request, attempt_id: int) -> HttpResponse:
    attempt = get_object_or_404(Attempt.objects.reached_by(request.user), pk=attempt_id)
    named, admits = request.POST.get("device", ""), request.POST.get("do") == "admit"
    found: Device | None = next((each for each in attempt.devices.all() if str(each.pk) == named), None)
    try:
        if found is None:
            raise RefusedError(_("This device is no longer waiting, so nothing was changed."))
        devices.decide(found, admit=admits, by=request.user, at=timezone.now())
    except RefusedError as cause:
        messages.error(request, str(cause))
    else:
        text = (
            _("%(student)s continues on device %(label)s.")
            if admits
            else _("Device %(label)s of %(student)s is turned away.")
        )
        messages.success(request, text % {"student": attempt.student, "label": found.label})
    return redirect("exams:results", attempt.exam_id)


@for_members
def check_browser(request: Request, exam_id: int) -> HttpResponse:
    """The page on which Safe Exam Browser shows its key through JavaScript, as it must on macOS and iOS."""
    states = exam_states(request.user, at=timezone.now(), exam_id=exam_id)
    if not states:
        raise Http404
    exam, running = states[0].exam, states[0].running
    onward = redirect(running) if running else redirect("exams:cover", exam.pk)
    if not exam.config_keys or safe_browser.is_safe(request, exam.config_keys):
        return onward
    if request.GET.get("check") != (challenge := safe_browser.challenge(request)):
        return redirect(f"{request.path}?check={challenge}")
    if request.method == "POST" and safe_browser.prove(request, request.POST.get("hash", ""), exam.config_keys):
        return onward
    context = {"exam": exam, "attempt": running, "is_wrong": request.method == "POST"}
    return render(request, "supervision/safe_browser.html", context, status=403)
