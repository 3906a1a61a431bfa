"""The teacher's decisions on lost time and late answers, and what a student's browser asks about an outage."""

from itertools import groupby
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from omii.accounts.access import Request, for_members, for_teachers
from omii.exams.attempt_rows import own_attempt
from omii.exams.models import Exam
from omii.exams.outages import holding, late_answers
from omii.exams.outages.models import LateState
from omii.exams.schedule import is_held
from omii.exams.views import time_messages
from omii.exams.views.access import taught
from omii.site.ids import read_id
from omii.site.middleware import CONTENT_SECURITY_POLICY
from omii.site.refusals import RefusedError

MOST_LISTED = 500
"""Late answers on the teacher's page, those that wait first."""


@require_POST
@for_teachers
def resolve_hold(request: Request, exam_id: int) -> HttpResponse:
    exam, now = taught(request, exam_id), timezone.now()
    seen = read_id(request.POST.get("minutes", "")) or 0
    try:
        match request.POST.get("do"):
            case "give":
                given = holding.give_lost_time(exam, seen=seen, by=request.user, at=now)
                said = time_messages.time_given(given, seen)
            case "lift":
                holding.lift_hold(exam, seen=seen, by=request.user, at=now)
                said = _("No time was given.")
            case _:
                return redirect("exams:results", exam.pk)
        lifted = _("The hold is lifted: marks and solutions are shown as the test's settings say.")
        messages.success(request, f"{said} {lifted}".strip())
    except RefusedError as cause:
        messages.error(request, str(cause))
    return redirect("exams:results", exam.pk)


@for_teachers
def late(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    if request.method == "POST":
        _decide(request, exam)
        return redirect("exams:late", exam.pk)
    listed = late_answers.late_answers_of(exam).select_related("answer__question__attempt__student")
    listed = listed.prefetch_related("answer__question__version")
    waiting = list(listed.filter(state=LateState.WAITING).order_by("answer__question__attempt", "pk")[:MOST_LISTED])
    students: list[dict[str, Any]] = []
    for attempt, group in groupby(waiting, lambda each: each.answer.question.attempt):
        theirs = list(group)
        students.append({"attempt": attempt, "late": theirs, "saw_solution": any(e.after_solution for e in theirs)})
    context = {
        "exam": exam,
        "tab": "late",
        "students": sorted(students, key=lambda each: str(each["attempt"].student)),
        "waiting": waiting,
        "before_solution": [each for each in waiting if not each.after_solution],
        "decided": listed.exclude(state=LateState.WAITING).order_by("-pk")[: MOST_LISTED - len(waiting)],
        "is_cut": len(waiting) == MOST_LISTED,
    }
    return render(request, "outages/late.html", context)


def _decide(request: Request, exam: Exam) -> None:
    """Accept or decline the answers that the pressed button names, so that none that came later is decided unseen."""
    accepts = "accept" in request.POST
    named = request.POST.get("accept" if accepts else "decline", "").split()[:MOST_LISTED]
    chosen = late_answers.late_answers_of(exam).filter(pk__in=list(filter(None, map(read_id, named))))
    number = (late_answers.accept if accepts else late_answers.decline)(chosen, by=request.user, at=timezone.now())
    if not number:
        messages.error(request, _("Those answers no longer wait for a decision, so nothing changed."))
    elif accepts:
        messages.success(request, _("Late answers that now count: %(number)s.") % {"number": number})
    else:
        messages.success(request, _("Late answers that were not accepted: %(number)s.") % {"number": number})


@require_safe
@for_members
def hold(request: Request, attempt_id: int) -> HttpResponse:
    """A held result's poll, which loads the page again once the teacher has decided."""
    attempt = own_attempt(request.user, attempt_id)
    if attempt is None:
        raise Http404
    return HttpResponse(status=204) if attempt.submitted_at and is_held(attempt.exam) else HttpResponseClientRefresh()


@require_safe
def service_worker(request: HttpRequest) -> HttpResponse:
    """The script for reloading offline. It is under /attempts/, since it sees only the pages below its address."""
    context = {"policy": CONTENT_SECURITY_POLICY}
    return render(request, "outages/service-worker.js", context, content_type="text/javascript; charset=utf-8")
