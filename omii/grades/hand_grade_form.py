"""The form in which a teacher sets a student's final grade by hand."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from omii.accounts.names import tidy
from omii.courses.models import Scale
from omii.reports.final import PASS_GRADE, PASS_PERCENT
from omii.reports.scheme import ByHand
from omii.site.forms.editing import EditForm
from omii.site.forms.fields import NumberField


class HandGradeForm(EditForm, forms.Form):
    passed = forms.BooleanField(label=_("It is a pass"), required=False)
    reason = forms.CharField(label=_("Reason"), help_text=_("The student sees it too."), max_length=500, required=False)

    def __init__(self, data: Any, scale: str, stored: ByHand | None) -> None:
        super().__init__(data, initial=stored._asdict() if stored else {})
        self.scale = scale
        lowest, highest = {Scale.ROMANIAN: (1, 10), Scale.PERCENT: (0, 100)}.get(Scale(scale), (0, 10**6))
        self.fields["grade"] = NumberField(
            label=_("Final grade"),
            help_text=_("Leave it empty to use the computed grade."),
            required=False,
            min_value=lowest,
            max_value=highest,
            decimal_places=2,
        )
        # Points have no fixed pass mark, so on that scale the teacher says whether it is a pass.
        if scale != Scale.POINTS:
            del self.fields["passed"]
        self.order_fields(["grade"])

    def clean(self) -> None:
        if (grade := self.cleaned_data.get("grade")) is None:
            return
        if self.scale == Scale.ROMANIAN and grade % 1:
            self.add_error("grade", _("A final grade is a whole number."))
        if self.cleaned_data.get("reason") == "":
            self.add_error("reason", _("Say why the grade is set by hand."))

    def by_hand(self) -> ByHand | None:
        chosen = self.cleaned_data
        if chosen["grade"] is None:
            return None
        mark = PASS_GRADE if self.scale == Scale.ROMANIAN else PASS_PERCENT
        return ByHand(chosen["grade"], chosen.get("passed", chosen["grade"] >= mark), tidy(chosen["reason"]))
