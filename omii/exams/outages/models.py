"""What an outage cost a test, and the answers that came after the end."""

import math

from django.db import models
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.exams.models import Answer, Exam


class Hold(models.Model):
    """An outage that touched a test. `Exam.held` is true while one is not settled."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="holds")
    began_at = models.DateTimeField()
    ended_at = models.DateTimeField()
    seconds_lost = models.PositiveIntegerField()
    """The most that any student lost. That is less than the outage where everybody's time ran out in it."""
    settled_at = models.DateTimeField(null=True, blank=True)
    settled_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    gave_time = models.BooleanField(default=False)

    class Meta:
        ordering = ["began_at"]

    def __str__(self) -> str:
        return f"{self.exam}, {self.began_at}"

    @property
    def minutes_lost(self) -> int:
        return max(1, math.ceil(self.seconds_lost / 60))


class LateState(models.TextChoices):
    WAITING = "waiting", _("Waits for the teacher")
    EXCUSED = "excused", _("Counts, since the server was the cause")
    ACCEPTED = "accepted", _("Accepted by the teacher")
    DECLINED = "declined", _("Not accepted by the teacher")
    REPLACED = "replaced", _("Another answer counts instead")


class LateAnswer(models.Model):
    """A text that reached the server after its attempt had ended."""

    answer = models.ForeignKey(Answer, models.CASCADE, related_name="late")
    text = models.TextField(blank=True)
    at = models.DateTimeField()
    """When it arrived, by the server's clock. Nobody knows when it was typed."""
    writer = models.CharField(max_length=40, blank=True)
    sequence = models.BigIntegerField(default=0)
    clashes = models.BooleanField(default=False)
    """Whether another tab or device had saved a different text that this one had not seen."""
    after_solution = models.BooleanField(default=False)
    state = models.CharField(max_length=10, choices=LateState, default=LateState.WAITING)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text

    @property
    def typed(self) -> str:
        """The text under the name that the answer kinds' templates use."""
        return self.text

    @property
    def in_words(self) -> str:
        return self.answer.in_words(self.text, self.answer.question.solution())

    @property
    def saved_in_words(self) -> str:
        return self.answer.in_words(None, self.answer.question.solution())
