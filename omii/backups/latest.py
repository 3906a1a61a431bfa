"""The last backup, as the admins see it."""

from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import get_language

from omii.backups.models import BackupRecord


@dataclass(frozen=True)
class FailedBackup:
    at: datetime
    message: str
    """The cause, in the active language where it has been translated."""


@dataclass(frozen=True)
class LastBackup:
    at: datetime | None = None
    """When the last good backup was made, or None if all have failed."""
    size: int = 0
    """Its size in bytes."""
    encrypted: bool = False
    scheduled: bool = False
    """False for one made by `omii backup`."""
    failure: FailedBackup | None = None
    """The latest failure, unless a good backup has followed it."""


def last_backup() -> LastBackup | None:
    """The last good backup and any failure since, or None if no backup has been tried."""
    latest = BackupRecord.objects.first()
    if latest is None:
        return None
    good: BackupRecord | None = latest
    failure = None
    if latest.size is None:
        failure = FailedBackup(latest.at, latest.messages.get(get_language()) or latest.messages.get("en", ""))
        good = BackupRecord.objects.exclude(size=None).first()
    if good is None:
        return LastBackup(failure=failure)
    return LastBackup(good.at, good.size or 0, good.encrypted, good.scheduled, failure)
