"""The part of a test's settings that is about checking, retrying and late work."""

from datetime import datetime
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from omii.exams.models import Exam, Kind, Release
from omii.site.forms.editing import SEEN
from omii.site.forms.fields import MomentField

MAX_CHECK_TRIES = 20
PERCENTS = ["try_cost", "hint_cost", "late_cost", "most_late_cost"]
SHOWING_MARKS = ["check_tries", "hints", "retry_wrong"]
SWITCHES = [*SHOWING_MARKS, "due_at"]
"""The options that turn something on. The percentages only say what it costs."""
FIELDS = [*SWITCHES, *PERCENTS]
NOT_IN_PROJECTS = [
    "check_tries",
    "retry_wrong",
    "due_at",
    "kind",
    "shuffle",
    "minutes",
    "tries",
    "counts",
    "show_marks",
]
NOT_WITHIN = _("It must be due after the test opens, and no later than it closes.")


def _percent(label: Any, help_text: Any = "") -> forms.IntegerField:
    return forms.IntegerField(label=label, help_text=help_text, required=False, min_value=0, max_value=100)


class FeedbackFields(forms.Form):
    instance: Exam

    check_tries = forms.IntegerField(
        label=_("Tries for each answer"),
        required=False,
        min_value=1,
        max_value=MAX_CHECK_TRIES,
        help_text=_("With a number here, students check their answers as they work. A choice has one try."),
    )
    try_cost = _percent(_("Cost of a wrong try, in percent"), _("Taken off that answer's points."))
    hints = forms.BooleanField(
        label=_("Offer hints"), required=False, help_text=_("The first three of practice. None shows the result.")
    )
    hint_cost = _percent(_("Cost of a hint, in percent"))
    retry_wrong = forms.BooleanField(
        label=_("Retry only what was wrong"),
        required=False,
        help_text=_("A further try keeps the numbers and the right answers. Solutions wait until it is used."),
    )
    due_at = MomentField(
        label=_("Due"), required=False, help_text=_("Answers given after this, until the test closes, are late.")
    )
    late_cost = _percent(_("Penalty for each day late, in percent"), _("A day that has begun counts whole."))
    most_late_cost = _percent(_("Largest penalty for lateness, in percent"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.is_project:
            for name in NOT_IN_PROJECTS:
                del self.fields[name]
        else:
            # A project is built and taken otherwise, so no test becomes one later.
            kinds = [choice for choice in Kind.choices if choice[0] != Kind.PROJECT]
            self.fields["kind"].choices = kinds  # type: ignore[attr-defined]
        if self.is_bound and not {SEEN, *FIELDS} & self.data.keys():
            for name in FIELDS:
                self.fields.pop(name, None)  # A program that knows no such settings must not turn them off.

    @property
    def shows_feedback(self) -> bool:
        """Whether the feedback options are unfolded, which they are once one of them is used."""
        is_used = self.instance.is_project or any(map(self.initial.get, SWITCHES))
        return is_used or any(name in self.errors for name in FIELDS)

    def check_feedback(self) -> None:
        data = self.cleaned_data
        data.update({name: 0 for name in PERCENTS if name in data and data[name] is None})
        if self.instance.is_project:
            return
        if data.get("kind", Kind.HOMEWORK) != Kind.HOMEWORK:
            for name in filter(data.get, SWITCHES):
                self.add_error(name, _("Only homework has this option."))
        if data.get("hints") and not data.get("check_tries"):
            self.add_error("hints", _("Hints need checking. Give a number of tries for each answer."))
        if data.get("retry_wrong") and data.get("tries") == 1:
            self.add_error("retry_wrong", _("The test has one try. Raise its number of tries."))
        if data.get("show_marks", Release.SUBMIT) != Release.SUBMIT and any(map(data.get, SHOWING_MARKS)):
            self.add_error("show_marks", _("Checking and retrying show marks at once, so marks cannot be held back."))
        if (due_at := data.get("due_at")) and not is_within(due_at, data.get("opens_at"), data.get("closes_at")):
            self.add_error("due_at", NOT_WITHIN)


def is_within(due_at: datetime, opens_at: datetime | None, closes_at: datetime | None) -> bool:
    return (opens_at is None or opens_at < due_at) and (closes_at is None or due_at <= closes_at)
