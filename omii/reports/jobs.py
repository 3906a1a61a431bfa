"""Large exports, which are written by background jobs and kept for a day."""

import secrets
import tempfile
from datetime import datetime, timedelta

from django.core.exceptions import ObjectDoesNotExist
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.models import User
from omii.jobs.failures import WorkerLostError
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job
from omii.jobs.models import State as JobState
from omii.jobs.queue import enqueue, find, restart
from omii.jobs.running import Run, run_now
from omii.jobs.worker import look_after
from omii.reports.exporting import may_have, write
from omii.reports.models import Export, State
from omii.site.refusals import RefusedError
from omii.site.stray_files import delete_stray_files

MOST_WAITING = 3
"""The most unfinished exports that one person may have."""
KEPT_FOR = timedelta(days=1)


def queue(export: Export) -> Export:
    """Save an export and queue its job. A second click gives the export of the first."""
    with transaction.atomic():
        User.objects.select_for_update().get(pk=export.by_id or 0)
        waiting = list(Export.objects.unfinished().filter(by=export.by))
        for other in waiting:
            if _request(other) == _request(export):
                return other
        if len(waiting) >= MOST_WAITING:
            raise RefusedError(_("Your earlier exports are still being written. Try again when one of them is ready."))
        export.heard_at = export.at
        export.save()
        enqueue(EXPORT, {"export_id": export.pk}, by=export.by, key=str(export.pk))
    return export


def _request(export: Export) -> tuple[object, ...]:
    """What makes two exports the same request.

    The subject is left out, since two tests may share a title. So is Moodle's seed, which each click draws anew.
    """
    return export.content, export.format, export.lang, export.selection | {"seed": None}


def job_of(export: Export) -> Job | None:
    return find(EXPORT, export.pk)


def run(export_id: int) -> None:
    """Write a queued export in this process, unless a worker has it."""
    if job := find(EXPORT, export_id):
        run_now(job)


def retry_stalled(at: datetime) -> None:
    """Start again what a dead worker or a lost message left behind, and delete old files."""
    look_after(at)
    clear_old(at)


def clear_old(at: datetime) -> None:
    delete_files(Export.objects.filter(heard_at__lt=at - KEPT_FOR))
    delete_stray_files("exports", set(Export.objects.exclude(file="").values_list("file", flat=True)), at)


def start_again(exports: QuerySet[Export]) -> None:
    """Throw away what is half written of these exports, and queue them again."""
    for job in filter(None, map(job_of, exports.filter(state=State.RUNNING))):
        restart(job)


def delete_files(exports: QuerySet[Export]) -> None:
    """Delete the stored files of these exports. Their lines stay in the log."""
    for pk, name in exports.exclude(file="").values_list("pk", "file"):
        default_storage.delete(name)
        Export.objects.filter(pk=pk).update(file="")


def _write(run: Run, *, export_id: int) -> str:
    with tempfile.TemporaryFile() as out:
        write(Export.objects.get(pk=export_id), out, run.progress)
        out.seek(0)
        return default_storage.save(f"exports/{export_id}-{secrets.token_hex(8)}", File(out))


def _save(job: Job, name: str) -> None:
    Export.objects.filter(pk=job.arguments["export_id"]).update(file=name)


def _follow(job: Job) -> None:
    """Keep the export's line of the log true, since it outlives the job."""
    for export in (row := Export.objects.filter(pk=job.arguments["export_id"])):
        error = job.messages.get(export.lang, "") if job.state == JobState.FAILED else ""
        state = State.FAILED if job.state == JobState.CANCELLED else job.state
        row.update(state=state, percent=job.percent, runs=job.tries, heard_at=timezone.now(), error=error)


def _explain(error: Exception) -> str | None:
    if isinstance(error, ObjectDoesNotExist):
        return _("The course or the test has been deleted.")
    if isinstance(error, WorkerLostError):
        return _("The worker stopped while it wrote this export. If that goes on, try one course or one group.")
    if isinstance(error, OSError):
        return _("The server could not store the file: %(cause)s.") % {"cause": error.strerror or error}
    return None


EXPORT = register(
    Kind(
        "reports.export",
        _write,
        title=gettext_lazy("Export"),
        heavy=True,
        lease=timedelta(minutes=1),
        may_see=lambda job, user: may_have(Export.objects.get(pk=job.arguments["export_id"]), user),
        next_url=lambda job: reverse("reports:export", args=[job.arguments["export_id"]]),
        explain=_explain,
        save=_save,
        discard=lambda job, name: default_storage.delete(name),
        on_change=_follow,
    )
)
