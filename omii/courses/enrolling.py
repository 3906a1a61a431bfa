"""Putting students in a course: by a class list, or by the course's code."""

from django.db import transaction
from django.utils.translation import gettext as _

from omii.accounts import audit
from omii.accounts.codes import read_code
from omii.accounts.mail import invite
from omii.accounts.models import Deed, User
from omii.accounts.names import free_username, name_key
from omii.courses.care import own_accounts
from omii.courses.matching import plan_import
from omii.courses.models import MOST_STUDENTS, Course, Enrolment, leaving_group
from omii.courses.namesakes import tell_namesakes_apart
from omii.courses.plans import Choices, PlannedRow, RosterPlan
from omii.courses.rosters.reading import FIELDS, Roster


@transaction.atomic
def import_roster(
    course: Course, roster: Roster, *, by: User | None, invitations: bool = True, choices: Choices | None = None
) -> RosterPlan:
    """Import a whole class list, or nothing if its plan has problems. `by` is None for the command line."""
    # Only one import runs at a time on the whole site, since two lists may name the same newcomer.
    Course.objects.lock()
    plan = plan_import(course, roster, by=by, choices=choices)
    if plan.problems:
        return plan
    strangers = {entry.user.pk for entry in plan.entries if entry.user} - own_accounts(by)
    changed = _change_accounts(plan.entries, by)
    taken = set(User.objects.values_list("username", flat=True))
    newcomers, enrolments, moved = [], [], []
    for entry in plan.entries:
        row, student = entry.row, entry.user
        if student is None:
            details = {name: getattr(row, name) for name in FIELDS if name != "group"}
            student = User(made_by=by, father_initial=entry.initial, **details)
            student.username = free_username(row.last_name, row.first_name, taken)
            student.set_unusable_password()
            newcomers.append(student)
        if entry.enrolment is None:
            confirmed = student.pk not in strangers
            enrolments.append(Enrolment(course=course, student=student, group=row.group, confirmed=confirmed))
        elif entry.outcome == "moved":
            moved.append(Enrolment(pk=entry.enrolment.pk, group=row.group))
    vouched = [e.enrolment for e in plan.entries if e.enrolment and e.enrolment.student_id not in strangers]
    course.enrolments.filter(pk__in=[e.pk for e in vouched if not e.confirmed]).update(confirmed=True)
    User.objects.bulk_create(newcomers)
    Enrolment.objects.bulk_create(enrolments)
    leaving_group.send(
        Enrolment, enrolments=[e.enrolment for e in plan.entries if e.enrolment and e.outcome == "moved"]
    )
    Enrolment.objects.bulk_update(moved, ["group"], batch_size=500)
    tell_namesakes_apart({course, *Course.objects.filter(enrolments__student__in=changed).distinct()})
    if invitations:
        readdressed = [entry.user.pk for entry in plan.entries if entry.user and "email" in entry.changes]
        invite(User.objects.filter(pk__in=[*(e.student.pk for e in enrolments), *readdressed]), course.name)
    return plan


def _change_accounts(entries: list[PlannedRow], by: User | None) -> list[int]:
    """Write only the changed fields, so that the plan still holds the old values and a new password stays."""
    changed = [(entry.user, entry.changes) for entry in entries if entry.user and entry.changes]
    for user, changes in changed:
        account = User.objects.filter(pk=user.pk)
        account.update(**changes)
        if "email" in changes and user.email:
            # The code may have been mailed to the wrong person.
            account.update(code_issued_at=None)
            user.letters.all().delete()
            audit.record(by, Deed.EMAIL, user)
    return [user.pk for user, _changes in changed]


def course_by_code(typed: str) -> Course | None:
    code = read_code(typed[:40])
    return Course.objects.filter(join_code=code, archived=False).first() if code else None


def obstacle_to_joining(course: Course, user: User) -> str:
    """The reason why this person cannot join the course, or an empty string. They may have no account yet."""
    if user.can_teach:
        return _("A teacher or an admin cannot join a course as a student.")
    if user.pk and course.enrolments.filter(student=user).exists():
        return ""
    listed = list(course.enrolments.values_list("student__last_name", "student__first_name", "student__student_id"))
    if len(listed) >= MOST_STUDENTS:
        return _("A course holds at most %(limit)s students.") % {"limit": MOST_STUDENTS}
    own = name_key(user.last_name, user.first_name)
    if any(name_key(last, first) == own and not (number and user.student_id) for last, first, number in listed):
        return _("Somebody of this name is in the course already. Ask your teacher for a sign-in card.")
    return ""


def join(course: Course, student: User, group: str) -> None:
    """Enrol a student by their own wish, which also confirms them. A group that the teacher has set stays."""
    course.enrolments.update_or_create(student=student, defaults={"confirmed": True}, create_defaults={"group": group})
    tell_namesakes_apart([course])
