"""This site's own keys, with which it signs what it sends to a platform."""

import secrets
import time
from functools import lru_cache
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from omii.lti.models import ToolKey

PUBLISHED = 2
"""How many keys are public. The one before the newest is needed for the messages that are on their way."""
TOKEN_SECONDS = 300


def make_key() -> ToolKey:
    private = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    pem = private.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    key = ToolKey.objects.create(pem=pem.decode())
    ToolKey.objects.filter(pk__in=[old.pk for old in ToolKey.objects.all()[PUBLISHED:]]).delete()
    return key


def public_keys() -> list[dict[str, Any]]:
    found = []
    for key in list(ToolKey.objects.all()) or [make_key()]:
        numbers = RSAAlgorithm.to_jwk(_private(key.pem).public_key(), as_dict=True)
        found.append(
            {"kty": "RSA", "alg": "RS256", "use": "sig", "kid": key.name, "n": numbers["n"], "e": numbers["e"]}
        )
    return found


def signed(claims: dict[str, Any]) -> str:
    key, now = ToolKey.objects.first() or make_key(), int(time.time())
    # The token is dated a little in the past, since a platform whose clock is behind refuses a token from its future.
    times = {"iat": now - 30, "exp": now + TOKEN_SECONDS, "jti": secrets.token_hex(16)}
    return jwt.encode(claims | times, _private(key.pem), "RS256", headers={"kid": key.name})


@lru_cache(maxsize=PUBLISHED)
def _private(pem: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(pem.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    return key
