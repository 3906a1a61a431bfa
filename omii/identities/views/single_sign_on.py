"""Signing in with the institution's account, and the admin's page that sets it up."""

from dataclasses import asdict

from django.conf import settings
from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_safe

from omii.accounts.access import Request, for_admins
from omii.accounts.views import site_address
from omii.identities import arriving, oidc
from omii.identities.forms import ProviderForm
from omii.identities.models import Provider
from omii.identities.people import recognise
from omii.identities.views.refusing import refusal
from omii.site.redirects import local_path
from omii.site.refusals import RefusedError

SIGN_IN_SECONDS = 15 * 60
_SALT = "omii.single sign-on"


@require_safe
def start(request: HttpRequest) -> HttpResponse:
    provider, then = get_object_or_404(Provider, is_on=True), request.GET.get("next", "")
    asked = oidc.SignInRequest(local_path(then) if len(then) < 1000 else "/")
    response = redirect(oidc.authorization_address(provider, asked, _return_url(request)))
    # Each request has its own cookie, so that two tabs can sign in at once and a visitor stores nothing here.
    response.set_cookie(
        _cookie(asked.state),
        signing.dumps(asdict(asked), salt=_SALT),
        SIGN_IN_SECONDS,
        path=reverse("identities:return"),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


@require_safe
def come_back(request: HttpRequest) -> HttpResponse:
    provider = get_object_or_404(Provider, is_on=True)
    try:
        asked = _asked_from_cookie(request)
        if not request.GET.get("code"):
            message = _("%(name)s did not sign you in: %(cause)s")
            cause = request.GET.get("error_description") or request.GET.get("error", "")
            raise RefusedError(message % {"name": provider.name, "cause": cause[:300]})
        person = oidc.person_behind(provider, asked, request.GET["code"], _return_url(request))
        if identity := recognise(person):
            response = arriving.sign_in(request, identity.user, asked.then)
        else:
            response = arriving.ask(request, person, asked.then)
    except RefusedError as error:
        return refusal(request, error)
    response.delete_cookie(_cookie(asked.state), path=request.path, samesite="Lax")
    return response


def _asked_from_cookie(request: HttpRequest) -> oidc.SignInRequest:
    kept = request.COOKIES.get(_cookie(request.GET.get("state", "")), "")
    try:
        return oidc.SignInRequest(**signing.loads(kept, salt=_SALT, max_age=SIGN_IN_SECONDS))
    except signing.BadSignature:
        raise RefusedError(_("This sign-in was used already, has expired, or began in another browser.")) from None


def _cookie(state: str) -> str:
    return f"sso-{state}"


def _return_url(request: HttpRequest) -> str:
    return site_address(request) + reverse("identities:return")


@sensitive_post_parameters()
@for_admins
def configure(request: Request) -> HttpResponse:
    form = ProviderForm(request.POST or None, instance=Provider.objects.first())
    if form.is_valid() and form.store():
        messages.success(request, _("The changes are saved."))
        return redirect("identities:configure")
    context = {"form": form, "return_url": _return_url(request), "tab": "sso"}
    return render(request, "identities/configure.html", context)
