"""Giving students more time. Nothing here ever takes any away."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from django.db.models import F
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.clocks import Clocks, changing_clocks
from omii.exams.models import Allowance, Attempt, ClockAction, Exam
from omii.exams.results import class_of, latest_by_student
from omii.exams.schedule import later, windows_of
from omii.site.refusals import RefusedError


class Outcome(StrEnum):
    EXTENDED = "extended"
    REOPENED = "reopened"
    """The attempt had ended, and the student has the minutes from now."""
    AHEAD = "ahead"
    """The student has yet to start, and will have the minutes when they do."""
    SUBMITTED = "submitted"
    """The student had handed in by choice, or on paper, and nothing changed."""
    UNTIMED = "untimed"
    NOT_STARTED = "not_started"
    """The student has no attempt and cannot start one, and nothing changed."""
    ENOUGH = "enough"
    """The student already had more time than a reopening would give."""


@dataclass(frozen=True)
class TimeGiven:
    """What really happened for one student."""

    outcome: Outcome
    attempt: Attempt | None = None
    """Their latest attempt, with its new deadline."""

    @property
    def gained(self) -> bool:
        return self.outcome in (Outcome.EXTENDED, Outcome.REOPENED, Outcome.AHEAD)


def give_time(
    exam: Exam, minutes: int, *, students: Collection[int] | None = None, by: User | None, at: datetime, reason: str
) -> dict[int, TimeGiven]:
    """Lengthen running attempts, and reopen those whose time ran out. The result is keyed by the student's id.

    `students` holds ids of users; None is everybody who has an attempt.
    """
    if minutes < 1:
        raise RefusedError(_("Give at least one minute."))
    with changing_clocks(exam, students, by=by, at=at, reason=reason) as clocks:
        latest = latest_by_student(clocks.attempts)
        given = {pk: TimeGiven(_give(clocks, attempt, minutes), attempt) for pk, attempt in latest.items()}
        if others := set(students or ()) - given.keys():
            given |= {pk: TimeGiven(outcome) for pk, outcome in _give_ahead(exam, others, minutes, at).items()}
    return given


def _give(clocks: Clocks, attempt: Attempt, minutes: int) -> Outcome:
    if attempt.has_timed_out(clocks.at):
        clocks.reopen(attempt, later(clocks.at, minutes))
        return Outcome.REOPENED
    if not attempt.has_time(clocks.at):
        return Outcome.SUBMITTED
    if (end := clocks.end_of(attempt)) is None:
        return Outcome.UNTIMED
    clocks.move(attempt, later(end, minutes), ClockAction.GIVE)
    return Outcome.EXTENDED


def _give_ahead(exam: Exam, students: set[int], minutes: int, at: datetime) -> dict[int, Outcome]:
    """Give the minutes to students who have not started, as extra minutes in their own terms."""
    outcomes = dict.fromkeys(students, Outcome.NOT_STARTED)
    # An allowance would set the test for a student whom it is not for.
    in_class = list(class_of(exam).filter(student__in=students).order_by().values_list("student_id", flat=True))
    for pk, window in windows_of(exam, in_class).items():
        if not window.has_closed(at):
            outcomes[pk] = Outcome.AHEAD if window.deadline(at) else Outcome.UNTIMED
    ahead = [pk for pk, outcome in outcomes.items() if outcome is Outcome.AHEAD]
    Allowance.objects.bulk_create([Allowance(exam=exam, student_id=pk) for pk in ahead], ignore_conflicts=True)
    exam.allowances.filter(student__in=ahead).update(extra_minutes=F("extra_minutes") + minutes)
    return outcomes


def reopen(attempt_id: int, minutes: int, *, by: User, at: datetime, reason: str) -> TimeGiven:
    """Let the student go on for at least `minutes` from now, with the same numbers and the answers saved so far."""
    found = Attempt.objects.select_related("exam").get(pk=attempt_id)
    if found.on_paper:
        raise RefusedError(_("An attempt on paper cannot be reopened. Mark its sheet again instead."))
    with changing_clocks(found.exam, [found.student_id], by=by, at=at, reason=reason) as clocks:
        attempt = next((each for each in clocks.attempts if each == found), None)
        if attempt is None:
            raise RefusedError(_("Only the attempt of a student who is in the course can be reopened."))
        if any(each.submitted_at is None for each in clocks.attempts if each != attempt):
            raise RefusedError(_("This student has another attempt open."))
        if not attempt.has_time(at):
            clocks.reopen(attempt, later(at, minutes))
            return TimeGiven(Outcome.REOPENED, attempt)
        end, wanted = clocks.end_of(attempt), later(clocks.stands_at(attempt), minutes)
        if end is None or end >= wanted:
            return TimeGiven(Outcome.ENOUGH, attempt)
        clocks.move(attempt, wanted, ClockAction.GIVE)
        return TimeGiven(Outcome.EXTENDED, attempt)
