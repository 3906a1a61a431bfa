"""Giving a course an assistant, changing their groups, and taking them off."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts.access import Request, for_teachers
from omii.accounts.models import StaffRole
from omii.courses.forms import AssistantForm
from omii.courses.models import Assistant, Course
from omii.courses.staff_changes import set_staff_role
from omii.courses.views.teaching import managed


@for_teachers
@transaction.atomic
def add(request: Request, course_id: int) -> HttpResponse:
    course = managed(request, course_id)
    if request.POST:
        course = course.locked()
    form = AssistantForm(request.POST or None, instance=Assistant(course=course))
    if not form.is_valid():
        return _page(request, course, form)
    chosen = form.cleaned_data
    set_staff_role(course, chosen["user"], StaffRole.ASSISTANT, groups=chosen["groups"], by=request.user)
    return _saved(request, course)


@for_teachers
def change(request: Request, course_id: int, user_id: int) -> HttpResponse:
    course = managed(request, course_id)
    form = AssistantForm(request.POST or None, instance=get_object_or_404(course.assistants, user=user_id))
    if not form.is_valid():
        return _page(request, course, form)
    form.save()
    return _saved(request, course)


@require_POST
@for_teachers
@transaction.atomic
def remove(request: Request, course_id: int, user_id: int) -> HttpResponse:
    course = managed(request, course_id).locked()
    if assistant := course.assistants.filter(user=user_id).first():
        set_staff_role(course, assistant.user, StaffRole.NONE, by=request.user)
    return redirect("courses:settings", course_id)


def _page(request: Request, course: Course, form: AssistantForm) -> HttpResponse:
    return render(request, "courses/assistant.html", {"course": course, "form": form, "tab": "settings"})


def _saved(request: Request, course: Course) -> HttpResponse:
    messages.success(request, _("The changes are saved."))
    return redirect("courses:settings", course.pk)
