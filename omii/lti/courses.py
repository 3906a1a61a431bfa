"""Linking a course to a platform's, and recording what a launch tells of it."""

from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.accounts.names import tidy
from omii.courses.models import Course
from omii.courses.namesakes import tell_namesakes_apart
from omii.exams.models import Exam
from omii.identities.calls import origin_of
from omii.identities.models import Identity
from omii.identities.people import identity_of
from omii.identities.tokens import id_of, text_of
from omii.jobs.queue import cancel, find
from omii.lti.jobs import EXCHANGE
from omii.lti.membership import give_role
from omii.lti.messages import LaunchMessage
from omii.lti.models import Change, CourseRole, Launch, Link, LinkedCourse, Platform, ScoreState
from omii.lti.targets import exam_and_copies, resolve_target
from omii.site.refusals import RefusedError

SOON = timedelta(minutes=3)
"""The lists are read this soon after a teacher's launch, since the teacher may just have changed them."""


def linked_to(platform: Platform, message: LaunchMessage) -> LinkedCourse | None:
    found = platform.courses.filter(deployment=message.deployment, context=message.context)
    return found.select_related("course").first()


def refuse_obstacles(message: LaunchMessage, linked: LinkedCourse | None) -> None:
    """Refuse a launch that leads nowhere. This runs before anybody is signed in, so that it makes no account."""
    if message.role == CourseRole.TEACHER:
        return
    if message.role == CourseRole.NONE:
        raise RefusedError(_("On the platform you are neither a student nor a teacher of this course."))
    if message.is_picking:
        raise RefusedError(_("Only a teacher of the course can choose what an activity opens."))
    if linked is None:
        raise RefusedError(_("This course is not set up in OMII yet. Its teacher must open the activity first."))
    if linked.course.archived:
        identity = identity_of(message.person)
        if not (identity and linked.members.filter(identity=identity).exists()):
            raise RefusedError(_("The OMII course behind this activity is archived. Its teacher can link a new one."))


def linkable_courses(user: User) -> QuerySet[Course]:
    return Course.objects.taught_by(user).filter(archived=False, linked=None)


def course_to_copy(user: User, message: LaunchMessage, archived: LinkedCourse | None) -> Course | None:
    """The user's course whose tests this one's activities ask for: the latest, if they were copied before."""
    taught = Course.objects.taught_by(user).order_by("-pk")
    if archived and (own := taught.filter(pk=archived.course_id).first()):
        return own
    return taught.filter(exams__in=exam_and_copies(message.asked)).first()


@transaction.atomic
def link_course(platform: Platform, message: LaunchMessage, course: Course) -> LinkedCourse:
    """Link a course to the platform's. Raises `IntegrityError` if either was linked to another meanwhile."""
    if (old := linked_to(platform, message)) and old.course.archived:
        unlink_course(old)
    Course.objects.filter(pk=course.pk).update(platform_name=platform.name)
    return platform.courses.create(course=course, deployment=message.deployment, context=message.context)


@transaction.atomic
def unlink_course(linked: LinkedCourse) -> None:
    """Stop exchanging with the platform. People and grades stay, both here and there."""
    if job := find(EXCHANGE, linked.pk):
        cancel(job)
    Course.objects.filter(pk=linked.course_id).update(platform_name="")
    linked.delete()


@transaction.atomic
def record_launch(launch: Launch, linked: LinkedCourse, identity: Identity, at: datetime) -> None:
    """Give the launch's role, and store the addresses that it names.

    This is done once for each launch, so that an old tab cannot bring back a role that has been taken away.
    """
    if linked.course.archived or not Launch.objects.filter(pk=launch.pk, identity=None).update(identity=identity):
        return
    message = LaunchMessage.stored(launch.message)
    if give_role(linked, identity, message.role, has_agreed=True):
        tell_namesakes_apart([linked.course])
    told = {"title": message.course_title, "members_url": message.members_url, "line_items_url": message.line_items_url}
    changed: dict[str, object] = {name: new for name, new in told.items() if new and new != getattr(linked, name)}
    if message.role == CourseRole.TEACHER:
        changed["refresh_at"] = min(linked.refresh_at, at + SOON)
    LinkedCourse.objects.filter(pk=linked.pk).update(**changed)
    if message.resource:
        _record_link(linked, message.resource, message.title, message.asked, message.line_item_url)


def record_line_items(linked: LinkedCourse, items: list[object], known: list[Link]) -> None:
    """Store the grade columns of activities that nobody has opened, such as paper tests, and forget deleted ones."""
    by_resource = {id_of(item, "resourceLinkId"): item for item in items}
    urls = {text_of(item, "id") for item in items}
    gone = [link.pk for link in known if link.resource not in by_resource and link.line_item_url not in urls]
    linked.links.filter(pk__in=gone).update(line_item_url="")
    links = {link.resource: link for link in linked.links.all()}
    for resource, item in by_resource.items():
        link, url = links.get(resource), text_of(item, "id")
        asked = link.asked if link else text_of(item, "resourceId")[:100]
        if resource and asked.startswith("test:") and origin_of(url) and not (link and link.line_item_url):
            _record_link(linked, resource, tidy(text_of(item, "label"))[:200], asked, url)


@transaction.atomic
def set_target(link: Link, exam: Exam | None, page: str = "") -> None:
    """Make an activity open a test or a page. Its column on the platform then gets that test's grades."""
    link.exam, link.page = exam, "" if exam else page
    link.save(update_fields=["exam", "page"])
    Change.objects.create(linked=link.linked)


def _record_link(linked: LinkedCourse, resource: str, title: str, asked: str, line_item_url: str) -> None:
    link = linked.links.get_or_create(resource=resource)[0]
    before = link.exam_id, link.line_item_url
    # What a teacher chose here stands until the activity asks for something else.
    if asked != link.asked or not (link.exam_id or link.page):
        link.asked = asked
        resolve_target(link, linked.course)
    link.title, link.line_item_url = title or link.title, line_item_url or link.line_item_url
    link.save()
    if before != (link.exam_id, link.line_item_url):
        link.scores.update(state=ScoreState.WAITING)
        Change.objects.create(linked=linked)
