import re
from typing import Any

from django import forms
from django.contrib.auth import authenticate
from django.contrib.auth.forms import AuthenticationForm, BaseUserCreationForm, PasswordChangeForm, SetPasswordForm
from django.db import transaction
from django.db.models import Q
from django.utils import formats, timezone
from django.utils.translation import gettext_lazy as _

from omii.accounts import audit
from omii.accounts.models import Deed, Role, User
from omii.accounts.names import tidy
from omii.accounts.passwords import card_of
from omii.accounts.signals import details_changed
from omii.accounts.throttling import find_user
from omii.site.forms.editing import EditModelForm


def locked_message(user: User) -> str:
    until = formats.time_format(timezone.localtime(user.locked_until))
    text = _("Too many wrong passwords. Try again after %(time)s, or ask your teacher or an admin to lift the lock.")
    return text % {"time": until}


class SignInForm(AuthenticationForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("User name or e-mail")
        self.fields["password"].help_text = _("If you were given a sign-in code, type it here.")

    def get_invalid_login_error(self) -> forms.ValidationError:
        user = find_user(self.cleaned_data["username"])
        if user and user.is_locked:
            return forms.ValidationError(locked_message(user), code="locked")
        message = _("The name and the password do not match. A sign-in code works once, for 30 days.")
        return forms.ValidationError(message, code="invalid_login")


class _PlainPasswordFields(forms.BaseForm):
    """Gives a new password's field one line of advice, in place of Django's list."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            if name.endswith("password1"):
                field.help_text = _("At least 8 characters; not a common password, and not your name.")
            elif name.endswith("password2"):
                field.label, field.help_text = _("The password again"), ""


class ChoosePasswordForm(_PlainPasswordFields, SetPasswordForm):  # type: ignore[type-arg]
    pass


class ChangePasswordForm(_PlainPasswordFields, PasswordChangeForm):
    user: User

    def clean_old_password(self) -> str:
        """Check the old password, and count a wrong one as a failed sign-in, since exam rooms share computers."""
        password: str = self.cleaned_data["old_password"]
        if authenticate(username=self.user.username, password=password):
            return password
        self.user.refresh_from_db()
        wrong = self.error_messages["password_incorrect"]
        raise forms.ValidationError(locked_message(self.user) if self.user.is_locked else wrong)


class PersonForm(EditModelForm[User]):
    """Edits a person's details. No two accounts may share a user name, an address or a student number."""

    class Meta:
        model = User
        fields = ["last_name", "first_name", "email", "student_id"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.has_card_to_lose = bool(self.instance.email and card_of(self.instance))
        if self.has_card_to_lose:
            self.fields["email"].help_text = _("If you change it, the sign-in card or link given so far stops working.")

    def clean_last_name(self) -> str:
        return tidy(self.cleaned_data["last_name"]) or self.fields["last_name"].clean("")

    def clean_first_name(self) -> str:
        return tidy(self.cleaned_data["first_name"])

    def clean_username(self) -> str:
        name: str = self.cleaned_data["username"].lower()
        if not re.fullmatch(r"[a-z0-9._+@-]+", name):
            raise forms.ValidationError(_("Use letters without diacritics, digits and . _ - only."))
        return self._unused(name, _("This user name is taken."))

    def clean_email(self) -> str:
        return self._unused(self.cleaned_data["email"].lower(), _("Another account has this address."))

    def clean_student_id(self) -> str:
        number = tidy(self.cleaned_data["student_id"])
        others = User.objects.exclude(pk=self.instance.pk)
        alike = others.filter(student_id__iregex=f"^0*{re.escape(number.lstrip('0'))}$")
        if number and number != self.instance.student_id and alike.exists():
            raise forms.ValidationError(_("Another account has this student number."))
        return number

    @transaction.atomic
    def save_changes(self, *, by: User) -> None:
        """Store only the fields that were edited, so that a password chosen meanwhile stays."""
        edited = [name for name in self.changed_data if name in (self._meta.fields or ())]
        if "email" in edited and self.initial["email"]:
            # The code may have been mailed to the wrong person.
            self.instance.code_issued_at = None
            edited.append("code_issued_at")
        self.instance.save(update_fields=edited)
        if "email" in edited:
            audit.record(by, Deed.EMAIL, self.instance)
        if "role" in edited:
            audit.record(by, Deed.ROLE, self.instance, old_role=self.initial["role"])
        if "is_active" in edited:
            audit.record(by, Deed.TURNED_ON if self.instance.is_active else Deed.TURNED_OFF, self.instance)
        if {"last_name", "first_name", "student_id", "username"} & set(edited):
            details_changed.send(User, user=self.instance)

    @property
    def warning(self) -> str:
        """What to tell whoever saved the changes, or an empty string."""
        if not (self.has_card_to_lose and "email" in self.changed_data):
            return ""
        message = _("The address changed, so the printed card of %(name)s no longer works. Give them a new one.")
        return message % {"name": self.instance}

    def _unused(self, name: str, message: Any) -> str:
        if name and User.objects.exclude(pk=self.instance.pk).filter(Q(username=name) | Q(email__iexact=name)).exists():
            raise forms.ValidationError(message)
        return name


class NewAccountForm(_PlainPasswordFields, PersonForm, BaseUserCreationForm[User]):
    class Meta:
        model = User
        fields = ["last_name", "first_name", "username"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Django would put the cursor in the user name, which is not the first field here.
        del self.fields["username"].widget.attrs["autofocus"]


class UserForm(PersonForm):
    """The admin's form for an account, with its role and whether it can sign in."""

    class Meta:
        model = User
        fields = ["last_name", "first_name", "username", "email", "student_id", "role", "is_active"]

    def __init__(self, *args: Any, by: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance == by:
            # So the site always keeps an admin.
            self.fields["role"].disabled = self.fields["is_active"].disabled = True
            self.fields["role"].help_text = _("Only another admin can change your role or turn off your account.")
        self.was_student = bool(self.instance.pk) and not self.instance.can_teach

    def clean_role(self) -> str:
        role: str = self.cleaned_data["role"]
        if role == Role.STUDENT and self.instance.pk and self.instance.courses_taught.exists():
            raise forms.ValidationError(_("Take this person off the courses that they teach first."))
        return role

    def clean(self) -> dict[str, Any]:
        """Have the admin vouch for a promoted student's address, since a teacher may have typed their own there."""
        super().clean()
        promoted = self.was_student and self.cleaned_data.get("role", Role.STUDENT) != Role.STUDENT
        if promoted and self.cleaned_data.get("email") and "email" not in self.changed_data:
            self.fields["vouched"] = forms.BooleanField(label=_("I have checked that the e-mail address is theirs"))
            if "vouched" not in self.data:
                self.add_error("vouched", _("Whoever reads that address can take the account. Check it first."))
        return self.cleaned_data


class ForgottenForm(forms.Form):
    name = forms.CharField(label=_("User name or e-mail"), max_length=254)
