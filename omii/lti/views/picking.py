"""A teacher picks tests, lessons or practice inside the platform's page. A ticket stands in for the session."""

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from omii.accounts.views import site_address
from omii.identities.people import identity_of
from omii.lti import launches
from omii.lti.courses import linked_to, record_launch
from omii.lti.messages import LaunchMessage
from omii.lti.models import Launch
from omii.lti.picking import answer
from omii.lti.targets import target_groups, targets_of
from omii.lti.views.frames import framed_page, shows_refusals, use_platform_language
from omii.site.refusals import RefusedError


@require_POST
@sensitive_post_parameters()
@shows_refusals
def pick(request: HttpRequest) -> HttpResponse:
    launch = launches.find_by_ticket(request.POST.get("ticket", ""), timezone.now())
    if not LaunchMessage.stored(launch.message).is_picking:
        raise launches.expired()
    return picker(request, launch)


def picker(request: HttpRequest, launch: Launch) -> HttpResponse:
    message, platform = LaunchMessage.stored(launch.message), launch.platform
    use_platform_language(request, message.language)
    identity, linked = identity_of(message.person), linked_to(platform, message)
    context = {"ticket": launches.ticket_of(launch), "message": message, "has_tried": "do" in request.POST}
    if identity is None or linked is None or linked.course.archived:
        return framed_page(request, platform, "lti/set_up.html", context)
    if not identity.user.may_sign_in:
        raise RefusedError(_("Your account here is turned off. Ask an admin."))
    record_launch(launch, linked, identity, timezone.now())
    if not linked.course.teachers.contains(identity.user):
        raise RefusedError(_("Only a teacher of the course can choose what an activity opens."))
    ticked = request.POST.getlist("target")
    picked = [target for key, target in targets_of(linked.course).items() if key in ticked]
    if request.POST.get("do") == "add" and picked:
        launch_url = site_address(request) + reverse("lti:launch")
        token = answer(platform, message, picked if message.takes_several else picked[:1], launch_url)
        return framed_page(request, platform, "lti/picked.html", {"token": token, "message": message})
    context |= {"course": linked.course, "target_groups": target_groups(linked.course), "ticked": ticked}
    return framed_page(request, platform, "lti/pick.html", context | {"is_empty": request.POST.get("do") == "add"})
