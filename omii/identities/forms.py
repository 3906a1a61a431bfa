"""The admin's form for single sign-on."""

import re
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from omii.identities.calls import origin_of
from omii.identities.models import Provider
from omii.identities.oidc import discover
from omii.site.forms.editing import EditModelForm
from omii.site.refusals import RefusedError


def validate_address(url: str) -> None:
    if not origin_of(url):
        raise forms.ValidationError(_("Type a whole address that begins with https://."))


class ProviderForm(EditModelForm[Provider]):
    new_password = forms.CharField(
        label=_("Client secret"),
        max_length=500,
        widget=forms.PasswordInput(attrs={"autocomplete": "new-password"}),
    )

    field_order = ["name", "issuer", "client_id", "new_password"]

    class Meta:
        model = Provider
        fields = ["name", "issuer", "client_id", "domains", "number_claim", "is_on"]
        help_texts = {
            "name": _("Such as “University account”."),
            "issuer": _("https://login.microsoftonline.com/TENANT-ID/v2.0, or https://accounts.google.com."),
            "domains": _("Only their accounts get in. Google needs them; a Microsoft tenant is limit enough."),
            "number_claim": _("Optional. Name only a claim that students cannot edit."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["issuer"].validators.append(validate_address)
        if self.instance.pk:
            self.fields["new_password"].required = False
            self.fields["new_password"].help_text = _("Leave it empty to keep the stored one.")

    def stored_fields(self) -> list[str]:
        return [name for name in self.fields if name != "new_password"]

    def clean_domains(self) -> str:
        domains = re.findall(r"[^\s,;@]+", self.cleaned_data["domains"].lower())
        if not all(re.fullmatch(r"[a-z0-9-]+(\.[a-z0-9-]+)+", domain) for domain in domains):
            raise forms.ValidationError(_("Type domains such as student.example.edu, with spaces between them."))
        return " ".join(domains)

    def store(self) -> bool:
        """Save a valid form if the issuer answers. Turning it off asks nobody, as the issuer may be gone."""
        provider = self.instance
        provider.client_password = self.cleaned_data["new_password"] or provider.client_password
        try:
            if provider.is_on:
                discover(provider)
        except RefusedError as error:
            self.add_error("issuer", str(error))
            return False
        provider.pk = provider.pk or 1
        provider.save()
        return True
