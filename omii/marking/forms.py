from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from omii.exams.models import PENDING
from omii.marking.credit import as_percent
from omii.marking.marks import Decision, MarkedAnswer
from omii.marking.models import MAX_ITEM_LENGTH, MAX_TEXT_LENGTH, MarkingRules, Rubric, RubricItem
from omii.site.forms.editing import ActionForm, EditModelForm
from omii.site.forms.fields import MomentField, NumberField


class _LongText(forms.CharField):
    """A text box that has no `maxlength`, with which a browser would cut a long paste without a word."""

    def __init__(self, *, rows: int, **options: Any) -> None:
        super().__init__(max_length=MAX_TEXT_LENGTH, widget=forms.Textarea({"rows": rows}), **options)
        del self.widget.attrs["maxlength"]

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.replace("\r\n", "\n") if isinstance(value, str) else value)


class RulesForm(EditModelForm[MarkingRules]):
    appeals_until = MomentField(
        label=_("Take appeals until"),
        required=False,
        help_text=_("Students can appeal once they see their marks. Leave it empty to take no appeals."),
    )

    class Meta:
        model = MarkingRules
        fields = ["anonymous", "appeals_until"]


class StartForm(EditModelForm[Rubric]):
    class Meta:
        model = Rubric
        fields = ["from_full"]


class ItemForm(EditModelForm[RubricItem]):
    text = forms.CharField(label=_("What the student reads"), max_length=MAX_ITEM_LENGTH)
    percent = NumberField(label=_("Percent"), required=False, min_value=-100, max_value=100, decimal_places=2)

    class Meta:
        model = RubricItem
        fields = ["text", "percent"]

    def __init__(self, data: QueryDict | None, item: RubricItem | None = None) -> None:
        prefix, initial = (f"item{item.pk}", {}) if item else ("new", {"percent": None})
        super().__init__(data, instance=item, prefix=prefix, initial=initial)
        # A phone's decimal keypad has no minus.
        del self.fields["percent"].widget.attrs["inputmode"]

    def clean_percent(self) -> Decimal:
        return self.cleaned_data["percent"] or Decimal(0)


class MarkForm(ActionForm):
    items = forms.TypedMultipleChoiceField(
        coerce=int,
        required=False,
        error_messages={
            "invalid_choice": _("An item that you ticked has been deleted. Check the mark and save again.")
        },
    )
    percent = NumberField(
        label=_("Or type the credit, in percent"), required=False, min_value=0, max_value=100, decimal_places=2
    )
    comment = _LongText(label=_("Comment for the student"), required=False, rows=2)
    reuse = forms.BooleanField(label=_("Keep this comment for other answers"), required=False)

    def __init__(self, data: QueryDict | None, marked: MarkedAnswer) -> None:
        self.marked, mark, credit = marked, marked.mark, marked.answer.manual_credit
        initial: dict[str, Any] = {"percent": None if credit is None else as_percent(credit)}
        if mark:
            initial = {
                "items": [item.pk for item in mark.items.all()],
                "percent": mark.percent,
                "comment": mark.comment,
            }
        super().__init__(data, initial=initial)
        field: Any = self.fields["items"]
        field.choices = [(item.pk, item.text) for item in marked.items]

    def state(self) -> str:
        answer, mark = self.marked.answer, self.marked.mark
        values = {"revision": answer.revision, "percent": f"{as_percent(answer.earned).normalize():f}"}
        if mark:
            values |= {"marker": str(mark.by or "—"), "time": f"{timezone.localtime(mark.at):%H:%M:%S}"}
            return (
                _("Version %(revision)s of the answer has %(percent)s %%, marked by %(marker)s at %(time)s.") % values
            )
        if answer.awaits_person:
            return _("Version %(revision)s of the answer awaits marking.") % values
        return _("Version %(revision)s of the answer has %(percent)s %%.") % values

    @property
    def rows(self) -> list[tuple[RubricItem, bool]]:
        """Each item of the rubric, and whether it is ticked."""
        ticked = {str(pk) for pk in self["items"].value() or ()}
        return [(item, str(item.pk) in ticked) for item in self.marked.items]

    def clean(self) -> None:
        marked, data = self.marked, self.cleaned_data
        # Otherwise one Enter too many would give the next student a zero unread.
        starts_at_zero = marked.answer.status == PENDING and not marked.rubric.from_full and not marked.mark
        if starts_at_zero and not self.errors and not data["items"] and data["percent"] is None:
            raise forms.ValidationError(_("Tick an item or type a credit. For no credit, type 0."))

    @property
    def decision(self) -> Decision:
        data = self.cleaned_data
        items = [item for item in self.marked.items if item.pk in data["items"]]
        return Decision(items, data["percent"], data["comment"], data["reuse"])


class ReplyForm(MarkForm):
    reply = _LongText(label=_("Reply to the student"), rows=3)


class AppealForm(forms.Form):
    text = _LongText(label=_("Why should this mark change?"), rows=6)
