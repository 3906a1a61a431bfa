"""A course's categories, its typed columns with their cells, and final grades set by hand.

Grades point to the account and not to the enrolment, so a student who leaves and comes back still has them.
"""

from decimal import Decimal

from django.db import models
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.models import Exam

MOST_COLUMNS = 100
"""The most typed columns in one course."""
MOST_CATEGORIES = 20


class Preset(models.TextChoices):
    """The categories of the usual scheme. A test falls into one by its kind, or else into the coursework."""

    EXAM = "exam", _("Exam")
    LAB = "lab", _("Laboratory")
    PROJECT = "project", _("Project")
    COURSEWORK = "coursework", _("Coursework")


class AbsenceRule(models.TextChoices):
    LOWEST = "lowest", _("Counts as the lowest grade")
    LEFT_OUT = "left_out", _("Is left out")
    BLOCKS = "blocks", _("Leaves no final grade")


class Category(models.Model):
    """A share of the final grade. A course that has none takes one weighted mean of its columns."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="categories")
    preset = models.CharField(max_length=10, choices=Preset, blank=True)
    name = models.CharField(max_length=60, blank=True)
    """The name that a teacher gave it. If empty, each reader sees the preset's name in their own language."""
    weight = models.DecimalField(max_digits=6, decimal_places=2)
    absence = models.CharField(max_length=10, choices=AbsenceRule, default=AbsenceRule.LOWEST)
    drop = models.PositiveSmallIntegerField(default=0)
    minimum = models.DecimalField(max_digits=5, decimal_places=2, null=True, blank=True)
    """The lowest mean that passes. It is out of 100 on every scale, so 50 is the grade 5 and survives a change."""
    most_missed = models.PositiveSmallIntegerField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name or str(Preset(self.preset).label)

    @property
    def takes_tests(self) -> bool:
        return self.preset in (Preset.EXAM, Preset.COURSEWORK)


class Placement(models.Model):
    """A test that was moved out of the category of its kind."""

    exam = models.OneToOneField(Exam, models.CASCADE, related_name="+")
    category = models.ForeignKey(Category, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.exam}: {self.category}"


class Holds(models.TextChoices):
    GRADE = "grade", _("Grades from 1 to 10")
    POINTS = "points", _("Points")
    PASS_FAIL = "pass_fail", _("Pass or fail")
    ATTENDANCE = "attendance", _("Attendance")
    BONUS = "bonus", _("Bonus points")


class TypedColumn(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="typed_columns")
    title = models.CharField(_("Title"), max_length=200)
    holds = models.CharField(_("It holds"), max_length=10, choices=Holds, default=Holds.GRADE)
    out_of = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(1))
    """The points on offer, or the classes held."""
    weight = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(1))
    category = models.ForeignKey(Category, models.SET_NULL, null=True, blank=True, related_name="+")
    """A column with no category counts as coursework."""
    released = models.BooleanField(_("Students see it"), default=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title

    @property
    def is_condition(self) -> bool:
        return self.holds in (Holds.PASS_FAIL, Holds.ATTENDANCE)


class TypedGrade(models.Model):
    """One cell. It stays when it is emptied, so that its revision goes on counting."""

    column = models.ForeignKey(TypedColumn, models.CASCADE, related_name="grades")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    text = models.CharField(max_length=10, blank=True)
    """The grade as `values.read` gives it: a number with two decimals, `absent`, or nothing."""
    revision = models.PositiveIntegerField(default=0)
    writer = models.CharField(max_length=40, blank=True)
    sequence = models.BigIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["column", "student"], name="one_typed_grade_per_cell")]

    def __str__(self) -> str:
        return f"{self.column}: {self.text}"


class HandGrade(models.Model):
    """A final grade that replaces the computed one."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    grade = models.DecimalField(max_digits=9, decimal_places=2)
    passed = models.BooleanField()
    reason = models.CharField(max_length=500)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "student"], name="one_hand_grade_per_student")]

    def __str__(self) -> str:
        return f"{self.student}: {self.grade}"


class Change(models.Model):
    """One line in the log of typed grades and of final grades set by hand."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    title = models.CharField(max_length=200, blank=True)
    """The column's title at the time; empty for the final grade."""
    holds = models.CharField(max_length=10, choices=Holds, default=Holds.POINTS)
    old = models.CharField(max_length=10, blank=True)
    new = models.CharField(max_length=10, blank=True)
    reason = models.CharField(max_length=500, blank=True)
    imported = models.BooleanField(default=False)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    """Who made the change; None for the command line."""
    at = models.DateTimeField()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.title}: {self.old} → {self.new}"
