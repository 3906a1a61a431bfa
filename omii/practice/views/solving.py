"""The page of one variant."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from random import SystemRandom

from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from exercises.corrections import has_corrections
from exercises.engine.quantity import Step
from exercises.models import TemplateVersion
from omii.accounts.access import Request
from omii.practice.access import closed, for_learners
from omii.practice.learners import Who
from omii.practice.models import PracticeAttempt
from omii.practice.page import Page
from omii.practice.session import PracticeSession
from omii.practice.variants import bank, drawn, fresh, is_taken
from omii.site.answers.saving import Edit, edits_in, saved_reply, takes_edits, text_to_store, typed_in, warn_of_clashes

ENTER = "enter"
"""The value of the hidden button that the Enter key presses."""


@require_safe
@for_learners
def problem(request: Request, who: Who, key: str) -> HttpResponse:
    template = get_object_or_404(bank(who.user).select_related("current"), key__iexact=key)
    return _render(request, Page(PracticeSession(fresh(template, SystemRandom(), timezone.now()))))


@require_http_methods(["GET", "HEAD", "POST"])
@for_learners
def variant(request: Request, who: Who, key: str, number: str, seed: str) -> HttpResponse:
    attempt, now = _attempt_at(who, key, number, seed), timezone.now()
    if attempt.mock and not attempt.mock.submitted_at:
        return redirect(attempt.mock)
    if is_taken(attempt, now):
        return closed(
            request, cause=_("These numbers cannot be practised just now."), template=attempt.version.template
        )
    if request.method != "POST":
        return _render(request, Page(PracticeSession(attempt)))
    return _act(request, who, attempt, now)


@for_learners
@takes_edits
def save(request: Request, who: Who, key: str, number: str, seed: str, edits: list[Edit]) -> HttpResponse:
    with _changing(who, _attempt_at(who, key, number, seed), timezone.now()) as session:
        # A mock exam's answers are saved by its own clock.
        saved = [] if session.attempt.mock_id else session.save(edits)
    return saved_reply(saved)


def _attempt_at(who: Who, key: str, number: str, seed: str) -> PracticeAttempt:
    versions = TemplateVersion.objects.filter(template__in=bank(who.user)).select_related("template")
    version = get_object_or_404(versions, template__key__iexact=key, number=number)
    return _stored(who, version, int(seed)) or drawn(version, int(seed))


def _stored(who: Who, version: TemplateVersion, seed: int) -> PracticeAttempt | None:
    attempt = who.attempts.filter(version=version, seed=seed).first()
    if attempt:
        attempt.version = version
    return attempt


@contextmanager
def _changing(who: Who, attempt: PracticeAttempt, at: datetime) -> Iterator[PracticeSession]:
    """Gives a session under the learner's lock, and then stores its attempt unless that was finished already."""
    with transaction.atomic():
        learner = who.lock(at)
        # Read again under the lock: another tab may have moved on.
        session = PracticeSession(attempt := _stored(who, attempt.version, attempt.seed) or attempt)
        if not attempt.pk:
            who.allow(1, at)
        is_open = not (session.is_finished or attempt.mock_id)
        yield session
        if is_open:
            attempt.learner, attempt.outcome, attempt.touched_at = learner, session.outcome, at
            attempt.save()


def _act(request: Request, who: Who, attempt: PracticeAttempt, at: datetime) -> HttpResponse:
    with _changing(who, attempt, at) as session:
        changed = None if session.is_finished else _press(request, session)
    pressed = request.POST.get("check", "")
    if not request.htmx:
        hinted = session.problem.steps.get(request.POST.get("hint", "").partition(":")[0])
        checked = pressed if pressed in session.solution.parts else ""
        part = hinted.part if hinted else checked
        return redirect(f"{attempt.get_absolute_url()}#part-{part}")
    page = Page(session)
    verdict = page.verdict(changed or [])
    is_idle = changed is not None and not verdict
    return _render(request, page, "practice/_reply.html", verdict=verdict, is_idle=is_idle, pressed=pressed)


def _press(request: Request, session: PracticeSession) -> list[Step] | None:
    """Do what the button asks. A check gives the steps that it marked."""
    form, fields = request.POST, session.open_fields()
    warn_of_clashes(request, session.save(edits_in(form, {name: name for name in fields})))
    if "hint" in form:
        key, _colon, level = form.get("hint", "").partition(":")
        session.hint(key, int(level) if level in ("1", "2", "3", "4") else 0)
    elif "compare" in form:
        session.compare(form.get("compare", ""))
    elif "steps" in form:
        session.attempt.in_steps = True
    elif "solution" in form:
        session.give_up()
    else:
        # What another tab typed has not been seen here, and must not use up a try.
        shown = {step.key: text_to_store(step, typed_in(form, name)) for name, step in fields.items()}
        unseen = [key for key, text in shown.items() if text != session.attempt.typed.get(key, "")]
        return session.check(unseen, _part_to_check(form.get("check", ""), session))
    return None


def _part_to_check(pressed: str, session: PracticeSession) -> str:
    """The letter of the part that a button checks, or an empty string for the whole problem."""
    # Without JavaScript, Enter cannot say where it was pressed, so it checks the first part that has a new answer.
    if pressed == ENTER:
        return next((step.part for step in session.unchecked()), "")
    return pressed if pressed in session.solution.parts else ""


def _render(request: Request, page: Page, name: str = "practice/problem.html", **more: object) -> HttpResponse:
    template = page.attempt.version.template
    context = {
        "page": page,
        "attempt": page.attempt,
        "template": template,
        "topic": template.topic_name,
        "link": request.build_absolute_uri(page.attempt.get_absolute_url()),
        "has_errata": has_corrections(template.key),
    }
    return render(request, name, context | more)
