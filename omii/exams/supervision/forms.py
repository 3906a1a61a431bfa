"""The part of a test's settings that is about supervision."""

from collections.abc import Callable, Iterable
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from omii.exams.models import NewDevices
from omii.exams.supervision.closures import Material
from omii.exams.supervision.safe_browser import read_keys
from omii.site.forms.editing import SEEN
from omii.site.ip_addresses import read_networks
from omii.site.refusals import RefusedError

_USUALLY_EMPTY = ["networks", "config_keys", "left_open"]
FIELDS = ["new_devices", *_USUALLY_EMPTY]


class LinesField(forms.CharField):
    """A list that `read` understands, stored with one entry on each line."""

    def __init__(self, read: Callable[[str], Iterable[object]], **kwargs: Any) -> None:
        widget = forms.Textarea(attrs={"rows": 2, "spellcheck": "false", "autocapitalize": "off"})
        super().__init__(required=False, max_length=25_000, widget=widget, **kwargs)
        self.read = read

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")

    def clean(self, value: Any) -> str:
        try:
            return "\n".join(map(str, self.read(super().clean(value))))
        except RefusedError as cause:
            raise forms.ValidationError(str(cause)) from None


class SupervisionFields(forms.Form):
    new_devices = forms.ChoiceField(
        label=_("To continue on another device, a student needs"),
        required=False,
        choices=NewDevices,
        widget=forms.RadioSelect,
        help_text=_(
            "With the first choice and no access code, any device enters. Each one is logged. This does not stop "
            "a student who passes the code on, copies the browser's cookies, or photographs the screen."
        ),
    )
    networks = LinesField(
        read_networks,
        label=_("Allowed networks"),
        help_text=_(
            "One on each line, such as 10.1.0.0/16; empty for anywhere. This does not stop somebody on the same "
            "Wi-Fi outside the room, a VPN into that network, or a second device on mobile data."
        ),
    )
    config_keys = LinesField(
        read_keys,
        label=_("Config Keys of Safe Exam Browser"),
        help_text=_(
            "Copy the key from that program's Exam tab; empty for any browser. This does not stop a phone under "
            "the desk, or somebody who has the key or the settings file and imitates the program."
        ),
    )
    left_open = forms.MultipleChoiceField(
        label=_("Leave open during the test"),
        required=False,
        choices=Material,
        widget=forms.CheckboxSelectMultiple,
        help_text=_(
            "The rest is closed to a student who is sitting an exam or timed homework. This does not stop pages "
            "that were opened, saved or printed before, or the account of a friend who is not sitting it."
        ),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.is_bound and not {SEEN, *FIELDS} & self.data.keys():
            for name in FIELDS:
                del self.fields[name]  # A program that knows no such settings must not turn them off.

    def clean_new_devices(self) -> str:
        return str(self.cleaned_data["new_devices"] or self.initial["new_devices"])

    @property
    def shows_supervision(self) -> bool:
        """Whether the supervision options are unfolded, which they are once one of them is used."""
        is_used = self.initial["new_devices"] != NewDevices.CODE or any(map(self.initial.get, _USUALLY_EMPTY))
        return is_used or any(name in self.errors for name in FIELDS)
