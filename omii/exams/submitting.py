"""Ending attempts. This only records the time, and `grading` marks them afterwards."""

from collections.abc import Sequence
from datetime import datetime

from django.db import connection, transaction
from django.db.models import Case, F, QuerySet, Value, When

from omii.exams.models import Attempt, Exam, Kind
from omii.exams.schedule import GRACE
from omii.exams.supervision.admission import PLACE_RULES
from omii.site.database.plain_sql import LARGEST_ID, Columns, fetch

ENDED_AT_ONCE = 200

_SUBMITTED_AT, _STUDENT, _DEADLINE, _DEVICE = (
    Columns(Attempt, "", name) for name in ("submitted_at", "student", "deadline", "device")
)
_KIND = Columns(Exam, "e", "kind")
_NO_PLACE_RULE = " AND ".join(f"{Columns(Exam, 'e', field.name)} = ''" for field in PLACE_RULES.fields)
# A project is left out, since it ends only with its last stage or at its closing time.
_UNSUPERVISED = f"""
    UPDATE exams_attempt SET {_SUBMITTED_AT} = %s
    WHERE id = %s AND {_STUDENT} = %s AND {_SUBMITTED_AT} IS NULL AND ({_DEADLINE} IS NULL OR {_DEADLINE} >= %s)
    AND {_DEVICE} IN ('', %s)
    AND EXISTS (SELECT 1 FROM exams_exam e WHERE e.id = exam_id AND {_KIND} <> %s AND {_NO_PLACE_RULE})
    RETURNING id
"""


def submit_in_one_step(attempt_id: int, student_id: int, device: str, *, at: datetime) -> bool:
    """End an attempt that is in time and needs no check of its place or device, and say whether it was one.

    A whole room submits at once, and nearly all of it this way.
    """
    stamp = connection.ops.adapt_datetimefield_value(at)
    values = stamp, attempt_id, student_id, stamp, device, Kind.PROJECT.value
    return attempt_id <= LARGEST_ID and bool(fetch(_UNSUPERVISED, *values))


def record_submission(attempts: QuerySet[Attempt], *, at: datetime) -> int:
    """End those attempts that are running, at their deadline if that came first, and count them."""
    # The update locks the row as a save does, so an answer is either marked or refused.
    ended = Case(When(deadline__lt=at, then=F("deadline")), default=Value(at))
    return attempts.filter(submitted_at=None).update(submitted_at=ended)


def end_overdue(attempt_ids: Sequence[int], *, at: datetime) -> None:
    """End those attempts whose time has run out. One that has just been given more time goes on."""
    for start in range(0, len(attempt_ids), ENDED_AT_ONCE):
        overdue = Attempt.objects.filter(pk__in=attempt_ids[start : start + ENDED_AT_ONCE], deadline__lt=at - GRACE)
        with transaction.atomic():
            # Whoever locks several attempts does so in this order, so that none waits for another in a circle.
            list(overdue.order_by("pk").select_for_update().values_list("pk"))
            record_submission(overdue, at=at)
