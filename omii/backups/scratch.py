"""Unfinished files and folders that do not outlive their process, however it ends."""

import fcntl
import os
import secrets
import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

PREFIX = ".omii-backup-"
UNLOCKED_SECONDS = 3600
"""A folder with no lock in it counts as abandoned after this long. Release 0.1.0 left such folders."""

_OPEN_FILES = Path("/proc/self/fd")


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """A private folder. A guard removes it when our pipe to the guard closes, even if we are killed outright."""
    folder = parent / f"{PREFIX}{secrets.token_hex(8)}"
    command = ["/bin/sh", "-c", 'read line; rm -rf -- "$0"', str(folder)]
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=quiet, stderr=quiet, start_new_session=True):
        folder.mkdir(0o700)
        with (folder / "lock").open("w") as lock:
            with suppress(OSError):  # On a share with no locks, nobody takes the folder for abandoned either.
                fcntl.flock(lock, fcntl.LOCK_EX)
            yield folder


def clear_abandoned(parent: Path) -> None:
    """Remove the scratch folders whose guard died too, as it does with its container or its machine."""
    for folder in parent.glob(f"{PREFIX}*"):
        with suppress(OSError):
            if _is_abandoned(folder):
                shutil.rmtree(folder)


def _is_abandoned(folder: Path) -> bool:
    try:
        with (folder / "lock").open("r+") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    except FileNotFoundError:
        return folder.stat().st_mtime < time.time() - UNLOCKED_SECONDS
    return True


@contextmanager
def whole_file(path: Path) -> Iterator[IO[bytes]]:
    """A private file that gets its name, in place of any other file, only once it is whole and on the disk."""
    clear_abandoned(path.parent)
    with scratch_folder(path.parent) as folder:
        draft, nameless = folder / "draft", _open_nameless(folder)
        with os.fdopen(nameless or os.open(draft, os.O_WRONLY | os.O_CREAT, 0o600), "wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
            if nameless:
                # Python follows the link only when it is given a descriptor, which a whole path leaves unused.
                os.link(_OPEN_FILES / str(nameless), draft, src_dir_fd=nameless)
        draft.replace(path)
    sync_folder(path.parent)


def _open_nameless(folder: Path) -> int | None:
    """Open a file with no name, which Linux frees even after a power cut. A network share has none, and gives None."""
    if hasattr(os, "O_TMPFILE") and _OPEN_FILES.is_dir():
        with suppress(OSError):
            return os.open(folder, os.O_TMPFILE | os.O_WRONLY, 0o600)
    return None


def sync_folder(folder: Path) -> None:
    """Put a folder's names on the disk, where its file system allows that."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
