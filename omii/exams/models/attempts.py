"""An attempt, the questions that were dealt to it, and their answers."""

from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.engine.marking import Status
from exercises.engine.solving import Solution, solve
from exercises.models import TemplateVersion
from omii.accounts.models import User
from omii.courses.staff import reached_by
from omii.exams.models.exams import Exam


class AttemptState(models.TextChoices):
    RUNNING = "running", _("Working")
    SUBMITTED = "submitted", _("Being marked")
    FAILED = "failed", _("Could not be marked")
    AWAITING = "awaiting", _("Awaiting the teacher's marks")
    GRADED = "graded", _("Graded")
    VOIDED = "voided", _("Does not count: every problem is voided")


MARKING_TRIES = 3
"""After this many failures an attempt is marked again only when a teacher opens it or regrades."""
PENDING = Status.PENDING.value
"""The status of an answer that only a person can mark."""


class AttemptQuerySet(models.QuerySet["Attempt"]):
    def taught_by(self, user: User) -> "AttemptQuerySet":
        return self.filter(exam__course__teachers=user).select_related("exam__course", "student")

    def reached_by(self, user: User) -> "AttemptQuerySet":
        """The attempts of the courses that the user teaches, and of their own groups where they assist."""
        theirs = reached_by(user, "exam__course", lambda students: Q(student__in=students.values("student")))
        return self.filter(theirs).select_related("exam__course", "student")

    def running(self, at: datetime) -> "AttemptQuerySet":
        return self.filter(Q(deadline=None) | Q(deadline__gt=at), submitted_at=None)

    def submitted(self) -> "AttemptQuerySet":
        """Students' attempts that have ended, with or without a grade. Teachers' previews are left out."""
        return self.filter(submitted_at__isnull=False, is_preview=False)

    def marked(self) -> "AttemptQuerySet":
        """Students' attempts that have their automatic marks, though some answers may await a person."""
        return self.submitted().exclude(marked_at=None, points=None)

    def graded(self) -> "AttemptQuerySet":
        """Students' attempts that have a grade. Teachers' previews are left out."""
        return self.submitted().filter(points__isnull=False)


class Attempt(models.Model):
    exam = models.ForeignKey(Exam, models.CASCADE, related_name="attempts")
    student = models.ForeignKey(User, models.PROTECT, related_name="attempts")
    number = models.PositiveSmallIntegerField()
    is_preview = models.BooleanField(default=False)
    on_paper = models.BooleanField(default=False)
    started_at = models.DateTimeField()
    deadline = models.DateTimeField(null=True, blank=True)
    reopened = models.BooleanField(default=False)
    """Once an attempt is reopened, its deadline no longer follows the test's times."""
    paused_at = models.DateTimeField(null=True, blank=True)
    paused_deadline = models.DateTimeField(null=True, blank=True)
    """A paused attempt has no deadline. This is the one that it had."""
    announced = models.BigIntegerField(default=0)
    """The id of the newest announcement made to it."""
    saved_at = models.DateTimeField(null=True, blank=True)
    submitted_at = models.DateTimeField(null=True, blank=True)
    marked_at = models.DateTimeField(null=True, blank=True)
    """When the automatic marking was first done."""
    solution_seen_at = models.DateTimeField(null=True, blank=True)
    has_late_answers = models.BooleanField(default=False, db_default=False)
    marking_failures = models.PositiveSmallIntegerField(default=0)
    points = models.FloatField(null=True, blank=True)
    """None until the attempt has a grade. Only `grade_record.record_grade` writes this and `out_of`."""
    out_of = models.FloatField(null=True, blank=True)
    device = models.CharField(max_length=32, blank=True, default="", db_default="")
    """The digest of the device that holds it. The first device to come takes an attempt that has none."""
    handovers = models.PositiveIntegerField(default=0, db_default=0)
    """How often answers have arrived from a device that no longer holds it."""
    waived = models.JSONField(null=True, blank=True)
    """The kinds of cost that a teacher has waived."""

    objects = AttemptQuerySet.as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["exam", "student", "number"], name="one_attempt_per_try")]
        indexes = [
            models.Index(fields=["deadline"], condition=Q(submitted_at=None), name="open_attempts"),
            models.Index(fields=["submitted_at"], condition=Q(marked_at=None, points=None), name="unmarked_attempts"),
        ]

    def __str__(self) -> str:
        return f"{self.exam}, {self.student}, {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("exams:attempt", args=[self.pk])

    @property
    def is_paused(self) -> bool:
        return self.paused_at is not None and self.submitted_at is None

    def has_time(self, at: datetime) -> bool:
        return self.submitted_at is None and (self.deadline is None or self.deadline > at)

    def has_timed_out(self, at: datetime) -> bool:
        """Whether the clock ended it, rather than the student."""
        return not (self.on_paper or self.has_time(at)) and self.submitted_at in (None, self.deadline)

    def time_left(self, at: datetime) -> timedelta | None:
        """The time that remains on the clock, or None where there is no limit."""
        if not self.has_time(at):
            return timedelta(0)
        end = self.paused_deadline if self.paused_at else self.deadline
        return None if end is None else end - (self.paused_at or at)

    @property
    def is_marked(self) -> bool:
        return self.submitted_at is not None and (self.marked_at is not None or self.points is not None)

    @property
    def takes_marks(self) -> bool:
        """Whether a person may mark its answers now. A project's are marked while it runs."""
        return self.is_marked or (self.submitted_at is None and self.exam.is_project)

    @property
    def state(self) -> AttemptState:
        if self.submitted_at is None:
            return AttemptState.RUNNING
        if self.is_marked and self.points is None:
            return AttemptState.AWAITING
        if self.is_marked:
            return AttemptState.GRADED if self.out_of else AttemptState.VOIDED
        return AttemptState.SUBMITTED if self.marking_failures < MARKING_TRIES else AttemptState.FAILED

    @property
    def share(self) -> float | None:
        """The share of the points earned, from 0 to 1, or None without a grade."""
        if self.points is None:
            return None
        return self.points / self.out_of if self.out_of else 0.0

    @property
    def grade(self) -> Decimal | None:
        """The grade on the course's scale. It is None until it is given, and where every problem is voided."""
        return self.exam.course.grade(self.points, self.out_of) if self.points is not None and self.out_of else None


class Question(models.Model):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="questions")
    position = models.PositiveSmallIntegerField()
    version = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    """The version that the student saw."""
    key_version = models.ForeignKey(TemplateVersion, models.PROTECT, null=True, blank=True, related_name="+")
    """The corrected version that a regrade marked it by."""
    givens = models.JSONField()
    parts = models.JSONField(default=list, blank=True)
    points = models.FloatField()
    flagged = models.BooleanField(default=False)
    score = models.FloatField(null=True, blank=True)
    """The share of its points that it earned, or None until all its answers are marked."""
    voided = models.BooleanField(default=False)
    """Whether it is left out of the attempt's points. It follows the test's list, one attempt at a time."""

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return f"{self.attempt}, {self.position}"

    @cached_property
    def fields(self) -> list["Answer"]:
        """The question's answers, read once, so that marks can be changed in memory."""
        return list(self.answers.all())

    def solution(self) -> Solution:
        return solve(self.version.problem, self.givens, self.parts)


class Answer(models.Model):
    """One asked value of a question. It is made blank when the attempt starts, so that a save is one update."""

    question = models.ForeignKey(Question, models.CASCADE, related_name="answers")
    key = models.CharField(max_length=30)
    unit = models.CharField(max_length=40, null=True)  # noqa: DJ001  None is a choice; "" is a plain number.
    weight = models.FloatField(default=1)
    text = models.TextField(blank=True)
    """The text as it was typed."""
    revision = models.PositiveIntegerField(default=0)
    writer = models.CharField(max_length=40, blank=True)
    """The browser tab that saved last, and that tab's count of its own edits."""
    sequence = models.BigIntegerField(default=0)
    history_bytes = models.PositiveIntegerField(default=0, db_default=0)
    status = models.CharField(max_length=20, blank=True)
    credit = models.FloatField(default=0)
    slip = models.CharField(max_length=40, blank=True)
    manual_credit = models.FloatField(null=True, blank=True)
    """A teacher's mark, which a regrade keeps."""
    changed_at = models.DateTimeField(null=True, blank=True)
    locked = models.BooleanField(default=False, db_default=False)
    """Its text stays as it is while the attempt runs, since it is right, out of tries or not reached yet."""
    costs = models.JSONField(null=True, blank=True)
    """What is taken off its credit: for each `kind` of cost, a `count`, a `percent` and whether it is `waived`."""

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["question", "key"], name="one_answer_per_key")]

    def __str__(self) -> str:
        return self.key

    def in_words(self, text: str | None = None, solution: Solution | None = None) -> str:
        """The answer's text, or an earlier one, as a person reads it."""
        step = self.question.version.problem.steps[self.key]
        return step.kind.answer_text(step, self.text if text is None else text, get_language(), solution)

    @property
    def earned(self) -> float:
        return self.credit if self.manual_credit is None else self.manual_credit

    @property
    def kept(self) -> float:
        """The share of its credit that is left after its costs."""
        return max(0, 100 - sum(cost["percent"] for cost in self.costs or () if not cost["waived"])) / 100

    @property
    def awaits_person(self) -> bool:
        return self.status == PENDING and self.manual_credit is None


class Save(models.Model):
    """One text in the history of an answer."""

    answer = models.ForeignKey(Answer, models.CASCADE, related_name="saves")
    text = models.TextField(blank=True)
    at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text


class PreparedAttempt(models.Model):
    """Questions drawn and rendered ahead. An attempt copies them, so this row can be deleted at any time."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="prepared_attempts", db_index=False)
    attempt = models.OneToOneField(Attempt, models.CASCADE, null=True, related_name="+")
    signature = models.CharField(max_length=64)
    variants = models.TextField(db_column="hand")
    html = models.BinaryField()
    """The rendered questions in each language, as `prepared.pack` stores them."""

    class Meta:
        db_table = "exams_spare"
        indexes = [models.Index(fields=["exam", "attempt"], name="free_spares")]

    def __str__(self) -> str:
        return f"{self.exam}, {self.pk}"
