"""Times that differ from a test's own, the log of every clock, and what was announced in the room."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.models.attempts import Attempt
from omii.exams.models.exams import Exam


class GroupWindow(models.Model):
    """When one group sits a test, and with which code. What is left empty is the test's own."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="group_windows", db_index=False)
    group = models.CharField(max_length=50)
    opens_at = models.DateTimeField(_("opens"), null=True, blank=True)
    closes_at = models.DateTimeField(_("closes"), null=True, blank=True)
    access_code = models.CharField(_("access code"), max_length=30, blank=True)

    class Meta:
        ordering = ["opens_at", "group"]
        constraints = [models.UniqueConstraint(fields=["exam", "group"], name="one_window_per_group")]

    def __str__(self) -> str:
        return f"{self.exam}, {self.group}"


class StandingAllowance(models.Model):
    """More time in every timed test of a course. It outlasts the enrolment, so a student who comes back has it."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+", db_index=False)
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    percent = models.PositiveSmallIntegerField(default=0)
    minutes = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "student"], name="one_standing_allowance")]

    def __str__(self) -> str:
        return f"{self.course}, {self.student}"


class ClockAction(models.TextChoices):
    GIVE = "give", _("Time given")
    REOPEN = "reopen", _("Attempt reopened")
    PAUSE = "pause", _("Paused")
    RESUME = "resume", _("Resumed")
    RESCHEDULE = "reschedule", _("Times changed")
    CLOSE = "close", _("Test closed")


class ClockChange(models.Model):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="clock_changes")
    action = models.CharField(max_length=10, choices=ClockAction)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()
    reason = models.TextField(blank=True)
    seconds_before = models.IntegerField(null=True)
    """The time that was left, or None where there was no limit."""
    seconds_after = models.IntegerField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.attempt}: {self.action}"


class Announcement(models.Model):
    exam = models.ForeignKey(Exam, models.CASCADE, related_name="announcements")
    students = models.ManyToManyField(User, related_name="+")
    text = models.TextField()
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text
