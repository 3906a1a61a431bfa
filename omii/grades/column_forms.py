"""The forms of a typed column, and of a final grade set by hand."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.accounts.names import tidy
from omii.courses.models import Course, Scale
from omii.grades import values
from omii.grades.models import MOST_COLUMNS, Holds, TypedColumn
from omii.grades.schemes import suggested_category
from omii.grades.titles import is_reserved, title_key, titles_of_tests
from omii.reports.final import PASS_GRADE, PASS_PERCENT
from omii.reports.rule_changes import log_rules
from omii.reports.scheme import ByHand
from omii.site.forms.editing import ActionForm, EditForm, EditModelForm
from omii.site.forms.fields import NumberField


def changes_in(form: forms.BaseForm, labels: dict[str, str] | None = None) -> list[str]:
    """Each changed field with its old and new value, for the log."""

    def in_words(name: str, value: Any) -> str:
        field = form.fields[name]
        choices = {str(key): str(label) for key, label in getattr(field, "choices", ())}
        shown = "" if value is None else str(field.prepare_value(value))
        return choices.get(shown, shown) or "–"

    return [
        f"{(labels or {}).get(name, form[name].label)}: "
        f"{in_words(name, form[name].initial)} → {in_words(name, form.cleaned_data[name])}"
        for name in form.changed_data
    ]


def default_weight(column: TypedColumn) -> Decimal:
    """The weight of a new column. Attendance and pass/fail have none, since they would lift the mean."""
    return Decimal(0 if column.is_condition or column.holds == Holds.BONUS else 1)


class ColumnForm(EditModelForm[TypedColumn]):
    out_of = NumberField(
        label=_("Out of"),
        help_text=_("For points, the most that can be earned. For attendance, the number of classes."),
        required=False,
        min_value=Decimal("0.01"),
        max_value=1000,
        decimal_places=2,
    )
    weight = NumberField(
        label=_("Weight"),
        help_text=_("Left empty, it is 1 for grades and points, and 0 for attendance and pass or fail."),
        required=False,
        min_value=0,
        max_value=1000,
        decimal_places=2,
    )

    class Meta:
        model = TypedColumn
        fields = ["title", "holds", "out_of", "category", "weight", "released"]
        labels = {"category": _("Category")}

    def __init__(self, data: Any, course: Course, column: TypedColumn | None = None) -> None:
        blank = {} if column else {"out_of": None, "weight": None}
        super().__init__(data, instance=column or TypedColumn(course=course), initial=blank)
        self.course, self.categories = course, list(course.categories.all())
        category = self.fields["category"]
        assert isinstance(category, forms.ModelChoiceField)
        category.queryset, category.empty_label = course.categories.all(), _("As its title suggests")
        if not self.categories:
            del self.fields["category"]

    def clean_title(self) -> str:
        title, others = tidy(self.cleaned_data["title"]), self.course.typed_columns.exclude(pk=self.instance.pk)
        taken = {title_key(other.title) for other in others} | titles_of_tests(self.course)
        if title != self.instance.title and (title_key(title) in taken or is_reserved(title)):
            raise forms.ValidationError(_("The gradebook already has a column with this title."))
        if others.count() >= MOST_COLUMNS:
            raise forms.ValidationError(_("A course has at most %(most)s typed columns.") % {"most": MOST_COLUMNS})
        return title

    def clean(self) -> None:
        if self.errors:
            return None
        chosen = self.cleaned_data
        if chosen["holds"] == Holds.POINTS and not chosen["out_of"]:
            return self.add_error("out_of", _("Say how many points can be earned."))
        chosen["out_of"] = chosen["out_of"] or Decimal(1)
        if chosen["holds"] == Holds.ATTENDANCE and chosen["out_of"] % 1:
            return self.add_error("out_of", _("The number of classes is a whole number."))
        wanted = TypedColumn(title=chosen["title"], holds=chosen["holds"], out_of=chosen["out_of"])
        if chosen["weight"] is None:
            chosen["weight"] = default_weight(wanted)
        if self.categories and not chosen["category"]:
            chosen["category"] = suggested_category(wanted, self.categories)
        if self.instance.pk and not self._keeps_grades(wanted):
            self.add_error(None, _("Some grades in this column would not fit any more. Change or empty them first."))
        return None

    def _keeps_grades(self, wanted: TypedColumn) -> bool:
        texts = set(self.instance.grades.exclude(text="").values_list("text", flat=True))
        if texts and wanted.holds != self.instance.holds and Holds.PASS_FAIL in (wanted.holds, self.instance.holds):
            return False
        return all(values.fits(wanted, text) for text in texts)

    def record(self, *, by: User, at: datetime) -> TypedColumn:
        """Save the column, with a line in the log."""
        changes = changes_in(self) if self.instance.pk else [str(_("The column was added."))]
        column = self.save()
        log_rules(self.course, [f"{column.title}: {change}" for change in changes], by=by, at=at)
        return column


class DeleteColumnForm(ActionForm):
    def __init__(self, data: Any, column: TypedColumn) -> None:
        super().__init__(data)
        self.column = column

    def state(self) -> str:
        return _("Grades in this column: %(n)s.") % {"n": self.column.grades.exclude(text="").count()}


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
