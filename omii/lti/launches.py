"""The handshake by which a platform sends somebody here: a request with a state and a nonce, and its signed answer."""

from collections.abc import Mapping
from dataclasses import asdict
from datetime import datetime, timedelta

from django.core import signing
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from omii.identities.calls import with_query
from omii.identities.tokens import text_of, verified
from omii.lti.messages import LaunchMessage, read_message
from omii.lti.models import Launch, Platform
from omii.site.refusals import RefusedError

STATE_LIFE = timedelta(minutes=10)
LAUNCH_LIFE = timedelta(hours=1)
"""How long a launch is kept, since a student may wait on the platform's page for a test to open.

This is longer than the state's life, so a used nonce is remembered for as long as it could be sent again.
"""
_STATE, _TICKET = "omii.lti.state", "omii.lti.ticket"


def platform_asking(values: Mapping[str, object]) -> Platform:
    issuer, client_id = text_of(values, "iss"), text_of(values, "client_id")
    found = list(Platform.objects.filter(issuer=issuer, **{"client_id": client_id} if client_id else {}))
    if len(found) > 1:
        found = [each for each in found if text_of(values, "lti_deployment_id") in each.deployments.split()]
    if len(found) != 1:
        cause = _("The platform “%(issuer)s” is not registered here with this client ID. An admin can register it.")
        raise RefusedError(cause % {"issuer": issuer[:200]})
    return _if_on(found[0])


def _if_on(platform: Platform) -> Platform:
    if not platform.is_on:
        raise RefusedError(_("An admin has turned off the connection to %(platform)s.") % {"platform": platform})
    return platform


def authorization_address(platform: Platform, values: Mapping[str, object], nonce: str, launch_url: str) -> str:
    """The address at which the platform is asked to sign the launch.

    The state is signed and not stored, so that nobody writes to the database before the platform vouches for them.
    """
    hints = {name: text_of(values, name) for name in ("login_hint", "lti_message_hint") if name in values}
    return with_query(
        platform.authorization_url,
        scope="openid",
        response_type="id_token",
        response_mode="form_post",
        prompt="none",
        client_id=platform.client_id,
        redirect_uri=launch_url,
        state=signing.dumps([platform.pk, nonce], salt=_STATE),
        nonce=nonce,
        **hints,
    )


def read_state(state: str) -> tuple[Platform, str]:
    """The platform that was asked, and the nonce that it was given."""
    try:
        platform_id, nonce = signing.loads(state, salt=_STATE, max_age=STATE_LIFE)
        return _if_on(Platform.objects.get(pk=platform_id)), nonce
    except (signing.BadSignature, Platform.DoesNotExist):
        raise expired() from None


def check(platform: Platform, nonce: str, token: str) -> LaunchMessage:
    """Verify the platform's token, and read its message."""
    claims = verified(
        token, keys_url=platform.keys_url, issuers=[platform.issuer], client_id=platform.client_id, nonce=nonce
    )
    return read_message(platform, claims)


def keep(platform: Platform, nonce: str, message: LaunchMessage, *, is_framed: bool, at: datetime) -> Launch:
    """Store a verified launch, or refuse it if its nonce has been used."""
    try:
        with transaction.atomic():
            return Launch.objects.create(
                platform=platform,
                nonce=nonce,
                message=asdict(message),
                is_framed=is_framed,
                expires_at=at + LAUNCH_LIFE,
            )
    except IntegrityError:
        raise used() from None


def find(nonce: str, at: datetime) -> Launch:
    launch = Launch.objects.filter(nonce=nonce, expires_at__gt=at).select_related("platform").first()
    if launch is None:
        raise expired()
    _if_on(launch.platform)
    return launch


def ticket_of(launch: Launch) -> str:
    """The signed text that a page inside a frame holds in place of a cookie."""
    return signing.dumps(launch.nonce, salt=_TICKET)


def find_by_ticket(ticket: str, at: datetime) -> Launch:
    try:
        return find(signing.loads(ticket, salt=_TICKET), at)
    except signing.BadSignature:
        raise expired() from None


def expired() -> RefusedError:
    return RefusedError(_("This link has expired, or did not begin on the platform. Open the activity there again."))


def used() -> RefusedError:
    return RefusedError(_("This link was used already. Open the activity on the platform again."))
