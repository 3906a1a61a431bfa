from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language, pgettext_lazy
from django.utils.translation import gettext_lazy as _


class State(models.TextChoices):
    WAITING = "waiting", _("Waiting its turn")
    RUNNING = "running", _("In progress")
    DONE = "done", _("Ready")
    FAILED = "failed", pgettext_lazy("job", "Failed")
    CANCELLED = "cancelled", _("Cancelled")


UNFINISHED = (State.WAITING, State.RUNNING)


class Cause(models.TextChoices):
    REFUSED = "refused"
    DELETED = "deleted"
    PROBLEM = "problem"
    STORAGE = "storage"
    WORKER = "worker"
    UNKNOWN = "unknown"


class JobQuerySet(models.QuerySet["Job"]):
    def unfinished(self) -> "JobQuerySet":
        return self.filter(state__in=UNFINISHED)


class Job(models.Model):
    """One piece of background work. Only `omii.jobs` changes its row."""

    kind = models.CharField(max_length=50)
    key = models.CharField(max_length=100)
    """What tells this job from others of its kind. No two unfinished ones share it."""
    arguments = models.JSONField(default=dict, blank=True)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    about = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="+")
    """The person whose data the row may hold. It is erased with their account."""
    lang = models.CharField(max_length=10, default=settings.LANGUAGE_CODE)
    """The language that is active while it runs."""

    rank = models.PositiveIntegerField(default=0)
    """Lower ranks start first, and within a rank the older job."""
    group = models.CharField(max_length=100, blank=True)
    stage = models.PositiveSmallIntegerField(default=0)
    """A job waits for those of its group that have both a lower rank and a lower stage."""

    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    tries = models.PositiveSmallIntegerField(default=0)
    """How many times it was claimed. Only the latest try may write."""
    percent = models.PositiveSmallIntegerField(default=0)
    queued_at = models.DateTimeField(default=timezone.now)
    due_at = models.DateTimeField(null=True, blank=True)
    """After a failed try, the time of the next."""
    started_at = models.DateTimeField(null=True, blank=True)
    held_until = models.DateTimeField(null=True, blank=True)
    """The lease. A run keeps pushing it on; once it has passed, another may take over."""
    finished_at = models.DateTimeField(null=True, blank=True)

    result = models.JSONField(null=True, blank=True)
    cause = models.CharField(max_length=10, choices=Cause, blank=True)
    messages = models.JSONField(default=dict, blank=True)
    """Why the last try failed, by language."""
    detail = models.TextField(blank=True)
    """Why it failed in the program's own words, for an admin."""

    objects = JobQuerySet.as_manager()

    class Meta:
        ordering = ["rank", "pk"]
        indexes = [
            models.Index(fields=["state", "kind"], name="jobs_by_state"),
            models.Index(fields=["kind", "key"], name="jobs_by_key"),
            models.Index(fields=["group", "state"], name="jobs_by_group"),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["kind", "key"], condition=models.Q(state__in=UNFINISHED), name="one_unfinished_job_per_key"
            )
        ]

    def __str__(self) -> str:
        return f"{self.kind} {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("jobs:job", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.state not in UNFINISHED

    @property
    def is_held(self) -> bool:
        """Whether a run is working on it, as far as its lease tells."""
        return self.state == State.RUNNING and self.held_until is not None and self.held_until >= timezone.now()

    @property
    def message(self) -> str:
        """Why the last try failed, in the active language."""
        return str(self.messages.get(get_language()) or self.messages.get(self.lang, ""))


class Heartbeat(models.Model):
    """One row, which says when a worker last looked for jobs."""

    at = models.DateTimeField()

    def __str__(self) -> str:
        return self.at.isoformat()
