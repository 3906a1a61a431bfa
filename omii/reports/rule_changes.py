"""What every change to a course's rules or typed grades goes through."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django import forms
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


def changes_in(form: forms.BaseForm, labels: dict[str, str] | None = None) -> list[str]:
    """Each changed field with its old and new value, for the log."""

    def in_words(name: str, value: Any) -> str:
        field = form.fields[name]
        choices = {str(key): str(label) for key, label in getattr(field, "choices", ())}
        shown = "" if value is None else str(field.prepare_value(value))
        return choices.get(shown, shown) or "–"

    return [
        f"{(labels or {}).get(name, form[name].label)}: "
        f"{in_words(name, form[name].initial)} → {in_words(name, form.cleaned_data[name])}"
        for name in form.changed_data
    ]


def log_rules(course: Course, changes: Sequence[str], *, by: User | None, at: datetime) -> None:
    if changes:
        Event.objects.create(by=by, at=at, action=Action.RULES, subject=f"{course.code}. {'; '.join(changes)}")
