"""A pile is one uploaded file. Its pages are sorted into sheets, and each answer on them has a reading."""

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_lazy as _

from omii.accounts.codes import grouped
from omii.accounts.models import User
from omii.courses.models import Course, EnrolmentQuerySet
from omii.courses.staff import reached_by
from omii.exams.models import Exam
from omii.sheets.models import Batch

FOLDER = "scans"


def shown_name(name: str) -> str:
    """A file's name as it is stored and shown."""
    return "".join(character if character.isprintable() else "?" for character in name[-200:])


class PileState(models.TextChoices):
    ARRIVING = "arriving"
    READING = "reading"
    READ = "read"
    REFUSED = "refused"


class PileQuerySet(models.QuerySet["Pile"]):
    def reached_by(self, user: User) -> "PileQuerySet":
        """A pile may hold anybody's pages, so an assistant reaches only those that they uploaded."""
        own = Q(by=user, exam__course__in=Course.objects.staffed_by(user))
        return self.filter(Q(exam__course__in=Course.objects.taught_by(user)) | own)


class Pile(models.Model):
    exam = models.ForeignKey(Exam, models.CASCADE, related_name="piles")
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField()
    name = models.CharField(max_length=200)
    size = models.BigIntegerField()
    received = models.BigIntegerField(default=0)
    file = models.FileField(upload_to=FOLDER, blank=True)
    """The uploaded file. It holds many students' pages, so it is deleted as soon as they are read."""
    state = models.CharField(max_length=10, choices=PileState, default=PileState.ARRIVING)
    cause = models.JSONField(default=dict, blank=True)
    """Why it was refused, in each language."""

    objects = PileQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def why(self) -> str:
        return str(self.cause.get(get_language(), ""))


class SheetState(models.TextChoices):
    INCOMPLETE = "incomplete", _("Pages are missing")
    TO_REVIEW = "to_review", _("Boxes to review")
    NAMELESS = "nameless", _("Choose the student")
    BLANK = "blank", _("Nothing is filled in")
    SECOND = "second", _("The student has another attempt")
    MARKED = "marked", _("Marked")
    TYPED = "typed", _("Marked by a person, whose marks stay")
    LEFT_OUT = "left_out", _("Not counted")


class ScannedSheetQuerySet(models.QuerySet["ScannedSheet"]):
    def reached_by(self, user: User) -> "ScannedSheetQuerySet":
        """An assistant reaches those of their own groups, and those that have no student yet."""

        def theirs(enrolments: EnrolmentQuerySet) -> Q:
            return Q(student=None) | Q(student__in=enrolments.values("student"))

        return self.filter(reached_by(user, "batch__exam__course", theirs))


class ScannedSheet(models.Model):
    batch = models.ForeignKey(Batch, models.CASCADE, related_name="+")
    code = models.CharField(max_length=8, unique=True)
    """The sheet's code. It is no foreign key, since the writer may not be the student whom it was printed for."""
    student = models.ForeignKey(User, models.CASCADE, null=True, blank=True, related_name="+")
    at = models.DateTimeField()
    state = models.CharField(max_length=12, choices=SheetState, default=SheetState.INCOMPLETE)
    accepted = models.JSONField(default=list, blank=True)
    """The states that a person has overruled, by saying that the sheet counts all the same."""
    missing = models.JSONField(default=list, blank=True)
    """The numbers of its pages with boxes that have not been scanned."""

    objects = ScannedSheetQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return grouped(self.code)

    def get_absolute_url(self) -> str:
        return reverse("scans:sheet", args=[self.code])


class PageState(models.TextChoices):
    WAITING = "waiting"
    READ = "read"
    DOUBLE = "double"
    BLANK = "blank"
    ASIDE = "aside"
    DISMISSED = "dismissed"


class Page(models.Model):
    pile = models.ForeignKey(Pile, models.CASCADE, related_name="pages")
    index = models.PositiveIntegerField()
    """The page's place in the file, or in the ZIP's member, counted from 0."""
    member = models.PositiveIntegerField(null=True, blank=True)
    member_name = models.CharField(max_length=200, blank=True)
    state = models.CharField(max_length=10, choices=PageState, default=PageState.WAITING)
    tries = models.PositiveSmallIntegerField(default=0)
    digest = models.CharField(max_length=64, blank=True, db_index=True)
    """A digest of its pixels, so that a page that is uploaded again is not read again."""
    cause = models.JSONField(default=dict, blank=True)
    """Why it was set aside, in each language."""
    picked = models.CharField(max_length=20, blank=True)
    """The printed code that a person has given it."""
    sheet = models.ForeignKey(ScannedSheet, models.CASCADE, null=True, blank=True, related_name="pages")
    number = models.PositiveSmallIntegerField(null=True, blank=True)
    image = models.FileField(upload_to=FOLDER, blank=True)
    """A page that was read lies exactly over A4. One that was set aside is as it came."""

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["sheet", "number"], condition=Q(state="read"), name="one_scan_per_page")
        ]

    def __str__(self) -> str:
        page = gettext("page %(number)s") % {"number": self.index + 1}
        return ", ".join(filter(None, (self.pile.name, self.member_name, page)))

    @property
    def why(self) -> str:
        return str(self.cause.get(get_language(), ""))


class Reading(models.Model):
    """What was read for one answer. Nothing here tells the key."""

    page = models.ForeignKey(Page, models.CASCADE, related_name="readings")
    position = models.PositiveSmallIntegerField()
    key = models.CharField(max_length=30)
    label = models.TextField()
    choices = models.JSONField(default=list, blank=True)
    """The word and the printed label of each tick box."""
    found = models.JSONField()
    """The reader's `AnswerReading`."""
    needs_review = models.BooleanField(default=False)
    checked = models.TextField(null=True, blank=True)  # noqa: DJ001  None is not yet checked; "" is a blank box.
    checked_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    given = models.TextField(null=True, blank=True)  # noqa: DJ001  As above.
    """The text that the attempt last got from this reading."""
    held_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    held_until = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["page", "position", "key"], name="one_reading_per_answer")]

    def __str__(self) -> str:
        return f"{self.position}. {self.key}"

    @property
    def text(self) -> str:
        return str(self.found["text"]) if self.checked is None else self.checked
