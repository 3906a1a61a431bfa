"""What a teacher can change after the event. Each change of a grade is logged with who, when and why."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.engine.errors import EngineError
from exercises.models import Template, TemplateVersion
from omii.accounts.models import User
from omii.exams.dealing import voided_in
from omii.exams.grading import add_up, locked, log_change, mark_questions, questions_of, solved_by, store
from omii.exams.models import Answer, Attempt, Change, Exam, Question
from omii.exams.schedule import later
from omii.site.refusals import RefusedError


@transaction.atomic
def override(answer: Answer, credit: float | None, *, by: User, at: datetime, reason: str) -> None:
    """Set an answer's credit, from 0 to 1, by hand; None goes back to the automatic mark."""
    attempt = locked(answer.question.attempt_id)
    if attempt.submitted_at is None:
        raise RefusedError(_("The attempt is still open. Marks can be changed once it is submitted."))
    old = attempt.grade
    Answer.objects.filter(pk=answer.pk).update(manual_credit=credit)
    _add_up_again(attempt, voided_in(attempt.exam))
    subject = f"{answer.question.position}. {answer.key}"
    log_change(attempt, Change.OVERRIDE, old, by=by, at=at, reason=reason, subject=subject)


@transaction.atomic
def reopen(attempt_id: int, minutes: int, *, by: User, at: datetime, reason: str) -> None:
    """Let the student go on for `minutes` from now, with the same numbers and the answers saved so far."""
    attempt = locked(attempt_id)
    if attempt.on_paper:
        raise RefusedError(_("A paper attempt cannot be reopened. Mark its sheet again instead."))
    if attempt.exam.attempts.filter(student=attempt.student, submitted_at=None).exclude(pk=attempt.pk).exists():
        raise RefusedError(_("This student has another attempt open."))
    old = attempt.grade
    attempt.submitted_at = attempt.points = attempt.out_of = None
    attempt.deadline, attempt.reopened = later(at, minutes), True
    attempt.save()
    log_change(attempt, Change.REOPEN, old, by=by, at=at, reason=reason)


@transaction.atomic
def set_voided(exam: Exam, template: Template, *, void: bool, by: User, at: datetime, reason: str) -> None:
    """A voided problem leaves everybody's total: the grade comes from the other problems."""
    if void:
        exam.voided.add(template)
    else:
        exam.voided.remove(template)
    voided = voided_in(exam)
    # Running attempts are locked too, so that none is graded by the old list while this goes on.
    concerned = Question.objects.filter(attempt__exam=exam, version__template=template).values("attempt")
    for attempt_id in exam.attempts.filter(pk__in=concerned).order_by("pk").values_list("pk", flat=True):
        attempt = locked(attempt_id)
        before, old = attempt.out_of, attempt.grade
        if attempt.submitted_at:
            _add_up_again(attempt, voided)
        if attempt.out_of != before:
            kind = Change.VOID if void else Change.RESTORE
            log_change(attempt, kind, old, by=by, at=at, reason=reason, subject=template.key)


@dataclass
class Regrading:
    changed: list[tuple[Attempt, Decimal | None]] = field(default_factory=list)
    """Attempts whose marks change, holding their new points, each with its old grade."""
    unchanged: int = 0
    unfit: set[str] = field(default_factory=set)
    """Templates whose newest version does not fit what students were asked; their present key stays."""


def preview_regrade(exam: Exam, keys: Mapping[int, int] | None = None) -> Regrading:
    """What `regrade` would do. Nothing is stored."""
    result, newest, voided = Regrading(), _newest_versions(exam, keys), voided_in(exam)
    for attempt in exam.attempts.graded().select_related("student").order_by("student", "number"):
        _regrade_one(attempt, questions_of(attempt), newest, voided, result)
    return result


def regrade(exam: Exam, *, by: User, at: datetime, reason: str, keys: Mapping[int, int] | None = None) -> Regrading:
    """Solve each student's stored givens by the newest templates and mark with the present settings.

    `keys` names, by id, templates to solve by in place of those that were dealt.
    """
    result, newest, voided = Regrading(), _newest_versions(exam, keys), voided_in(exam)
    # One transaction an attempt keeps a running exam's saves flowing; a second run finishes a broken one.
    for attempt_id in list(exam.attempts.filter(is_preview=False).values_list("pk", flat=True)):
        with transaction.atomic():
            attempt = locked(attempt_id)
            questions, old = questions_of(attempt), attempt.grade
            changed = _regrade_one(attempt, questions, newest, voided, result)
            store(attempt, questions)
            if changed:
                log_change(attempt, Change.REGRADE, old, by=by, at=at, reason=reason)
    return result


def _regrade_one(
    attempt: Attempt, questions: list[Question], newest: dict[int, TemplateVersion], voided: set[int], result: Regrading
) -> bool:
    def marks() -> list[tuple[str, float]]:
        return [(answer.status, answer.credit) for question in questions for answer in question.fields]

    before, old = marks(), attempt.grade
    for question in questions:
        version = newest.get(question.version.template_id, question.version)
        try:
            solved_by(question, version)
        except EngineError:
            result.unfit.add(version.problem.id)
        else:
            question.key_version = None if version.pk == question.version_id else version
    if attempt.submitted_at is None:
        return False  # It will be marked by the corrected key when it ends.
    mark_questions(questions, attempt.exam.policy)
    add_up(attempt, questions, voided)
    if marks() == before and attempt.grade == old:
        result.unchanged += 1
        return False
    result.changed.append((attempt, old))
    return True


def present_keys(exam: Exam) -> dict[int, int]:
    """For each template dealt, the one that gives its key: itself, or the copy that an earlier regrade chose."""
    pairs = Question.objects.filter(attempt__exam=exam).values_list("version__template", "key_version__template")
    keys: dict[int, int] = {}
    for dealt, key in pairs.order_by().distinct():
        keys[dealt] = key if key not in (None, dealt) else keys.get(dealt, dealt)
    return keys


def _newest_versions(exam: Exam, chosen: Mapping[int, int] | None) -> dict[int, TemplateVersion]:
    keys = {**present_keys(exam), **(chosen or {})}
    current = Template.objects.filter(pk__in=keys.values()).values("current")
    newest = {version.template_id: version for version in TemplateVersion.objects.filter(pk__in=current)}
    return {dealt: newest[key] for dealt, key in keys.items() if key in newest}


def _add_up_again(attempt: Attempt, voided: set[int]) -> None:
    questions = questions_of(attempt)
    add_up(attempt, questions, voided)
    store(attempt, questions)
