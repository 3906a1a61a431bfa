"""The few pages that a platform may show inside its own. They need no cookie, since a frame may get none."""

from collections.abc import Callable, Collection
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation

from omii.identities.views.refusing import refusal
from omii.lti.messages import origins_of
from omii.lti.models import Platform
from omii.site.middleware import CONTENT_SECURITY_POLICY
from omii.site.refusals import RefusedError


def is_framed(request: HttpRequest) -> bool:
    return request.headers.get("Sec-Fetch-Dest") in ("iframe", "frame")


def use_platform_language(request: HttpRequest, language: str) -> None:
    """Switch to the platform's language, unless the reader has chosen one here."""
    if language in dict(settings.LANGUAGES) and settings.LANGUAGE_COOKIE_NAME not in request.COOKIES:
        translation.activate(language)


def framed_page(request: HttpRequest, platform: Platform, template: str, context: dict[str, Any]) -> HttpResponse:
    return allow_framing(render(request, template, context | {"platform": platform}), origins_of(platform))


def allow_framing(response: HttpResponse, origins: Collection[str]) -> HttpResponse:
    if origins:
        listed = " ".join(sorted(origins))
        policy = CONTENT_SECURITY_POLICY.replace("frame-ancestors 'none'", f"frame-ancestors {listed}")
        response["Content-Security-Policy"] = policy.replace("form-action 'self'", f"form-action 'self' {listed}")
        response["Content-Language"] = translation.get_language()
        response.xframe_options_exempt = True
    return response


def framed_refusal(request: HttpRequest, error: RefusedError, *also: str) -> HttpResponse:
    """The page for a refused launch.

    Any registered platform may frame it, since it holds nothing private and the platform that asked may be unknown.
    """
    origins = {origin for platform in Platform.objects.all() for origin in origins_of(platform)}
    return allow_framing(refusal(request, error, "lti/refused.html"), origins | set(filter(None, also)))


def shows_refusals(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except RefusedError as error:
            return framed_refusal(request, error)

    return guarded
