"""The page for a sign-in that is refused."""

import logging

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from omii.identities.calls import CallError
from omii.site.refusals import RefusedError

logger = logging.getLogger(__name__)


def refusal(request: HttpRequest, error: RefusedError, template: str = "identities/refused.html") -> HttpResponse:
    """The page that says why a sign-in was refused. The cause is logged too, since often an admin must act."""
    logger.warning("%s refused a sign-in: %r", request.resolver_match and request.resolver_match.view_name, str(error))
    is_theirs = isinstance(error, CallError) and error.cause != "foreign"
    return render(request, template, {"cause": str(error)}, status=502 if is_theirs else 400)
