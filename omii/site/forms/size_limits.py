"""How large a request may be, and the words for one that is larger."""

from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponseBase
from django.utils.formats import number_format
from django.utils.translation import gettext as _


class UploadTooBigError(RequestDataTooBig):
    """The request, with its files, is larger than MAX_REQUEST_BYTES."""


_CODES: dict[type[Exception], str] = {
    UploadTooBigError: "upload",
    RequestDataTooBig: "text",
    TooManyFieldsSent: "fields",
    TooManyFilesSent: "files",
}


def limits() -> dict[str, int]:
    return {
        "upload": settings.MAX_REQUEST_BYTES,
        "text": settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
        "fields": settings.DATA_UPLOAD_MAX_NUMBER_FIELDS,
        "files": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
    }


def limit_passed(error: Exception) -> str:
    """The code of the limit that this error is about; empty if it is about something else."""
    return _CODES.get(type(error), "")


def describe_limit(code: str) -> str:
    limit = limits()[code]
    sentence = {
        "upload": _("Nothing was saved: at most %(limit)s MB can be sent at once. Send fewer or smaller files."),
        "text": _("Nothing was saved: at most %(limit)s MB of text can be sent at once. Send it in parts."),
        "fields": _("Nothing was saved: the limit on the fields of a form is %(limit)s. Send it in parts."),
        "files": _("Nothing was saved: the limit on files sent at once is %(limit)s. Send fewer files."),
    }[code]
    # Rounded down, so that whatever keeps to the stated figure is taken.
    figure = f"{limit // 100_000 / 10:g}" if code in ("upload", "text") else limit
    return sentence % {"limit": number_format(figure)}


class UploadLimitMiddleware:
    """Refuses a request that announces too large a body, before any of it is stored. Django limits only its text."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self.get_response(request)

    def process_view(self, request: HttpRequest, *view_and_arguments: object) -> None:
        length = str(request.META.get("CONTENT_LENGTH", ""))
        if length.isdecimal() and int(length) > settings.MAX_REQUEST_BYTES:
            raise UploadTooBigError("The request is larger than settings.MAX_REQUEST_BYTES.")
