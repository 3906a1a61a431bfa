"""Holds the results of a test that an outage touched, until a teacher gives back the time or releases them."""

import math
from collections.abc import Sequence
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Max
from django.dispatch import receiver
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.extending import TimeGiven, give_time
from omii.exams.models import Exam
from omii.exams.outages.models import Hold
from omii.exams.outages.touching import NEXT_TRY, Span, attempts_in, lost_of_window, time_lost
from omii.exams.results import class_of
from omii.exams.schedule import ExamWindow, later, windows_of
from omii.site.models import Outage
from omii.site.outages.records import outage_recorded
from omii.site.refusals import RefusedError


@receiver(outage_recorded)
def hold_touched(outage: Outage, **_others: object) -> None:
    for exam_id, lost in sorted(time_lost(Span(outage.began_at, outage.ended_at)).items()):
        exam = Exam.objects.select_for_update(no_key=True).get(pk=exam_id)
        same = exam.holds.filter(ended_at__gte=outage.began_at, began_at__lte=outage.ended_at)
        span = Span(outage.began_at, outage.ended_at)
        # Where an outage has gone on after the teacher settled it, only the rest is owed.
        if settled_until := same.exclude(settled_at=None).aggregate(last=Max("ended_at"))["last"]:
            span = Span(settled_until, outage.ended_at)
            rest = time_lost(span, exam_id=exam_id)
            if settled_until >= outage.ended_at or not rest:
                continue
            lost = rest[exam_id]
        same.filter(settled_at=None).delete()
        exam.holds.create(**vars(span), seconds_lost=math.ceil(lost.total_seconds()))
        Exam.objects.filter(pk=exam_id).update(held=True)


def open_holds(exam: Exam) -> list[Hold]:
    return list(exam.holds.filter(settled_at=None))


def minutes_lost(holds: Sequence[Hold]) -> int:
    return sum(hold.minutes_lost for hold in holds)


@transaction.atomic
def give_lost_time(exam: Exam, *, seen: int, by: User, at: datetime) -> dict[int, TimeGiven]:
    """Give the lost minutes to all whose time the outages fell in, and lift the hold.

    `seen` is the number of minutes that the teacher was shown.
    """
    holds = _locked_holds(exam, seen)
    spans = [Span(hold.began_at, hold.ended_at) for hold in holds]
    students = {pk for span in spans for pk in attempts_in(span).filter(exam=exam).values_list("student_id", flat=True)}
    kept_out = _could_not_start(exam, spans)
    started = set(exam.attempts.values_list("student_id", flat=True))
    for pk, window in kept_out.items():
        if pk not in started and window.has_closed(at):
            # Their window now ends in a moment, so that the minutes given below open it again for that long.
            closes_at = later(at, -window.extra_minutes) + timedelta(seconds=1)
            exam.allowances.update_or_create(student_id=pk, defaults={"closes_at": closes_at})
    reason = _("Time lost in an outage")
    given = give_time(exam, seen, students=students | kept_out.keys(), by=by, at=at, reason=reason)
    _lift(exam, by, at, gave_time=True)
    return given


@transaction.atomic
def lift_hold(exam: Exam, *, seen: int, by: User, at: datetime) -> None:
    """Lift the hold and give no time. The test's own rules then say what is shown."""
    _locked_holds(exam, seen)
    _lift(exam, by, at, gave_time=False)


def _could_not_start(exam: Exam, spans: Sequence[Span]) -> dict[int, ExamWindow]:
    """The windows of those who had not started when an outage took a part of their sitting, or its last moments."""
    found = {}
    for span in spans:
        before = exam.attempts.filter(started_at__lte=span.began_at).values("student")
        students = list(class_of(exam).exclude(student__in=before).values_list("student_id", flat=True))
        for pk, window in windows_of(exam, students).items():
            closed_in_it = window.closes_at and span.began_at <= window.closes_at <= span.ended_at + NEXT_TRY
            if closed_in_it or lost_of_window(span, window):
                found[pk] = window
    return found


def _locked_holds(exam: Exam, seen: int) -> list[Hold]:
    exam.refresh_from_db(from_queryset=Exam.objects.select_for_update(no_key=True))
    holds = open_holds(exam)
    if not holds:
        raise RefusedError(_("The outage has already been dealt with, so nothing changed."))
    if minutes_lost(holds) != seen:
        raise RefusedError(_("More time was lost while this page was open, so nothing changed. Look again."))
    return holds


def _lift(exam: Exam, by: User, at: datetime, *, gave_time: bool) -> None:
    exam.holds.filter(settled_at=None).update(settled_at=at, settled_by=by, gave_time=gave_time)
    exam.held = False
    exam.save(update_fields=["held"])
