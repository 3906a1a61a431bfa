"""What supervision records: the devices of each attempt, and wrong access codes."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.exams.models import Attempt, Exam


class Entry(models.TextChoices):
    WAITING = "waiting", _("Asked to continue the test")
    REFUSED = "refused", _("Turned away")
    FIRST = "first", _("The first device")
    FREE = "free", _("Entered without a check")
    CODE = "code", _("Took over with the access code")
    CONSENT = "consent", _("Took over with the supervisor's consent")


class Device(models.Model):
    """One browser's arrival at an attempt. A browser that takes the attempt back gets another row."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="devices")
    digest = models.CharField(max_length=32)
    """A digest of the browser's cookie, which is itself not stored."""
    browser = models.CharField(max_length=60, blank=True)
    address = models.CharField(max_length=45, blank=True)
    entry = models.CharField(max_length=10, choices=Entry)
    at = models.DateTimeField()
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    """The supervisor who let it in or turned it away."""
    handed_over_at = models.DateTimeField(null=True)
    """When it first sent answers after another device had taken over."""
    handed_over = models.JSONField(default=dict)
    """Those answers by their id, each with its `text` and whether it was `used`."""

    class Meta:
        ordering = ["at", "pk"]

    def __str__(self) -> str:
        return f"{self.attempt}, {self.label}"

    @property
    def label(self) -> str:
        """What the device's screen shows, so that a supervisor lets in the one that is in the room."""
        return self.digest[:4].upper()


class WrongCode(models.Model):
    exam = models.ForeignKey(Exam, models.CASCADE, related_name="+")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.exam}, {self.student}"
