"""Encrypts and decrypts a stream in the age format (age-encryption.org/v1)."""

import io
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import IO, Any

import pyrage
from pyrage.x25519 import Identity, Recipient

from omii.backups.archive import BackupError
from omii.backups.progress import Progress

Write = Callable[[bytes], object]

_BEGINNINGS = (b"age-encryption.org/", b"-----BEGIN AGE ENCRYPTED FILE-----")


def is_encrypted(beginning: bytes) -> bool:
    return beginning.startswith(_BEGINNINGS)


def is_encrypted_file(file: IO[bytes]) -> bool:
    file.seek(0)
    beginning = file.read(64)
    file.seek(0)
    return is_encrypted(beginning)


class _Streams(io.BufferedIOBase):
    """The file that pyrage reads and writes. It keeps their errors, which pyrage would reword or drop."""

    def __init__(self, read: Callable[[int], bytes], write: Write) -> None:
        self._read, self._write = read, write
        self.error: BaseException | None = None

    def read(self, size: int | None = -1) -> bytes:
        try:
            return self._read(size or -1)
        except BaseException as error:
            self.error = error
            return b""

    def write(self, data: Any) -> int:
        try:
            if self.error is None:
                self._write(data)
        except BaseException as error:
            self.error = error
        return len(data)

    def check(self) -> None:
        if self.error:
            raise self.error


@contextmanager
def encrypting(write: Write, public_keys: Sequence[str]) -> Iterator[Write]:
    """Give a function whose bytes reach `write` encrypted. The library only pulls, so it runs in a thread."""
    recipients = [Recipient.from_str(key) for key in public_keys]
    reading, writing = os.pipe()

    def encrypt() -> None:
        with source:
            pyrage.encrypt_io(streams, streams, recipients)

    def put(data: bytes) -> None:
        streams.check()
        pipe.write(data)

    source = os.fdopen(reading, "rb")
    streams = _Streams(source.read, write)
    with ThreadPoolExecutor(1) as thread, os.fdopen(writing, "wb") as pipe:
        encrypted = thread.submit(encrypt)
        yield put
    encrypted.result()
    streams.check()


def decrypt(source: IO[bytes], out: IO[bytes], keys: Sequence[Identity], name: str, progress: Progress) -> None:
    """Decrypt `source` into `out`. Trust `out` only if this returns, since damage is found where it is reached."""

    def read(size: int) -> bytes:
        streams.check()
        data = source.read(size)
        progress.advance(len(data))
        return data

    streams = _Streams(read, out.write)
    try:
        pyrage.decrypt_io(streams, streams, keys)
    except (pyrage.DecryptError, OSError) as error:
        streams.check()
        if "No matching keys" in str(error):
            raise BackupError(f"this key does not open {name}: it is for another key, or it is damaged") from None
        raise BackupError(f"{name} is damaged: it has been altered or cut short") from None
    streams.check()
