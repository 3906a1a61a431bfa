"""A student's buttons in homework that is checked, and the teacher's page that waives its costs."""

from datetime import datetime

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts.access import Request, for_members, for_teachers
from omii.exams.grade_record import Cause
from omii.exams.models import Attempt, Change
from omii.exams.retrying import end_retrying
from omii.exams.schedule import shows_solutions
from omii.homework.buttons import press, unseen_in
from omii.homework.costs import waive
from omii.homework.forms import WaiverForm
from omii.homework.session import HomeworkSession
from omii.site.answers.presenting import prefix_at


@require_POST
@for_members
def check(request: Request, attempt_id: int) -> HttpResponse:
    """Check one part. The button's value is the problem's position and the part's letter, as in 2:b."""
    position, _colon, part = request.POST.get("check", "").partition(":")

    def act(session: HomeworkSession, at: datetime) -> str:
        if part not in (session.solution.parts or ("",)):
            return ""
        judged, prefix = session.check(part, unseen_in(request.POST, session), at), prefix_at(session.question.position)
        if wrong := next((step for step in judged if not session.is_right(step.key)), None):
            return f"#row-{prefix}-{wrong.key}"
        if waiting := next(filter(session.unmade_choices, session.unchecked(part)), None):
            return f"#row-{prefix}-{waiting.key}"
        if not judged:
            return f"#idle-{prefix}-{part}"
        return session.place_after(part) or f"#row-{prefix}-{judged[-1].key}"

    return press(request, attempt_id, position, act)


@require_POST
@for_members
def hint(request: Request, attempt_id: int) -> HttpResponse:
    """Give a hint. The button's value is the problem's position, the answer's key and the level, as in 2:Ft:1."""
    position, key, level = [*request.POST.get("hint", "").split(":"), "", ""][:3]

    def act(session: HomeworkSession, at: datetime) -> str:
        if key not in session.answers or level not in ("1", "2", "3"):
            return ""
        session.hint(key, int(level), at)
        return f"#hint-{prefix_at(session.question.position)}-{key}"

    return press(request, attempt_id, position, act)


@require_POST
@for_members
def solutions(request: Request, attempt_id: int) -> HttpResponse:
    """The student gives up retrying the same numbers, to see their solutions."""
    attempt = get_object_or_404(Attempt, pk=attempt_id, student=request.user)
    if attempt.exam.attempts.filter(student=request.user, submitted_at=None).exists():
        messages.error(request, _("Submit the try that you have started first."))
    elif shows_solutions(attempt.exam, timezone.now()):
        end_retrying(attempt, timezone.now())
    return redirect(attempt)


@for_teachers
def costs(request: Request, attempt_id: int) -> HttpResponse:
    attempt = get_object_or_404(Attempt.objects.reached_by(request.user), pk=attempt_id)
    form = WaiverForm(request.POST or None, attempt)
    if form.is_valid():
        cause = Cause(Change.COSTS, request.user, timezone.now(), form.cleaned_data["reason"])
        waive(attempt.pk, form.cleaned_data["kinds"], cause)
        messages.success(request, _("The changes are saved."))
        return redirect("exams:inspect", attempt.pk)
    return render(request, "homework/costs.html", {"exam": attempt.exam, "attempt": attempt, "form": form})
