"""Runs beside a real `omii serve`, inside its small file system, and does what a test asks on standard input."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "omii.settings"
django.setup()

from django.conf import settings  # noqa: E402
from django.core.management import call_command  # noqa: E402
from django.db import OperationalError, connection, connections  # noqa: E402
from django.test import Client  # noqa: E402
from django.utils import timezone  # noqa: E402

from exercises.typesetting.paper import Heading  # noqa: E402
from omii.exams.models import Attempt, Exam  # noqa: E402
from omii.sheets import batches  # noqa: E402
from omii.site.outages.disk import disk_state  # noqa: E402
from omii.site.outages.records import recent_outages  # noqa: E402
from tests.cast import make_cast, make_exam  # noqa: E402
from tests.schema import copy_schema  # noqa: E402

BALLAST = settings.DATA_DIR / "ballast"
# PostgreSQL has a disk of its own, so a trigger answers a save with the error of a full one.
REFUSE_SAVES = """
    CREATE OR REPLACE FUNCTION refuse() RETURNS trigger AS $$ BEGIN RAISE disk_full; END $$ LANGUAGE plpgsql;
    CREATE OR REPLACE TRIGGER refuse BEFORE UPDATE ON exams_attempt FOR EACH ROW EXECUTE FUNCTION refuse()
"""


class Backstage:
    server = None

    def set_up(self):
        """Gives the session of each person."""
        if connection.vendor == "sqlite":
            connection.close()
            copy_schema(connection.settings_dict["NAME"])
        else:
            call_command("migrate", verbosity=0)
        self.cast, sessions = make_cast(), {}
        for name in ("student", "classmate", "teacher", "admin"):
            client = Client()
            client.force_login(getattr(self.cast, name))
            sessions[name] = client.cookies["sessionid"].value
        return sessions

    def start(self, port, log):
        command = [sys.executable, str(Path(__file__).parents[2] / "manage.py"), "serve", "--port", str(port)]
        with Path(log).open("a") as file:
            self.server = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=file, stderr=file)

    def stop(self):
        if self.server:
            self.server.terminate()
            self.server.wait()

    def new_exam(self):
        return make_exam(self.cast.course, kind="exam", minutes=60).pk

    def time_is_up(self, exam):
        Attempt.objects.filter(exam=exam).update(deadline=timezone.now())

    def ends_in(self, exam, seconds):
        Attempt.objects.filter(exam=exam).update(deadline=timezone.now() + timedelta(seconds=seconds))

    def is_overdue(self, exam):
        return (timezone.now() - Attempt.objects.get(exam=exam).deadline).total_seconds() > 5

    def outages(self):
        return [outage.cause for outage in recent_outages(at=timezone.now())]

    def forget_outages(self):
        for outage in recent_outages(at=timezone.now()):
            outage.delete()

    def order_sheets(self, exam):
        wanted = batches.Order(Heading("Test", "en"), anonymous=1)
        found = batches.order(Exam.objects.get(pk=exam), wanted, by=self.cast.teacher, at=timezone.now())
        return found.get_absolute_url()

    def fill_disk(self, leave):
        """Fill the small file system up to `leave` bytes. With none left, the database must grow to save."""
        assert disk_state().total <= 100 * 2**20, "this is not the test's own file system"
        if not leave:
            with suppress(OperationalError), connection.cursor() as cursor:
                cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)" if connection.vendor == "sqlite" else REFUSE_SAVES)
        with suppress(OSError), BALLAST.open("ab", buffering=0) as ballast:
            ballast.write(bytes(max(0, disk_state().free - leave)))

    def free_disk(self):
        BALLAST.unlink()
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("DROP TRIGGER refuse ON exams_attempt")


if __name__ == "__main__":
    backstage = Backstage()
    try:
        for line in sys.stdin:
            name, *arguments = json.loads(line)
            print(json.dumps(getattr(backstage, name)(*arguments)), flush=True)
            connections.close_all()
    finally:
        backstage.stop()
