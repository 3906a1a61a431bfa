"""What a platform's launch says, read out of its claims."""

from dataclasses import dataclass
from typing import Any, Self

from django.utils.translation import gettext as _

from omii.accounts.names import tidy
from omii.identities.calls import CallError, origin_of
from omii.identities.models import LONGEST_URL, Source
from omii.identities.people import Person, email_in, names_in, number_in
from omii.identities.tokens import Claims, id_of, text_of
from omii.lti.models import CourseRole, Platform
from omii.site.refusals import RefusedError

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
VERSION = "1.3.0"
PARAMETER = "omii"
"""The custom parameter in which an activity names what it opens."""

_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_ROLES = {
    # Assistants come first, since some platforms call an assistant an instructor as well.
    CourseRole.ASSISTANT: {f"{_MEMBERSHIP}/Instructor#TeachingAssistant", f"{_MEMBERSHIP}/Instructor#Grader"},
    CourseRole.TEACHER: {f"{_MEMBERSHIP}#Instructor", "Instructor"},
    CourseRole.STUDENT: {f"{_MEMBERSHIP}#Learner", "Learner"},
}


@dataclass(frozen=True)
class LaunchMessage:
    """Who a launch brings, in which role and course, and to which activity."""

    person: Person
    role: str
    deployment: str
    context: str
    course_title: str
    course_label: str
    language: str
    members_url: str
    line_items_url: str
    line_item_url: str
    resource: str
    title: str
    asked: str
    """The key of what the activity opens, such as `test:12`."""
    return_url: str
    """This field and those below it belong to a request to pick content."""
    takes_several: bool
    data: Any

    @classmethod
    def stored(cls, fields: dict[str, Any]) -> Self:
        return cls(Person(**fields["person"]), **{name: value for name, value in fields.items() if name != "person"})

    @property
    def is_picking(self) -> bool:
        return bool(self.return_url)


def origins_of(platform: Platform) -> list[str]:
    return sorted(set(filter(None, map(origin_of, platform.addresses))))


def role_in(roles: object) -> CourseRole:
    """The role in the course that a platform's roles give. One in the institution or on the platform gives nothing.

    >>> role_in(["http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor", "Learner"]).value
    'student'
    """
    given = {role for role in roles if isinstance(role, str)} if isinstance(roles, list) else set()
    return next((role for role, names in _ROLES.items() if given & names), CourseRole.NONE)


def person_in(platform: Platform, details: object, subject: str, number: str) -> Person:
    return Person(
        Source.LTI,
        platform.issuer,
        subject,
        platform.name,
        *names_in(details),
        email=email_in(details),
        number=number,
        email_is_verified=platform.trusts_emails,
        number_is_verified=platform.trusts_numbers,
    )


def read_message(platform: Platform, claims: Claims) -> LaunchMessage:
    kind, deployment = text_of(claims, f"{LTI}message_type"), id_of(claims, f"{LTI}deployment_id")
    if deployment not in platform.deployments.split():
        cause = _("The deployment “%(id)s” of %(platform)s is not registered here. An admin can add it.")
        raise RefusedError(cause % {"id": deployment, "platform": platform})
    if text_of(claims, f"{LTI}version") != VERSION or kind not in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest"):
        raise RefusedError(_("The platform sent a kind of message that OMII does not take."))
    subject, context = id_of(claims, "sub"), id_of(claims, f"{LTI}context", "id")
    if not (subject and context):
        raise RefusedError(
            _("The platform did not say who you are or in which course. Sign in there, and open a course.")
        )
    picking = _picking_settings(platform, claims) if kind == "LtiDeepLinkingRequest" else {}
    resource = "" if picking else id_of(claims, f"{LTI}resource_link", "id")
    if not (picking or resource):
        raise RefusedError(_("The sign-in message is incomplete or cannot be read."))

    def address(*path: str) -> str:
        url = text_of(claims, *path)
        return url if len(url) <= LONGEST_URL else ""

    return LaunchMessage(
        person=person_in(platform, claims, subject, number_in(claims, f"{LTI}lis", "person_sourcedid")),
        role=role_in(claims.get(f"{LTI}roles")),
        deployment=deployment,
        context=context,
        course_title=tidy(text_of(claims, f"{LTI}context", "title"))[:200],
        course_label=tidy(text_of(claims, f"{LTI}context", "label"))[:200],
        language=text_of(claims, f"{LTI}launch_presentation", "locale")[:2].lower(),
        members_url=address(MEMBERS, "context_memberships_url"),
        line_items_url=address(GRADES, "lineitems"),
        line_item_url=address(GRADES, "lineitem"),
        resource=resource,
        title=tidy(text_of(claims, f"{LTI}resource_link", "title"))[:200],
        asked=text_of(claims, f"{LTI}custom", PARAMETER).strip()[:100],
        return_url=text_of(picking, "deep_link_return_url"),
        takes_several=picking.get("accept_multiple") in (True, "true"),
        data=text_of(picking, "data") or None,
    )


def _picking_settings(platform: Platform, claims: Claims) -> Claims:
    settings = claims.get(f"{DEEP_LINKING}deep_linking_settings")
    types = settings.get("accept_types") if isinstance(settings, dict) else None
    if not (isinstance(settings, dict) and isinstance(types, list) and "ltiResourceLink" in types):
        raise RefusedError(_("The platform sent a kind of message that OMII does not take."))
    url = text_of(settings, "deep_link_return_url")
    # Its query may be longer than any address that is stored.
    if origin_of(url.partition("?")[0]) not in origins_of(platform):
        raise CallError("foreign", url.partition("?")[0])
    return settings
