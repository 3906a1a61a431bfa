from typing import Any

from django import forms
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from omii.accounts.forms import NewAccountForm
from omii.accounts.models import Role, User
from omii.accounts.names import tidy
from omii.courses.enrolling import obstacle_to_joining
from omii.courses.models import Assistant, Course, Enrolment
from omii.courses.rosters.full_names import dropped_initial, without_initials
from omii.courses.rosters.grid import MOST_BYTES, RosterError
from omii.courses.rosters.reading import Roster, RosterRow, read_roster
from omii.courses.terms import as_spelled_before, terms_to_pick
from omii.site.alphabet import in_alphabetical_order
from omii.site.forms.editing import EditModelForm


class CourseForm(EditModelForm[Course]):
    new_term = forms.CharField(
        label=_("Or a term that is not in the list"), max_length=50, required=False, help_text=_("Such as 2026-2027/2.")
    )

    class Meta:
        model = Course
        fields = ["name", "code", "term"]
        help_texts = {"term": _("Courses of one term are archived together.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.is_bound and (typed := self.data.get("new_term", "")).strip():
            # A typed term replaces the chosen one, so that only one field is checked and compared with a colleague's.
            self.data = data = self.data.copy()  # type: ignore[attr-defined]
            data["term"], data["new_term"] = typed, ""
        terms = dict.fromkeys([*terms_to_pick(timezone.localdate()), self.data.get("term", "")])
        self.fields["term"].widget = forms.Select(choices=[("", _("No term")), *((t, t) for t in terms if t)])

    def stored_fields(self) -> list[str]:
        return [name for name in self.fields if name != "new_term"]

    def clean_term(self) -> str:
        return as_spelled_before(self.cleaned_data["term"])

    def clean_code(self) -> str:
        code: str = self.cleaned_data["code"]
        if Course.objects.exclude(pk=self.instance.pk).filter(code__iexact=code).exists():
            raise forms.ValidationError(_("Another course has this code."))
        return code


class ColleagueField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, empty_label=_("Choose a colleague"), **kwargs)

    def label_from_instance(self, obj: Any) -> str:
        return f"{obj} ({obj.username})"


class TeacherForm(forms.Form):
    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        others = User.objects.filter(is_active=True).exclude(Q(role=Role.STUDENT) | Q(courses_taught=course))
        self.fields["teacher"] = ColleagueField(others, label=_("Another teacher"))


class AssistantForm(EditModelForm[Assistant]):
    groups = forms.MultipleChoiceField(
        label=_("Groups"),
        help_text=_("With none ticked, the assistant has the whole course."),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    class Meta:
        model = Assistant
        fields = ["user", "groups"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        course = self.instance.course
        groups = in_alphabetical_order({*course.groups(), *self.instance.groups})
        self.fields["groups"].choices = [(group, group) for group in groups]  # type: ignore[attr-defined]
        if self.instance.pk:
            del self.fields["user"]
            return
        free = User.objects.filter(is_active=True, role=Role.TEACHER).exclude(courses_taught=course)
        self.fields["user"] = ColleagueField(
            free.exclude(assisting__course=course),
            label=_("Assistant"),
            help_text=_("An admin makes a teacher's account for an assistant who has none."),
            error_messages={"invalid_choice": _("Choose a teacher who is not in the course yet.")},
        )


def _group_field() -> forms.CharField:
    return forms.CharField(
        label=_("Group"),
        help_text=_("Put commas between several."),
        max_length=50,
        required=False,
        widget=forms.TextInput(attrs={"list": "groups"}),
    )


class GroupForm(EditModelForm[Enrolment]):
    group = _group_field()

    class Meta:
        model = Enrolment
        fields = ["group"]

    def clean_group(self) -> str:
        return tidy(self.cleaned_data["group"])


class OneStudentForm(forms.Form):
    """The details of one student who is added to a course.

    It is not a model form, since an address or a number that already has an account means that account.
    """

    last_name = User._meta.get_field("last_name").formfield()
    first_name = User._meta.get_field("first_name").formfield()
    email = User._meta.get_field("email").formfield()
    student_id = User._meta.get_field("student_id").formfield()
    group = _group_field()

    def clean(self) -> dict[str, str]:
        values = {name: tidy(value) for name, value in self.cleaned_data.items()}
        if values.get("last_name") == "":
            self.add_error("last_name", self.fields["last_name"].error_messages["required"])
        return values | {"email": values.get("email", "").lower()}

    def roster(self) -> Roster:
        values = dict(self.cleaned_data)
        written = values.pop("last_name"), values.pop("first_name")
        row = RosterRow("", *without_initials(*written), **values)
        return Roster([row], initials={"": dropped_initial(" ".join(written), str(row))})


class RosterForm(forms.Form):
    file = forms.FileField(
        label=_("A file: XLSX, XLS, ODS or CSV"),
        required=False,
        allow_empty_file=True,
        widget=forms.FileInput(attrs={"accept": ".xlsx,.xls,.ods,.html,.htm,.csv,.tsv,.txt"}),
    )
    text = forms.CharField(
        label=_("Or paste the list"),
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 7, "spellcheck": "false", "wrap": "off"}),
    )
    order = forms.ChoiceField(
        label=_("If the whole name is in one column"),
        required=False,
        choices=[
            ("", _("Work the order out")),
            ("last_then_first", _("The last name is at the start")),
            ("first_then_last", _("The last name is at the end")),
        ],
    )
    roster: Roster

    def clean(self) -> None:
        if self.errors:
            return
        file, text = self.cleaned_data["file"], self.cleaned_data["text"]
        if bool(file) == bool(text.strip()):
            raise forms.ValidationError(_("Either choose a file or paste the list."))
        try:
            self.roster = read_roster(file.read(MOST_BYTES + 1) if file else text, self.cleaned_data["order"])
        except RosterError as error:
            raise forms.ValidationError(str(error)) from None


class JoinForm(forms.Form):
    """The group that a student picks when they join a course by its code."""

    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if groups := course.groups():
            choices = [("", _("I do not know")), *((group, group) for group in groups)]
            self.fields["group"] = forms.ChoiceField(label=_("Group"), choices=choices, required=False)


class NewcomerForm(NewAccountForm):
    class Meta:
        model = User
        fields = ["last_name", "first_name", "student_id", "email", "username"]
        help_texts = {"student_id": _("Optional."), "email": _("Optional.")}

    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.course = course
        self.fields["first_name"].required = True

    def clean(self) -> dict[str, Any]:
        super().clean()
        known = {name: self.cleaned_data.get(name, "") for name in ("last_name", "first_name", "student_id")}
        if not self.errors and (cause := obstacle_to_joining(self.course, User(**known))):
            raise forms.ValidationError(cause)
        return self.cleaned_data
