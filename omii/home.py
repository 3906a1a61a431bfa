"""The home page: what each person has to do next."""

from datetime import datetime

from django.conf import settings
from django.db.models import Count, Prefetch
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from omii.accounts.access import Request, for_members
from omii.accounts.models import Role, User
from omii.courses.models import Course
from omii.exams.agenda import StudentExamState, exam_states
from omii.exams.models import Attempt, Exam
from omii.exams.schedule import NEVER
from omii.projects.agenda import with_next_stages
from omii.sample.pointers import pointers_for


@for_members
def home(request: Request) -> HttpResponse:
    now = timezone.now()
    tests = with_next_stages(exam_states(request.user, at=now))
    to_do = [s for s in tests if s.running or (not s.attempts and (s.upcoming or not s.obstacle))]
    context: dict[str, object] = {
        "now": now,
        "to_do": sorted(to_do, key=_urgency),
        "past": [state for state in tests if state not in to_do],
    }
    if request.user.can_teach:
        courses = Course.objects.staffed_by(request.user).annotate(size=Count("enrolments"))
        context["courses"] = courses.order_by("archived", "name").prefetch_related(
            Prefetch("exams", Exam.objects.with_counts()),
            Prefetch("assistants", request.user.assisting.all(), to_attr="own_posts"),
        )
    if request.user.is_admin:
        context["site"] = _site_counts()
    if settings.DEMO and request.user.is_sample:
        context["pointers"] = pointers_for(request.user)
    return render(request, "site/home.html", context)


def _urgency(state: StudentExamState) -> tuple[bool, bool, datetime]:
    """A test whose clock is running comes first, and then what is due next."""
    return not (state.running and state.window.minutes), state.upcoming, state.next_date or NEVER


def _site_counts() -> dict[str, int]:
    people = User.objects.filter(is_active=True)
    return {
        "teachers": people.filter(role=Role.TEACHER).count(),
        "students": people.filter(role=Role.STUDENT).count(),
        "courses": Course.objects.filter(archived=False).count(),
        "sitting": Attempt.objects.running(timezone.now()).filter(is_preview=False, exam__minutes__gt=0).count(),
    }
