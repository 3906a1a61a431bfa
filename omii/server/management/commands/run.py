import os
import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import connections

from omii.failures import is_up_to_date, not_set_up
from omii.server import processes
from omii.site.database.restore_lock import using_the_site


class Command(BaseCommand):
    help = "Run one part of the site, for Docker or systemd: web, worker or scheduler."
    # `omii prepare` has run them, and a part that restarts during an exam should be quick about it.
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("part", choices=["web", "worker", "scheduler"])
        parser.add_argument("--host", default="127.0.0.1", help="for web; 0.0.0.0 serves the whole network")
        parser.add_argument("--port", type=int, default=8000, help="for web; 8000 by default")

    @using_the_site()
    def handle(self, *args: str, **options: Any) -> None:
        if not is_up_to_date():
            raise CommandError(not_set_up())
        processes.refuse_the_demo()
        if options["part"] == "web":
            listener = processes.listen(options["host"], options["port"])
            listener.set_inheritable(True)
            command = processes.web_command(f"fd://{listener.fileno()}")
            self.stdout.write(processes.welcome(listener))
            self.stdout.flush()
        else:
            command = processes.worker_command() if options["part"] == "worker" else processes.scheduler_command()
        connections.close_all()
        os.execve(sys.executable, command, processes.environment_for(demo=False))
