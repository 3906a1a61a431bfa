from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import transaction

from omii.accounts import audit
from omii.accounts.models import Deed, Role, User
from omii.accounts.passwords import reset_password
from omii.accounts.throttling import find_user


class Command(BaseCommand):
    help = "Open an account again: end its password, lift its lock, turn it on and print a one-time sign-in code."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="a user name or an e-mail address")
        parser.add_argument("--admin", action="store_true", help="also make the account an admin")

    def handle(self, *args: str, **options: Any) -> None:
        user = find_user(options["name"])
        if user is None:
            admins = ", ".join(User.objects.filter(role=Role.ADMIN).values_list("username", flat=True)) or "none"
            raise CommandError(f"no account is called {options['name']!r}; the admins are: {admins}")
        with transaction.atomic():
            user.is_active = True
            user.save(update_fields=["is_active"])
            if options["admin"]:
                audit.change_role(user, Role.ADMIN)
            code = reset_password(user, by=None, deed=Deed.RECOVERED).code
        self.stdout.write(f"Sign in as {user.username} with the one-time code {code}, then choose a password.")
