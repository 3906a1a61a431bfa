"""The forms that register a platform, link a course and choose what an activity opens."""

import re
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from omii.accounts.names import words
from omii.courses.forms import CourseForm
from omii.courses.models import Course
from omii.identities.calls import origin_of
from omii.identities.forms import validate_address
from omii.lti.messages import LaunchMessage
from omii.lti.models import Link, Platform
from omii.lti.targets import target_groups
from omii.site.forms.editing import EditForm, EditModelForm

COPY = "copy"


class PlatformForm(EditModelForm[Platform]):
    class Meta:
        model = Platform
        fields = [
            *("name", "issuer", "client_id", "deployments", "keys_url", "token_url", "authorization_url"),
            *("trusts_emails", "trusts_numbers", "is_on", "other_origins", "token_audience"),
        ]
        widgets = {"deployments": forms.TextInput, "other_origins": forms.TextInput}
        help_texts = {
            "name": _("What people call it, such as Moodle."),
            "deployments": _("Put spaces between several."),
            "trusts_emails": _("An address and a matching name then lead to an existing student's account unasked."),
            "trusts_numbers": _("Likewise for the ID number. In Moodle, tick these only if the fields are locked."),
            "other_origins": _("Optional. Where its pages or services are, if not at the addresses above."),
            "token_audience": _("Optional. Moodle needs none."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in ("issuer", "keys_url", "token_url", "authorization_url"):
            self.fields[name].validators.append(validate_address)

    def clean_deployments(self) -> str:
        return " ".join(self.cleaned_data["deployments"].replace(",", " ").split())

    def clean_other_origins(self) -> str:
        addresses = self.cleaned_data["other_origins"].replace(",", " ").split()
        for address in addresses:
            validate_address(address)
        return " ".join(map(origin_of, addresses))


class NewCourseForm(CourseForm):
    copy_tests = forms.BooleanField(required=False, initial=True)

    def __init__(self, data: Any, *, message: LaunchMessage, original: Course | None) -> None:
        initial = {"name": message.course_title, "code": _free_code(message.course_label)}
        # Its students come through the platform, so it starts with no code to join by.
        super().__init__(data, initial=initial, instance=Course(join_code=""))
        if original:
            self.fields["copy_tests"].label = _("Copy the tests of %(course)s (%(code)s)") % {
                "course": original.name,
                "code": original.code,
            }
        else:
            del self.fields["copy_tests"]


def _free_code(label: str) -> str:
    stem = label if re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]*", label) else "-".join(words(label)).upper()
    stem = re.sub(r"[^A-Za-z0-9._-]", "", stem).lstrip("-")[:26] or "OM2"
    taken = {code.lower() for code in Course.objects.filter(code__istartswith=stem).values_list("code", flat=True)}
    codes = (stem if number == 1 else f"{stem}-{number}" for number in range(1, len(taken) + 2))
    return next(code for code in codes if code.lower() not in taken)


class OwnCourseForm(forms.Form):
    course = forms.ModelChoiceField(Course.objects.none(), label=_("Course"), empty_label=None)

    def __init__(self, data: Any, courses: Any) -> None:
        super().__init__(data)
        field: Any = self.fields["course"]
        field.queryset, field.label_from_instance = courses, lambda course: f"{course.name} ({course.code})"


class TargetForm(EditForm, forms.Form):
    target = forms.ChoiceField(label=_("What it opens"))

    def __init__(self, data: Any, link: Link, original: object | None) -> None:
        super().__init__(data, initial={"target": f"test:{link.exam_id}" if link.exam_id else link.page})
        copy = [(COPY, _("A new copy of “%(title)s”") % {"title": original})] if original else []
        groups = [
            (name, [(each.key, each.title) for each in targets]) for name, targets in target_groups(link.linked.course)
        ]
        self.fields["target"].choices = [*copy, *(group for group in groups if group[1])]  # type: ignore[attr-defined]
