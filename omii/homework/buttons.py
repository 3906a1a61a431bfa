"""What the buttons of a running attempt share: each saves the answers, and then acts under the attempt's lock."""

from collections.abc import Callable
from datetime import datetime

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.accounts.access import Request
from omii.exams.attempt_rows import own_attempt
from omii.exams.grading import locked, questions_of
from omii.exams.supervision.views import barred_page
from omii.exams.views.taking import save_form
from omii.homework.session import HomeworkSession, session_for
from omii.site.answers.presenting import prefix_at
from omii.site.answers.saving import text_to_store, typed_in
from omii.site.refusals import RefusedError

Act = Callable[[HomeworkSession, datetime], str]
"""Does what was asked, and gives the end of the address to go back to."""


def press(request: Request, attempt_id: int, position: str, act: Act) -> HttpResponse:
    found, now = own_attempt(request.user, attempt_id), timezone.now()
    if found is None:
        raise Http404
    if stopped := save_form(request, found, now) or barred_page(request, found, now):
        return stopped
    try:
        with transaction.atomic():
            attempt = locked(found.pk)
            question = next((each for each in questions_of(attempt) if str(each.position) == position), None)
            if not (question and attempt.exam.is_checked and attempt.has_time(now)) or attempt.is_paused:
                raise RefusedError(_("Your answers are saved, but they cannot be checked now."))
            session = session_for(question)
            # Read under the lock, so that the log's times follow its order.
            place = act(session, timezone.now())
            session.store()
    except RefusedError as cause:
        messages.error(request, str(cause))
        return redirect(found)
    return redirect(found.get_absolute_url() + place)


def unseen_in(form: QueryDict, session: HomeworkSession) -> set[str]:
    """The keys of the answers whose stored text is not the one on the page that was sent.

    Another tab has typed those, so checking them from this page must use no try.
    """
    prefix, steps = prefix_at(session.question.position), session.question.version.problem.steps
    sent = {key: text_to_store(steps[key], typed_in(form, f"{prefix}-{key}")) for key in session.answers}
    return {key for key, text in sent.items() if text != session.answers[key].text}
