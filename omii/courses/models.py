from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from django.core.validators import RegexValidator
from django.db import models
from django.db.models import Q
from django.dispatch import Signal
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from omii.accounts.codes import grouped, random_code
from omii.accounts.models import Role, User
from omii.accounts.names import matching
from omii.courses.groups import in_groups, split_groups
from omii.site.alphabet import SortKey, in_alphabetical_order

MOST_STUDENTS = 10_000
"""The most students in one course, and so in one class list."""

leaving_group = Signal()
"""Sent with `enrolments`, which still hold their old groups, just before students are moved or removed."""


def new_join_code() -> str:
    return random_code(8)


class Scale(models.TextChoices):
    ROMANIAN = "romanian", _("1 to 10, with one point by right")
    PERCENT = "percent", _("Percent")
    POINTS = "points", _("Points")


class CourseQuerySet(models.QuerySet["Course"]):
    def taught_by(self, user: User) -> "CourseQuerySet":
        return self.filter(teachers=user)

    def managed_by(self, user: User) -> "CourseQuerySet":
        """The courses that the user teaches, or all for an admin. Tests and attempts are still only for teachers."""
        return self.all() if user.is_admin else self.taught_by(user)

    def staffed_by(self, user: User) -> "CourseQuerySet":
        """The courses in which the user teaches or assists."""
        return self.filter(Q(pk__in=Course.objects.taught_by(user)) | Q(pk__in=user.assisting.values("course")))

    def open_to(self, user: User) -> "CourseQuerySet":
        """The courses that the user manages or assists in."""
        return self.all() if user.is_admin else self.staffed_by(user)

    def taken_by(self, user: User) -> "CourseQuerySet":
        return self.filter(enrolments__student=user)

    def set_archived(self, archived: bool) -> int:
        """Archive these courses or bring them back, and count those that changed."""
        moment = timezone.now() if archived else None
        return self.exclude(archived=archived).update(archived=archived, archived_at=moment)

    def lock(self) -> None:
        """Lock these courses until the transaction ends. The order is fixed, so two callers cannot deadlock."""
        list(self.select_for_update(no_key=True).order_by("pk").values_list("pk"))

    def terms(self) -> list[str]:
        return list(self.exclude(term="").order_by("-term").values_list("term", flat=True).distinct())


class Course(models.Model):
    code = models.CharField(
        _("code"),
        max_length=30,
        unique=True,
        validators=[RegexValidator(r"^[A-Za-z0-9][A-Za-z0-9._-]*\Z", _("Use letters, digits and . _ - only."))],
        help_text=_("Short and unique, such as OM2-2027."),
    )
    name = models.CharField(_("name"), max_length=200)
    term = models.CharField(_("term"), max_length=50, blank=True)
    scale = models.CharField(_("grade scale"), max_length=10, choices=Scale, default=Scale.ROMANIAN)
    archived = models.BooleanField(_("archived"), default=False)
    archived_at = models.DateTimeField(null=True, blank=True, editable=False)
    teachers = models.ManyToManyField(User, related_name="courses_taught")
    former_students = models.ManyToManyField(User, related_name="courses_left", editable=False)
    """Everybody who was ever removed. A list with names alone then finds the account that has their work."""
    join_code = models.CharField(max_length=8, blank=True, default=new_join_code, editable=False)
    """The code by which students join. It is empty while joining is turned off."""
    platform_name = models.CharField(max_length=100, blank=True, editable=False, db_default="", default="")
    """The name of the linked learning platform. It is kept here so that the course's tab costs no query."""

    objects = CourseQuerySet.as_manager()

    class Meta:
        ordering = ["archived", "name", "code"]
        constraints = [
            models.UniqueConstraint(fields=["join_code"], condition=~Q(join_code=""), name="one_course_per_code")
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("courses:course", args=[self.pk])

    def locked(self) -> "Course":
        """The course as it is stored now, locked against other changes until the transaction ends."""
        return Course.objects.select_for_update(no_key=True).get(pk=self.pk)

    @property
    def shown_join_code(self) -> str:
        return grouped(self.join_code)

    def groups(self) -> list[str]:
        return self.enrolments.all().groups()

    def grade(self, points: float, out_of: float) -> Decimal:
        """The grade that these points give on the course's scale. It has two decimals, and a half rounds up."""
        share = points / out_of if out_of else 1.0
        value = {Scale.ROMANIAN: 1 + 9 * share, Scale.PERCENT: 100 * share, Scale.POINTS: points}[Scale(self.scale)]
        return Decimal(f"{value:.9f}").quantize(Decimal("0.01"), ROUND_HALF_UP)


class Assistant(models.Model):
    """An assistant's post in one course. They are not among its `teachers`, so a page must let them in itself."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="assistants")
    user = models.ForeignKey(User, models.CASCADE, related_name="assisting")
    groups = models.JSONField(default=list, blank=True)
    """The groups that the assistant looks after. An empty list means the whole course."""

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_post_per_assistant")]

    def __str__(self) -> str:
        return f"{self.user} ({self.course})"

    @property
    def reach(self) -> Q:
        """A filter for the enrolments of their students."""
        return in_groups(*self.groups) if self.groups else Q()

    @property
    def groups_in_words(self) -> str:
        return ", ".join(self.groups) or str(_("All groups"))


class EnrolmentQuerySet(models.QuerySet["Enrolment"]):
    def managed_by(self, user: User) -> "EnrolmentQuerySet":
        return self.filter(course__in=Course.objects.managed_by(user)).select_related("course", "student")

    def in_care_of(self, user: User) -> "EnrolmentQuerySet":
        """The enrolments of students whose account the user may edit and hand a sign-in code for."""
        if user.is_guest:
            return self.none()  # An account also opens the student's other courses.
        students = self.managed_by(user).filter(student__role=Role.STUDENT, student__is_active=True)
        return students if user.is_admin else students.filter(confirmed=True, course__archived=False)

    def groups(self) -> list[str]:
        stored = self.exclude(group="").order_by().values_list("group", flat=True).distinct()
        return in_alphabetical_order({name for text in stored for name in split_groups(text)})

    def found_by(self, query: str) -> "EnrolmentQuerySet":
        """The enrolments whose name, address, number or group has every word of the query."""
        return self.filter(matching(query, "student__", also=["group"]))

    def current(self) -> "EnrolmentQuerySet":
        return self.filter(course__archived=False).select_related("course")


class Enrolment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    student = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    group = models.CharField(_("group"), max_length=50, blank=True)
    """The student's groups, with commas between them; see `omii.courses.groups`."""
    confirmed = models.BooleanField(default=True)
    """Whether the course's teachers have the account in their care; see `omii.courses.care`."""

    objects = EnrolmentQuerySet.as_manager()

    class Meta:
        ordering = [
            SortKey("group"),
            "group",
            SortKey("student__last_name"),
            SortKey("student__first_name"),
            "student_id",
        ]
        constraints = [models.UniqueConstraint(fields=["course", "student"], name="one_enrolment_per_student")]
        indexes = [models.Index(fields=["course", "group"], name="enrolments_by_group")]

    def __str__(self) -> str:
        return f"{self.student} ({self.course})"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk and (moved := list(Enrolment.objects.filter(pk=self.pk).exclude(group=self.group))):
            leaving_group.send(Enrolment, enrolments=moved)
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        leaving_group.send(Enrolment, enrolments=[self])
        self.course.former_students.add(self.student_id)
        return super().delete(*args, **kwargs)
