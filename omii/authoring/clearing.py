"""Deletes the uploaded images that no problem names any longer."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta

from django.core.files.storage import default_storage
from django.db.models import Q

from exercises import pictures
from exercises.models import TemplateVersion
from omii.authoring.models import Check, Draft

KEPT_UNUSED = timedelta(days=30)
"""How long an unused image stays, since an author may undo a change or come back to an unsaved form."""
STAMP_EVERY = timedelta(days=1)

_NAMING = ((TemplateVersion, ("source", "filled")), (Draft, ("source", "form")), (Check, ("source",)))
"""The fields that can name an image. Old versions count too, since attempts and printed sheets are drawn from them."""


def clear_unused_images(at: datetime) -> None:
    """Delete the long unused images. A file's time of change says when it was last uploaded or in use."""
    stored = default_storage.listdir(pictures.FOLDER)[1] if default_storage.exists(pictures.FOLDER) else []
    used = set(_named_images()) if stored else set()
    for name in filter(pictures.NAME.fullmatch, stored):
        with suppress(FileNotFoundError):
            age = at - default_storage.get_modified_time(f"{pictures.FOLDER}/{name}")
            if name in used and age > STAMP_EVERY:
                pictures.mark_wanted(name, at.timestamp())
            elif name not in used and age > KEPT_UNUSED + STAMP_EVERY:
                default_storage.delete(f"{pictures.FOLDER}/{name}")


def _named_images() -> Iterator[str]:
    for model, fields in _NAMING:
        for field in fields:
            names_one = Q(**{f"{field}__contains": ".png"}) | Q(**{f"{field}__contains": ".jpg"})
            for text in model._base_manager.filter(names_one).values_list(field, flat=True).iterator(100):
                yield from pictures.NAME.findall(text)
