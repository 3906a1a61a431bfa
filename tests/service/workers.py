"""A real worker, for the tests that kill one or wait for its work."""

from contextlib import contextmanager

import pytest

from omii.server.processes import worker_command
from tests.services import ROOT, database_url, environment, running

PATIENCE = 400
"""The seconds for which a test waits for a worker, on a slow and busy machine."""


@pytest.fixture
def worker(settings, monkeypatch, tmp_path):
    """Starts a worker with one printing process, on the test's own database and broker."""
    monkeypatch.setenv("OMII_WORKER_PROCESSES", "1")

    @contextmanager
    def started():
        more = {"DATABASE_URL": database_url(), "OMII_BROKER_URL": settings.CELERY_BROKER_URL}
        with (tmp_path / "console").open("a") as console:
            options = {"env": environment(settings.DATA_DIR, **more), "stdout": console, "stderr": console}
            with running(worker_command(with_scheduler=True), cwd=ROOT, **options) as process:
                yield process

    return started
