"""Failed sign-ins are counted per account, since a whole exam room shares one address."""

from datetime import timedelta
from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.hashers import make_password
from django.db.models import Case, F, Q, Value, When
from django.db.models.lookups import Exact
from django.http import HttpRequest
from django.utils import timezone

from omii.accounts.models import User
from omii.site.database.plain_sql import Columns

BACKEND = "omii.accounts.throttling.Backend"
"""The backend that every session names, however its user signed in."""
TRIES = 10
PAUSE = timedelta(minutes=15)

_USER = Columns(User)
_BY_ID = f"SELECT {_USER} FROM accounts_user WHERE id = %s"


class Backend(ModelBackend):
    def authenticate(
        self, request: HttpRequest | None, username: str | None = None, password: str | None = None, **kwargs: Any
    ) -> User | None:
        user = find_user(username or "")
        if user is None:
            make_password(password or "")  # An unknown name takes as long as a known one.
            return None
        if _take_a_try(user) and user.check_password(password or "") and user.may_sign_in:
            reset_failures(user)
            return user
        return None

    def get_user(self, user_id: int) -> User | None:
        return next(filter(self.user_can_authenticate, _USER.all(_BY_ID, user_id)), None)

    def user_can_authenticate(self, user: Any) -> bool:
        """Whether a user may be signed in. Every request asks, so a demo's session is worthless on a real site."""
        return bool(user.may_sign_in)


def find_user(name: str) -> User | None:
    try:
        return User.objects.get_by_natural_key(name)
    except User.DoesNotExist:
        return None


def reset_failures(user: User) -> None:
    User.objects.filter(pk=user.pk).update(failed_sign_ins=0, locked_until=None)


def lift_lock(user: User) -> None:
    """Give another round of tries. The count stays until the person signs in."""
    User.objects.filter(pk=user.pk).update(locked_until=None)


def _take_a_try(user: User) -> bool:
    """Count a try, and say whether it is allowed. It is one statement, so that parallel guesses gain nothing."""
    now = timezone.now()
    unlocked = User.objects.filter(Q(locked_until=None) | Q(locked_until__lte=now), pk=user.pk)
    lock = Case(When(Exact(F("failed_sign_ins") % TRIES, TRIES - 1), then=Value(now + PAUSE)))
    return bool(unlocked.update(failed_sign_ins=F("failed_sign_ins") + 1, locked_until=lock))
