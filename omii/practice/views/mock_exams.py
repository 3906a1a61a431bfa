"""Setting up a mock exam, sitting it, and its result."""

from random import SystemRandom

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods
from django_htmx.http import HttpResponseClientRefresh

from omii.accounts.access import Request
from omii.practice import mocks
from omii.practice.access import for_learners
from omii.practice.forms import MockForm
from omii.practice.learners import Who
from omii.site.answers.presenting import ProblemView, prefix_at
from omii.site.answers.saving import Edit, closed_reply, edits_in, saved_reply, takes_edits, warn_of_clashes

PER_PAGE = 10


@require_http_methods(["GET", "HEAD", "POST"])
@for_learners
def new(request: Request, who: Who) -> HttpResponse:
    now = timezone.now()
    form = MockForm(
        request.POST if request.method == "POST" else None,
        initial={"topics": request.GET.getlist("topic")},
        user=who.user,
    )
    if form.is_valid():
        return redirect(mocks.start(who, rng=SystemRandom(), at=now, **form.cleaned_data))
    running = mocks.running(who, now)
    page = Paginator(who.mocks.exclude(submitted_at=None), PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "practice/new_mock.html", {"form": form, "mock": running, "page": page})


@require_http_methods(["GET", "HEAD", "POST"])
@for_learners
def sit(request: Request, who: Who, pk: int) -> HttpResponse:
    mock, now = get_object_or_404(who.mocks, pk=pk), timezone.now()
    if request.method == "POST":
        edits = edits_in(request.POST, {name: name for name in mocks.fields_of(mock)})
        # A form that does not say what it showed may be an older tab, whose blanks must wipe nothing.
        edits = [edit for edit in edits if edit.text or edit.base is not None or request.htmx]
        mock, saved = mocks.save_edits(who, pk, edits, now, submit=not request.htmx)
        warn_of_clashes(request, saved)
        if edits and not saved:
            messages.warning(request, _("The mock exam had already ended. What you changed last was not marked."))
        if not request.htmx:
            return redirect(mock)
        return HttpResponseClientRefresh() if mock.submitted_at else HttpResponse(status=204)
    if not mock.submitted_at and not mocks.running(who, now):
        mock.refresh_from_db()
    attempts = mocks.attempts_of(mock)
    paper = [ProblemView(attempt.solution(), prefix_at(n), attempt.typed) for n, attempt in enumerate(attempts, 1)]
    if mock.submitted_at:
        rows = [(attempt, mocks.score_of(attempt)) for attempt in attempts]
        return render(request, "practice/mock_result.html", {"mock": mock, "rows": rows, "paper": paper})
    seconds_left = max(0, round((mock.deadline - now).total_seconds()))
    return render(request, "practice/mock.html", {"mock": mock, "paper": paper, "seconds_left": seconds_left})


@for_learners
@takes_edits
def save(request: Request, who: Who, pk: int, edits: list[Edit]) -> HttpResponse:
    mock, saved = mocks.save_edits(who, get_object_or_404(who.mocks, pk=pk).pk, edits, timezone.now())
    return closed_reply() if mock.submitted_at else saved_reply(saved)
