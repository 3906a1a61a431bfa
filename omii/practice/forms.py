from typing import Any

from django import forms
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.topics import topics_of
from omii.accounts.models import User
from omii.practice.variants import bank


class MockForm(forms.Form):
    topics = forms.MultipleChoiceField(
        label=_("Topics"),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one topic.")},
    )
    count = forms.IntegerField(
        label=_("Number of problems"),
        min_value=1,
        max_value=20,
        initial=8,
        help_text=_("Up to 20 short problems, or as many as the topics have."),
    )
    minutes = forms.IntegerField(label=_("Time limit, in minutes"), min_value=1, max_value=240, initial=60)
    theory = forms.BooleanField(label=_("Mix in theory questions"), required=False)

    def __init__(self, *args: Any, user: User | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        short = bank(user).filter(has_parts=False)
        present = set(short.values_list("topic", flat=True))
        field = self.fields["topics"]
        assert isinstance(field, forms.MultipleChoiceField)
        field.choices = [(key, name(get_language())) for key, name in topics_of(short).items() if key in present]
