"""What a supervisor tells the room. A page hears of it in the reply to a save or to its poll, at no further query."""

from collections.abc import Collection
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.models import Announcement, Attempt, Exam
from omii.site.database.plain_sql import Columns
from omii.site.refusals import RefusedError

LONGEST = 500
"""The most characters in one announcement."""
MOST = 200
"""The most announcements in one test."""

_ANNOUNCEMENT = Columns(Announcement, "a", "id", "text", "at")
_THEIRS = f"""
    SELECT {_ANNOUNCEMENT} FROM exams_announcement a JOIN exams_announcement_students s ON s.announcement_id = a.id
    WHERE a.exam_id = %s AND s.user_id = %s ORDER BY a.id
"""


def announce(exam: Exam, text: str, *, students: Collection[int], by: User, at: datetime) -> int:
    """Show the text to these students, now or when they start. Returns how many of them are working."""
    if exam.announcements.count() >= MOST:
        raise RefusedError(_("A test has at most %(limit)s announcements.") % {"limit": MOST})
    with transaction.atomic():
        made = Announcement.objects.create(exam=exam, text=text, by=by, at=at)
        made.students.set(students)
    # Only now, so that an attempt which starts too late for this update finds the announcement when its page loads.
    with transaction.atomic():
        working = exam.attempts.running(at).filter(student__in=students, is_preview=False)
        ids = list(working.order_by("pk").select_for_update().values_list("pk", flat=True))
        Attempt.objects.filter(pk__in=ids, announced__lt=made.pk).update(announced=made.pk)
    return len(ids)


def announcements_for(attempt: Attempt) -> list[Announcement]:
    return _ANNOUNCEMENT.all(_THEIRS, attempt.exam_id, attempt.student_id)
