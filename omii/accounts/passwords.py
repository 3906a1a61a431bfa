"""Choosing a password by a one-time code or a mailed link. Both die when the password changes."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.contrib.auth.hashers import make_password
from django.contrib.auth.tokens import default_token_generator
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from omii.accounts import audit
from omii.accounts.codes import grouped, read_code, spelled
from omii.accounts.models import Deed, User

CODE_LIFE = timedelta(days=30)
CODE_LENGTH = 12
"""A code has 59 bits. That is too many to guess, so a code also opens an account that is locked."""
NO_PASSWORD = Q(password="") | Q(password__startswith="!")


@dataclass(frozen=True)
class SignInCard:
    user: User
    code: str
    expires_at: datetime
    group: str = ""


def card_of(user: User, group: str = "") -> SignInCard | None:
    """The user's sign-in card, or None if they have a password or no code that still works.

    The code is derived from the account, so a card can be printed again though the database holds no code.
    """
    if user.has_password or user.code_issued_at is None or user.code_issued_at + CODE_LIFE <= timezone.now():
        return None
    # With the role in it, a code that a teacher has seen is worthless once the student is promoted.
    state = f"{user.pk} {user.code_issued_at.timestamp()} {user.password} {user.role}"
    digest = salted_hmac("omii.sign-in code", state, algorithm="sha256").digest()
    return SignInCard(
        user, grouped(spelled(int.from_bytes(digest), CODE_LENGTH)), user.code_issued_at + CODE_LIFE, group
    )


def cards_of(people: Iterable[tuple[User, str]]) -> list[SignInCard]:
    return [card for user, group in people if (card := card_of(user, group))]


def issue_codes(users: QuerySet[User]) -> None:
    """Give a code to each user with neither a password nor a working code. Cards already handed out stay good."""
    now = timezone.now()
    users.filter(NO_PASSWORD, Q(code_issued_at=None) | Q(code_issued_at__lte=now - CODE_LIFE)).update(
        code_issued_at=now
    )


@transaction.atomic
def reset_password(user: User, *, by: User | None, deed: Deed = Deed.RESET) -> SignInCard:
    """End the password, the sessions and any earlier code, and give a new code. `by` is None for the command line."""
    user.set_unusable_password()
    user.code_issued_at, user.failed_sign_ins, user.locked_until = timezone.now(), 0, None
    user.save(update_fields=["password", "code_issued_at", "failed_sign_ins", "locked_until"])
    user.letters.all().delete()  # Their links no longer work, and they would hold back a new letter.
    audit.record(by, deed, user)
    card = card_of(user)
    assert card is not None
    return card


def opens(user: User, secret: str) -> bool:
    """Whether this is the user's live code, or the token of their reset link."""
    card = card_of(user)
    is_code = card is not None and constant_time_compare(read_code(secret), read_code(card.code))
    return user.may_sign_in and (is_code or default_token_generator.check_token(user, secret))


def choose_password(user_id: int, secret: str, password: str) -> User | None:
    """Set the password and return its user, or None if the secret has been used meanwhile."""
    hashed = make_password(password)  # Before the lock, which on SQLite is everybody's.
    with transaction.atomic():
        user = User.objects.select_for_update().get(pk=user_id)
        if not opens(user, secret):
            return None
        # The use of a code is not logged: it is a first sign-in, or follows a reset that is.
        if default_token_generator.check_token(user, secret):
            audit.record(user, Deed.RESET_BY_LINK, user)
        user.password, user.code_issued_at, user.failed_sign_ins, user.locked_until = hashed, None, 0, None
        user.save()
    return user
