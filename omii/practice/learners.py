"""Whose practice it is, and the limits on how much is stored."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.practice.models import Learner, Mock, PracticeAttempt, PracticeAttemptQuerySet
from omii.site.refusals import RefusedError

GUESTS_KEPT_FOR = timedelta(days=30)
MOST_GUESTS = 5000
MOST_A_DAY = 500
"""The most problems that one learner may work on in 24 hours."""


@dataclass(frozen=True)
class Who:
    """A user, or a guest by the token of their cookie. Either may have no row yet."""

    user: User | None = None
    token: str = ""

    @property
    def _lookup(self) -> dict[str, object]:
        return {"learner__user": self.user} if self.user else {"learner__token": self.token}

    @property
    def attempts(self) -> PracticeAttemptQuerySet:
        return PracticeAttempt.objects.filter(**self._lookup)

    @property
    def mocks(self) -> QuerySet[Mock]:
        return Mock.objects.filter(**self._lookup)

    def lock(self, at: datetime) -> Learner:
        """Make or lock the learner's row until the transaction ends, so that two tabs take turns."""
        identity: dict[str, Any] = {"user": self.user} if self.user else {"token": self.token}
        learner, is_new = Learner.objects.update_or_create(defaults={"seen_at": at}, **identity)
        if is_new and not self.user:
            _forget_guests(at)
        return learner

    def allow(self, more: int, at: datetime) -> None:
        """Refuse to begin `more` problems where that would pass the day's limit."""
        if self.attempts.filter(touched_at__gt=at - timedelta(days=1)).count() + more > MOST_A_DAY:
            message = _("You have reached the limit of %(most)s problems in a day. Come back tomorrow.")
            raise RefusedError(message % {"most": MOST_A_DAY})


def _forget_guests(at: datetime) -> None:
    guests = Learner.objects.filter(user=None)
    guests.filter(seen_at__lt=at - GUESTS_KEPT_FOR).delete()
    surplus = guests.order_by("-seen_at", "-pk").values_list("pk", flat=True)[MOST_GUESTS:]
    guests.filter(pk__in=list(surplus)).delete()
