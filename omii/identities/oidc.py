"""OpenID Connect's authorization code flow, and the rule for who belongs to the institution."""

import base64
import hashlib
import secrets
from dataclasses import dataclass, field
from urllib.parse import quote_plus

from django.utils.translation import gettext as _

from omii.identities.calls import CallError, call, origin_of, with_query
from omii.identities.models import Provider, Source
from omii.identities.people import Person, email_in, names_in, number_in
from omii.identities.tokens import Claims, OtherIssuerError, id_of, text_of, verified
from omii.site.refusals import RefusedError

GOOGLE = "https://accounts.google.com"
MICROSOFT = "https://login.microsoftonline.com"
_OPEN_TO_ALL = ("common", "organizations", "consumers", "9188040d-6c67-4c5b-b112-36a304b66dad")
"""Microsoft's addresses that are no one institution's. The last is the tenant of personal accounts."""


@dataclass(frozen=True)
class SignInRequest:
    """One request to the provider, which the browser keeps until the answer comes."""

    then: str
    state: str = field(default_factory=secrets.token_urlsafe)
    nonce: str = field(default_factory=secrets.token_urlsafe)
    verifier: str = field(default_factory=secrets.token_urlsafe)


def discover(provider: Provider) -> None:
    """Fill in the provider's addresses from its issuer."""
    issuer = provider.issuer
    if origin_of(issuer) == MICROSOFT and set(issuer.lower().split("/")) & set(_OPEN_TO_ALL):
        raise RefusedError(_("This address admits anybody's Microsoft account. Use the one with your tenant's ID."))
    if origin_of(issuer) == GOOGLE and not provider.domains:
        raise RefusedError(_("Name the institution's domains, or any Google account could sign in."))
    url = f"{issuer.rstrip('/')}/.well-known/openid-configuration"
    found = call(url, within=[origin_of(issuer)]).json()
    named = text_of(found, "issuer")
    if named.rstrip("/") != issuer.rstrip("/"):
        raise RefusedError(
            _("The server calls itself “%(issuer)s”. Type that as the issuer.") % {"issuer": named[:200]}
        )
    addresses = [text_of(found, name) for name in ("authorization_endpoint", "token_endpoint", "jwks_uri")]
    if not all(map(origin_of, addresses)):
        raise CallError("garbled", url)
    methods = found.get("token_endpoint_auth_methods_supported")
    provider.issuer = named
    provider.authorization_url, provider.token_url, provider.keys_url = addresses
    provider.takes_secret_in_body = isinstance(methods, list) and "client_secret_post" in methods


def authorization_address(provider: Provider, asked: SignInRequest, return_url: str) -> str:
    challenge = base64.urlsafe_b64encode(hashlib.sha256(asked.verifier.encode()).digest()).rstrip(b"=")
    # Google and Microsoft would otherwise sign in whoever used the computer last, without asking.
    prompt = {"prompt": "select_account"} if origin_of(provider.issuer) in (GOOGLE, MICROSOFT) else {}
    return with_query(
        provider.authorization_url,
        response_type="code",
        scope="openid profile email",
        client_id=provider.client_id,
        redirect_uri=return_url,
        state=asked.state,
        nonce=asked.nonce,
        code_challenge=challenge.decode(),
        code_challenge_method="S256",
        **prompt,
    )


def person_behind(provider: Provider, asked: SignInRequest, code: str, return_url: str) -> Person:
    """Exchange the provider's code for an ID token, check the token, and return the person whom it names."""
    token = _exchange(provider, asked, code, return_url)
    # Google writes its issuer in both ways.
    issuers = [provider.issuer, *(["accounts.google.com"] if provider.issuer == GOOGLE else [])]
    try:
        claims = verified(
            token, keys_url=provider.keys_url, issuers=issuers, client_id=provider.client_id, nonce=asked.nonce
        )
    except OtherIssuerError:
        raise _stranger() from None
    return person_in(provider, claims)


def _exchange(provider: Provider, asked: SignInRequest, code: str, return_url: str) -> str:
    form = {"grant_type": "authorization_code", "code": code, "redirect_uri": return_url}
    form, headers = form | {"code_verifier": asked.verifier}, {}
    if provider.takes_secret_in_body:
        form |= {"client_id": provider.client_id, "client_secret": provider.client_password}
    else:
        pair = f"{quote_plus(provider.client_id)}:{quote_plus(provider.client_password)}"
        headers["Authorization"] = f"Basic {base64.b64encode(pair.encode()).decode()}"
    try:
        reply = call(provider.token_url, within=[origin_of(provider.token_url)], form=form, headers=headers)
    except CallError as error:
        if error.status not in (400, 401):
            raise
        message = _("%(name)s did not confirm this sign-in. It was used already, or the client secret has expired.")
        raise RefusedError(message % {"name": provider.name}) from error
    return text_of(reply.json(), "id_token")


def person_in(provider: Provider, claims: Claims) -> Person:
    """The person whom a token's claims name. Raises `RefusedError` for somebody from outside the institution."""
    email, is_entra = email_in(claims), "tid" in claims
    # Entra's `email` is whatever somebody typed, unless `xms_edov` says that the tenant owns its domain.
    is_verified = bool(email) and claims.get("xms_edov" if is_entra else "email_verified") in (True, "true", "1")
    if is_entra and not _is_of_tenant(provider, claims):
        raise _stranger()
    if provider.domains:
        # A private Google account may have a verified address of any domain. Only `hd` says that it is managed.
        own = email.rpartition("@")[2] if is_verified else ""
        domain = text_of(claims, "hd").lower() if origin_of(provider.issuer) == GOOGLE else own
        if domain not in provider.domains.split():
            raise _stranger()
    # Entra's `sub` changes when the application is registered anew, and `oid` does not.
    subject = (is_entra and id_of(claims, "oid")) or id_of(claims, "sub")
    if not subject:
        raise RefusedError(_("The sign-in message is incomplete or cannot be read."))
    number = number_in(claims, provider.number_claim) if provider.number_claim else ""
    return Person(
        Source.SSO,
        provider.issuer,
        subject,
        provider.name,
        *names_in(claims),
        email=email,
        number=number,
        email_is_verified=is_verified,
        number_is_verified=True,
    )


def _is_of_tenant(provider: Provider, claims: Claims) -> bool:
    """Whether a Microsoft account is the tenant's own, and no invited guest, whose `idp` names another home."""
    tenant, home = text_of(claims, "tid"), text_of(claims, "idp")
    is_guest = text_of(claims, "acct") == "1" or bool(home and tenant not in home)
    return tenant in provider.issuer.split("/") and not is_guest


def _stranger() -> RefusedError:
    return RefusedError(_("That account does not belong to this institution. Sign in with the one that it gave you."))
