"""Keeps marks by hand true when an answer's credit is changed elsewhere, and gives a copied test its rubrics."""

from collections.abc import Sequence

from django.dispatch import receiver

from omii.exams.building import exam_copied
from omii.exams.grade_record import automatic_credit_changed, credit_overridden
from omii.exams.models import Answer, Exam
from omii.marking.credit import as_percent, credit_of
from omii.marking.models import HandMark, MarkingRules, RubricItem


@receiver(credit_overridden)
def _leave_the_rubric(answer: Answer, **_others: object) -> None:
    """Store an override as a typed credit, so that a later change of the rubric does not undo it."""
    mark = HandMark.objects.filter(answer=answer)
    if answer.manual_credit is None:
        mark.delete()
    else:
        mark.update(percent=as_percent(answer.manual_credit))


@receiver(automatic_credit_changed)
def _add_method_marks_again(answers: Sequence[Answer], **_others: object) -> None:
    """Add the ticked items to the new automatic credit, so that they do not hold down an answer that is now right."""
    by_id = {answer.pk: answer for answer in answers}
    marks = HandMark.objects.current().filter(answer__in=by_id, percent=None)
    for mark in marks.select_related("rubric").prefetch_related("items"):
        answer = by_id[mark.answer_id]
        answer.manual_credit = credit_of(mark, answer)


@receiver(exam_copied)
def _copy_rubrics(original: Exam, copy: Exam, **_others: object) -> None:
    """Give a copied test the rubrics and marking without names. The time for appeals is a date, so it is left out."""
    if MarkingRules.objects.filter(exam=original, anonymous=True).exists():
        MarkingRules.objects.create(exam=copy, anonymous=True)
    for rubric in original.rubrics.prefetch_related("items"):
        new = copy.rubrics.create(template_id=rubric.template_id, key=rubric.key, from_full=rubric.from_full)
        RubricItem.objects.bulk_create(
            RubricItem(rubric=new, text=item.text, percent=item.percent) for item in rubric.items.all()
        )
