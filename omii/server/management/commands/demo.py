from argparse import ArgumentParser
from contextlib import nullcontext
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import transaction

from omii.accounts.models import User
from omii.sample.course import make_sample
from omii.sample.people import PASSWORD, SIGN_INS
from omii.sample.semester import make_semester
from omii.server import processes
from omii.site.database.restore_lock import only_server, using_the_site


class Command(BaseCommand):
    help = "Make the sample course and serve it on this machine."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="8000 by default")
        parser.add_argument("--no-serve", action="store_true", help="only make the sample course")

    def handle(self, *args: str, **options: Any) -> None:
        with nullcontext() if options["no_serve"] else only_server(), using_the_site():
            self._run(options)

    def _run(self, options: dict[str, Any]) -> None:
        if settings.SITE_URL:
            raise CommandError("the demo's passwords are public, so it does not run where OMII_URL is set")
        listener = None if options["no_serve"] else processes.listen("127.0.0.1", options["port"])
        self.stdout.write("Loading the problems. The first start also makes the sample course.")
        self.stdout.flush()
        processes.prepare()
        if not User.objects.filter(is_sample=True).exists():
            if User.objects.exists():
                raise CommandError(f"{settings.DATA_DIR} holds a real site; set OMII_DATA_DIR to another folder")
            with transaction.atomic():
                make_sample()
                make_semester()
        where = f"at {processes.address(listener)}/" if listener else "ready"
        self.stdout.write(f"The OMII demo is {where} (course DEMO, data in {settings.DATA_DIR})")
        for name in SIGN_INS:
            self.stdout.write(f"  sign in as {name:9} with password {PASSWORD}")
        self.stdout.flush()
        if listener:
            processes.serve(listener, demo=True)
