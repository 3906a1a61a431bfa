import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import Error
from django.utils import timezone

from omii.backups.archive import Backup, BackupError
from omii.backups.encryption import is_encrypted_file
from omii.backups.jobs import BACKUP
from omii.backups.models import BackupRecord
from omii.backups.progress import shown
from omii.backups.records import record_failure, record_success
from omii.backups.saving import save_to_file, save_to_pipe
from omii.jobs.failures import failure_of
from omii.site.database.restore_lock import using_the_site


class Command(BaseCommand):
    help = "Write everything that the site stores to one file. Safe while the site runs."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a new file, an earlier backup to replace, or - for stdout")

    def handle(self, *args: str, **options: Any) -> None:
        piped, path = options["file"] == "-", Path(options["file"]).expanduser().resolve()
        if piped and sys.stdout.isatty():
            raise CommandError("a backup is not text; redirect it to a file")
        with using_the_site():
            if not piped:
                _check_place(path)
            lines_on = sys.stderr if piped else sys.stdout
            with (
                _recording_failure("the backup" if piped else path),
                shown(bars_on=sys.stderr, lines_on=lines_on, verbosity=options["verbosity"]) as progress,
            ):
                saved = save_to_pipe(sys.stdout.buffer, progress) if piped else save_to_file(path, progress)
            with suppress(Error):  # Just before an upgrade, the database may not have this table yet.
                record_success(saved, scheduled=False)
        if not piped:
            self.stdout.write(f"Wrote {path}: {saved.manifest.contents}{', encrypted' if saved.encrypted else ''}.")


@contextmanager
def _recording_failure(target: Path | str) -> Iterator[None]:
    """Record a failure for the admins' status page, since nobody may be reading the output."""
    try:
        yield
    except Exception as error:
        with suppress(Error):
            record_failure(failure_of(error, BACKUP)["messages"], timezone.now(), scheduled=False)
        if isinstance(error, OSError) and not isinstance(error, BrokenPipeError):
            raise CommandError(f"cannot write {target}: {error}") from error
        raise


def _check_place(path: Path) -> None:
    if path.is_relative_to(Path(settings.MEDIA_ROOT).resolve()):
        raise CommandError(f"{path} is among the files to back up; choose another folder")
    if not path.parent.is_dir():
        raise CommandError(f"cannot write {path}: there is no folder {path.parent}")
    if path.suffix == ".age" and not settings.BACKUP_PUBLIC_KEYS:
        raise CommandError(f"{path.name} would not be encrypted; set OMII_BACKUP_PUBLIC_KEY, or choose another name")
    if path.exists() and not path.is_file():
        raise CommandError(f"{path} is not a file; name one, such as {path / 'omii.zip'}")
    if path.exists() and path.stat().st_size:
        _check_replaceable(path)


def _check_replaceable(path: Path) -> None:
    with path.open("rb") as file:
        if is_encrypted_file(file):
            # It cannot be opened here, so it is known by the size on record.
            if not BackupRecord.objects.filter(encrypted=True, size=path.stat().st_size).exists():
                raise CommandError(f"{path} is not a backup that this site has on record; choose another name")
            return
        try:
            Backup(file, path.name)
        except BackupError:
            raise CommandError(f"{path} exists and is not a backup, so it is left alone; choose another name") from None
