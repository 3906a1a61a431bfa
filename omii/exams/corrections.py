"""What a teacher can change after the event. Each change of a grade is logged with who, when and why."""

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import partial
from typing import Any

from django.db import connection, transaction
from django.db.models import QuerySet
from django.dispatch import Signal
from django.utils.translation import gettext as _

from exercises.engine.errors import EngineError
from exercises.models import Template, TemplateVersion
from omii.accounts.models import User
from omii.exams.dealing import voided_in
from omii.exams.grade_record import Cause, add_up, credit_overridden, record_grade
from omii.exams.grading import (
    grade_overdue,
    locked,
    locked_after,
    mark_questions,
    questions_of,
    solved_by,
    store_marks,
    try_to_mark,
)
from omii.exams.models import Answer, Attempt, Change, Exam, Question
from omii.exams.subjects import subject_of
from omii.site.refusals import RefusedError

AT_ONCE = 10
"""This many attempts are read together, and voided in one transaction."""

Progress = Callable[[int, int], None]
"""A function that is told how many attempts are done, and of how many."""

PRINTED: list[Callable[[Exam], list[Question]]] = []
"""Functions that give an unsaved question for every version on a test's printed sheets.

A regrade must also reach the sheets that have no attempt yet, and this app cannot import the one that prints them.
"""

keys_chosen = Signal()
"""Sent as a regrade begins, with the `exam`, the time `at`, and the `newest` version for each dealt template's id."""


def no_progress(done: int, total: int) -> None:
    """Stands in where nobody watches the work."""


def override(answer: Answer, credit: float | None, *, by: User, at: datetime, reason: str) -> None:
    """Set an answer's credit, from 0 to 1, by hand; None goes back to the automatic mark."""
    try_to_mark(answer.question.attempt_id, at=at)
    with transaction.atomic():
        attempt = locked(answer.question.attempt_id)
        if attempt.submitted_at is None and not attempt.takes_marks:
            raise RefusedError(_("The attempt is still open. Marks can be changed once it is submitted."))
        if not attempt.takes_marks:
            raise RefusedError(_("This attempt has not been marked, so it has no mark to change."))
        answer.manual_credit = credit
        answer.save(update_fields=["manual_credit"])
        credit_overridden.send(Answer, answer=answer)
        subject = subject_of(answer.question, answer.key)
        record_grade(attempt, questions_of(attempt), Cause(Change.OVERRIDE, by, at, reason, subject))


def set_voided(exam: Exam, template: Template, *, void: bool, by: User, at: datetime, reason: str) -> bool:
    """Take a problem out of everybody's total, or put it back. Returns False where a colleague undid it meanwhile."""
    list_as_voided(exam, template, void=void)
    return apply_voiding(exam, template, void=void, by=by, at=at, reason=reason)


@transaction.atomic
def list_as_voided(exam: Exam, template: Template, *, void: bool) -> bool:
    """Change the test's list of voided problems, and say whether that was needed. Later marking follows the list."""
    # A paper that is being marked holds this lock, so its attempt is there when `apply_voiding` looks.
    Exam.objects.select_for_update(no_key=True).get(pk=exam.pk)
    was_voided = template.pk in voided_in(exam)
    if void:
        exam.voided.add(template)
    else:
        exam.voided.remove(template)
    return was_voided != void


def dealt_to(exam: Exam, template: Template) -> QuerySet[Attempt]:
    """The attempts that hold a problem."""
    concerned = Question.objects.filter(attempt__exam=exam, version__template=template).values("attempt")
    return exam.attempts.filter(pk__in=concerned)


def apply_voiding(
    exam: Exam,
    template: Template,
    *,
    void: bool,
    by: User | None,
    at: datetime,
    reason: str,
    tell: Progress = no_progress,
) -> bool:
    """Bring the grades into line with a voided or restored problem. A second run finishes a broken one.

    Returns False where a colleague has undone the change meanwhile; their own run then sees to the grades.
    """
    cause = Cause(Change.VOID if void else Change.RESTORE, by, at, reason, template.key)
    # Running attempts are locked too, so that none is graded by the old list while this goes on.
    for some in _in_batches(dealt_to(exam, template), tell):
        with transaction.atomic():
            began, attempts = time.monotonic(), list(some.select_for_update(of=["self"]))
            if (template.pk in voided_in(exam)) != void:
                return False
            for attempt in attempts:
                questions = questions_of(attempt) if attempt.is_marked else []
                behind = [q for q in questions if q.version.template_id == template.pk and q.voided != void]
                for question in behind:
                    question.voided = void
                if behind:
                    record_grade(attempt, questions, cause)
        if connection.vendor == "sqlite":
            # SQLite keeps no queue of writers: a save gets its turn only if the lock is free when it looks again.
            time.sleep(time.monotonic() - began)
    return True


def _in_batches(attempts: QuerySet[Attempt], tell: Progress) -> Iterator[QuerySet[Attempt]]:
    ids = list(attempts.order_by("pk").values_list("pk", flat=True))
    for start in range(0, len(ids), AT_ONCE):
        tell(start, len(ids))
        yield Attempt.objects.filter(pk__in=ids[start : start + AT_ONCE]).select_related("exam__course").order_by("pk")


@dataclass
class Regrading:
    changed: list[tuple[Attempt, Decimal | None]] = field(default_factory=list)
    """Attempts whose marks change, holding their new points, each with its old grade."""
    unchanged: int = 0
    unfit: set[str] = field(default_factory=set)
    """Templates whose newest version does not fit what students were asked; their present key stays."""

    def count(self, attempt: Attempt, regraded: Attempt | None) -> None:
        if regraded:
            self.changed.append((regraded, attempt.grade))
        elif attempt.is_marked:
            self.unchanged += 1

    def summary(self) -> dict[str, Any]:
        """The outcome as JSON values, with each changed attempt as its id, its old grade and its new one."""
        changed = [[attempt.pk, _as_float(old), _as_float(attempt.grade)] for attempt, old in self.changed]
        return {"changed": changed, "unchanged": self.unchanged, "unfit": sorted(self.unfit)}


def _as_float(grade: Decimal | None) -> float | None:
    return None if grade is None else float(grade)


def preview_regrade(exam: Exam, keys: Mapping[int, int] | None = None, tell: Progress = no_progress) -> Regrading:
    """What `regrade` would do. Nothing is stored."""
    result, newest = Regrading(), newest_versions(exam, keys)
    _take_newest(_printed(exam), newest, result.unfit)
    for some in _in_batches(exam.attempts.marked(), tell):
        for attempt in some.select_related("student"):
            result.count(attempt, _mark_again(attempt, questions_of(attempt), newest, result.unfit))
    result.changed.sort(key=lambda pair: (pair[0].student.last_name, pair[0].student.first_name, pair[0].number))
    return result


def regrade(
    exam: Exam,
    *,
    by: User | None,
    at: datetime,
    reason: str,
    keys: Mapping[int, int] | None = None,
    tell: Progress = no_progress,
) -> Regrading:
    """Solve each student's stored givens by the newest templates and mark with the present settings.

    `keys` names, by id, templates to solve by in place of those that were dealt. A second run finishes a broken one.
    """
    result, cause = Regrading(), Cause(Change.REGRADE, by, at, reason)
    chosen = {**present_keys(exam), **(keys or {})}
    _take_newest(_printed(exam), _versions_of(chosen), result.unfit)
    keys_chosen.send(Exam, exam=exam, newest=_versions_of(chosen), at=at)
    for some in _in_batches(exam.attempts.filter(is_preview=False), tell):
        # Read anew each time, so that a long run never puts back a version that has been corrected meanwhile.
        work = partial(_mark_again, newest=_versions_of(chosen), unfit=result.unfit)
        for found in some:
            with suppress(Attempt.DoesNotExist), locked_after(found, work) as (attempt, questions, regraded):
                result.count(attempt, regraded)
                store_marks(questions)
                if regraded:
                    record_grade(attempt, questions, cause)
    # The corrected key may be what an attempt that could not be marked was waiting for.
    exam.attempts.filter(marking_failures__gt=0).update(marking_failures=0)
    grade_overdue(exam.attempts.all(), at=at)
    return result


def _mark_again(
    attempt: Attempt, questions: Sequence[Question], newest: Mapping[int, TemplateVersion], unfit: set[str]
) -> Attempt | None:
    """Give the questions their newest keys and marks in memory. Returns a copy with the new points, if any changed."""

    def marks() -> list[object]:
        return [(a.status, a.credit, a.kept, a.weight) for question in questions for a in question.fields]

    _take_newest(questions, newest, unfit)
    if not attempt.is_marked:
        return None  # It will be marked by the corrected key.
    before, regraded = marks(), copy(attempt)
    mark_questions(questions, attempt.exam.policy)
    add_up(regraded, questions)
    return None if marks() == before and regraded.grade == attempt.grade else regraded


def _take_newest(questions: Sequence[Question], newest: Mapping[int, TemplateVersion], unfit: set[str]) -> None:
    for question in questions:
        version = newest.get(question.version.template_id, question.version)
        if version.pk == question.version_id:
            question.key_version = None
            continue
        try:
            solved_by(question, version)
        except EngineError:
            unfit.add(version.problem.id)
        else:
            question.key_version = version


def _printed(exam: Exam) -> list[Question]:
    return [question for questions_on in PRINTED for question in questions_on(exam)]


def present_keys(exam: Exam) -> dict[int, int]:
    """For each template dealt, the one that gives its key: itself, or the copy that an earlier regrade chose."""
    pairs = Question.objects.filter(attempt__exam=exam).values_list("version__template", "key_version__template")
    keys: dict[int, int] = {}
    printed = [(q.version.template_id, q.key_version.template_id if q.key_version else None) for q in _printed(exam)]
    for dealt, key in [*pairs.order_by().distinct(), *printed]:
        keys[dealt] = key if key not in (None, dealt) else keys.get(dealt, dealt)
    return keys


def newest_versions(exam: Exam, chosen: Mapping[int, int] | None) -> dict[int, TemplateVersion]:
    """The version that a regrade would mark each dealt template by, under that template's id."""
    return _versions_of({**present_keys(exam), **(chosen or {})})


def _versions_of(keys: Mapping[int, int]) -> dict[int, TemplateVersion]:
    current = Template.objects.filter(pk__in=keys.values()).values("current")
    newest = {version.template_id: version for version in TemplateVersion.objects.filter(pk__in=current)}
    return {dealt: newest[key] for dealt, key in keys.items() if key in newest}
