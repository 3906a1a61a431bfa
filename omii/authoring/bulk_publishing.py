"""Checks and publishes many new drafts in one job, by the same rules as one at a time."""

import json
from collections.abc import Collection

from django.utils import timezone
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from exercises.models import Template
from omii.accounts.models import User
from omii.authoring import publishing
from omii.authoring.access import editable_by
from omii.authoring.drafts import draft_of
from omii.authoring.findings import cause_in, checked
from omii.authoring.validation import compiled
from omii.authoring.warnings import refuse_open_warnings
from omii.authoring.writing import with_id
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job
from omii.jobs.queue import enqueue
from omii.jobs.running import Run
from omii.site.refusals import RefusedError


def ask_to_publish(keys: Collection[str], by: User) -> Job:
    """Queue those of the problems that the teacher may edit and that were never published."""
    ids = list(editable_by(by).filter(key__in=keys, current=None).order_by("pk").values_list("pk", flat=True))
    if not ids:
        raise RefusedError(_("None of these problems is waiting to be published."))
    if Job.objects.unfinished().filter(kind=PUBLISH_ALL.name, by=by).count() >= publishing.MAX_WAITING:
        raise RefusedError(_("Your earlier checks are still running. Try again when one of them is done."))
    return enqueue(PUBLISH_ALL, {"template_ids": ids}, by=by)


def _publish_all(run: Run, *, template_ids: list[int]) -> dict[str, object]:
    published, refused, by = 0, [], run.job.by
    for done, pk in enumerate(template_ids):
        run.progress(done, len(template_ids))
        if not (by and (template := editable_by(by).filter(pk=pk).first())):
            continue
        # An earlier try at this job may have published it.
        if cause := "" if template.current_id else _check_and_publish(run, template, by):
            refused.append({"key": template.key, "title": template.title, "cause": cause})
        else:
            published += 1
    return {"published": published, "refused": refused}


def _check_and_publish(run: Run, template: Template, by: User) -> str:
    """Check and publish one draft. Return why it was not published, or an empty string."""
    source, started_at = with_id(draft_of(template).source, template.key), timezone.now()
    passed, findings = checked(source, publishing.VARIANTS, publishing.SECONDS)
    if not passed:
        return cause_in(findings["failures"][0], get_language())
    try:
        refuse_open_warnings(compiled(source), template, statements_agree=False)
        with run.writing():
            found = json.dumps(findings)
            check = template.checks.create(source=source, by=by, started_at=started_at, passed=True, findings=found)
            publishing.publish(check, by)
    except RefusedError as error:
        return str(error)
    return ""


PUBLISH_ALL = register(
    Kind(
        "authoring.publish_all",
        _publish_all,
        title=gettext_lazy("Checking and publishing problems"),
        heavy=True,
        can_run_in_page=True,
        result_template="authoring/_published.html",
    )
)
