"""What the teachers' pages of this app share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render

from omii.accounts.access import Request, for_teachers
from omii.courses.models import Course
from omii.courses.views.teaching import managed, opened
from omii.reports.rule_changes import editable
from omii.site.access import View
from omii.site.refusals import RefusedError


def in_course(view: Callable[..., HttpResponse]) -> View:
    """Give a view the course that its user manages. A POST runs with the course locked, and not at all if archived."""
    return _with_course(view, managed)


def for_assistants_too(view: Callable[..., HttpResponse]) -> View:
    """Like `in_course`, but let assistants in. The view must keep to the students within their reach."""
    return _with_course(view, lambda request, course_id: opened(request, course_id)[0])


def _with_course(view: Callable[..., HttpResponse], find: Callable[[Request, int], Course]) -> View:
    @for_teachers
    @wraps(view)
    def checked(request: Request, course_id: int, **ids: int) -> HttpResponse:
        course = find(request, course_id)
        if request.method != "POST":
            return view(request, course, **ids)
        try:
            with transaction.atomic():
                return view(request, editable(course), **ids)
        except RefusedError as error:
            messages.error(request, str(error))
            return redirect("reports:gradebook", course_id)

    return checked


def page(request: Request, name: str, course: Course, **context: Any) -> HttpResponse:
    return render(request, f"grades/{name}.html", {"course": course, "tab": "grades", **context})
