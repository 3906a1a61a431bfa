"""Gives one answer its mark by hand."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property

from django.db import transaction
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.exams.grade_record import Cause, record_grade
from omii.exams.grading import locked, questions_of
from omii.exams.models import Answer, Attempt, Change, Question
from omii.exams.subjects import subject_with_credit
from omii.marking.credit import manual_credit
from omii.marking.models import HandMark, Rubric, RubricItem
from omii.marking.piles import locked_rubric
from omii.marking.rubrics import add_item
from omii.site.refusals import RefusedError


class MarkedAnswer:
    """An answer with everything that its mark depends on, as it is stored now."""

    def __init__(self, attempt: Attempt, answer_id: int, rubric: Rubric) -> None:
        self.attempt, self.rubric, self.questions = attempt, rubric, questions_of(attempt)
        self.question: Question
        self.answer: Answer
        self.question, self.answer = next((q, a) for q in self.questions for a in q.fields if a.pk == answer_id)

    @cached_property
    def items(self) -> list[RubricItem]:
        return list(self.rubric.items.all())

    @cached_property
    def mark(self) -> HandMark | None:
        return HandMark.objects.current().filter(answer=self.answer).select_related("by").first()

    @property
    def worth(self) -> float:
        """In points, after the answer's costs."""
        return (
            self.answer.kept
            * self.question.points
            * self.answer.weight
            / sum(each.weight for each in self.question.fields)
        )

    @property
    def earned(self) -> float:
        """In points."""
        return self.worth * self.answer.earned


@dataclass(frozen=True)
class Decision:
    """What a marker makes of an answer."""

    items: Sequence[RubricItem] = ()
    percent: Decimal | None = None
    comment: str = ""
    reuse: bool = False
    """Whether the comment joins the rubric, for other answers."""


@contextmanager
def locked_answer(answer: Answer, rubric: Rubric) -> Iterator[MarkedAnswer]:
    """Nobody else changes the answer, its mark or its rubric within this block."""
    with transaction.atomic():
        rubric = locked_rubric(rubric)
        yield MarkedAnswer(locked(answer.question.attempt_id), answer.pk, rubric)


def give_mark(
    marked: MarkedAnswer,
    decision: Decision,
    *,
    by: User,
    at: datetime,
    kind: Change = Change.OVERRIDE,
    reason: str = "",
) -> None:
    """Store the mark of a locked answer, and record the grade that follows."""
    answer, rubric, items, comment = marked.answer, marked.rubric, list(decision.items), decision.comment
    if not marked.attempt.takes_marks:
        raise RefusedError(_("The attempt is open again. It can be marked once it is submitted."))
    if decision.reuse and comment:
        items.append(rubric.items.filter(text=comment, percent=0).first() or add_item(rubric, comment, Decimal(0)))
        comment = ""
    fields = {"rubric": rubric, "revision": answer.revision, "percent": decision.percent, "comment": comment}
    mark, _is_new = HandMark.objects.update_or_create(answer=answer, defaults=fields | {"by": by, "at": at})
    mark.items.set(items)
    answer.manual_credit = manual_credit(answer, rubric, (item.percent for item in items), decision.percent)
    answer.save(update_fields=["manual_credit"])
    rubric.claims.filter(answer=answer).delete()
    cause = Cause(kind, by, at, reason, subject_with_credit(marked.question, answer))
    record_grade(marked.attempt, marked.questions, cause)
