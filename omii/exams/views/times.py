"""Times that differ from a test's own: a group's, one student's, and a student's in every test."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.accounts.access import Request, for_teachers
from omii.courses.models import Enrolment
from omii.courses.staff import within_reach
from omii.exams.forms import AllowanceForm
from omii.exams.models import Allowance, GroupWindow, StandingAllowance
from omii.exams.rescheduling import set_allowance, set_group_windows, set_standing_allowance
from omii.exams.results import class_of
from omii.exams.schedule import window_for, window_of_group
from omii.exams.time_forms import GroupWindowForm, StandingAllowanceForm
from omii.exams.views import time_messages
from omii.exams.views.access import staffed, taught
from omii.site.alphabet import in_alphabetical_order


@for_teachers
def group_windows(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    stored = {each.group: each for each in exam.group_windows.all()}
    theirs = list(class_of(exam).order_by().values_list("group", flat=True))
    others = sum(window_of_group(exam, stored.values(), groups) is None for groups in theirs)
    forms = [
        GroupWindowForm(request.POST or None, instance=stored.get(group) or GroupWindow(exam=exam, group=group))
        for group in in_alphabetical_order({*class_of(exam).groups(), *exam.groups, *stored})
    ]
    if request.method == "POST" and not any([form.errors for form in forms]):  # noqa: C419  Each shows its own errors.
        edited = {form.instance.group: form.cleaned_data for form in forms if form.is_bound and form.edited}
        done, filled = set_group_windows(exam, edited, by=request.user, at=timezone.now())
        messages.success(request, _("The groups' times are saved."))
        if filled:
            messages.info(request, _("The test had no closing time, so it now closes with its last group."))
        time_messages.tell_rescheduled(request, done)
        return redirect("exams:group_windows", exam.pk)
    context = {
        "exam": exam,
        "tab": "settings",
        "forms": forms,
        "others": others,
        "has_errors": any(form.errors for form in forms),
        "has_codes": any(each.access_code for each in stored.values()),
    }
    return render(request, "exams/group_windows.html", context)


@for_teachers
def allowance(request: Request, exam_id: int, student_id: int) -> HttpResponse:
    exam, assistant = staffed(request, exam_id)
    enrolment = get_object_or_404(within_reach(exam.course.enrolments.all(), assistant), student=student_id)
    student, now = enrolment.student, timezone.now()
    found = exam.allowances.filter(student=student).first() or Allowance(exam=exam, student=student)
    group = window_of_group(exam, exam.group_windows.all(), enrolment.group)
    form = AllowanceForm(request.POST or None, instance=found, group=group)
    if form.is_valid():
        done = set_allowance(exam, student, form.cleaned_data, by=request.user, at=now)
        messages.success(request, time_messages.saved_for(student, [done], now))
        return redirect("exams:results", exam.pk)
    context = {
        "exam": exam,
        "tab": "results",
        "enrolment": enrolment,
        "student": student,
        "form": form,
        "window": window_for(exam, student),
        "standing": StandingAllowance.objects.filter(course=exam.course, student=student).first(),
    }
    return render(request, "exams/allowance.html", context)


@for_teachers
def standing_allowance(request: Request, enrolment_id: int) -> HttpResponse:
    enrolment = get_object_or_404(Enrolment.objects.managed_by(request.user), pk=enrolment_id)
    course, student, now = enrolment.course, enrolment.student, timezone.now()
    found = StandingAllowance.objects.filter(course=course, student=student).first()
    form = StandingAllowanceForm(request.POST or None, instance=found or StandingAllowance())
    if form.is_valid():
        done = set_standing_allowance(course, student, **form.cleaned_data, by=request.user, at=now)
        messages.success(request, time_messages.saved_for(student, done, now))
        return redirect("courses:student", enrolment.pk)
    context = {"course": course, "tab": "students", "student": student, "form": form}
    return render(request, "exams/standing_allowance.html", context)
