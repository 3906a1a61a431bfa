"""A learner's work on variants, alone or within a mock exam. A row is written only once they act."""

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from exercises.engine.solving import Solution, solve
from exercises.models import TemplateVersion
from omii.accounts.models import User


class Learner(models.Model):
    """An account, or a guest's browser."""

    user = models.OneToOneField(User, models.CASCADE, null=True, blank=True, related_name="learner")
    token = models.CharField(max_length=32, null=True, blank=True, unique=True)
    seen_at = models.DateTimeField()

    def __str__(self) -> str:
        return str(self.user or "guest")


class Mock(models.Model):
    learner = models.ForeignKey(Learner, models.CASCADE, related_name="mocks")
    started_at = models.DateTimeField()
    deadline = models.DateTimeField()
    submitted_at = models.DateTimeField(null=True, blank=True)
    score = models.FloatField(default=0)
    """The share of the points that was earned, from 0 to 1."""

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.learner}, {self.started_at}"

    def get_absolute_url(self) -> str:
        return reverse("practice:mock", args=[self.pk])

    @property
    def grade(self) -> float:
        return 1 + 9 * self.score


class Outcome(models.TextChoices):
    STARTED = "started", _("In progress")
    SOLVED = "solved", _("Solved")
    MISSED = "missed", _("To try again")


class PracticeAttemptQuerySet(models.QuerySet["PracticeAttempt"]):
    def known(self) -> "PracticeAttemptQuerySet":
        """Leaves out the problems of a mock exam that is not marked yet, and those that were left blank in one."""
        return self.exclude(outcome="")


class PracticeAttempt(models.Model):
    """One learner on one variant. The JSON columns go by step key."""

    learner = models.ForeignKey(Learner, models.CASCADE, related_name="works")
    mock = models.ForeignKey(Mock, models.CASCADE, null=True, blank=True, related_name="works")
    version = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    seed = models.PositiveIntegerField()
    givens = models.JSONField()
    in_steps = models.BooleanField(default=False)
    typed = models.JSONField(default=dict, blank=True)
    """What stands in the fields, checked or not."""
    writers = models.JSONField(default=dict, blank=True)
    """The browser tab that typed each last, and that tab's count of its own edits."""
    checked = models.JSONField(default=dict, blank=True)
    misses = models.JSONField(default=dict, blank=True)
    """The different wrong values that were checked."""
    hints = models.JSONField(default=dict, blank=True)
    shown = models.JSONField(default=list, blank=True)
    """The answers that were given away."""
    earned = models.JSONField(default=list, blank=True)
    """The answers that count toward progress."""
    outcome = models.CharField(max_length=10, choices=Outcome, blank=True)
    touched_at = models.DateTimeField()

    objects = PracticeAttemptQuerySet.as_manager()

    class Meta:
        db_table = "practice_work"
        ordering = ["-touched_at", "-pk"]
        constraints = [models.UniqueConstraint(fields=["learner", "version", "seed"], name="one_work_per_variant")]

    def __str__(self) -> str:
        return f"{self.version}, {self.seed}"

    def get_absolute_url(self) -> str:
        return reverse("practice:variant", args=[self.version.template.key, self.version.number, self.seed])

    def solution(self) -> Solution:
        return solve(self.version.problem, self.givens, self.version.problem.template.parts)
