"""Somebody says which account is theirs, or takes an outside identity off it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from omii.accounts import audit
from omii.accounts.access import Request, for_members
from omii.accounts.models import Deed, User
from omii.identities import arriving, people
from omii.identities.models import Identity
from omii.identities.views.refusing import refusal
from omii.site.refusals import RefusedError


def link(request: HttpRequest) -> HttpResponse:
    waiting = arriving.waiting(request)
    # A tab that names somebody other than the one who waits now must not answer for them.
    if waiting is None or request.method != "POST" or request.POST.get("subject") != waiting.person.subject:
        return render(request, "identities/link.html", {"waiting": waiting})
    person, user = waiting.person, request.user
    if request.POST.get("do") == "link" and isinstance(user, User):
        identity = people.link(person, user)
        if identity.user != user:
            arriving.forget(request, person)
            return _linked_elsewhere(request, identity)
        audit.record(user, Deed.LINKED, user, person.source)
    elif request.POST.get("do") == "new" and not user.is_authenticated:
        identity = people.make_account(person)
    else:
        arriving.forget(request, person)
        return redirect("home")
    arriving.forget(request, person)
    try:
        return arriving.sign_in(request, identity.user, waiting.then)
    except RefusedError as error:
        return refusal(request, error)


def _linked_elsewhere(request: HttpRequest, identity: Identity) -> HttpResponse:
    """Tell somebody that they have answered the same question in another browser since this page was opened."""
    text = _("Nothing was linked: “%(identity)s” already opens another account. An admin can merge the two.")
    messages.error(request, text % {"identity": identity})
    return redirect("home")


@require_POST
@for_members
def unlink(request: Request, identity_id: int) -> HttpResponse:
    user = request.user
    identity = get_object_or_404(Identity.objects.all() if user.is_admin else user.identities.all(), pk=identity_id)
    is_own = identity.user == user
    if is_own and not user.has_password and user.identities.count() == 1:
        messages.error(request, _("This is your only way to sign in, so it stays."))
    else:
        identity.delete()
        audit.record(user, Deed.UNLINKED, identity.user, identity.source)
        messages.success(request, _("“%(identity)s” no longer opens this account.") % {"identity": identity})
    return redirect(reverse("accounts:account") if is_own else reverse("accounts:user", args=[identity.user_id]))
