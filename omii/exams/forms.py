"""The forms that set up a test, give a student terms of their own, and correct an attempt."""

from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import formats, timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.engine.errors import EngineError
from exercises.engine.problem import Problem
from exercises.engine.question import part_name
from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.feedback_forms import FIELDS as FEEDBACK
from omii.exams.feedback_forms import FeedbackFields
from omii.exams.models import Allowance, Answer, Attempt, Exam, GroupWindow, Item, Kind, Release
from omii.exams.schedule import window
from omii.exams.supervision.forms import FIELDS as SUPERVISION
from omii.exams.supervision.forms import SupervisionFields
from omii.site.alphabet import in_alphabetical_order
from omii.site.forms.editing import SEEN, ActionForm, EditModelForm
from omii.site.forms.fields import MomentField, NumberField

MAX_MINUTES = 7 * 24 * 60
MAX_TRIES = 100


def check_window(form: forms.BaseForm, opens_at: datetime | None, closes_at: datetime | None) -> None:
    if opens_at and closes_at and closes_at <= opens_at:
        form.add_error("closes_at", _("It must close after it opens."))


class NewExamForm(forms.ModelForm[Exam]):
    class Meta:
        model = Exam
        fields = ["title", "kind"]
        widgets = {"kind": forms.RadioSelect, "title": forms.TextInput(attrs={"autofocus": True})}
        help_texts = {
            "kind": _(
                "Homework has no time limit and shows the solutions on submitting. An exam lasts 60 minutes, is "
                "shuffled, and shows marks and solutions once it has closed. You can change all of this. A project is "
                "one long problem for the semester, checked stage by stage."
            )
        }

    def save(self, commit: bool = True) -> Exam:
        if self.instance.kind == Kind.EXAM:
            self.instance.minutes, self.instance.shuffle = 60, True
        if self.instance.is_project:
            self.instance.show_solutions, self.instance.hints = Release.HELD, True
        elif self.instance.kind != Kind.HOMEWORK:
            self.instance.show_marks = self.instance.show_solutions = Release.CLOSE
        return super().save(commit)


class SettingsForm(FeedbackFields, SupervisionFields, EditModelForm[Exam]):
    groups = forms.MultipleChoiceField(
        label=_("Groups"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=_("Tick none for the whole course."),
    )
    opens_at = MomentField(label=_("Opens"), required=False)
    closes_at = MomentField(label=_("Closes"), required=False)
    minutes = forms.IntegerField(label=_("Time limit, in minutes"), required=False, min_value=1, max_value=MAX_MINUTES)
    tries = forms.IntegerField(
        label=_("Number of tries"),
        min_value=1,
        max_value=MAX_TRIES,
        help_text=_("Each try has new numbers, unless it retries only what was wrong."),
    )
    tolerance = NumberField(
        label=_("Tolerance, in percent"),
        required=False,
        min_value=Decimal("0.01"),
        max_value=20,
        decimal_places=3,
        help_text=_("Leave it empty for each problem's own, which allows for honest rounding and for no known slip."),
    )
    follow_through = forms.IntegerField(
        label=_("Follow-through credit, in percent"),
        min_value=0,
        max_value=100,
        help_text=_("For a result that is right given the student's own earlier slip."),
    )

    SECTIONS = [
        (_("The test"), ["title", "kind", "groups", "shuffle", "access_code"]),
        (_("Time and tries"), ["opens_at", "closes_at", "minutes", "tries"]),
        (_("Results"), ["show_marks", "show_solutions", "counts"]),
    ]
    MARKING = ["tolerance", "follow_through", "calculations"]

    class Meta:
        model = Exam
        fields = [
            *("title", "kind", "groups", "shuffle", "access_code", "opens_at", "closes_at", "minutes", "tries"),
            *("counts", "tolerance", "follow_through", "calculations", "show_marks", "show_solutions"),
            *SUPERVISION,
            *FEEDBACK,
        ]
        help_texts = {
            "access_code": _("Tell it in the room, so that nobody starts from elsewhere."),
            "calculations": _("A student may then type 2*50000/80 for 1250."),
            "show_solutions": _("Never before the marks."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.is_bound and not {SEEN, "calculations"} & self.data.keys():
            del self.fields["calculations"]  # A program that knows no such setting must not turn it off.
        groups = in_alphabetical_order([*self.instance.course.groups(), *self.instance.groups])
        self.fields["groups"].choices = [(group, group) for group in groups]  # type: ignore[attr-defined]

    def sections(self) -> list[tuple[Any, list[forms.BoundField]]]:
        return [(title, [self[name] for name in names if name in self.fields]) for title, names in self.SECTIONS]

    def marking_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.MARKING if name in self.fields]

    def shows_marking(self) -> bool:
        """Whether the marking options are unfolded, which they are once one of them is not the usual one."""
        usual = Exam()
        return any(self.initial.get(name) != getattr(usual, name) or name in self.errors for name in self.MARKING)

    def clean(self) -> None:
        check_window(self, self.cleaned_data.get("opens_at"), self.cleaned_data.get("closes_at"))
        self.check_feedback()


class ItemForm(EditModelForm[Item]):
    points = NumberField(label=_("Points"), min_value=Decimal("0.01"), max_value=1000, decimal_places=2)
    count = forms.IntegerField(label=_("Problems drawn"), min_value=1)
    parts = forms.MultipleChoiceField(label=_("Parts set"), widget=forms.CheckboxSelectMultiple)

    class Meta:
        model = Item
        fields = ["points", "count", "parts"]

    def __init__(self, data: QueryDict | None = None, *, instance: Item) -> None:
        super().__init__(data, instance=instance, prefix=f"item-{instance.pk}")
        self.templates = list(instance.templates.all())
        self.titles: dict[str, str] = {}
        if len(self.templates) > 1:
            self.fields["count"] = forms.IntegerField(
                label=_("Problems drawn"), min_value=1, max_value=len(self.templates)
            )
        else:
            del self.fields["count"]
        if instance.exam.is_project:
            del self.fields["parts"], self.fields["points"]  # The stages give them.
        elif len(self.templates) == 1 and self.templates[0].has_parts:
            self._offer_parts(self.templates[0].problem)
        else:
            self._offer_extra_parts([template.problem for template in self.templates if template.has_parts])

    def _offer_parts(self, problem: Problem) -> None:
        self.letters = list(problem.usual_parts)
        self.titles = {p: f"{p}) {part_name(problem, p, get_language())}" for p in problem.template.parts}
        self.fields["parts"].choices = list(self.titles.items())  # type: ignore[attr-defined]
        self.initial["parts"] = self.instance.parts or self.letters

    def _offer_extra_parts(self, problems: list[Problem]) -> None:
        """Offer one tick for all of a pool's extra parts, since a letter means something else in each problem."""
        self.letters = sorted({p for each in problems for p in each.template.parts})
        extra = [(each, p) for each in problems for p in each.template.parts if p not in each.usual_parts]
        if names := dict.fromkeys(part_name(each, p, get_language()) for each, p in extra):
            label = _("Also set: %(parts)s") % {"parts": "; ".join(names)}
            self.fields["parts"] = forms.BooleanField(label=label, required=False)
            self.initial["parts"] = bool(self.instance.parts)
        else:
            del self.fields["parts"]

    def left_out(self) -> list[str]:
        """The titles of the parts that are not set."""
        return [title for letter, title in self.titles.items() if letter not in self.initial["parts"]]

    def clean_parts(self) -> list[str]:
        chosen = self.cleaned_data["parts"]
        if isinstance(chosen, bool):
            # Each problem is dealt those of the letters that it has.
            return self.letters if chosen else []
        return [] if set(chosen) == set(self.letters) else list(chosen)


class CopyForm(forms.Form):
    course = forms.ModelChoiceField(Course.objects.none(), label=_("Copy to the course"), empty_label=None)

    def __init__(self, *args: Any, teacher: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field: Any = self.fields["course"]
        field.queryset = Course.objects.taught_by(teacher).filter(archived=False)
        field.label_from_instance = lambda course: f"{course.name} ({course.code})"


class AllowanceForm(EditModelForm[Allowance]):
    extra_minutes = forms.IntegerField(label=_("Extra minutes"), min_value=0, max_value=MAX_MINUTES, initial=0)
    extra_days = forms.IntegerField(
        label=_("Extra days"),
        required=False,
        min_value=0,
        max_value=365,
        help_text=_("They move the student's due dates and closing time. A penalty already given follows."),
    )
    extra_tries = forms.IntegerField(label=_("Extra tries"), min_value=0, max_value=MAX_TRIES, initial=0)
    opens_at = MomentField(label=_("Opens"), required=False, help_text=_("Leave it empty for the test's own time."))
    closes_at = MomentField(label=_("Closes"), required=False, help_text=_("Leave it empty for the test's own time."))

    class Meta:
        model = Allowance
        fields = ["extra_minutes", "extra_days", "extra_tries", "opens_at", "closes_at"]

    def __init__(self, data: QueryDict | None, *, instance: Allowance, group: GroupWindow | None = None) -> None:
        super().__init__(data, instance=instance)
        self.usual = window(instance.exam, None, group)
        if not (instance.exam.due_at or instance.exam.is_project or instance.extra_days):
            del self.fields["extra_days"]
        if instance.exam.is_project:
            del self.fields["extra_tries"]

    def clean_extra_days(self) -> int:
        return self.cleaned_data["extra_days"] or 0

    def clean(self) -> None:
        usual, data = self.usual, self.cleaned_data
        check_window(self, data.get("opens_at") or usual.opens_at, data.get("closes_at") or usual.closes_at)


class ReasonForm(forms.Form):
    reason = forms.CharField(label=_("Reason"), max_length=500)


class OverrideForm(ActionForm, ReasonForm):
    percent = NumberField(
        label=_("Credit, in percent"),
        required=False,
        min_value=0,
        max_value=100,
        help_text=_("Leave it empty to go back to the automatic mark."),
    )
    reason = forms.CharField(label=_("Reason"), max_length=500, help_text=_("The student sees it beside the mark."))
    field_order = ["percent", "reason"]

    def __init__(self, data: QueryDict | None, answer: Answer) -> None:
        super().__init__(data, initial={"percent": None if answer.awaits_person else round(100 * answer.earned, 2)})
        self.answer, self.text = answer, answer.in_words()
        with suppress(EngineError):
            self.text = answer.in_words(solution=answer.question.solution())

    def state(self) -> str:
        values = {"text": self.text[:100] or "—", "percent": round(100 * self.answer.earned)}
        if self.answer.awaits_person:
            return _("The answer “%(text)s” awaits marking.") % values
        if self.answer.manual_credit is None:
            return _("The answer “%(text)s” has %(percent)s %%, marked automatically.") % values
        return _("The answer “%(text)s” has %(percent)s %%, set by hand.") % values


class ReopenForm(ActionForm, ReasonForm):
    minutes = forms.IntegerField(label=_("Minutes from now"), min_value=1, max_value=MAX_MINUTES, initial=15)
    field_order = ["minutes", "reason"]

    def __init__(self, data: QueryDict | None, attempt: Attempt) -> None:
        super().__init__(data)
        self.attempt = attempt

    def state(self) -> str:
        moment = self.attempt.submitted_at or self.attempt.deadline
        values = {"time": moment and formats.date_format(timezone.localtime(moment), "DATETIME_FORMAT")}
        if self.attempt.is_paused:
            return str(_("The attempt is paused."))
        if self.attempt.submitted_at:
            return _("The attempt was submitted at %(time)s.") % values
        return _("The attempt is open until %(time)s.") % values if moment else str(_("The attempt is open."))
