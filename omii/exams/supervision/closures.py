"""The one rule for what is closed to whom while an exam is being sat."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import wraps
from typing import Any

from django.db import connection, models
from django.db.models import Q
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_htmx.http import HttpResponseClientRefresh

from omii.accounts.access import View
from omii.accounts.models import User
from omii.exams.agenda import exam_states
from omii.exams.models import COURSEWORK, Attempt, Exam, Kind
from omii.exams.schedule import GRACE, ExamWindow, all_windows
from omii.site.database.plain_sql import fetch

LONGEST_CLOSURE = timedelta(hours=6)
"""An exam that somebody left open must not close things to others for ever."""
NEW_FOR = timedelta(days=1)
"""An account that was made with a joining code counts as new for this long."""

_COURSEWORK = ", ".join(f"'{kind}'" for kind in COURSEWORK)
# Homework with no time limit stays open for days, and must not be handed in early for the sake of practising.
# A paper exam gives a row with no attempt. Every result page asks this, so it is one plain statement.
_MAY_BE_SITTING = f"""
    SELECT a.id FROM exams_attempt a JOIN exams_exam e ON e.id = a.exam_id JOIN courses_course c ON c.id = e.course_id
    WHERE a.student_id = %s AND a.submitted_at IS NULL AND (a.deadline IS NULL OR a.deadline > %s)
    AND NOT a.is_preview AND NOT c.archived AND (e.kind NOT IN ({_COURSEWORK}) OR e.minutes IS NOT NULL)
    UNION ALL
    SELECT NULL FROM exams_exam e JOIN courses_enrolment n ON n.course_id = e.course_id
    WHERE n.student_id = %s AND e.kind = '{Kind.PAPER}' AND e.assigned
"""


class Material(models.TextChoices):
    FORMULAS = "formulas", _("Formula sheets")
    LESSONS = "lessons", _("Lessons")
    ERRATA = "errata", _("The errata")
    SOLUTIONS = "solutions", _("Earlier tests, with their solutions")
    PRACTICE = "practice", _("Practice and mock exams, with their solutions")


@dataclass(frozen=True)
class Closure:
    cause: str
    attempt: Attempt | None = None
    """The running attempt that is in the way."""


def closure_for(user: User | None, material: Material, at: datetime, *, of: Exam | None = None) -> Closure | None:
    """Why the material is closed now to a user, or with None to a guest. `of` is the test that it belongs to."""
    return next((closure for exam, closure in _sittings(user, at, of) if material not in exam.left_open), None)


def _sittings(user: User | None, at: datetime, of: Exam | None) -> Iterator[tuple[Exam, Closure]]:
    if user is None:
        # A guest may be a student who signed out. All of it closes: closing only the exam's problems would name them.
        cause = _("An exam is under way, so this is closed to guests. Sign in, or come back later.")
        yield from ((exam, Closure(str(cause))) for exam in _under_way(at, Q()))
        return
    yield from _own_sittings(user, at)
    if (exams := _may_be_second_account_in(user, at)) is not None:
        # A student who has handed in may see that test's result, as far as it is released.
        others = exams & ~Q(pk=of.pk) if of else exams
        cause = _("An exam is under way. Until it ends, this is closed to new accounts made with a joining code.")
        yield from ((exam, Closure(str(cause))) for exam in _under_way(at, others))


def _own_sittings(user: User, at: datetime) -> Iterator[tuple[Exam, Closure]]:
    since = connection.ops.adapt_datetimefield_value(at - GRACE)
    found = {pk for (pk,) in fetch(_MAY_BE_SITTING, user.pk, since, user.pk)}
    if running := found - {None}:
        cause = _("It opens again once you submit the test that you have started.")
        for attempt in Attempt.objects.filter(pk__in=running).select_related("exam"):
            yield attempt.exam, Closure(str(cause), attempt)
    if None not in found:
        return
    for state in exam_states(user, at=at):
        exam = state.exam
        if exam.kind == Kind.PAPER and exam.assigned and not exam.course.archived and _is_now(state.window, at):
            yield exam, Closure(str(_("You are sitting an exam on paper. This opens again when it ends.")))


def _may_be_second_account_in(user: User, at: datetime) -> Q | None:
    """A filter for the exams whose students may have made this account to look things up, or None for no exam.

    Anybody with a joining code can make an account, so one is trusted only a day after it has sat an exam.
    """
    if user.joined_at is None or user.can_teach:
        return None
    if user.joined_at > at - NEW_FOR:
        return Q()
    sat = user.attempts.submitted().filter(submitted_at__lt=at - NEW_FOR).exclude(exam__kind__in=COURSEWORK)
    return None if sat.exists() else Q(course__in=user.enrolments.values("course"))


def _under_way(at: datetime, among: Q) -> Iterator[Exam]:
    exams = Exam.objects.filter(among, course__archived=False)
    lately = Q(started_at__gt=at - LONGEST_CLOSURE) | Q(saved_at__gt=at - LONGEST_CLOSURE)
    running = Attempt.objects.running(at - GRACE).filter(lately, is_preview=False)
    yield from exams.filter(kind=Kind.EXAM, pk__in=running.values("exam"))
    papers = list(exams.filter(kind=Kind.PAPER, assigned=True))
    windows = all_windows(papers)
    yield from (exam for exam in papers if any(_is_now(each, at) for each in windows[exam.pk]))


def _is_now(times: ExamWindow, at: datetime) -> bool:
    if times.opens_at is None or times.closes_at is None:
        return False
    return at - LONGEST_CLOSURE <= times.opens_at <= at < times.closes_at


def closed_page(request: HttpRequest, material: Material, *, of: Exam | None = None) -> HttpResponse | None:
    """The reply to give in place of the material, where it is closed to whoever asks."""
    user = request.user if isinstance(request.user, User) else None
    closure = closure_for(user, material, timezone.now(), of=of)
    if closure is None:
        return None
    if request.headers.get("Accept") == "application/json":
        return JsonResponse({"error": f"{_('This is closed during an exam')}. {closure.cause}"}, status=423)
    if getattr(request, "htmx", None):
        return HttpResponseClientRefresh()
    return render(request, "supervision/closed.html", {"closure": closure}, status=403)


def closed_during_exams(material: Material) -> Callable[[View], View]:
    """Make a decorator for a view that shows the material."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
            return closed_page(request, material) or view(request, **kwargs)

        return guarded

    return decorate
