"""A batch's files in the default storage."""

from contextlib import suppress
from typing import IO

from django.core.files import File
from django.core.files.storage import default_storage

from omii.sheets.models import Batch, PrintTask


def save(piece: PrintTask, name: str, content: IO[bytes]) -> str:
    """Store a piece's file. Each try has its own names, so a worker that lost the job cannot spoil the next one's."""
    return default_storage.save(f"sheets/{piece.batch_id}/{piece.pk}-{piece.tries}-{name}", File(content))


def read(stored_name: str) -> bytes:
    with default_storage.open(stored_name) as file:
        content: bytes = file.read()
    return content


def tidy(batch_id: int) -> None:
    """Remove whatever is neither a download nor the work of a piece that still exists."""
    folder = f"sheets/{batch_id}"
    with suppress(OSError):  # What is left goes when the batch is cleared.
        # A file passes from a piece to the downloads and never back, so reading in this order misses none.
        names = default_storage.listdir(folder)[1]
        pieces = {str(pk) for pk in PrintTask.objects.filter(batch=batch_id).values_list("pk", flat=True)}
        downloads = (Batch.objects.filter(pk=batch_id).values_list("files", flat=True).first() or {}).values()
        for name in names:
            if name.partition("-")[0] not in pieces and f"{folder}/{name}" not in downloads:
                default_storage.delete(f"{folder}/{name}")
