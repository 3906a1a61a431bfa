"""Answers that arrive after their attempt has ended. They are kept, and count by themselves or on a teacher's word."""

from collections.abc import Collection, Sequence
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet
from django.dispatch import receiver

from omii.accounts.models import User
from omii.exams.grade_record import Cause, credit_overridden, grade_recorded, record_grade
from omii.exams.grading import grade, locked, questions_of
from omii.exams.history import remember
from omii.exams.models import Answer, Attempt, Change, Exam, GradeChange
from omii.exams.outages.models import LateAnswer, LateState
from omii.exams.outages.touching import outages_just_over
from omii.exams.subjects import subject_of_several
from omii.exams.submitting import end_overdue
from omii.site.answers.saving import Edit, Verdict, text_to_store, weigh

MOST_FOR_ANSWER = 5
"""Past this many late texts for one answer, a new one takes the place of the last."""


class ReopenedError(Exception):
    """The attempt is running after all, so the edits must be saved as usual."""


def keep(attempt_id: int, edits: Sequence[Edit], *, at: datetime, may_count: bool = True) -> LateState | None:
    """Keep the edits that an ended attempt refused, and say what became of them. None means that none was new.

    Without `may_count`, they wait for the teacher even after an outage.
    """
    end_overdue([attempt_id], at=at)
    with transaction.atomic():
        attempt = locked(attempt_id)
        if attempt.submitted_at is None:
            raise ReopenedError
        if attempt.on_paper or attempt.is_preview:
            return None
        questions = questions_of(attempt)
        answers = {answer.pk: answer for question in questions for answer in question.fields}
        steps = {question.pk: question.version.problem.steps for question in questions}
        kept = []
        for edit in edits:
            if isinstance(edit.answer_id, int) and (answer := answers.get(edit.answer_id)):
                text = text_to_store(steps[answer.question_id][answer.key], edit.text)
                if late := _keep_one(attempt, answer, edit, text, at):
                    kept.append(late)
        if kept:
            Attempt.objects.filter(pk=attempt_id).update(has_late_answers=True)
    if not kept:
        return None
    # Only now, so that a fault in marking cannot undo the keeping.
    if may_count and is_excused(attempt, at):
        _count(attempt_id, [late.pk for late in kept if not late.clashes], LateState.EXCUSED, None, at)
        if not any(late.clashes for late in kept):
            return LateState.EXCUSED
    return LateState.WAITING


def _keep_one(attempt: Attempt, answer: Answer, edit: Edit, text: str, at: datetime) -> LateAnswer | None:
    verdict = weigh(answer, edit, text)
    if verdict is Verdict.SKIP or answer.locked:
        return None
    earlier = list(answer.late.all()) if attempt.has_late_answers else []
    for each in earlier:
        if edit.writer and each.writer == edit.writer and each.sequence >= edit.sequence:
            return each if each.state == LateState.WAITING else None  # The request was repeated.
    if text == answer.text and not any(each.state == LateState.WAITING for each in earlier):
        return None
    if len(earlier) >= MOST_FOR_ANSWER:
        earlier[-1].delete()
    facts = {"clashes": verdict is Verdict.CLASH, "after_solution": attempt.solution_seen_at is not None}
    return answer.late.create(text=text, at=at, writer=edit.writer, sequence=edit.sequence, **facts)


def is_excused(attempt: Attempt, at: datetime) -> bool:
    """Whether an outage on record kept an answer that arrives now from arriving by the deadline."""
    if attempt.deadline is None or attempt.solution_seen_at or not attempt.has_timed_out(at):
        return False
    return any(span.covers(attempt.deadline) for span in outages_just_over(at))


def late_answers_of(exam: Exam) -> QuerySet[LateAnswer]:
    return LateAnswer.objects.filter(answer__question__attempt__in=exam.attempts.filter(has_late_answers=True))


def accept(late: QuerySet[LateAnswer], *, by: User, at: datetime) -> int:
    """Count the newest waiting text of each answer, and grade again. Gives how many texts now count."""
    by_attempt: dict[int, list[int]] = {}
    for attempt_id, pk in late.filter(state=LateState.WAITING).values_list("answer__question__attempt", "pk"):
        by_attempt.setdefault(attempt_id, []).append(pk)
    return sum(_count(attempt_id, ids, LateState.ACCEPTED, by, at) for attempt_id, ids in sorted(by_attempt.items()))


def decline(late: QuerySet[LateAnswer], *, by: User, at: datetime) -> int:
    """Leave the grades as they are, and log the decision. The texts stay on view. Gives how many were declined."""
    declined = 0
    for attempt_id in sorted(set(late.values_list("answer__question__attempt", flat=True))):
        with transaction.atomic():
            attempt = locked(attempt_id)
            if theirs := list(_waiting_in(attempt_id).filter(pk__in=late.values("pk"))):
                declined += _waiting_in(attempt_id).filter(pk__in=late.values("pk")).update(state=LateState.DECLINED)
                grades = {"old_grade": attempt.grade, "new_grade": attempt.grade}
                cause = Cause(Change.DECLINED, by, at, subject=_subject(theirs))
                GradeChange.objects.create(attempt=attempt, **grades, **vars(cause))
    return declined


@transaction.atomic
def _count(attempt_id: int, ids: Collection[int], state: LateState, by: User | None, at: datetime) -> int:
    attempt = locked(attempt_id)
    chosen = _put_in(list(_waiting_in(attempt_id).filter(pk__in=ids)), state)
    if chosen:
        kind = Change.EXCUSED if state == LateState.EXCUSED else Change.LATE
        cause = Cause(kind, by, at, subject=_subject(chosen))
        if attempt.is_marked:
            grade(attempt, cause)
        else:
            record_grade(attempt, questions_of(attempt), cause)
    return len(chosen)


def _put_in(late: Sequence[LateAnswer], state: LateState) -> list[LateAnswer]:
    """Store each answer's newest late text as the answer, and give the texts so used. Their attempt is locked."""
    newest = list({each.answer_id: each for each in late}.values())
    for each in newest:
        answer, had_manual_credit = each.answer, each.answer.manual_credit is not None
        answer.writer, answer.sequence = each.writer, each.sequence
        if answer.text != each.text:
            # A mark set by hand was for the old text.
            answer.text, answer.revision, answer.manual_credit = each.text, answer.revision + 1, None
            # It is taken as typed in time, so it is no later than the attempt's end.
            answer.changed_at = min(each.at, answer.question.attempt.submitted_at or each.at)
            remember(answer, answer.question.version.problem.steps[answer.key].kind.longest, each.at)
        changed = ["text", "revision", "writer", "sequence", "history_bytes", "manual_credit", "changed_at"]
        answer.save(update_fields=changed)
        if had_manual_credit and answer.manual_credit is None:
            credit_overridden.send(Answer, answer=answer)
        answer.late.filter(pk__lt=each.pk).exclude(state=LateState.DECLINED).update(state=LateState.REPLACED)
    LateAnswer.objects.filter(pk__in=[each.pk for each in newest]).update(state=state)
    return newest


def _waiting_in(attempt_id: int) -> QuerySet[LateAnswer]:
    waiting = LateAnswer.objects.filter(answer__question__attempt=attempt_id, state=LateState.WAITING)
    return waiting.select_related("answer__question")


def _subject(late: Sequence[LateAnswer]) -> str:
    return subject_of_several(each.answer for each in late)


@receiver(grade_recorded)
def _give_back_on_reopening(attempt: Attempt, cause: Cause | None, **_others: object) -> None:
    """A student who may go on finds their late answers in place, rather than having to type them again."""
    if cause and cause.kind == Change.REOPEN and attempt.has_late_answers:
        if chosen := _put_in(list(_waiting_in(attempt.pk).filter(clashes=False)), LateState.ACCEPTED):
            late = Cause(Change.LATE, cause.by, cause.at, cause.reason, _subject(chosen))
            GradeChange.objects.create(attempt=attempt, **vars(late))
        _waiting_in(attempt.pk).update(state=LateState.REPLACED)
