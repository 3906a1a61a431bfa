"""The forms of a course's categories."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.models import Exam
from omii.grades.models import MOST_CATEGORIES, MOST_COLUMNS, AbsenceRule, Category, TypedColumn
from omii.grades.schemes import categories_of, minimum_factor, move
from omii.grades.titles import title_key
from omii.reports.columns import GradeColumn
from omii.reports.rule_changes import changes_in, log_rules
from omii.site.forms.editing import ActionForm, EditForm
from omii.site.forms.fields import NumberField

_SETTINGS = ("weight", "minimum", "absence", "name", "drop", "most_missed")


@dataclass(frozen=True)
class CategoryCard:
    category: Category
    fields: dict[str, forms.BoundField]
    share: Decimal | None
    """Its percentage of the final grade; None while it has no column with weight."""
    is_empty: bool

    @property
    def has_errors(self) -> bool:
        return any(field.errors for field in self.fields.values())


def _weight(**options: Any) -> NumberField:
    return NumberField(label=_("Weight"), min_value=0, max_value=1000, decimal_places=2, **options)


def _repeats(names: Iterable[str]) -> bool:
    keys = [title_key(name) for name in names]
    return len(set(keys)) < len(keys)


class SchemeForm(EditForm, forms.Form):
    """Every category's settings, and the category of every column."""

    def __init__(self, data: Any, course: Course, columns: Sequence[GradeColumn]) -> None:
        super().__init__(data)
        self.course, self.factor = course, minimum_factor(course.scale)
        self.categories = list(course.categories.all())
        self.placed = list(zip(columns, categories_of(course, columns, self.categories), strict=True))
        for each in self.categories:
            self.fields |= {f"{name}_{each.pk}": field for name, field in self._fields_of(each).items()}
        self.subjects: dict[str, Exam | TypedColumn] = {}
        choices = [(each.pk, str(each)) for each in self.categories]
        for column, category in self.placed:
            if category and isinstance(subject := column.subject, Exam | TypedColumn):
                self.subjects[name := f"{'test' if isinstance(subject, Exam) else 'typed'}_{subject.pk}"] = subject
                self.fields[name] = forms.TypedChoiceField(
                    label=column.title, choices=choices, coerce=int, initial=category.pk
                )

    def _fields_of(self, category: Category) -> dict[str, forms.Field]:
        return {
            "weight": _weight(initial=category.weight),
            "minimum": NumberField(
                label=_("Minimum"),
                initial=None if category.minimum is None else category.minimum / self.factor,
                required=False,
                min_value=0,
                max_value=100 // self.factor,
                decimal_places=2,
            ),
            "absence": forms.ChoiceField(label=_("An absence"), choices=AbsenceRule.choices, initial=category.absence),
            "name": forms.CharField(
                label=_("Name"), initial=category.name, max_length=60, required=not category.preset
            ),
            "drop": forms.IntegerField(
                label=_("Lowest grades to drop"), initial=category.drop, min_value=0, max_value=MOST_COLUMNS
            ),
            "most_missed": forms.IntegerField(
                label=_("Absences and fails allowed"),
                help_text=_("In attendance and pass or fail columns. 0 asks for all of them; empty allows any."),
                initial=category.most_missed,
                required=False,
                min_value=0,
                max_value=1000,
            ),
        }

    def cards(self) -> list[CategoryCard]:
        used = {category for column, category in self.placed if category and column.weight}
        total = sum(each.weight for each in used)
        return [
            CategoryCard(
                each,
                {name: self[f"{name}_{each.pk}"] for name in _SETTINGS},
                (100 * each.weight / total if total else Decimal(0)) if each in used else None,
                all(category is not each for _column, category in self.placed),
            )
            for each in self.categories
        ]

    def placements(self) -> list[forms.BoundField]:
        return [self[name] for name in self.subjects]

    def clean(self) -> None:
        if self.errors:
            return
        chosen = self.cleaned_data
        if not any(chosen[f"weight_{each.pk}"] for each in self.categories):
            self.add_error(None, _("At least one category needs a weight above 0."))
        if _repeats(str(Category(preset=each.preset, name=chosen[f"name_{each.pk}"])) for each in self.categories):
            self.add_error(None, _("Two categories cannot have the same name."))

    def save(self, *, by: User, at: datetime) -> None:
        chosen, labels = self.cleaned_data, dict[str, str]()
        for category in self.categories:
            keys = {name: f"{name}_{category.pk}" for name in _SETTINGS}
            names = {name: key for name, key in keys.items() if key in self.changed_data}
            changed = {name: chosen[key] for name, key in names.items()}
            if changed.get("minimum"):
                changed["minimum"] *= self.factor
            if changed:
                Category.objects.filter(pk=category.pk).update(**changed)
            labels |= {key: f"{category}, {self[key].label}" for key in names.values()}
        for name in self.subjects.keys() & self.changed_data:
            move(self.subjects[name], next(each for each in self.categories if each.pk == chosen[name]))
        log_rules(self.course, changes_in(self, labels), by=by, at=at)


class NewCategoryForm(ActionForm):
    name = forms.CharField(label=gettext_lazy("Name"), max_length=60)

    def __init__(self, data: Any, course: Course) -> None:
        super().__init__(data)
        self.course = course
        self.fields["weight"] = _weight(initial=Decimal(10))

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        names = [str(each) for each in self.course.categories.all()]
        if not names:
            raise forms.ValidationError(_("The course has no scheme any more. Adopt one first."))
        if len(names) >= MOST_CATEGORIES:
            raise forms.ValidationError(_("A course has at most %(most)s categories.") % {"most": MOST_CATEGORIES})
        if _repeats([*names, name]):
            raise forms.ValidationError(_("Two categories cannot have the same name."))
        return name

    def save(self, *, by: User, at: datetime) -> None:
        category = Category.objects.create(course=self.course, **self.cleaned_data)
        log_rules(self.course, [_("The category “%(name)s” was added.") % {"name": category}], by=by, at=at)
