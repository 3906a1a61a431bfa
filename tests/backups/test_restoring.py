from datetime import UTC, datetime

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command

from omii.accounts.models import User
from omii.exams.models import Exam, Save
from tests.backups.filling import FILE, fill_every_app
from tests.backups.looking import edited, everything
from tests.cast import client_for, person

SAVES = "tables/exams_save.jsonl"


def test_everything_comes_back_but_only_over_data_when_told(cast, attempt, tmp_path, settings):
    fill_every_app(cast)
    moment = datetime(2027, 3, 28, 0, 59, 59, 123456, UTC)
    Save.objects.update(at=moment)
    signed_in = client_for(attempt.student)
    before = everything()
    call_command("backup", str(tmp_path / "site.zip"))
    person("latecomer")
    Exam.objects.update(title="Changed")
    default_storage.delete(FILE)
    default_storage.save("later/file.txt", ContentFile(b"later"))
    changed = everything()

    with pytest.raises(CommandError, match=r"already holds data.*--force"):
        call_command("restore", str(tmp_path / "site.zip"))
    assert everything() == changed

    call_command("restore", str(tmp_path / "site.zip"), "--force")
    assert everything() == before
    assert {save.at for save in Save.objects.all()} == {moment}
    assert (settings.DATA_DIR / "secret_key").read_text() == settings.SECRET_KEY
    assert signed_in.get(attempt.get_absolute_url()).status_code == 200
    assert person("next").pk > max(row["id"] for row in before["accounts.User"])


def with_file(name):
    return lambda manifest, members: (manifest["files"].append(name), members.update({f"files/{name}": b"x"}))


def with_saves(change):
    return lambda manifest, members: members.update({SAVES: change(members[SAVES])})


def without_users(manifest, members):
    manifest["tables"]["accounts_user"]["rows"], members["tables/accounts_user.jsonl"] = 0, b""


FAULTS = [
    ("leads outside the data folder", with_file("../../escaped")),
    ("leads outside the data folder", with_file("notes/../../secret_key")),
    ("is missing", lambda manifest, members: members.pop(f"files/{FILE}")),
    (r"exams_save has \d+ of its", with_saves(lambda rows: rows.partition(b"\n")[2])),
    ("does not fit its columns", with_saves(lambda rows: b"[1]\n" + rows)),
    ("cannot be read", with_saves(lambda rows: b"[" * 100_000)),
    ("later release", lambda manifest, _: manifest.update(format=2)),
    ("later release", lambda manifest, _: manifest["migrations"].append(["exams", "9999_future"])),
    ("has a gap", lambda manifest, _: manifest["migrations"].remove(["accounts", "0001_initial"])),
    ("exams_save is not as its migrations define it", lambda manifest, _: manifest["tables"].pop("exams_save")),
    # These two are met only while the rows go in, and are rolled back.
    (r"refuses row \d+ of exams_save", with_saves(lambda rows: rows.replace(b"+00:00", b"noon", 1))),
    ("refers to one that is missing", without_users),
]


def test_a_faulty_backup_changes_nothing(backup, tmp_path, settings):
    person("latecomer")
    before = everything()
    for cause, change in [*FAULTS, ("leads outside the data folder", with_file(str(tmp_path / "escaped")))]:
        with pytest.raises(CommandError, match=cause):
            call_command("restore", str(edited(backup, tmp_path / "faulty.zip", change)), "--force")
    assert everything() == before
    assert not (tmp_path / "escaped").exists()
    assert [path.name for path in settings.DATA_DIR.iterdir()] == ["files"]


def test_sample_accounts_are_not_restored_to_a_public_site(empty, tmp_path, settings):
    sample = person("sample", is_sample=True)
    call_command("backup", str(tmp_path / "demo.zip"))
    sample.delete()
    settings.SITE_URL = "https://omii.test"
    with pytest.raises(CommandError, match="holds the demo"):
        call_command("restore", str(tmp_path / "demo.zip"))
    assert not User.objects.exists()
