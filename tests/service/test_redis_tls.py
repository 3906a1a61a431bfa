"""`rediss://`, against a real Redis over TLS."""

import sqlite3
import subprocess
from contextlib import ExitStack, closing

import pytest
from django.core.exceptions import ImproperlyConfigured

from omii import environment as variables
from omii.celery import QUEUE_ERRORS, queue_at_once
from omii.jobs.tasks import run_jobs
from omii.server.processes import worker_command
from tests.certificates import FLAWS, make_certificates
from tests.schema import copy_schema
from tests.services import ROOT, Redis, environment, queueing_through, running, wait_until

pytestmark = pytest.mark.service


@pytest.fixture
def secure_redis(tmp_path, monkeypatch):
    def start(flaw=None):
        authority, certificate = make_certificates(tmp_path, flaw)
        monkeypatch.setenv("OMII_CA_FILE", str(authority))
        return stack.enter_context(Redis(certificate=certificate))

    with ExitStack() as stack:
        yield start


def complaint_about(url):
    """Why a web process cannot queue a task there, or an empty string."""
    with queueing_through(url):
        try:
            queue_at_once(run_jobs, heavy=False)
        except QUEUE_ERRORS as error:
            return str(error)
    return ""


def is_taken(url):
    # A busy machine may need more than the second that a page waits.
    return wait_until(lambda: complaint_about(url) == "", what="queueing")


def is_refused(url, words):
    return wait_until(lambda: words in complaint_about(url), 20, f"a refusal with {words!r}")


def test_a_private_authority_is_trusted_only_when_it_is_named(secure_redis, monkeypatch):
    url = secure_redis().url
    assert is_taken(url)
    monkeypatch.delenv("OMII_CA_FILE")
    assert is_refused(url, "certificate verify failed")
    assert is_taken(f"{url}?ssl_cert_reqs=none")


@pytest.mark.parametrize("flaw", FLAWS)
def test_a_bad_certificate_is_refused(secure_redis, flaw):
    assert is_refused(secure_redis(flaw).url, FLAWS[flaw])


def test_another_option_in_the_address_does_not_turn_the_check_off(secure_redis):
    assert is_refused(f"{secure_redis('another host').url}?ssl_ciphers=HIGH", "mismatch")


@pytest.mark.parametrize(("text", "cause"), [(None, "No such file"), ("a key", "no certificate in PEM form")])
def test_a_file_with_no_authority_is_refused_by_name(tmp_path, monkeypatch, text, cause):
    monkeypatch.setenv("OMII_CA_FILE", str(tmp_path / "ca.pem"))
    if text:
        (tmp_path / "ca.pem").write_text(text)
    with pytest.raises(ImproperlyConfigured, match=f"OMII_CA_FILE: .*{cause}"):
        variables.ca_file()


def test_a_worker_and_its_scheduler_refuse_a_bad_certificate_and_log_that_outage_in_two_lines(tmp_path):
    (tmp_path / "good").mkdir()
    bad_authority, bad = make_certificates(tmp_path, "another host")
    good_authority, good = make_certificates(tmp_path / "good")
    (tmp_path / "both.pem").write_bytes(bad_authority.read_bytes() + good_authority.read_bytes())
    copy_schema(database := tmp_path / "omii.sqlite3")
    log = tmp_path / "log"

    def has_worked():
        with closing(sqlite3.connect(database)) as connection:
            return connection.execute("SELECT 1 FROM jobs_heartbeat").fetchall()

    with Redis(certificate=bad) as redis, log.open("w") as file:
        env = environment(tmp_path, OMII_BROKER_URL=redis.url, OMII_CA_FILE=str(tmp_path / "both.pem"))
        command = [*worker_command(with_scheduler=True), "--concurrency", "1"]
        with running(command, env=env, cwd=ROOT, stdout=subprocess.DEVNULL, stderr=file):
            wait_until(lambda: "mismatch" in log.read_text(), 180, "the refusal")
            assert not has_worked()
            redis.stop()
            redis.certificate = good
            redis.start()
            wait_until(has_worked, 180, "a task")
            wait_until(lambda: "answers again" in log.read_text(), 120, "the end of the outage")
            lines = log.read_text().splitlines()
    # Two processes that fail in the same instant may both write the first line.
    assert ["the queue does not answer" in line for line in lines] in ([True, False], [True, True, False]), lines
