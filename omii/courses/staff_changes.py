"""Adding and removing a course's teachers and assistants. Each change joins the log of accounts."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from omii.accounts import audit
from omii.accounts.models import Deed, StaffRole, User
from omii.courses.models import Course
from omii.site.refusals import RefusedError


def staff_role(course: Course, user: User) -> StaffRole:
    if course.teachers.contains(user):
        return StaffRole.TEACHER
    return StaffRole.ASSISTANT if course.assistants.filter(user=user).exists() else StaffRole.NONE


def set_staff_role(
    course: Course,
    user: User,
    role: StaffRole,
    *,
    by: User | None,
    groups: Sequence[str] = (),
    deed: Deed = Deed.STAFF_ROLE,
) -> bool:
    """Give a person this role in the course in place of any other, and return whether that changed anything.

    `groups` are those of a new assistant. `by` is None for the command line and for a learning platform. Call it
    while the course is locked. Raises RefusedError where the course would be left without a teacher.
    """
    old_role = staff_role(course, user)
    if old_role == role:
        return False
    if old_role == StaffRole.TEACHER:
        if not course.teachers.exclude(pk=user.pk).exists():
            raise RefusedError(_("A course keeps at least one teacher. Add another first."))
        course.teachers.remove(user)
    course.assistants.filter(user=user).delete()
    if role == StaffRole.TEACHER:
        course.teachers.add(user)
    elif role == StaffRole.ASSISTANT:
        course.assistants.create(user=user, groups=list(groups))
    audit.record(by, deed, user, course.code, old_role=old_role, new_role=role)
    return True
