"""When a scheduled backup is due, where it goes, and which old ones are cleared."""

import logging
from collections.abc import Collection
from datetime import UTC, datetime, time, timedelta
from pathlib import Path

from django.conf import settings
from django.utils import timezone

from omii.accounts.models import User
from omii.backups.archive import BackupError
from omii.backups.models import BackupRecord

logger = logging.getLogger(__name__)


def last_time_due(times: Collection[time], at: datetime) -> datetime:
    """The latest of these local times of day that has come. One that the clocks skip comes an hour later."""
    today, zone = timezone.localdate(at), timezone.get_current_timezone()
    days = [today - timedelta(days=back) for back in range(3)]
    moments = [datetime.combine(day, each, zone).astimezone(UTC) for day in days for each in times]
    return max(moment for moment in moments if moment <= at)


def is_due(at: datetime) -> bool:
    """Whether a scheduled backup is owed. An empty site gets none, as it may be about to be restored from one."""
    if not settings.BACKUP_TIMES or not User.objects.exists():
        return False
    # The upper end keeps a record from a clock that ran ahead from stopping the backups.
    since = (last_time_due(settings.BACKUP_TIMES, at), at + timedelta(hours=1))
    return not BackupRecord.objects.filter(scheduled=True, at__range=since).exists()


def backup_folder() -> Path:
    folder: Path = settings.BACKUP_DIR or settings.DATA_DIR / "backups"
    return folder


def new_path(at: datetime) -> Path:
    folder = backup_folder()
    # A folder that was named is never made: it may be on a disk that is not mounted.
    if not settings.BACKUP_DIR:
        folder.mkdir(0o700, exist_ok=True)
    if not folder.is_dir():
        raise BackupError(f"there is no folder {folder}")
    ending = ".zip.age" if settings.BACKUP_PUBLIC_KEYS else ".zip"
    stem = f"omii-{timezone.localtime(at):%Y-%m-%d-%H%M%S}"
    path, number = folder / f"{stem}{ending}", 1
    while path.exists():
        number += 1
        path = folder / f"{stem}-{number}{ending}"
    return path


def clear_old() -> None:
    """Delete all but the newest good backups. A file counts as one only while it has its recorded name and size."""
    folder = backup_folder()
    records = BackupRecord.objects.exclude(file_name="").order_by("-pk")
    present = [record for record in records if _size_of(folder / Path(record.file_name).name) == record.size]
    for record in present[settings.BACKUPS_KEPT :]:
        try:
            (folder / Path(record.file_name).name).unlink()
        except OSError as error:
            logger.error("an old backup could not be cleared: %s", error)
        else:
            records.filter(pk=record.pk).update(file_name="")


def _size_of(path: Path) -> int:
    return path.stat().st_size if path.is_file() else -1
