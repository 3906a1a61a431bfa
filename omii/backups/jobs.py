"""The scheduled backup, and the e-mail that tells the admins of its failure."""

import logging
from datetime import datetime, timedelta
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.alerts import alert_kind, mail_admins
from omii.backups import schedule
from omii.backups.models import JOB_KIND, BackupRecord
from omii.backups.progress import Progress
from omii.backups.records import explain, record_failure, record_success
from omii.backups.saving import COPYING_FILES, SavedBackup, save_to_file
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job, State
from omii.jobs.queue import enqueue
from omii.jobs.running import Run

logger = logging.getLogger(__name__)


class _JobProgress(Progress):
    def __init__(self, run: Run) -> None:
        self.run = run

    def show(self) -> None:
        # In the later stages this connection is in the snapshot, which cannot write.
        if self.stage == COPYING_FILES:
            self.run.progress(self.done, self.total)


def queue_if_due(at: datetime) -> Job | None:
    # In this order, since a job that ends between the two questions has left its record.
    if Job.objects.unfinished().filter(kind=JOB_KIND).exists() or not schedule.is_due(at):
        return None
    return enqueue(BACKUP, {}, key="scheduled")


def _back_up(run: Run) -> tuple[Path, SavedBackup]:
    path = schedule.new_path(timezone.now())
    return path, save_to_file(path, _JobProgress(run))


def _save(job: Job, product: tuple[Path, SavedBackup]) -> dict[str, int]:
    path, saved = product
    record_success(saved, scheduled=True, file_name=path.name)
    # Old backups go only once the new one is on record, and their trouble is not its failure.
    transaction.on_commit(schedule.clear_old, robust=True)
    return {"size": saved.size}


def _report_failure(job: Job) -> None:
    if job.state == State.FAILED:
        record = record_failure(job.messages, timezone.now(), scheduled=True)
        logger.error("the scheduled backup failed: %s", job.messages.get("en"))
        enqueue(FAILURE_ALERT, {"record_id": record.pk})


def _tell_admins(run: Run, *, record_id: int) -> None:
    cause = BackupRecord.objects.get(pk=record_id).messages.get(settings.LANGUAGE_CODE, "")
    with translation.override(settings.LANGUAGE_CODE):
        advice = _("The earlier backups are kept. OMII tries again at the next scheduled time.")
        mail_admins(run, _("OMII: the scheduled backup has failed"), f"{cause}\n\n{advice}")


BACKUP = register(
    Kind(
        JOB_KIND,
        _back_up,
        title=gettext_lazy("Scheduled backup"),
        heavy=True,
        back_off=timedelta(minutes=1),
        retry_on=(OSError,),
        lease=timedelta(minutes=1),
        can_cancel=False,
        explain=explain,
        save=_save,
        discard=lambda job, product: product[0].unlink(missing_ok=True),
        on_change=_report_failure,
    )
)
FAILURE_ALERT = register(alert_kind("backups.failure_alert", _tell_admins))
