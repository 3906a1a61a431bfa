"""What a check says about one part of the site."""

from dataclasses import dataclass
from datetime import datetime

from django.db import models
from django.utils import formats, timezone
from django.utils.translation import pgettext_lazy


class Level(models.TextChoices):
    GOOD = "good", pgettext_lazy("status", "In order")
    OFF = "off", pgettext_lazy("status", "Not set up")
    WARNING = "warning", pgettext_lazy("status", "Needs a look")
    BAD = "bad", pgettext_lazy("status", "Not working")


@dataclass(frozen=True)
class Finding:
    level: Level
    summary: str
    advice: str = ""
    """What to do about it."""
    detail: str = ""
    """The words of the server or program that failed, which are not translated."""


def when(moment: datetime) -> str:
    return formats.date_format(timezone.localtime(moment), "DATETIME_FORMAT")
