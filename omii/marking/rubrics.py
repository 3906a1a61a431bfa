"""Finds and changes a rubric, and brings the grades that rest on it into line."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.corrections import Progress, no_progress
from omii.exams.grade_record import Cause, record_grade
from omii.exams.grading import questions_of
from omii.exams.models import Attempt, Change
from omii.exams.subjects import subject_with_credit
from omii.marking.credit import credit_of
from omii.marking.models import MAX_ITEM_LENGTH, MAX_ITEMS, HandMarkQuerySet, MarkingRules, Rubric, RubricItem
from omii.site.refusals import RefusedError


def rubric_for(exam_id: int, template_id: int, key: str) -> Rubric:
    if found := Rubric.objects.filter(exam=exam_id, template=template_id, key=key).first():
        return found
    MarkingRules.objects.get_or_create(exam_id=exam_id)
    return Rubric.objects.get_or_create(exam_id=exam_id, template_id=template_id, key=key)[0]


def locked_rubric(rubric: Rubric) -> Rubric:
    """Lock a rubric and read it again. Whoever also needs an attempt's lock takes this one first."""
    return Rubric.objects.select_for_update(no_key=True).get(pk=rubric.pk)


def add_item(rubric: Rubric, text: str, percent: Decimal) -> RubricItem:
    if rubric.items.count() >= MAX_ITEMS:
        raise RefusedError(_("A rubric holds at most %(limit)s items and comments.") % {"limit": MAX_ITEMS})
    if len(text) > MAX_ITEM_LENGTH:
        raise RefusedError(_("A comment for reuse has at most %(limit)s characters.") % {"limit": MAX_ITEM_LENGTH})
    return rubric.items.create(text=text, percent=percent)


def marks_by_items(rubric: Rubric) -> HandMarkQuerySet:
    """The marks whose credit is what their items add up to."""
    return rubric.marks.current().filter(percent=None)


def apply_rubric(rubric: Rubric, *, by: User | None, at: datetime, reason: str, tell: Progress = no_progress) -> None:
    """Work out each mark again from the rubric as it stands. A second run finishes a broken one."""
    attempt_ids = sorted(set(marks_by_items(rubric).values_list("answer__question__attempt", flat=True)))
    for done, attempt_id in enumerate(attempt_ids):
        tell(done, len(attempt_ids))
        with transaction.atomic():
            locked = Attempt.objects.select_for_update(of=["self"]).select_related("exam__course").filter(pk=attempt_id)
            if attempt := locked.first():
                _apply_to(attempt, rubric, Cause(Change.RUBRIC, by, at, reason))


def _apply_to(attempt: Attempt, rubric: Rubric, cause: Cause) -> None:
    # Read under the attempt's lock, so that a long run never puts back what a later change has replaced.
    marks = marks_by_items(Rubric.objects.get(pk=rubric.pk)).filter(answer__question__attempt=attempt)
    by_answer = {mark.answer_id: mark for mark in marks.prefetch_related("items")}
    questions = questions_of(attempt)
    for question in questions:
        for answer in question.fields:
            mark = by_answer.get(answer.pk)
            if mark is None or (credit := credit_of(mark, answer)) == answer.manual_credit:
                continue
            answer.manual_credit = credit
            answer.save(update_fields=["manual_credit"])
            record_grade(attempt, questions, replace(cause, subject=subject_with_credit(question, answer)))
