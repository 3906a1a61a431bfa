"""A student's tests, with their attempts at each."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta

from omii.accounts.models import User
from omii.exams.attempt_rows import ATTEMPT, COURSE, EXAM, exam_in
from omii.exams.models import Allowance, Attempt, Exam, GroupWindow, StandingAllowance
from omii.exams.results import counted
from omii.exams.schedule import ExamWindow, is_overdue, shows_marks, window, window_of_group
from omii.exams.starting import obstacle
from omii.exams.submitting import end_overdue
from omii.exams.waiting import mark_if_left
from omii.site.database.plain_sql import LARGEST_ID, Columns, fetch

_ALLOWANCE = Columns(Allowance)
_GROUP_WINDOW = Columns(GroupWindow)
_GROUP_WINDOWS = f"SELECT {_GROUP_WINDOW} FROM exams_groupwindow WHERE exam_id = %s"
_ATTEMPTS = f"SELECT {ATTEMPT} FROM exams_attempt a WHERE student_id = %s AND NOT is_preview"
_ALLOWANCES = f"SELECT {_ALLOWANCE} FROM exams_allowance WHERE student_id = %s"
_EXAMS = f"""
    SELECT n."group", s.is_set, t.percent, t.minutes, EXISTS (SELECT 1 FROM exams_groupwindow WHERE exam_id = e.id),
    {EXAM}, {COURSE} FROM exams_exam e
    JOIN courses_course c ON c.id = e.course_id JOIN courses_enrolment n ON n.course_id = e.course_id
    LEFT JOIN exams_candidate s ON s.exam_id = e.id AND s.student_id = n.student_id
    LEFT JOIN exams_standingallowance t ON t.course_id = e.course_id AND t.student_id = n.student_id
    WHERE n.student_id = %s
"""


@dataclass(frozen=True)
class StudentExamState:
    exam: Exam
    window: ExamWindow
    attempts: list[Attempt]
    at: datetime
    stage: str = ""
    """In a project, the letter of the stage that is due next."""
    stage_due_at: datetime | None = None

    @property
    def running(self) -> Attempt | None:
        return next((attempt for attempt in self.attempts if attempt.submitted_at is None), None)

    @property
    def obstacle(self) -> str:
        return obstacle(self.exam, self.window, len(self.attempts), self.at)

    @property
    def due(self) -> datetime | None:
        return self.window.due(self.stage_due_at or self.exam.due_at)

    @property
    def is_late(self) -> bool:
        return self.due is not None and self.due < self.at

    @property
    def next_date(self) -> datetime | None:
        """When the test is due, or else when the student's time for it ends."""
        return self.due or (self.running.deadline if self.running else self.window.closes_at)

    @property
    def upcoming(self) -> bool:
        return not self.window.has_opened(self.at)

    @property
    def minutes_if_cut(self) -> int | None:
        """The whole minutes that starting now would give, where the closing time comes before the time limit."""
        if not (self.window.minutes and self.window.closes_at):
            return None
        minutes = (self.window.closes_at - self.at) // timedelta(minutes=1)
        return minutes if minutes < self.window.minutes else None

    @property
    def has_missed(self) -> bool:
        """Whether a student with no attempt is absent. They are not where the course was archived first."""
        return self.window.has_closed(min(self.at, self.exam.course.archived_at or self.at))

    @property
    def counted(self) -> Attempt | None:
        return counted(self.exam.counts, (attempt for attempt in self.attempts if attempt.submitted_at))

    @property
    def shows_marks(self) -> bool:
        return shows_marks(self.exam, self.at)


def exam_states(student: User, *, at: datetime, exam_id: int | None = None) -> list[StudentExamState]:
    """The tests assigned to the student's group or to them alone, and any they have sat; newest first."""
    if exam_id is not None and exam_id > LARGEST_ID:
        return []
    only, values = ("", [student.pk]) if exam_id is None else (" AND {} = %s", [student.pk, exam_id])
    own = ATTEMPT.all(_ATTEMPTS + only.format("exam_id"), *values)
    if overdue := [attempt.pk for attempt in own if attempt.submitted_at is None and is_overdue(attempt, at)]:
        end_overdue(overdue, at=at)
        own = ATTEMPT.all(_ATTEMPTS + only.format("exam_id"), *values)
    attempts = defaultdict(list)
    for attempt in sorted(own, key=lambda attempt: attempt.number):
        attempts[attempt.exam_id].append(mark_if_left(attempt, at))
    allowances = {each.exam_id: each for each in _ALLOWANCE.all(_ALLOWANCES + only.format("exam_id"), *values)}
    found = []
    rows = fetch(_EXAMS + only.format("e.id") + " ORDER BY e.id DESC", *values)
    for group, is_set, percent, minutes, has_windows, *row in rows:
        exam = exam_in(row)
        is_set = None if is_set is None else bool(is_set)  # SQLite gives a number.
        if attempts[exam.pk] or (exam.assigned and (exam.is_for(group, is_set) or exam.pk in allowances)):
            for attempt in attempts[exam.pk]:
                attempt.exam = exam
            windows = _GROUP_WINDOW.all(_GROUP_WINDOWS, exam.pk) if has_windows else []
            standing = None if percent is None else StandingAllowance(percent=percent, minutes=minutes)
            theirs = window(exam, allowances.get(exam.pk), window_of_group(exam, windows, group), standing)
            found.append(StudentExamState(exam, theirs, attempts[exam.pk], at))
    return found
