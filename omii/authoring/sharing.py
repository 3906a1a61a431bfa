"""Sharing a teacher's problem with colleagues, and the form for it."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from exercises.models import Template
from omii.authoring.models import Share
from omii.courses.models import Course
from omii.site.forms.editing import EditForm


@transaction.atomic
def share(template: Template, courses: Iterable[Course], *, with_site: bool) -> None:
    """Replace a template's shares with one for each course, and one for the whole site if that is asked for."""
    template.shares.all().delete()
    Share.objects.bulk_create(Share(template=template, course=c) for c in [*courses, *([None] if with_site else [])])


class _CoursesField(forms.MultipleChoiceField):
    def to_python(self, value: Any) -> list[str]:
        """Leave out a course that is not on offer, as when its teacher has left it since the page was opened."""
        return [each for each in super().to_python(value) or () if self.valid_value(each)]


class SharingForm(EditForm, forms.Form):
    course = _CoursesField(
        label=_("The teachers of these courses may use and edit it"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    site = forms.BooleanField(
        label=_("Every teacher on this site may use and copy its published version"), required=False
    )

    def __init__(self, data: Any, template: Template) -> None:
        shared = set(template.shares.values_list("course", flat=True))
        super().__init__(data, initial={"course": sorted(shared - {None}), "site": None in shared})
        own = Course.objects.filter(teachers=template.owner_id)
        self.template, self.courses = template, Course.objects.filter(Q(pk__in=own) | Q(pk__in=shared - {None}))
        field: Any = self.fields["course"]
        field.choices = [(each.pk, f"{each.name} ({each.code}, {each.term})") for each in self.courses]
        if not field.choices:
            del self.fields["course"]
        self.fields["site"].disabled = template.owner is not None and template.owner.is_guest

    def save(self) -> None:
        if self.edited:
            ticked = [course for course in self.courses if str(course.pk) in self.cleaned_data["course"]]
            share(self.template, ticked, with_site=self.cleaned_data["site"])
