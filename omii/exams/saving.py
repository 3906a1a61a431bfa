"""Saving answers. It never marks, and never lets an older edit replace a newer one."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db import connection, transaction

from omii.accounts.models import User
from omii.exams.models import Answer, Attempt
from omii.exams.schedule import GRACE
from omii.site.rows import LARGEST_ID, Columns, write

MAX_TEXT = 500
MAX_HISTORY = 300
"""Saves kept in one answer's history; the answer itself goes on being saved."""

_CLOCK = Columns(Attempt, "", "id", "deadline", "submitted_at")
_FIELD = Columns(Answer, "a", "id", "unit", "text", "revision", "writer", "sequence", "manual_credit")
# The update locks the attempt as submitting does, so an answer is either graded or refused.
_TOUCH = f"""
    UPDATE exams_attempt SET saved_at = %s
    WHERE id = %s AND student_id = %s AND submitted_at IS NULL AND (deadline IS NULL OR deadline >= %s)
    RETURNING {_CLOCK}
"""
_READ = f"""
    SELECT {_FIELD} FROM exams_answer a
    WHERE id IN ({{}}) AND %s = (SELECT attempt_id FROM exams_question WHERE id = a.question_id)
"""
_WRITE = (
    "UPDATE exams_answer SET text = %s, revision = %s, writer = %s, sequence = %s, manual_credit = %s WHERE id = %s"
)
_REMEMBER = "INSERT INTO exams_save (answer_id, text, at) VALUES (%s, %s, %s)"


class ClosedError(Exception):
    pass


@dataclass(frozen=True)
class Edit:
    answer_id: int
    text: str
    base: int
    """The revision that the student was looking at."""
    writer: str = ""
    sequence: int = 0


@dataclass(frozen=True)
class Outcome:
    answer: Answer
    clash: bool
    """Another tab saved something else meanwhile, and that is what stays."""


def save(attempt_id: int, student: User, edits: Sequence[Edit], *, at: datetime) -> tuple[Attempt, list[Outcome]]:
    """Raises Attempt.DoesNotExist for somebody else's attempt, and ClosedError once it has ended."""
    stamp = connection.ops.adapt_datetimefield_value
    ids = [edit.answer_id for edit in edits] or [0]
    if attempt_id > LARGEST_ID:
        raise Attempt.DoesNotExist
    with transaction.atomic():
        running = _CLOCK.all(_TOUCH, stamp(at), attempt_id, student.pk, stamp(at - GRACE))
        if not running:
            raise ClosedError(Attempt.objects.get(pk=attempt_id, student=student))
        rows = _FIELD.all(_READ.format(", ".join(["%s"] * len(ids))), *ids, attempt_id)
        answers = {answer.pk: answer for answer in rows}
        return running[0], [_apply(answers[edit.answer_id], edit, at) for edit in edits if edit.answer_id in answers]


def storable(text: str) -> str:
    """As typed, but for what a database cannot hold."""
    return text[:MAX_TEXT].replace("\0", "").encode(errors="ignore").decode()


def _apply(answer: Answer, edit: Edit, at: datetime) -> Outcome:
    text = storable(edit.text)
    if edit.writer and edit.writer == answer.writer:
        # The tab's own order decides, since the reply to its last save may never have reached it.
        if edit.sequence <= answer.sequence:
            return Outcome(answer, clash=False)
    elif edit.base != answer.revision:
        return Outcome(answer, clash=text != answer.text)
    if text != answer.text:
        # In a reopened attempt, a mark set by hand was for the old text.
        answer.text, answer.revision, answer.manual_credit = text, answer.revision + 1, None
        if answer.revision <= MAX_HISTORY:
            write(_REMEMBER, answer.pk, text, connection.ops.adapt_datetimefield_value(at))
    answer.writer, answer.sequence = edit.writer, edit.sequence
    write(_WRITE, text, answer.revision, edit.writer, edit.sequence, answer.manual_credit, answer.pk)
    return Outcome(answer, clash=False)
