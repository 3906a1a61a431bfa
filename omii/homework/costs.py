"""What wrong tries, hints and lateness take off an answer. They are stored with it, and `record_grade` counts them."""

import math
from collections.abc import Collection
from datetime import UTC, datetime, timedelta
from itertools import groupby
from typing import Any

from django.db import models, transaction
from django.utils.translation import gettext_lazy as _

from exercises.engine.marking import Mark, Status
from exercises.engine.quantity import Step
from omii.exams.grade_record import Cause, record_grade
from omii.exams.grading import locked, questions_of, store_marks
from omii.exams.models import Answer, Attempt, Question
from omii.exams.outages.touching import outages_just_over
from omii.exams.schedule import GRACE, ExamWindow, window_for
from omii.homework.models import Action
from omii.homework.session import HomeworkSession, session_for

Cost = dict[str, Any]


class CostKind(models.TextChoices):
    TRIES = "tries", _("Wrong tries")
    HINTS = "hints", _("Hints")
    LATE = "late", _("Lateness")


RIGHT_EARLIER = "earlier"
"""Stored among the costs, though it costs nothing. Its count is the try that a corrected key has made right."""


def days_late(given_at: datetime | None, due: datetime | None) -> int:
    """The days by which an answer is late. A day that has begun counts whole."""
    if given_at is None or due is None:
        return 0
    return max(0, math.ceil((given_at.astimezone(UTC) - due.astimezone(UTC) - GRACE) / timedelta(days=1)))


def _days_charged(given_at: datetime | None, due: datetime | None) -> int:
    """The days of lateness to charge. An answer that an outage held up counts as given when the outage began."""
    if not (given_at and days_late(given_at, due)):
        return 0
    return days_late(min((span.began_at for span in outages_just_over(given_at)), default=given_at), due)


def charge(question: Question) -> None:
    """Give a question's answers their last marks and their costs, in memory."""
    attempt, exam = question.attempt, question.attempt.exam
    if not (exam.gives_feedback or exam.due_at or any(answer.costs for answer in question.fields)):
        return
    session, window = session_for(question), window_for(exam, attempt.student)
    earlier = _right_earlier(session)
    session.finish(attempt.submitted_at or attempt.started_at)
    session.set_points()
    for step in session.solution.asked:
        answer, misses = session.answers[step.key], session.record.misses.get(step.key, [])
        # The answer that stands is marked for what it is, and only the tries before it are charged.
        tries, found = sum(miss != session.tried(step.key) for miss in misses), session.marks.get(step.key)
        notes, given_at = [], session.given_at(answer)
        if step.key in earlier:
            (tries, given_at), found = earlier[step.key], Mark(Status.CORRECT, 1.0)
            notes = [_cost(attempt, RIGHT_EARLIER, tries + 1, 0)]
        if found:
            answer.status, answer.credit, answer.slip = found.status, found.credit, found.slip or ""
        answer.costs = [*notes, *costs_of(session, step, window, tries, given_at)] or None


def costs_of(session: HomeworkSession, step: Step, window: ExamWindow, tries: int, at: datetime | None) -> list[Cost]:
    """The costs of an answer that was given at this time, after this many wrong tries."""
    exam, hints = session.exam, session.record.hints.get(step.key, 0)
    days = 0 if session.attempt.is_preview else _days_charged(at, window.due(session.due(step)))
    costs = [
        (CostKind.TRIES, tries, tries * exam.try_cost),
        (CostKind.HINTS, hints, hints * exam.hint_cost),
        (CostKind.LATE, days, min(days * exam.late_cost, exam.most_late_cost)),
    ]
    return [_cost(session.attempt, kind.value, count, min(100, percent)) for kind, count, percent in costs if percent]


def _cost(attempt: Attempt, kind: str, count: int, percent: int) -> Cost:
    return {"kind": kind, "count": count, "percent": percent, "waived": kind in (attempt.waived or ())}


def _right_earlier(session: HomeworkSession) -> dict[str, tuple[int, datetime | None]]:
    """Find the tries that were called wrong and are right by the present key.

    Gives, by the answer's key, the number of wrong tries before that one and the time at which it was typed.
    """
    texts: dict[str, str] = {}
    misses: dict[str, int] = {}
    found: dict[str, tuple[int, datetime | None]] = {}
    checks = (check for check in session.record.checks if check.action == Action.CHECK)
    for _at, together in groupby(checks, key=lambda check: check.at):
        by_key = {session.record.keys[check.answer_id]: check for check in together}
        texts |= {key: check.text for key, check in by_key.items()}
        missed = {key: check for key, check in by_key.items() if check.used_try}
        marks = session.marks_of(texts) if any(check.basis != session.basis for check in missed.values()) else {}
        for key, check in missed.items():
            if key in marks and marks[key].status is Status.CORRECT:
                found.setdefault(key, (misses.get(key, 0), check.typed_at))
            misses[key] = misses.get(key, 0) + 1
    return found


@transaction.atomic
def waive(attempt_id: int, kinds: Collection[str], cause: Cause) -> None:
    """Waive these kinds of cost in one attempt, and charge the others again. It holds through later regrades."""
    attempt = locked(attempt_id)
    attempt.waived = sorted(kinds)
    attempt.save(update_fields=["waived"])
    questions = questions_of(attempt)
    for answer in (answer for question in questions for answer in question.fields):
        answer.costs = [cost | {"waived": cost["kind"] in kinds} for cost in answer.costs or ()] or None
    store_marks(questions)
    record_grade(attempt, questions, cause)


@transaction.atomic
def charge_lateness_again(attempt_id: int, cause: Cause) -> None:
    """Bring a marked attempt's penalty into line with the student's due dates. Its marks and other costs stay."""
    attempt = locked(attempt_id)
    questions = questions_of(attempt)
    # Charging also marks anew, so it is done on a second copy, from which only the lateness is taken.
    fresh: dict[int, Answer] = {}
    for question in questions_of(attempt) if attempt.is_marked and not attempt.on_paper else ():
        charge(question)
        fresh |= {answer.pk: answer for answer in question.fields}
    changed = False
    for answer in (answer for question in questions for answer in question.fields if answer.pk in fresh):
        late = [cost for cost in fresh[answer.pk].costs or () if cost["kind"] == CostKind.LATE]
        others = [cost for cost in answer.costs or () if cost["kind"] != CostKind.LATE]
        costs = [*others, *late] or None
        changed |= costs != answer.costs
        answer.costs = costs
    if changed:
        store_marks(questions)
        record_grade(attempt, questions, cause)
