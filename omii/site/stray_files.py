"""Deletes stored files whose rows have gone, since deleting a row knows nothing of its file."""

from collections.abc import Collection
from contextlib import suppress
from datetime import datetime, timedelta

from django.core.files.storage import default_storage

WRITING_TIME = timedelta(hours=1)
"""A file is written before its row, so a young one is left alone."""


def delete_stray_files(top: str, known: Collection[str], at: datetime, *, after: timedelta = WRITING_TIME) -> None:
    """Delete the files in and below the folder `top` that are older than `after` and whose names are not `known`."""
    folders, files = default_storage.listdir(top) if default_storage.exists(top) else ([], [])
    for name in (f"{top}/{file}" for file in files):
        with suppress(FileNotFoundError):
            if name not in known and default_storage.get_modified_time(name) < at - after:
                default_storage.delete(name)
    for folder in folders:
        delete_stray_files(f"{top}/{folder}", known, at, after=after)
