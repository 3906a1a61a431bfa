import pytest
from django.core.management import call_command
from django.core.management.sql import emit_post_migrate_signal
from django.utils import translation

from tests.backups.filling import fill
from tests.cast import make_cast


@pytest.fixture
def empty(transactional_db, settings, tmp_path):
    """A site with tables and nothing else."""
    settings.DATA_DIR = tmp_path / "data"
    settings.MEDIA_ROOT = settings.DATA_DIR / "files"
    settings.DATA_DIR.mkdir()
    emit_post_migrate_signal(0, False, "default")  # A new site has the rows that Django writes by itself.
    with translation.override("en"):
        yield


@pytest.fixture
def cast(empty):
    return make_cast()


@pytest.fixture
def attempt(cast):
    return fill(cast)


@pytest.fixture
def backup(attempt, tmp_path):
    call_command("backup", str(tmp_path / "site.zip"))
    return tmp_path / "site.zip"
