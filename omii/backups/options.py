"""Reads the environment for the backups' settings."""

import os
import re
from datetime import time
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured


def times() -> list[time]:
    text = os.environ.get("OMII_BACKUP_AT", "")
    found = [re.fullmatch(r"([01]?[0-9]|2[0-3])[:.]([0-5][0-9])", word) for word in _words(text)]
    if not all(found):
        raise ImproperlyConfigured("OMII_BACKUP_AT must be a time of day, such as 02:30, or several: 02:30,14:00")
    return sorted({time(int(match[1]), int(match[2])) for match in found if match})


def folder(stored_files: Path) -> Path | None:
    text = os.environ.get("OMII_BACKUP_DIR", "").strip()
    if not text:
        return None
    path = Path(text).expanduser().resolve()
    if path.is_relative_to(stored_files.resolve()):
        raise ImproperlyConfigured("OMII_BACKUP_DIR is among the files to back up; choose another folder")
    return path


def public_keys() -> list[str]:
    """The keys that backups are encrypted for. No message quotes them, since one may be a secret key by mistake."""
    keys = _words(os.environ.get("OMII_BACKUP_PUBLIC_KEY", ""))
    if any("SECRET" in key.upper() for key in keys):
        raise ImproperlyConfigured("OMII_BACKUP_PUBLIC_KEY holds a secret key; give the public one, which starts age1")
    for key in keys:
        import pyrage  # Only a site that encrypts spends time on loading it.

        try:
            pyrage.x25519.Recipient.from_str(key)
        except pyrage.RecipientError:
            raise ImproperlyConfigured(
                "OMII_BACKUP_PUBLIC_KEY is not a public key, or is mistyped; `omii backup_key` makes one"
            ) from None
    return keys


def _words(text: str) -> list[str]:
    return re.findall(r"[^\s,;]+", text)
