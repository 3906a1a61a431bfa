"""What an outage writes to the server log. test_exam_day.py and the service tests read real processes' logs."""

import ctypes
import logging
import os
import sqlite3
from datetime import timedelta
from random import Random
from types import SimpleNamespace

import pytest
from django.utils import timezone
from redis import ConnectionError as RedisConnectionError
from redis.connection import Encoder

from omii.accounts.mail import offer_reset, send_due
from omii.jobs.queue import call_workers, note_worker
from omii.site.outages import server_log
from omii.site.outages.server_log import OutageFilter, Part, note_working
from tests.accounts.mailing import deliver
from tests.cast import person
from tests.services import free_port, queueing_through, wait_until

NO_SPACE = OSError(28, "No space left on device")
logger = logging.getLogger("tests.outage")


@pytest.fixture
def log(monkeypatch, tmp_path):
    """The log of a process that has met no outage, with a clock that the test moves."""
    clock = SimpleNamespace(now=50.0, lines=lambda: (tmp_path / "log").read_text().splitlines())
    monkeypatch.setattr(server_log, "time", SimpleNamespace(monotonic=lambda: clock.now))
    handler = logging.FileHandler(tmp_path / "log")
    handler.addFilter(OutageFilter())
    monkeypatch.setattr(logging.getLogger(), "handlers", [handler])
    forget_outages()
    yield clock
    forget_outages()
    handler.close()


def forget_outages():
    for state in server_log._states.values():
        ctypes.memset(ctypes.byref(state), 0, ctypes.sizeof(state))


def test_twenty_thousand_errors_are_a_line_at_the_start_one_an_hour_and_one_at_the_end(log, db):
    for _ in range(20_000):
        log.now += 0.25
        logger.error("Internal Server Error: %s", "/", exc_info=NO_SPACE)
    note_worker(timezone.now())  # One write that fits is not yet the end.
    log.now += 30
    for _ in range(2):
        note_worker(timezone.now())
    assert log.lines() == [
        "the disk is full ([Errno 28] No space left on device); such errors are left out until it ends",
        "the disk is full ([Errno 28] No space left on device); this began 1:00:00 ago",
        "the disk has room again; errors: 20000, the first 1:23:50 ago and the last 0:00:30 ago",
    ]


def test_a_disk_that_is_still_nearly_full_is_not_said_to_have_room(log, db, settings):
    settings.DISK_RESERVE_BYTES = 10**18
    logger.error("", exc_info=NO_SPACE)
    log.now += 60
    note_worker(timezone.now())
    assert len(log.lines()) == 1


@pytest.mark.parametrize("seed", range(5))
def test_a_part_that_comes_and_goes_for_an_hour_writes_a_dozen_lines_at_most(log, seed):
    random = Random(seed)
    for _second in range(3600):
        log.now += 1
        if random.random() < 0.5 ** (seed + 2):
            logger.error("Cannot connect: %s", RedisConnectionError("refused"))
        else:
            note_working(Part.QUEUE)
    log.now += 3600
    note_working(Part.QUEUE)
    assert 2 <= len(log.lines()) <= 12
    assert ["again" in line for line in log.lines()] == [False, True] * (len(log.lines()) // 2)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_the_processes_of_one_server_write_as_one(log):
    for _ in range(3):
        if (child := os.fork()) == 0:
            logger.error("", exc_info=NO_SPACE)
            os._exit(0)
        os.waitpid(child, 0)
    log.now += 60
    note_working(Part.DISK)
    assert [line[:34] for line in log.lines()] == [
        "the disk is full ([Errno 28] No sp",
        "the disk has room again; errors: 3",
    ]


def raised_while_handling_an_outage():
    try:
        raise NO_SPACE
    except OSError:
        return {}["missing"]


@pytest.mark.parametrize(
    "fault",
    [
        lambda: 1 / 0,
        lambda: sqlite3.connect(":memory:").execute("SELECT * FROM missing"),
        lambda: Encoder("utf-8", "strict", False).encode(None),
        raised_while_handling_an_outage,
    ],
)
def test_a_fault_of_the_program_keeps_its_traceback_during_an_outage(log, fault):
    logger.error("", exc_info=NO_SPACE)
    for _ in range(2):
        try:
            fault()
        except Exception:
            logger.exception("a fault")
    assert log.lines().count("a fault") == 2
    assert sum(line.strip() == "fault()" for line in log.lines()) == 2


def test_pages_that_cannot_reach_redis_write_two_lines(log, redis):
    with queueing_through(redis.url):
        redis.stop()
        for _ in range(20):
            call_workers(heavy=False)
        redis.start()

        def has_ended():
            log.now += 60
            call_workers(heavy=False)
            return len(log.lines()) > 1

        wait_until(has_ended)
    assert [line[:23] for line in log.lines()] == ["the queue does not answ", "the queue answers again"]


def test_letters_that_cannot_reach_the_mail_server_write_two_lines(log, db, inbox, settings):
    working, settings.SMTP = settings.SMTP, settings.SMTP | {"port": free_port()}
    for number in range(10):
        offer_reset(person(f"s{number}", email=f"s{number}@example.org"))
    deliver()
    settings.SMTP = working
    log.now += 120
    send_due(timezone.now() + timedelta(hours=1))
    assert log.lines() == [
        "mail does not go out (Connection refused); such errors are left out until it ends",
        "mail goes out again; errors: 10, the first 0:02:00 ago and the last 0:02:00 ago",
    ]
