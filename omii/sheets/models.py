"""A batch is one request for sheets. While it is being printed, its work is listed as pieces."""

import secrets
from datetime import datetime, timedelta

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from exercises.models import TemplateVersion
from omii.accounts.codes import grouped
from omii.accounts.models import User
from omii.courses.models import EnrolmentQuerySet
from omii.courses.staff import reached_by
from omii.exams.models import Attempt, Exam

KEPT_FOR = timedelta(days=30)


def new_seed() -> str:
    return secrets.token_hex(16)


class State(models.TextChoices):
    PRINTING = "printing", _("Being prepared")
    READY = "ready", _("Ready to print")
    FAILED = "failed", _("Could not be prepared")
    CANCELLED = "cancelled", _("Cancelled")
    CLEARED = "cleared", _("Files cleared")


class Packing(models.TextChoices):
    PDF = "pdf", _("One PDF to print")
    ZIP = "zip", _("A ZIP with a file for each student")


class Cause(models.TextChoices):
    PROBLEM = "problem", _("A problem could not be drawn or solved. Correct it and make new sheets.")
    STORAGE = "storage", _("The server could not write or read the files. Its disk may be full.")
    WORKER = "worker", _("The worker stopped three times on the same sheets. It may be short of memory.")
    UNKNOWN = "unknown", _("The program met an error. The server's log has the details.")


class BatchQuerySet(models.QuerySet["Batch"]):
    def taught_by(self, user: User) -> "BatchQuerySet":
        return self.filter(exam__course__teachers=user).select_related("exam__course")


class Batch(models.Model):
    exam = models.ForeignKey(Exam, models.PROTECT, related_name="batches")
    made_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    made_at = models.DateTimeField()
    request_id = models.UUIDField(null=True, unique=True)
    """The id of the form that asked for it, so that a double click makes one batch."""
    count = models.PositiveIntegerField()
    packing = models.CharField(max_length=10, choices=Packing, default=Packing.PDF)
    heading = models.JSONField()
    site = models.CharField(max_length=300, blank=True)
    """The address in the QR codes."""
    slots = models.JSONField()
    """The test as it stood: for each item its version ids, count, points and parts."""
    versions: "models.ManyToManyField[TemplateVersion, Source]" = models.ManyToManyField(
        TemplateVersion, through="Source", through_fields=("batch", "version"), related_name="+"
    )
    shuffle = models.BooleanField(default=False)
    seed = models.CharField(max_length=32, default=new_seed)
    state = models.CharField(max_length=10, choices=State, default=State.PRINTING, db_index=True)
    state_at = models.DateTimeField()
    cause = models.CharField(max_length=10, choices=Cause, blank=True)
    detail = models.TextField(blank=True)
    files = models.JSONField(default=dict, blank=True)
    """Each download's name in the storage, by its own name."""

    objects = BatchQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.exam}, {self.count}"

    def get_absolute_url(self) -> str:
        return reverse("sheets:batch", args=[self.pk])

    @property
    def kept_until(self) -> datetime:
        return self.state_at + KEPT_FOR

    @property
    def job_group(self) -> str:
        return f"sheets:{self.pk}"


class Source(models.Model):
    """Keeps a version that sheets were printed from."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="+")
    version = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    key_version = models.ForeignKey(TemplateVersion, models.PROTECT, null=True, blank=True, related_name="+")
    """The version that the test's last regrade chose as its key."""

    def __str__(self) -> str:
        return f"{self.batch}, {self.version}"


class SheetQuerySet(models.QuerySet["Sheet"]):
    def reached_by(self, user: User) -> "SheetQuerySet":
        """Dealt sheets only. An assistant reaches those of their own groups, and those that have no name yet."""

        def theirs(enrolments: EnrolmentQuerySet) -> Q:
            students = enrolments.values("student")
            return Q(attempt__student__in=students) | Q(Q(student=None) | Q(student__in=students), attempt=None)

        own = self.filter(reached_by(user, "batch__exam__course", theirs), questions__isnull=False)
        return own.select_related("batch__exam__course", "attempt__student")


class Sheet(models.Model):
    batch = models.ForeignKey(Batch, models.CASCADE, related_name="sheets")
    number = models.PositiveIntegerField()
    code = models.CharField(max_length=8, unique=True)
    student = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    name = models.TextField(blank=True)
    """The student's name as it is printed."""
    group = models.TextField(blank=True)
    questions = models.JSONField(null=True, blank=True)
    """Each one's version id, givens, parts and points. Set once, by the worker that first prints the sheet."""
    fingerprint = models.CharField(max_length=32, blank=True, default="", db_default="")
    """A digest of its problems and givens, which two identical sheets share."""
    room = models.CharField(max_length=40, blank=True, default="", db_default="")
    seat = models.PositiveIntegerField(null=True, blank=True)
    layout = models.JSONField(null=True, blank=True)
    """Its number of pages and its boxes, as first printed. A sheet of release 0.1.0 has none."""
    has_moved = models.BooleanField(default=False, db_default=False)
    """Whether a later release has printed its boxes in other places."""
    attempt = models.OneToOneField(Attempt, models.SET_NULL, null=True, blank=True, related_name="sheet")

    objects = SheetQuerySet.as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["batch", "number"], name="one_sheet_per_number")]

    def __str__(self) -> str:
        return grouped(self.code)

    def get_absolute_url(self) -> str:
        return reverse("sheets:sheet", args=[self.code])


class MarkingDraft(models.Model):
    """What markers have typed for a sheet since its marks were last saved, by the name of each control."""

    sheet = models.OneToOneField(Sheet, models.CASCADE, related_name="+")
    typed = models.JSONField(default=dict)
    writers = models.JSONField(default=dict)
    """The browser tab that typed each last, and that tab's count of its own edits."""

    def __str__(self) -> str:
        return str(self.sheet)


class Unmarking(models.Model):
    """A sheet's marks were taken back. Its attempt's own log went with the attempt."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="unmarkings")
    code = models.CharField(max_length=8)
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    old_grade = models.DecimalField(max_digits=8, decimal_places=2, null=True)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return grouped(self.code)


class Stage(models.IntegerChoices):
    SHEETS = 0
    KEY = 1
    BINDING = 2


class PrintTask(models.Model):
    """One job's share of a batch. It can start once the pieces before it that are of an earlier stage are done."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="pieces")
    number = models.PositiveIntegerField()
    stage = models.PositiveSmallIntegerField(choices=Stage)
    first = models.PositiveIntegerField()
    last = models.PositiveIntegerField()
    binds = models.CharField(max_length=10, blank=True)
    """What a piece of the binding stage binds: "sheets", "solutions" or "key"."""
    tries = models.PositiveSmallIntegerField(default=0)
    """This and the next two fields follow the piece's job."""
    held_until = models.DateTimeField(null=True, blank=True)
    done = models.BooleanField(default=False)
    files = models.JSONField(default=dict, blank=True)

    class Meta:
        db_table = "sheets_piece"
        ordering = ["number", "batch_id"]
        constraints = [models.UniqueConstraint(fields=["batch", "number"], name="one_piece_per_number")]

    def __str__(self) -> str:
        return f"{self.batch}, {self.number}"
