import shutil
from datetime import UTC, datetime, time, timedelta
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.utils import timezone
from hypothesis import given
from hypothesis import settings as trials
from hypothesis import strategies as st
from pyrage.x25519 import Identity

from omii.accounts.models import User
from omii.backups import options
from omii.backups.archive import Backup
from omii.backups.disk_space import NoRoomError, within_room
from omii.backups.jobs import BACKUP, FAILURE_ALERT, queue_if_due
from omii.backups.latest import last_backup
from omii.backups.models import BackupRecord
from omii.backups.schedule import last_time_due
from omii.jobs.models import Job, State
from omii.jobs.running import claim, release_lapsed, run_now, run_ready
from tests.cast import person


@pytest.fixture
def folder(empty, settings, tmp_path):
    settings.BACKUP_DIR, settings.BACKUPS_KEPT = tmp_path / "backups", 2
    settings.BACKUP_DIR.mkdir()
    # Whenever the test runs, the next time is hours away.
    settings.BACKUP_TIMES = [(timezone.localtime() - timedelta(hours=6)).time()]
    return settings.BACKUP_DIR


def next_night():
    """Age the records by a day, and do what the scheduler and a worker then do."""
    for record in BackupRecord.objects.all():
        record.at -= timedelta(days=1)
        record.save()
    return run_now(queue_if_due(timezone.now()))


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


@pytest.mark.parametrize(
    ("times", "at", "due"),
    [
        # Bucharest is two hours ahead in winter, and three from 03:00 on 28 March to 04:00 on 31 October 2027.
        ("02:30", "2027-01-10 00:29", "2027-01-09 00:30"),
        ("02:30", "2027-01-10 00:30", "2027-01-10 00:30"),
        ("02:30 14:00", "2027-07-10 11:00", "2027-07-10 11:00"),
        ("00:10", "2027-07-10 21:20", "2027-07-10 21:10"),
        ("03:30", "2027-03-28 02:00", "2027-03-28 01:30"),
        ("03:30", "2027-10-31 01:45", "2027-10-31 00:30"),
    ],
)
def test_times_are_local_and_come_once_when_the_clocks_change(times, at, due):
    assert last_time_due([time.fromisoformat(each) for each in times.split()], utc(at)) == utc(due)


@trials(max_examples=100, derandomize=True, deadline=None)
@given(st.times(), st.datetimes(datetime(2027, 1, 1), datetime(2028, 1, 1), timezones=st.just(UTC)))
def test_no_day_goes_without_its_time(each, at):
    assert timedelta(0) <= at - last_time_due([each], at) < timedelta(hours=25)


def test_settings_are_read_as_typed_and_a_wrong_one_is_named_but_not_quoted(monkeypatch, tmp_path):
    key = Identity.generate()
    public = str(key.to_public())
    monkeypatch.setenv("OMII_BACKUP_AT", " 14.00, 2:30")
    monkeypatch.setenv("OMII_BACKUP_PUBLIC_KEY", f"{public}, {public}")
    assert (options.times(), options.public_keys()) == ([time(2, 30), time(14)], [public, public])
    for name, text, read in [
        ("OMII_BACKUP_AT", "24:00", options.times),
        ("OMII_BACKUP_AT", "2:30 pm", options.times),
        ("OMII_BACKUP_PUBLIC_KEY", str(key), options.public_keys),
        ("OMII_BACKUP_PUBLIC_KEY", public[:-1], options.public_keys),
        ("OMII_BACKUP_DIR", str(tmp_path / "inside"), lambda: options.folder(tmp_path)),
    ]:
        monkeypatch.setenv(name, text)
        with pytest.raises(ImproperlyConfigured, match=name) as refusal:
            read()
        assert text not in str(refusal.value)


def test_one_backup_is_made_for_each_time_once_the_site_has_an_account(folder, settings):
    assert queue_if_due(timezone.now()) is None
    person("first")
    times, settings.BACKUP_TIMES = settings.BACKUP_TIMES, []
    assert queue_if_due(timezone.now()) is None
    settings.BACKUP_TIMES = times
    job = queue_if_due(timezone.now())
    assert queue_if_due(timezone.now()) is None
    assert run_now(job).state == State.DONE
    assert queue_if_due(timezone.now()) is None
    [path] = folder.iterdir()
    with path.open("rb") as file:
        assert any("first" in row for row in Backup(file, path.name).rows("accounts_user"))
    assert (last_backup().size, last_backup().scheduled, last_backup().failure) == (path.stat().st_size, True, None)
    assert queue_if_due(timezone.now() + timedelta(days=1))


def test_only_its_own_old_backups_are_cleared_and_only_after_a_good_one(folder, settings):
    def tonight():
        assert next_night().state == State.DONE
        return folder / BackupRecord.objects.first().file_name

    person("first")
    foreign = folder / "omii-2020-01-01-023000.zip"
    first, second = tonight(), tonight()
    shutil.copy(first, foreign)
    first.write_text("Somebody has put this in its place.")
    third, fourth = tonight(), tonight()
    assert not second.exists()
    assert set(folder.iterdir()) == {foreign, first, third, fourth}

    settings.BACKUPS_KEPT, settings.BACKUP_DIR = 1, folder / "unmounted"
    assert next_night().state == State.FAILED
    assert "there is no folder" in last_backup().failure.message
    assert set(folder.iterdir()) == {foreign, first, third, fourth}


def test_a_backup_leaves_the_reserve_alone_and_its_failure_reaches_the_admins(folder, settings, inbox, monkeypatch):
    User.objects.create(username="admin", role="admin", email="admin@example.org")
    person("student", email="student@example.org")
    default_storage.save("scans/1/pile", ContentFile(bytes(6_000_000)))
    usage = shutil.disk_usage(folder)._replace(free=205_000_000)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    assert next_night().state == State.FAILED
    assert queue_if_due(timezone.now()) is None
    assert "at least 6 MB more, 205 MB are free, and 200 MB are kept" in last_backup().failure.message
    run_ready(FAILURE_ALERT, timezone.now(), seconds=60)
    [mail] = inbox
    assert (mail["To"], "Copia de siguranță nu încape" in mail.get_content()) == ("admin@example.org", True)

    BackupRecord.objects.all().delete()
    with pytest.raises(CommandError, match="no room for the backup"):
        call_command("backup", str(folder / "by-hand.zip"))
    assert ("no room" in last_backup().failure.message, list(folder.iterdir())) == (True, [])


def test_writing_stops_before_the_reserve_is_reached(empty, tmp_path, monkeypatch):
    written, usage = [], shutil.disk_usage(tmp_path)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage._replace(free=230_000_000 - sum(written)))
    write = within_room(lambda data: written.append(len(data)), Path(tmp_path))
    with pytest.raises(NoRoomError):
        list(map(write, [bytes(10**6)] * 50))
    assert 25_000_000 < sum(written) <= 30_000_000


def test_a_backup_whose_worker_keeps_dying_is_a_failure_on_record(folder):
    person("first")
    queue_if_due(timezone.now())
    for _ in range(3):
        claim([BACKUP], timezone.now())
        release_lapsed([BACKUP], timezone.now() + timedelta(minutes=2))
    assert "The worker stopped during the backup" in last_backup().failure.message
    assert Job.objects.unfinished().get().kind == FAILURE_ALERT.name
