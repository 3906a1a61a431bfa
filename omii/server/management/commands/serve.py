from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from omii.server import processes
from omii.site.database.restore_lock import only_server, using_the_site


class Command(BaseCommand):
    help = "Run the site on this machine: web server, worker and scheduler."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves the whole network")
        parser.add_argument("--port", type=int, default=8000, help="8000 by default")

    @only_server()
    @using_the_site()
    def handle(self, *args: str, **options: Any) -> None:
        listener = processes.listen(options["host"], options["port"])
        processes.prepare()
        processes.refuse_the_demo()
        self.stdout.write(processes.welcome(listener))
        self.stdout.flush()
        processes.serve(listener, demo=False)
