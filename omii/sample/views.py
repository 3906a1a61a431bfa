"""One click into the demo."""

from django.conf import settings
from django.contrib.auth import login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from omii.accounts.models import User
from omii.accounts.throttling import BACKEND
from omii.sample.people import SIGN_INS


@require_POST
def enter(request: HttpRequest) -> HttpResponse:
    """Sign in with no password. This works only in the demo, and only for its made-up accounts."""
    if not settings.DEMO or settings.SITE_URL:
        raise Http404
    accounts = User.objects.filter(is_sample=True, is_active=True, username__in=SIGN_INS)
    name = request.POST.get("as", "").replace("\0", "")
    login(request, get_object_or_404(accounts, username=name), BACKEND)
    return redirect("home")
