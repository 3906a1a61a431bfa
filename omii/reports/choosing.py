"""Setting a test for chosen students, and making a resit or a raise of one."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from omii.courses.models import Scale
from omii.exams import audience
from omii.exams.building import copy_exam
from omii.exams.models import Exam, Replacing
from omii.reports.columns import Cell, Selection, Student
from omii.reports.exam_columns import ExamSource
from omii.reports.final import passes
from omii.reports.gradebook import Book, in_order
from omii.site.forms.editing import EditForm


def cells_at(exam: Exam, at: datetime) -> dict[Student, Cell]:
    """Each student of the course with their cell at a test, as its resits so far have left it."""
    source, students = ExamSource(Selection(exam.course, at)), in_order(exam.course.enrolments.all())
    cells = source.cells([source.column_of(exam)], students)
    return {student: cell for student, (cell,) in zip(students, cells, strict=True)}


def who_should_sit(exam: Exam, *, is_raise: bool, at: datetime) -> list[int]:
    """The ids of the students for a resit, who failed or were absent, or for a raise, who passed."""
    scale, minimum = exam.course.scale, _minimum_for(exam, at)

    def is_wanted(cell: Cell) -> bool:
        if cell.grade is None:
            return cell.state == "absent" and not is_raise
        # A 4.75 rounds to a pass, but is under a minimum of 5. On the points scale a minimum is a percentage.
        least = minimum * Decimal(f"{cell.out_of:.9f}") / 100 if scale == Scale.POINTS else minimum
        return (passes(scale, cell.grade, cell.out_of) and cell.grade >= least) == is_raise

    return [student.pk for student, cell in cells_at(exam, at).items() if is_wanted(cell)]


def _minimum_for(exam: Exam, at: datetime) -> Decimal:
    """The minimum of the test's category, or 0."""
    scheme = Book(exam.course, at=at, only=exam).scheme
    return next((each.minimum for each in scheme.categories if each.places and each.minimum), Decimal(0))


@transaction.atomic
def make_resit(exam: Exam, *, is_raise: bool, at: datetime) -> Exam:
    """A draft with the same problems and rules, which replaces the test. A resit's resit replaces the first test."""
    first, resit = exam.replaces or exam, copy_exam(exam, exam.course)
    title = gettext("%(title)s, raise") if is_raise else gettext("%(title)s, resit")
    resit.title, resit.replaces = title % {"title": first.title[:170]}, first
    if earlier := first.resits.filter(title__startswith=resit.title).count():
        resit.title += f" {earlier + 1}"
    resit.save(update_fields=["title", "replaces"])
    audience.choose(resit, who_should_sit(first, is_raise=is_raise, at=at))
    return resit


class ChoosingForm(EditForm, forms.Form):
    chosen_only = forms.BooleanField(label=_("Only for the students ticked below"), required=False)
    replaces = forms.ModelChoiceField(
        Exam.objects.none(),
        label=_("Its grade stands in for"),
        required=False,
        empty_label=_("no other test"),
        help_text=_("A resit or a raise has no column of its own, and nobody is absent from it."),
    )
    replacing = forms.ChoiceField(label=_("Which grade counts"), choices=Replacing.choices, widget=forms.RadioSelect)
    students = forms.TypedMultipleChoiceField(coerce=int, required=False, widget=forms.CheckboxSelectMultiple)

    def __init__(self, data: Any, exam: Exam) -> None:
        self.exam, self.everyone = exam, in_order(exam.course.enrolments.all())
        enrolled = {student.pk for student in self.everyone}
        chosen = exam.candidates.filter(is_set=True).values_list("student", flat=True) if exam.chosen_only else ()
        initial = {"chosen_only": exam.chosen_only, "replaces": exam.replaces_id, "replacing": exam.replacing}
        super().__init__(data, initial=initial | {"students": sorted(enrolled.intersection(chosen))})
        fields: Any = self.fields
        fields["students"].choices = [(student.pk, student.name) for student in self.everyone]
        # Resits are one level deep, so that each test's column is found in one step.
        others = exam.course.exams.exclude(Q(pk=exam.pk) | Q(replaces__isnull=False))
        fields["replaces"].queryset = others.none() if exam.resits.exists() else others

    def clean(self) -> None:
        if self.cleaned_data.get("students") and not self.cleaned_data["chosen_only"] and "students" in self.edited:
            self.add_error("chosen_only", _("Tick this too, or the ticked students make no difference."))

    @transaction.atomic
    def save(self) -> None:
        chosen = self.cleaned_data
        if {"replaces", "replacing"}.intersection(self.edited):
            Exam.objects.filter(pk=self.exam.pk).update(replaces=chosen["replaces"], replacing=chosen["replacing"])
        if "chosen_only" in self.edited or (chosen["chosen_only"] and "students" in self.edited):
            audience.choose(self.exam, chosen["students"] if chosen["chosen_only"] else None)
