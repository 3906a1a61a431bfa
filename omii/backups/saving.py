"""Making a backup, while the site runs."""

import io
import tempfile
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import QuerySet
from django.utils import timezone

from omii.backups import files
from omii.backups.archive import CHUNK, FORMAT, MANIFEST, BackupError, Manifest, Table, write_rows
from omii.backups.disk_space import check_room, within_room
from omii.backups.encryption import Write, encrypting
from omii.backups.progress import BYTES, Progress
from omii.backups.scratch import whole_file
from omii.backups.tables import Model, columns_of, models_at, read_rows
from omii.failures import not_set_up

COPYING_FILES = "Copying files"


@dataclass(frozen=True)
class SavedBackup:
    manifest: Manifest
    size: int
    encrypted: bool


class _Stream(io.RawIOBase):
    """Passes bytes to a function and counts them. It cannot seek, so zipfile writes each byte once."""

    def __init__(self, send: Write) -> None:
        self.send, self.size = send, 0

    def write(self, data: Any) -> int:
        self.send(data)
        self.size += len(data)
        return len(data)


def save_to_file(path: Path, progress: Progress) -> SavedBackup:
    """Write a backup to a file. A failure leaves any earlier file of that name as it was."""
    check_room(path.parent, files.stored_size())
    with whole_file(path) as file:
        return _save(within_room(file.write, path.parent), progress, reader_may_lag=False)


def save_to_pipe(out: IO[bytes], progress: Progress) -> SavedBackup:
    saved = _save(out.write, progress, reader_may_lag=True)
    out.flush()
    return saved


def _save(write: Write, progress: Progress, *, reader_may_lag: bool) -> SavedBackup:
    keys: Sequence[str] = settings.BACKUP_PUBLIC_KEYS
    counted = _Stream(write)
    with encrypting(counted.write, keys) if keys else nullcontext(counted.write) as send:
        stream = _Stream(send)
        manifest = _write_archive(stream, progress, _held_back(stream) if reader_may_lag else nullcontext())
    return SavedBackup(manifest, counted.size, encrypted=bool(keys))


def _write_archive(stream: _Stream, progress: Progress, around_snapshot: AbstractContextManager[None]) -> Manifest:
    _known_migrations(MigrationLoader(connection))
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        # A file that the rows name is either copied before their moment, or is new and is copied just after it.
        # The second pass leaves the third so little to do that no new file has the time to be deleted again.
        copier = files.Copier(archive, progress)
        progress.begin(COPYING_FILES, files.stored_size(), BYTES)
        copier.catch_up()
        copier.catch_up()
        with around_snapshot, _snapshot():
            loader, made_at = MigrationLoader(connection), timezone.now()
            migrations = _known_migrations(loader)
            progress.begin("Copying the newest files", 0, BYTES)
            copier.catch_up()
            tables = _write_tables(archive, models_at(loader, migrations), progress)
        manifest = Manifest(
            format=FORMAT,
            release=version("omii"),
            made_at=made_at,
            secret_key=settings.SECRET_KEY,
            migrations=migrations,
            tables=tables,
            files=list(copier.copied),
        )
        archive.writestr(MANIFEST, manifest.model_dump_json())
    return manifest


def _known_migrations(loader: MigrationLoader) -> list[tuple[str, str]]:
    migrations = sorted(loader.applied_migrations)
    if not migrations:
        raise BackupError(not_set_up())
    if set(migrations) - set(loader.graph.nodes):
        raise BackupError("the database belongs to a later release of OMII; back it up with that one")
    return migrations


def _write_tables(archive: zipfile.ZipFile, models: dict[str, Model], progress: Progress) -> dict[str, Table]:
    progress.begin("Copying tables", sum(QuerySet(model).count() for model in models.values()), "rows")
    return {
        name: Table(columns=list(columns_of(model)), rows=write_rows(archive, name, progress.through(read_rows(model))))
        for name, model in sorted(models.items())
    }


@contextmanager
def _held_back(stream: _Stream) -> Iterator[None]:
    """Keep what is written in a file until the block ends, since a slow reader would hold the snapshot open."""
    send, folder = stream.send, settings.DATA_DIR
    with tempfile.TemporaryFile(dir=folder) as waiting:
        stream.send = within_room(waiting.write, folder)
        try:
            yield
        finally:
            stream.send = send
        waiting.seek(0)
        while chunk := waiting.read(CHUNK):
            send(chunk)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Read the database as it was at one moment, and keep no writer waiting, as `atomic` would on SQLite."""
    on_sqlite = connection.vendor == "sqlite"
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED" if on_sqlite else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
