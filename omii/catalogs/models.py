"""A closed catalog holds its own copy of all that it prints, so nothing else can change it."""

from datetime import date
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils import formats
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.catalogs.verdicts import Verdict
from omii.courses.models import Course, Scale

MOST_CATALOGS = 200
"""The most catalogs in one course."""
MOST_EXAMINERS = 9


class Catalog(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="catalogs")
    session = models.CharField(pgettext_lazy("catalog", "Session"), max_length=100)
    date = models.DateField(_("Date of the exam"))
    credits = models.PositiveSmallIntegerField(_("Credits"))
    examiners = models.TextField(_("Examiners"), max_length=1000)
    """The examiners' names, one on each line."""
    institution = models.TextField(blank=True)
    course_code = models.CharField(max_length=30)
    course_name = models.CharField(max_length=200)
    term = models.CharField(max_length=50, blank=True)
    scale = models.CharField(max_length=10, choices=Scale)
    closed_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    closed_by_name = models.TextField()
    closed_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.course_code}, {self.session}"

    def get_absolute_url(self) -> str:
        return reverse("catalogs:catalog", args=[self.pk])


class EntryQuerySet(models.QuerySet["Entry"]):
    def in_full(self) -> "EntryQuerySet":
        return self.select_related("catalog", "holder")


class Entry(models.Model):
    """One line of a catalog. The name is in its `Holder`, so that erasing a student leaves a nameless line."""

    catalog = models.ForeignKey(Catalog, models.CASCADE, related_name="entries")
    group = models.CharField(max_length=50, blank=True)
    position = models.PositiveIntegerField()
    """The line's number within its group."""
    code = models.CharField(max_length=30)
    """The `Verdict` that is recorded, after any amendments."""
    in_gradebook = models.CharField(max_length=30)
    """The gradebook's `Verdict` at the closing, or at the last amendment that followed the gradebook."""
    amended = models.BooleanField(default=False)
    superseded = models.BooleanField(default=False)
    """Whether a later catalog lists the student."""

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.catalog}: {self.verdict}"

    @property
    def verdict(self) -> Verdict:
        return Verdict.of_code(self.code)

    @property
    def name(self) -> str:
        return self.holder.name if hasattr(self, "holder") else gettext("(personal data erased)")

    @property
    def number(self) -> str:
        return self.holder.number if hasattr(self, "holder") else ""

    @property
    def credits(self) -> int:
        return self.catalog.credits if self.verdict.passed else 0

    def differs_from(self, gradebook: Verdict) -> bool:
        """Whether the gradebook has moved since this line was written, to something that the line does not say."""
        return gradebook.code not in (self.code, self.in_gradebook)


class Holder(models.Model):
    """The student of a line, with their name and number as they were. After a merge, one account may hold two."""

    entry = models.OneToOneField(Entry, models.CASCADE, related_name="holder")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    name = models.TextField()
    number = models.CharField(max_length=40, blank=True)

    def __str__(self) -> str:
        return self.name


class Amendment(models.Model):
    """One change to a closed catalog: to a student's line, or to a field of its heading."""

    catalog = models.ForeignKey(Catalog, models.CASCADE, related_name="amendments")
    holder = models.ForeignKey(Holder, models.CASCADE, null=True, related_name="+")
    field = models.CharField(max_length=20, blank=True)
    old = models.TextField()
    new = models.TextField()
    reason = models.CharField(max_length=500)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    by_name = models.TextField()
    at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        field: Any = None if self.holder else Catalog._meta.get_field(self.field)
        subject = self.holder or field.verbose_name
        return f"{subject}: {self._in_words(self.old)} → {self._in_words(self.new)}"

    def _in_words(self, stored: str) -> str:
        if self.field == "date":
            return formats.date_format(date.fromisoformat(stored))
        return ", ".join(stored.splitlines()) if self.field else str(Verdict.of_code(stored))
