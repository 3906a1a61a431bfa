from typing import Any

from django.core.management.base import BaseCommand

from omii.server import processes
from omii.site.database.restore_lock import using_the_site


class Command(BaseCommand):
    help = "Bring the database and the built-in bank up to this release, for `omii run`."

    @using_the_site()
    def handle(self, *args: str, **options: Any) -> None:
        processes.prepare()
        processes.refuse_the_demo()
        self.stdout.write("The database and the bank are ready.")
