"""Claiming a form's submission across processes, and keeping its reply for a repeat."""

import base64
import hashlib
import json
import time
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils import timezone
from django.utils.crypto import salted_hmac

from omii.site.forms.encryption import seal, unseal
from omii.site.forms.resending import DRAFT_FIELD, TOKEN_FIELD
from omii.site.models import Submission

LONGEST_RUN = timedelta(minutes=3)
"""After this, the process that claimed a submission is taken to have died."""
LONGEST_WAIT_SECONDS = 30.0
POLL_SECONDS = 0.05


class StillRunningError(Exception):
    """The first request has not ended in the time that a repeat waits for it."""


class Claim:
    """A request's hold on its submission, which is known by its address and its content."""

    def __init__(self, request: HttpRequest) -> None:
        self.cookies = {
            name: request.COOKIES.get(name, "") for name in (settings.CSRF_COOKIE_NAME, settings.SESSION_COOKIE_NAME)
        }
        # The content includes the random stamp, so the digest gives no way to guess a password that was in the form.
        self.secret = salted_hmac("omii.submission", _content_of(request), algorithm="sha256").digest()
        self.digest = hashlib.sha256(self.secret).hexdigest()
        self.row = Submission.objects.filter(digest=self.digest)
        self.is_held = False

    def take(self) -> HttpResponse | None:
        """Return the reply to the same submission, waiting for it if need be, or None if this request is to run."""
        deadline = time.monotonic() + LONGEST_WAIT_SECONDS
        while True:
            sealed = self.row.filter(expires_at__gt=timezone.now()).values_list("sealed_reply", flat=True).first()
            if sealed:
                return self._replay(unseal(sealed, self.secret))
            if sealed is None and self._insert():
                self.is_held = True
                return None
            if time.monotonic() > deadline:
                raise StillRunningError
            time.sleep(POLL_SECONDS)

    def keep(self, response: HttpResponse, lasting: timedelta) -> None:
        changed = {name: cookie.value for name, cookie in response.cookies.items() if name in self.cookies}
        reply = {
            "browser": [self.cookies, self.cookies | changed],
            "status": response.status_code,
            "headers": dict(response.headers),
            "cookies": {name: [cookie.value, dict(cookie)] for name, cookie in response.cookies.items()},
            "content": base64.b64encode(response.content).decode(),
        }
        self.row.update(sealed_reply=seal(reply, self.secret), expires_at=timezone.now() + lasting)

    def release(self) -> None:
        self.row.delete()

    def _insert(self) -> bool:
        now = timezone.now()
        try:
            with transaction.atomic():
                Submission.objects.filter(expires_at__lte=now).delete()
                Submission.objects.create(digest=self.digest, expires_at=now + LONGEST_RUN)
        except IntegrityError:
            return False  # Another request was first.
        return True

    def _replay(self, reply: dict[str, Any]) -> HttpResponse | None:
        # A reply may sign somebody in, so it goes only to the same browser, as it was before or after that reply.
        if self.cookies not in reply["browser"]:
            return None
        parts = {"content": base64.b64decode(reply["content"]), "status": reply["status"], "headers": reply["headers"]}
        target = reply["headers"].get("Location")
        response = HttpResponseRedirect(target, **parts) if target else HttpResponse(**parts)
        for name, (value, attributes) in reply["cookies"].items():
            response.cookies[name] = value
            response.cookies[name].update(attributes)
        return response


def _content_of(request: HttpRequest) -> str:
    # Signing in changes the token between two clicks.
    fields = [field for field in request.POST.lists() if field[0] not in (TOKEN_FIELD, DRAFT_FIELD)]
    files = []
    for name in request.FILES:
        for file in request.FILES.getlist(name):
            digest = hashlib.sha256()
            for chunk in file.chunks():
                digest.update(chunk)
            file.seek(0)
            files.append([name, file.name, digest.hexdigest()])
    return json.dumps([request.get_full_path(), fields, files])
