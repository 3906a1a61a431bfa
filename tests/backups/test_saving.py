import json
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import connection

from omii.accounts.models import User
from omii.backups import saving
from omii.exams.models import Exam
from tests.backups.filling import CONTENT, FILE
from tests.cast import person


def test_a_live_backup_is_of_one_moment_and_holds_nobody_up(attempt, tmp_path, monkeypatch):
    def carry_on():
        person("latecomer")
        Exam.objects.update(title="Changed meanwhile")
        default_storage.delete(FILE)
        connection.close()

    def read_rows(model, read=saving.read_rows):
        if model._meta.db_table == "accounts_user":
            with ThreadPoolExecutor() as pool:
                pool.submit(carry_on).result()
        return read(model)

    monkeypatch.setattr(saving, "read_rows", read_rows)
    call_command("backup", str(tmp_path / "live.zip"))
    assert User.objects.filter(username="latecomer").exists()
    with zipfile.ZipFile(tmp_path / "live.zip") as archive:
        users, exams = (archive.read(f"tables/{name}.jsonl").decode() for name in ("accounts_user", "exams_exam"))
        assert ("classmate" in users, "latecomer" in users) == (True, False)
        assert (json.dumps("Lucrare păstrată") in exams, "Changed meanwhile" in exams) == (True, False)
        assert archive.read(f"files/{FILE}") == CONTENT


@pytest.mark.filterwarnings("error")
def test_files_that_grow_or_come_before_the_tables_moment_are_there_whole_and_once(attempt, tmp_path, monkeypatch):
    def snapshot(begin=saving._snapshot):
        with default_storage.open(FILE, "ab") as file:
            file.write(b"the rest")
        default_storage.save("scans/1/new", ContentFile(b"new"))
        return begin()

    monkeypatch.setattr(saving, "_snapshot", snapshot)
    call_command("backup", str(tmp_path / "live.zip"))
    with zipfile.ZipFile(tmp_path / "live.zip") as archive:
        found = [(entry.filename, archive.read(entry)) for entry in archive.infolist() if entry.filename[0] == "f"]
    assert found == [(f"files/{FILE}", CONTENT + b"the rest"), ("files/scans/1/new", b"new")]


def test_a_backup_is_private_has_every_table_and_is_replaced_only_by_a_whole_one(backup, monkeypatch):
    assert backup.stat().st_mode & 0o777 == 0o600
    with zipfile.ZipFile(backup) as archive:
        tables = json.loads(archive.read("omii-backup.json"))["tables"]
    assert {*tables, "django_migrations"} == set(connection.introspection.table_names())
    first = backup.read_bytes()

    def disk_full(model):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(saving, "read_rows", disk_full)
        with pytest.raises(CommandError, match="No space left"):
            call_command("backup", str(backup))
    assert backup.read_bytes() == first
    assert sorted(path.name for path in backup.parent.iterdir()) == ["data", "site.zip"]
    call_command("backup", str(backup))
    assert backup.read_bytes() != first


def test_a_backup_is_not_written_over_something_else_or_into_itself(empty, tmp_path):
    (tmp_path / "grades.csv").write_text("Ana;10")
    for name, cause in {
        "grades.csv": "exists and is not a backup",
        "data": "is not a file",
        "nowhere/site.zip": "there is no folder",
        "data/files/site.zip": "among the files to back up",
    }.items():
        with pytest.raises(CommandError, match=cause):
            call_command("backup", str(tmp_path / name))
    assert (tmp_path / "grades.csv").read_text() == "Ana;10"
