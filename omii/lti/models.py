import secrets

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from omii.courses.models import Course
from omii.exams.models import Exam
from omii.identities.models import LONGEST_ID, LONGEST_URL, Identity


def new_secret() -> str:
    return secrets.token_urlsafe(24)


class ToolKey(models.Model):
    """A private key of this site. The newest signs. It is kept in the database so that a backup holds it."""

    name = models.CharField(max_length=40, unique=True, default=new_secret)
    pem = models.TextField()
    made_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name


class Platform(models.Model):
    name = models.CharField(_("name"), max_length=100)
    issuer = models.CharField(_("platform ID"), max_length=LONGEST_URL)
    client_id = models.CharField(_("client ID"), max_length=LONGEST_ID)
    deployments = models.TextField(_("deployment IDs"), blank=True, max_length=10_000)
    """The IDs, with spaces between them."""
    authorization_url = models.CharField(_("authentication request address"), max_length=LONGEST_URL)
    token_url = models.CharField(_("access token address"), max_length=LONGEST_URL)
    keys_url = models.CharField(_("public keyset address"), max_length=LONGEST_URL)
    token_audience = models.CharField(_("audience of token requests"), max_length=LONGEST_URL, blank=True)
    other_origins = models.TextField(_("other addresses of the platform"), blank=True, max_length=2000)
    trusts_emails = models.BooleanField(_("its users cannot change their e-mail addresses"), default=False)
    trusts_numbers = models.BooleanField(_("its users cannot change their student numbers"), default=False)
    is_on = models.BooleanField(_("turned on"), default=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["issuer", "client_id"], name="one_platform_per_client")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("lti:platform", args=[self.pk])

    @property
    def addresses(self) -> list[str]:
        """The platform's addresses. Only their origins are called, and only those may frame a page."""
        return [self.issuer, self.authorization_url, self.token_url, self.keys_url, *self.other_origins.split()]


class Invitation(models.Model):
    """An admin's permission for one platform to register itself."""

    secret = models.CharField(max_length=40, unique=True, default=new_secret)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.expires_at.isoformat()


class Launch(models.Model):
    """A platform's checked message, on its way through the pages that follow. Its nonce is good only once."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    nonce = models.CharField(max_length=40, unique=True)
    message = models.JSONField()
    is_framed = models.BooleanField()
    identity = models.ForeignKey(Identity, models.CASCADE, null=True, blank=True, related_name="+")
    """This is set when the launch has given its role, which it does only once."""
    has_signed_in = models.BooleanField(default=False)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.nonce


class LinkedCourse(models.Model):
    """A course here and a course on a platform. Each has one partner, so a copy cannot write into its original."""

    course = models.OneToOneField(Course, models.CASCADE, related_name="linked")
    platform = models.ForeignKey(Platform, models.PROTECT, related_name="courses")
    deployment = models.CharField(max_length=LONGEST_ID)
    context = models.CharField(max_length=LONGEST_ID)
    title = models.CharField(max_length=200, blank=True)
    members_url = models.CharField(max_length=LONGEST_URL, blank=True)
    line_items_url = models.CharField(max_length=LONGEST_URL, blank=True)
    refresh_at = models.DateTimeField(default=timezone.now)
    """When its lists are next read, and refused grades offered again."""
    listed_at = models.DateTimeField(null=True, blank=True)
    list_failure = models.JSONField(default=list, blank=True)
    """The arguments of a `CallError`, or empty."""
    undecided = models.PositiveIntegerField(default=0)
    """How many students on the platform's list may have an account here, and will be asked."""
    releases = models.JSONField(default=dict, blank=True)
    """The result of `releases_of` when the grades were last compared."""

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["platform", "deployment", "context"], name="one_course_per_context")
        ]

    def __str__(self) -> str:
        return self.title or self.context


class CourseRole(models.TextChoices):
    TEACHER = "teacher"
    ASSISTANT = "assistant"
    STUDENT = "student"
    NONE = "none"


class Member(models.Model):
    """What the platform last said that somebody is in its course."""

    linked = models.ForeignKey(LinkedCourse, models.CASCADE, related_name="members")
    identity = models.ForeignKey(Identity, models.CASCADE, related_name="+")
    role = models.CharField(max_length=10, choices=CourseRole)
    gave_post = models.BooleanField(default=False)
    """Whether they are on the course's staff through the platform, which may then take them off."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["linked", "identity"], name="one_member_per_identity")]

    def __str__(self) -> str:
        return f"{self.identity}: {self.role}"


class Link(models.Model):
    """An activity on the platform's course page."""

    linked = models.ForeignKey(LinkedCourse, models.CASCADE, related_name="links")
    resource = models.CharField(max_length=LONGEST_ID)
    title = models.CharField(max_length=200, blank=True)
    asked = models.CharField(max_length=100, blank=True)
    """What the activity asks for. In a copied course that is a test of the original."""
    exam = models.ForeignKey(Exam, models.SET_NULL, null=True, blank=True, related_name="+")
    page = models.CharField(max_length=100, blank=True)
    """The key of what it opens, where that is no test."""
    line_item_url = models.CharField(max_length=LONGEST_URL, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["linked", "resource"], name="one_link_per_resource")]

    def __str__(self) -> str:
        return self.title or self.resource


class ScoreState(models.TextChoices):
    WAITING = "waiting"
    SENT = "sent"
    REFUSED = "refused"


class Score(models.Model):
    """One released grade, as the platform has it or is to have it."""

    link = models.ForeignKey(Link, models.CASCADE, related_name="scores")
    member = models.ForeignKey(Member, models.CASCADE, related_name="scores")
    grade = models.FloatField(null=True, blank=True)
    """None takes back a grade that was sent."""
    maximum = models.FloatField(null=True, blank=True)
    state = models.CharField(max_length=10, choices=ScoreState, default=ScoreState.WAITING)
    failure = models.JSONField(default=list, blank=True)
    """The arguments of a `CallError`, or empty."""
    may_have_arrived = models.BooleanField(default=False)
    """Whether the platform may hold a grade. A call that timed out may have left one."""
    offered_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["link", "member"], name="one_score_per_member")]

    def __str__(self) -> str:
        return f"{self.link}, {self.member}"


class Change(models.Model):
    """A note that a course's grades must be compared again. Notes are only added, so markers never wait for one."""

    linked = models.ForeignKey(LinkedCourse, models.CASCADE, related_name="changes")

    def __str__(self) -> str:
        return str(self.linked)


class CopiedTest(models.Model):
    """Where a test came from, so that the activities of a copied course find this year's tests."""

    copy = models.OneToOneField(Exam, models.CASCADE, related_name="+")
    original = models.BigIntegerField(db_index=True)
    """No foreign key, since activities name it even after it is deleted."""

    def __str__(self) -> str:
        return f"{self.original} -> {self.copy_id}"
