"""A platform registers itself, by LTI's dynamic registration."""

import re
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import urlsplit

from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from omii.accounts.names import tidy
from omii.identities.calls import CallError, call, origin_of
from omii.identities.models import LONGEST_URL, Identity, Source
from omii.identities.tokens import id_of, text_of
from omii.lti.models import Invitation, Platform
from omii.lti.services import LINE_ITEMS_SCOPE, MEMBERS_SCOPE, SCORE_SCOPE
from omii.site.refusals import RefusedError

INVITATION_LIFE = timedelta(days=1)
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_ADDRESSES = {"authorization_url": "authorization_endpoint", "token_url": "token_endpoint", "keys_url": "jwks_uri"}


@transaction.atomic
def invite(at: datetime) -> Invitation:
    """Make a new registration address. An earlier one stops working."""
    Invitation.objects.all().delete()
    return Invitation.objects.create(expires_at=at + INVITATION_LIFE)


def register(invitation: Invitation, configuration_url: str, token: str, site: str) -> Platform:
    origin = origin_of(configuration_url)
    if not origin or not re.fullmatch("[!-~]{0,8000}", token):
        raise RefusedError(_("Paste this address into a platform that is served over https, rather than opening it."))
    offer = call(configuration_url, within=[origin]).json()
    issuer = text_of(offer, "issuer")
    # Without this check, any server could take another's name, and with it the accounts of its people.
    if origin_of(issuer) != origin or not configuration_url.startswith(f"{issuer.rstrip('/')}/"):
        raise RefusedError(_("The platform's ID does not match its address. Register it by hand."))
    fields: dict[str, Any] = {field: text_of(offer, name) for field, name in _ADDRESSES.items()}
    origins = [origin, *map(origin_of, fields.values())]
    if not all(origins):
        raise CallError("garbled", configuration_url)
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    url = text_of(offer, "registration_endpoint")
    answer = call(url, within=origins, body=_description(site), headers=headers).json()
    if not (client_id := id_of(answer, "client_id")):
        raise CallError("garbled", url)
    fields["token_audience"] = text_of(offer, "authorization_server")[:LONGEST_URL]
    with transaction.atomic():
        if not Invitation.objects.filter(pk=invitation.pk).delete()[0]:
            raise not_invited()
        name = tidy(text_of(offer, _PLATFORM, "product_family_code")).capitalize() or urlsplit(issuer).netloc
        platform, _made = Platform.objects.update_or_create(
            issuer=issuer, client_id=client_id, defaults=fields, create_defaults=fields | {"name": name[:100]}
        )
        deployments = [*platform.deployments.split(), *id_of(answer, _TOOL, "deployment_id").split()]
        platform.deployments = " ".join(dict.fromkeys(deployments))
        platform.save(update_fields=["deployments"])
    return platform


def move_people(old_issuer: str, new_issuer: str) -> None:
    """Keep people's accounts linked when their platform moves to another address."""
    theirs = Identity.objects.filter(source=Source.LTI)
    if not (Platform.objects.filter(issuer=old_issuer).exists() or theirs.filter(issuer=new_issuer).exists()):
        theirs.filter(issuer=old_issuer).update(issuer=new_issuer)


def not_invited() -> RefusedError:
    return RefusedError(_("This registration address was used already or has expired. An admin can make another."))


def tool_addresses(site: str) -> dict[str, str]:
    return {name: site + reverse(f"lti:{name}") for name in ("login", "launch", "jwks")}


def _description(site: str) -> dict[str, Any]:
    own = tool_addresses(site)
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "initiate_login_uri": own["login"],
        "redirect_uris": [own["launch"]],
        "client_name": "OMII",
        "jwks_uri": own["jwks"],
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": f"{SCORE_SCOPE} {LINE_ITEMS_SCOPE} {MEMBERS_SCOPE}",
        _TOOL: {
            "domain": urlsplit(site).netloc,
            "target_link_uri": own["launch"],
            "description": "Organe de mașini II: teste, lecții și exerciții",
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [{"type": "LtiDeepLinkingRequest", "target_link_uri": own["launch"], "label": "OMII"}],
        },
    }
