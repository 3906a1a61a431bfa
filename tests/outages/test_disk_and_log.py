import sqlite3
from datetime import timedelta

import psycopg
import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db import OperationalError
from django.utils import timezone

from omii import environment
from omii.accounts.alerts import DISK_ALERT, alert_if_disk_is_low
from omii.accounts.models import User
from omii.jobs.queue import enqueue
from omii.jobs.running import run_now, run_ready
from omii.site.outages.causes import outage_cause
from tests.cast import client_for
from tests.jobs.kinds import variant

MORE_THAN_ANY_DISK = 10**18


def test_heavy_work_waits_for_room_and_light_work_goes_on(cast, settings, monkeypatch):
    settings.DISK_RESERVE_BYTES = MORE_THAN_ANY_DISK
    assert run_now(enqueue(variant(monkeypatch), {"a": 1, "b": 1})).state == "done"
    job = run_now(enqueue(variant(monkeypatch, heavy=True), {"a": 1, "b": 2}, by=cast.teacher))
    assert (job.state, job.tries) == ("waiting", 0)
    assert "so this work waits" in client_for(cast.teacher).get(job.get_absolute_url()).text
    settings.DISK_RESERVE_BYTES = 0
    assert run_now(job).result == {"sum": 3}


def test_running_work_stops_when_the_room_goes_even_on_its_last_try(cast, settings, monkeypatch):
    written = []

    def fill(run):
        settings.DISK_RESERVE_BYTES = MORE_THAN_ANY_DISK
        run.progress(1, 2)
        written.append("more")

    job = run_now(enqueue(variant(monkeypatch, heavy=True, tries=1, work=fill), {}))
    assert (job.state, written) == ("waiting", [])


def test_admins_alone_are_told_on_pages_and_by_one_mail_a_day(cast, settings, inbox):
    User.objects.filter(pk=cast.admin.pk).update(email="admin@example.org")
    User.objects.filter(pk=cast.teacher.pk).update(email="teacher@example.org")
    for reserve, days, mails in ((0, 0, 0), *((MORE_THAN_ANY_DISK, *each) for each in ((0, 1), (0, 1), (1, 2)))):
        settings.DISK_RESERVE_BYTES = reserve
        alert_if_disk_is_low(timezone.now() + timedelta(days=days))
        run_ready(DISK_ALERT, timezone.now(), seconds=60)
        assert [mail["To"] for mail in inbox] == ["admin@example.org"] * mails
    assert ["disk is nearly full" in client_for(user).get("/").text for user in (cast.admin, cast.teacher)] == [1, 0]


def test_a_reserve_that_is_no_number_is_refused_by_name(monkeypatch):
    monkeypatch.setenv("OMII_DISK_RESERVE_MB", "2 GB")
    with pytest.raises(ImproperlyConfigured, match="OMII_DISK_RESERVE_MB must be a whole number of megabytes"):
        environment.megabytes("OMII_DISK_RESERVE_MB", 200)


def sqlite_error(*statements):
    with pytest.raises(sqlite3.Error) as raised:
        sqlite3.connect(":memory:").executescript(";".join(statements))
    return raised.value


def test_only_an_outage_s_errors_are_taken_for_one():
    full = sqlite_error("PRAGMA max_page_count=2", "CREATE TABLE t(a)", "INSERT INTO t VALUES (zeroblob(99999))")
    expected = [
        (full, "disk"),
        (sqlite_error("PRAGMA query_only=1", "CREATE TABLE t(a)"), "database"),
        (sqlite_error("SELECT * FROM missing"), None),
        (psycopg.errors.DiskFull(), "disk"),
        (psycopg.errors.AdminShutdown(), "database"),
        (psycopg.errors.ConnectionTimeout(), "database"),
        (psycopg.errors.DeadlockDetected(), None),
        (psycopg.errors.UniqueViolation(), None),
        (FileNotFoundError(2, "No such file"), None),
    ]
    for cause, trouble in expected:
        wrapped = OperationalError()
        wrapped.__cause__ = cause
        assert outage_cause(wrapped) == trouble, cause
