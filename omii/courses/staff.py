"""Which students somebody on a course's staff may see. A teacher sees all, and an assistant their own groups."""

from collections.abc import Callable
from typing import TypeVar

from django.db.models import Q, QuerySet, prefetch_related_objects

from omii.accounts.models import User
from omii.courses.models import Assistant, Course, Enrolment, EnrolmentQuerySet

Enrolments = TypeVar("Enrolments", bound=QuerySet[Enrolment])


def assistant_in(course: Course, user: User) -> Assistant | None:
    return next((post for post in _posts_of(user) if post.course_id == course.pk), None)


def _posts_of(user: User) -> list[Assistant]:
    """The user's posts as an assistant. The user object keeps them, so a request reads them once."""
    prefetch_related_objects([user], "assisting")
    return list(user.assisting.all())


def within_reach(enrolments: Enrolments, assistant: Assistant | None) -> Enrolments:
    return enrolments.filter(assistant.reach) if assistant else enrolments


def reached_by(user: User, course: str, theirs: Callable[[EnrolmentQuerySet], Q]) -> Q:
    """A filter for the rows of the courses that a user teaches, and for their students' rows where they assist.

    `course` is the lookup from a row to its course, and `theirs` picks the rows of some enrolled students.
    """
    found = Q(**{f"{course}__in": Course.objects.taught_by(user)})
    for post in _posts_of(user) if user.can_teach else ():
        found |= Q(**{course: post.course_id}) & theirs(Enrolment.objects.filter(post.reach, course=post.course_id))
    return found
