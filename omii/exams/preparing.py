"""Keeps a prepared attempt for each student of a large exam that is about to start."""

import json
import logging
import time
from collections.abc import Sequence
from datetime import datetime, timedelta
from random import SystemRandom

from django.conf import settings
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import translation

from exercises import pictures
from exercises.engine.errors import EngineError
from omii.exams.dealing import DrawnQuestion, Slot, deal, slots_of, stored
from omii.exams.models import Attempt, Exam, GroupWindow, Kind, PreparedAttempt
from omii.exams.prepared import Rendered, pack, render_question, signature
from omii.exams.results import class_of
from omii.site.answers.presenting import ProblemView, prefix_at

logger = logging.getLogger(__name__)

SMALLEST_CLASS = 50
"""A smaller class starts fast enough with nothing prepared."""
KEPT = timedelta(days=1)
"""Attempts are prepared this long before an exam opens, and dropped this long after it has begun."""
AT_ONCE = 10


def prepare_due(*, at: datetime, seconds: float) -> None:
    """Drop the prepared attempts that will not be used, and spend about `seconds` at most on the missing ones."""
    ends = time.monotonic() + seconds
    exams = list(_due(at))
    PreparedAttempt.objects.filter(Q(attempt__started_at__lt=at - KEPT) | Q(~Q(exam__in=exams), attempt=None)).delete()
    for exam in exams:
        slots = slots_of(exam)
        exam.prepared_attempts.filter(attempt=None).exclude(signature=signature(exam, slots)).delete()
        try:
            while slots and time.monotonic() < ends and (missing := _missing(exam)) > 0:
                PreparedAttempt.objects.bulk_create([_prepare(exam, slots) for _ in range(min(missing, AT_ONCE))])
        except EngineError:
            logger.exception("test %s could not be dealt ahead", exam.pk)


def _due(at: datetime) -> QuerySet[Exam]:
    long_begun = Attempt.objects.filter(exam=OuterRef("pk"), is_preview=False, started_at__lt=at - KEPT)
    is_near = (Q(opens_at=None) | Q(opens_at__lt=at + KEPT)) & (Q(closes_at=None) | Q(closes_at__gt=at))
    groups = GroupWindow.objects.filter(exam=OuterRef("pk"), opens_at__lt=at + KEPT, closes_at__gt=at)
    return Exam.objects.filter(
        is_near | Exists(groups),
        ~Exists(long_begun),
        kind=Kind.EXAM,
        assigned=True,
        course__archived=False,
    ).order_by("opens_at", "pk")


def _missing(exam: Exam) -> int:
    students = class_of(exam)
    if students.count() < SMALLEST_CLASS:
        return 0
    waiting = students.exclude(student__in=exam.attempts.values("student"))
    return waiting.count() - exam.prepared_attempts.filter(attempt=None).count()


def _prepare(exam: Exam, slots: Sequence[Slot]) -> PreparedAttempt:
    variants = deal(slots, SystemRandom(), shuffle=exam.shuffle)
    rendered = {}
    for language, _ in settings.LANGUAGES:
        with translation.override(language):
            rendered[language] = [_render(position, drawn) for position, drawn in enumerate(variants, 1)]
    digest = signature(exam, slots)
    return PreparedAttempt(exam=exam, signature=digest, variants=json.dumps(stored(variants)), html=pack(rendered))


def _render(position: int, drawn: DrawnQuestion) -> Rendered:
    if any(step.kind.pictures() for step in drawn.solution.asked):
        return Rendered("", "", [])  # Its widgets would carry the images, so it is rendered when it is shown.
    figure = drawn.solution.problem.figure
    # An uploaded image is quick to show, and too large to store for each student.
    is_heavy = figure is not None and figure.kind == pictures.KIND
    return render_question(ProblemView(drawn.solution, prefix_at(position)), "" if is_heavy else None)
