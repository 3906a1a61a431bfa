"""Giving somebody the place that the platform says they have, in that one course."""

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.accounts import audit
from omii.accounts.models import Deed, Role, StaffRole, User
from omii.courses.models import MOST_STUDENTS, Course
from omii.courses.staff_changes import set_staff_role
from omii.exams.models import Attempt
from omii.identities.models import Identity
from omii.lti.models import Change, CourseRole, LinkedCourse, Member
from omii.site.refusals import RefusedError


@transaction.atomic
def give_role(linked: LinkedCourse, identity: Identity, role: str, *, has_agreed: bool) -> bool:
    """Give somebody their role in the course, and return whether that newly enrolled a student.

    `has_agreed` confirms the enrolment, which puts the student's account in the teachers' care.
    """
    course, user = Course.objects.select_for_update(no_key=True).get(pk=linked.course_id), identity.user
    member, is_new = linked.members.get_or_create(identity=identity, defaults={"role": role})
    before, member.role = member.role, role
    is_enrolled = False
    if role in (CourseRole.TEACHER, CourseRole.ASSISTANT):
        _give_post(course, user, member)
    else:
        _take_post(course, user, member)
    if role == CourseRole.STUDENT:
        is_enrolled = _enrol(course, user, has_agreed)
    elif before == CourseRole.STUDENT and not _unenrol(linked, user, member):
        member.role = before
    member.save()
    if member.role == CourseRole.STUDENT and (is_new or is_enrolled or before != role):
        Change.objects.create(linked=linked)
    return is_enrolled


def is_on_staff(course: Course, user: User) -> bool:
    return Course.objects.staffed_by(user).filter(pk=course.pk).exists()


def _give_post(course: Course, user: User, member: Member) -> None:
    if member.role == CourseRole.TEACHER:
        member.gave_post |= _set_staff_role(course, user, StaffRole.TEACHER)
    elif member.gave_post or not course.teachers.contains(user):
        member.gave_post |= _set_staff_role(course, user, StaffRole.ASSISTANT)
    if user.role == Role.STUDENT:
        audit.change_role(user, Role.GUEST, deed=Deed.PLATFORM_ROLE, detail=course.code)


def _take_post(course: Course, user: User, member: Member) -> None:
    """Take somebody off the course's staff, but only if the platform put them there."""
    if not member.gave_post:
        return
    _set_staff_role(course, user, StaffRole.NONE)
    member.gave_post = course.teachers.contains(user)
    if user.is_guest and not Course.objects.staffed_by(user).exists():
        audit.change_role(user, Role.STUDENT, deed=Deed.PLATFORM_ROLE, detail=course.code)


def _set_staff_role(course: Course, user: User, role: StaffRole) -> bool:
    """Return whether the role changed. A course's last teacher stays, whatever the platform says."""
    try:
        return set_staff_role(course, user, role, by=None, deed=Deed.PLATFORM_STAFF_ROLE)
    except RefusedError:
        return False


def _enrol(course: Course, user: User, has_agreed: bool) -> bool:
    if is_on_staff(course, user):
        return False
    if enrolment := course.enrolments.filter(student=user).first():
        if has_agreed and not enrolment.confirmed:
            course.enrolments.filter(pk=enrolment.pk).update(confirmed=True)
        return False
    if user.can_teach and not user.is_guest:
        raise RefusedError(_("A teacher or an admin cannot join a course as a student."))
    if course.enrolments.count() >= MOST_STUDENTS:
        raise RefusedError(_("A course holds at most %(limit)s students.") % {"limit": MOST_STUDENTS})
    course.enrolments.create(student=user, confirmed=has_agreed)
    return True


def _unenrol(linked: LinkedCourse, user: User, member: Member) -> bool:
    """Take a member out of the course, and say whether that was done.

    It is not done while they sit a timed test, which leaving would submit. The next reading of the list tries again.
    """
    sitting = Attempt.objects.running(timezone.now()).filter(exam__minutes__isnull=False, is_preview=False)
    if sitting.filter(student=user, exam__course=linked.course_id).exists():
        return False
    # Two merged accounts may both have been on the platform.
    if not linked.members.filter(identity__user=user, role=CourseRole.STUDENT).exclude(pk=member.pk).exists():
        for enrolment in user.enrolments.filter(course=linked.course_id):
            enrolment.delete()
    return True
