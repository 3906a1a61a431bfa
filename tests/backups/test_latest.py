from datetime import UTC, datetime

from django.utils import translation

from omii.backups.latest import FailedBackup, LastBackup, last_backup
from omii.backups.models import BackupRecord


def night(day):
    return datetime(2027, 3, day, 2, 30, tzinfo=UTC)


def fail(day):
    BackupRecord.objects.create(at=night(day), scheduled=True, messages={"en": "No room.", "ro": "Nu este loc."})


def test_a_failure_is_shown_beside_the_last_good_backup_until_another_is_made(db):
    assert last_backup() is None
    fail(1)
    with translation.override("ro"):
        assert last_backup() == LastBackup(failure=FailedBackup(night(1), "Nu este loc."))
    BackupRecord.objects.create(at=night(2), scheduled=True, encrypted=True, size=5 * 10**9)
    fail(3)
    with translation.override("en"):
        assert last_backup() == LastBackup(night(2), 5 * 10**9, True, True, FailedBackup(night(3), "No room."))
    BackupRecord.objects.create(at=night(4), scheduled=False, size=7)
    assert last_backup() == LastBackup(night(4), 7, False, False, None)
