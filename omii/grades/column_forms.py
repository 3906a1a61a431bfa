"""The forms that add, change and delete a typed column."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User
from omii.accounts.names import tidy
from omii.courses.models import Course
from omii.grades import values
from omii.grades.models import MOST_COLUMNS, Holds, TypedColumn
from omii.grades.schemes import default_weight, suggested_category
from omii.grades.titles import is_reserved, title_key, titles_of_tests
from omii.reports.rule_changes import changes_in, log_rules
from omii.site.forms.editing import ActionForm, EditModelForm
from omii.site.forms.fields import NumberField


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
