"""The server log's record of who changed the way into somebody's account."""

import logging

from omii.accounts.models import User

logger = logging.getLogger(__name__)


def record(by: User, deed: str, account: User) -> None:
    """As a warning, the lowest level that is kept. The account goes by its number: an erasure cannot reach this log."""
    logger.warning("%s %s (#%s) %s of account #%s", by.role, by.username, by.pk, deed, account.pk)
