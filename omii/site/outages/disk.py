"""How much room is left where the site keeps its data."""

import errno
import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from django.conf import settings


@dataclass(frozen=True)
class DiskState:
    """One disk's figures, in bytes."""

    path: Path
    free: int
    total: int
    reserve: int
    """What is kept for students' answers."""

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


def no_space() -> OSError:
    """The error of a full disk, for work that stops short of filling it."""
    return OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
