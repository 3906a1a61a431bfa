"""The form in which a course's teachers open their own problems for its students to practise."""

from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Q

from exercises.models import Template
from omii.accounts.models import User
from omii.authoring.access import editable_by
from omii.authoring.models import Opening
from omii.courses.models import Course
from omii.site.forms.editing import EditForm


class OpeningForm(EditForm, forms.Form):
    """A problem that a colleague has only lent is not offered, since practice shows its solution."""

    problem = forms.MultipleChoiceField(required=False, widget=forms.CheckboxSelectMultiple)

    def __init__(self, data: Any, course: Course, teacher: User) -> None:
        opened = Opening.objects.filter(course=course)
        super().__init__(data, initial={"problem": list(opened.values_list("template__key", flat=True))})
        offered = Q(pk__in=editable_by(teacher)) | Q(pk__in=opened.values("template"))
        self.course = course
        self.templates = list(Template.objects.filter(offered, current__isnull=False).defer("search_text"))
        field: Any = self.fields["problem"]
        field.choices = [(template.key, template.title) for template in self.templates]

    @property
    def ticked(self) -> list[Template]:
        keys = set(self["problem"].value() or ())
        return [template for template in self.templates if template.key in keys]

    @transaction.atomic
    def save(self) -> None:
        Opening.objects.filter(course=self.course).exclude(template__in=self.ticked).delete()
        Opening.objects.bulk_create(
            (Opening(course=self.course, template=t) for t in self.ticked), ignore_conflicts=True
        )
