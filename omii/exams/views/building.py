"""The pages on which a teacher makes a test, fills it, sets its rules and assigns it."""

from django.contrib import messages
from django.db import transaction
from django.db.models import ProtectedError, Q
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.models import PROJECT, Template
from exercises.topics import grouped_for_picking, topics_of
from omii.accounts.access import Request, for_teachers
from omii.authoring.access import usable_by
from omii.authoring.search import matching
from omii.courses.models import Course
from omii.exams import audience, building
from omii.exams.dealing import slots_of, voided_in
from omii.exams.forms import CopyForm, ItemForm, NewExamForm, SettingsForm
from omii.exams.models import Exam, Item
from omii.exams.rescheduling import changing_times, close_now
from omii.exams.starting import CannotStartError, start_preview
from omii.exams.views import time_messages
from omii.exams.views.access import taught
from omii.site.ip_addresses import client_address
from omii.site.refusals import RefusedError

MAX_LISTED = 400


def _ticked(request: Request, data: QueryDict) -> list[Template]:
    return list(usable_by(request.user).filter(key__in=[key for key in data.getlist("problem") if key.isprintable()]))


@for_teachers
def new(request: Request, course_id: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.taught_by(request.user), pk=course_id)
    title = _("Test %(number)s") % {"number": course.exams.count() + 1}
    form = NewExamForm(request.POST or None, instance=Exam(course=course, title=title))
    if form.is_valid():
        return redirect(form.save())
    return render(request, "exams/new.html", {"course": course, "form": form})


@for_teachers
def problems(request: Request, exam_id: int) -> HttpResponse:
    """The test's problems beside the bank. A POST saves the points and parts in their rows."""
    exam = taught(request, exam_id)
    if request.method != "POST":
        return _problems_page(request, exam)
    return _refused_rows(request, exam) or (_assign(request, exam) if "assign" in request.POST else redirect(exam))


def _refused_rows(request: Request, exam: Exam, leaving: Item | None = None) -> HttpResponse | None:
    """Save every row that the request holds. If one cannot be saved, none is, and this gives the page to mend it on."""
    forms = [
        ItemForm(request.POST if f"item-{row.pk}-points" in request.POST and row != leaving else None, instance=row)
        for row in exam.items.prefetch_related("templates__current")
    ]
    sent = [form for form in forms if form.is_bound]
    if not all([form.is_valid() for form in sent]):  # noqa: C419  Each one shows its own errors.
        return _problems_page(request, exam, forms)
    try:
        with transaction.atomic():
            for form in sent:
                form.save()
            building.refuse_if_too_long(exam)
    except RefusedError as cause:
        messages.error(request, str(cause))
        return _problems_page(request, exam, forms)
    return None


def _assign(request: Request, exam: Exam) -> HttpResponse:
    try:
        building.assign(exam)
    except RefusedError as cause:
        messages.error(request, str(cause))
        return redirect(exam)
    messages.success(request, _("The test is assigned. Students now see it on their home page."))
    return redirect("exams:results", exam.pk)


def _problems_page(request: Request, exam: Exam, sent: list[ItemForm] | None = None) -> HttpResponse:
    ticked = _ticked(request, request.GET)
    topic, words = request.GET.get("topic", ""), request.GET.get("q", "")
    usable = usable_by(request.user).filter(Q(has_parts=True) if exam.is_project else ~PROJECT)
    found = matching(usable, topic=topic, words=words).defer("search_text")[:MAX_LISTED]
    # What is ticked stays in the list whatever the filter, so that it is never lost.
    context = {
        "exam": exam,
        "bank": grouped_for_picking(dict.fromkeys([*found, *ticked])),
        "ticked": ticked,
        "filtered": bool(topic or words),
    }
    if request.htmx:
        return render(request, "exams/_bank.html", context)
    items, slots = list(exam.items.prefetch_related("templates__current")), slots_of(exam)
    context |= {
        "tab": "problems",
        "topics": topics_of(usable_by(request.user)),
        "forms": sent or [ItemForm(instance=item) for item in items],
        "assigning_form": "items" if items else "",
        "problem_count": sum(slot.count for slot in slots),
        "points": sum(slot.count * slot.points for slot in slots),
        "voided": voided_in(exam),
        "started": exam.attempts.filter(is_preview=False).exists(),
    }
    return render(request, "exams/problems.html", context)


@require_POST
@for_teachers
def add(request: Request, exam_id: int) -> HttpResponse:
    exam, ticked = taught(request, exam_id), _ticked(request, request.POST)
    count = request.POST.get("count", "")
    try:
        if not ticked:
            raise RefusedError(_("Tick the problems that you want first."))
        if "pool" in request.POST:
            building.add_pool(exam, ticked, int(count) if count.isdecimal() and len(count) < 4 else 1)
        else:
            building.add_problems(exam, ticked)
    except RefusedError as cause:
        messages.error(request, str(cause))
        ticks = QueryDict(mutable=True)
        ticks.setlist("problem", [template.key for template in ticked])
        return redirect(f"{exam.get_absolute_url()}?{ticks.urlencode()}")
    return redirect("projects:stages", exam.pk) if exam.is_project else redirect(exam)


@require_POST
@for_teachers
def item(request: Request, item_id: int) -> HttpResponse:
    found = get_object_or_404(Item, pk=item_id, exam__course__teachers=request.user)
    action = request.POST.get("do")
    if refused := _refused_rows(request, found.exam, leaving=found if action == "remove" else None):
        return refused
    if action == "remove":
        found.delete()
    elif action in ("up", "down"):
        building.move(found, -1 if action == "up" else 1)
    return redirect(found.exam)


@for_teachers
def settings(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    # The form and `changing_times` each change the test that they are given, so each gets a copy of its own.
    form = SettingsForm(request.POST or None, instance=taught(request, exam_id))
    if form.is_valid():
        with changing_times(taught(request, exam_id), by=request.user, at=timezone.now()) as done:
            form.save()
        messages.success(request, _("The settings are saved."))
        time_messages.tell_rescheduled(request, done)
        if "assign" in request.POST:
            return _assign(request, exam)
        marks_otherwise = form.instance.policy != exam.policy or form.instance.cost_rules != exam.cost_rules
        if marks_otherwise and exam.attempts.graded().exists():
            messages.warning(request, _("Attempts already graded keep their marks until you regrade."))
            return redirect("exams:regrade", exam.pk)
        return redirect("exams:settings", exam.pk)
    copy = CopyForm(teacher=request.user, initial={"course": exam.course})
    context = {"exam": exam, "form": form, "copy": copy, "tab": "settings", "assigning_form": "settings"}
    return render(request, "exams/settings.html", context | {"address": client_address(request)})


@require_POST
@for_teachers
def publish(request: Request, exam_id: int) -> HttpResponse:
    exam, now = taught(request, exam_id), timezone.now()
    match request.POST.get("do"):
        case "assign":
            return _assign(request, exam)
        case "withdraw":
            audience.withdraw(exam, at=now)
            messages.success(request, _("The test is a draft again. Nobody new can start it."))
            if exam.closes_at and exam.closes_at <= now:
                messages.info(request, _("It had closed, so its grades and absences stay in the gradebook."))
        case "finish":
            audience.set_marking_finished(exam, True, at=now)
            messages.success(request, _("Marking is finished. Students with no marked sheet count as absent."))
        case "resume":
            audience.set_marking_finished(exam, False, at=now)
            messages.success(request, _("Nobody counts as absent until you say again that marking is finished."))
        case "close":
            try:
                messages.success(request, time_messages.closed(close_now(exam, by=request.user, at=now)))
            except RefusedError as cause:
                messages.error(request, str(cause))
        case "release" if exam.held:
            messages.error(request, _("An outage touched this test. Decide about the lost time first."))
        case "release":
            building.release(exam)
            messages.success(request, _("Students who have submitted now see their marks and the solutions."))
    return redirect("exams:results", exam.pk)


@require_POST
@for_teachers
def preview(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    try:
        return redirect(start_preview(exam, request.user, at=timezone.now()))
    except CannotStartError as cause:
        messages.error(request, str(cause))
        return redirect(exam)


@require_POST
@for_teachers
def copy(request: Request, exam_id: int) -> HttpResponse:
    exam, form = taught(request, exam_id), CopyForm(request.POST, teacher=request.user)
    if not form.is_valid():
        messages.error(request, _("Choose one of your courses."))
        return redirect("exams:settings", exam.pk)
    messages.success(request, _("This is the copy. Set its dates and groups, then assign it."))
    return redirect("exams:settings", building.copy_exam(exam, form.cleaned_data["course"]).pk)


@require_POST
@for_teachers
def delete(request: Request, exam_id: int) -> HttpResponse:
    exam = taught(request, exam_id)
    try:
        building.delete_exam(exam)
    except (RefusedError, ProtectedError):
        messages.error(
            request, _("A test with attempts, printed sheets or a resit cannot be deleted. Withdraw it instead.")
        )
        return redirect("exams:settings", exam.pk)
    messages.success(request, _("The test is deleted."))
    return redirect(exam.course)
