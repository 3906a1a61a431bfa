"""The demo's main course, as it stands in the middle of a semester."""

from collections.abc import Mapping
from datetime import datetime, timedelta
from random import Random
from typing import Any

from django.db import transaction
from django.utils import timezone, translation

from exercises.models import Template
from omii.accounts.models import StaffRole, User
from omii.courses.models import Course
from omii.courses.staff_changes import set_staff_role
from omii.exams.models import Kind, Release
from omii.exams.supervision.closures import Material
from omii.grades.schemes import start_usual
from omii.practice.learners import Who
from omii.practice.session import PracticeSession
from omii.practice.variants import SEEDS, drawn
from omii.sample import essays, titles
from omii.sample.laboratory import type_laboratory
from omii.sample.people import make_people
from omii.sample.project import make_project
from omii.sample.sitting import begin, make_test, sit, type_in, typed_answers

_GROUPS = ("1-1", "1-2")
_FIRST_TEST = ("T003", "T005", "T008", "T013", "T017", "T022", "T027", "T035")
_ESSAY_TEST = ("T043", "T075", "T095")
_OPEN_EXAM = ("T008", "T027", "T043", "T075", "T095", "T105")
_PRACTISED = "T003 T005 T008 T013 T017 T022 T027 T035 T043 T050 T075 T085 T095 T105 T110 T118"
_AT_CLOSE = {"show_marks": Release.CLOSE, "show_solutions": Release.CLOSE}
_NOTE = "Pentru seminarul următor, citiți exemplul rezolvat și aduceți calculatorul de buzunar."

Skills = Mapping[User, float]
"""For each student, the chance of getting a problem right."""


@transaction.atomic
@translation.override("ro")
def make_sample() -> None:
    now, rng = timezone.localtime(), Random(2)
    staff, students = make_people()
    year = now.year - (now.month < 10)
    course = Course.objects.create(code=titles.COURSE, name="Organe de mașini II (demo)", term=f"{year}-{year + 1}")
    teacher = staff["teacher"]
    set_staff_role(course, teacher, StaffRole.TEACHER, by=None)
    set_staff_role(course, staff["assistant"], StaffRole.ASSISTANT, groups=[_GROUPS[1]], by=None)
    start_usual(course)
    for n, student in enumerate(students):
        course.enrolments.create(student=student, group=_GROUPS[n % 2])
    skill = {student: rng.uniform(0.45, 0.98) for student in students}
    skill[students[0]] = 0.6  # The visitor should find some slips in their own results.
    _hold_past_tests(course, skill, rng, by=teacher, now=now)
    _set_coursework(course, skill, rng, now)
    _set_exams(course, skill, rng, now)
    type_laboratory(course, skill, rng, classes=4, by=teacher, at=now - timedelta(days=2))
    course.notes.create(topic="belts", title="Pentru seminar", text=_NOTE)
    _practise(dict(list(skill.items())[:-4]), rng, now)


def _day(now: datetime, days: int, hour: int) -> datetime:
    return (now + timedelta(days=days)).replace(hour=hour, minute=0, second=0, microsecond=0)


def _two_hours_from(opens: datetime) -> dict[str, Any]:
    return {"kind": Kind.EXAM, "minutes": 60, "opens_at": opens, "closes_at": opens + timedelta(hours=2), **_AT_CLOSE}


def _hold_past_tests(course: Course, skill: Skills, rng: Random, *, by: User, now: datetime) -> None:
    students = list(skill)
    homework = make_test(course, "Tema 1: reductoare", ("T003", "T005"), closes_at=_day(now, -28, 22))
    # The last student has handed in nothing, and is absent from both exams.
    for student in students[:-1]:
        sit(homework, student, skill[student], rng, _day(now, -29 - rng.randrange(4), 18))
    first = make_test(course, titles.FIRST_TEST, _FIRST_TEST, **_two_hours_from(opens := _day(now, -21, 10)))
    attempts = [sit(first, student, skill[student], rng, opens) for student in students[:-1]]
    essays.take_an_appeal(first, attempts[1:], now)
    keys = (*_ESSAY_TEST, essays.publish_problem(by).key)
    second = make_test(course, titles.ESSAY_TEST, keys, **_two_hours_from(opens := _day(now, -3, 10)))
    for n, student in enumerate(students[:-1]):
        sit(second, student, skill[student], rng, opens, essays.essay_of(n))
    essays.mark_most(second, by=by, at=now - timedelta(days=1))


def _set_coursework(course: Course, skill: Skills, rng: Random, now: datetime) -> None:
    make_project(course, list(skill), rng, now)
    teaching = {"check_tries": 3, "hints": True, "try_cost": 10, "hint_cost": 5}
    dates = {"due_at": _day(now, 4, 22), "closes_at": _day(now, 9, 22)}
    homework = make_test(course, titles.CHECKED_HOMEWORK, ("T105", "T112"), **teaching, **dates)
    for student in list(skill)[2::4]:
        sit(homework, student, skill[student], rng, _day(now, -1, 17))
    make_test(course, "Tema 3: calculul unui arbore", ("P5.1",), tries=3, closes_at=_day(now, 18, 22))


def _set_exams(course: Course, skill: Skills, rng: Random, now: datetime) -> None:
    make_test(course, "Testul 3: transmisii", ("T105", "T110", "T118"), **_two_hours_from(_day(now, 21, 10)))
    make_test(course, titles.PAPER_EXAM, ("T005", "T022", "T043"), kind=Kind.PAPER, weight=0)
    # An exam under way would otherwise close the lessons and practice to the demo's visitors.
    trial = {"tries": 3, "weight": 0, "left_open": Material.values}
    exam = make_test(course, titles.OPEN_EXAM, _OPEN_EXAM, kind=Kind.EXAM, minutes=60, shuffle=True, **trial)
    # Some are at work when the demo opens, so that there is a room to watch.
    for student in list(skill)[4:10]:
        attempt, solutions = begin(exam, student, rng, now - timedelta(minutes=rng.randrange(3, 9)))
        reached = solutions[: rng.randrange(1, 5)]
        type_in(attempt, [typed_answers(solution, skill[student], rng) for solution in reached], now)


def _practise(skill: Skills, rng: Random, now: datetime) -> None:
    templates = Template.objects.filter(key__in=_PRACTISED.split()).select_related("current")
    versions = [template.current for template in templates if template.current]
    for student in skill:
        learner = Who(student).lock(now)
        for version in rng.sample(versions, rng.randrange(3, 9)):
            session = PracticeSession(attempt := drawn(version, rng.randrange(SEEDS)))
            session.write(typed_answers(session.solution, skill[student], rng))
            session.check()
            session.give_up()
            attempt.learner, attempt.outcome = learner, session.outcome
            attempt.touched_at = now - timedelta(minutes=rng.randrange(60, 20 * 24 * 60))
            attempt.save()
