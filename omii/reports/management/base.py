"""What the export commands share."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.core.management.base import CommandError


@contextmanager
def writing(name: str) -> Iterator[IO[bytes]]:
    """Give a file to write into, and copy it to `name` once it is whole. A failure leaves an older file as it was."""
    path = Path(name)
    try:
        if path.is_dir():
            raise CommandError(f"cannot write {name}: it is a folder")
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile() as draft:
            yield draft
            draft.seek(0)
            with path.open("wb") as out:
                shutil.copyfileobj(draft, out)
    except OSError as error:
        raise CommandError(f"cannot write {name}: {error.strerror}") from None
