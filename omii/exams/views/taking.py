"""What a student asks for, from a test's cover to its result."""

import time
from datetime import datetime
from random import SystemRandom

from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from omii.accounts.access import Request, for_members
from omii.exams.agenda import StudentExamState, exam_states
from omii.exams.announcing import announcements_for
from omii.exams.attempt_form import forms_of
from omii.exams.attempt_pages import pages_of
from omii.exams.attempt_rows import own_attempt
from omii.exams.crowd import USUAL_SECONDS, crowd
from omii.exams.dealing import slots_of
from omii.exams.models import Answer, Attempt, AttemptState, Question
from omii.exams.outages.replies import keep_form, late_reply, note_solution_seen
from omii.exams.retrying import end_retrying, holds_solutions
from omii.exams.saving import ClosedError, save
from omii.exams.schedule import is_overdue, shows_marks, shows_solutions
from omii.exams.starting import CannotStartError, start
from omii.exams.submitting import end_overdue, record_submission, submit_in_one_step
from omii.exams.supervision.admission import BarredError, admit, bar_to_starting, device_news
from omii.exams.supervision.closures import Material, closed_page
from omii.exams.supervision.devices import arrive
from omii.exams.supervision.views import barred_page, barred_reply, held_form
from omii.exams.supervision.visits import Visit, remembers_device
from omii.exams.waiting import mark_if_left, seconds_to_next_look, turn_for
from omii.site.answers.presenting import prefix_at
from omii.site.answers.rate_limit import too_fast
from omii.site.answers.saving import Edit, edits_in, saved_reply, takes_edits, warn_of_clashes
from omii.site.refusals import RefusedError


def _state(request: Request, exam_id: int) -> StudentExamState:
    found = exam_states(request.user, at=timezone.now(), exam_id=exam_id)
    if not found:
        raise Http404
    return found[0]


def _own(request: Request, attempt_id: int, at: datetime) -> Attempt:
    attempt = own_attempt(request.user, attempt_id)
    if attempt is None:
        raise Http404
    if attempt.submitted_at is None and is_overdue(attempt, at):
        end_overdue([attempt.pk], at=at)
        return own_attempt(request.user, attempt_id) or attempt
    return attempt


def _clock(attempt: Attempt) -> dict[str, object]:
    left = attempt.time_left(timezone.now())
    shown = {"closed": attempt.submitted_at is not None, "seconds_left": None if left is None else left.total_seconds()}
    news = {"paused": attempt.is_paused, "announced": attempt.announced}
    if (seconds := crowd.seconds_between_polls(attempt.pk, time.monotonic())) > USUAL_SECONDS:
        news["poll_seconds"] = seconds
    return shown | {name: value for name, value in news.items() if value}


@for_members
@remembers_device
def cover(request: Request, exam_id: int) -> HttpResponse:
    state, visit, error = _state(request, exam_id), Visit(request), ""
    bar = bar_to_starting(visit, state.exam)
    if request.method == "POST" and not bar:
        try:
            code = request.POST.get("code", "")
            started = start(state.exam, request.user, code=code, known=(state.window, state.attempts), visit=visit)
            arrive(visit, started, code, timezone.now())
            return redirect(started)
        except (CannotStartError, RefusedError) as cause:
            error = str(cause)
    problems = sum(slot.count for slot in slots_of(state.exam))
    return render(request, "exams/cover.html", {"state": state, "problems": problems, "error": error, "bar": bar})


@for_members
@remembers_device
def attempt(request: Request, attempt_id: int) -> HttpResponse:
    now = timezone.now()
    found = _own(request, attempt_id, now)
    if request.method == "POST":
        return _save_form(request, found, now)
    if found.submitted_at is None:
        return barred_page(request, found, now) or _sitting(request, found)
    found = mark_if_left(found, now)
    marks = found.is_preview or shows_marks(found.exam, now)
    if found.is_marked:
        with turn_for(found, now) as may:
            if may:
                return _result(request, found, now, marks=marks)
    # Without marks to show there is nothing to wait for, and the page does not ask again.
    poll = _next_poll(found, now) if marks and found.state != AttemptState.FAILED else {}
    return render(request, "exams/waiting.html", {"attempt": found, **poll})


def _result(request: Request, found: Attempt, now: datetime, *, marks: bool) -> HttpResponse:
    if closed := closed_page(request, Material.SOLUTIONS, of=found.exam):
        return closed
    marks = found.is_preview or (marks and found.state in (AttemptState.GRADED, AttemptState.VOIDED))
    solutions = marks and (found.is_preview or shows_solutions(found.exam, now))
    may_retry = holds_solutions(found, now)
    shown = {"marks": marks, "solutions": solutions and not may_retry}
    if shown["solutions"]:
        end_retrying(found, now)
        note_solution_seen(found, now)
    context = {"attempt": found, "pages": pages_of(found, **shown), "may_retry": may_retry, "released": solutions}
    return render(request, "exams/result.html", context | shown)


def _next_poll(found: Attempt, now: datetime) -> dict[str, int]:
    seconds = seconds_to_next_look(found, now, SystemRandom())
    # Without JavaScript the whole page loads again, so it is left long enough to be read.
    return {"milliseconds": round(1000 * seconds), "refresh_seconds": round(seconds) + 5}


@require_safe
@for_members
def marking(request: Request, attempt_id: int) -> HttpResponse:
    """The waiting page's poll: it loads the result once there is one, or sets the time of the next poll."""
    now = timezone.now()
    found = mark_if_left(_own(request, attempt_id, now), now)
    with turn_for(found, now) as may:
        # Loading the page while another result is being made would only show the waiting page again.
        if may and found.state != AttemptState.SUBMITTED:
            return HttpResponseClientRefresh()
    return HttpResponse(render_to_string("exams/_poll.html", {"attempt": found, **_next_poll(found, now)}))


def _sitting(request: Request, found: Attempt) -> HttpResponse:
    pages = forms_of(found)
    context = {
        "attempt": found,
        "pages": pages,
        "positions": range(1, len(pages) + 1),
        "announcements": announcements_for(found),
    }
    return render(
        request, "projects/attempt.html" if found.exam.is_project else "exams/attempt.html", context | _clock(found)
    )


def _save_form(request: Request, found: Attempt, now: datetime) -> HttpResponse:
    if stopped := save_form(request, found, now):
        return stopped
    return redirect("exams:review", found.pk) if "finish" in request.POST else redirect(found)


def save_form(request: Request, found: Attempt, now: datetime) -> HttpResponse | None:
    """Save the whole form at once, as without JavaScript. Gives a reply only where something was not saved."""
    if cause := too_fast(request):
        return held_form(request, found, BarredError(cause), status=429)
    answers = Answer.objects.filter(question__attempt=found).values_list("question__position", "key", "pk")
    edits = edits_in(request.POST, {f"{prefix_at(position)}-{key}": pk for position, key, pk in answers})
    try:
        clashed = warn_of_clashes(request, save(found.pk, request.user, edits, at=now, visit=Visit(request))[1])
    except BarredError as bar:
        return held_form(request, found, bar)
    except ClosedError:
        keep_form(request, found.pk, edits, at=now)
        return redirect(found)
    return redirect(found) if clashed else None


@for_members
@remembers_device
@takes_edits
def save_answers(request: Request, attempt_id: int, edits: list[Edit]) -> HttpResponse:
    try:
        found, saved = save(attempt_id, request.user, edits, at=timezone.now(), visit=Visit(request))
    except BarredError as bar:
        return barred_reply(bar)
    except Attempt.DoesNotExist:
        raise Http404 from None
    except ClosedError:
        return late_reply(request, attempt_id, edits, at=timezone.now())
    return saved_reply(saved, **_clock(found), **device_news(Visit(request), found))


@require_safe
@for_members
def clock(request: Request, attempt_id: int) -> HttpResponse:
    found = _own(request, attempt_id, timezone.now())
    return JsonResponse(_clock(found) | device_news(Visit(request), found))


@require_safe
@for_members
def announcements(request: Request, attempt_id: int) -> HttpResponse:
    said = announcements_for(_own(request, attempt_id, timezone.now()))
    return HttpResponse(render_to_string("exams/_announcements.html", {"announcements": said}))


@require_POST
@for_members
def flag(request: Request, question_id: int) -> HttpResponse:
    question = get_object_or_404(Question, pk=question_id, attempt__student=request.user)
    try:
        admit(Visit(request), question.attempt, timezone.now(), to_send=True)
    except BarredError as bar:
        return barred_reply(bar)
    Question.objects.filter(pk=question.pk).update(flagged="flagged" in request.POST)
    return HttpResponse(status=204)


@for_members
def review(request: Request, attempt_id: int) -> HttpResponse:
    now = timezone.now()
    if request.method == "POST" and submit_in_one_step(attempt_id, request.user.pk, Visit(request).digest, at=now):
        return redirect("exams:attempt", attempt_id)
    found = _own(request, attempt_id, now)
    # A project ends by itself, with its last stage or at its closing time.
    if found.submitted_at or (found.exam.is_project and not found.is_preview):
        return redirect(found)
    if barred := barred_page(request, found, now):
        return barred
    if request.method == "POST":
        record_submission(Attempt.objects.filter(pk=found.pk), at=now)
        return redirect(found)
    pages = pages_of(found)
    doubts = any(page.blank or page.doubtful for page in pages)
    context = {"attempt": found, "pages": pages, "doubts": doubts, "announcements": announcements_for(found)}
    return render(request, "exams/review.html", context | _clock(found))
