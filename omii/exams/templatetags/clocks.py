"""How pages write the time that an attempt has left."""

import math
from datetime import datetime

from django import template
from django.utils.translation import gettext as _

from omii.exams.models import Attempt

register = template.Library()


@register.filter
def duration(seconds: float | None) -> str:
    """Write a time in whole minutes, rounded up.

    >>> duration(59), duration(3600), duration(4 * 3600 + 61)
    ('1 min', '60 min', '4 h 02 min')
    """
    if seconds is None:
        return _("no limit")
    minutes = math.ceil(seconds / 60)
    return f"{minutes} min" if minutes < 180 else f"{minutes // 60} h {minutes % 60:02} min"


@register.filter
def time_left(attempt: Attempt, at: datetime) -> str:
    """The time that an attempt has left, or an empty string where it has no limit."""
    left = attempt.time_left(at)
    return "" if left is None else duration(left.total_seconds())


@register.filter
def has_timed_out(attempt: Attempt, at: datetime) -> bool:
    return attempt.has_timed_out(at)
