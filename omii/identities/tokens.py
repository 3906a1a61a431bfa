"""Checking an ID token, which is how both a learning platform and the institution say who somebody is."""

import time
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import jwt
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _

from omii.identities.calls import CallError, call, origin_of
from omii.identities.models import LONGEST_ID
from omii.site.refusals import RefusedError

ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "ES256"]
LEEWAY_SECONDS = 60
LONGEST_TOKEN = 64_000
KEYS_KEPT_SECONDS = 3600
PAUSE_SECONDS = 15
"""A server that failed is left alone this long, or a class that clicks at once would hold every web process."""
MOST_KEYS = 50

Claims = dict[str, Any]


class OtherIssuerError(RefusedError):
    """The token may be sound, but it is not from the server that was asked."""


@dataclass
class _KeySet:
    keys: list[jwt.PyJWK] = field(default_factory=list)
    fresh_until: float = 0
    failure: CallError | None = None
    paused_until: float = 0


_key_sets: dict[str, _KeySet] = {}
"""The key sets that this process has fetched, by their address."""


def verified(token: str, *, keys_url: str, issuers: Collection[str], client_id: str, nonce: str) -> Claims:
    """The claims of a token whose signature, issuer, audience, time and nonce are all right."""
    try:
        if len(token) > LONGEST_TOKEN:
            raise jwt.DecodeError
        claims = _decode(token, keys_url, issuers, client_id)
    except (jwt.InvalidSignatureError, jwt.InvalidAlgorithmError):
        raise RefusedError(_("The signature of the sign-in message is wrong.")) from None
    except jwt.InvalidIssuerError:
        raise OtherIssuerError(_("The sign-in message comes from another server than the registered one.")) from None
    except jwt.InvalidAudienceError:
        raise RefusedError(_("The sign-in message is meant for another application.")) from None
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        message = _("The sign-in message is out of date. If that happens again, one of the servers' clocks is wrong.")
        raise RefusedError(message) from None
    except (jwt.PyJWTError, ValueError, TypeError, OverflowError, RecursionError):
        raise RefusedError(_("The sign-in message is incomplete or cannot be read.")) from None
    if not constant_time_compare(text_of(claims, "nonce"), nonce):
        raise RefusedError(_("The sign-in message answers another request than this one."))
    return claims


def _decode(token: str, keys_url: str, issuers: Collection[str], client_id: str) -> Claims:
    header, held = jwt.get_unverified_header(token), _key_sets.setdefault(keys_url, _KeySet())
    if header.get("alg") not in ALGORITHMS:
        raise jwt.InvalidAlgorithmError
    key = _signer(token, header, held.keys) if time.monotonic() < held.fresh_until else None
    # A key that is not known may be a new one.
    key = key or _signer(token, header, _fetch_keys(keys_url, held))
    if key is None:
        raise jwt.InvalidSignatureError
    claims: Claims = jwt.decode(
        token,
        key.key,
        algorithms=ALGORITHMS,
        audience=client_id,
        issuer=list(issuers),
        leeway=LEEWAY_SECONDS,
        options={"require": ["iss", "aud", "exp", "iat"]},
    )
    has_other_audience = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if claims.get("azp", None if has_other_audience else client_id) != client_id:
        raise jwt.InvalidAudienceError
    return claims


def _signer(token: str, header: Claims, keys: list[jwt.PyJWK]) -> jwt.PyJWK | None:
    for key in keys:
        if header.get("kid") in (None, key.key_id):
            with suppress(jwt.InvalidSignatureError, jwt.InvalidKeyError, TypeError):
                jwt.PyJWS().decode(token, key.key, algorithms=ALGORITHMS)
                return key
    return None


def _fetch_keys(url: str, held: _KeySet) -> list[jwt.PyJWK]:
    if held.failure and time.monotonic() < held.paused_until:
        raise CallError(*held.failure.args)
    try:
        listed = call(url, within=[origin_of(url)]).json().get("keys")
        if not isinstance(listed, list):
            raise CallError("garbled", url)
    except CallError as error:
        held.failure, held.paused_until = error, time.monotonic() + PAUSE_SECONDS
        raise
    keys = []
    for each in listed[:MOST_KEYS]:
        if isinstance(each, dict) and each.get("kty") in ("RSA", "EC") and each.get("use", "sig") == "sig":
            with suppress(jwt.PyJWTError, ValueError, TypeError):
                keys.append(jwt.PyJWK(each))
    held.keys, held.fresh_until = keys, time.monotonic() + KEYS_KEPT_SECONDS
    return keys


def text_of(claims: object, *path: str) -> str:
    """The text or whole number at a path in what another server sent, or an empty string.

    >>> text_of({"context": {"id": 7}}, "context", "id"), text_of({"context": []}, "context", "id")
    ('7', '')
    """
    for name in path:
        claims = claims.get(name) if isinstance(claims, dict) else None
    if isinstance(claims, bool) or not isinstance(claims, str | int):
        return ""
    # PostgreSQL stores neither a null nor half a character.
    return str(claims).replace("\0", "?").encode(errors="replace").decode()


def id_of(claims: object, *path: str) -> str:
    """The identifier at a path. One that is too long is dropped, since cut short it might be somebody else's."""
    found = text_of(claims, *path)
    return found if len(found) <= LONGEST_ID else ""
