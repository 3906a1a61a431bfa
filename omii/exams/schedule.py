"""The server's clock: when a test is open for a student, when an attempt ends, and when results are shown.

This module only reads. `clocks` makes every change.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from django.db.models import Q
from django.utils import timezone

from omii.accounts.models import User
from omii.courses.groups import is_in_groups
from omii.courses.models import Enrolment
from omii.exams.models import COURSEWORK, Allowance, Attempt, Exam, GroupWindow, Release, StandingAllowance
from omii.exams.results import class_of
from omii.site.outages import heartbeat

GRACE = timedelta(seconds=5)
"""A save is accepted this long after the deadline, since it may have left the browser just before."""
LONGEST_SITTING = timedelta(hours=12)
"""A longer window is a period in which to take a test, and not one sitting."""
NEVER = datetime.max.replace(tzinfo=UTC)
"""Stands for a missing closing time where times are compared."""


@dataclass(frozen=True)
class ExamWindow:
    """A test's times, tries and access code, as they apply to one student."""

    opens_at: datetime | None
    closes_at: datetime | None
    minutes: int | None
    tries: int
    access_code: str = ""
    extra_minutes: int = 0
    """Already counted in `minutes` and `closes_at`."""
    has_own_date: bool = False
    """Whether the closing time is the student's or their group's, rather than the test's."""
    due_shift: timedelta = timedelta(0)
    """How much later than the test's own the student's due dates are."""

    def due(self, moment: datetime | None) -> datetime | None:
        """One of the test's due dates, as it applies to the student."""
        return moment and timezone.localtime(moment) + self.due_shift

    def has_opened(self, at: datetime) -> bool:
        return self.opens_at is None or self.opens_at <= at

    def has_closed(self, at: datetime) -> bool:
        return self.closes_at is not None and self.closes_at <= at

    def is_open(self, at: datetime) -> bool:
        return self.has_opened(at) and not self.has_closed(at)

    def deadline(self, started_at: datetime) -> datetime | None:
        ends = [self.closes_at, later(started_at, self.minutes) if self.minutes else None]
        return min((end for end in ends if end), default=None)


def later(moment: datetime, minutes: int) -> datetime:
    # In UTC, so that a change to summer time gives or takes nothing.
    return moment.astimezone(UTC) + timedelta(minutes=minutes)


def window(
    exam: Exam,
    allowance: Allowance | None,
    group: GroupWindow | None = None,
    standing: StandingAllowance | None = None,
) -> ExamWindow:
    """Work out a student's window at a test.

    Their own dates come before their group's, and those before the test's. Extra minutes add to any of these.
    """
    own = [each for each in (allowance, group) if each]
    opens_at = next((each.opens_at for each in own if each.opens_at), exam.opens_at)
    own_close = next((each.closes_at for each in own if each.closes_at), None)
    closes_at = own_close or exam.closes_at
    extra = (allowance.extra_minutes if allowance else 0) + _standing_minutes(standing, exam, opens_at, closes_at)
    days = timedelta(days=allowance.extra_days if allowance else 0)
    if closes_at and days:
        closes_at = timezone.localtime(closes_at) + days
    return ExamWindow(
        opens_at,
        # Extra minutes would be worth nothing if the closing time cut them off.
        closes_at and later(closes_at, extra),
        exam.minutes and exam.minutes + extra,
        exam.tries + (allowance.extra_tries if allowance else 0),
        (group.access_code if group else "") or exam.access_code,
        extra,
        own_close is not None,
        days + timedelta(minutes=extra) + _lag_of(group, exam),
    )


def _lag_of(group: GroupWindow | None, exam: Exam) -> timedelta:
    """A group that closes later than the test has its due dates as much later."""
    if not (group and group.closes_at and exam.closes_at):
        return timedelta(0)
    return max(timezone.localtime(group.closes_at) - timezone.localtime(exam.closes_at), timedelta(0))


def _standing_minutes(
    standing: StandingAllowance | None, exam: Exam, opens_at: datetime | None, closes_at: datetime | None
) -> int:
    """The minutes that a student's extra time in the whole course gives in one test.

    An exam with no time limit lasts from its opening to its closing. Other work without a limit gets nothing.
    """
    if standing is None:
        return 0
    length: float | None = exam.minutes
    if not length and exam.kind not in COURSEWORK and opens_at and closes_at:
        span = closes_at.astimezone(UTC) - opens_at.astimezone(UTC)
        length = min(max(span, timedelta(0)), LONGEST_SITTING) / timedelta(minutes=1)
    return math.ceil(length * standing.percent / 100) + standing.minutes if length else 0


def window_of_group(exam: Exam, windows: Iterable[GroupWindow], groups: str) -> GroupWindow | None:
    """The window of a student whose groups are `groups`. In several, they have the one that closes last."""
    theirs = (each for each in windows if is_in_groups(groups, [each.group]))
    return max(theirs, key=lambda each: (each.closes_at or exam.closes_at or NEVER, each.group), default=None)


class Timetable:
    """The windows of some students, or of all, at some tests. It is read in three queries."""

    def __init__(self, exams: Sequence[Exam], students: Collection[int] | None = None) -> None:
        theirs = Q() if students is None else Q(student__in=students)
        self.allowances = {(a.student_id, a.exam_id): a for a in Allowance.objects.filter(theirs, exam__in=exams)}
        standing = StandingAllowance.objects.filter(theirs, course__in={exam.course_id for exam in exams})
        self.standing = {(each.student_id, each.course_id): each for each in standing}
        self.groups: dict[int, list[GroupWindow]] = defaultdict(list)
        for each in GroupWindow.objects.filter(exam__in=exams):
            self.groups[each.exam_id].append(each)
        self._shared: dict[tuple[int, str], ExamWindow] = {}

    def window(self, exam: Exam, student_id: int, groups: str) -> ExamWindow:
        allowance = self.allowances.get((student_id, exam.pk))
        standing = self.standing.get((student_id, exam.course_id))
        if allowance or standing:
            return window(exam, allowance, window_of_group(exam, self.groups[exam.pk], groups), standing)
        if (exam.pk, groups) not in self._shared:
            self._shared[exam.pk, groups] = window(exam, None, window_of_group(exam, self.groups[exam.pk], groups))
        return self._shared[exam.pk, groups]


def windows_of(exam: Exam, students: Collection[int] | None = None) -> dict[int, ExamWindow]:
    """The window of each of these students of the course, or of all of them, by the student's id."""
    timetable, enrolments = Timetable([exam], students), exam.course.enrolments.order_by()
    found = enrolments if students is None else enrolments.filter(student__in=students)
    return {pk: timetable.window(exam, pk, groups) for pk, groups in found.values_list("student_id", "group")}


def all_windows(exams: Sequence[Exam]) -> dict[int, list[ExamWindow]]:
    """Every window of each test, by its id: its own, its groups', and those of students with terms of their own."""
    timetable = Timetable(exams)
    favoured = {student for student, _ in (*timetable.allowances, *timetable.standing)}
    enrolments = Enrolment.objects.filter(course__in={exam.course_id for exam in exams}, student__in=favoured)
    students = list(enrolments.order_by())
    found = {}
    for exam in exams:
        shared = [window(exam, None, group) for group in (None, *timetable.groups[exam.pk])]
        own = [timetable.window(exam, e.student_id, e.group) for e in students if e.course_id == exam.course_id]
        found[exam.pk] = shared + own
    return found


def window_for(exam: Exam, student: User) -> ExamWindow:
    return windows_of(exam, [student.pk]).get(student.pk) or window(exam, None)


def access_code_for(exam: Exam, student: User) -> str:
    """The code that this student must type, or an empty string."""
    return window_for(exam, student).access_code


def is_overdue(attempt: Attempt, at: datetime) -> bool:
    return attempt.deadline is not None and at > attempt.deadline + GRACE


def has_closed_for_all(exam: Exam, at: datetime) -> bool:
    if not window(exam, None).has_closed(at):
        return False
    if exam.attempts.running(at - GRACE).filter(is_preview=False).exists():
        return False
    timetable = Timetable([exam])
    if any(not window(exam, None, each).has_closed(at) for each in timetable.groups[exam.pk]):
        return False
    if not (favoured := {student for student, _ in (*timetable.allowances, *timetable.standing)}):
        return True
    found = class_of(exam).filter(student__in=favoured).order_by().values_list("student_id", "group")
    return all(timetable.window(exam, student, groups).has_closed(at) for student, groups in found)


def is_held(exam: Exam) -> bool:
    """Whether an outage keeps the test's results back. One that cannot be recorded yet keeps back all."""
    return exam.held or heartbeat.is_behind()


def shows_marks(exam: Exam, at: datetime) -> bool:
    """Whether a student who has submitted may see their marks."""
    return not is_held(exam) and _is_released(exam.show_marks, exam.marks_released, exam, at)


def shows_solutions(exam: Exam, at: datetime) -> bool:
    return shows_marks(exam, at) and _is_released(exam.show_solutions, exam.solutions_released, exam, at)


def _is_released(rule: str, was_released: bool, exam: Exam, at: datetime) -> bool:
    return rule == Release.SUBMIT or (rule == Release.CLOSE and (was_released or has_closed_for_all(exam, at)))
