"""What the site answers about its own state: the health check, and the page of a request that failed."""

import sys

from django.db import Error, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views import defaults
from django.views.decorators.http import require_safe

from omii.site.forms.resending import CAUSE_HEADER
from omii.site.outages import heartbeat
from omii.site.outages.causes import WORDS, OutageCause, outage_cause
from omii.site.outages.disk import disk_state


@require_safe
def health(request: HttpRequest) -> HttpResponse:
    if not (fault := health_fault()):
        return HttpResponse("ok\n", "text/plain")
    response = HttpResponse(f"{fault}\n", "text/plain", status=503)
    response._has_been_logged = True  # type: ignore[attr-defined]  # Or Django writes a line for every check.
    return response


def health_fault() -> str:
    """What is wrong, in a few English words, or an empty string."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM exercises_template LIMIT 1")
    except Error as error:
        return WORDS[outage_cause(error) or OutageCause.DATABASE]
    if cause := heartbeat.present_cause():
        return WORDS[cause]
    return "the disk is nearly full" if disk_state().is_low else ""


def server_error(request: HttpRequest) -> HttpResponse:
    """Answer a request that failed, and name the cause if it is an outage. This reads nothing from the database."""
    cause = outage_cause(sys.exception())
    if cause is None:
        return defaults.server_error(request)
    heartbeat.note_failure(cause)
    return outage_reply(request, cause)


def outage_reply(request: HttpRequest, cause: OutageCause) -> HttpResponse:
    sentence = describe_cause(cause)
    response: HttpResponse
    if request.get_preferred_type(["text/html", "application/json"]) == "application/json":
        advice = _("Keep working: your answers wait in this browser and go up by themselves.")
        response = JsonResponse({"error": f"{sentence} {advice}", "code": cause}, status=503)
    else:
        response = HttpResponse(render_to_string("500.html", {"cause": sentence}), status=503)
    response[CAUSE_HEADER] = cause.value
    return response


def describe_cause(cause: OutageCause) -> str:
    if cause == OutageCause.DISK:
        return _("The server's disk is full, so it cannot save for now.")
    return _("The server cannot reach its database, so it cannot save for now.")
