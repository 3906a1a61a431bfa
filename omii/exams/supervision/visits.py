"""Tells browsers apart by a cookie, which outlives signing out and in again."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property, wraps
from hashlib import sha256
from typing import Any

from django.conf import settings
from django.http import HttpResponseBase

from omii.accounts.access import Request, View
from omii.site.ip_addresses import Address, client_address

COOKIE = "device"
KEPT_FOR = timedelta(days=365)

# Most browsers name the others too, so the first match counts.
_BROWSERS = {"SEB": "Safe Exam Browser", "Edg": "Edge", "OPR": "Opera", "Firefox": "Firefox", "FxiOS": "Firefox"}
_BROWSERS |= {"Chrome": "Chrome", "CriOS": "Chrome", "Safari": "Safari"}
_SYSTEMS = {"iPhone": "iPhone", "iPad": "iPad", "Android": "Android", "Windows": "Windows", "CrOS": "ChromeOS"}
_SYSTEMS |= {"Macintosh": "macOS", "Linux": "Linux"}


@dataclass
class Visit:
    """A student's request, as supervision sees it."""

    request: Request

    @cached_property
    def token(self) -> str:
        sent = self.request.COOKIES.get(COOKIE, "")
        if re.fullmatch("[0-9a-f]{32}", sent):
            return sent
        # Made from the session, so that a browser whose first reply was lost is still the same device.
        return _digest(f"device:{self.request.session.session_key}")

    @cached_property
    def digest(self) -> str:
        return _digest(self.token)

    @cached_property
    def address(self) -> Address | None:
        return client_address(self.request)

    @property
    def browser(self) -> str:
        agent = self.request.headers.get("User-Agent", "")
        names = (next((name for mark, name in table.items() if mark in agent), "") for table in (_BROWSERS, _SYSTEMS))
        return ", ".join(filter(None, names))


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:32]


def remembers_device(view: Callable[..., HttpResponseBase]) -> View:
    """Give the browser its cookie, if it has none."""

    @wraps(view)
    def remembering(request: Request, **kwargs: Any) -> HttpResponseBase:
        response, token = view(request, **kwargs), Visit(request).token
        if token != request.COOKIES.get(COOKIE):
            secure = settings.SESSION_COOKIE_SECURE
            response.set_cookie(COOKIE, token, KEPT_FOR, secure=secure, httponly=True, samesite="Lax")
        return response

    return remembering
