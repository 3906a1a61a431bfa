import os
import sys
import tempfile
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.utils import timezone

from omii.backups.archive import CHUNK, Backup
from omii.backups.encryption import decrypt, is_encrypted_file
from omii.backups.keys import read_keys
from omii.backups.progress import BYTES, Progress, shown
from omii.backups.restoring import check_space, restore
from omii.site.database.restore_lock import site_stopped


class Command(BaseCommand):
    help = "Bring a site back from a backup, into SQLite or PostgreSQL. Stop the site first."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="made by `omii backup`, or - for stdin")
        parser.add_argument("--force", action="store_true", help="replace the data that the site holds")
        parser.add_argument("--key", metavar="KEY_FILE", help="opens an encrypted backup; - reads it from stdin")

    def handle(self, *args: str, **options: Any) -> None:
        piped, key = options["file"] == "-", options["key"]
        name = "the input" if piped else options["file"]
        if piped and key == "-":
            raise CommandError("standard input can bring the backup or the key, but not both")
        if not piped and Path(name).resolve().is_relative_to(Path(settings.MEDIA_ROOT).resolve()):
            raise CommandError(f"{name} is among the files that would be replaced; move it first")
        with ExitStack() as stack:
            showing = shown(bars_on=sys.stderr, lines_on=sys.stdout, verbosity=options["verbosity"])
            progress = stack.enter_context(showing)
            file: IO[bytes] = sys.stdin.buffer if piped else stack.enter_context(Path(name).open("rb"))
            if file.isatty():
                raise CommandError("redirect a backup to standard input, or name its file")
            if not file.seekable():
                file = stack.enter_context(_received(file, progress))
            # Only now, since the pipe may have come from `omii backup` on this same data folder.
            stack.enter_context(site_stopped())
            if is_encrypted_file(file):
                file = stack.enter_context(_decrypted(file, name, key, progress))
            backup = Backup(file, name)
            restore(backup, progress, force=options["force"])
        manifest = backup.manifest
        made = timezone.localtime(manifest.made_at)
        self.stdout.write(f"Restored the backup of {made:%Y-%m-%d %H:%M}: {manifest.contents}.")
        if os.environ.get("OMII_SECRET_KEY") not in (None, "", manifest.secret_key):
            self.stderr.write("OMII_SECRET_KEY is not the backup's key: unset it to keep sessions and sign-in codes.")


@contextmanager
def _received(source: IO[bytes], progress: Progress) -> Iterator[IO[bytes]]:
    """Copy what comes through a pipe to a temporary file, since a ZIP is read from its end."""
    with tempfile.TemporaryFile(dir=settings.DATA_DIR) as file:
        progress.begin("Receiving", 0, BYTES)
        while chunk := source.read(CHUNK):
            # It is not yet known that the site is stopped, so the room for its answers is left alone.
            check_space(settings.DATA_DIR, len(chunk) + settings.DISK_RESERVE_BYTES, "reading the rest of the input")
            progress.advance(file.write(chunk))
        yield file


@contextmanager
def _decrypted(source: IO[bytes], name: str, key: str | None, progress: Progress) -> Iterator[IO[bytes]]:
    if not key:
        raise CommandError(f"{name} is encrypted; name the file of its secret key with --key")
    keys, size = read_keys(key), source.seek(0, os.SEEK_END)
    check_space(settings.DATA_DIR, size, f"decrypting {name}")
    with tempfile.TemporaryFile(dir=settings.DATA_DIR) as file:
        progress.begin("Decrypting", size, BYTES)
        source.seek(0)
        decrypt(source, file, keys, name, progress)
        source.close()  # If it came through a pipe, this frees its room.
        yield file
