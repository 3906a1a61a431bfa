"""What surrounds a teacher's template: the work in progress, who shares it, and the checks that it has had."""

import json
from typing import Any

from django.db import models
from django.urls import reverse

from exercises.models import Template, TemplateVersion
from omii.accounts.models import User
from omii.courses.models import Course


class Draft(models.Model):
    """The one working copy of a template. Students never see it."""

    template = models.OneToOneField(Template, models.CASCADE, related_name="draft")
    source = models.TextField()
    form = models.TextField(blank=True)
    """The form as typed, in JSON, unless the YAML was edited last. It can hold what is not yet a template."""
    language = models.CharField(max_length=2, blank=True)
    """The language in which the form writes its numbers."""
    revision = models.PositiveIntegerField(default=1)
    window = models.CharField(max_length=32, blank=True)
    """The id of the page that saved last. That page's next save is no conflict, even if a reply to it was lost."""
    saved_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    saved_at = models.DateTimeField(auto_now=True)
    origin = models.ForeignKey(Template, models.SET_NULL, null=True, blank=True, related_name="+")
    """The template that it was copied from."""
    imported = models.CharField(max_length=64, blank=True)
    """The digest of the file that it came from."""

    def __str__(self) -> str:
        return f"{self.template} r{self.revision}"


class Share(models.Model):
    """A course's teachers may use and edit the template. With no course, every teacher may use and copy it."""

    template = models.ForeignKey(Template, models.CASCADE, related_name="shares")
    course = models.ForeignKey(Course, models.CASCADE, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return f"{self.template}: {self.course or 'site'}"


class Opening(models.Model):
    """A course's students may practise the template."""

    template = models.ForeignKey(Template, models.CASCADE, related_name="+")
    course = models.ForeignKey(Course, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "template"], name="one_opening_per_course")]

    def __str__(self) -> str:
        return f"{self.template}: {self.course}"


class Check(models.Model):
    """One check of a draft's text, which must pass before that text is published."""

    template = models.ForeignKey(Template, models.CASCADE, related_name="checks")
    source = models.TextField()
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    asked_at = models.DateTimeField(auto_now_add=True)
    started_at = models.DateTimeField(null=True, blank=True)
    """When its job began the present try."""
    passed = models.BooleanField(null=True)
    """None until the worker is done."""
    findings = models.TextField(blank=True)
    """The findings as JSON text. PostgreSQL's JSON column would reorder their keys."""
    version = models.OneToOneField(TemplateVersion, models.SET_NULL, null=True, blank=True, related_name="approval")
    """The version that was published on the strength of it."""

    def __str__(self) -> str:
        return f"{self.template} check {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("authoring:report", args=[self.pk])

    @property
    def found(self) -> dict[str, Any]:
        found: dict[str, Any] = json.loads(self.findings or "{}")
        return found
