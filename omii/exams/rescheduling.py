"""Changing a test's times, a group's or a student's, and what that does to the attempts under way."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import Q
from django.dispatch import Signal
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.clocks import Clocks, changing_clocks
from omii.exams.grade_record import Cause
from omii.exams.models import Attempt, Change, ClockAction, Exam, GroupWindow, StandingAllowance
from omii.exams.results import class_of, latest_by_student
from omii.exams.schedule import NEVER, ExamWindow, later, window, windows_of
from omii.site.refusals import RefusedError

days_given = Signal()
"""Sent with an `exam`, a `student_id` and a `cause` when that student's own terms, and so their due dates, change."""


@dataclass
class Rescheduled:
    """What new times did to the students' latest attempts."""

    longer: list[Attempt] = field(default_factory=list)
    shorter: list[Attempt] = field(default_factory=list)
    reopened: list[Attempt] = field(default_factory=list)
    too_late: list[Attempt] = field(default_factory=list)
    """Their time had run out, and they stay as they were though the new times would have given them more."""
    hides_marks: bool = False
    """Whether the test is open again for everybody, so that what its closing had released is hidden."""


@contextmanager
def changing_times(
    exam: Exam, students: Collection[int] | None = None, *, by: User | None, at: datetime, reopens: bool = False
) -> Iterator[Rescheduled]:
    """Change times inside this block. Each running clock then moves by as much as its student's times have moved.

    Time that was given or spent in a pause therefore stays.
    With `reopens`, an attempt whose time ran out gains too.
    """
    done = Rescheduled()
    with changing_clocks(exam, students, by=by, at=at) as clocks:
        latest, closed_at = latest_by_student(clocks.attempts), exam.closes_at
        before = windows_of(exam, latest)
        yield done
        exam.refresh_from_db()
        for pk, after in windows_of(exam, latest).items():
            attempt = latest[pk]
            if attempt.has_time(at):
                _follow(clocks, attempt, before[pk], after, done, own=students is not None)
            elif attempt.has_timed_out(at):
                _reopen_or_report(clocks, attempt, before[pk], after, done, reopens=reopens)
        is_open_again = exam.closes_at != closed_at and not window(exam, None).has_closed(at)
        if is_open_again and (exam.marks_released or exam.solutions_released):
            done.hides_marks, exam.marks_released, exam.solutions_released = True, False, False
            exam.save(update_fields=["marks_released", "solutions_released"])


def _follow(
    clocks: Clocks, attempt: Attempt, before: ExamWindow, after: ExamWindow, done: Rescheduled, *, own: bool
) -> None:
    """Move a running attempt's clock with its student's window. `own` says that the change was for them alone."""
    old, new, end = before.deadline(attempt.started_at), after.deadline(attempt.started_at), clocks.end_of(attempt)
    if attempt.reopened:
        # Its end was set by hand, so it follows only what is done for this very student.
        wanted = end
        if own and end:
            wanted = later(end, after.extra_minutes - before.extra_minutes)
            if new and old and new > old:
                wanted = max(wanted, new)
    elif old and new and end:
        wanted = end + (new - old)
    else:
        wanted = end if old == new else new
    clocks.move(attempt, wanted, ClockAction.RESCHEDULE)
    if (moved := clocks.end_of(attempt)) != end:
        (done.longer if (moved or NEVER) > (end or NEVER) else done.shorter).append(attempt)


def _reopen_or_report(
    clocks: Clocks, attempt: Attempt, before: ExamWindow, after: ExamWindow, done: Rescheduled, *, reopens: bool
) -> None:
    """Reopen an attempt whose time has run out, if the new window gives it more, or else report it as too late."""
    at, extra = clocks.at, after.extra_minutes - before.extra_minutes
    old, new = before.deadline(attempt.started_at) or NEVER, after.deadline(attempt.started_at) or NEVER
    end = max(new if new > old else at, later(at, extra))
    if end <= at:
        return
    # Where a new try is to come, as on a make-up date, the new times are meant for that one.
    tries_used = sum(each.student_id == attempt.student_id for each in clocks.attempts)
    has_next_try = tries_used < after.tries and not after.has_closed(at)
    if reopens and after.has_opened(at) and not has_next_try:
        clocks.reopen(attempt, None if end == NEVER else end)
        done.reopened.append(attempt)
    else:
        done.too_late.append(attempt)


def set_allowance(exam: Exam, student: User, terms: Mapping[str, Any], *, by: User, at: datetime) -> Rescheduled:
    """Store a student's extra minutes, extra tries or own dates, by the names of `Allowance`'s fields."""
    with changing_times(exam, [student.pk], by=by, at=at, reopens=True) as done:
        exam.allowances.update_or_create(student=student, defaults=terms)
        days_given.send(Exam, exam=exam, student_id=student.pk, cause=Cause(Change.COSTS, by, at))
    return done


@transaction.atomic
def set_standing_allowance(
    course: Course, student: User, *, percent: int, minutes: int, by: User, at: datetime
) -> list[Rescheduled]:
    """Set a student's extra time in a whole course. It reaches their running attempts, and reopens none."""
    with ExitStack() as stack:
        exams = course.exams.filter(Q(assigned=True) | Q(withdrawn_at__isnull=False)).order_by("pk")
        done = [stack.enter_context(changing_times(exam, [student.pk], by=by, at=at)) for exam in exams]
        if percent or minutes:
            terms = {"percent": percent, "minutes": minutes}
            StandingAllowance.objects.update_or_create(course=course, student=student, defaults=terms)
        else:
            StandingAllowance.objects.filter(course=course, student=student).delete()
    return done


def set_group_windows(
    exam: Exam, windows: Mapping[str, Mapping[str, Any]], *, by: User, at: datetime
) -> tuple[Rescheduled, bool]:
    """Store the times and codes of these groups; all empty removes one. Also says if the test's own dates were filled.

    A test with no closing time would never close for everybody, so it gets the span of its groups once all have one.
    """
    with changing_times(exam, by=by, at=at) as done:
        for group, terms in windows.items():
            if any(terms.values()):
                GroupWindow.objects.update_or_create(exam=exam, group=group, defaults=terms)
            else:
                GroupWindow.objects.filter(exam=exam, group=group).delete()
        theirs = windows_of(exam, list(class_of(exam).values_list("student_id", flat=True))).values()
        spans = [(w.opens_at, w.closes_at) for w in exam.group_windows.all() if w.opens_at and w.closes_at]
        fills = exam.closes_at is None and bool(spans) and all(each.has_own_date for each in theirs)
        if fills:
            first, exam.closes_at = min(opens for opens, _ in spans), max(closes for _, closes in spans)
            exam.opens_at = min(first, exam.opens_at or first)
            exam.save(update_fields=["opens_at", "closes_at"])
    return done, fills


@dataclass(frozen=True)
class Closed:
    ended: int
    """Attempts that ended now."""
    still_open: int
    """Students who can go on, or start now or later, since they have extra time or other dates."""


def close_now(exam: Exam, *, by: User, at: datetime) -> Closed:
    """Close the test for whoever it has opened for. No clock gets longer, and no closing time later.

    A student keeps their extra minutes, counted from now, and their own closing time.
    """
    with changing_clocks(exam, None, by=by, at=at) as clocks:
        _close_windows(exam, at, anybody_works=bool(clocks.running))
        windows, ended = windows_of(exam), 0
        for attempt in clocks.running:
            if attempt.is_paused:
                clocks.resume(attempt)
            theirs = windows[attempt.student_id]
            last = theirs.closes_at if theirs.closes_at and theirs.has_opened(at) else at
            clocks.move(attempt, min(attempt.deadline or NEVER, last), ClockAction.CLOSE)
            ended += not attempt.has_time(at)
        tries = Counter(attempt.student_id for attempt in clocks.attempts)
        waiting = {
            pk
            for pk in class_of(exam).values_list("student_id", flat=True)
            if not windows[pk].has_closed(at) and tries[pk] < windows[pk].tries
        }
        return Closed(ended, len(waiting | {attempt.student_id for attempt in clocks.running}))


def _close_windows(exam: Exam, at: datetime, *, anybody_works: bool) -> None:
    """Close the windows that have opened. The others are left for their day, so that none closes before it opens."""
    groups = exam.group_windows.filter(opens_at__lt=at, closes_at__gt=at).update(closes_at=at)
    if exam.opens_at and exam.opens_at >= at:
        if not (groups or anybody_works):
            raise RefusedError(_("This test is not open yet, so it cannot close. Withdraw it, or change its dates."))
        return
    exam.allowances.filter(opens_at__gte=at, closes_at=None).update(closes_at=exam.closes_at)
    exam.closes_at = min(at, exam.closes_at or at)
    exam.save(update_fields=["closes_at"])
