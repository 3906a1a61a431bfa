"""Marks submitted attempts, outside the write lock, and hands the result to `grade_record`."""

import logging
import math
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import TypeVar

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from exercises.engine.errors import EngineError
from exercises.engine.marking import Mark, Policy, Status, mark
from exercises.engine.solving import ORDER, Solution, solve
from exercises.engine.units import conversion
from exercises.models import TemplateVersion
from omii.exams.attempt_rows import read_attempt
from omii.exams.dealing import version_stub, voided_in
from omii.exams.grade_record import Cause, automatic_credit_changed, question_marked, record_grade
from omii.exams.models import COURSEWORK, MARKING_TRIES, Answer, Attempt, Change, Question
from omii.exams.schedule import GRACE
from omii.exams.submitting import end_overdue, record_submission
from omii.site.database.plain_sql import Columns, fetch

logger = logging.getLogger(__name__)

T = TypeVar("T")

_KEY = Columns(Question, "", "key_version", "points")
_MARK = Columns(Answer, "", "status", "credit", "slip", "manual_credit", "costs", "weight")
_QUESTION, _ANSWER = Columns(Question, "q"), Columns(Answer, "a")
_QUESTIONS = f"""
    SELECT v.template_id, v.digest, {_QUESTION} FROM exams_question q
    JOIN exercises_templateversion v ON v.id = q.version_id WHERE q.attempt_id = %s ORDER BY q.position
"""
_ANSWERS = f"""
    SELECT {_ANSWER} FROM exams_answer a
    JOIN exams_question q ON q.id = a.question_id WHERE q.attempt_id = %s ORDER BY a.id
"""


def questions_of(attempt: Attempt) -> list[Question]:
    questions, answers = [], defaultdict(list)
    for answer in _ANSWER.all(_ANSWERS, attempt.pk):
        answers[answer.question_id].append(answer)
    for template_id, digest, *row in fetch(_QUESTIONS, attempt.pk):
        question = _QUESTION.read(row)
        question.attempt, question.fields = attempt, answers[question.pk]
        question.version = version_stub(template_id, question.version_id, digest)
        questions.append(question)
    return questions


def solved_by(question: Question, version: TemplateVersion | None) -> Solution:
    """The stored givens, solved by another version of the template. Raises EngineError where it does not fit."""
    if version is None or version.pk == question.version_id:
        return question.solution()
    seen, problem = question.version.problem, version.problem
    givens = {ORDER: question.givens[ORDER]} if ORDER in question.givens else {}
    for key, given in problem.givens.items():
        factor = conversion(seen.givens[key].unit, given.unit) if key in seen.givens else None
        if factor is None or bool(given.choices) != isinstance(question.givens[key], str):
            raise EngineError(key)
        givens[key] = question.givens[key] if given.choices else question.givens[key] * factor
    for answer in question.fields:
        step, asked = problem.steps.get(answer.key), seen.steps[answer.key]
        if step is None or step.kind.kind != asked.kind.kind or not step.kind.can_mark(step, asked):
            raise EngineError(answer.key)
    return solve(problem, givens, question.parts)


def marks_for(question: Question, policy: Policy, lang: str = "ro") -> Mapping[str, Mark]:
    typed = {answer.key: answer.text for answer in question.fields}
    return mark(solved_by(question, question.key_version), typed, lang, policy).marks


def mark_questions(questions: Iterable[Question], policy: Policy) -> None:
    """Mark the questions' answers in memory; `store_marks` writes the result."""
    moved = []
    for question in questions:
        marks, before = marks_for(question, policy), [answer.credit for answer in question.fields]
        for answer in question.fields:
            found = marks[answer.key]
            if found.status is Status.BLANK and _is_on_the_paper(question, answer):
                found = Mark(Status.PENDING)
            answer.status, answer.credit, answer.slip = found.status, found.credit, found.slip or ""
        if question.attempt.exam.kind in COURSEWORK and not question.attempt.on_paper:
            question_marked.send(Question, question=question)
        else:
            for answer in question.fields:
                answer.costs = None
        both = zip(question.fields, before, strict=True)
        moved += [answer for answer, old in both if answer.manual_credit is not None and answer.credit != old]
    if moved:
        automatic_credit_changed.send(Answer, answers=moved)


def _is_on_the_paper(question: Question, answer: Answer) -> bool:
    """Whether the answer is an essay or a drawing on a sheet. Nobody types those in, so no text is not a blank."""
    return question.attempt.on_paper and question.version.problem.steps[answer.key].kind.by_hand


def store_marks(questions: Sequence[Question]) -> None:
    """Write the answers' marks, and the version whose key gave them."""
    _KEY.update(questions)
    _MARK.update(answer for question in questions for answer in question.fields)


def locked(attempt_id: int) -> Attempt:
    return read_attempt(attempt_id, lock=True)


@contextmanager
def locked_after(
    attempt: Attempt, work: Callable[[Attempt, list[Question]], T]
) -> Iterator[tuple[Attempt, list[Question], T]]:
    """Do slow `work` on an attempt in memory, and lock the attempt only to store the outcome.

    Should anybody have changed the attempt meanwhile, the work is done again under the lock.
    """
    questions = questions_of(attempt)
    seen = _facts(attempt, questions)
    outcome = work(attempt, questions)
    with transaction.atomic():
        present = locked(attempt.pk)
        if _facts(present, asked := questions_of(present)) != seen:
            attempt, questions, outcome = present, asked, work(present, asked)
        yield attempt, questions, outcome


def _facts(attempt: Attempt, questions: Sequence[Question]) -> list[object]:
    """Everything stored that an attempt's marks and points depend on."""
    answers = [answer for question in questions for answer in question.fields]
    return [
        (attempt.submitted_at, attempt.marked_at, attempt.points, attempt.out_of, attempt.exam.policy),
        [(question.key_version_id, question.voided) for question in questions],
        [(answer.text, answer.status, answer.credit, answer.manual_credit, answer.costs) for answer in answers],
    ]


def grade(attempt: Attempt, cause: Cause | None = None) -> None:
    """Mark a locked attempt from what is saved, keeping manual marks, and record its grade."""
    questions = questions_of(attempt)
    mark_questions(questions, attempt.exam.policy)
    _record_marked(attempt, questions, cause, at=cause.at if cause else timezone.now())


def _record_marked(attempt: Attempt, questions: Sequence[Question], cause: Cause | None, *, at: datetime) -> None:
    voided = voided_in(attempt.exam)
    for question in questions:
        question.voided = question.version.template_id in voided
    attempt.marked_at = attempt.marked_at or at
    store_marks(questions)
    record_grade(attempt, questions, cause)


def mark_attempt(attempt_id: int, *, at: datetime) -> Attempt:
    """Mark an attempt that is submitted and has no marks yet. Any other is returned as it is."""

    def mark_if_due(attempt: Attempt, questions: list[Question]) -> None:
        if _is_due(attempt):
            mark_questions(questions, attempt.exam.policy)

    found = read_attempt(attempt_id)
    if not _is_due(found):
        return found
    with locked_after(found, mark_if_due) as (attempt, questions, _):
        if _is_due(attempt):
            again = Cause(Change.RESUBMIT, attempt.student, attempt.submitted_at or at) if attempt.reopened else None
            _record_marked(attempt, questions, again, at=at)
    return attempt


def _is_due(attempt: Attempt) -> bool:
    return attempt.submitted_at is not None and not attempt.is_marked


def try_to_mark(attempt_id: int, *, at: datetime) -> Attempt | None:
    """Mark a submitted attempt, or log and count the failure and return None."""
    try:
        return mark_attempt(attempt_id, at=at)
    except (OperationalError, InterfaceError):
        raise  # A database that is away is not this attempt's fault.
    except Attempt.DoesNotExist:
        return None
    except Exception:
        # Whatever is wrong with one attempt must not hold back the grades of the rest.
        logger.exception("attempt %s could not be marked", attempt_id)
        counted = Attempt.objects.filter(pk=attempt_id, marking_failures__lt=MARKING_TRIES)
        counted.update(marking_failures=F("marking_failures") + 1)
        return None


def submit(attempt_id: int, *, at: datetime, only_if_overdue: bool = False) -> Attempt:
    """End an attempt and grade what was saved, both at once. A second call changes nothing."""
    if only_if_overdue:
        end_overdue([attempt_id], at=at)
    else:
        record_submission(Attempt.objects.filter(pk=attempt_id), at=at)
    return mark_attempt(attempt_id, at=at)


def grade_overdue(
    attempts: QuerySet[Attempt], *, at: datetime, seconds: float = math.inf, oldest_first: bool = False
) -> None:
    """End the attempts whose time has run out, and mark those that wait, for at most `seconds`.

    The worker calls this, and so does every teacher's page and export that shows grades: none needs a worker.
    The worker starts from the oldest and the others from the newest, so that they seldom mark the same attempt.
    """
    stop = time.monotonic() + seconds
    unmarked = attempts.filter(marked_at=None, points=None, marking_failures__lt=MARKING_TRIES)
    ended = unmarked.filter(Q(submitted_at__isnull=False) | Q(deadline__lt=at - GRACE))
    due = list(ended.order_by().values_list("submitted_at", "deadline", "pk"))
    end_overdue([pk for submitted_at, _, pk in due if submitted_at is None], at=at)
    for *_, attempt_id in sorted(due, key=lambda row: (row[0] or row[1], row[2]), reverse=not oldest_first):
        try_to_mark(attempt_id, at=max(at, timezone.now()))
        if time.monotonic() > stop:
            return
