"""Real threads, each with a connection of its own."""

from datetime import timedelta
from functools import partial

import pytest
from django.utils import timezone

from omii.jobs import worker
from omii.jobs.models import Job
from omii.jobs.queue import cancel, enqueue, worker_is_running
from omii.jobs.running import carry_out, claim, run_ready
from omii.jobs.worker_slots import slots
from omii.sheets import batches, printing
from omii.sheets.render import Product
from tests.cast import make_exam
from tests.jobs.kinds import SUM, variant
from tests.services import wait_until
from tests.sheets.printed import ordered
from tests.threads import at_once

pytestmark = pytest.mark.django_db(transaction=True)
ARGUMENTS = {"a": 2, "b": 3}


def test_simultaneous_clicks_make_one_job():
    assert len(set(at_once(*[lambda: enqueue(SUM, ARGUMENTS)] * 8))) == Job.objects.count() == 1


def test_workers_who_reach_for_the_same_jobs_do_each_once(monkeypatch):
    done = []
    kind = variant(monkeypatch, work=lambda run, n: done.append(n))
    for n in range(40):
        enqueue(kind, {"n": n})
    at_once(*[lambda: run_ready(kind, timezone.now(), seconds=600)] * 6)
    assert sorted(done) == list(range(40))


def test_one_of_several_workers_takes_over_from_a_dead_one():
    enqueue(SUM, ARGUMENTS)
    claim([SUM], timezone.now(), lease=timedelta(seconds=-1))
    runs = at_once(*[lambda: claim([SUM], timezone.now(), lease=timedelta(hours=1))] * 6)
    assert [run.number for run in runs if run] == [2]


def test_a_job_is_either_cancelled_or_saved_and_the_canceller_is_told_which(monkeypatch):
    saved = []
    kind = variant(monkeypatch, save=lambda job, product: saved.append(job.pk))
    for _ in range(15):
        job = enqueue(kind, ARGUMENTS)
        cancelled, _ = at_once(partial(cancel, job), partial(carry_out, claim([kind], timezone.now())))
        outcome = Job.objects.get(pk=job.pk).state, job.pk in saved
        assert outcome == (("cancelled", False) if cancelled else ("done", True))


def test_pieces_that_end_while_their_batch_is_cancelled_do_not_deadlock(cast, caplog):
    exam = make_exam(cast.course)
    for _ in range(8):
        batch = ordered(exam, anonymous=100)
        ends = [partial(printing.carry_out, printing.claim(timezone.now()), lambda _: Product({})) for _ in range(3)]
        at_once(partial(batches.cancel, batch.pk, at=timezone.now()), *ends)
        assert (Job.objects.unfinished().count(), batch.pieces.count()) == (0, 0)
    assert caplog.text == ""


def test_a_worker_keeps_the_lease_of_work_that_reports_nothing(monkeypatch):
    def work(run, **_):
        first = Job.objects.get().held_until
        wait_until(lambda: Job.objects.get().held_until > first, 60, "a longer lease")

    monkeypatch.setattr(worker, "HOLD_SECONDS", 0.05)
    enqueue(variant(monkeypatch, work=work), ARGUMENTS)
    worker.take_turn(heavy=False)
    assert (Job.objects.get().state, worker_is_running()) == ("done", True)


def test_heavy_work_starts_only_in_a_free_slot(monkeypatch):
    begun = []
    enqueue(variant(monkeypatch, heavy=True, work=lambda run, **_: begun.append(1)), ARGUMENTS)
    with monkeypatch.context() as patch:
        patch.setattr(slots, "count", 0)
        worker.take_turn(heavy=True)
    worker.take_turn(heavy=False)
    assert begun == []
    worker.take_turn(heavy=True)
    assert begun == [1]
