"""Voiding and regrading as background jobs, for tests too large to do while the browser waits."""

import hashlib
from collections.abc import Mapping
from typing import Any
from uuid import uuid4

from django.db import transaction
from django.db.models import Count, Max, QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from exercises.models import Template
from omii.accounts.models import User
from omii.exams import corrections
from omii.exams.grading import grade_overdue
from omii.exams.models import Change, Exam, GradeChange, Question
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job, State
from omii.jobs.queue import enqueue, find
from omii.jobs.running import Run
from omii.site.ids import read_id
from omii.site.refusals import RefusedError

# Up to these sizes the work takes about a second, and is done in the request.
SMALL_VOID_ATTEMPTS = 100
SMALL_REGRADE_QUESTIONS = 400


def teaches(job: Job, user: User) -> bool:
    """Whether a user teaches the test that a job is for."""
    return Exam.objects.taught_by(user).filter(pk=job.arguments["exam_id"]).exists()


def page_with_result(job: Job) -> str:
    """The page that asked for a job, told to show this job's result even if grades have changed since."""
    page = job.arguments["page"]
    return f"{page}{'&' if '?' in page else '?'}job={job.pk}"


def job_for_page(
    kind: Kind, exam: Exam, arguments: dict[str, Any], *, facts: object, by: User, page: str, asked: str = ""
) -> Job:
    """The job that works out a page's figures: the one `asked` for, one that is still true, or a new one.

    A job stays true while the test's marks, the arguments and the other `facts` stay the same.
    """
    arguments = {"exam_id": exam.pk, **arguments}
    named = Job.objects.filter(kind=kind.name, pk=job_id).first() if (job_id := read_id(asked)) else None
    if named and named.lang == get_language() and arguments.items() <= named.arguments.items():
        return named
    marks = exam.attempts.submitted().aggregate(Count("pk"), Count("marked_at"), Max("marked_at"))
    changes = GradeChange.objects.filter(attempt__exam=exam).aggregate(Max("pk"))
    key = _digest(arguments, facts, marks, changes, get_language())
    if (job := find(kind, key)) and job.state == State.DONE:
        return job
    return enqueue(kind, {**arguments, "page": page}, by=by, key=key)


def _digest(*facts: object) -> str:
    return hashlib.sha256(repr(facts).encode()).hexdigest()


def _changes_page(job: Job) -> str:
    return reverse("exams:changes", args=[job.arguments["exam_id"]])


def corrections_under_way(exam: Exam) -> QuerySet[Job]:
    return Job.objects.unfinished().filter(kind__in=[VOID.name, REGRADE.name], arguments__exam_id=exam.pk)


def corrections_to_show(exam: Exam) -> list[Job]:
    """The corrections under way, and the latest one if it failed, since it may have left grades behind."""
    latest = Job.objects.filter(kind__in=[VOID.name, REGRADE.name], arguments__exam_id=exam.pk).last()
    return [*corrections_under_way(exam), *([latest] if latest and latest.state == State.FAILED else [])]


def is_small_void(exam: Exam, template: Template) -> bool:
    return not corrections.dealt_to(exam, template)[SMALL_VOID_ATTEMPTS:].exists()


@transaction.atomic
def start_voiding(exam: Exam, template: Template, *, void: bool, by: User, reason: str) -> Job:
    """Void or restore a problem now, and queue the job that brings the grades into line."""
    wanted = {"exam_id": exam.pk, "template_id": template.pk, "void": void}
    # A real change always gets a job of its own, since an earlier one may have passed attempts that were changed back.
    if not corrections.list_as_voided(exam, template, void=void):
        for job in corrections_under_way(exam).reverse():
            if wanted.items() <= job.arguments.items():
                return job
    return enqueue(VOID, {**wanted, "reason": reason}, by=by, key=uuid4().hex)


def finish_voiding(exams: QuerySet[Exam]) -> None:
    """Do what is left of these tests' voiding here and now, so that no export mixes old and new totals."""
    for job in Job.objects.filter(kind=VOID.name).exclude(state=State.DONE):
        if exams.filter(pk=job.arguments["exam_id"]).exists():
            _apply_voiding(job, corrections.no_progress)


def _void(run: Run, **_arguments: object) -> dict[str, bool]:
    return {"undone": not _apply_voiding(run.job, run.progress)}


def _apply_voiding(job: Job, tell: corrections.Progress) -> bool:
    asked = job.arguments
    exam, template = Exam.objects.get(pk=asked["exam_id"]), Template.objects.get(pk=asked["template_id"])
    return corrections.apply_voiding(
        exam, template, void=asked["void"], by=job.by, at=job.queued_at, reason=asked["reason"], tell=tell
    )


def voiding_message(*, undone: bool) -> str:
    if undone:
        return _("This change was undone before it reached every attempt. The grades follow the later choice.")
    return _("The grades are updated.")


def is_small_regrade(exam: Exam) -> bool:
    return not Question.objects.filter(attempt__exam=exam).order_by()[SMALL_REGRADE_QUESTIONS:].exists()


def preview_job(exam: Exam, keys: Mapping[int, int], *, by: User, page: str, asked: str = "") -> Job:
    arguments = {"keys": sorted(map(list, keys.items())), "rules": _rules(exam, keys)}
    return job_for_page(PREVIEW, exam, arguments, facts=exam.course.scale, by=by, page=page, asked=asked)


def _rules(exam: Exam, keys: Mapping[int, int]) -> str:
    """A digest of the versions and the settings that a regrade would mark by."""
    versions = sorted((dealt, version.pk) for dealt, version in corrections.newest_versions(exam, keys).items())
    return _digest(versions, exam.policy)


def _preview(run: Run, *, exam_id: int, keys: list[tuple[int, int]], **_others: object) -> dict[str, Any]:
    exam = Exam.objects.get(pk=exam_id)
    grade_overdue(exam.attempts.all(), at=timezone.now())
    return corrections.preview_regrade(exam, dict(keys), run.progress).summary()


def start_regrade(exam: Exam, keys: Mapping[int, int], *, by: User, reason: str) -> Job:
    """Queue a regrade, or give the same one where it is under way. Two by different keys would mix their marks."""
    rules = _rules(exam, keys)
    arguments = {"exam_id": exam.pk, "keys": list(keys.items()), "rules": rules, "reason": reason}
    job = enqueue(REGRADE, arguments, by=by, key=str(exam.pk))
    if job.arguments["rules"] != rules:
        raise RefusedError(_("A regrade by another key or tolerance is under way. Ask again once it has finished."))
    return job


def _regrade(run: Run, *, exam_id: int, keys: list[tuple[int, int]], reason: str, **_others: object) -> dict[str, int]:
    exam, at = Exam.objects.get(pk=exam_id), run.job.queued_at
    corrections.regrade(exam, by=run.job.by, at=at, reason=reason, keys=dict(keys), tell=run.progress)
    # Counted in the log, which also holds what an earlier, broken try did.
    return {"changed": GradeChange.objects.filter(attempt__exam=exam, kind=Change.REGRADE, at=at).count()}


def regrade_message(changed: int) -> str:
    return _("Regraded. Attempts changed: %(count)s.") % {"count": changed}


# None can be cancelled: a correction would leave half a class behind, and a preview is shared among colleagues.
TEACHERS_JOB: dict[str, Any] = {"may_see": teaches, "can_cancel": False, "can_run_in_page": True}
VOID = register(
    Kind(
        "exams.void",
        _void,
        title=gettext_lazy("Updating the grades"),
        next_url=_changes_page,
        done_message=lambda job: voiding_message(**(job.result or {})),
        **TEACHERS_JOB,
    )
)
REGRADE = register(
    Kind(
        "exams.regrade",
        _regrade,
        title=gettext_lazy("Regrade"),
        heavy=True,
        next_url=_changes_page,
        done_message=lambda job: regrade_message(**(job.result or {})),
        **TEACHERS_JOB,
    )
)
PREVIEW = register(
    Kind(
        "exams.preview_regrade",
        _preview,
        title=gettext_lazy("Working out what a regrade would change"),
        heavy=True,
        next_url=page_with_result,
        **TEACHERS_JOB,
    )
)
