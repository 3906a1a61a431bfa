"""A course's own pages: its tests, its settings and its teachers."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts.access import Request, for_teachers
from omii.accounts.models import StaffRole
from omii.courses.forms import CourseForm, TeacherForm
from omii.courses.models import Assistant, Course, new_join_code
from omii.courses.signals import course_made
from omii.courses.staff import assistant_in
from omii.courses.staff_changes import set_staff_role
from omii.site.refusals import RefusedError


def managed(request: Request, course_id: int) -> Course:
    return get_object_or_404(Course.objects.managed_by(request.user), pk=course_id)


def opened(request: Request, course_id: int) -> tuple[Course, Assistant | None]:
    """The course and the user's post in it, for a page that lets assistants in and shows only their students."""
    found = get_object_or_404(Course.objects.open_to(request.user), pk=course_id)
    return found, assistant_in(found, request.user)


@for_teachers
def course(request: Request, course_id: int) -> HttpResponse:
    found, assistant = opened(request, course_id)
    teaches = found.teachers.contains(request.user)
    context: dict[str, object] = {"course": found, "teaches": teaches, "assistant": assistant}
    context |= {"exams": found.exams.with_counts(), "tab": "tests", "now": timezone.now()}
    return render(request, "courses/course.html", context)


@for_teachers
def new(request: Request) -> HttpResponse:
    if request.user.is_guest:
        raise PermissionDenied
    form = CourseForm(request.POST or None)
    if form.is_valid():
        with transaction.atomic():
            made = form.save()
            set_staff_role(made, request.user, StaffRole.TEACHER, by=request.user)
            course_made.send(Course, course=made)
        return redirect("courses:students", made.pk)
    return render(request, "courses/new.html", {"form": form})


@for_teachers
def settings(request: Request, course_id: int) -> HttpResponse:
    found = managed(request, course_id)
    form = CourseForm(request.POST or None, instance=Course.objects.get(pk=course_id))
    if form.is_valid():
        form.save()
        messages.success(request, _("The changes are saved."))
        return redirect("courses:settings", course_id)
    context = {"course": found, "form": form, "teacher_form": TeacherForm(course=found), "tab": "settings"}
    return render(request, "courses/settings.html", context)


@require_POST
@for_teachers
@transaction.atomic
def add_teacher(request: Request, course_id: int) -> HttpResponse:
    found = managed(request, course_id).locked()
    form = TeacherForm(request.POST, course=found)
    if form.is_valid():
        set_staff_role(found, form.cleaned_data["teacher"], StaffRole.TEACHER, by=request.user)
    else:
        messages.error(request, _("Choose a teacher who is not in the course yet."))
    return redirect("courses:settings", course_id)


@require_POST
@for_teachers
@transaction.atomic
def remove_teacher(request: Request, course_id: int, user_id: int) -> HttpResponse:
    found = managed(request, course_id).locked()
    try:
        if teacher := found.teachers.filter(pk=user_id).first():
            set_staff_role(found, teacher, StaffRole.NONE, by=request.user)
    except RefusedError as error:
        messages.error(request, str(error))
        return redirect("courses:settings", course_id)
    has_left = user_id == request.user.pk and not request.user.is_admin
    return redirect("home") if has_left else redirect("courses:settings", course_id)


@require_POST
@for_teachers
def join_code(request: Request, course_id: int) -> HttpResponse:
    found = managed(request, course_id)
    found.join_code = "" if request.POST.get("do") == "off" else new_join_code()
    found.save(update_fields=["join_code"])
    return redirect("courses:students", course_id)


@require_POST
@for_teachers
def archive(request: Request, course_id: int) -> HttpResponse:
    """Archive a course, or bring it back.

    Only an admin brings a course back: that returns old students' accounts to its teachers' care.
    """
    found = managed(request, course_id)
    archived = request.POST.get("do") != "restore"
    if not (archived or request.user.is_admin):
        raise PermissionDenied
    Course.objects.filter(pk=found.pk).set_archived(archived)
    return redirect("courses:settings", course_id)
