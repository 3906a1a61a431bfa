"""The Practice tab of a course."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.topics import grouped_by_topic
from omii.accounts.access import Request, for_teachers
from omii.courses.groups import in_groups
from omii.courses.models import Course
from omii.exams.models import Item
from omii.practice.forms import OpeningForm
from omii.practice.overview import hardest, student_rows, topic_rows
from omii.practice.stuck import places
from omii.practice.variants import bank_of

PER_PAGE = 50


@require_safe
@for_teachers
def course(request: Request, course_id: int) -> HttpResponse:
    found = get_object_or_404(Course.objects.taught_by(request.user), pk=course_id)
    # Practice belongs to the account, so enrolling a stranger must not be a way to read theirs.
    enrolments, groups = found.enrolments.filter(confirmed=True), found.groups()
    if (group := request.GET.get("group", "")) in groups:
        enrolments = enrolments.filter(in_groups(group))
    bank = bank_of(Course.objects.filter(pk=course_id))
    topics = topic_rows(enrolments, bank)
    page = Paginator(enrolments.select_related("student"), PER_PAGE).get_page(request.GET.get("page"))
    context = {
        "course": found,
        "tab": "practice",
        "groups": groups,
        "group": group,
        "topics": topics,
        "has_practice": any(topic.worked for topic in topics),
        "hardest": hardest(enrolments, bank),
        "stuck": places(enrolments, bank, timezone.now()),
        "page": page,
        "students": student_rows(list(page), topics),
    }
    return render(request, "practice/course.html", context)


@for_teachers
def opening(request: Request, course_id: int) -> HttpResponse:
    found = get_object_or_404(Course.objects.taught_by(request.user), pk=course_id)
    form = OpeningForm(request.POST if request.method == "POST" else None, found, request.user)
    if form.is_valid():
        form.save()
        messages.success(request, _("The changes are saved."))
        return redirect("practice:opening", course_id)
    tested = set(Item.objects.filter(exam__course=found).values_list("templates", flat=True))
    context = {"course": found, "tab": "practice", "form": form, "bank": grouped_by_topic(form.templates)}
    in_tests = [template.title for template in form.ticked if template.pk in tested]
    return render(request, "practice/opening.html", context | {"in_tests": in_tests})
