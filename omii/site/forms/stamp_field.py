"""The hidden field that tells one showing of a form from another, and says to whom it was shown."""

import re
import secrets
from dataclasses import dataclass

from django.http import HttpRequest

FIELD = "form-stamp"
_SHAPE = re.compile(r"(\d{0,20})\.[0-9a-f]{32}")


@dataclass(frozen=True)
class Stamp:
    text: str
    owner: str


def owner_of(request: HttpRequest) -> str:
    """The number of the account that is signed in; empty for a visitor."""
    return str(request.user.pk or "") if hasattr(request, "user") else ""


def new_stamp(request: HttpRequest) -> str:
    return f"{owner_of(request)}.{secrets.token_hex(16)}"


def stamp_of(request: HttpRequest) -> Stamp | None:
    """The stamp of the form that was posted. A program that posts its own fields sends none."""
    found = _SHAPE.fullmatch(request.POST.get(FIELD, "")) if request.method == "POST" else None
    return Stamp(found[0], found[1]) if found else None


def is_from_script(request: HttpRequest) -> bool:
    """Whether htmx, a script or a program sent the request, so that no page is waiting to be replaced."""
    headers = request.META
    return "HTTP_X_CSRFTOKEN" in headers or "HTTP_HX_REQUEST" in headers or request.content_type == "application/json"
