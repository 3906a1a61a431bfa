"""Writes this release's backup to tests/backups/releases/, where every later release must open it.

python -m tools.release_backup

`tools.pin_release` runs it. A released version's file is never made again.
"""

import os
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from unittest import mock

import django
from django.core.management import call_command

ROOT = Path(__file__).parent.parent
VERSION = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
BACKUP = ROOT / "tests" / "backups" / "releases" / f"{VERSION}.zip"


@contextmanager
def scratch_site() -> Iterator[None]:
    """An empty site on SQLite, whatever the environment says."""
    for name in [name for name in os.environ if name.startswith("OMII_")]:
        del os.environ[name]
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {
            "DJANGO_SETTINGS_MODULE": "omii.settings",
            "OMII_DATA_DIR": folder,
            "OMII_SECRET_KEY": "for the tests only",
            "DATABASE_URL": "",
            "OMII_BROKER_URL": "filesystem://",
        }
        django.setup()
        call_command("migrate", verbosity=0)
        yield


def _long_ago() -> datetime:
    return datetime.now(UTC) - timedelta(days=400)


def main() -> None:
    if BACKUP.exists():
        sys.exit(f"{VERSION} has its backup, which is never made again. Raise the version in pyproject.toml first.")
    # Every deadline has passed by the time the backup is pinned, so its grades and exports never change with the date.
    with scratch_site(), mock.patch("django.utils.timezone.now", _long_ago):
        from tests.backups.release_site import empty_tables, fill_for_release
        from tests.cast import make_cast

        fill_for_release(make_cast())
        if empty := empty_tables():
            sys.exit(f"These tables have no rows: {', '.join(empty)}. Fill them in tests/backups/release_site.py.")
        call_command("backup", str(BACKUP))
    BACKUP.chmod(0o644)


if __name__ == "__main__":
    main()
