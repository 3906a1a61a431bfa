"""A linked course's own page: what went to the platform, what did not and why."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_teachers
from omii.courses.models import Course
from omii.courses.views.teaching import managed
from omii.exams.building import copy_exam
from omii.identities.calls import CallError
from omii.jobs.models import State
from omii.jobs.queue import cancel, find
from omii.lti.courses import set_target, unlink_course
from omii.lti.forms import COPY, TargetForm
from omii.lti.jobs import EXCHANGE, live_courses, queue_exchange
from omii.lti.models import CourseRole, Link, LinkedCourse, ScoreState
from omii.lti.scores import open_scores
from omii.lti.targets import exam_and_copies, pages, targets_of

PER_PAGE = 50


def _linked(request: Request, course_id: int) -> LinkedCourse:
    found = LinkedCourse.objects.select_related("course", "platform")
    return get_object_or_404(found, course=managed(request, course_id))


@require_safe
@for_teachers
def course(request: Request, course_id: int) -> HttpResponse:
    linked, titles = _linked(request, course_id), {key: target.title for key, target in pages().items()}
    counted = Q(scores__member__role=CourseRole.STUDENT)
    links = linked.links.select_related("exam").annotate(
        sent=Count("scores", filter=counted & Q(scores__state=ScoreState.SENT, scores__grade__isnull=False)),
        waiting=Count("scores", filter=counted & Q(scores__state=ScoreState.WAITING)),
        refused=Count("scores", filter=counted & Q(scores__state=ScoreState.REFUSED)),
    )
    failed = open_scores(linked).exclude(failure=[]).select_related("link", "member__identity__user")
    page = Paginator(failed.order_by("link", "pk"), PER_PAGE).get_page(request.GET.get("page"))
    members = linked.members.filter(role=CourseRole.STUDENT).values("identity__user")
    job = find(EXCHANGE, linked.pk)
    context = {
        "course": linked.course,
        "tab": "platform",
        "linked": linked,
        "is_live": linked.platform.is_on and not linked.course.archived,
        "teaches": linked.course.teachers.contains(request.user),
        "links": [(link, link.exam or titles.get(link.page), _is_held(linked, link)) for link in links.order_by("pk")],
        "page": page,
        "failures": [(score, _explain_failure(CallError(*score.failure))) for score in page],
        "list_failure": linked.list_failure and CallError(*linked.list_failure),
        "not_on_platform": linked.course.enrolments.exclude(student__in=members).select_related("student"),
        "job": job if job and job.state != State.DONE else None,
    }
    return render(request, "lti/course.html", context)


def _is_held(linked: LinkedCourse, link: Link) -> bool:
    """Whether the marks of an activity's test were still unreleased when grades were last compared."""
    return not linked.releases.get(str(link.exam_id), [True])[0]


def _explain_failure(error: CallError) -> str:
    hints = {
        (400, 422): _("It does not grade this person: they may be suspended there, or not a student."),
        (401, 403): _("Its grade service is off for this tool, or it cannot read this site's keys."),
        (404,): _("The activity or its column is gone."),
        (409,): _("It holds a newer grade, or its clock is ahead of this server's."),
    }
    return " ".join([str(error), *(hint for statuses, hint in hints.items() if error.status in statuses)])


@require_POST
@for_teachers
@transaction.atomic
def exchange(request: Request, course_id: int) -> HttpResponse:
    linked = _linked(request, course_id)
    if not live_courses().filter(pk=linked.pk).update(refresh_at=timezone.now()):
        return redirect("lti:course", course_id)
    # A job that waits after a failure may not be due for minutes.
    if (job := find(EXCHANGE, linked.pk)) and job.state == State.WAITING:
        cancel(job)
    return redirect(queue_exchange(linked))


@require_POST
@for_teachers
def unlink(request: Request, course_id: int) -> HttpResponse:
    linked = _linked(request, course_id)
    unlink_course(linked)
    messages.success(request, _("The course is no longer linked. Its students and grades stay, here and there."))
    return redirect(linked.course)


@for_teachers
@transaction.atomic
def link(request: Request, link_id: int) -> HttpResponse:
    taught = Course.objects.taught_by(request.user)
    found = get_object_or_404(Link.objects.filter(linked__course__in=taught), pk=link_id)
    own = found.linked.course
    # Anybody can type a test's number into an activity, so only the teacher's own tests are offered for copying.
    original = None if found.exam else exam_and_copies(found.asked).filter(course__in=taught).exclude(course=own).last()
    form = TargetForm(request.POST or None, found, original)
    if form.is_valid():
        if original and form.cleaned_data["target"] == COPY:
            set_target(found, copy_exam(original, own))
        else:
            target = targets_of(own)[form.cleaned_data["target"]]
            set_target(found, target.exam, target.key)
        messages.success(request, _("The changes are saved."))
        return redirect("lti:course", own.pk)
    return render(request, "lti/link.html", {"course": own, "tab": "platform", "link": found, "form": form})
