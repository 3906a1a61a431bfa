"""The admin's pages for platforms, and the address at which one registers itself."""

from django.contrib import messages
from django.db import transaction
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_POST

from omii.accounts.access import Request, for_admins
from omii.accounts.views import site_address
from omii.courses.models import Course
from omii.identities.calls import origin_of
from omii.lti import registration
from omii.lti.forms import PlatformForm
from omii.lti.keys import make_key
from omii.lti.models import Invitation, Platform, ToolKey
from omii.lti.views.frames import framed_page, framed_refusal
from omii.site.refusals import RefusedError


@for_admins
def platforms(request: Request) -> HttpResponse:
    if request.POST.get("do") == "invite":
        registration.invite(timezone.now())
    elif request.POST.get("do") == "key":
        make_key()
        messages.success(request, _("The new key is in use. Platforms fetch it by themselves."))
    if request.method == "POST":
        return redirect("lti:platforms")
    invitation = Invitation.objects.filter(expires_at__gt=timezone.now()).first()
    context = {
        "tab": "platforms",
        "platforms": Platform.objects.annotate(size=Count("courses")).order_by("pk"),
        "invitation": invitation,
        "address": invitation and site_address(request) + reverse("lti:register", args=[invitation.secret]),
        "key": ToolKey.objects.only("made_at").first(),
        "is_reachable": bool(origin_of(site_address(request))),
    }
    return render(request, "lti/platforms.html", context)


@for_admins
@transaction.atomic
def platform(request: Request, platform_id: int | None = None) -> HttpResponse:
    found = None if platform_id is None else get_object_or_404(Platform, pk=platform_id)
    form = PlatformForm(request.POST or None, instance=found and Platform.objects.get(pk=found.pk))
    if form.is_valid():
        saved = form.save()
        Course.objects.filter(linked__platform=saved).update(platform_name=saved.name)
        if found and found.issuer != saved.issuer:
            registration.move_people(found.issuer, saved.issuer)
        messages.success(request, _("The changes are saved."))
        return redirect("lti:platforms")
    context = {"tab": "platforms", "platform": found, "form": form}
    return render(request, "lti/platform.html", context | {"tool": registration.tool_addresses(site_address(request))})


@require_POST
@for_admins
def remove(request: Request, platform_id: int) -> HttpResponse:
    found = get_object_or_404(Platform, pk=platform_id)
    if found.courses.exists():
        messages.error(request, _("Courses are linked to this platform. Turn it off, or unlink them first."))
        return redirect(found)
    found.delete()
    return redirect("lti:platforms")


@require_GET
def register(request: HttpRequest, secret: str) -> HttpResponse:
    """Register the platform whose admin opened this address. The secret in it shows that this site's admin agrees."""
    invitation = Invitation.objects.filter(secret=secret, expires_at__gt=timezone.now()).first()
    if invitation is None:
        return framed_refusal(request, registration.not_invited())
    url, token = request.GET.get("openid_configuration", ""), request.GET.get("registration_token", "")
    try:
        made = registration.register(invitation, url, token, site_address(request))
    except RefusedError as error:
        return framed_refusal(request, error, origin_of(url))
    response = framed_page(request, made, "lti/registered.html", {"origin": origin_of(made.issuer)})
    # A platform that opened a window must hear from it that the work is done.
    response["Cross-Origin-Opener-Policy"] = "unsafe-none"
    return response
