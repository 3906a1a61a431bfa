"""Puts into words what a change of time really did."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from datetime import datetime

from django.contrib import messages
from django.utils.translation import gettext as _

from omii.accounts.access import Request
from omii.accounts.models import User
from omii.exams.extending import Outcome, TimeGiven
from omii.exams.models import Attempt
from omii.exams.rescheduling import Closed, Rescheduled


def _with_counts(*sentences: tuple[str, int], **values: object) -> str:
    """Join the sentences whose number is not zero."""
    return " ".join(sentence % {"number": number, **values} for sentence, number in sentences if number)


def _time_left(attempt: Attempt, at: datetime) -> str:
    left = attempt.time_left(at)
    if left is None:
        return _("The attempt has no time limit.")
    if not left:
        return _("The attempt has ended.")
    return _("The attempt has %(minutes)s min left.") % {"minutes": math.ceil(left.total_seconds() / 60)}


def time_given(given: Mapping[int, TimeGiven], minutes: int) -> str:
    count = Counter(each.outcome for each in given.values())
    return _with_counts(
        (_("Running clocks with %(minutes)s min more: %(number)s."), count[Outcome.EXTENDED]),
        (
            _("Attempts reopened for %(minutes)s min from now: %(number)s. Ask those students to reload the page."),
            count[Outcome.REOPENED],
        ),
        (_("Students who will have %(minutes)s min more when they start: %(number)s."), count[Outcome.AHEAD]),
        (_("No change for those who had submitted by choice: %(number)s."), count[Outcome.SUBMITTED]),
        (_("No change for those with no time limit: %(number)s."), count[Outcome.UNTIMED]),
        (_("No change for those who can no longer start: %(number)s."), count[Outcome.NOT_STARTED]),
        minutes=minutes,
    )


def reopened(given: TimeGiven, at: datetime) -> str:
    assert given.attempt
    said = {
        Outcome.REOPENED: _("The attempt is open again."),
        Outcome.EXTENDED: _("It was still open, and now has longer."),
        Outcome.ENOUGH: _("It was still open with at least that much time, so nothing changed."),
    }
    return f"{said[given.outcome]} {_time_left(given.attempt, at)}"


def saved_for(student: User, changes: Iterable[Rescheduled], at: datetime) -> str:
    said = [_("Saved for %(student)s.") % {"student": student}]
    for done in changes:
        said += [_("The attempt is open again.") for _attempt in done.reopened]
        said += [_time_left(attempt, at) for attempt in (*done.longer, *done.shorter, *done.reopened)]
        if done.too_late:
            said.append(_("An attempt whose time had run out stays as it was."))
    return " ".join(dict.fromkeys(said))


def tell_rescheduled(request: Request, done: Rescheduled) -> None:
    if said := _with_counts(
        (_("Running clocks made longer: %(number)s."), len(done.longer)),
        (_("Running clocks made shorter: %(number)s."), len(done.shorter)),
        (
            _("Attempts whose time had already run out: %(number)s. To reopen them, use Give time under Results."),
            len(done.too_late),
        ),
    ):
        (messages.warning if done.shorter or done.too_late else messages.info)(request, said)
    if done.hides_marks:
        messages.warning(request, _("The test is open again, so what its closing had released is hidden until then."))


def closed(done: Closed) -> str:
    first = _("The test is closed, except for those with extra time or other dates: %(number)s.")
    said = first % {"number": done.still_open} if done.still_open else _("The test is closed.")
    ended = _with_counts((_("Attempts ended: %(number)s."), done.ended))
    return f"{said} {ended}".strip()
