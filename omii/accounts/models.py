from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from omii.accounts.names import LONGEST_INITIAL, shown_name
from omii.site.alphabet import SortKey


class Role(models.TextChoices):
    STUDENT = "student", _("Student")
    TEACHER = "teacher", _("Teacher")
    ADMIN = "admin", _("Admin")
    GUEST = "guest", _("Guest teacher")
    """Teaches the courses that they were given, as by a learning platform, and has no right outside them."""


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        """People sign in with their user name or their e-mail address, in any letter case."""
        name = (username or "").strip().lower()
        return self.filter(username=name).first() or self.exclude(email="").get(email__iexact=name)


class User(AbstractBaseUser):
    username = models.CharField(_("user name"), max_length=254, unique=True)
    """It is stored in lower case."""
    last_name = models.CharField(_("last name"), max_length=150)
    first_name = models.CharField(_("first name"), max_length=150, blank=True)
    father_initial = models.CharField(max_length=LONGEST_INITIAL, blank=True, editable=False, db_default="", default="")
    """The father's initial from a class list. It joins the first name when a classmate has the same name."""
    name_tag = models.CharField(max_length=254, blank=True, editable=False, db_default="", default="")
    """The number or user name that is shown after a name which a classmate has too."""
    email = models.EmailField(_("e-mail"), blank=True)
    student_id = models.CharField(_("student number"), max_length=40, blank=True, db_index=True)
    role = models.CharField(_("role"), max_length=10, choices=Role, default=Role.STUDENT)
    is_active = models.BooleanField(_("can sign in"), default=True)
    is_sample = models.BooleanField(default=False)
    """Whether the demo made this account."""
    made_by = models.ForeignKey("self", models.SET_NULL, null=True, blank=True, editable=False, related_name="+")
    code_issued_at = models.DateTimeField(null=True, blank=True, editable=False)
    """When the one-time sign-in code was issued. The code is derived from this and never stored."""
    joined_at = models.DateTimeField(null=True, blank=True, editable=False)
    """When the person made this account themselves, with a course's joining code."""
    failed_sign_ins = models.PositiveIntegerField(default=0, editable=False)
    locked_until = models.DateTimeField(null=True, blank=True, editable=False)

    objects = UserManager()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        ordering = [SortKey("last_name"), SortKey("first_name"), "pk"]
        constraints = [
            models.UniqueConstraint(Lower("email"), condition=~models.Q(email=""), name="one_account_per_email")
        ]

    def __str__(self) -> str:
        return shown_name(self.last_name, self.first_name, self.name_tag)

    @property
    def is_admin(self) -> bool:
        return self.role == Role.ADMIN

    @property
    def can_teach(self) -> bool:
        return self.role != Role.STUDENT

    @property
    def is_guest(self) -> bool:
        return self.role == Role.GUEST

    @property
    def may_sign_in(self) -> bool:
        # The demo's passwords are public.
        return self.is_active and (settings.DEMO or not self.is_sample)

    @property
    def has_password(self) -> bool:
        return bool(self.password) and self.has_usable_password()

    @property
    def is_locked(self) -> bool:
        return self.locked_until is not None and self.locked_until > timezone.now()


class Purpose(models.TextChoices):
    INVITATION = "invitation"
    RESET = "reset"


class Letter(models.Model):
    """An e-mail in the outbox. Its text is written when it is sent, so no secret waits here."""

    user = models.ForeignKey(User, models.CASCADE, related_name="letters")
    purpose = models.CharField(max_length=10, choices=Purpose)
    course_name = models.CharField(max_length=200, blank=True)
    language = models.CharField(max_length=10)
    queued_at = models.DateTimeField()
    due_at = models.DateTimeField(null=True, db_index=True)
    """The next try; None once it is sent or given up. This and the next two fields follow the letter's job."""
    tries = models.PositiveSmallIntegerField(default=0)
    error = models.CharField(max_length=300, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "purpose"], name="one_letter_per_purpose")]

    def __str__(self) -> str:
        return f"{self.user}: {self.purpose}"


class Deed(models.TextChoices):
    RESET = "reset", _("Password reset")
    RESET_BY_LINK = "link", _("Password reset through an e-mailed link")
    PASSWORD = "password", _("Password changed")
    RECOVERED = "recovered", _("Account recovered")
    ROLE = "role", _("Role changed")
    PLATFORM_ROLE = "platform", _("Role changed by a learning platform")
    STAFF_ROLE = "staff", _("Role in a course changed")
    PLATFORM_STAFF_ROLE = "lti_staff", _("Role in a course changed by a learning platform")
    MADE = "made", _("Account made")
    TURNED_OFF = "off", _("Account turned off")
    TURNED_ON = "on", _("Account turned on")
    EMAIL = "email", _("E-mail address changed")
    LINKED = "linked", _("Outside sign-in linked")
    UNLINKED = "unlinked", _("Outside sign-in removed")
    MERGED = "merged", _("Accounts merged")
    CONFIRMED = "confirmed", _("Confirmed in a colleague's course")


class StaffRole(models.TextChoices):
    """What somebody is on the staff of one course."""

    TEACHER = "teacher", _("Teacher")
    ASSISTANT = "assistant", _("Assistant")
    NONE = "none", _("No role")


_LOGGED_ROLES = dict([*Role.choices, *StaffRole.choices])


class AccountChange(models.Model):
    """One line of the accounts' log, which `audit` writes. It is erased with its account."""

    account = models.ForeignKey(User, models.CASCADE, related_name="+")
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    """Who made the change, or None for the command line and for a learning platform."""
    at = models.DateTimeField()
    deed = models.CharField(max_length=10, choices=Deed)
    old_role = models.CharField(max_length=10, choices=_LOGGED_ROLES, blank=True)
    new_role = models.CharField(max_length=10, choices=_LOGGED_ROLES, blank=True)
    detail = models.TextField(blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.account}: {self.deed}"

    @property
    def is_by_platform(self) -> bool:
        return self.deed in (Deed.PLATFORM_ROLE, Deed.PLATFORM_STAFF_ROLE)
