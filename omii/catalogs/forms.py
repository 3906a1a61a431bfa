"""The forms that close a session and amend its catalog."""

from datetime import date
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from omii.accounts.names import tidy
from omii.catalogs.closing import CatalogDraft
from omii.catalogs.models import MOST_EXAMINERS, Catalog, Entry
from omii.catalogs.verdicts import ABSENT, Verdict
from omii.courses.models import Scale
from omii.reports.final import PASS_GRADE, PASS_PERCENT
from omii.site.forms.editing import ActionForm, EditForm
from omii.site.forms.fields import NumberField

HEADING = ("session", "date", "credits", "examiners")
SESSIONS = (_("Winter session"), _("Summer session"), _("Resit session"), _("Grade raise session"))
"""The names that are suggested for a session, so that courses call their sessions alike."""


def _reason() -> forms.CharField:
    return forms.CharField(label=_("Reason"), help_text=_("It is printed on the catalog."), max_length=500)


class HeadingFields(forms.Form):
    session = forms.CharField(
        label=pgettext_lazy("catalog", "Session"), max_length=100, widget=forms.TextInput({"list": "sessions"})
    )
    date = forms.DateField(label=_("Date of the exam"), widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))
    credits = forms.IntegerField(label=_("Credits"), min_value=0, max_value=60)
    examiners = forms.CharField(
        label=_("Examiners"),
        help_text=_("One on each line, with their titles. Each gets a line to sign."),
        max_length=1000,
        widget=forms.Textarea({"rows": 3}),
    )

    def clean_date(self) -> Any:
        if not date(2000, 1, 1) <= self.cleaned_data["date"] <= timezone.localdate():
            raise forms.ValidationError(_("The date must be between the year 2000 and today."))
        return self.cleaned_data["date"]

    def clean_examiners(self) -> str:
        names = [name for line in self.cleaned_data["examiners"].splitlines() if (name := tidy(line))]
        if not 1 <= len(names) <= MOST_EXAMINERS:
            raise forms.ValidationError(_("Name from 1 to %(most)s examiners.") % {"most": MOST_EXAMINERS})
        return "\n".join(names)

    def heading(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in HEADING}


class ClosingForm(ActionForm, HeadingFields):
    despite_provisional = forms.BooleanField(label=_("The results marked * stand as they are"), required=False)

    def __init__(self, data: Any, draft: CatalogDraft) -> None:
        course, last = draft.course, draft.course.catalogs.last()
        examiners = last.examiners if last else "\n".join(map(str, course.teachers.all()[:MOST_EXAMINERS]))
        initial = {"date": timezone.localdate(), "credits": last and last.credits, "examiners": examiners}
        super().__init__(data, initial=initial)
        ticked = set(data.getlist("left_out") if data else ())
        self.left_out = {line.student.pk for line in draft.lines if str(line.student.pk) in ticked}


class HeadingForm(EditForm, HeadingFields):
    reason = _reason()

    def __init__(self, data: Any, catalog: Catalog) -> None:
        super().__init__(data, initial={name: getattr(catalog, name) for name in HEADING})

    def stored_fields(self) -> list[str]:
        return list(HEADING)


class EntryForm(ActionForm):
    kind = forms.ChoiceField(label=_("New result"), widget=forms.RadioSelect)
    passed = forms.BooleanField(label=_("It is a pass"), required=False)
    reason = _reason()

    def __init__(self, data: Any, entry: Entry, offered: Verdict) -> None:
        kind = "grade" if offered.grade is not None else offered.code
        super().__init__(data, initial={"kind": kind, "grade": offered.grade, "passed": offered.passed})
        self.entry, self.scale = entry, Scale(entry.catalog.scale)
        fields: Any = self.fields
        fields["kind"].choices = [("grade", _("A grade")), ("absent", ABSENT.result), ("none", Verdict().result)]
        lowest, highest = {Scale.ROMANIAN: (1, 10), Scale.PERCENT: (0, 100)}.get(self.scale, (0, 10**9))
        fields["grade"] = NumberField(
            label=_("Grade"), required=False, min_value=lowest, max_value=highest, decimal_places=2
        )
        # Only the Romanian grade says by itself whether it passes: on the others a condition may be unmet.
        if self.scale == Scale.ROMANIAN:
            del fields["passed"]
        self.order_fields(["kind", "grade"])

    def state(self) -> str:
        return gettext("The catalog says %(verdict)s.") % {"verdict": self.entry.verdict}

    def clean(self) -> None:
        if self.errors or self.cleaned_data["kind"] != "grade":
            return
        if (grade := self.cleaned_data["grade"]) is None:
            self.add_error("grade", _("Type the new grade."))
        elif self.scale == Scale.ROMANIAN and grade % 1:
            self.add_error("grade", _("A final grade is a whole number."))
        elif self.scale == Scale.PERCENT and self.cleaned_data["passed"] and grade < PASS_PERCENT:
            self.add_error("passed", _("A pass needs at least %(least)s.") % {"least": PASS_PERCENT})

    def verdict(self) -> Verdict:
        chosen = self.cleaned_data
        if chosen["kind"] != "grade":
            return Verdict.of_code(chosen["kind"])
        return Verdict(abs(chosen["grade"]), chosen.get("passed", chosen["grade"] >= PASS_GRADE))
