"""Joins projects to the tests and to marking by hand, which know nothing of them."""

from datetime import datetime

from django.dispatch import receiver

from omii.exams.building import exam_copied
from omii.exams.grade_record import Cause, grade_recorded
from omii.exams.models import Attempt, Change, Exam, Kind
from omii.homework.models import Action, Check
from omii.homework.session import SESSIONS
from omii.marking.models import HandMark
from omii.projects.going_back import session_of
from omii.projects.models import Stage
from omii.projects.session import ProjectSession

SESSIONS[Kind.PROJECT] = ProjectSession

_BY_HAND = (Change.OVERRIDE, Change.RUBRIC, Change.APPEAL)


@receiver(grade_recorded)
def _follow_the_mark(attempt: Attempt, cause: Cause | None, **_others: object) -> None:
    """A mark by hand approves a stage or sends it back, and may finish the project."""
    if cause and cause.kind in _BY_HAND and attempt.exam.is_project and not attempt.on_paper:
        session = session_of(attempt)
        _log_marks(session, cause.at)
        session.store()


def _log_marks(session: ProjectSession, at: datetime) -> None:
    """Copy new marks by hand to the log of checks, since an answer keeps only its latest."""
    marks = HandMark.objects.current().filter(answer__question=session.question).prefetch_related("items")
    notes = {m.answer_id: "\n".join([*(item.text for item in m.items.all()), m.comment]).strip() for m in marks}
    last = {check.answer_id: (check.action, check.value, check.note) for check in session.record.checks}
    for key, answer in session.answers.items():
        credit, note = answer.manual_credit, notes.get(answer.pk, "")
        if credit is not None and last.get(answer.pk) != (Action.MARK, credit, note):
            check = Check(answer=answer, action=Action.MARK, at=at, text=answer.text, value=credit, note=note)
            check.is_right, check.typed_at = session.is_right(key), answer.changed_at
            session.new.append(check)


@receiver(exam_copied)
def _copy_stages(original: Exam, copy: Exam, **_others: object) -> None:
    """Give a copied project its stages, without their dates."""
    stages = original.stages.all() if original.is_project else ()
    Stage.objects.bulk_create(Stage(exam=copy, letter=s.letter, points=s.points, waits=s.waits) for s in stages)
