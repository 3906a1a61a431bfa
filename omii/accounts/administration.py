"""The admin's pages for users and roles."""

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.access import Request, for_admins
from omii.accounts.forms import UserForm
from omii.accounts.mail import invite, mail_is_on, mail_is_stuck
from omii.accounts.models import Deed, Role, User
from omii.accounts.names import matching
from omii.accounts.passwords import cards_of, reset_password
from omii.accounts.throttling import reset_failures
from omii.accounts.views import render_cards

PER_PAGE = 50


@require_safe
@for_admins
def users(request: Request) -> HttpResponse:
    found = User.objects.filter(matching(request.GET.get("q", "")))
    if (role := request.GET.get("role")) in Role.values:
        found = found.filter(role=role)
    page = Paginator(found, PER_PAGE).get_page(request.GET.get("page"))
    context = {"page": page, "roles": Role.choices, "tab": "users"}
    return render(request, "accounts/users.html", context | {"mail_half_set": settings.SMTP and not mail_is_on()})


@for_admins
def new_user(request: Request) -> HttpResponse:
    form = UserForm(request.POST or None, instance=User(role=Role.TEACHER, made_by=request.user), by=request.user)
    if form.is_valid():
        return _issue_card(request, form.save(), Deed.MADE)
    return render(request, "accounts/new_user.html", {"form": form, "tab": "users"})


@for_admins
def user(request: Request, user_id: int) -> HttpResponse:
    person = get_object_or_404(User, pk=user_id)
    # The form gets a copy of its own: it writes to its instance even what it refuses.
    form = UserForm(request.POST or None, instance=User.objects.get(pk=user_id), by=request.user)
    if form.is_valid():
        form.save_changes(by=request.user)
        messages.success(request, _("The changes are saved."))
        if form.warning:
            messages.warning(request, form.warning)
        return redirect("accounts:user", user_id)
    context = {
        "person": person,
        "form": form,
        "tab": "users",
        "cards": cards_of([(person, "")]),
        "taught": person.courses_taught.all(),
        "enrolments": person.enrolments.select_related("course"),
        "failed_letter": person.letters.exclude(error="").first(),
    }
    return render(request, "accounts/user.html", context)


@require_POST
@for_admins
def unlock(request: Request, user_id: int) -> HttpResponse:
    person = get_object_or_404(User, pk=user_id)
    reset_failures(person)
    messages.success(request, _("%(name)s can try to sign in again.") % {"name": person})
    return redirect("accounts:user", user_id)


@for_admins
def card(request: Request, user_id: int) -> HttpResponse:
    """Show a person's sign-in card. A POST first resets their password, which admins cannot do to themselves."""
    person = get_object_or_404(User.objects.exclude(pk=request.user.pk), pk=user_id)
    if request.method == "POST":
        return _issue_card(request, person, Deed.RESET)
    return render_cards(request, cards_of([(person, "")]), back=reverse("accounts:user", args=[user_id]))


def _issue_card(request: Request, person: User, deed: Deed) -> HttpResponse:
    reset_password(person, by=request.user, deed=deed)
    if invite(User.objects.filter(pk=person.pk)):
        if mail_is_stuck():
            messages.warning(request, _("The site cannot send e-mail just now, so hand over this card yourself."))
        else:
            messages.info(request, _("The code will also be sent to %(email)s.") % {"email": person.email})
    return redirect("accounts:slip", person.pk)
