"""How fast one person may save. Each web process counts in its own memory, so that a save costs no query."""

import threading
import time
from collections import OrderedDict

from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import gettext as _

SAVES_A_SECOND = 10
"""A page sends at most one save in 0.3 seconds, however fast somebody types."""
SAVES_AT_ONCE = 300
MOST_REMEMBERED = 20_000
"""The most people whose saves one process keeps count of."""


class RateLimit:
    """Lets each key do `burst` things at once, and `rate` more for every second that passes."""

    def __init__(self, rate: float, burst: int) -> None:
        self.rate, self.burst = rate, burst
        self.credit: OrderedDict[object, tuple[float, float]] = OrderedDict()
        self.lock = threading.Lock()

    def allows(self, key: object, now: float) -> bool:
        with self.lock:
            left, since = self.credit.pop(key, (self.burst, now))
            left = min(self.burst, left + max(now - since, 0) * self.rate)
            self.credit[key] = (left - 1 if left >= 1 else left, now)
            if len(self.credit) > MOST_REMEMBERED:
                self.credit.popitem(last=False)
            return left >= 1


saves = RateLimit(SAVES_A_SECOND, SAVES_AT_ONCE)


def too_fast(request: HttpRequest) -> str:
    """Count a save, and say why it must wait, or give an empty string."""
    # A room of guests shares one address, so each is known by a cookie.
    who = request.user.pk or request.COOKIES.get(settings.CSRF_COOKIE_NAME, "")[:64]
    if saves.allows(who, time.monotonic()):
        return ""
    text = _("More than %(limit)s saves a second were sent. Your answers wait in this browser for a moment.")
    return text % {"limit": SAVES_A_SECOND}
