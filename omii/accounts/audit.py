"""The log of who changed the way into an account, or what the account may do."""

import logging

from django.utils import timezone

from omii.accounts.models import AccountChange, Deed, Role, User

_SERVER_LOG_WORDS = {
    Deed.RESET: "reset the password and sign-in code",
    Deed.EMAIL: "changed the e-mail address",
    Deed.ROLE: "changed the role",
    Deed.TURNED_OFF: "turned off the sign-in",
    Deed.TURNED_ON: "turned on the sign-in",
    Deed.MADE: "entered the details",
    Deed.LINKED: "linked a sign-in by {} to the records",
    Deed.UNLINKED: "removed a sign-in by {} from the records",
    Deed.MERGED: "merged account {} into the records",
    Deed.CONFIRMED: "confirmed course {}",
}

logger = logging.getLogger(__name__)


def record(
    by: User | None, deed: Deed, account: User, detail: str = "", *, old_role: str = "", new_role: str = ""
) -> None:
    """Add a line to the log. `by` is None for the command line and for a platform, and `detail` names no person."""
    roles = {"old_role": old_role, "new_role": new_role or account.role} if old_role or deed == Deed.MADE else {}
    AccountChange.objects.create(account=account, by=by, at=timezone.now(), deed=deed, detail=detail, **roles)
    if by and (words := _SERVER_LOG_WORDS.get(deed)):
        # The server log outlasts an erasure, so there the account goes by its number. It keeps nothing below a warning.
        logger.warning("%s %s (#%s) %s of account #%s", by.role, by.username, by.pk, words.format(detail), account.pk)


def change_role(account: User, role: Role, *, deed: Deed = Deed.ROLE, detail: str = "") -> None:
    """Change a role and log it, where no signed-in person does so. The caller holds a transaction."""
    if (old_role := account.role) != role:
        account.role = role
        account.save(update_fields=["role"])
        record(None, deed, account, detail, old_role=old_role)
