"""The stored files: their way into a backup while the site runs, and their replacement in a restore."""

import os
import stat
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from django.conf import settings

from omii.backups import scratch
from omii.backups.archive import CHUNK, Backup
from omii.backups.progress import Progress
from omii.site.database.restore_lock import unfinished_restore


def stored() -> Iterator[tuple[str, os.stat_result]]:
    def complain(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError):
            raise error

    root = Path(settings.MEDIA_ROOT)
    for folder, folders, names in os.walk(root, onerror=complain, followlinks=True):
        folders[:] = sorted(name for name in folders if not name.startswith(scratch.PREFIX))
        for path in (Path(folder, name) for name in sorted(names)):
            with suppress(FileNotFoundError):
                if stat.S_ISREG((facts := path.stat()).st_mode):
                    yield path.relative_to(root).as_posix(), facts


def stored_size() -> int:
    return sum(facts.st_size for _, facts in stored())


class Copier:
    """Adds the stored files to an archive, and on each later pass those that are new or have changed."""

    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self.archive, self.progress = archive, progress
        self.copied: dict[str, tuple[int, int]] = {}
        """Each file's size and time of change, as they were before it was read."""

    def catch_up(self) -> None:
        for name, facts in stored():
            if self.copied.get(name) != (state := (facts.st_size, facts.st_mtime_ns)) and self._copy(name):
                self.copied[name] = state

    def _copy(self, name: str) -> bool:
        path = Path(settings.MEDIA_ROOT, name)
        try:
            # Such an entry is not compressed: pictures and PDFs gain nothing from it, and it takes most of the time.
            entry = zipfile.ZipInfo.from_file(path, f"files/{name}", strict_timestamps=False)
            file = path.open("rb")
        except FileNotFoundError:
            return False
        if earlier := self.archive.NameToInfo.pop(entry.filename, None):
            self.archive.filelist.remove(earlier)  # It was still being written.
        with file, self.archive.open(entry, "w", force_zip64=True) as member:
            while chunk := file.read(CHUNK):
                member.write(chunk)
                self.progress.advance(len(chunk))
        return True


def unpack(backup: Backup, folder: Path, progress: Progress) -> None:
    folder.mkdir()
    for name in backup.manifest.files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("wb") as file:
            for chunk in backup.content(name):
                progress.advance(file.write(chunk))
            file.flush()
            os.fsync(file.fileno())


def replace_with(folder: Path) -> None:
    """Replace the stored files with those in `folder`, by renaming. The old ones go to the same scratch folder."""
    root, old = Path(settings.MEDIA_ROOT), folder.with_name("old")
    old.mkdir()
    for path in [path for path in root.iterdir() if path not in (folder.parent, unfinished_restore())]:
        path.rename(old / path.name)
    for path in list(folder.iterdir()):
        path.rename(root / path.name)
