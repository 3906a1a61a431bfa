"""Which tests an outage touched, and how much time it cost. An outage that nobody met touches none."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import F, Q, QuerySet

from omii.exams.models import Attempt, Exam, Kind
from omii.exams.results import class_of
from omii.exams.schedule import GRACE, LONGEST_SITTING, ExamWindow, windows_of
from omii.site.models import Outage

NOTICEABLE = timedelta(minutes=1)
"""A shorter outage matters only across a deadline: the open page goes on working through it."""
NEXT_TRY = timedelta(seconds=15)
"""The longest that a page takes to send its waiting answers again."""
CATCHING_UP = timedelta(minutes=2)
"""After an outage, open pages have this long to send what waits in them. A hidden tab tries once a minute."""
AT_WORK = timedelta(hours=1)
"""In homework, an outage counts only for a student who saved this recently and whose deadline is this near."""


@dataclass(frozen=True)
class Span:
    """An outage, or a part of one."""

    began_at: datetime
    ended_at: datetime

    def covers(self, deadline: datetime) -> bool:
        """Whether it may have kept an answer from arriving by this deadline."""
        return self.began_at - GRACE <= deadline <= self.ended_at + NEXT_TRY

    def within(self, start: datetime, end: datetime) -> timedelta:
        return max(timedelta(0), min(end, self.ended_at) - max(start, self.began_at))


def outages_just_over(at: datetime) -> list[Span]:
    """The outages that may have held up an answer which reaches the server at this time."""
    found = Outage.objects.filter(began_at__lte=at, ended_at__gte=at - CATCHING_UP)
    return [Span(outage.began_at, outage.ended_at) for outage in found]


def time_lost(span: Span, *, exam_id: int | None = None) -> dict[int, timedelta]:
    """The most that a student lost, by the id of each test that was touched."""
    lost: dict[int, timedelta] = defaultdict(timedelta)
    exams = Exam.objects.filter(course__archived=False)
    exams = exams if exam_id is None else exams.filter(pk=exam_id)
    for pk, time in (*_lost_at_work(span, exams), *_lost_before_starting(span, exams)):
        lost[pk] = max(lost[pk], time)
    return dict(lost)


def attempts_in(span: Span) -> QuerySet[Attempt]:
    """The attempts whose clock ran in the outage, except those that were handed in by choice."""
    return Attempt.objects.filter(
        Q(submitted_at=None) | Q(submitted_at=F("deadline")),
        is_preview=False,
        on_paper=False,
        started_at__lte=span.ended_at,
        deadline__gte=span.began_at - GRACE,
    )


def _lost_at_work(span: Span, exams: QuerySet[Exam]) -> Iterator[tuple[int, timedelta]]:
    near = attempts_in(span).filter(exam__in=exams, deadline__lte=span.ended_at + LONGEST_SITTING).order_by()
    rows = near.values_list("exam", "exam__kind", "exam__minutes", "started_at", "saved_at", "deadline")
    for pk, kind, minutes, started_at, saved_at, deadline in rows:
        assert deadline
        is_sitting = (kind == Kind.EXAM or minutes) and deadline - started_at <= LONGEST_SITTING
        if is_sitting or (saved_at or started_at) >= span.began_at - AT_WORK:
            lost = span.within(started_at, deadline)
            is_pressed = is_sitting or deadline <= span.ended_at + AT_WORK
            if span.covers(deadline) or (is_pressed and lost >= NOTICEABLE):
                yield pk, lost


def _lost_before_starting(span: Span, exams: QuerySet[Exam]) -> Iterator[tuple[int, timedelta]]:
    """The time lost by students who could not start an exam that is open for some hours only."""
    if span.ended_at - span.began_at < NOTICEABLE:
        return
    soon = (span.began_at, span.ended_at + LONGEST_SITTING)
    closing = Q(closes_at__range=soon) | Q(group_windows__closes_at__range=soon) | Q(allowances__closes_at__range=soon)
    for exam in exams.filter(closing, kind=Kind.EXAM, assigned=True).distinct():
        waiting = class_of(exam).exclude(student__in=exam.attempts.values("student"))
        for window in set(windows_of(exam, list(waiting.values_list("student_id", flat=True))).values()):
            if (lost := lost_of_window(span, window)) >= NOTICEABLE:
                yield exam.pk, lost


def lost_of_window(span: Span, window: ExamWindow) -> timedelta:
    """The part of a sitting's window that the outage took. A longer window leaves other times to start."""
    opens_at, closes_at = window.opens_at, window.closes_at
    if opens_at and closes_at and closes_at - opens_at <= LONGEST_SITTING:
        return span.within(opens_at, closes_at)
    return timedelta(0)
