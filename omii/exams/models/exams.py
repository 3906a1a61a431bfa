"""A test (`Exam`), its items, and the terms that it sets for single students."""

from decimal import Decimal
from functools import cached_property

from django.db import models
from django.db.models import Count, Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from exercises.engine.marking import Policy
from exercises.models import Template
from omii.accounts.models import User
from omii.courses.groups import is_in_groups
from omii.courses.models import Course


class Kind(models.TextChoices):
    HOMEWORK = "homework", _("Homework")
    EXAM = "exam", _("Exam")
    PAPER = "paper", _("Exam on paper only")
    PROJECT = "project", _("Project")


COURSEWORK = (Kind.HOMEWORK, Kind.PROJECT)
"""The kinds that stay open for days, and are done at home."""


class Counts(models.TextChoices):
    BEST = "best", _("The best")
    LAST = "last", _("The last")
    FIRST = "first", _("The first")


class Replacing(models.TextChoices):
    BETTER = "better", _("The better one")
    NEWER = "newer", _("This test's, even if it is lower")


class Release(models.TextChoices):
    SUBMIT = "submit", _("As soon as the student submits")
    CLOSE = "close", _("Once the test has closed for everybody")
    HELD = "held", _("Not until I change this")


class NewDevices(models.TextChoices):
    CODE = "code", _("The access code or a supervisor's consent")
    CONSENT = "consent", _("A supervisor's consent")
    FREE = "free", _("Nothing")


class ExamQuerySet(models.QuerySet["Exam"]):
    def taught_by(self, user: User) -> "ExamQuerySet":
        return self.filter(course__teachers=user).select_related("course")

    def staffed_by(self, user: User) -> "ExamQuerySet":
        return self.filter(course__in=Course.objects.staffed_by(user)).select_related("course")

    def with_counts(self) -> "ExamQuerySet":
        """Count each test's students who have `submitted`, and its attempts that a person has `to_mark`."""
        done = Q(attempts__submitted_at__isnull=False)
        by_hand = done & Q(attempts__is_preview=False, attempts__marked_at__isnull=False, attempts__points=None)
        return self.annotate(
            submitted=Count("attempts__student", filter=done, distinct=True), to_mark=Count("attempts", filter=by_hand)
        ).order_by("-pk")


class Exam(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="exams")
    title = models.CharField(_("title"), max_length=200)
    kind = models.CharField(_("kind"), max_length=10, choices=Kind, default=Kind.HOMEWORK)
    assigned = models.BooleanField(default=False)
    """Students see a test only once it is assigned."""
    groups = models.JSONField(default=list, blank=True)
    """The groups that it is set for; empty for the whole course."""
    chosen_only = models.BooleanField(default=False)
    """Whether it is for its candidates alone, whatever their groups."""
    replaces = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="resits")
    """For a resit or a raise, the test in whose column its grade stands."""
    replacing = models.CharField(max_length=10, choices=Replacing, default=Replacing.BETTER)
    withdrawn_at = models.DateTimeField(null=True, blank=True)
    finished_at = models.DateTimeField(null=True, blank=True)
    """When the teacher said that every sheet is marked."""
    opens_at = models.DateTimeField(_("opens"), null=True, blank=True)
    closes_at = models.DateTimeField(_("closes"), null=True, blank=True)
    minutes = models.PositiveIntegerField(_("time limit, in minutes"), null=True, blank=True)
    tries = models.PositiveSmallIntegerField(_("number of tries"), default=1)
    counts = models.CharField(_("which try counts"), max_length=10, choices=Counts, default=Counts.BEST)
    access_code = models.CharField(_("access code"), max_length=30, blank=True)
    shuffle = models.BooleanField(_("shuffle the problems for each student"), default=False)
    tolerance = models.DecimalField(max_digits=5, decimal_places=3, null=True, blank=True)
    """In percent; None keeps each answer's own."""
    follow_through = models.PositiveSmallIntegerField(_("follow-through credit, in percent"), default=100)
    calculations = models.BooleanField(_("accept a calculation as an answer"), default=True)
    show_marks = models.CharField(_("show marks"), max_length=10, choices=Release, default=Release.SUBMIT)
    show_solutions = models.CharField(_("show solutions"), max_length=10, choices=Release, default=Release.SUBMIT)
    marks_released = models.BooleanField(default=False)
    """Set once closing has released them, so that more time for one student does not hide them again."""
    solutions_released = models.BooleanField(default=False)
    weight = models.DecimalField(_("weight in the final grade"), max_digits=6, decimal_places=2, default=Decimal(1))
    voided = models.ManyToManyField(Template, blank=True, related_name="+")
    """Problems that count for nobody."""
    new_devices = models.CharField(max_length=10, choices=NewDevices, default="code", db_default="code")
    networks = models.TextField(blank=True, default="", db_default="")
    """The networks that it may be taken from, one on each line; empty for anywhere."""
    config_keys = models.TextField(blank=True, default="", db_default="")
    """The Config Keys of Safe Exam Browser, one on each line; empty for any browser."""
    left_open = models.JSONField(default=list, blank=True)
    """The `supervision.closures.Material` that stays open to those who sit it."""
    held = models.BooleanField(default=False)
    """Whether an outage touched it, and no result is shown until a teacher has dealt with that."""
    check_tries = models.PositiveSmallIntegerField(null=True, blank=True)
    """The tries for each answer, where homework is checked answer by answer."""
    hints = models.BooleanField(default=False, db_default=False)
    retry_wrong = models.BooleanField(default=False, db_default=False)
    due_at = models.DateTimeField(null=True, blank=True)
    """Answers given between this and the closing time are late."""
    try_cost = models.PositiveSmallIntegerField(default=0, db_default=0)
    """In percent of an answer's credit, as are the three below."""
    hint_cost = models.PositiveSmallIntegerField(default=0, db_default=0)
    late_cost = models.PositiveSmallIntegerField(default=10, db_default=10)
    most_late_cost = models.PositiveSmallIntegerField(default=50, db_default=50)

    objects = ExamQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("exams:problems", args=[self.pk])

    @property
    def policy(self) -> Policy:
        tolerance = None if self.tolerance is None else float(self.tolerance)
        return Policy(tolerance, self.follow_through / 100, self.calculations)

    @property
    def cost_rules(self) -> tuple[object, ...]:
        """The settings that an answer's costs depend on."""
        return self.due_at, self.try_cost, self.hint_cost, self.late_cost, self.most_late_cost

    @cached_property
    def is_new(self) -> bool:
        """Whether it is a draft that no student has sat, so that there is nothing to study or correct."""
        return not self.assigned and not self.attempts.filter(is_preview=False).exists()

    @property
    def is_project(self) -> bool:
        return self.kind == Kind.PROJECT

    @property
    def is_checked(self) -> bool:
        """Whether students check their answers while they work."""
        return self.is_project or (self.kind == Kind.HOMEWORK and bool(self.check_tries))

    @property
    def retries_wrong(self) -> bool:
        return self.kind == Kind.HOMEWORK and self.retry_wrong

    @property
    def gives_feedback(self) -> bool:
        """Whether a running attempt shows marks, and locks the answers that are settled."""
        return self.is_checked or self.retries_wrong

    def is_for(self, group: str, is_set: bool | None = None) -> bool:
        """Whether it is for a student of this group. `is_set` is that of their `Candidate` row, if they have one."""
        if is_set is not None and (self.chosen_only or self.groups):
            return is_set
        return not self.chosen_only and (not self.groups or is_in_groups(group, self.groups))


class Candidate(models.Model):
    """A student who is chosen for a test, or whose group at the time said whether the test was theirs."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="candidates", db_index=False)
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    is_set = models.BooleanField(default=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exam", "student"], name="one_candidate_per_student")]

    def __str__(self) -> str:
        return f"{self.exam}, {self.student}"


class Item(models.Model):
    """One problem, or a pool from which `count` different problems are drawn."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="items")
    position = models.PositiveIntegerField()
    templates = models.ManyToManyField(Template, related_name="+")
    count = models.PositiveSmallIntegerField(default=1)
    points = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(1))
    """The points of each problem that is drawn."""
    parts = models.JSONField(default=list, blank=True)
    """The lettered parts that are set; empty for the usual ones."""

    class Meta:
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return f"{self.exam}, {self.position}"


class Allowance(models.Model):
    """Extra time, extra tries or another window for one student."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="allowances")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    extra_minutes = models.PositiveIntegerField(_("extra minutes"), default=0)
    extra_tries = models.PositiveSmallIntegerField(_("extra tries"), default=0)
    extra_days = models.PositiveSmallIntegerField(default=0, db_default=0)
    """Added to every due date, and to the closing time."""
    opens_at = models.DateTimeField(_("opens"), null=True, blank=True)
    closes_at = models.DateTimeField(_("closes"), null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exam", "student"], name="one_allowance_per_student")]

    def __str__(self) -> str:
        return f"{self.exam}, {self.student}"
