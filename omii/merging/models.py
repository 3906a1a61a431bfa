from django.db import models

from omii.accounts.models import User


class Merge(models.Model):
    """The record of a merge. It is the student's personal data, and so is exported and erased with them."""

    student = models.ForeignKey(User, models.CASCADE, related_name="merges")
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()
    account = models.JSONField()
    """The number, names, address and student number of the account that went."""
    clashes = models.JSONField(default=list)
    """Each disagreement of the accounts: its subject, the value that stayed, and the one that went with its row."""

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"#{self.account['id']} → #{self.student_id}"
