"""Puts each backup on record, and words its failure."""

from datetime import datetime

from django.utils.translation import gettext as _

from omii.backups.archive import BackupError
from omii.backups.disk_space import NoRoomError
from omii.backups.models import BackupRecord
from omii.backups.saving import SavedBackup
from omii.jobs.failures import WorkerLostError


def record_success(saved: SavedBackup, *, scheduled: bool, file_name: str = "") -> BackupRecord:
    return BackupRecord.objects.create(
        at=saved.manifest.made_at, scheduled=scheduled, encrypted=saved.encrypted, size=saved.size, file_name=file_name
    )


def record_failure(messages: dict[str, str], at: datetime, *, scheduled: bool) -> BackupRecord:
    return BackupRecord.objects.create(at=at, scheduled=scheduled, messages=messages)


def explain(error: Exception) -> str | None:
    """The cause in the active language, where a job's usual words would not help an admin."""
    if isinstance(error, NoRoomError):
        return _(
            "There is no room for the backup in %(path)s: it needs at least %(needed)s MB more, "
            "%(free)s MB are free, and %(reserve)s MB are kept for answers."
        ) % vars(error)
    if isinstance(error, WorkerLostError):
        return _("The worker stopped during the backup. It may be short of memory, or the backup took over an hour.")
    if isinstance(error, OSError | BackupError):
        cause = ": ".join(str(getattr(error, part, None) or "") for part in ("filename", "strerror")).strip(": ")
        return _("The backup could not be written: %(cause)s.") % {"cause": cause or error}
    return None
