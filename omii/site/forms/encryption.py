"""Encryption of a short-lived value, under a secret that is not stored."""

import base64
import hashlib
import json
import secrets
import zlib
from typing import Any

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from django.core.signing import BadSignature

_NONCE_BYTES = 12


def seal(value: object, secret: bytes) -> str:
    """Encrypt and sign anything that JSON can hold."""
    nonce, plain = secrets.token_bytes(_NONCE_BYTES), zlib.compress(json.dumps(value).encode())
    return base64.b64encode(nonce + _cipher(secret).encrypt(nonce, plain, None)).decode()


def unseal(sealed: str, secret: bytes) -> Any:
    """Return what was sealed. Raises BadSignature for another secret, or for text that was altered."""
    raw = base64.b64decode(sealed)
    try:
        return json.loads(zlib.decompress(_cipher(secret).decrypt(raw[:_NONCE_BYTES], raw[_NONCE_BYTES:], None)))
    except InvalidTag:
        raise BadSignature from None


def _cipher(secret: bytes) -> AESGCM:
    return AESGCM(hashlib.sha256(b"sealing" + secret).digest())
