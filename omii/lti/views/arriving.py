"""Once a launch has signed somebody in: linking the course if it is new, and going on to what was clicked."""

from django.contrib import messages
from django.db import IntegrityError, transaction
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.accounts.access import Request, for_members
from omii.courses.models import Course
from omii.courses.signals import course_made
from omii.exams.agenda import exam_states
from omii.exams.building import copy_exam
from omii.identities.models import Identity
from omii.identities.people import identity_of
from omii.lti import courses, launches
from omii.lti.forms import NewCourseForm, OwnCourseForm
from omii.lti.membership import is_on_staff
from omii.lti.messages import LaunchMessage
from omii.lti.models import CourseRole, Launch, LinkedCourse
from omii.lti.targets import pages
from omii.lti.views.frames import shows_refusals
from omii.lti.views.picking import picker


@for_members
@shows_refusals
def arrive(request: Request, nonce: str) -> HttpResponse:
    launch = launches.find(nonce, timezone.now())
    message = LaunchMessage.stored(launch.message)
    identity, linked = identity_of(message.person), courses.linked_to(launch.platform, message)
    if identity is None or identity.user != request.user:
        raise Http404
    courses.refuse_obstacles(message, linked)
    if linked is None or (linked.course.archived and message.role == CourseRole.TEACHER):
        if launch.identity_id:
            raise launches.used()
        return _choose_course(request, launch, identity, linked)
    courses.record_launch(launch, linked, identity, timezone.now())
    if not message.is_picking:
        return _open(request, linked, message)
    if not launch.is_framed:
        return picker(request, launch)
    note = _("Make your tests here. To add one to %(platform)s, go back to its window and refresh the list there.")
    messages.info(request, note % {"platform": launch.platform})
    return redirect(linked.course)


def _choose_course(request: Request, launch: Launch, identity: Identity, archived: LinkedCourse | None) -> HttpResponse:
    message, free = LaunchMessage.stored(launch.message), courses.linkable_courses(request.user)
    original, wants_own = courses.course_to_copy(request.user, message, archived), "course" in request.POST
    own = OwnCourseForm(request.POST if wants_own else None, free)
    new = NewCourseForm(request.POST if request.POST and not wants_own else None, message=message, original=original)
    if own.is_valid() or new.is_valid():
        try:
            with transaction.atomic():
                course = own.cleaned_data["course"] if wants_own else _make_course(new, original)
                linked = courses.link_course(launch.platform, message, course)
                courses.record_launch(launch, linked, identity, timezone.now())
        except IntegrityError:
            messages.error(request, _("A colleague linked this course a moment ago."))
        return redirect(request.path)
    context = {"own": own if wants_own or free else None, "new": new, "message": message, "archived": archived}
    return render(request, "lti/choose_course.html", context | {"platform": launch.platform})


def _make_course(form: NewCourseForm, original: Course | None) -> Course:
    course = form.save()
    course_made.send(Course, course=course)
    if original and form.cleaned_data["copy_tests"]:
        for exam in original.exams.filter(replaces=None):
            copy_exam(exam, course)
    return course


def _open(request: Request, linked: LinkedCourse, message: LaunchMessage) -> HttpResponse:
    course, user = linked.course, request.user
    link = linked.links.filter(resource=message.resource).select_related("exam").first()
    if link and link.page in pages():
        return redirect(pages()[link.page].url)
    if course.teachers.contains(user) and link:
        return redirect(link.exam) if link.exam else redirect("lti:link", link.pk)
    if is_on_staff(course, user):
        return redirect("exams:results", link.exam_id) if link and link.exam_id else redirect(course)
    if link and link.exam_id and exam_states(user, at=timezone.now(), exam_id=link.exam_id):
        return redirect("exams:cover", link.exam_id)
    if link and (link.asked or link.exam_id):
        messages.info(request, _("“%(title)s” is not set for you yet. Your other tests are below.") % {"title": link})
    return redirect("home")
