"""Giving a course an assistant, changing their groups, and taking them off."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from omii.accounts.access import Request, for_teachers
from omii.accounts.models import Role, User
from omii.courses.forms import ColleagueField
from omii.courses.models import Assistant, Course
from omii.courses.views.teaching import locked, managed
from omii.site.alphabet import in_alphabetical_order
from omii.site.forms.editing import EditModelForm


class AssistantForm(EditModelForm[Assistant]):
    groups = forms.MultipleChoiceField(
        label=gettext_lazy("Groups"),
        help_text=gettext_lazy("With none ticked, the assistant has the whole course."),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    class Meta:
        model = Assistant
        fields = ["user", "groups"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        course = self.instance.course
        groups = in_alphabetical_order({*course.groups(), *self.instance.groups})
        self.fields["groups"].choices = [(group, group) for group in groups]  # type: ignore[attr-defined]
        if self.instance.pk:
            del self.fields["user"]
            return
        free = User.objects.filter(is_active=True, role=Role.TEACHER).exclude(courses_taught=course)
        self.fields["user"] = ColleagueField(
            free.exclude(assisting__course=course),
            label=_("Assistant"),
            help_text=_("An admin makes a teacher's account for an assistant who has none."),
            error_messages={"invalid_choice": _("Choose a teacher who is not in the course yet.")},
        )


@for_teachers
@transaction.atomic
def add(request: Request, course_id: int) -> HttpResponse:
    course = locked(request, course_id) if request.POST else managed(request, course_id)
    return _edit(request, course, Assistant(course=course))


@for_teachers
def change(request: Request, course_id: int, user_id: int) -> HttpResponse:
    course = managed(request, course_id)
    return _edit(request, course, get_object_or_404(course.assistants, user=user_id))


def _edit(request: Request, course: Course, post: Assistant) -> HttpResponse:
    form = AssistantForm(request.POST or None, instance=post)
    if form.is_valid():
        form.save()
        messages.success(request, _("The changes are saved."))
        return redirect("courses:settings", course.pk)
    return render(request, "courses/assistant.html", {"course": course, "form": form, "tab": "settings"})


@require_POST
@for_teachers
def remove(request: Request, course_id: int, user_id: int) -> HttpResponse:
    managed(request, course_id).assistants.filter(user=user_id).delete()
    return redirect("courses:settings", course_id)
