"""Signing in, choosing or changing a password, and making the first admin."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.views import LoginView
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_safe

from omii.accounts import audit
from omii.accounts.access import Request, for_members
from omii.accounts.forms import ChangePasswordForm, ChoosePasswordForm, ForgottenForm, NewAccountForm, SignInForm
from omii.accounts.mail import mail_is_on, mail_is_stuck, offer_reset
from omii.accounts.models import Deed, Role, User
from omii.accounts.passwords import SignInCard, choose_password, opens
from omii.accounts.setup import may_set_up, needs_setup
from omii.accounts.throttling import BACKEND, find_user
from omii.site.redirects import local_path

_CHOOSING = "choosing_password"


def sign_in(request: HttpRequest) -> HttpResponseBase:
    if needs_setup():
        return redirect("accounts:setup")
    if name := request.POST.get("username", "").replace("\0", ""):
        user, typed = find_user(name), request.POST.get("password", "")
        if user and opens(user, typed):
            return _send_to_choose_password(request, user.pk, typed, request.POST.get("next", ""))
    view = LoginView.as_view(
        template_name="accounts/sign_in.html", form_class=SignInForm, extra_context={"demo": settings.DEMO}
    )
    return view(request)


@require_safe
def welcome(request: HttpRequest, user_id: int, secret: str) -> HttpResponse:
    """Follow the link in an e-mail. Opening it uses nothing up, since mail scanners open links too."""
    return _send_to_choose_password(request, user_id, secret[:100])


def _send_to_choose_password(request: HttpRequest, user_id: int, secret: str, then: str = "") -> HttpResponse:
    request.session.cycle_key()
    request.session[_CHOOSING] = [user_id, secret, local_path(then)]
    return redirect("accounts:choose_password")


@sensitive_post_parameters()
def choose(request: HttpRequest) -> HttpResponse:
    user_id, secret, then = request.session.get(_CHOOSING, [0, "", ""])
    user = User.objects.filter(pk=user_id).first()
    if user is None or not opens(user, secret):
        return render(request, "accounts/choose_password.html")
    form = ChoosePasswordForm(user, request.POST or None)
    if not form.is_valid():
        return render(request, "accounts/choose_password.html", {"form": form, "person": user})
    if chosen := choose_password(user.pk, secret, form.cleaned_data["new_password1"]):
        del request.session[_CHOOSING]
        login(request, chosen, BACKEND)
        messages.success(request, _("The password is set. Your user name is %(name)s.") % {"name": chosen.username})
        return redirect(then)
    return redirect("accounts:choose_password")


def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(request.POST or None) if mail_is_on() else None
    if form and form.is_valid():
        # Worded first, and from facts about the whole site, so that it does not tell who has an account.
        messages.info(request, _reset_message())
        if user := find_user(form.cleaned_data["name"]):
            offer_reset(user)
        return redirect("accounts:sign_in")
    return render(request, "accounts/forgotten.html", {"form": form})


def _reset_message() -> str:
    if not User.objects.filter(is_active=True).exclude(email="").exists():
        return _("No account here has an e-mail address. Ask your teacher, or an admin, for a new sign-in code.")
    if mail_is_stuck():
        return _(
            "The site cannot send e-mail just now. If that account has an e-mail address, its link waits until it can. "
            "Your teacher, or an admin, can give you a sign-in code at once."
        )
    return _(
        "If that account has an e-mail address, a link is on its way. It works for 2 hours. "
        "If none comes in a few minutes, ask your teacher, or an admin, for a sign-in code."
    )


@sensitive_post_parameters()
@for_members
def account(request: Request) -> HttpResponse:
    form = ChangePasswordForm(request.user, request.POST or None)
    if form.is_valid():
        request.user.set_password(form.cleaned_data["new_password1"])
        request.user.save(update_fields=["password"])
        audit.record(request.user, Deed.PASSWORD, request.user)
        update_session_auth_hash(request, request.user)
        messages.success(request, _("The password is changed, and your other devices are signed out."))
        return redirect("home")
    return render(request, "accounts/account.html", {"form": form})


def setup(request: HttpRequest) -> HttpResponse:
    if not needs_setup():
        raise Http404
    if not may_set_up(request):
        return render(request, "accounts/setup.html", status=403)
    form = NewAccountForm(request.POST or None, instance=User(role=Role.ADMIN))
    if form.is_valid():
        admin = form.save()
        audit.record(admin, Deed.MADE, admin)
        login(request, admin, BACKEND)
        return redirect("home")
    return render(request, "accounts/setup.html", {"form": form})


def site_address(request: HttpRequest) -> str:
    return settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")


def render_cards(request: HttpRequest, cards: list[SignInCard], *, back: str, caption: str = "") -> HttpResponse:
    on_loopback = not settings.SITE_URL and request.get_host().startswith(("127.", "localhost", "[::1]"))
    context = {"cards": cards, "back": back, "caption": caption, "address": site_address(request)}
    return render(request, "accounts/cards.html", context | {"on_loopback": on_loopback})
