"""Prepares the database, and builds and starts the site's processes."""

import os
import socket
import sys
from ipaddress import ip_address

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import CommandError
from django.db import connections

from exercises.catalogue import all_files
from exercises.cores import cores
from exercises.storing import load_bank
from omii.accounts.models import User
from omii.accounts.setup import needs_setup, setup_path
from omii.environment import count
from omii.exams.models import PreparedAttempt
from omii.server.supervisor import supervise


def prepare() -> None:
    """Bring the database and the built-in bank up to this release."""
    call_command("migrate", verbosity=0)
    load_bank(all_files())
    PreparedAttempt.objects.all().delete()  # Another release may have drawn them.


def refuse_the_demo() -> None:
    if User.objects.filter(is_sample=True).exists():
        place = "the database" if os.environ.get("DATABASE_URL") else settings.DATA_DIR
        raise CommandError(f"{place} holds the demo, whose passwords are public; use another OMII_DATA_DIR or database")


def web_command(bind: str) -> list[str]:
    processes = str(count("OMII_WEB_PROCESSES") or min(cores(), 4))
    return [
        *(sys.executable, "-m", "gunicorn", "omii.wsgi", "--config", "python:omii.server.gunicorn"),
        *("--bind", bind, "--workers", processes),
    ]


def worker_command(*, with_scheduler: bool = False) -> list[str]:
    """The worker's command. OMII_WORKER_PROCESSES of its processes may do heavy jobs, and two more never do."""
    processes = str((count("OMII_WORKER_PROCESSES") or min(cores(), 8)) + settings.SPARE_WORKER_PROCESSES)
    scheduler = ["--beat"] if with_scheduler else []
    return [
        *(sys.executable, "-m", "celery", "--app", "omii.celery", "--quiet", "worker", "--loglevel", "WARNING"),
        *("--concurrency", processes, "--without-gossip", "--without-mingle", "--without-heartbeat", *scheduler),
    ]


def scheduler_command() -> list[str]:
    return [sys.executable, "-m", "celery", "--app", "omii.celery", "--quiet", "beat", "--loglevel", "WARNING"]


def listen(host: str, port: int) -> socket.socket:
    """Open the site's port. Commands do this first, so that a busy port is reported at once and in one line."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, OverflowError) as error:
        number = getattr(error, "errno", None) or 0
        cause = os.strerror(number) if number > 0 else error
        raise CommandError(f"cannot listen on {host}:{port}: {cause}; choose another with --port or --host") from None


def address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    if ip_address(host).is_unspecified:  # No browser can open 0.0.0.0.
        host = socket.gethostname()
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def welcome(listener: socket.socket) -> str:
    site = settings.SITE_URL or address(listener)
    return f"OMII is at {site}/" + (f"\nMake the first admin at {site}{setup_path()}" if needs_setup() else "")


def environment_for(*, demo: bool) -> dict[str, str]:
    return {**os.environ, "OMII_DATA_DIR": str(settings.DATA_DIR), "C_FORCE_ROOT": "1", "OMII_DEMO": "1" * demo}


def serve(listener: socket.socket, *, demo: bool) -> None:
    """Run the web server and a worker until told to stop."""
    connections.close_all()
    commands = {
        "web server": (web_command(f"fd://{listener.fileno()}"), [listener.fileno()]),
        "worker": (worker_command(with_scheduler=True), []),
    }
    supervise(commands, environment_for(demo=demo))
