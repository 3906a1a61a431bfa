"""What a student does in a project, beyond checking answers."""

from datetime import datetime

from django.contrib import messages
from django.db.models import Q
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_members
from omii.exams.models import Attempt, Kind
from omii.exams.supervision.closures import Material, closed_page
from omii.homework.buttons import press, unseen_in
from omii.homework.session import HomeworkSession
from omii.projects.forms import RequestForm
from omii.projects.going_back import ask, invalidated_by, obstacle, session_of, settled_choices
from omii.projects.report import calculation_report
from omii.projects.session import ProjectSession
from omii.site.refusals import RefusedError


@require_POST
@for_members
def hand_in(request: Request, attempt_id: int) -> HttpResponse:
    letter = request.POST.get("stage", "")

    def act(session: HomeworkSession, at: datetime) -> str:
        if not isinstance(session, ProjectSession) or letter not in session.reached:
            return ""
        if not session.hand_in(letter, unseen_in(request.POST, session), at):
            raise RefusedError(_("There is nothing new to hand in. Add or change your work first."))
        return f"#stage-{letter}"

    return press(request, attempt_id, "1", act)


@for_members
def go_back(request: Request, attempt_id: int, key: str) -> HttpResponse:
    own = Attempt.objects.filter(student=request.user, exam__kind=Kind.PROJECT, is_preview=False)
    attempt, now = get_object_or_404(own, pk=attempt_id), timezone.now()
    session = session_of(attempt)
    if key not in session.answers or not session.problem.steps[key].kind.is_chosen:
        raise Http404
    choice, form = session.problem.steps[key], RequestForm(request.POST or None)
    if choice not in settled_choices(session):
        return redirect(attempt)
    if form.is_valid():
        try:
            ask(attempt.pk, key, form.cleaned_data["reason"], at=now)
            messages.success(request, _("Your request is sent. Nothing changes until the teacher agrees."))
            return redirect(attempt)
        except RefusedError as cause:
            form.add_error(None, str(cause))
    context = {"attempt": attempt, "choice": choice, "answer": session.answers[key], "form": form}
    more = {"invalidated": invalidated_by(session, choice), "obstacle": obstacle(attempt, now)}
    return render(request, "projects/go_back.html", context | more)


@require_safe
@for_members
def report(request: Request, attempt_id: int) -> HttpResponse:
    theirs = Q(student=request.user) | Q(pk__in=Attempt.objects.reached_by(request.user).values("pk"))
    attempt = get_object_or_404(Attempt.objects.filter(theirs, exam__kind=Kind.PROJECT), pk=attempt_id)
    # It holds worked solutions.
    if closed := closed_page(request, Material.SOLUTIONS, of=attempt.exam):
        return closed
    response = HttpResponse(calculation_report(session_of(attempt), timezone.now()), content_type="application/pdf")
    response["Content-Disposition"] = f'attachment; filename="report-{attempt.pk}.pdf"'
    return response
