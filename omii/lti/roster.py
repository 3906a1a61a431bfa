"""The class list follows the platform's. Only people whom the platform has named are ever taken off."""

from contextlib import suppress
from datetime import datetime

from omii.accounts.models import User
from omii.courses.namesakes import tell_namesakes_apart
from omii.identities import people
from omii.identities.calls import CallError
from omii.identities.models import Source
from omii.identities.tokens import id_of, text_of
from omii.jobs.running import Run
from omii.lti.membership import give_role
from omii.lti.messages import person_in, role_in
from omii.lti.models import CourseRole, LinkedCourse
from omii.lti.services import Services
from omii.site.refusals import RefusedError


def follow_list(run: Run, linked: LinkedCourse, services: Services, at: datetime) -> None:
    # The members are read before the list, so that somebody who joins meanwhile is not taken for one who has left.
    known = {member.identity.subject: member for member in linked.members.select_related("identity__user")}
    listed = _listed(linked, services)
    enrolled = set(User.objects.filter(enrolments__course=linked.course).order_by().values_list("pk", flat=True))
    # A verified address or number claims its account first, so that its name raises no doubt about another.
    identities = {
        subject: known[subject].identity if subject in known else people.recognise(person)
        for subject, (person, _role) in listed.items()
    }
    names, undecided = people.unlinked_names(linked.course, Source.LTI, linked.platform.issuer), 0
    for subject, (person, role) in listed.items():
        identity, member = identities[subject], known.get(subject)
        if member:
            people.note_details(member.identity, person)
            if member.role == role and (role != CourseRole.STUDENT or member.identity.user_id in enrolled):
                continue
        elif role == CourseRole.NONE or (identity is None and role != CourseRole.STUDENT):
            continue  # A new teacher is asked about their account when they first come.
        if identity is None and people.may_have_an_account(person, names):
            undecided += 1
            continue
        # One who cannot be enrolled is told why when they come.
        with suppress(RefusedError), run.writing():
            give_role(linked, identity or people.make_account(person), role, has_agreed=identity is None)
    for subject, member in known.items():
        if subject not in listed and (member.role != CourseRole.NONE or member.gave_post):
            with run.writing():
                give_role(linked, member.identity, CourseRole.NONE, has_agreed=False)
    with run.writing():
        tell_namesakes_apart([linked.course])
        LinkedCourse.objects.filter(pk=linked.pk).update(listed_at=at, list_failure=[], undecided=undecided)


def _listed(linked: LinkedCourse, services: Services) -> dict[str, tuple[people.Person, CourseRole]]:
    found = {}
    for entry in services.members(linked.members_url):
        if not (subject := id_of(entry, "user_id")):
            raise CallError("garbled", linked.members_url)
        person = person_in(linked.platform, entry, subject, people.number_in(entry, "lis_person_sourcedid"))
        is_active = text_of(entry, "status") in ("", "Active")
        found[subject] = person, role_in(entry.get("roles")) if is_active else CourseRole.NONE
    if not found:
        # Every course has somebody, so this is a fault, and following it would empty the class.
        raise CallError("garbled", linked.members_url)
    return found
