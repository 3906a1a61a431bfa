"""Compiles the Romanian translations, so that neither gettext nor a build step is needed."""

import hashlib
import os
from pathlib import Path

import polib


def compiled(sources: Path, cache: Path) -> Path:
    """A folder for LOCALE_PATHS that holds every `sources/ro/*.po` as one catalogue."""
    files = sorted((sources / "ro").glob("*.po"))
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:16]
    folder = cache / "locale" / digest
    target = folder / "ro" / "LC_MESSAGES" / "django.mo"
    if not target.exists():
        merged = polib.POFile()
        for path in files:
            catalogue = polib.pofile(str(path))
            merged.metadata |= catalogue.metadata
            merged.extend(catalogue)
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_suffix(f".{os.getpid()}")
        merged.save_as_mofile(str(draft))
        draft.replace(target)
    return folder
