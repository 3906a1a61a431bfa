"""The parts of the status page that need only the database and the disk."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from omii.backups.models import BackupRecord
from omii.exams.models import Allowance, Exam, StandingAllowance
from omii.exams.starting import start
from omii.jobs.models import Heartbeat
from omii.jobs.queue import enqueue, note_worker
from omii.jobs.running import run_now
from omii.site.models import Outage
from omii.site.outages import heartbeat
from omii.site.outages.causes import OutageCause
from omii.site.outages.disk import DiskState
from omii.site.refusals import RefusedError
from omii.status import checks
from tests.cast import client_for, enrol, make_exam, minutes_from_now
from tests.jobs.kinds import variant


@pytest.fixture
def page(cast):
    client = client_for(cast.admin)
    return lambda: client.get(reverse("status:page"))


def test_the_database_is_named_and_an_outage_of_the_last_day_is_pointed_out(page):
    found = page().context["database"]
    assert (found.level, found.summary.split()[0].lower()) == ("good", connection.vendor)
    for hours, level in ((25, "good"), (23, "warning")):
        ended = minutes_from_now(-60 * hours)
        Outage.objects.create(began_at=ended - timedelta(seconds=40), ended_at=ended, cause="database")
        assert page().context["database"].level == level
    assert page().text.count("The database did not answer") == 2


def test_postgresql_that_is_short_of_connections_is_pointed_out(page, monkeypatch):
    monkeypatch.setattr(checks, "BUSY_SHARE", 0.001)
    assert page().context["database"].level == ("warning" if connection.vendor == "postgresql" else "good")


@pytest.mark.parametrize("trouble", [OutageCause.DATABASE, OutageCause.DISK])
def test_a_write_that_has_just_failed_shows_at_its_part(page, monkeypatch, trouble):
    monkeypatch.setattr(heartbeat, "present_cause", lambda: trouble)
    shown = page().context
    assert [part for part in ("database", "disk") if shown[part].level == "bad"] == [trouble]


def test_the_worker_is_missing_then_running_then_behind(page, monkeypatch):
    monkeypatch.setattr("omii.jobs.queue.SILENCE", timedelta(minutes=5))  # So that a slow run stays within it.
    assert "No worker has run yet" in page().text
    Heartbeat.objects.create(pk=1, at=minutes_from_now(-6))
    assert (page().context["worker"].level, "heard from since" in page().text) == ("bad", True)
    note_worker(timezone.now())
    job = enqueue(variant(monkeypatch), {"a": 1, "b": 1})
    assert (page().context["worker"].level, "Unfinished jobs: 1." in page().text) == ("good", True)
    job.queued_at = minutes_from_now(-16)
    job.save()
    assert page().context["worker"].level == "warning"


@pytest.mark.parametrize(
    ("megabytes", "level", "shown"), [(199, "bad", "199 MB"), (999.5, "warning", "999.5 MB"), (1000, "good", "1 GB")]
)
def test_the_disk_is_measured_against_the_reserve(page, monkeypatch, megabytes, level, shown):
    monkeypatch.setattr(checks, "disk_state", lambda: DiskState("/data", megabytes * 10**6, 50 * 10**9, 200 * 10**6))
    found = page().context["disk"]
    assert (found.level, found.summary.replace("\xa0", " ")) == (level, f"{shown} of 50 GB are free at /data.")


def test_a_backup_is_missing_then_old_then_fresh_then_failed(page):
    levels = [page().context["backup"].level]
    for hours, size in ((49, 5_000_000), (47, 7_500_000), (1, None)):
        BackupRecord.objects.create(
            at=minutes_from_now(-60 * hours), scheduled=True, size=size, messages={"en": "No room at <b>"}
        )
        levels.append(page().context["backup"].level)
    assert levels == ["warning", "warning", "good", "bad"]
    assert all(words in page().text for words in ("7.5\xa0MB", "No room at &lt;b&gt;"))


def fail(monkeypatch, error, **arguments):
    def work(run, **_):
        raise error

    return run_now(enqueue(variant(monkeypatch, work=work), arguments))


def test_like_failures_are_counted_together_and_only_faults_need_a_look(page, monkeypatch):
    old = fail(monkeypatch, OSError(5, "Input/output error"))
    old.finished_at -= timedelta(days=8)
    old.save()
    assert "No job has failed" in page().text
    fail(monkeypatch, RefusedError("That file is empty."))
    assert page().context["jobs"].level == "good"
    for number in range(3):
        fail(monkeypatch, KeyError(f"<key {number}>"), number=number)
    shown = page()
    assert (shown.context["jobs"].level, [each.count for each in shown.context["failures"]]) == ("warning", [3, 1])
    assert ("&lt;key 2&gt;" in shown.text, shown.text.count("That file is empty.")) == (True, 1)


def test_only_exams_that_are_running_or_open_within_a_day_are_listed(page, cast):
    def exam(title, opens=None, closes=None, **fields):
        opens_at, closes_at = (hours and minutes_from_now(60 * hours) for hours in (opens, closes))
        fields = {"kind": "exam", "assigned": True, "opens_at": opens_at, "closes_at": closes_at} | fields
        return Exam.objects.create(course=cast.course, title=title, **fields)

    exam("over", -3, -1), exam("in two days", 48, 50), exam("draft", -1, 1, assigned=False), exam("never closes", -13)
    exam("homework", -1, 1, kind="homework"), exam("on paper", -1, 1, kind="paper"), exam("no dates")
    assert "none opens in the next 24 hours" in page().text
    exam("tomorrow", 23, 25)
    exam("a group's", -50, -48).group_windows.create(
        group="1-1", opens_at=minutes_from_now(120), closes_at=minutes_from_now(180)
    )
    assert "Finish any restart or upgrade well before" in page().text
    Allowance.objects.create(exam=exam("extra time", -3, -1), student=cast.student, extra_minutes=90)
    quiz = make_exam(cast.course, title="timed homework", minutes=30)
    start(quiz, cast.student), start(quiz, cast.classmate), start(make_exam(cast.course), cast.student)
    shown = page()
    assert [(each.exam.title, each.is_running, each.working) for each in shown.context["sittings"]] == [
        ("timed homework", True, 2),
        ("extra time", True, 0),
        ("a group's", False, 0),
        ("tomorrow", False, 0),
    ]
    assert "Do not restart or upgrade the site now." in shown.text


def test_an_exam_is_running_while_a_student_with_more_time_in_every_test_can_still_sit_it(page, cast):
    make_exam(cast.course, kind="exam", minutes=60, opens_at=minutes_from_now(-70), closes_at=minutes_from_now(-10))
    assert "No exam is running" in page().text
    StandingAllowance.objects.create(course=cast.course, student=cast.student, percent=50)
    assert "Do not restart or upgrade the site now." in page().text


def test_the_page_s_queries_do_not_grow_with_what_it_lists(page, cast, monkeypatch):
    counts = []
    for students in ([cast.student], enrol(cast.course, 4)):
        for student in students:
            start(make_exam(cast.course, kind="exam", closes_at=minutes_from_now(60)), student)
            fail(monkeypatch, KeyError() if student.pk % 2 else RefusedError(), number=student.pk)
        with CaptureQueriesContext(connection) as queries:
            assert page().status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
