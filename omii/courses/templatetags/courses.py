from typing import Any

from django import template
from django.db.models import Q
from django.template.loader import render_to_string

from omii.courses.models import Assistant, Course
from omii.courses.staff import assistant_in

register = template.Library()


@register.simple_tag(takes_context=True)
def as_assistant(context: Any, course: Course) -> Assistant | None:
    """The reader's post if they only assist in this course, so that a page leaves out what they cannot open."""
    return assistant_in(course, context["user"])


@register.simple_tag(takes_context=True)
def first_steps(context: Any, course: Course) -> str:
    """The first steps that a new course shows its teachers, until one of its tests has been assigned or sat."""
    has_begun = course.exams.filter(Q(assigned=True) | Q(withdrawn_at__isnull=False) | Q(attempts__is_preview=False))
    if course.archived or has_begun.exists() or not course.teachers.contains(context["user"]):
        return ""
    steps = {"course": course, "size": course.enrolments.count(), "draft": course.exams.last()}
    return render_to_string("courses/_first_steps.html", steps)
