import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from omii.backups.keys import choose_passphrase, new_key
from omii.backups.scratch import whole_file


class Command(BaseCommand):
    help = "Make the pair of keys for encrypted backups. The secret one goes to a file, and the public one is printed."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a new file for the secret key, or - for stdout")
        parser.add_argument("--passphrase", action="store_true", help="ask for a passphrase, and lock the file with it")

    def handle(self, *args: str, **options: Any) -> None:
        piped, path = options["file"] == "-", Path(options["file"]).expanduser()
        if piped and sys.stdout.isatty():
            raise CommandError("the secret key is not shown; redirect it to a file")
        if not piped and path.exists():
            raise CommandError(f"{path} exists, and may open earlier backups; choose another name")
        if not path.parent.is_dir():
            raise CommandError(f"cannot write {path}: there is no folder {path.parent}")
        public_key, content = new_key(choose_passphrase() if options["passphrase"] else "")
        if piped:
            sys.stdout.buffer.write(content)
        else:
            with whole_file(path) as file:
                file.write(content)
        (self.stderr if piped else self.stdout).write(
            "Keep the key's file safe, away from this machine: nothing else opens the backups.\n"
            "To encrypt them, add this to the site's settings:\n"
            f"OMII_BACKUP_PUBLIC_KEY={public_key}"
        )
