"""Starting an attempt."""

from collections.abc import Callable
from datetime import datetime
from random import SystemRandom

from django.db import IntegrityError, transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams import prepared
from omii.exams.dealing import DrawnQuestion, Slot, deal, record, slots_of
from omii.exams.models import Attempt, Exam, Kind
from omii.exams.retrying import attempt_retried, same_questions, to_go_on_from
from omii.exams.schedule import ExamWindow, is_overdue, window_for
from omii.exams.submitting import record_submission
from omii.exams.supervision.codes import code_refusal
from omii.exams.supervision.devices import log_first
from omii.exams.supervision.visits import Visit


class CannotStartError(Exception):
    """An attempt cannot be started, for a reason that is worded for the student."""


def obstacle(exam: Exam, window: ExamWindow, tries_used: int, at: datetime) -> str:
    """Why a student cannot start now, or an empty string."""
    if exam.kind == Kind.PAPER:
        return _("This test is taken on paper.")
    if not window.has_opened(at):
        return _("This test has not opened yet.")
    if window.has_closed(at) or exam.course.archived:
        return _("This test has closed.")
    return _("You have used all your tries.") if tries_used >= window.tries else ""


def start(
    exam: Exam,
    student: User,
    *,
    code: str = "",
    clock: Callable[[], datetime] = timezone.now,
    known: tuple[ExamWindow, list[Attempt]] | None = None,
    visit: Visit | None = None,
) -> Attempt:
    """The student's running attempt, or a new one. Starting twice gives the same attempt.

    `known` passes the student's window and attempts where the caller has just read them. A new attempt is held
    by the device of the `visit`.
    """
    window, earlier = known or (
        window_for(exam, student),
        list(exam.attempts.filter(student=student, is_preview=False)),
    )
    for attempt in earlier:
        if attempt.submitted_at is None:
            if not is_overdue(attempt, clock()):
                return attempt
            record_submission(Attempt.objects.filter(pk=attempt.pk), at=clock())
    if cause := obstacle(exam, window, len(earlier), clock()):
        raise CannotStartError(cause)
    if window.access_code and (cause := code_refusal(exam, student, code, code=window.access_code, at=clock())):
        raise CannotStartError(cause)
    slots, number = _slots(exam), max((attempt.number for attempt in earlier), default=0) + 1

    def begin(variants: list[DrawnQuestion]) -> Attempt:
        at = clock()  # Read last: time spent waiting for the server is not the student's.
        device = visit.digest if visit else ""
        attempt = record(exam, student, variants, number=number, at=at, deadline=window.deadline(at), device=device)
        if visit:
            log_first(visit, attempt, at)
        return attempt

    try:
        if exam.kind == Kind.EXAM and (ready := prepared.start_from_prepared(exam, slots, begin)):
            return ready
        # Drawn before the transaction, so that a whole room starting at once holds no lock for it.
        last = to_go_on_from(earlier, clock()) if exam.retries_wrong else None
        variants = same_questions(last) if last else deal(slots, SystemRandom(), shuffle=exam.shuffle)
        with transaction.atomic():
            started = begin(variants)
            if last:
                attempt_retried.send(Attempt, attempt=started, earlier=last)
            return started
    except IntegrityError:
        # A second click meets the attempt that the first has made. Any other refusal is a fault.
        if first := exam.attempts.filter(student=student, number=number).first():
            return first
        raise


def start_preview(exam: Exam, teacher: User, *, at: datetime) -> Attempt:
    """An attempt for the teacher that counts nowhere, in place of their last one."""
    variants = deal(_slots(exam), SystemRandom(), shuffle=exam.shuffle)
    deadline = ExamWindow(None, None, exam.minutes, 1).deadline(at)
    with transaction.atomic():
        Exam.objects.select_for_update().get(pk=exam.pk)
        exam.attempts.filter(student=teacher, is_preview=True).delete()
        return record(exam, teacher, variants, number=0, at=at, deadline=deadline, is_preview=True)


def _slots(exam: Exam) -> list[Slot]:
    if slots := slots_of(exam):
        return slots
    raise CannotStartError(_("This test has no problems yet."))
