from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms
from django.conf import settings
from django.db import transaction
from django.db.models import Model, QuerySet
from django.utils.html import escape
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.models import Template
from omii.accounts.models import User
from omii.courses.models import Course, Enrolment, Scale
from omii.exams.models import Exam
from omii.reports.columns import ColumnRole
from omii.reports.gradebook import Book
from omii.reports.models import Absence, Content, FinalRule, Format
from omii.reports.moodle.grades import KEYS, left_out
from omii.reports.moodle.quiz import size_fault
from omii.reports.rule_changes import changes_in, editable, log_rules
from omii.reports.scope import Scope
from omii.site.forms.editing import EditForm
from omii.site.forms.fields import NumberField

_CONTENTS = [(content.value, content.label) for content in (Content.GRADES, Content.ANSWERS)]
_FORMATS = [(each.value, each.label) for each in (Format.XLSX, Format.CSV_RO, Format.CSV_EN, Format.PDF)]


def _filter(label: Any, everything: Any, names: Iterable[str]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, required=False, choices=[("", everything), *((n, n) for n in names)])


class ExportForm(forms.Form):
    """The choices for an export of one test, of one course, or with neither of the whole site."""

    field_order = ["term", "course", "group", "content", "format"]

    content = forms.ChoiceField(
        label=_("Contents"), choices=_CONTENTS, initial=Content.GRADES, widget=forms.RadioSelect
    )
    format = forms.ChoiceField(label=_("File"), choices=_FORMATS, initial=Format.XLSX, widget=forms.RadioSelect)

    def __init__(self, data: Any, course: Course | None = None, exam: Exam | None = None, **options: Any) -> None:
        super().__init__(data, **options)
        self.course, self.exam = course, exam
        if course:
            groups = course.groups()
            self._offer_moodle(course)
        else:
            groups = Enrolment.objects.groups()
            courses = [(str(each.pk), f"{each.code} · {each.name}") for each in Course.objects.order_by("code")]
            self.fields["term"] = _filter(_("Term"), _("All terms"), Course.objects.terms())
            self.fields["course"] = forms.ChoiceField(
                label=_("Course"), required=False, choices=[("", _("All courses")), *courses]
            )
        self.fields["group"] = _filter(_("Group"), _("All groups"), groups)
        self.order_fields(self.field_order)

    def _offer_moodle(self, course: Course) -> None:
        lacking = _("%(file)s (students left out for having none: %(number)s)")
        more = [
            (value, lacking % {"file": Format(value).label, "number": number} if number else Format(value).label)
            for value, number in left_out(course.enrolments.all()).items()
        ]
        self.fields["format"].choices = [*_FORMATS, *more]  # type: ignore[attr-defined]

    def scope(self) -> Scope:
        chosen = self.cleaned_data
        course = self.course.pk if self.course else int(chosen["course"] or 0) or None
        return Scope(course, self.exam.pk if self.exam else None, chosen.get("term", ""), chosen["group"])

    def clean(self) -> None:
        if self.errors:
            return
        if self.cleaned_data["content"] == Content.ANSWERS and self.cleaned_data["format"] == Format.PDF:
            self.add_error("format", _("The PDF is a grade list. For the answers, choose XLSX or CSV."))
        elif self.cleaned_data["content"] == Content.ANSWERS and self.cleaned_data["format"] in KEYS:
            self.add_error("format", _("Moodle's gradebook takes grades alone. For the answers, choose XLSX or CSV."))
        elif not self.scope().enrolments().exists():
            self.add_error(None, _("No student matches this choice, so there is nothing to export."))


class MoodleForm(forms.Form):
    """The choices for an export to Moodle. The problems are ticked in the bank's own list, outside this form."""

    variants = forms.IntegerField(label=_("Variants of each problem"), initial=20)
    lang = forms.ChoiceField(label=_("Language of the questions"), choices=settings.LANGUAGES, initial=get_language)
    tex = forms.BooleanField(
        label=_("Write formulas as TeX"),
        help_text=_(
            "For a Moodle that cleans all content, or for questions that you will edit there. It needs MathJax."
        ),
        required=False,
    )

    def __init__(self, data: Any, ticked: QuerySet[Template]) -> None:
        super().__init__(data)
        self.ticked = list(ticked)

    def clean(self) -> None:
        if not self.ticked:
            self.add_error(None, _("Tick the problems that you want first."))
        elif not self.errors and (fault := size_fault(len(self.ticked), self.cleaned_data["variants"])):
            self.add_error("variants", fault)


class RulesForm(EditForm, forms.Form):
    """How a course's final grade is made."""

    scale = forms.ChoiceField(label=_("Grade scale"), choices=Scale.choices, widget=forms.RadioSelect)
    absence = forms.ChoiceField(
        label=_("When a student misses a test"), choices=Absence.choices, widget=forms.RadioSelect
    )

    def __init__(self, data: Any, book: Book) -> None:
        super().__init__(data, initial={"scale": book.course.scale, "absence": book.absence})
        self.book, self.course = book, book.course
        if not book.scheme.plain:
            del self.fields["absence"]
        self.subjects: dict[str, Model] = {}
        for column, category in book.categorised():
            if column.subject and column.role != ColumnRole.BONUS:
                is_test = isinstance(column.subject, Exam)
                self.subjects[name := f"{'weight' if is_test else 'typed'}_{column.subject.pk}"] = column.subject
                self.fields[name] = NumberField(
                    label=column.title,
                    help_text=escape(category),
                    initial=column.weight,
                    min_value=0,
                    max_value=1000,
                    decimal_places=2,
                    # A program that sends only the tests' weights leaves the others as they are.
                    disabled=bool(data) and not is_test and name not in data,
                )

    def weights(self) -> list[forms.BoundField]:
        return [self[name] for name in self.subjects]

    def clean(self) -> None:
        if "scale" in self.changed_data and self.book.grading.by_hand:
            self.add_error("scale", _("Some final grades are set by hand on the present scale. Remove those first."))

    @transaction.atomic
    def save(self, *, by: User, at: datetime) -> None:
        """Store the changes, with a line in the log. Raises RefusedError in an archived course."""
        chosen, course = self.cleaned_data, editable(self.course)
        if "scale" in self.edited:
            Course.objects.filter(pk=course.pk).update(scale=chosen["scale"])
        if "absence" in self.edited:
            FinalRule.objects.update_or_create(course=course, defaults={"absence": chosen["absence"]})
        for name in self.subjects.keys() & self.changed_data:
            subject = self.subjects[name]
            type(subject)._default_manager.filter(pk=subject.pk).update(weight=chosen[name])
        log_rules(course, changes_in(self), by=by, at=at)


class EraseForm(forms.Form):
    username = forms.CharField(label=_("To confirm, type the student's user name"))

    def __init__(self, data: Any, student: User) -> None:
        super().__init__(data)
        self.student = student
        self.fields["username"].widget.attrs.update(autocomplete="off", autocapitalize="off")

    def clean_username(self) -> None:
        if self.cleaned_data["username"].lower() != self.student.username:
            raise forms.ValidationError(_("That is not this student's user name. Nothing was erased."))
