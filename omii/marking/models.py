"""Rubrics, the marks given by them, and appeals. The credit that counts stays in `Answer.manual_credit`."""

from datetime import datetime
from decimal import Decimal

from django.db import models
from django.db.models import F
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from exercises.models import Template
from omii.accounts.models import User
from omii.exams.models import Answer, Exam

MAX_ITEMS = 50
MAX_ITEM_LENGTH = 500
MAX_TEXT_LENGTH = 4000
"""The most characters in a comment, an appeal or a reply."""


class MarkingRules(models.Model):
    """A test has this row once anybody has set a rule or begun to mark it by hand."""

    exam = models.OneToOneField(Exam, models.CASCADE, related_name="marking_rules")
    anonymous = models.BooleanField(_("mark without names"), default=False)
    appeals_until = models.DateTimeField(null=True, blank=True)
    """None where the test takes no appeals."""

    def __str__(self) -> str:
        return str(self.exam)

    def takes_appeals(self, at: datetime) -> bool:
        return self.appeals_until is not None and at < self.appeals_until


def rules_of(exam: Exam) -> MarkingRules:
    return MarkingRules.objects.filter(exam=exam).first() or MarkingRules(exam=exam)


class Rubric(models.Model):
    """How one asked step of one problem is marked in a test. Its row is the lock that the step's markers share."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="rubrics")
    template = models.ForeignKey(Template, models.CASCADE, related_name="+")
    key = models.CharField(max_length=30)
    from_full = models.BooleanField(_("start from full credit, and take off"), default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exam", "template", "key"], name="one_rubric_per_step")]

    def __str__(self) -> str:
        return f"{self.exam}, {self.key}"

    def get_absolute_url(self) -> str:
        return reverse("marking:question", args=[self.exam_id, self.template_id, self.key])


class RubricItem(models.Model):
    """Something that many answers have in common. One that is worth nothing is a reusable comment."""

    rubric = models.ForeignKey(Rubric, models.CASCADE, related_name="items")
    text = models.CharField(max_length=MAX_ITEM_LENGTH)
    percent = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(0))
    """The share of the answer's points that it adds. A negative one takes credit off."""

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text


class HandMarkQuerySet(models.QuerySet["HandMark"]):
    def current(self) -> "HandMarkQuerySet":
        """The marks that were given to the text which their answer holds now."""
        return self.filter(revision=F("answer__revision"))


class HandMark(models.Model):
    answer = models.OneToOneField(Answer, models.CASCADE, related_name="hand_mark")
    rubric = models.ForeignKey(Rubric, models.CASCADE, related_name="marks")
    revision = models.PositiveIntegerField()
    """The answer's revision when it was marked."""
    items = models.ManyToManyField(RubricItem, related_name="marks")
    percent = models.DecimalField(max_digits=5, decimal_places=2, null=True, blank=True)
    """A credit that was typed. It takes the place of what the items add up to."""
    comment = models.TextField(blank=True)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()

    objects = HandMarkQuerySet.as_manager()

    def __str__(self) -> str:
        return str(self.answer)


class Claim(models.Model):
    """Keeps an answer for the marker who has it open. Losing these rows loses nothing."""

    answer = models.OneToOneField(Answer, models.CASCADE, related_name="claim")
    rubric = models.ForeignKey(Rubric, models.CASCADE, related_name="claims")
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    until = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.answer}, {self.by}"


class Appeal(models.Model):
    answer = models.ForeignKey(Answer, models.CASCADE, related_name="appeals")
    revision = models.PositiveIntegerField()
    """The answer's revision. A new text, after a reopening, can be appealed anew."""
    text = models.TextField()
    at = models.DateTimeField()
    reply = models.TextField(blank=True)
    replied_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    replied_at = models.DateTimeField(null=True, blank=True)
    old_percent = models.DecimalField(max_digits=5, decimal_places=2)
    """The credit that the student appealed against."""
    new_percent = models.DecimalField(max_digits=5, decimal_places=2, null=True, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["answer", "revision"], name="one_appeal_per_text")]

    def __str__(self) -> str:
        return f"{self.answer}, {self.at}"

    def get_absolute_url(self) -> str:
        return reverse("marking:reply", args=[self.pk])
