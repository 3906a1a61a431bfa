"""Saves an attempt's answers. It never marks."""

from collections.abc import Sequence
from datetime import datetime

from django.db import connection, transaction

from exercises.engine.marking import Policy
from exercises.engine.quantity import Step
from omii.accounts.models import User
from omii.exams.dealing import version_stub
from omii.exams.history import MAX_HISTORY, remember
from omii.exams.models import Answer, Attempt, Change, GradeChange
from omii.exams.schedule import GRACE
from omii.exams.subjects import subject_with_credit
from omii.exams.supervision.admission import RULE_COLUMNS, admit_save
from omii.exams.supervision.devices import note_handover
from omii.exams.supervision.visits import Visit
from omii.site.answers.saving import Edit, Saved, Verdict, text_to_store, weigh
from omii.site.database.plain_sql import LARGEST_ID, Columns, fetch, write

__all__ = ["MAX_HISTORY", "ClosedError", "Edit", "save"]

_CLOCK = Columns(
    Attempt, "", "id", "deadline", "paused_at", "paused_deadline", "announced", "submitted_at", "device", "handovers"
)
_FIELD = Columns(
    Answer,
    "a",
    "id",
    "key",
    "text",
    "revision",
    "writer",
    "sequence",
    "history_bytes",
    "manual_credit",
    "changed_at",
    "locked",
)
# The update locks the attempt as submitting does, so an answer is either graded or refused.
_TOUCH = f"""
    UPDATE exams_attempt SET saved_at = %s
    WHERE id = %s AND student_id = %s AND submitted_at IS NULL AND (deadline IS NULL OR deadline >= %s)
    RETURNING {_CLOCK}
"""
_READ = f"""
    SELECT v.template_id, v.id, v.digest, e.calculations, {_FIELD}, {RULE_COLUMNS} FROM exams_answer a
    JOIN exams_question q ON q.id = a.question_id JOIN exercises_templateversion v ON v.id = q.version_id
    JOIN exams_attempt t ON t.id = q.attempt_id JOIN exams_exam e ON e.id = t.exam_id
    WHERE a.id IN ({{}}) AND q.attempt_id = %s
"""
_WRITE = """
    UPDATE exams_answer SET text = %s, revision = %s, writer = %s, sequence = %s, history_bytes = %s,
    manual_credit = %s, changed_at = %s WHERE id = %s
"""


class ClosedError(Exception):
    """The attempt has ended, so it takes no more saves."""


def save(
    attempt_id: int, student: User, edits: Sequence[Edit], *, at: datetime, visit: Visit | None = None
) -> tuple[Attempt, list[Saved]]:
    """Store the edits, and give the attempt's clock and what became of each edit.

    Raises Attempt.DoesNotExist for somebody else's attempt, and ClosedError once it has ended.
    With the `visit` that brought the edits, it raises BarredError where the test's supervision does not admit it.
    """
    stamp = connection.ops.adapt_datetimefield_value
    # SQL has no empty list, and no answer has the id 0.
    ids = [edit.answer_id for edit in edits if isinstance(edit.answer_id, int)] or [0]
    if attempt_id > LARGEST_ID:
        raise Attempt.DoesNotExist
    with transaction.atomic():
        running = _CLOCK.all(_TOUCH, stamp(at), attempt_id, student.pk, stamp(at - GRACE))
        if not running:
            raise ClosedError(Attempt.objects.get(pk=attempt_id, student=student))
        fields: dict[object, tuple[Answer, Step, Policy]] = {}
        rows = fetch(_READ.format(", ".join(["%s"] * len(ids))), *ids, attempt_id)
        replaced = admit_save(visit, running[0], rows[0], at) if visit and rows else None
        for row in rows:
            version, takes_calculations, answer = version_stub(*row[:3]), bool(row[3]), _FIELD.read(row[4:])
            fields[answer.pk] = answer, version.problem.steps[answer.key], Policy(calculations=takes_calculations)
        saved = [_apply(*fields[edit.answer_id], edit, at) for edit in edits if edit.answer_id in fields]
        if replaced:
            note_handover(replaced, saved, at)
        return running[0], saved


def _apply(answer: Answer, step: Step, policy: Policy, edit: Edit, at: datetime) -> Saved:
    text = text_to_store(step, edit.text)
    verdict = Verdict.SKIP if answer.locked else weigh(answer, edit, text)
    if verdict is Verdict.TAKE:
        if text != answer.text:
            if answer.manual_credit is not None:
                _log_dropped_mark(answer.pk, at)
            answer.text, answer.revision, answer.manual_credit = text, answer.revision + 1, None
            answer.changed_at = at
            remember(answer, step.kind.longest, at)
        answer.writer, answer.sequence = edit.writer, edit.sequence
        stored = text, answer.revision, edit.writer, edit.sequence, answer.history_bytes, answer.manual_credit
        write(_WRITE, *stored, connection.ops.adapt_datetimefield_value(answer.changed_at), answer.pk)
    return Saved(edit, answer.text, answer.revision, verdict is Verdict.CLASH, step, policy)


def _log_dropped_mark(answer_id: int, at: datetime) -> None:
    """Log that a reopened attempt loses a mark by hand, which was given to the old text."""
    answer = Answer.objects.select_related("question__attempt").get(pk=answer_id)
    attempt, subject = answer.question.attempt, subject_with_credit(answer.question, answer)
    GradeChange.objects.create(attempt=attempt, kind=Change.DROPPED, by_id=attempt.student_id, at=at, subject=subject)
