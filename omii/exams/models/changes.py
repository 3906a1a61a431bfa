"""The log of changes to a grade."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.exams.models.attempts import Attempt


class Change(models.TextChoices):
    OVERRIDE = "override", _("Mark set by hand")
    DROPPED = "dropped", _("Mark by hand dropped, since the answer changed")
    REOPEN = "reopen", _("Attempt reopened")
    EXCUSED = "excused", _("Answers delayed by an outage counted")
    LATE = "late", _("Late answers accepted")
    DECLINED = "declined", _("Late answers not accepted")
    RESUBMIT = "resubmit", _("Submitted again")
    VOID = "void", _("Problem voided")
    RESTORE = "restore", _("Problem counted again")
    REGRADE = "regrade", _("Regraded")
    PAPER = "paper", _("Sheet marked")
    RUBRIC = "rubric", _("Rubric changed")
    APPEAL = "appeal", _("Appeal answered")
    COSTS = "costs", _("Costs or penalty changed")
    BACK = "back", _("Went back to a choice")


class GradeChange(models.Model):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="changes")
    kind = models.CharField(max_length=10, choices=Change)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()
    subject = models.CharField(max_length=100, blank=True)
    """The problem and answer concerned."""
    reason = models.TextField(blank=True)
    old_grade = models.DecimalField(max_digits=8, decimal_places=2, null=True)
    new_grade = models.DecimalField(max_digits=8, decimal_places=2, null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.attempt}: {self.old_grade} → {self.new_grade}"
