"""Keeps a backup out of the disk space that is reserved for students' answers."""

from pathlib import Path

from django.conf import settings

from omii.backups.archive import BackupError
from omii.backups.encryption import Write
from omii.site.outages.disk import DiskState, state_of
from omii.site.refusals import RefusedError

CHECK_BYTES = 4_000_000


class NoRoomError(BackupError, RefusedError):
    def __init__(self, disk: DiskState, needed: int) -> None:
        self.path, self.needed = disk.path, -(-needed // 10**6)
        self.free, self.reserve = disk.free // 10**6, disk.reserve // 10**6
        super().__init__(
            f"there is no room for the backup in {self.path}: it needs at least {self.needed} MB more, "
            f"{self.free} MB are free, and {self.reserve} MB are kept for answers"
        )


def check_room(folder: Path, needed: int) -> None:
    """Raise NoRoomError unless `needed` bytes fit in the folder. Only the site's own disks keep a reserve."""
    disk = state_of(folder)
    own = [path for path in (settings.DATA_DIR, Path(settings.MEDIA_ROOT)) if path.is_dir()]
    if folder.stat().st_dev not in {path.stat().st_dev for path in own}:
        disk = DiskState(folder, disk.free, disk.total, reserve=0)
    if disk.free - needed < disk.reserve:
        raise NoRoomError(disk, needed)


def within_room(write: Write, folder: Path) -> Write:
    """Wrap `write`, so that it checks the room on the folder's disk every few megabytes."""
    allowed = 0

    def checked(data: bytes) -> None:
        nonlocal allowed
        if len(data) > allowed:
            allowed = max(CHECK_BYTES, len(data))
            check_room(folder, allowed)
        allowed -= len(data)
        write(data)

    return checked
