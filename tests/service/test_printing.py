"""Print jobs on real workers, which are killed, and on a Redis that goes away."""

import os
import signal
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.celery import app, try_to_queue
from omii.exams.models import Attempt
from omii.exams.starting import start
from omii.sheets import batches
from omii.sheets.models import Batch
from tests.cast import client_for, make_exam
from tests.service.workers import PATIENCE, worker  # noqa: F401
from tests.services import wait_until
from tests.sheets.printed import download, key_rows, ordered, page_codes

pytestmark = [pytest.mark.service, pytest.mark.django_db(transaction=True)]


@pytest.fixture
def exam(cast, settings):
    settings.MEDIA_ROOT = settings.DATA_DIR / "files"
    return make_exam(cast.course)


def frozen_in_the_middle(batch, process):
    """Stops the worker at a moment when it has finished some sheets and holds others."""

    def caught():
        pieces = batch.pieces.filter(stage=0)
        if not pieces.filter(done=True).exists():
            return False
        os.killpg(process.pid, signal.SIGSTOP)
        if pieces.filter(done=False, tries=1).exists():
            return True
        os.killpg(process.pid, signal.SIGCONT)
        return False

    wait_until(caught, PATIENCE, "the middle of the job")


def assert_each_sheet_once(batch, count):
    wait_until(lambda: batch.refresh_from_db() or batch.state != "printing", PATIENCE, "the end of the job")
    codes = [str(sheet) for sheet in batch.sheets.all()]
    assert (batch.state, len(set(codes))) == ("ready", count), batch.detail
    for name in ("sheets.pdf", "solutions.pdf"):
        assert page_codes(download(batch, name)) == [code for code in codes for _ in range(2)]
    assert [row["code"] for row in key_rows(download(batch, "key.csv"))] == [code for code in codes for _ in range(3)]


@pytest.mark.parametrize("broker", ["file", "redis"])
def test_a_killed_workers_job_ends_with_each_sheet_once(request, broker, exam, worker, tmp_path):  # noqa: F811
    if broker == "redis":
        request.getfixturevalue("on_redis")
    batch = ordered(exam, anonymous=148)
    with worker() as first:
        frozen_in_the_middle(batch, first)
        os.killpg(first.pid, signal.SIGKILL)
    with worker():
        assert_each_sheet_once(batch, 150)
        assert (tmp_path / "console").read_text() == ""


def test_a_job_outlives_redis_being_down_and_restarted(cast, exam, on_redis, worker):  # noqa: F811
    with worker():
        assert_each_sheet_once(ordered(exam), 2)
        on_redis.stop(signal.SIGKILL)
        form = {"named": "class", "anonymous": "98", "packing": "pdf", "lang": "en"}
        page = client_for(cast.teacher).post(reverse("sheets:overview", args=[exam.pk]), form, follow=True)
        assert "Sheets prepared: 0 of 100." in page.text
        on_redis.start()
        batch = Batch.objects.first()
        wait_until(lambda: batch.sheets.filter(questions__isnull=False).exists(), PATIENCE, "the first sheets")
        on_redis.stop(signal.SIGKILL)
        on_redis.start()
        assert_each_sheet_once(batch, 100)


def slowed_threads(process):
    found = 0
    for child in Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split():
        with suppress(OSError):
            threads = [int(thread.name) for thread in Path(f"/proc/{child}/task").iterdir()]
            found += any(os.getpriority(os.PRIO_PROCESS, thread) >= 10 for thread in threads)
    return found


def test_an_exam_is_graded_while_a_long_job_prints(cast, exam, worker):  # noqa: F811
    batch, attempt = ordered(exam, anonymous=4000), start(exam, cast.student)
    with worker() as process:
        wait_until(lambda: batch.pieces.filter(done=True).exists(), PATIENCE, "the first sheets")
        Attempt.objects.update(deadline=timezone.now() - timedelta(minutes=5))
        assert try_to_queue(app.signature("omii.exams.tasks.grade_overdue"))
        wait_until(lambda: Attempt.objects.graded().filter(pk=attempt.pk).exists(), PATIENCE, "the grade")
        assert batch.pieces.filter(tries=0).exists()
        assert batch.pieces.filter(done=False, tries=1).count() <= 1
        assert not Path("/proc").exists() or slowed_threads(process) >= 1
        batches.cancel(batch.pk, at=timezone.now())
