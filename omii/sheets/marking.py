"""Turns what a student wrote on a sheet into an attempt, marked as an online one is."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime

from django.db import transaction
from django.db.models import Max
from django.utils.translation import gettext as _

from exercises.engine.errors import EngineError
from omii.accounts.models import User
from omii.exams.dealing import record
from omii.exams.grade_record import Cause, credit_overridden, record_grade
from omii.exams.grading import grade, locked, questions_of, solved_by
from omii.exams.models import Answer, Attempt, Change
from omii.sheets.keys import corrected_keys
from omii.sheets.locks import lock_for_marking
from omii.sheets.models import Sheet, Unmarking
from omii.sheets.signals import sheet_unmarked
from omii.sheets.variants import variants_of_sheet, versions_of
from omii.site.answers.saving import storable
from omii.site.refusals import RefusedError

Place = tuple[int, str]
"""A problem's position on the sheet, and an answer's key."""


@transaction.atomic
def mark_sheet(
    sheet: Sheet,
    student: User,
    *,
    typed: Mapping[Place, str] | None = None,
    ticks: Mapping[Place, float] | None = None,
    by: User | None,
    at: datetime,
) -> Attempt:
    """Record a sheet's answers and grade them; a second time changes the same attempt.

    A tick is a credit from 0 to 1. An answer that is not named stays as it is.
    """
    attempt = _attempt_for(sheet, student, at)
    answers = list(Answer.objects.filter(question__attempt=attempt).prefetch_related("question__version"))
    for answer in answers:
        place = (answer.question.position, answer.key)
        text = (typed or {}).get(place, answer.text)
        if text != answer.text and (text := storable(text, _longest(answer))) != answer.text:
            # A mark set by hand was for the old text.
            answer.text, answer.revision, answer.manual_credit = text, answer.revision + 1, None
        right = (ticks or {}).get(place)
        if right is not None and (
            not attempt.is_marked or right != answer.earned or not answer.text or answer.awaits_person
        ):
            answer.manual_credit = float(right)
            if attempt.is_marked:
                credit_overridden.send(Answer, answer=answer)
    Answer.objects.bulk_update(answers, ["text", "revision", "manual_credit"])
    attempt.submitted_at = attempt.submitted_at or at
    grade(attempt, Cause(Change.PAPER, by, at, subject=str(sheet)))
    return attempt


def _longest(answer: Answer) -> int:
    return answer.question.version.problem.steps[answer.key].kind.longest


@transaction.atomic
def unmark_sheet(sheet: Sheet, *, by: User, at: datetime) -> None:
    """Remove a sheet's attempt, so that its student is as if they had handed nothing in."""
    lock_for_marking(sheet)
    if not sheet.attempt_id:
        raise RefusedError(_("This sheet is not marked."))
    attempt = locked(sheet.attempt_id)
    Unmarking.objects.create(
        batch=sheet.batch, code=sheet.code, student=attempt.student, old_grade=attempt.grade, by=by, at=at
    )
    # With no problems it has no grade, and whoever follows the grades hears that.
    record_grade(attempt, [], Cause(Change.PAPER, by, at, subject=str(sheet)))
    attempt.delete()
    sheet.attempt = None
    sheet_unmarked.send(Sheet, sheet=sheet)


def _attempt_for(sheet: Sheet, student: User, at: datetime) -> Attempt:
    exam = sheet.batch.exam
    lock_for_marking(sheet)
    number = (exam.attempts.filter(student=student).aggregate(last=Max("number"))["last"] or 0) + 1
    if sheet.attempt_id:
        attempt = locked(sheet.attempt_id)
        if attempt.student_id != student.pk:
            attempt.student, attempt.number = student, number
            attempt.save(update_fields=["student", "number"])
        return attempt
    attempt = record(
        exam, student, variants_of_sheet(sheet, versions_of(sheet.batch)), number=number, at=at, on_paper=True
    )
    corrected = corrected_keys(exam)
    for question in questions_of(attempt) if corrected else ():
        with suppress(EngineError):  # A correction that does not fit leaves the printed key, as in a regrade.
            solved_by(question, key := corrected.get(question.version_id))
            attempt.questions.filter(pk=question.pk).update(key_version=key)
    sheet.attempt = attempt
    sheet.save(update_fields=["attempt"])
    return attempt
