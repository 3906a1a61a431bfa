"""Form fields that read input the way our users type it."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils import formats


class NumberField(forms.DecimalField):
    """Takes a decimal comma or point, in either language."""

    widget = forms.TextInput(attrs={"inputmode": "decimal", "class": "short", "autocomplete": "off"})

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.strip().replace(",", ".") if isinstance(value, str) else value)

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, Decimal | float):
            return formats.number_format(Decimal(str(value)).normalize())
        return value


class MomentField(forms.DateTimeField):
    """A date and time in the site's zone, whatever the browser's."""

    widget = forms.DateTimeInput(format="%Y-%m-%dT%H:%M", attrs={"type": "datetime-local"})

    def validate(self, value: Any) -> None:
        super().validate(value)
        if value and not 2000 <= value.year <= 2200:
            raise forms.ValidationError(self.error_messages["invalid"], code="invalid")
