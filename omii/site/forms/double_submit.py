"""A form that is sent twice does its work once, and both requests get the same reply."""

import logging
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse, HttpResponseBase

from omii.site.forms.resending import SIGN_IN_HEADER, offer_again
from omii.site.forms.stamp_field import Stamp, is_from_script, stamp_of
from omii.site.forms.submissions import Claim, StillRunningError

SAFE_TO_REPEAT = {"language", "exams:cover", "exams:review"}
"""Routes that are idempotent by themselves. They are spared the claim, as a whole room uses them at once."""

ACCEPTED_COOKIE = "accepted-form"
REDIRECT_KEPT_FOR = timedelta(minutes=10)
PAGE_KEPT_FOR = timedelta(seconds=10)
"""A reply that is a page is kept only for a double click, since it may be a refusal, such as a failed sign-in."""

logger = logging.getLogger(__name__)


@dataclass
class _Sending:
    """What is learnt of a POST while its view runs."""

    cleanup: ExitStack = field(default_factory=ExitStack)
    stamp: Stamp | None = None
    claim: Claim | None = None
    wrote: bool = False

    def note_writes(self, execute: Callable[..., Any], sql: str, params: Any, many: bool, context: Any) -> Any:
        result = execute(sql, params, many, context)
        verb = sql.lstrip()[:6].upper()
        # SQLite does not count the rows of a statement with RETURNING until they are fetched.
        if verb == "INSERT" or (verb != "SELECT" and (context["cursor"].rowcount > 0 or "RETURNING" in sql)):
            self.wrote = True
        return result


class DoubleSubmitMiddleware:
    """Answers a repeated form with the first reply. It stands outside the session's, to keep all of the cookies."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: Any) -> HttpResponseBase:
        if request.method != "POST" or is_from_script(request):
            return self.get_response(request)
        sending = request.sending = _Sending()
        with sending.cleanup:
            response = self.get_response(request)
        if sending.stamp:
            _finish(request, response, sending.stamp, sending)
        return response

    def process_view(self, request: Any, *view_and_arguments: object) -> HttpResponse | None:
        sending: _Sending | None = getattr(request, "sending", None)
        if sending is None or (stamp := stamp_of(request)) is None:
            return None
        if request.resolver_match.view_name not in SAFE_TO_REPEAT:
            sending.claim = Claim(request)
            try:
                if first_reply := sending.claim.take():
                    return first_reply
            except StillRunningError:
                return offer_again(request, "running", status=409)
            sending.cleanup.enter_context(connection.execute_wrapper(sending.note_writes))
        sending.stamp = stamp
        return None


def _finish(request: HttpRequest, response: HttpResponseBase, stamp: Stamp, sending: _Sending) -> None:
    is_page = response.status_code == 200 and not response.streaming
    accepted = not _is_refusal(request, response) and (sending.wrote or not is_page)
    if accepted:
        # This tells the tab to drop its draft of the form.
        response.set_cookie(ACCEPTED_COOKIE, stamp.text, secure=settings.SESSION_COOKIE_SECURE, samesite="Lax")
    if sending.claim is None or not sending.claim.is_held:
        return
    try:
        # What changed nothing can run again, and so can a download, which is too large to keep.
        if accepted and sending.wrote and isinstance(response, HttpResponse):
            sending.claim.keep(response, PAGE_KEPT_FOR if is_page else REDIRECT_KEPT_FOR)
        else:
            sending.claim.release()
    except DatabaseError:
        # The person must still hear how the work went. The claim lapses by itself.
        logger.exception("The outcome of a form was not recorded")


def _is_refusal(request: HttpRequest, response: HttpResponseBase) -> bool:
    if response.status_code >= 400 or SIGN_IN_HEADER in response:
        return True
    # The messages are in the response already, so reading them here does not use them up.
    levels = [message.level for message in messages.get_messages(request)]
    return response.status_code != 200 and levels[-1:] == [messages.ERROR] and messages.SUCCESS not in levels
