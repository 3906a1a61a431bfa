"""Who may merge two accounts, and what merging does."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.db.models import Count, Max, Q, QuerySet
from django.utils.translation import gettext as _

from omii.accounts import audit
from omii.accounts.models import Deed, Letter, Role, StaffRole, User
from omii.courses.models import Course, Enrolment
from omii.courses.namesakes import tell_namesakes_apart
from omii.courses.staff_changes import staff_role
from omii.exams.models import Attempt, Exam
from omii.merging.models import Merge
from omii.merging.moving import Clash, Mover
from omii.reports.models import Action, Event
from omii.site.refusals import RefusedError

_DETAILS = ("email", "student_id", "father_initial")
"""The details that the account which stays takes from the other, where it has none of its own."""


@dataclass(frozen=True)
class MergeResult:
    student: User
    clashes: list[Clash]
    shared_tests: list[Exam]
    """The tests that were sat from both accounts."""


def mergeable_by(user: User) -> QuerySet[User]:
    """The accounts that the user may merge. For a teacher, they are those whose passwords they could reset anyway."""
    students = User.objects.filter(role=Role.STUDENT)
    if user.is_admin:
        return students
    return students.filter(pk__in=Enrolment.objects.in_care_of(user).order_by().values("student"))


def has_other_courses(student: User, teacher: User) -> bool:
    """Whether the student is, or ever was, in a course that this teacher does not manage."""
    theirs = Q(enrolments__student=student) | Q(pk__in=student.courses_left.values("pk"))
    return Course.objects.filter(theirs).exclude(pk__in=Course.objects.managed_by(teacher).values("pk")).exists()


def preview(stays: User, goes: User, *, by: User, at: datetime) -> MergeResult:
    """Show what a merge would do. It merges and rolls back, so that the preview cannot differ from the merge."""
    with transaction.atomic():
        result = _merge(stays.pk, goes.pk, {}, by, at)
        transaction.set_rollback(True)
    return result


def merge(stays: User, goes: User, *, answers: Mapping[str, bool], by: User, at: datetime) -> MergeResult:
    """Merge two accounts for good, or raise RefusedError.

    `answers` says, for each clash of the preview, whether the value of the account that goes is taken.
    """
    with transaction.atomic():
        result = _merge(stays.pk, goes.pk, answers, by, at)
        if any(clash.key not in answers for clash in result.clashes):
            raise RefusedError(_("The accounts changed while the page was open. Check the preview again."))
        audit.record(by, Deed.MERGED, stays, f"#{goes.pk}")
    return result


def _merge(stays_id: int, goes_id: int, answers: Mapping[str, bool], by: User, at: datetime) -> MergeResult:
    # An import of a class list takes the same lock, so it cannot enrol the account that goes meanwhile.
    Course.objects.lock()
    accounts = mergeable_by(by).select_for_update().order_by("pk").filter(pk__in=[stays_id, goes_id])
    found = {account.pk: account for account in accounts}
    if len(found) != 2:
        raise RefusedError(_("Choose two students' accounts that are in your care."))
    stays, goes = found[stays_id], found[goes_id]
    _refuse_obstacles(stays, goes, by, at)
    shared = _renumber_attempts(stays, goes)
    # Its letters would carry a sign-in code that no longer works.
    Letter.objects.filter(user=goes).delete()
    # A student's account is on a course's staff if it was once a teacher's.
    old_roles = {course: staff_role(course, stays) for course in Course.objects.staffed_by(goes)}
    mover = Mover(answers)
    mover.move(goes, stays)
    _log_staff_roles(stays, old_roles, by)
    account = {name: getattr(goes, name) for name in ("id", "username", "last_name", "first_name", *_DETAILS)}
    goes.delete()
    User.objects.filter(pk=stays_id).update(**{name: getattr(stays, name) or account[name] for name in _DETAILS})
    tell_namesakes_apart(Course.objects.taken_by(stays))
    record = Merge.objects.create(
        student=stays, by=by, at=at, account=account, clashes=list(map(_logged, mover.clashes))
    )
    Event.objects.create(by=by, at=at, action=Action.MERGE, subject=str(record))
    return MergeResult(User.objects.get(pk=stays_id), mover.clashes, shared)


def _refuse_obstacles(stays: User, goes: User, by: User, at: datetime) -> None:
    if stays.is_sample != goes.is_sample:
        raise RefusedError(_("One of the demo's sample accounts cannot be merged with a real one."))
    if goes.is_active and not stays.is_active:
        raise RefusedError(_("The account that would stay is turned off. Keep the other one, or turn it on first."))
    if has_other_courses(goes, by):
        message = _("The account that would go is in a course that you do not teach. Keep it, or ask an admin.")
        raise RefusedError(message)
    running = Attempt.objects.filter(Q(deadline=None) | Q(deadline__gt=at), submitted_at=None)
    # Merging signs one account out, and a student has one open attempt at a test.
    pressing = Q(exam__minutes__isnull=False) | Q(exam__in=running.filter(student=stays).values("exam"))
    if attempt := running.filter(pressing, student=goes).select_related("exam").first():
        message = _("The account that would go has an open attempt at “%(title)s”. Merge once it is submitted.")
        raise RefusedError(message % {"title": attempt.exam.title})


def _log_staff_roles(stays: User, old_roles: Mapping[Course, StaffRole], by: User) -> None:
    for course, old_role in old_roles.items():
        if (new_role := staff_role(course, stays)) != old_role:
            audit.record(by, Deed.STAFF_ROLE, stays, course.code, old_role=old_role, new_role=new_role)


def _renumber_attempts(stays: User, goes: User) -> list[Exam]:
    """Number the attempts at a test that both sat in the order in which they were begun."""
    attempts = Attempt.objects.filter(student__in=[stays, goes])
    sitters = attempts.order_by().values("exam").annotate(sitters=Count("student", distinct=True))
    shared = list(Exam.objects.filter(pk__in=sitters.filter(sitters=2).values("exam")).select_related("course"))
    for exam in shared:
        both = attempts.filter(exam=exam)
        in_order = list(both.order_by("started_at", "pk").values_list("pk", flat=True))
        # Two attempts may never share a number, so all first move to unused numbers, and then to their own.
        for start in (max(both.aggregate(last=Max("number"))["last"], len(in_order)) + 1, 1):
            for number, pk in enumerate(in_order, start):
                Attempt.objects.filter(pk=pk).update(student=stays, number=number)
    return shared


def _logged(clash: Clash) -> dict[str, object]:
    kept, dropped = (clash.other, clash.own) if clash.takes_other else (clash.own, clash.other)
    return {"about": clash.about, "kept": kept, "dropped": dropped, "row": clash.dropped_row}
