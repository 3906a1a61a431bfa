"""How much room is left where the site keeps its data."""

import errno
import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from django.conf import settings
from django.utils.translation import gettext as _


@dataclass(frozen=True)
class DiskState:
    """One disk's figures, in bytes."""

    path: Path
    free: int
    total: int
    reserve: int
    """The room that is kept free for students' answers."""

    @property
    def is_low(self) -> bool:
        return self.free < self.reserve

    def __str__(self) -> str:
        return f"{self.free // 10**6} MB are free at {self.path}, and {self.reserve // 10**6} MB are kept for answers"


def disk_state() -> DiskState:
    """The fuller of the disks that hold the data folder and the stored files."""
    folders = [folder for folder in (settings.DATA_DIR, Path(settings.MEDIA_ROOT)) if folder.is_dir()]
    return min(map(state_of, folders), key=lambda state: state.free)


def state_of(folder: Path) -> DiskState:
    usage = shutil.disk_usage(folder)
    return DiskState(folder, usage.free, usage.total, settings.DISK_RESERVE_BYTES)


def low_disk_notice() -> str:
    """What an admin is told about a disk that is nearly full, or an empty string while it has room."""
    if not (disk := disk_state()).is_low:
        return ""
    text = _(
        "The server's disk is nearly full: %(free)s MB are left at %(path)s. Printing, large exports and regrades "
        "wait until %(reserve)s MB are free. Make room now, or students' answers may soon fail to save."
    )
    return text % {"free": disk.free // 10**6, "path": disk.path, "reserve": disk.reserve // 10**6}


def no_space() -> OSError:
    """The error of a full disk, for work that stops short of filling it."""
    return OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
