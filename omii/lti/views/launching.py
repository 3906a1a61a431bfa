"""From a click on the platform to being signed in here.

A launch signs in only the browser that began it. In a window of its own, a cookie shows that. In a frame, which may
have no cookies, the page that offers a window can be shown by the registered platform alone.
"""

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST, require_safe

from omii.accounts.views import site_address
from omii.identities import arriving, people
from omii.lti import launches
from omii.lti.courses import linked_to, refuse_obstacles
from omii.lti.keys import public_keys
from omii.lti.messages import LaunchMessage
from omii.lti.models import CourseRole, Launch, new_secret
from omii.lti.views.frames import framed_page, is_framed, shows_refusals, use_platform_language
from omii.lti.views.picking import picker
from omii.site.refusals import RefusedError

_SALT = "omii.lti.browser"


@require_safe
def jwks(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"keys": public_keys()})


@shows_refusals
def login(request: HttpRequest) -> HttpResponse:
    values, nonce = (request.POST or request.GET).dict(), new_secret()
    platform, launch_url = launches.platform_asking(values), site_address(request) + reverse("lti:launch")
    return _mark_browser(redirect(launches.authorization_address(platform, values, nonce, launch_url)), nonce)


@sensitive_post_parameters()
@shows_refusals
def launch(request: HttpRequest) -> HttpResponse:
    platform, nonce = launches.read_state(request.POST.get("state", ""))
    if error := request.POST.get("error_description") or request.POST.get("error"):
        raise RefusedError(_("%(name)s did not sign you in: %(cause)s") % {"name": platform, "cause": error[:300]})
    message = launches.check(platform, nonce, request.POST.get("id_token", ""))
    use_platform_language(request, message.language)
    refuse_obstacles(message, linked_to(platform, message))
    kept = launches.keep(platform, nonce, message, is_framed=is_framed(request), at=timezone.now())
    if not kept.is_framed:
        # A browser sends this site's cookies with a GET from another site, but not with a POST.
        return redirect("lti:enter", nonce)
    if message.is_picking:
        return picker(request, kept)
    return framed_page(request, platform, "lti/window.html", {"ticket": launches.ticket_of(kept), "message": message})


@require_POST
@sensitive_post_parameters()
@shows_refusals
def window(request: HttpRequest) -> HttpResponse:
    """Carry a framed launch into a new window, when the button in the frame is pressed."""
    kept = launches.find_by_ticket(request.POST.get("ticket", ""), timezone.now())
    # Without this check, any site could sign its visitors in to an account of its choosing.
    if request.headers.get("Origin") not in (site_address(request), f"{request.scheme}://{request.get_host()}"):
        raise launches.expired()
    return _mark_browser(redirect("lti:enter", kept.nonce), kept.nonce)


@require_safe
@shows_refusals
def enter(request: HttpRequest, nonce: str) -> HttpResponse:
    kept = launches.find(nonce, timezone.now())
    message, then = LaunchMessage.stored(kept.message), reverse("lti:arrive", args=[nonce])
    if kept.has_signed_in:
        identity = people.identity_of(message.person)
        if identity is None or identity.user != request.user:
            raise launches.used()
        return redirect(then)
    if request.get_signed_cookie(_cookie(nonce), "", salt=_SALT) != nonce:
        cause = _("This browser did not begin this sign-in, or blocks this site's cookies. Open the activity again.")
        raise RefusedError(cause)
    if not Launch.objects.filter(pk=kept.pk, has_signed_in=False).update(has_signed_in=True):
        raise launches.used()
    identity = people.recognise(message.person)
    if identity is None and _must_ask(kept, message):
        response = arriving.ask(request, message.person, then)
    else:
        response = arriving.sign_in(request, (identity or people.make_account(message.person)).user, then)
    response.delete_cookie(_cookie(nonce), path=request.path, samesite="Lax")
    return response


def _must_ask(kept: Launch, message: LaunchMessage) -> bool:
    """Whether a newcomer is asked which account is theirs.

    A teacher always is, since their courses and problems may be in an account that nothing here points to.
    """
    linked, person = linked_to(kept.platform, message), message.person
    if linked is None or message.role != CourseRole.STUDENT:
        return True
    return people.may_have_an_account(person, people.unlinked_names(linked.course, person.source, person.issuer))


def _mark_browser(response: HttpResponse, nonce: str) -> HttpResponse:
    response.set_signed_cookie(
        _cookie(nonce),
        nonce,
        salt=_SALT,
        max_age=launches.STATE_LIFE,
        path=reverse("lti:enter", args=[nonce]),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def _cookie(nonce: str) -> str:
    return f"lti-{nonce}"
