"""A course's students, and getting them signed in."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_admins, for_teachers
from omii.accounts.forms import PersonForm
from omii.accounts.mail import invite, mail_is_on, mail_is_stuck
from omii.accounts.models import Letter, User
from omii.accounts.names import tidy
from omii.accounts.passwords import NO_PASSWORD, cards_of, issue_codes, reset_password
from omii.accounts.throttling import TRIES, lift_lock, reset_failures
from omii.accounts.views import render_cards, site_address
from omii.courses.care import confirm_for_colleague, courses_awaiting, who_can_confirm
from omii.courses.forms import GroupForm
from omii.courses.groups import in_groups
from omii.courses.models import Enrolment
from omii.courses.namesakes import tell_namesakes_apart
from omii.courses.views.teaching import managed

PER_PAGE = 50
TRIES_WHILE_UNCONFIRMED = 3 * TRIES
"""After this many wrong passwords, only an admin lifts an unconfirmed student's lock.

Without a limit, a teacher could enrol anybody and guess at their password without end.
"""


@require_safe
@for_teachers
def students(request: Request, course_id: int) -> HttpResponse:
    course = managed(request, course_id)
    everyone = course.enrolments.select_related("student")
    listed = everyone.found_by(request.GET.get("q", "")).filter(_chosen_group(request))
    context = {
        "course": course,
        "tab": "students",
        "page": Paginator(listed, PER_PAGE).get_page(request.GET.get("page")),
        "groups": course.groups(),
        "locked": everyone.filter(student__locked_until__gt=timezone.now())[:PER_PAGE],
        "unsent": Letter.objects.filter(user__in=_users(everyone).filter(NO_PASSWORD)).exclude(error="").count(),
        "colleagues": who_can_confirm(course),
        "awaiting": [] if request.user.is_admin else courses_awaiting(course, request.user),
        "mail": mail_is_on(),
        "address": site_address(request),
        **everyone.aggregate(
            size=Count("pk"),
            unconfirmed=Count("pk", filter=Q(confirmed=False)),
            waiting=Count("pk", filter=Q(student__in=User.objects.filter(NO_PASSWORD, is_active=True))),
        ),
    }
    return render(request, "courses/students.html", context)


@for_teachers
def student(request: Request, enrolment_id: int) -> HttpResponse:
    enrolment = get_object_or_404(Enrolment.objects.managed_by(request.user), pk=enrolment_id)
    person, in_care = enrolment.student, _is_in_care(request, enrolment)
    data = request.POST if request.method == "POST" and not enrolment.course.archived else None
    details = PersonForm(data, instance=User.objects.get(pk=person.pk)) if in_care else None
    group = GroupForm(data, instance=enrolment)
    if group.is_valid() and (details is None or details.is_valid()):
        group.save()
        if details:
            details.save_changes(by=request.user)
            if details.warning:
                messages.warning(request, details.warning)
        messages.success(request, _("The changes are saved."))
        return redirect("courses:students", enrolment.course_id)
    context = {
        "course": enrolment.course,
        "tab": "students",
        "enrolment": enrolment,
        "person": person,
        "details": details,
        "group": group,
        "groups": enrolment.course.groups(),
        "cards": cards_of([(person, "")]) if in_care else [],
        "failed_letter": person.letters.exclude(error="").first(),
    }
    return render(request, "courses/student.html", context)


@require_POST
@for_teachers
def remove(request: Request, enrolment_id: int) -> HttpResponse:
    enrolment = get_object_or_404(_current(request), pk=enrolment_id)
    enrolment.delete()
    tell_namesakes_apart([enrolment.course])
    message = _("%(name)s is out of the course. Their work is kept, and comes back if you add them again.")
    messages.success(request, message % {"name": enrolment.student})
    return redirect("courses:students", enrolment.course_id)


@require_POST
@for_teachers
def unlock(request: Request, enrolment_id: int) -> HttpResponse:
    enrolment = get_object_or_404(_current(request), pk=enrolment_id)
    person = enrolment.student
    if _is_in_care(request, enrolment):
        reset_failures(person)
    elif not person.can_teach and person.failed_sign_ins < TRIES_WHILE_UNCONFIRMED:
        lift_lock(person)
    else:
        messages.error(request, _("Only an admin can lift this lock."))
        return redirect("courses:students", enrolment.course_id)
    messages.success(request, _("%(name)s can try to sign in again.") % {"name": person})
    return redirect("courses:students", enrolment.course_id)


@for_teachers
def card(request: Request, enrolment_id: int) -> HttpResponse:
    """Show one student's sign-in card. A POST resets their password, which makes a new card."""
    enrolment = get_object_or_404(Enrolment.objects.in_care_of(request.user), pk=enrolment_id)
    if request.method == "POST":
        reset_password(enrolment.student, by=request.user)
        return redirect("courses:slip", enrolment_id)
    back = reverse("courses:student", args=[enrolment_id])
    return render_cards(
        request, cards_of([(enrolment.student, enrolment.group)]), back=back, caption=enrolment.course.code
    )


@for_teachers
def cards(request: Request, course_id: int) -> HttpResponse:
    """Show the sign-in cards of a course or a group. A POST first makes the codes that are missing."""
    course = managed(request, course_id)
    chosen = Enrolment.objects.in_care_of(request.user).filter(_chosen_group(request), course=course)
    if request.method == "POST":
        issue_codes(_users(chosen))
        waiting = course.enrolments.filter(_chosen_group(request), confirmed=False)
        if not request.user.is_admin and (count := _users(waiting).filter(NO_PASSWORD, is_active=True).count()):
            message = _("Left out, as not confirmed: %(count)s. The Students tab says who can confirm them.")
            messages.warning(request, message % {"count": count})
        query = urlencode({"group": request.GET.get("group", "")})
        return redirect(f"{reverse('courses:slips', args=[course_id])}?{query}")
    found = cards_of((enrolment.student, enrolment.group) for enrolment in chosen)
    return render_cards(request, found, back=reverse("courses:students", args=[course_id]), caption=course.code)


@require_POST
@for_teachers
def send_invitations(request: Request, course_id: int) -> HttpResponse:
    course = managed(request, course_id)
    count = invite(_users(_current(request).filter(_chosen_group(request), course=course)), course.name)
    if count and mail_is_stuck():
        message = _(
            "Invitations waiting: %(count)s. The site cannot send e-mail just now; sign-in cards work meanwhile."
        )
    elif count:
        message = _("Invitations on their way: %(count)s. Nobody gets two within five minutes.")
    else:
        message = _("No invitation was sent. One needs an address, and nobody gets two within five minutes.")
    messages.info(request, message % {"count": count})
    return redirect("courses:students", course_id)


@require_POST
@for_admins
def confirm_all(request: Request, course_id: int) -> HttpResponse:
    managed(request, course_id).enrolments.update(confirmed=True)
    return redirect("courses:students", course_id)


@require_POST
@for_teachers
def vouch(request: Request, course_id: int, other_id: int) -> HttpResponse:
    count = confirm_for_colleague(managed(request, course_id), other_id, by=request.user)
    messages.success(request, _("Places confirmed: %(count)s.") % {"count": count})
    return redirect("courses:students", course_id)


def _chosen_group(request: Request) -> Q:
    return in_groups(group) if (group := tidy(request.GET.get("group", ""))) else Q()


def _users(enrolments: QuerySet[Enrolment]) -> QuerySet[User]:
    return User.objects.filter(pk__in=enrolments.order_by().values("student"))


def _current(request: Request) -> QuerySet[Enrolment]:
    return Enrolment.objects.managed_by(request.user).current()


def _is_in_care(request: Request, enrolment: Enrolment) -> bool:
    return Enrolment.objects.in_care_of(request.user).contains(enrolment)
