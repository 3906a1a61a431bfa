"""Signing in somebody whom another server has named, or holding them until they say which account is theirs."""

import time
from dataclasses import asdict, dataclass

from django.contrib.auth import login, logout
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.accounts.throttling import BACKEND
from omii.identities.people import Person
from omii.site.refusals import RefusedError

WAIT_SECONDS = 15 * 60
_WAITING = "unlinked_identities"


@dataclass(frozen=True)
class PendingLink:
    """Somebody who has yet to say which account is theirs."""

    person: Person
    then: str
    """The address that they were going to."""


def sign_in(request: HttpRequest, user: User, then: str) -> HttpResponse:
    if not user.may_sign_in:
        raise RefusedError(_("Your account here is turned off. Ask an admin."))
    # Signing in anew would end the tokens of the user's other tabs, and one of those may hold an exam.
    if request.user != user:
        login(request, user, BACKEND)
    if other := waiting(request):
        # This sign-in is the proof that the other identity was waiting for.
        _keep(request, other.person, then if then != _link_page() else other.then)
        return redirect(_link_page())
    return redirect(then)


def ask(request: HttpRequest, person: Person, then: str) -> HttpResponse:
    """Send somebody who is not recognised to the page that asks which account is theirs."""
    # A session that was left open on a shared computer proves nothing.
    if request.user.is_authenticated:
        logout(request)
    _keep(request, person, then)
    return redirect(_link_page())


def waiting(request: HttpRequest) -> PendingLink | None:
    """The latest person whom this session holds.

    It holds two when somebody who is new to both the platform and single sign-on tries to prove one with the other.
    """
    live = [each for each in request.session.get(_WAITING, []) if each["until"] > time.time()]
    return PendingLink(Person(**live[-1]["person"]), live[-1]["then"]) if live else None


def forget(request: HttpRequest, person: Person) -> None:
    kept = request.session.get(_WAITING, [])
    request.session[_WAITING] = [each for each in kept if each["person"]["source"] != person.source]


def _keep(request: HttpRequest, person: Person, then: str) -> None:
    forget(request, person)
    request.session[_WAITING].append({"person": asdict(person), "then": then, "until": time.time() + WAIT_SECONDS})


def _link_page() -> str:
    return reverse("identities:link")
