"""Who is in the room now, for a supervisor's action that names nobody."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

from omii.courses.models import Enrolment, EnrolmentQuerySet
from omii.exams.models import Attempt, Exam
from omii.exams.results import latest_by_student
from omii.exams.schedule import Timetable

LATELY = timedelta(minutes=30)
"""A student whose time ran out longer ago than this has left the room."""


@dataclass(frozen=True)
class Seat:
    enrolment: Enrolment
    attempt: Attempt | None
    """The student's attempt that is open, or else their last."""


@dataclass
class Room:
    working: list[Seat] = field(default_factory=list)
    paused: list[Seat] = field(default_factory=list)
    timed_out: list[Seat] = field(default_factory=list)
    not_started: list[Seat] = field(default_factory=list)
    others: list[Seat] = field(default_factory=list)
    """They have submitted or left, or the test is not open for them now."""

    @property
    def everybody(self) -> list[Seat]:
        return [*self.working, *self.paused, *self.timed_out, *self.not_started, *self.others]


def room_of(exam: Exam, enrolments: EnrolmentQuerySet, at: datetime) -> Room:
    attempts = exam.attempts.filter(is_preview=False, student__in=enrolments.values("student"))
    latest = latest_by_student(attempts)
    room, timetable = Room(), Timetable([exam])
    for enrolment in enrolments:
        attempt = latest.get(enrolment.student_id)
        if attempt is None:
            may_start = exam.assigned and timetable.window(exam, enrolment.student_id, enrolment.group).is_open(at)
            seats = room.not_started if may_start else room.others
        elif attempt.has_time(at):
            seats = room.paused if attempt.is_paused else room.working
        elif attempt.has_timed_out(at) and attempt.deadline and attempt.deadline > at - LATELY:
            seats = room.timed_out
        else:
            seats = room.others
        seats.append(Seat(enrolment, attempt))
    return room
