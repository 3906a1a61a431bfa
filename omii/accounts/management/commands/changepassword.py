import getpass
from typing import Any

from django.contrib.auth.management.commands import changepassword

from omii.accounts import audit
from omii.accounts.models import Deed, User


class Command(changepassword.Command):
    """Django's own command, with a line in the accounts' log."""

    help = "Type a new password for an account."

    def handle(self, *args: Any, **options: Any) -> Any:
        said = super().handle(*args, **options)
        audit.record(None, Deed.PASSWORD, User.objects.get(username=options["username"] or getpass.getuser()))
        return said
