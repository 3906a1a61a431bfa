"""Claims, leases, retries, order and clearing, with the clock passed in."""

from datetime import timedelta
from random import Random

import pytest
from django.db import OperationalError
from django.utils import timezone

from omii.accounts.models import User
from omii.jobs import queue
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job
from omii.jobs.queue import cancel, enqueue, enqueue_all
from omii.jobs.running import OvertakenError, carry_out, claim, run_now
from tests.cast import from_now, person
from tests.jobs.kinds import SUM, variant

pytestmark = pytest.mark.django_db
ARGUMENTS = {"a": 2, "b": 3}


def raising(error):
    def work(run, **_):
        raise error

    return work


def stored(job, *fields):
    return Job.objects.values_list(*fields).get(pk=job.pk)


def test_a_second_click_finds_the_first_job_until_that_is_finished():
    ana, dan = person("ana"), person("dan")
    job = enqueue(SUM, ARGUMENTS, by=ana)
    assert enqueue(SUM, {"b": 3, "a": 2}, by=ana) == job
    assert job not in (enqueue(SUM, ARGUMENTS, by=dan), enqueue(SUM, {"a": 2, "b": 4}, by=ana))
    assert enqueue(SUM, ARGUMENTS, by=ana, key="shared") == enqueue(SUM, ARGUMENTS, by=dan, key="shared")
    assert [(run_now(job).result, job.tries) for _ in range(2)] == 2 * [({"sum": 5}, 1)]
    assert enqueue(SUM, ARGUMENTS, by=ana) != job


def test_a_worker_is_called_only_after_the_commit(monkeypatch, django_capture_on_commit_callbacks):
    sent = []
    monkeypatch.setattr(queue, "try_to_queue", lambda task, **options: sent.append(options["heavy"]))
    with django_capture_on_commit_callbacks(execute=True):
        enqueue(variant(monkeypatch, heavy=True), ARGUMENTS)
        assert sent == []
    assert sent == [True]


def test_a_job_is_taken_over_only_once_its_lease_has_passed():
    enqueue(SUM, ARGUMENTS)
    run = claim([SUM], timezone.now())
    Job.objects.update(held_until=timezone.now())
    run.hold()
    assert claim([SUM], from_now(seconds=10)) is None
    assert claim([SUM], from_now(seconds=16)).number == 2


@pytest.mark.parametrize("stop", [cancel, queue.restart, lambda job: claim([SUM], from_now(minutes=1))])
def test_a_run_that_lost_its_job_cannot_report_write_finish_or_fail(stop, monkeypatch):
    discarded = []
    kind = variant(monkeypatch, save=lambda job, _: person("saved").pk, discard=lambda job, it: discarded.append(it))
    job = enqueue(kind, ARGUMENTS)
    run = claim([kind], timezone.now())
    stop(job)
    before = Job.objects.values().get()
    with pytest.raises(OvertakenError):
        run.progress(1, 2)
    with pytest.raises(OvertakenError), run.writing():
        pytest.fail("the run was let in")
    carry_out(run, lambda run: "a file")
    carry_out(run, raising(ValueError()))
    assert (Job.objects.values().get(), User.objects.count(), discarded) == (before, 0, ["a file"])


def test_a_job_whose_workers_all_die_fails_after_its_last_try():
    job = enqueue(SUM, ARGUMENTS)
    assert [bool(claim([SUM], from_now(minutes=n))) for n in range(4)] == [True, True, True, False]
    assert stored(job, "state", "cause", "tries") == ("failed", "worker", 3)


@pytest.mark.parametrize("error", [TimeoutError(), OperationalError("database is locked")])
def test_a_passing_error_is_retried_after_a_wait_that_doubles(error, monkeypatch):
    kind = variant(monkeypatch, work=raising(error), retry_on=(TimeoutError,), back_off=timedelta(minutes=10))
    job, tried = enqueue(kind, ARGUMENTS), []
    for minute in range(0, 99, 3):
        if run := claim([kind], from_now(minutes=minute)):
            carry_out(run)
            tried.append(minute)
    assert (tried, stored(job, "state")) == ([0, 12, 33], ("failed",))


def test_another_error_fails_at_once_and_only_the_log_and_the_detail_quote_it(monkeypatch, caplog):
    job = run_now(enqueue(variant(monkeypatch, work=raising(ValueError("odd\0 text"))), ARGUMENTS))
    assert (job.state, job.tries, job.detail) == ("failed", 1, "ValueError: odd text")
    assert job.messages["en"] == "The program met an error. The server's log has the details."
    assert "Traceback" in caplog.text


def test_a_result_that_cannot_be_stored_fails_the_job_and_undoes_the_save(monkeypatch):
    job = run_now(enqueue(variant(monkeypatch, save=lambda job, _: person("not JSON")), ARGUMENTS))
    assert (job.state, User.objects.count()) == ("failed", 0)


def test_a_kind_that_runs_one_at_a_time_waits_for_its_running_job(monkeypatch):
    kind = variant(monkeypatch, one_at_a_time=True)
    second = [enqueue(kind, {"a": n, "b": 0}) for n in range(2)][1]
    run = claim([kind], timezone.now())
    assert claim([kind], timezone.now()) is None
    carry_out(run)
    assert claim([kind], timezone.now()).job == second


@pytest.mark.parametrize("seed", range(10))
def test_a_job_starts_as_soon_as_the_earlier_stages_of_its_group_are_done(seed):
    rng = Random(seed)
    plan = {(group, rank): rng.randrange(3) for group in ("x", "y", "") for rank in range(5)}
    jobs = [Job(key=f"{g}{r}", group=g, rank=r, stage=stage, arguments=ARGUMENTS) for (g, r), stage in plan.items()]
    enqueue_all(SUM, jobs)
    done, held = set(), {}
    while len(done) < len(plan):
        while run := claim([SUM], timezone.now(), lease=timedelta(hours=1)):
            held[run.job.group, run.job.rank] = run
        free = {(g, r) for g, r in plan if not g or all((g, n) in done or plan[g, n] >= plan[g, r] for n in range(r))}
        assert set(held) == free - done
        done.add(chosen := rng.choice(sorted(held)))
        carry_out(held.pop(chosen))


def test_a_failure_cancels_the_rest_of_its_group_and_no_other_job():
    enqueue_all(SUM, [Job(key=str(n), group=group) for n, group in enumerate("xxy")])
    carry_out(claim([SUM], timezone.now()), raising(ValueError()))
    assert [job.state for job in Job.objects.all()] == ["failed", "cancelled", "waiting"]


def test_finished_jobs_are_cleared_after_a_week_and_failed_ones_after_a_month():
    run_now(enqueue(SUM, ARGUMENTS))
    run_now(enqueue(SUM, {"a": 1, "b": "x"}))
    enqueue(SUM, ARGUMENTS)
    left = [queue.clear_old(from_now(days=days)) or [job.state for job in Job.objects.all()] for days in (6, 8, 29, 31)]
    assert left == [["done", "failed", "waiting"], ["failed", "waiting"], ["failed", "waiting"], ["waiting"]]


def test_two_kinds_cannot_share_a_name():
    with pytest.raises(ValueError, match="two kinds"):
        register(Kind(SUM.name, print, title=""))
