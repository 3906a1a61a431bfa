from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Q
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.models import Template
from exercises.topics import topics_of
from omii.accounts.models import User
from omii.authoring.access import editable_by
from omii.authoring.models import Opening
from omii.courses.models import Course
from omii.practice.variants import bank
from omii.site.forms.editing import EditForm


class MockForm(forms.Form):
    topics = forms.MultipleChoiceField(
        label=_("Topics"),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one topic.")},
    )
    count = forms.IntegerField(
        label=_("Number of problems"),
        min_value=1,
        max_value=20,
        initial=8,
        help_text=_("Up to 20 short problems, or as many as the topics have."),
    )
    minutes = forms.IntegerField(label=_("Time limit, in minutes"), min_value=1, max_value=240, initial=60)
    theory = forms.BooleanField(label=_("Mix in theory questions"), required=False)

    def __init__(self, *args: Any, user: User | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        short = bank(user).filter(has_parts=False)
        present = set(short.values_list("topic", flat=True))
        field = self.fields["topics"]
        assert isinstance(field, forms.MultipleChoiceField)
        field.choices = [(key, name(get_language())) for key, name in topics_of(short).items() if key in present]


class OpeningForm(EditForm, forms.Form):
    """Opens teachers' own problems for a course's students to practise.

    A problem that a colleague has only lent is not offered, since practice shows its solution.
    """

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
