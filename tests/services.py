"""Real services on loopback, started by the tests and stopped by them."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from django.db import connection

from tests.schema import copy_schema

ROOT = Path(__file__).parent.parent
# The headless shell is the same engine without the browser around it, and takes a third less processor time.
CHROMIUM = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
OMII = [sys.executable, str(ROOT / "manage.py")]


def find(*names):
    # Debian keeps PostgreSQL's server programs off PATH.
    extra = [str(path) for path in sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)]
    path = os.pathsep.join([os.environ.get("PATH", ""), *extra])
    return next(filter(None, (shutil.which(name, path=path) for name in names)), None)


def need(*names):
    """The first of these programs that is installed. Without any the test is skipped, and in CI it fails."""
    return find(*names) or (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not on PATH")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition, seconds=60, what="the condition", every=0.1):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(OSError):
            if result := condition():
                return result
        time.sleep(every)
    raise TimeoutError(f"{what} did not come about in {seconds} s")


def environment(data_dir, **more):
    """For a process of the product, with nothing left in it of the test run's own settings."""
    own = ("OMII_", "DJANGO_", "DATABASE_URL", "REDIS_URL")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(own)}
    return kept | {"OMII_DATA_DIR": str(data_dir)} | more


def database_url():
    """The address of the test's own database, for a process that is to share it."""
    name = connection.settings_dict["NAME"]
    server = os.environ.get("TEST_DATABASE_URL", "")
    return f"{server.rpartition('/')[0]}/{name}" if server else f"sqlite:///{name}"


def run_omii(data_dir, *arguments, env=None):
    command = [*OMII, *map(str, arguments)]
    return subprocess.run(command, env=environment(data_dir, **env or {}), capture_output=True, text=True, timeout=300)


@contextmanager
def running(command, *, own_session=True, **options):
    """A process in a group of its own, ended together with its children.

    Niceness counts only within a session, so with its own, a print job is not starved by the tests beside it.
    """
    apart = {"start_new_session": True} if own_session else {"process_group": 0}
    process = subprocess.Popen(command, **apart, **options)
    try:
        yield process
    finally:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(15)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def answers(url):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, timeout=5) as response:
        return response.status == 200


@contextmanager
def serving(data_dir):
    """`omii demo`, with its worker. Gives its address."""
    port, database = free_port(), Path(data_dir) / "omii.sqlite3"
    if not database.exists():
        copy_schema(database)
    with running([*OMII, "demo", "--port", str(port)], env=environment(data_dir), cwd=data_dir) as process:
        url = f"http://127.0.0.1:{port}"
        wait_until(lambda: process.poll() is not None or answers(f"{url}/healthz"), 180, "the server")
        assert process.poll() is None, "the server stopped"
        yield url


@contextmanager
def queueing_through(url):
    """Meanwhile this process sends its tasks to that broker, whose address is read as the settings read it."""
    from omii.celery import app
    from omii.environment import broker_url

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("OMII_BROKER_URL", url)
        for name, value in {"URL": broker_url(), "TRANSPORT": None, "TRANSPORT_OPTIONS": {}}.items():
            patch.setitem(app.conf.changes, f"CELERY_BROKER_{name}", value)
        yield


class _Server:
    def __init__(self):
        self.port, self.process = free_port(), None
        self.folder = Path(tempfile.mkdtemp(prefix="omii-service-"))

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.folder, ignore_errors=True)

    def stop(self, how=signal.SIGINT):
        if self.process and self.process.poll() is None:
            self.process.send_signal(how)
            self.process.wait(60)


class Redis(_Server):
    """Keeps nothing on disk, so a restart loses its queue. Given a file with a key and a certificate, it speaks TLS."""

    def __init__(self, *, certificate=None):
        super().__init__()
        self.certificate = certificate

    @property
    def url(self):
        return f"{'rediss' if self.certificate else 'redis'}://127.0.0.1:{self.port}/0"

    def start(self):
        port = ["--port", str(self.port)]
        if self.certificate:
            files = ["--tls-cert-file", self.certificate, "--tls-key-file", self.certificate]
            port = ["--port", "0", "--tls-port", str(self.port), "--tls-auth-clients", "no", *files]
        command = [need("redis-server"), "--bind", "127.0.0.1", *port, "--save", ""]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        wait_until(lambda: socket.create_connection(("127.0.0.1", self.port), 1).close() is None, what="Redis")


class Postgres(_Server):
    def __init__(self, *, durable=False, password=""):
        super().__init__()
        self.durable, self.password = durable, password

    @property
    def url(self):
        return f"postgres://omii@127.0.0.1:{self.port}/postgres"

    def start(self):
        programs, data = Path(need("initdb")).resolve().parent, self.folder / "data"
        # PostgreSQL refuses to run as root.
        options = {"cwd": self.folder, "user": "nobody" if os.geteuid() == 0 else None, "stdout": subprocess.DEVNULL}
        if not data.exists():
            if options["user"]:
                shutil.chown(self.folder, options["user"])
            (self.folder / "password").write_text(self.password)
            method = ["scram-sha-256", "--pwfile", "password"] if self.password else ["trust"]
            flags = ["-U", "omii", "-A", *method, "-E", "UTF8", "--locale", "C.UTF-8", "--no-sync"]
            subprocess.run([programs / "initdb", "-D", data, *flags], check=True, **options)
        flags = ["-h", "127.0.0.1", "-p", str(self.port), "-k", "", *([] if self.durable else ["-F"])]
        self.process = subprocess.Popen(
            [programs / "postgres", "-D", data, *flags], stderr=subprocess.DEVNULL, **options
        )
        ready = [programs / "pg_isready", "-q", "-h", "127.0.0.1", "-p", str(self.port)]
        wait_until(lambda: subprocess.run(ready).returncode == 0, what="PostgreSQL")
