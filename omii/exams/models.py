"""A test (`Exam`) is a list of items. An attempt holds the questions dealt from them, and their answers."""

from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property

from django.db import models
from django.db.models import Count, Q
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.engine.marking import Policy, Status
from exercises.engine.solving import Solution, solve
from exercises.models import Template, TemplateVersion
from omii.accounts.models import User
from omii.courses.groups import is_in_groups
from omii.courses.models import Course
from omii.courses.staff import reached_by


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


class ExamQuerySet(models.QuerySet["Exam"]):
    def taught_by(self, user: User) -> "ExamQuerySet":
        return self.filter(course__teachers=user).select_related("course")

    def staffed_by(self, user: User) -> "ExamQuerySet":
        return self.filter(course__in=Course.objects.staffed_by(user)).select_related("course")

    def with_counts(self) -> "ExamQuerySet":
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
    """Empty for the whole course."""
    chosen_only = models.BooleanField(default=False)
    """It is then for its candidates alone, whatever their groups."""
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
    """One on each line; empty for anywhere."""
    config_keys = models.TextField(blank=True, default="", db_default="")
    """Of Safe Exam Browser, one on each line; empty for any browser."""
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
    """For each problem drawn."""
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
    """Its deadline was then set by hand, and no longer follows the test's."""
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
    """What the student saw."""
    key_version = models.ForeignKey(TemplateVersion, models.PROTECT, null=True, blank=True, related_name="+")
    """The corrected version that a regrade marked it by."""
    givens = models.JSONField()
    parts = models.JSONField(default=list, blank=True)
    points = models.FloatField()
    flagged = models.BooleanField(default=False)
    score = models.FloatField(null=True, blank=True)
    """From 0 to 1; None until all its answers are marked."""
    voided = models.BooleanField(default=False)
    """Left out of the attempt's points. It follows the test's list, one attempt at a time."""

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
    """As typed."""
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
    """The history of an answer."""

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
    """A packed `prepared.Rendered`."""

    class Meta:
        db_table = "exams_spare"
        indexes = [models.Index(fields=["exam", "attempt"], name="free_spares")]

    def __str__(self) -> str:
        return f"{self.exam}, {self.pk}"


class Change(models.TextChoices):
    OVERRIDE = "override", _("Mark set by hand")
    DROPPED = "dropped", _("Mark by hand dropped, since the answer changed")
    REOPEN = "reopen", _("Attempt reopened")
    EXCUSED = "excused", _("Answers delayed by an outage counted")
    LATE = "late", _("Late answers accepted")
    DECLINED = "declined", _("Late answers not accepted")
    RESUBMIT = "resubmit", _("Submitted again")
    VOID = "void", _("Problem voided")
    RESTORE = "restore", _("Problem counted again")
    REGRADE = "regrade", _("Regraded")
    PAPER = "paper", _("Sheet marked")
    RUBRIC = "rubric", _("Rubric changed")
    APPEAL = "appeal", _("Appeal answered")
    COSTS = "costs", _("Costs or penalty changed")
    BACK = "back", _("Went back to a choice")


class GradeChange(models.Model):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="changes")
    kind = models.CharField(max_length=10, choices=Change)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()
    subject = models.CharField(max_length=100, blank=True)
    """The problem and answer concerned."""
    reason = models.TextField(blank=True)
    old_grade = models.DecimalField(max_digits=8, decimal_places=2, null=True)
    new_grade = models.DecimalField(max_digits=8, decimal_places=2, null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.attempt}: {self.old_grade} → {self.new_grade}"
