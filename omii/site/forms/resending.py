"""A form that meets an ended session, another account or an old token is handed back with what was typed."""

from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from omii.site.forms.stamp_field import is_from_script, owner_of, stamp_of

TOKEN_FIELD = "csrfmiddlewaretoken"
DRAFT_FIELD = "form-draft-kept"
"""The browser adds this field when the tab holds a draft of everything that was typed."""
CAUSE_HEADER = "X-Failure"
SIGN_IN_HEADER = "X-Sign-In-First"

_FOR_ANYBODY = {"language", "accounts:sign_in", "accounts:sign_out"}


class SameAccountMiddleware:
    """Lets a form be sent only from the account to which it was shown."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self.get_response(request)

    def process_view(self, request: Any, *view_and_arguments: object) -> HttpResponse | None:
        cause = _account_mismatch(request)
        return _hand_back(request, cause) if cause else None


def stale_token(request: HttpRequest) -> HttpResponse:
    """Answer a form whose CSRF token was refused."""
    return _hand_back(request, _account_mismatch(request) or "expired")


def offer_again(request: HttpRequest, cause: str, *, status: int) -> HttpResponse:
    """Render a page that says why the form was not taken, with a button that sends the same fields again."""
    fields = [(name, value) for name, values in request.POST.lists() for value in values]
    # Another site's form must never be given a good token, and a password is never written into a page.
    can_resend = stamp_of(request) and _is_from_this_site(request) and not request.FILES
    if not can_resend or any("password" in name for name, _value in fields):
        fields = []
    fields = [(name, value) for name, value in fields if name not in (TOKEN_FIELD, DRAFT_FIELD)]
    context = {"cause": cause, "fields": fields, "back": _page_of_form(request)}
    response = render(request, "site/stale_form.html", context, status=status)
    response[CAUSE_HEADER] = cause
    return response


def _account_mismatch(request: Any) -> str:
    stamp = stamp_of(request)
    if stamp is None or stamp.owner in ("", owner_of(request)) or request.resolver_match.view_name in _FOR_ANYBODY:
        return ""
    return "other-account" if request.user.is_authenticated else "signed-out"


def _hand_back(request: HttpRequest, cause: str) -> HttpResponse:
    page = _page_of_form(request)
    if cause == "signed-out" and page and DRAFT_FIELD in request.POST and not is_from_script(request):
        messages.warning(request, _("You were signed out, so nothing was saved. Sign in to get back what you typed."))
        response = redirect_to_login(page)
        response[SIGN_IN_HEADER] = "1"
        return response
    return offer_again(request, cause, status=403)


def _is_from_this_site(request: HttpRequest) -> bool:
    # A browser names the origin of every POST that comes from another site.
    own = f"{request.scheme}://{request.get_host()}"
    return request.headers.get("Origin", own) in (own, *settings.CSRF_TRUSTED_ORIGINS)


def _page_of_form(request: HttpRequest) -> str:
    referrer = request.headers.get("Referer", "")
    if not url_has_allowed_host_and_scheme(referrer, allowed_hosts={request.get_host()}):
        return ""
    parts = urlsplit(referrer)
    return "/" + parts.path.lstrip("/\\") + (f"?{parts.query}" if parts.query else "")
