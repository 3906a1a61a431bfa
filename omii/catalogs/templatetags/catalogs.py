"""What other apps' pages show of the catalogs."""

from collections.abc import Sequence
from typing import Any

from django import template

from omii.accounts.models import User
from omii.catalogs.models import Entry
from omii.catalogs.recorded import differences_among, recorded_in
from omii.courses.models import Course
from omii.reports.gradebook import GradebookRow

register = template.Library()


@register.inclusion_tag("catalogs/_moved.html")
def catalog_notice(course: Course, rows: Sequence[GradebookRow]) -> dict[str, Any]:
    """Name the students on a page of the gradebook whose result has moved away from a closed catalog."""
    recorded = recorded_in(course, (row.student.pk for row in rows))
    return {"course": course, "names": [each.entry.name for each in differences_among(recorded, rows)]}


@register.inclusion_tag("catalogs/_own.html")
def recorded_grades(student: User) -> dict[str, Any]:
    """A student's lines in every catalog, also of courses that they have left."""
    entries = Entry.objects.in_full().filter(holder__student=student)
    return {"entries": entries.order_by("-catalog__course", "-pk")}
