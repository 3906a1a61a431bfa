"""Knows Safe Exam Browser by its Config Key: https://safeexambrowser.org/developer/seb-config-key.html.

The browser never sends the key. It sends a hash of the key and the address, in a header or through its JavaScript API.
"""

import hashlib
import re

from django.http import HttpRequest
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.translation import gettext as _

from omii.site.refusals import RefusedError

HEADER = "X-SafeExamBrowser-ConfigKeyHash"
MAX_KEYS = 20
_PROVED = "safe_exam_browser"


def read_keys(text: str) -> list[str]:
    keys = list(dict.fromkeys(re.findall(r"[^\s,;]+", text.lower())))
    for key in keys:
        if not re.fullmatch("[0-9a-f]{64}", key):
            message = _("“%(text)s” is not a Config Key, which has 64 characters, each from 0 to 9 or from a to f.")
            raise RefusedError(message % {"text": key[:80]})
    if len(keys) > MAX_KEYS:
        raise RefusedError(_("A test can have at most %(limit)s Config Keys.") % {"limit": MAX_KEYS})
    return keys


def key_behind(sent: str, url: str, keys: str) -> str | None:
    """The one of `keys` whose hash with the absolute address is `sent`."""
    for key in keys.split():
        if constant_time_compare(sent.lower(), hashlib.sha256((url.partition("#")[0] + key).encode()).hexdigest()):
            return key
    return None


def is_safe(request: HttpRequest, keys: str) -> bool:
    if key_behind(request.headers.get(HEADER, ""), request.build_absolute_uri(), keys):
        return True
    return request.session.get(_PROVED) in [_seal(key) for key in keys.split()]


def challenge(request: HttpRequest) -> str:
    """A token that belongs to this session alone.

    It stands in the address of the checking page, so that one session's hash is of no use to another.
    """
    return salted_hmac(_PROVED, request.session.session_key or "", algorithm="sha256").hexdigest()[:16]


def prove(request: HttpRequest, sent: str, keys: str) -> bool:
    """Take the hash that the JavaScript API gave on this page. It holds for the session, as there is no header."""
    if key := key_behind(sent, request.build_absolute_uri(), keys):
        request.session[_PROVED] = _seal(key)
    return key is not None


def _seal(key: str) -> str:
    return salted_hmac(_PROVED, key, algorithm="sha256").hexdigest()
