"""The backup file: a ZIP with a manifest, a JSON Lines member for each table, and the stored files."""

import json
import lzma
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import IO, Annotated, Any

from django.core.management.base import CommandError
from pydantic import AfterValidator, BaseModel, Field, ValidationError

from omii.backups.progress import BYTES, Progress

CHUNK = 2**20
FORMAT = 1
MANIFEST = "omii-backup.json"
MAX_PIECE = 64 * 2**20
"""The most bytes in the manifest, and in one row."""

# zipfile has no one exception for a damaged archive.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError, OverflowError)


class BackupError(CommandError):
    pass


def _inside(name: str) -> str:
    if "\0" in name or {"", ".", ".."} & set(name.split("/")):
        raise ValueError(f"the path {name!r} leads outside the data folder")
    return name


class Table(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: int
    release: str
    made_at: datetime
    secret_key: str = Field(min_length=1)
    migrations: list[tuple[str, str]]
    """The migrations that had shaped the tables, each as its app and its name."""
    tables: dict[str, Table]
    files: list[Annotated[str, AfterValidator(_inside)]]

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables.values())

    @property
    def contents(self) -> str:
        return f"{self.rows} rows, {len(self.files)} files"


def write_rows(archive: zipfile.ZipFile, table: str, rows: Iterable[list[Any]]) -> int:
    count = 0
    with archive.open(f"tables/{table}.jsonl", "w", force_zip64=True) as member:
        for row in rows:
            line = json.dumps(row, separators=(",", ":")).encode() + b"\n"
            if len(line) > MAX_PIECE:
                raise BackupError(f"row {row[0]} of {table} is larger than {MAX_PIECE >> 20} MB")
            member.write(line)
            count += 1
    return count


class Backup:
    """A backup open for reading."""

    def __init__(self, file: IO[bytes], name: str) -> None:
        self.name = name
        try:
            self._zip = zipfile.ZipFile(file)
            entry = self._zip.getinfo(MANIFEST)
        except (*_DAMAGE, KeyError):
            raise BackupError(f"{name} is not an OMII backup, or it is damaged or cut short") from None
        if entry.file_size > MAX_PIECE:
            raise self.damaged(f"its manifest is larger than {MAX_PIECE >> 20} MB")
        with self._reading(MANIFEST):
            found = json.loads(self._zip.read(entry))
        if isinstance(found, dict) and isinstance(found.get("format"), int) and found["format"] > FORMAT:
            raise self.too_new()
        try:
            self.manifest = Manifest.model_validate(found)
        except ValidationError as error:
            first = error.errors()[0]
            raise self.damaged(f"{'.'.join(map(str, first['loc']))} in its manifest: {first['msg']}") from None

    def damaged(self, how: str) -> BackupError:
        return BackupError(f"{self.name} is damaged: {how}")

    def too_new(self) -> BackupError:
        return BackupError(f"{self.name} was made by a later release of OMII; upgrade first")

    @property
    def size(self) -> int:
        """The size in bytes when unpacked. zipfile never gives more of a member than is declared."""
        return sum(entry.file_size for entry in self._zip.infolist())

    @property
    def files_size(self) -> int:
        return sum(entry.file_size for entry in self._zip.infolist() if entry.filename.startswith("files/"))

    def verify(self, progress: Progress | None = None) -> None:
        """Read everything once, which tests each member's checksum."""
        progress = progress or Progress()
        progress.begin("Checking tables", self.manifest.rows, "rows")
        for name, table in self.manifest.tables.items():
            if (found := sum(1 for _ in progress.through(self.rows(name)))) != table.rows:
                raise self.damaged(f"{name} has {found} of its {table.rows} rows")
        progress.begin("Checking files", self.files_size, BYTES)
        for name in self.manifest.files:
            for chunk in self.content(name):
                progress.advance(len(chunk))

    def rows(self, table: str) -> Iterator[list[Any]]:
        name = f"tables/{table}.jsonl"
        with self._reading(name), self._zip.open(name) as member:
            while line := member.readline(MAX_PIECE):
                row = json.loads(line)
                if not isinstance(row, list) or len(row) != len(self.manifest.tables[table].columns):
                    raise self.damaged(f"a row of {table} does not fit its columns")
                yield row

    def content(self, file: str) -> Iterator[bytes]:
        with self._reading(f"files/{file}"), self._zip.open(f"files/{file}") as member:
            while chunk := member.read(CHUNK):
                yield chunk

    @contextmanager
    def _reading(self, member: str) -> Iterator[None]:
        try:
            yield
        except KeyError:
            raise self.damaged(f"{member} is missing") from None
        except _DAMAGE:
            raise self.damaged(f"{member} cannot be read") from None
