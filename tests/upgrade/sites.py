"""One site's folder, database and queue, whichever release runs on them."""

import re
import sqlite3
import subprocess
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import psycopg
import redis

from tests.services import Postgres, Redis, answers, environment, free_port, need, running, wait_until


@dataclass
class SqliteSite:
    """With the queue in files, as `omii serve` has it when nothing is set."""

    folder: Path
    port: int
    utc = ""
    """What follows a time in SQL to say that it is in UTC."""

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def settings(self):
        return {"OMII_URL": self.url, "OMII_WEB_PROCESSES": "1", "OMII_WORKER_PROCESSES": "1"}

    @property
    def log(self):
        return self.folder.with_name("server.log")

    @contextmanager
    def running(self, command, **settings):
        env, command = environment(self.folder, **self.settings, **settings), [*command, "--port", str(self.port)]
        with self.log.open("w") as log, running(command, env=env, cwd=self.folder, stdout=log, stderr=log) as process:
            wait_until(lambda: process.poll() is not None or answers(f"{self.url}/healthz"), 300, "the server")
            assert process.poll() is None, self.log.read_text()
            yield

    def _connect(self):
        return closing(sqlite3.connect(self.folder / "omii.sqlite3", timeout=60, isolation_level=None))

    def sql(self, statement):
        with self._connect() as database:
            cursor = database.execute(statement)
            return cursor.fetchall() if cursor.description else None

    def dump(self):
        with self._connect() as database:
            return "\n".join(database.iterdump())

    def load(self, dump):
        with self._connect() as database:
            database.executescript(dump)

    @property
    def _queue(self):
        return self.folder / "cache" / "queue" / "messages"

    def messages(self):
        """The queue's messages, oldest first. It may be read only while no worker runs."""
        return [path.read_text("utf-8") for path in sorted(self._queue.glob("*.msg"))]

    def queue(self, messages):
        self._queue.mkdir(parents=True)
        for number, message in enumerate(messages):
            (self._queue / f"{number:03}.celery.msg").write_text(message, "utf-8")


@dataclass
class PostgresSite(SqliteSite):
    """With the queue in Redis."""

    postgres: Postgres
    broker: Redis
    utc = "+00"

    @property
    def settings(self):
        return super().settings | {"DATABASE_URL": self.postgres.url, "REDIS_URL": self.broker.url}

    def _connect(self):
        return psycopg.connect(self.postgres.url, autocommit=True)

    def dump(self):
        command = [need("pg_dump"), "--inserts", "--no-owner", self.postgres.url]
        dump = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        # These lines are for psql, and the server does not know them.
        return re.sub(r"(?m)^\\(un)?restrict .*$", "", dump)

    def load(self, dump):
        self.sql(dump)

    def messages(self):
        with redis.Redis.from_url(self.broker.url, decode_responses=True) as client:
            return client.lrange("celery", 0, -1)[::-1]

    def queue(self, messages):
        with redis.Redis.from_url(self.broker.url) as client:
            client.lpush("celery", *messages)


DATABASES = ("sqlite", "postgresql")


@contextmanager
def empty_site(database, parent):
    folder = Path(parent) / "data"
    folder.mkdir()
    with ExitStack() as stack:
        if database == "sqlite":
            yield SqliteSite(folder, free_port())
        else:
            yield PostgresSite(folder, free_port(), stack.enter_context(Postgres()), stack.enter_context(Redis()))
