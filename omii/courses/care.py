"""Which students' accounts are in a teacher's care, and how a teacher shares that care with a colleague."""

from django.db import transaction
from django.db.models import Count, Q, QuerySet

from omii.accounts import audit
from omii.accounts.models import Deed, Role, User
from omii.courses.models import Course, Enrolment


def own_accounts(by: User | None) -> set[int]:
    """The ids of the accounts that this teacher's class list may change.

    Anybody can type another student's number into a list, so a list must not give a hold on other accounts.
    """
    accounts = User.objects.order_by().values_list("pk", flat=True)
    if by is None or by.is_admin:
        return set(accounts)
    if by.is_guest:
        return set()
    enrolled = Enrolment.objects.filter(confirmed=True).order_by().values("student")
    taught = enrolled.filter(course__teachers=by)
    present = Q(pk__in=taught.filter(course__archived=False))
    former = Q(pk__in=taught) & ~Q(pk__in=enrolled.filter(course__archived=False))
    removed = Q(made_by=by) & ~Q(pk__in=enrolled)
    return set(accounts.filter(present | former | removed))


def who_can_confirm(course: Course) -> QuerySet[User]:
    """The teachers who have some of the course's unconfirmed students in their care."""
    waiting = course.enrolments.filter(confirmed=False, student__role=Role.STUDENT, student__is_active=True)
    elsewhere = Enrolment.objects.current().filter(confirmed=True, student__in=waiting.order_by().values("student"))
    return User.objects.filter(courses_taught__in=elsewhere.order_by().values("course"), is_active=True).distinct()


def awaiting_confirmation(course: Course, by: User) -> QuerySet[Enrolment]:
    """The unconfirmed places, in other courses, of this course's students whom the user has in their care."""
    theirs = Enrolment.objects.in_care_of(by).filter(course=course, confirmed=True).order_by().values("student")
    return Enrolment.objects.filter(student__in=theirs, confirmed=False, course__archived=False)


def courses_awaiting(course: Course, by: User) -> QuerySet[Course]:
    """The courses in which the user can confirm students, each with the number of those students as `waiting`."""
    found = Course.objects.filter(enrolments__in=awaiting_confirmation(course, by).order_by().values("pk"))
    return found.annotate(waiting=Count("enrolments")).order_by("name", "pk").prefetch_related("teachers")


@transaction.atomic
def confirm_for_colleague(course: Course, other_id: int, *, by: User) -> int:
    """Confirm this course's students in a colleague's course, and count them. They are then in both teachers' care."""
    places = list(awaiting_confirmation(course, by).filter(course=other_id).select_related("student"))
    for enrolment in places:
        audit.record(by, Deed.CONFIRMED, enrolment.student, f"#{other_id}")
    return Enrolment.objects.filter(pk__in=[enrolment.pk for enrolment in places]).update(confirmed=True)
