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
from omii.marking.rubrics import add_item, locked_rubric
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
        """The mark that was given to the text which the answer holds now."""
        return HandMark.objects.filter(answer=self.answer, revision=self.answer.revision).select_related("by").first()

    @property
    def worth(self) -> float:
        """The points that the answer can earn, after its costs."""
        share = self.answer.weight / sum(each.weight for each in self.question.fields)
        return self.question.points * share * self.answer.kept

    @property
    def earned(self) -> float:
        """The points that the answer has now."""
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
    """Lock an answer's rubric and attempt, so that nobody else changes them within this block."""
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
    fields |= {"by": by, "at": at}
    # One statement makes the mark or replaces it, where `update_or_create` takes six.
    [mark] = HandMark.objects.bulk_create(
        [HandMark(answer=answer, **fields)], update_conflicts=True, unique_fields=["answer"], update_fields=list(fields)
    )
    mark.items.set(items)
    answer.manual_credit = manual_credit(answer, rubric, (item.percent for item in items), decision.percent)
    answer.save(update_fields=["manual_credit"])
    rubric.claims.filter(answer=answer).delete()
    cause = Cause(kind, by, at, reason, subject_with_credit(marked.question, answer))
    record_grade(marked.attempt, marked.questions, cause)
