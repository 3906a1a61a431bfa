from typing import Any

from django import forms
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.merging.moving import Clash
from omii.site.forms.editing import ActionForm


class MergeForm(ActionForm):
    """One choice for each clash of the preview."""

    def __init__(self, *args: Any, stays: User, goes: User, clashes: list[Clash], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.clashes = clashes
        for clash in clashes:
            choices = [("own", f"{clash.own} ({stays.username})"), ("other", f"{clash.other} ({goes.username})")]
            self.fields[clash.key] = forms.ChoiceField(label=clash.about, choices=choices, widget=forms.RadioSelect)

    def state(self) -> str:
        if not self.clashes:
            return ""
        values = "; ".join(clash.values for clash in self.clashes)
        return _("The accounts now hold: %(values)s.") % {"values": values}

    @property
    def answers(self) -> dict[str, bool]:
        return {key: choice == "other" for key, choice in self.cleaned_data.items()}
