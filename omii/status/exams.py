"""The exams that a restart or an upgrade would disturb."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Exists, Max, OuterRef, Q
from django.utils.translation import gettext as _

from omii.exams.models import Allowance, Attempt, Exam, GroupWindow, Kind
from omii.exams.schedule import LONGEST_SITTING, ExamWindow, all_windows
from omii.status.findings import when

AHEAD = timedelta(days=1)


@dataclass(frozen=True)
class Sitting:
    exam: Exam
    working: int
    """How many students have an attempt under way."""
    is_open: bool
    ends_at: datetime | None
    """When it closes, or else when the last attempt under way ends."""
    opens_at: datetime | None
    """When it next opens for the class, a group or a student, if that is soon."""

    @property
    def is_running(self) -> bool:
        return self.is_open or self.working > 0


def sittings(at: datetime) -> list[Sitting]:
    """Exams that are open or open within a day, and any timed test that is being sat. Those under way come first."""
    # An attempt that has no deadline and was left open is not somebody at work.
    under_way = Attempt.objects.running(at).filter(
        Q(exam__kind=Kind.EXAM) | Q(exam__minutes__gt=0),
        Q(deadline__isnull=False) | Q(started_at__gt=at - LONGEST_SITTING),
        is_preview=False,
    )
    counted = under_way.order_by().values("exam").annotate(count=Count("pk"), last=Max("deadline"))
    working = {row["exam"]: (row["count"], row["last"]) for row in counted}
    is_ahead = Q(closes_at__gt=at - LONGEST_SITTING) | Q(opens_at__gt=at - LONGEST_SITTING)
    for model in (GroupWindow, Allowance):
        own_dates = model._default_manager.filter(Q(closes_at__gt=at) | Q(opens_at__gt=at), exam=OuterRef("pk"))
        is_ahead |= Q(Exists(own_dates))
    is_set = Q(is_ahead, kind=Kind.EXAM, assigned=True, course__archived=False)
    exams = list(Exam.objects.filter(is_set | Q(pk__in=working)).select_related("course"))
    windows = all_windows(exams)
    found = [_sitting(exam, windows[exam.pk], *working.get(exam.pk, (0, None)), at) for exam in exams]
    found = [each for each in found if each.is_running or each.opens_at]
    return sorted(found, key=lambda each: (not each.is_running, -each.working, each.opens_at or at))


def restart_advice(found: list[Sitting]) -> str:
    if any(each.is_running for each in found):
        return _("Do not restart or upgrade the site now.")
    if times := [each.opens_at for each in found if each.opens_at]:
        return _("No exam is running. Finish any restart or upgrade well before %(time)s.") % {"time": when(min(times))}
    return _("No exam is running, and none opens in the next 24 hours.")


def _sitting(exam: Exam, windows: list[ExamWindow], working: int, last_end: datetime | None, at: datetime) -> Sitting:
    # An exam that never closes is not running for ever, but only just after it has opened.
    open_now = [
        each
        for each in windows
        if each.is_open(at) and (each.closes_at or (each.opens_at and at - each.opens_at < LONGEST_SITTING))
    ]
    ends = [end for end in (last_end, *(each.closes_at for each in open_now)) if end]
    soon = [each.opens_at for each in windows if each.opens_at and at < each.opens_at <= at + AHEAD]
    return Sitting(exam, working, bool(open_now), max(ends, default=None), min(soon, default=None))
