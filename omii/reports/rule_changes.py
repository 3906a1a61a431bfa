"""What every change to a course's rules or typed grades goes through."""

from collections.abc import Sequence
from datetime import datetime

from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.courses.models import Course
from omii.reports.models import Action, Event
from omii.site.refusals import RefusedError


def editable(course: Course) -> Course:
    """The course as it is now, locked until the transaction ends. Raises RefusedError if it is archived."""
    locked = course.locked()
    if locked.archived:
        raise RefusedError(_("The course is archived, so its scheme, weights and typed grades cannot be changed."))
    return locked


def log_rules(course: Course, changes: Sequence[str], *, by: User | None, at: datetime) -> None:
    if changes:
        Event.objects.create(by=by, at=at, action=Action.RULES, subject=f"{course.code}. {'; '.join(changes)}")
