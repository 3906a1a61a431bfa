"""The services of docker-compose.yml as local processes: its commands and settings, with only addresses changed."""

import os
import re
import shutil
import signal
import ssl
import subprocess
import sys
from contextlib import ExitStack, suppress
from pathlib import Path

import psycopg
import yaml

from tests.services import ROOT, Postgres, Redis, environment, find, free_port, running, wait_until

HOST = "omii.test"
PASSWORD = "p@ss/word:#1"
SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]


def interpolated(text, variables):
    """Compose's $$, ${NAME:-default} and ${NAME:?complaint}."""

    def value(match):
        if match[0] == "$$":
            return "$"
        return variables[match[1]] if match[2] == "?" else variables.get(match[1], match[3])

    return re.sub(r"\$\$|\$\{(\w+):([-?])([^}]*)\}", value, text)


def copy_proxy_files(folder):
    """What Compose mounts at /etc/caddy, changed to listen on loopback alone."""
    on_loopback = f"{{\n\tdefault_bind 127.0.0.1\n\thttp_port {free_port()}\n"
    (folder / "Caddyfile").write_text((ROOT / "deploy" / "Caddyfile").read_text().replace("{\n", on_loopback, 1))
    shutil.copy(ROOT / "deploy" / "proxy.sh", folder)


class Cluster(ExitStack):
    """Two web servers, two workers, the scheduler, PostgreSQL, Redis, and Caddy where it is installed."""

    def __init__(self, folder):
        super().__init__()
        self.folder, self.processes, self.tls = folder, {}, None
        self.ports = {name: free_port() for name in ("web-1", "web-2", "proxy")}
        self.url = f"https://{HOST}:{self.ports['proxy']}"
        self.variables = {
            "OMII_URL": self.url,
            "OMII_PORT": str(self.ports["proxy"]),
            "OMII_TLS": "internal",
            "OMII_DB_PASSWORD": PASSWORD,
            "OMII_UPSTREAMS": " ".join(f"127.0.0.1:{self.ports[name]}" for name in ("web-1", "web-2")),
            "OMII_WEB_PROCESSES": "1",
            "OMII_WORKER_PROCESSES": "1",
        }

    def up(self):
        self.postgres = self.enter_context(Postgres(durable=True, password=PASSWORD))
        self.redis = self.enter_context(Redis())
        with psycopg.connect(self.postgres.url, password=PASSWORD, autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {SERVICES['db']['environment']['POSTGRES_DB']}")
        self.run(*SERVICES["prepare"]["command"])
        self.start("web-1", "web-2", "worker-1", "worker-2", "scheduler")
        if find("caddy"):
            self._start_proxy()

    def down(self):
        """All at once; leaving the stack then waits for each."""
        for process in self.processes.values():
            process.terminate()

    def _local(self, text, name):
        text = interpolated(str(text), self.variables)
        whole = {
            "omii": str(Path(sys.executable).with_name("omii")),
            "python": sys.executable,
            "0.0.0.0": "127.0.0.1",
            "8000": str(self.ports.get(name)),
            "/data": str(self.folder / "data"),
            "/backups": str(self.folder),
            "/tmp/pulse": str(self.pulse(name)),
        }
        within = {
            "/etc/caddy": str(self.folder),
            "db:5432": f"127.0.0.1:{self.postgres.port}",
            "redis:6379": f"127.0.0.1:{self.redis.port}",
            "127.0.0.1:8000": f"127.0.0.1:{self.ports.get(name)}",
        }
        return whole.get(text) or re.sub("|".join(map(re.escape, within)), lambda match: within[match[0]], text)

    def _options(self, name):
        stated = SERVICES[name.partition("-")[0]]["environment"]
        settings = {key: self._local(value, name) for key, value in stated.items()}
        return {"env": environment(self.folder / "data", **settings), "cwd": ROOT}

    def pulse(self, name):
        return self.folder / f"{name}.pulse"

    def log(self, name):
        return self.folder / f"{name}.log"

    def run(self, program, *arguments, check=True):
        """As `docker compose run prepare …` would."""
        command = [self._local(program, "prepare"), *arguments]
        done = subprocess.run(command, capture_output=True, text=True, timeout=300, **self._options("prepare"))
        assert not (check and done.returncode), done.stderr
        return done

    def _launch(self, name, command, options):
        with self.log(name).open("a") as log:
            self.processes[name] = self.enter_context(running(command, stdout=log, stderr=log, **options))

    def start(self, *names):
        for name in names:
            self.pulse(name).unlink(missing_ok=True)
            command = [self._local(word, name) for word in SERVICES[name.partition("-")[0]]["command"]]
            self._launch(name, command, self._options(name))
        for name in names:
            wait_until(lambda name=name: self._has_started(name), 180, name, every=0.5)  # Each look is a process.

    def _has_started(self, name):
        assert self.processes[name].poll() is None, self.log(name).read_text()
        # A health check is a process, so none is run while the web server is still loading.
        return (name[:3] != "web" or self.children(name)) and self.is_healthy(name)

    def is_healthy(self, name):
        kind, *words = SERVICES[name.partition("-")[0]]["healthcheck"]["test"]
        command = ["sh", "-c"] * (kind == "CMD-SHELL") + [self._local(word, name) for word in words]
        return subprocess.run(command, capture_output=True, timeout=60, **self._options(name)).returncode == 0

    def children(self, name):
        found = subprocess.run(["pgrep", "-P", str(self.processes[name].pid)], capture_output=True, text=True)
        return [int(pid) for pid in found.stdout.split()]

    def kill(self, name):
        """The whole container, with no warning."""
        with suppress(ProcessLookupError):
            os.killpg(self.processes[name].pid, signal.SIGKILL)
        self.processes[name].wait()

    def _start_proxy(self):
        copy_proxy_files(self.folder)
        options = self._options("proxy")
        options["env"] |= dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(self.folder))
        self._launch("proxy", [self._local(word, "proxy") for word in SERVICES["proxy"]["command"]], options)
        wait_until(lambda: "certificate obtained" in self.log("proxy").read_text(), what="the proxy's certificate")
        self.tls = ssl.create_default_context(cafile=self.folder / "caddy/pki/authorities/local/root.crt")

    def query(self, sql, *values):
        with psycopg.connect(self._options("prepare")["env"]["DATABASE_URL"], password=PASSWORD) as connection:
            return connection.execute(sql, values).fetchall()
