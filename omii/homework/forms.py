from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from omii.exams.forms import ReasonForm
from omii.exams.models import Attempt
from omii.homework.costs import CostKind
from omii.site.forms.editing import EditForm


class WaiverForm(EditForm, ReasonForm):
    kinds = forms.MultipleChoiceField(
        label=_("Waive the costs of"), required=False, choices=CostKind, widget=forms.CheckboxSelectMultiple
    )
    field_order = ["kinds", "reason"]

    def __init__(self, data: QueryDict | None, attempt: Attempt) -> None:
        super().__init__(data, initial={"kinds": attempt.waived or []})

    def stored_fields(self) -> list[str]:
        return ["kinds"]
