"""The demo's finished course: homework, laboratory grades, an exam, a resit, a raise and two closed sessions."""

from collections.abc import Mapping
from datetime import datetime, timedelta
from decimal import Decimal
from random import Random

from django.db import transaction
from django.utils import timezone, translation

from omii.accounts.models import StaffRole, User
from omii.catalogs.amending import amend_entry
from omii.catalogs.closing import close_session, draft_of
from omii.catalogs.models import Catalog
from omii.catalogs.verdicts import Verdict
from omii.courses.models import Course
from omii.courses.staff_changes import set_staff_role
from omii.exams.building import assign
from omii.exams.models import Exam, Kind
from omii.grades.entering import set_by_hand
from omii.grades.schemes import start_usual
from omii.reports.choosing import make_resit
from omii.reports.scheme import ByHand
from omii.sample import titles
from omii.sample.laboratory import type_laboratory
from omii.sample.sitting import make_test, sit

_SKILLS = (0.7, 0.95, 0.1, 0.8, 0.6, 0.15, 0.9, 0.75, 0.5, 0.85)
_EXAMINERS = "Exemplu Profesor\nExemplu Asistent"


@transaction.atomic
@translation.override("ro")
def make_semester() -> None:
    """Make a past term's archived course, for the teacher and the first students of `make_sample`."""
    rng, teacher, now = Random(3), User.objects.get(username="teacher"), timezone.localtime()
    year = now.year - (1 if now.month > 2 else 2)
    start = datetime(year, 10, 8, 9, tzinfo=now.tzinfo)
    course = Course.objects.create(code="DEMO-SESIUNI", name="Semestru încheiat (exemplu)", term=f"{year}-{year + 1}")
    set_staff_role(course, teacher, StaffRole.TEACHER, by=None)
    start_usual(course)
    enrolments = Course.objects.get(code=titles.COURSE).enrolments.select_related("student").order_by("student")
    skill = {}
    for enrolment, level in zip(enrolments, _SKILLS, strict=False):
        skill[course.enrolments.create(student=enrolment.student, group=enrolment.group).student] = level
    students = list(skill)

    def hold(exam: Exam, week: int, sitters: Mapping[User, float]) -> None:
        exam.opens_at = opens = start + timedelta(weeks=week)
        exam.closes_at = opens + timedelta(hours=2)
        exam.save()
        assign(exam)
        for student, level in sitters.items():
            sit(exam, student, level, rng, opens)

    def close(session: str, week: int) -> Catalog:
        at = start + timedelta(weeks=week, days=2)
        held = (start + timedelta(weeks=week)).date()
        catalog = Catalog(course=course, session=session, date=held, credits=5, examiners=_EXAMINERS)
        return close_session(catalog, previewed=draft_of(course, at=at).digest, by=teacher, at=at)

    hold(make_test(course, "Temă: transmisii", ("T003", "T005")), 6, skill)
    type_laboratory(course, skill, rng, classes=7, by=teacher, at=start + timedelta(weeks=13))
    exam = make_test(course, "Examen", ("T008", "T022", "T050"), kind=Kind.EXAM, minutes=60)
    # The last two miss the exam, and only one of them comes to the resit.
    hold(exam, 15, {student: skill[student] for student in students[:-2]})
    winter = close("Sesiunea de iarnă", 15)
    _amend(winter, students[4], by=teacher, at=winter.closed_at + timedelta(days=1))
    resit, raising = (make_resit(exam, is_raise=each, at=now) for each in (False, True))
    failed = resit.candidates.exclude(student=students[-1]).select_related("student").order_by("student")
    hold(resit, 18, {each.student: 0.75 for each in failed})
    hold(raising, 18, {each.student: 1 for each in raising.candidates.order_by("student")[:1]})
    close("Sesiunea de restanțe și măriri", 18)
    Course.objects.filter(pk=course.pk).set_archived(True)


def _amend(catalog: Catalog, student: User, *, by: User, at: datetime) -> None:
    """Give one more point after an appeal, in the gradebook and on the catalog."""
    entry, reason = catalog.entries.get(holder__student=student), "Contestație admisă"
    grade = min(max(entry.verdict.grade or Decimal(4), Decimal(4)) + 1, Decimal(10))
    set_by_hand(catalog.course, student.pk, ByHand(grade, True, reason), by=by, at=at)
    amend_entry(entry, Verdict(grade, True), reason=reason, by=by, at=at)
