"""The pages that belong to no app: the language switch, the guides, the errata and the replies to bad requests."""

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest, JsonResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.views import defaults
from django.views.decorators.http import require_POST, require_safe

from exercises.catalogue import built_in
from exercises.corrections import corrections
from omii.site.answers.feedback import echo
from omii.site.forms.resending import CAUSE_HEADER, stale_token
from omii.site.forms.size_limits import describe_limit, limit_passed, limits
from omii.site.forms.stamp_field import is_from_script
from omii.site.guides import READERS, guide_for
from omii.site.redirects import local_path


@require_POST
def choose_language(request: HttpRequest) -> HttpResponse:
    response = redirect(local_path(request.POST.get("next", "")))
    if (language := request.POST.get("language", "")) in dict(settings.LANGUAGES):
        response.set_cookie(
            settings.LANGUAGE_COOKIE_NAME, language, max_age=settings.LANGUAGE_COOKIE_AGE, samesite="Lax"
        )
    return response


@require_safe
def reading(request: HttpRequest) -> HttpResponse:
    """Say how a field's text is read. Only the pages of release 0.1.0 ask this; today a save's reply says it."""
    try:
        found = echo(request.GET.get(request.GET.get("field", ""), ""), request.GET.get("unit", ""))
    except ValueError as error:
        return HttpResponseBadRequest(str(error), "text/plain")
    return render(request, "problems/_echo.html", {"echo": found})


@require_safe
def errata(request: HttpRequest) -> HttpResponse:
    entries = [(built_in(problem_id).template, causes) for problem_id, causes in corrections().items()]
    return render(request, "site/errata.html", {"entries": entries})


@require_safe
def guide(request: HttpRequest, reader: str) -> HttpResponse:
    if reader not in READERS:
        raise Http404
    return render(request, "site/guide.html", {"guide": guide_for(reader, get_language())})


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return stale_token(request)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Answer a bad request, and name the limit if the request is past one."""
    if not (code := limit_passed(exception)):
        return defaults.bad_request(request, exception)
    sentence = describe_limit(code)
    response: HttpResponse
    if is_from_script(request) or request.get_preferred_type(["text/html", "application/json"]) == "application/json":
        # The exam page reads `error`, and the problem editor `refused`.
        reply = {"error": sentence, "refused": sentence, "code": code, "limit": limits()[code]}
        response = JsonResponse(reply, status=400)
    else:
        response = render(request, "site/too_large.html", {"sentence": sentence}, status=400)
    response[CAUSE_HEADER] = code
    return response
