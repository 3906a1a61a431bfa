"""The one place where an attempt's clock is changed and logged, whoever changes it.

`extending`, `pausing` and `rescheduling` decide what a teacher's action means for each clock, and do it through this.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime

from django.db import transaction

from omii.accounts.models import User
from omii.exams.grade_record import Cause, record_grade
from omii.exams.grading import questions_of
from omii.exams.models import Attempt, Change, ClockAction, ClockChange, Exam, Release
from omii.exams.schedule import shows_marks, shows_solutions
from omii.site.database.plain_sql import Columns

_CLOCK = Columns(Attempt, "", "deadline", "paused_at", "paused_deadline", "reopened", "marking_failures")
_LARGEST_INTEGER = 2**31 - 1
"""The most that a column of the log holds. A test may close in a far century."""


class Clocks:
    """The locked attempts of some students at one test, while one action changes their clocks."""

    def __init__(self, attempts: list[Attempt], *, by: User | None, at: datetime, reason: str) -> None:
        self.attempts, self.by, self.at, self.reason = attempts, by, at.astimezone(UTC), reason
        self.changes: list[ClockChange] = []

    @property
    def running(self) -> list[Attempt]:
        """The attempts with time left, paused or not."""
        return [attempt for attempt in self.attempts if attempt.has_time(self.at)]

    def stands_at(self, attempt: Attempt) -> datetime:
        """The time that the attempt's clock shows."""
        return attempt.paused_at or self.at

    def end_of(self, attempt: Attempt) -> datetime | None:
        """When a running attempt ends, by the time that its clock shows."""
        return attempt.paused_deadline if attempt.paused_at else attempt.deadline

    def move(self, attempt: Attempt, end: datetime | None, action: ClockAction) -> None:
        """Set a running attempt's end. It ends now at the earliest: what was saved up to now was saved in time."""
        end = end and max(end, self.stands_at(attempt))
        if end != self.end_of(attempt):
            with self._logged(attempt, action):
                setattr(attempt, "paused_deadline" if attempt.paused_at else "deadline", end)

    def pause(self, attempt: Attempt) -> None:
        # With no deadline, nothing can end the attempt or refuse a save that was still on its way.
        with self._logged(attempt, ClockAction.PAUSE):
            attempt.paused_at, attempt.paused_deadline, attempt.deadline = self.at, attempt.deadline, None

    def resume(self, attempt: Attempt) -> None:
        with self._logged(attempt, ClockAction.RESUME):
            left = attempt.time_left(self.at)
            attempt.deadline = None if left is None else self.at + left
            attempt.paused_at = attempt.paused_deadline = None

    def reopen(self, attempt: Attempt, end: datetime | None) -> None:
        """Let an attempt that has ended go on. Its grade goes until it is submitted again."""
        with self._logged(attempt, ClockAction.REOPEN):
            attempt.deadline, attempt.reopened, attempt.marking_failures = end, True, 0
            attempt.paused_at = attempt.paused_deadline = attempt.submitted_at = attempt.marked_at = None
        record_grade(attempt, questions_of(attempt), Cause(Change.REOPEN, self.by, self.at, self.reason))

    @contextmanager
    def _logged(self, attempt: Attempt, action: ClockAction) -> Iterator[None]:
        def seconds_left() -> int | None:
            left = attempt.time_left(self.at)
            return None if left is None else min(round(left.total_seconds()), _LARGEST_INTEGER)

        change = ClockChange(attempt=attempt, action=action, by=self.by, at=self.at, reason=self.reason)
        change.seconds_before = seconds_left()
        yield
        change.seconds_after = seconds_left()
        self.changes.append(change)


@contextmanager
def changing_clocks(
    exam: Exam, students: Collection[int] | None, *, by: User | None, at: datetime, reason: str = ""
) -> Iterator[Clocks]:
    """Lock the test and these students' attempts, or everybody's, and store what the block does to their clocks.

    The test is read again under the lock, so that two colleagues' changes add up.
    """
    with transaction.atomic():
        exam.refresh_from_db(from_queryset=Exam.objects.select_for_update(no_key=True))
        keep_released(exam, at)
        enrolled = exam.course.enrolments.values("student")
        attempts = exam.attempts.filter(is_preview=False, student__in=enrolled)
        if students is not None:
            attempts = attempts.filter(student__in=students)
        # Whoever locks several attempts does so in this order, so that none waits for another in a circle.
        clocks = Clocks(list(attempts.order_by("pk").select_for_update(of=["self"])), by=by, at=at, reason=reason)
        yield clocks
        _CLOCK.update({change.attempt for change in clocks.changes})
        ClockChange.objects.bulk_create(clocks.changes, batch_size=500)


def keep_released(exam: Exam, at: datetime) -> None:
    """Record that closing has released the marks or solutions, so that more time for somebody does not hide them."""
    marks = exam.show_marks == Release.CLOSE and shows_marks(exam, at)
    solutions = exam.show_solutions == Release.CLOSE and shows_solutions(exam, at)
    is_new = (marks and not exam.marks_released) or (solutions and not exam.solutions_released)
    if is_new and exam.attempts.filter(is_preview=False).exists():
        exam.marks_released |= marks
        exam.solutions_released |= solutions
        exam.save(update_fields=["marks_released", "solutions_released"])
