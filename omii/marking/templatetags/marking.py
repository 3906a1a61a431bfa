"""What the pages of tests show of marking by hand. Their app knows nothing of this one."""

from dataclasses import dataclass, field
from datetime import datetime

from django import template
from django.db.models import Exists, OuterRef
from django.utils import timezone

from omii.exams.models import Answer, Attempt, Exam, Kind
from omii.marking.answers import AWAITING, SENT_FOR_APPROVAL
from omii.marking.models import Appeal, HandMark, MarkingRules

register = template.Library()


@register.simple_tag
def marking_work(exam: Exam) -> dict[str, bool]:
    """Whether answers or appeals are waiting, and whether any marking by hand has been done."""
    appeals = Appeal.objects.filter(answer__question__attempt__exam=OuterRef("pk"))
    running = Attempt.objects.filter(exam=exam, exam__kind=Kind.PROJECT, is_preview=False)
    facts = Exam.objects.filter(pk=exam.pk).values(
        has_answers=Exists(Attempt.objects.filter(exam=OuterRef("pk")).marked().filter(points=None))
        | Exists(Answer.objects.filter(AWAITING, SENT_FOR_APPROVAL, question__attempt__in=running)),
        has_appeals=Exists(appeals.filter(replied_at=None)),
        has_marks=Exists(HandMark.objects.filter(rubric__exam=OuterRef("pk"))),
    )
    return {name: bool(fact) for name, fact in facts.get().items()}


@dataclass(frozen=True)
class Notes:
    """What markers and the student have written about an attempt's answers."""

    marks: dict[int, HandMark] = field(default_factory=dict)
    appeals: list[Appeal] = field(default_factory=list)
    appeals_until: datetime | None = None
    """None unless an appeal can be made now."""


@register.simple_tag
def marking_notes(attempt: Attempt) -> Notes:
    rules = MarkingRules.objects.filter(exam=attempt.exam_id).first()
    if rules is None or attempt.is_preview:
        return Notes()
    marks = HandMark.objects.current().filter(answer__question__attempt=attempt).prefetch_related("items")
    return Notes(
        {mark.answer_id: mark for mark in marks},
        list(Appeal.objects.filter(answer__question__attempt=attempt)),
        rules.appeals_until if rules.takes_appeals(timezone.now()) else None,
    )


@register.simple_tag
def notes_on(notes: Notes, answer: Answer) -> dict[str, object]:
    appeals = [appeal for appeal in notes.appeals if appeal.answer_id == answer.pk]
    is_appealed = any(appeal.revision == answer.revision for appeal in appeals)
    return {
        "mark": notes.marks.get(answer.pk),
        "appeals": appeals,
        "can_appeal": notes.appeals_until and not is_appealed,
    }
