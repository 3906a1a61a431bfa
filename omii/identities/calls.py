"""Calls to another server: only to the origins named, with no redirect, and bounded in time and size."""

import ipaddress
import json
import re
import time
from collections.abc import Collection, Mapping
from concurrent.futures import Future
from dataclasses import dataclass
from email.message import Message
from http.client import HTTPException
from ssl import SSLCertVerificationError
from threading import Thread
from typing import Any
from urllib import request as urllib
from urllib.error import URLError
from urllib.parse import urlencode, urlsplit, urlunsplit

from django.utils.translation import gettext_lazy as _

from omii.identities.models import LONGEST_URL
from omii.site.refusals import RefusedError

SECONDS = 5.0
"""The time limit of a call that somebody waits for, from looking up the name to the last byte."""
MOST_BYTES = 1_000_000

_CAUSES = {
    "foreign": _("%(host)s is not among the registered addresses, so nothing was sent there."),
    "slow": _("%(host)s did not answer in time."),
    "unreachable": _("%(host)s cannot be reached."),
    "certificate": _("The certificate of %(host)s is not trusted by this server."),
    "large": _("The answer from %(host)s is too large."),
    "garbled": _("The answer from %(host)s is not what the standard asks for."),
    "status": _("%(host)s answered with the status %(status)s."),
}
_HOST = re.compile(r"[a-z0-9]([a-z0-9._-]*[a-z0-9])?|[0-9a-f:]+")
_PORTS = {"http": 80, "https": 443}


class CallError(RefusedError):
    """A failed call to another server.

    It is put into words when it is shown, so it can be stored and read in either language.
    """

    def __init__(self, cause: str, url: str, status: int = 0) -> None:
        super().__init__(cause, url, status)
        self.cause, self.url, self.status = cause, url, status

    def __str__(self) -> str:
        host = origin_of(self.url).partition("//")[2] or self.url[:100]
        return _CAUSES[self.cause] % {"host": host, "status": self.status}

    @property
    def is_temporary(self) -> bool:
        """Whether the same call may well work later."""
        return self.cause in ("slow", "unreachable") or self.status >= 500 or self.status in (408, 429)


@dataclass(frozen=True)
class Reply:
    url: str
    headers: Message
    body: bytes

    def json(self, shape: type = dict) -> Any:
        try:
            value = json.loads(self.body)
        except (ValueError, RecursionError):
            value = None
        if not isinstance(value, shape):
            raise CallError("garbled", self.url)
        return value


def origin_of(url: object) -> str:
    """The scheme, host and port of an address that may be called, or an empty string. Only loopback may use http.

    >>> origin_of("https://Moodle.example.edu:443/mod/lti?x=1"), origin_of("http://127.0.0.1:8000/")
    ('https://moodle.example.edu', 'http://127.0.0.1:8000')
    >>> origin_of("http://moodle.example.edu/"), origin_of("https://moodle.example.edu@other.example/")
    ('', '')
    """
    if not isinstance(url, str) or len(url) > LONGEST_URL or not re.fullmatch(r"[!-\[\]-~]+", url):
        return ""
    try:
        parts = urlsplit(url)
        host, port = parts.hostname or "", parts.port
    except ValueError:
        return ""
    is_safe = parts.scheme == "https" or (parts.scheme == "http" and _is_loopback(host))
    if not is_safe or "@" in parts.netloc or not _HOST.fullmatch(host):
        return ""
    name = f"[{host}]" if ":" in host else host
    return f"{parts.scheme}://{name}" + ("" if port in (None, _PORTS[parts.scheme]) else f":{port}")


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def with_query(url: str, **values: str) -> str:
    """The address with these values added to its query.

    >>> with_query("https://a.example/auth?p=1", state="x y")
    'https://a.example/auth?p=1&state=x+y'
    """
    parts = urlsplit(url)
    return urlunsplit(parts._replace(query="&".join(filter(None, [parts.query, urlencode(values)]))))


def call(
    url: str,
    *,
    within: Collection[str],
    form: Mapping[str, str] | None = None,
    body: object = None,
    headers: Mapping[str, str] | None = None,
    seconds: float | None = None,
    most_bytes: int = MOST_BYTES,
) -> Reply:
    """GET, or POST a form or JSON. Raises `CallError` unless the status is a success."""
    if not origin_of(url) or origin_of(url) not in within:
        raise CallError("foreign", url)
    data, sent = None, {"Accept": "application/json", "User-Agent": "OMII"}
    if form is not None:
        data, sent["Content-Type"] = urlencode(form).encode(), "application/x-www-form-urlencoded"
    elif body is not None:
        data, sent["Content-Type"] = json.dumps(body).encode(), "application/json"
    request, limit = urllib.Request(url, data, sent | dict(headers or {})), seconds or SECONDS
    outcome: Future[Reply] = Future()

    def fetch() -> None:
        try:
            outcome.set_result(_fetch(request, limit, most_bytes))
        except Exception as error:
            outcome.set_exception(error)

    # A socket's timeout covers neither the look-up of a name nor a server that drips its answer.
    Thread(target=fetch, daemon=True).start()
    try:
        return outcome.result(limit)
    except (OSError, HTTPException, ValueError) as error:
        raise CallError(_cause_of(error), url) from error


def _cause_of(error: Exception) -> str:
    reason = error.reason if isinstance(error, URLError) else error
    if isinstance(reason, TimeoutError):
        return "slow"
    return "certificate" if isinstance(reason, SSLCertVerificationError) else "unreachable"


def _fetch(request: urllib.Request, seconds: float, most_bytes: int) -> Reply:
    url, ends = request.full_url, time.monotonic() + seconds
    # The opener is put together by hand, since the usual opener follows redirects and opens files.
    opener = urllib.OpenerDirector()
    proxies: dict[str, str] | None = {} if _is_loopback(urlsplit(url).hostname or "") else None
    for handler in (urllib.ProxyHandler(proxies), urllib.HTTPHandler(), urllib.HTTPSHandler()):
        opener.add_handler(handler)
    with opener.open(request, timeout=seconds) as response:
        if not 200 <= response.status < 300:
            raise CallError("status", url, response.status)
        body = bytearray()
        while piece := response.read1(65_536):
            body += piece
            if len(body) > most_bytes:
                raise CallError("large", url)
            if time.monotonic() > ends:
                raise TimeoutError
        return Reply(url, response.headers, bytes(body))
