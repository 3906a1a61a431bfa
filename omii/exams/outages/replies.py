"""What a student's requests are told about late answers, and what is noted for judging them."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime

from django.contrib import messages
from django.http import JsonResponse
from django.utils.translation import gettext as _

from omii.accounts.access import Request
from omii.exams.models import Attempt
from omii.exams.outages.late_answers import ReopenedError, keep
from omii.exams.outages.models import LateState
from omii.exams.supervision.admission import bar_to_starting, device_news
from omii.exams.supervision.visits import Visit
from omii.site.answers.saving import Edit, closed_reply
from omii.site.outages import heartbeat

LATE_HEADER = "X-Late-Answers"
"""Tells the outbox that the server has the edits, though the attempt is closed."""


def late_reply(request: Request, attempt_id: int, edits: Sequence[Edit], *, at: datetime) -> JsonResponse:
    # An outage that is not on record yet could not excuse them, so they wait in the browser a moment longer.
    if not heartbeat.is_behind():
        with suppress(ReopenedError):
            state = keep(attempt_id, edits, at=at, may_count=_is_admitted(request, attempt_id))
            reply = closed_reply()
            reply[LATE_HEADER] = state.value if state else "known"
            return reply
    return JsonResponse({"error": _("The server is busy. Your answers go up by themselves in a moment.")}, status=503)


def keep_form(request: Request, attempt_id: int, edits: Sequence[Edit], *, at: datetime) -> None:
    """Keep a plain form's late answers. The result page lists them."""
    try:
        if keep(attempt_id, edits, at=at, may_count=_is_admitted(request, attempt_id)) != LateState.EXCUSED:
            messages.warning(request, _("This test is closed. What was saved before that has been submitted."))
    except ReopenedError:
        messages.warning(request, _("The attempt has just been reopened. Go back and save again."))


def _is_admitted(request: Request, attempt_id: int) -> bool:
    """Whether supervision would have let this request save. An outage must not be a way round it."""
    attempt, visit = Attempt.objects.select_related("exam").get(pk=attempt_id), Visit(request)
    return not (bar_to_starting(visit, attempt.exam) or device_news(visit, attempt).get("moved"))


def note_solution_seen(attempt: Attempt, at: datetime) -> None:
    """Record the first showing of an attempt's solutions, since an answer that arrives later may copy them."""
    if attempt.solution_seen_at is None and not attempt.is_preview:
        Attempt.objects.filter(pk=attempt.pk, solution_seen_at=None).update(solution_seen_at=at)
