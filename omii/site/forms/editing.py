"""Forms that edit what is stored, and never undo what somebody else saved while they were open."""

import json
from contextlib import suppress
from functools import cached_property
from typing import Any, TypeVar

from django import forms
from django.db.models import Model
from django.http import QueryDict
from django.utils import formats, translation
from django.utils.html import format_html
from django.utils.translation import gettext as _

M = TypeVar("M", bound=Model)

SEEN = "seen"
_STATE = "state of the page"

WidgetValue = str | bool | list[str]


class EditForm(forms.BaseForm):
    """A form that remembers the values it was opened with, so that it saves only what this person changed.

    `{{ form }}` or `{{ form.seen }}` writes those values into the page. A field that was left alone keeps what is
    stored now. A field that somebody else changed too is refused once, with their value; saving again replaces it.
    A request that carries no such values replaces everything.
    """

    def stored_fields(self) -> list[str]:
        """The fields that show a stored value."""
        return list(self.fields)

    def state(self) -> str:
        """Say what the form acts on, where its fields do not show that. A change of it is refused once too."""
        return ""

    @property
    def seen(self) -> str:
        shown = {self[name].html_name: self._stored(name) for name in self.stored_fields()} | self._state_seen()
        return format_html('<input type="hidden" name="{}" value="{}">', SEEN, json.dumps(shown, ensure_ascii=False))

    @cached_property
    def edited(self) -> list[str]:
        """The fields that this person changed."""
        if not self._was_seen:
            return self.changed_data
        known = [name for name in self.stored_fields() if self[name].html_name in self._was_seen]
        return [name for name in known if self._differ(name, self._was_seen[self[name].html_name], self[name].data)]

    def full_clean(self) -> None:
        if not (self.is_bound and self._was_seen):
            return super().full_clean()
        alone = [name for name in self.stored_fields() if name not in self.edited and not self.fields[name].disabled]
        self._show_stored(alone)
        # Django cleans a disabled field to its initial value, which is exact where the page's text is rounded.
        for name in alone:
            self.fields[name].disabled = True
        super().full_clean()
        for name in alone:
            self.fields[name].disabled = False
        return self._refuse_clashes()

    def _refuse_clashes(self) -> None:
        for name in self.edited:
            stored, field = self._stored(name), self[name]
            if self._differ(name, self._was_seen[field.html_name], stored) and self._differ(name, stored, field.data):
                message = _("Somebody changed this to “%(value)s” while the page was open. Save again to replace it.")
                self.add_error(name, message % {"value": self._in_words(name, stored)})
        if any(self._was_seen.get(key, now) != now for key, now in self._state_seen().items()):
            message = _("This changed while the page was open. %(state)s Send the form again if you still want to.")
            self.add_error(None, message % {"state": self.state()})

    @cached_property
    def _was_seen(self) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for text in self.data.getlist(SEEN) if isinstance(self.data, QueryDict) else ():
            with suppress(ValueError, TypeError, RecursionError):
                found |= json.loads(text)
        return found

    def _state_seen(self) -> dict[str, str]:
        # In one language, since the reader may change theirs in another tab.
        with translation.override("en"):
            return {self.add_prefix(_STATE): state} if (state := self.state()) else {}

    def _stored(self, name: str) -> WidgetValue:
        """The stored value as the browser would send it."""
        field = self.fields[name]
        value = field.prepare_value(self[name].initial)
        if isinstance(field.widget, forms.CheckboxInput):
            return bool(value)
        shown: Any = field.widget.format_value(value)
        if isinstance(shown, list) and not getattr(field.widget, "allow_multiple_selected", False):
            shown = shown[0] if shown else ""
        return shown if isinstance(shown, list) else str(shown or "")

    def _differ(self, name: str, one: Any, other: Any) -> bool:
        field = self.fields[name]
        try:
            return field.has_changed(field.to_python(one), other)
        except (forms.ValidationError, TypeError, AttributeError):
            return True

    def _show_stored(self, names: list[str]) -> None:
        """Put the stored values in these fields, so that a page with an error shows the colleague's, not the old."""
        assert isinstance(self.data, QueryDict)
        self.data = data = self.data.copy()
        for name in names:
            stored = self._stored(name)
            sent = ["on"] * stored if isinstance(stored, bool) else [stored] if isinstance(stored, str) else stored
            data.setlist(self[name].html_name, sent)
            if not sent:
                del data[self[name].html_name]

    def _in_words(self, name: str, stored: WidgetValue) -> str:
        if isinstance(stored, bool):
            return _("yes") if stored else _("no")
        field = self.fields[name]
        if isinstance(field, forms.DateTimeField) and stored:
            return formats.date_format(field.prepare_value(self[name].initial), "DATETIME_FORMAT")
        labels = {str(value): str(label) for value, label in getattr(field, "choices", ())}
        return ", ".join(labels.get(each, each) for each in (stored if isinstance(stored, list) else [stored])) or "—"


class ActionForm(EditForm, forms.Form):
    """An order, such as a new mark, that was given in view of `state`. Its fields show nothing that is stored."""

    def stored_fields(self) -> list[str]:
        return []


class EditModelForm(EditForm, forms.ModelForm[M]):
    def save(self, commit: bool = True) -> M:
        """Write only the edited columns of a stored row, so that a change made at the same moment stays."""
        if not (commit and self.instance.pk):
            return super().save(commit)
        columns = {field.name for field in self.instance._meta.concrete_fields}
        super().save(commit=False).save(update_fields=columns.intersection(self.edited))
        return self.instance
