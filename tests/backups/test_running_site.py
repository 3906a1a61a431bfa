"""A restore and a running site keep each other out."""

import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import psycopg
import pytest
from django.core.management import CommandError, call_command
from pyrage.x25519 import Identity

from omii.site.database import restore_lock
from tests.schema import copy_schema
from tests.services import OMII, ROOT, answers, environment, free_port, run_omii, running, wait_until

OLD = str(Path(__file__).with_name("releases") / "0.1.0.zip")
SCHEDULER = [sys.executable, "-m", "celery", "--app", "omii.celery", "--quiet", "beat"]
WEB = [sys.executable, "-m", "gunicorn", "omii.wsgi", "--config", "python:omii.server.gunicorn"]


@pytest.mark.parametrize("command", ["serve", "demo", "prepare", "run worker", "backup -", "restore FILE --force"])
def test_nothing_starts_in_the_middle_of_a_restore(empty, command, monkeypatch, settings):
    monkeypatch.setattr(restore_lock, "PATIENCE_SECONDS", 0)
    (settings.DATA_DIR / "cache").mkdir()
    with restore_lock.site_stopped(), pytest.raises(CommandError, match="a backup is being restored"):
        call_command(*(OLD if word == "FILE" else word for word in command.split()))


@pytest.mark.service
def test_a_served_site_backs_itself_up_and_keeps_out_a_restore_and_a_twin_until_it_is_killed(tmp_path, settings):
    data, port, key = tmp_path / "data", free_port(), Identity.generate()
    copy_schema(data / "omii.sqlite3")
    first = "from omii.accounts.models import User; User.objects.create(username='first')"
    assert run_omii(data, "shell", "--no-imports", "-c", first).returncode == 0
    schedule = {"OMII_BACKUP_AT": "02:30", "OMII_BACKUP_PUBLIC_KEY": str(key.to_public())}
    env = environment(data, OMII_WEB_PROCESSES="1", OMII_WORKER_PROCESSES="1", **schedule)
    with running([*OMII, "serve", "--port", str(port)], env=env, cwd=data) as server:
        wait_until(lambda: answers(f"http://127.0.0.1:{port}/healthz"), 300, "the server")
        restore, twin = run_omii(data, "restore", OLD, "--force"), run_omii(data, "serve", "--port", free_port())
        assert (restore.returncode, f"the site is running on the data folder {data}" in restore.stderr) == (1, True)
        assert (twin.returncode, f"OMII is already running on {data}" in twin.stderr) == (1, True)
        [made] = wait_until(lambda: list(data.glob("backups/omii-*.zip.age")), 300, "the scheduled backup")
        server.send_signal(signal.SIGKILL)
        server.wait()
        (tmp_path / "key").write_text(str(key))
        restore = run_omii(data, "restore", made, "--force", "--key", tmp_path / "key")
    assert (restore.returncode, restore.stderr) == (0, "")
    with closing(sqlite3.connect(data / "omii.sqlite3")) as database:
        assert database.execute("SELECT username FROM accounts_user").fetchall() == [("first",)]
        assert database.execute("SELECT * FROM jobs_job WHERE kind LIKE 'backups.%'").fetchall() == []
    settings.DATA_DIR = data
    with restore_lock.only_server():
        pass


def test_a_part_on_another_machine_keeps_a_restore_out_even_after_the_database_restarts(postgres, tmp_path):
    def holders():
        with psycopg.connect(postgres.url) as database:
            return database.execute("SELECT pid FROM pg_locks WHERE locktype = 'advisory'").fetchall()

    shared = {"DATABASE_URL": postgres.url}
    options = {"env": environment(tmp_path / "there", **shared), "cwd": ROOT, "stderr": subprocess.PIPE, "text": True}
    with running(SCHEDULER, **options) as scheduler:
        wait_until(holders, 300)
        postgres.stop()
        postgres.start()
        wait_until(holders)
        restore = run_omii(tmp_path / "here", "restore", OLD, "--force", env=shared)
        assert (restore.returncode, "the site is running on this database" in restore.stderr) == (1, True)
        scheduler.kill()
        wait_until(lambda: not holders())

    with psycopg.connect(postgres.url, autocommit=True) as restoring:
        restoring.execute("SELECT pg_advisory_lock(%s)", [restore_lock.ADVISORY_KEY])
        for command in (SCHEDULER, [*WEB, "--bind", f"127.0.0.1:{free_port()}"]):
            with running(command, **options) as part:
                assert "a backup is being restored" in part.communicate(timeout=300)[1]
                assert part.returncode == 1
