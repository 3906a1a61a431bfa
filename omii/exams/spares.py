"""Hands dealt and drawn before an exam opens, so that a whole faculty can start at once.

A spare only saves time. Without one, an attempt is dealt when it starts and drawn when it is shown.
"""

import hashlib
import json
import logging
import time
import zlib
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from random import SystemRandom

from django.conf import settings
from django.db import connection, transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.safestring import SafeString, mark_safe

from exercises import pictures
from exercises.engine.errors import EngineError
from exercises.engine.solving import Solution
from omii.exams.dealing import Dealt, Slot, deal, restored, slots_of, stored
from omii.exams.models import Attempt, Exam, Kind, Spare
from omii.exams.results import class_of
from omii.site.presenting import Shown

logger = logging.getLogger(__name__)

SMALLEST_CLASS = 50
"""Fewer students start fast enough without spares."""
KEPT = timedelta(days=1)
"""Spares are made this long before an exam opens, and dropped this long after its first start."""
AT_ONCE = 10

# Students who start together each lock a different row, so none waits for another.
_FREE = "SELECT id, hand FROM exams_spare WHERE exam_id = %s AND signature = %s AND attempt_id IS NULL LIMIT 1"
_GIVE = "UPDATE exams_spare SET attempt_id = %s WHERE id = %s"
_STATEMENTS = "SELECT statements FROM exams_spare WHERE attempt_id = %s"


@transaction.atomic
def begin_with_one(exam: Exam, slots: Sequence[Slot], begin: Callable[[list[Dealt]], Attempt]) -> Attempt | None:
    """The attempt that `begin` makes of a spare's hand; None if there is no spare for the test as it stands now."""
    lock = " FOR UPDATE SKIP LOCKED" if connection.features.has_select_for_update_skip_locked else ""
    with connection.cursor() as cursor:
        cursor.execute(_FREE + lock, [exam.pk, _signature(exam, slots)])
        if (row := cursor.fetchone()) is None:
            return None
        versions = {version.pk: version for slot in slots for version in slot.versions}
        attempt = begin(restored(json.loads(row[1]), versions))
        cursor.execute(_GIVE, [attempt.pk, row[0]])
    return attempt


def statements_of(attempt: Attempt) -> dict[int, SafeString]:
    """By the question's position. Empty unless the attempt began from a spare in the reader's language."""
    if translation.get_language() != settings.LANGUAGE_CODE:
        return {}
    with connection.cursor() as cursor:
        cursor.execute(_STATEMENTS, [attempt.pk])
        row = cursor.fetchone()
    return dict(enumerate(map(mark_safe, json.loads(zlib.decompress(row[0]))), 1)) if row else {}


def restock(*, at: datetime, seconds: float) -> None:
    """Drop the spares that will not be used, and spend about `seconds` at most on the missing ones."""
    ends = time.monotonic() + seconds
    exams = list(_due(at))
    Spare.objects.filter(Q(attempt__started_at__lt=at - KEPT) | Q(~Q(exam__in=exams), attempt=None)).delete()
    for exam in exams:
        slots = slots_of(exam)
        signature = _signature(exam, slots)
        exam.spares.filter(attempt=None).exclude(signature=signature).delete()
        try:
            while slots and time.monotonic() < ends and (missing := _missing(exam)) > 0:
                Spare.objects.bulk_create([_spare(exam, slots, signature) for _ in range(min(missing, AT_ONCE))])
        except EngineError:
            logger.exception("test %s could not be dealt ahead", exam.pk)


def _due(at: datetime) -> QuerySet[Exam]:
    long_begun = Attempt.objects.filter(exam=OuterRef("pk"), is_preview=False, started_at__lt=at - KEPT)
    return Exam.objects.filter(
        Q(opens_at=None) | Q(opens_at__lt=at + KEPT),
        Q(closes_at=None) | Q(closes_at__gt=at),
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
    return waiting.count() - exam.spares.filter(attempt=None).count()


def _spare(exam: Exam, slots: Sequence[Slot], signature: str) -> Spare:
    hand = deal(slots, SystemRandom(), shuffle=exam.shuffle)
    with translation.override(settings.LANGUAGE_CODE):
        packed = zlib.compress(json.dumps([_statement(dealt.solution) for dealt in hand]).encode())
    return Spare(exam=exam, signature=signature, hand=json.dumps(stored(hand)), statements=packed)


def _statement(solution: Solution) -> str:
    """Empty where the figure is an uploaded image, which is quick to show and too large to store for each student."""
    if solution.problem.figure and solution.problem.figure.kind == pictures.KIND:
        return ""
    return render_to_string("problems/_statement.html", {"shown": Shown(solution)})


def _signature(exam: Exam, slots: Sequence[Slot]) -> str:
    """Of all that a deal depends on."""
    facts = [([version.pk for version in slot.versions], slot.count, slot.points, slot.parts) for slot in slots]
    return hashlib.sha256(repr((exam.shuffle, facts)).encode()).hexdigest()
