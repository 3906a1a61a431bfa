"""The check that a draft must pass, and the version that it then becomes."""

import json
from datetime import timedelta

from django.db import transaction
from django.db.models import CharField, Exists, OuterRef, Q, QuerySet
from django.db.models.functions import Cast
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises import storing
from exercises.engine.loading import load_template
from exercises.models import Template, TemplateVersion
from omii.accounts.models import User
from omii.authoring.drafts import draft_of
from omii.authoring.findings import checked
from omii.authoring.models import Check
from omii.authoring.validation import compiled
from omii.authoring.warnings import refuse_open_warnings
from omii.authoring.writing import with_id
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job, State
from omii.jobs.queue import cancel, enqueue, find
from omii.jobs.running import Run, run_ready
from omii.site.refusals import RefusedError

VARIANTS = 1000
SECONDS = 45
"""The processor time that one check may take."""
MAX_WAITING = 3
"""The most checks that one teacher may have in the queue."""
PATIENCE = timedelta(minutes=10)
"""A check that began longer ago, and that no worker holds, is shown as interrupted and can be asked for again."""


def waiting() -> QuerySet[Check]:
    """The checks whose result is still to come."""
    return Check.objects.filter(_is_alive(), passed=None)


def is_waiting(check: Check) -> bool:
    """Whether the page should ask again: this copy of the check has no result, but one is coming or has just come."""
    return check.passed is None and Check.objects.filter(_is_alive() | ~Q(passed=None), pk=check.pk).exists()


def _is_alive() -> Q:
    now = timezone.now()
    jobs = Job.objects.unfinished().filter(kind=CHECK.name, key=Cast(OuterRef("pk"), CharField()))
    recent = Q(started_at=None) | Q(started_at__gt=now - PATIENCE)
    return (recent & Q(Exists(jobs))) | Q(Exists(jobs.filter(held_until__gte=now)))


@transaction.atomic
def ask_for_check(template: Template, by: User) -> Check:
    """Queue a check of the draft as it stands, or return the one that is queued already."""
    template = Template.objects.select_for_update().get(pk=template.pk)
    source = _source(template)
    if check := waiting().filter(template=template, source=source).first():
        return check
    for old in template.checks.filter(version=None).exclude(pk__in=waiting().exclude(started_at=None)):
        if job := find(CHECK, old.pk):
            cancel(job)
        old.delete()
    if waiting().filter(by=by).count() >= MAX_WAITING:
        raise RefusedError(_("Your earlier checks are still running. Try again when one of them is done."))
    check = template.checks.create(source=source, by=by)
    enqueue(CHECK, {"check_id": check.pk}, by=by, key=str(check.pk))
    return check


def run_next_check() -> None:
    """Do the oldest waiting check in this process."""
    run_ready(CHECK, timezone.now(), seconds=0)


def _check(run: Run, *, check_id: int) -> dict[str, object]:
    if not (check := Check.objects.filter(pk=check_id).first()):
        return {}  # Its problem has been deleted.
    passed, findings = checked(check.source, VARIANTS, SECONDS)
    return {"passed": passed, "findings": json.dumps(findings)}


def _save(job: Job, fields: dict[str, object]) -> None:
    Check.objects.filter(pk=job.arguments["check_id"]).update(**fields)


def _follow(job: Job) -> None:
    """Copy the job's starting time to its check."""
    started_at = None if job.state == State.WAITING else job.started_at
    Check.objects.filter(pk=job.arguments["check_id"]).update(started_at=started_at)


CHECK = register(
    Kind(
        "authoring.check",
        _check,
        title=gettext_lazy("Check report"),
        heavy=True,
        tries=2,
        next_url=lambda job: reverse("authoring:report", args=[job.arguments["check_id"]]),
        save=_save,
        on_change=_follow,
    )
)


def is_current(check: Check) -> bool:
    """Whether the draft still has the text that was checked."""
    return check.source == _source(check.template)


def publish_unless_warned(check: Check, by: User, *, statements_agree: bool) -> TemplateVersion | None:
    """Publish as `publish` does, but refuse a text that has an open warning."""
    if check.passed and is_current(check):
        refuse_open_warnings(compiled(check.source), check.template, statements_agree=statements_agree)
    return publish(check, by)


@transaction.atomic
def publish(check: Check, by: User) -> TemplateVersion | None:
    """Publish exactly the text that was checked. None where it says the same as the current version."""
    template = Template.objects.select_for_update().get(pk=check.template_id)
    if not check.passed:
        raise RefusedError(_("A problem can be published only once it has passed the check."))
    if check.source != _source(template):
        raise RefusedError(_("The draft has changed since this check. Check it again."))
    before = template.current_id
    version = storing.publish(template, load_template(check.source), check.source)
    if version.pk == before:
        return None
    Check.objects.filter(pk=check.pk).update(version=version, by=by)
    return version


def _source(template: Template) -> str:
    # Whatever id the YAML view was given, a teacher's problem never passes for a built-in one.
    return with_id(draft_of(template).source, template.key)
