from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.courses.models import Course


class Absence(models.TextChoices):
    LEFT_OUT = "left_out", _("It is left out of the final grade")
    BLOCKS = "blocks", _("The student gets no final grade until it is made up")


class FinalRule(models.Model):
    """What a missed test does in a course with no categories. A course without this row follows the default."""

    course = models.OneToOneField(Course, models.CASCADE, related_name="+")
    absence = models.CharField(max_length=10, choices=Absence, default=Absence.LEFT_OUT)

    def __str__(self) -> str:
        return f"{self.course}: {self.absence}"


class Content(models.TextChoices):
    GRADES = "grades", _("Grades")
    ANSWERS = "answers", _("Every answer in detail")
    MOODLE = "moodle", _("Questions for Moodle")
    PERSONAL = "personal", _("Personal data")


class Format(models.TextChoices):
    XLSX = "xlsx", _("Excel workbook (XLSX)")
    CSV_RO = "csv_ro", _("CSV for Romanian Excel")
    CSV_EN = "csv_en", _("CSV for English Excel")
    PDF = "pdf", _("PDF grade list to sign")
    MOODLE_EMAIL = "csv_email", _("For Moodle's gradebook, by e-mail address")
    MOODLE_NUMBER = "csv_number", _("For Moodle's gradebook, by student number")
    XML = "xml", "Moodle XML"
    JSON = "json", "JSON"


class State(models.TextChoices):
    WAITING = "waiting", _("Waiting its turn")
    RUNNING = "running", _("Being written")
    DONE = "done", _("Ready")
    FAILED = "failed", _("Not written")


class ExportQuerySet(models.QuerySet["Export"]):
    def unfinished(self) -> "ExportQuerySet":
        return self.filter(state__in=[State.WAITING, State.RUNNING])


class Export(models.Model):
    """One line of the log. For a large export, the fields from `state` on follow the job that writes it."""

    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    """Who asked for it; None for the command line."""
    at = models.DateTimeField()
    content = models.CharField(max_length=10, choices=Content)
    format = models.CharField(max_length=10, choices=Format)
    lang = models.CharField(max_length=2)
    selection = models.JSONField(default=dict)
    """The fields of a `Scope`, or of an `Order` for Moodle."""
    subject = models.TextField()
    """The selection in words, which outlive the course and the test."""
    state = models.CharField(max_length=10, choices=State, default=State.WAITING, db_index=True)
    percent = models.PositiveSmallIntegerField(default=0)
    runs = models.PositiveSmallIntegerField(default=0)
    heard_at = models.DateTimeField(null=True, blank=True)
    """When its job was queued, or last changed."""
    error = models.TextField(blank=True)
    file = models.FileField(upload_to="exports/", blank=True)
    """The stored file. Only a large export has one, and only for a day."""

    objects = ExportQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.subject

    def get_absolute_url(self) -> str:
        return reverse("reports:export", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.state in (State.DONE, State.FAILED)


class Action(models.TextChoices):
    RULES = "rules", _("Scale or weights changed")
    ERASE = "erase", _("Student erased")
    MERGE = "merge", _("Accounts merged")


class Event(models.Model):
    """A line of the admins' log for a change of rules, an erasure or a merge."""

    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()
    action = models.CharField(max_length=10, choices=Action)
    subject = models.TextField()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.subject
