from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from omii.accounts.models import User

LONGEST_URL = 500
LONGEST_ID = 255
"""OpenID Connect and LTI both allow an identifier this many characters."""


class Source(models.TextChoices):
    LTI = "lti"
    SSO = "sso"


class Identity(models.Model):
    """One person as another server knows them. An account may have several."""

    user = models.ForeignKey(User, models.CASCADE, related_name="identities")
    source = models.CharField(max_length=3, choices=Source)
    """The source is part of the key, so that a platform cannot pose as the institution by taking its issuer."""
    issuer = models.CharField(max_length=LONGEST_URL)
    subject = models.CharField(max_length=LONGEST_ID)
    label = models.CharField(max_length=100)
    """The name by which people know the server, such as Moodle."""
    last_name = models.CharField(max_length=150, blank=True)
    first_name = models.CharField(max_length=150, blank=True)
    email = models.CharField(max_length=254, blank=True, db_index=True)
    """The address and the number are as the server last gave them. They prove nothing, but may suggest an account."""
    number = models.CharField(max_length=40, blank=True, db_index=True)
    linked_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["source", "issuer", "subject"], name="one_account_per_identity")]

    def __str__(self) -> str:
        return f"{self.label}: {self.email or f'{self.last_name} {self.first_name}'.strip() or self.subject}"


class Provider(models.Model):
    """The institution's OpenID Connect server. There is one row or none, kept here so that a backup holds it."""

    name = models.CharField(_("name on the sign-in button"), max_length=100)
    issuer = models.CharField(_("issuer"), max_length=LONGEST_URL)
    client_id = models.CharField(_("client ID"), max_length=LONGEST_ID)
    client_password = models.CharField(_("client secret"), max_length=500)
    domains = models.CharField(_("e-mail domains"), max_length=500, blank=True)
    """The admitted domains, in lower case, with spaces between them."""
    number_claim = models.CharField(_("claim with the student number"), max_length=200, blank=True)
    is_on = models.BooleanField(_("turned on"), default=True)
    authorization_url = models.CharField(max_length=LONGEST_URL, editable=False)
    """This field and those below it are read from the issuer whenever the form is saved."""
    token_url = models.CharField(max_length=LONGEST_URL, editable=False)
    keys_url = models.CharField(max_length=LONGEST_URL, editable=False)
    takes_secret_in_body = models.BooleanField(default=False, editable=False)

    def __str__(self) -> str:
        return self.name
