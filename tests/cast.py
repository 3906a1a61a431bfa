"""The people of every test, and shortcuts to what they do."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from importlib import import_module

from django.conf import settings
from django.contrib.auth import login
from django.contrib.sessions.backends import signed_cookies
from django.http import HttpRequest
from django.test import Client
from django.utils import timezone

from exercises.engine.loading import load_template
from exercises.models import Template
from exercises.storing import load_bank, publish
from omii.accounts.models import Role, User
from omii.courses.models import Course
from omii.exams.building import add_problems
from omii.exams.grading import submit
from omii.exams.models import Answer, Exam
from omii.exams.saving import Edit, save
from omii.exams.starting import start
from omii.exams.submitting import record_submission

# With these givens d = 80 mm, T = 50000 N*mm and Ft = 1250 N, in every variant.
FORCE = """
id: force
topic: other
title: {ro: Forța tangențială, en: Tangential force}
statement: {ro: Aflați forța., en: Find the force.}
givens:
  m: {from: [4]}
  z1: {from: [20]}
  Mti: {from: [50]}
steps:
  d: {formula: m * z1, unit: mm, name: {ro: diametrul, en: diameter}, ask: true}
  T: {formula: Mti, unit: N*mm, name: {ro: momentul, en: torque}, ask: true}
  Ft: {formula: 2 * T / d, unit: N, name: {ro: forța, en: force}, ask: true}
"""
RIGHT = {"d": "80", "T": "50000", "Ft": "1250"}


@dataclass
class Cast:
    course: Course
    other_course: Course
    admin: User
    teacher: User
    other_teacher: User
    student: User
    classmate: User
    outsider: User
    """A student of the other course."""


def person(username, role=Role.STUDENT, **fields):
    return User.objects.create(**{"username": username, "last_name": username.title(), "role": role} | fields)


def enrol(course, count):
    return [course.enrolments.create(student=person(f"extra{n}")).student for n in range(count)]


def assistant_of(course, *groups):
    user = person(f"assistant{len(groups)}{''.join(groups)}", Role.TEACHER)
    return course.assistants.create(user=user, groups=groups).user


def make_cast():
    cast = Cast(
        course=Course.objects.create(code="OM2", name="Organe de mașini II", term="2026-2027"),
        other_course=Course.objects.create(code="OTHER", name="Alt curs", term="2026-2027"),
        admin=person("admin", Role.ADMIN),
        teacher=person("teacher", Role.TEACHER),
        other_teacher=person("other_teacher", Role.TEACHER),
        student=person("student", student_id="004217"),
        classmate=person("classmate"),
        outsider=person("outsider"),
    )
    cast.course.teachers.add(cast.teacher)
    cast.other_course.teachers.add(cast.other_teacher)
    cast.course.enrolments.create(student=cast.student, group="1-1")
    cast.course.enrolments.create(student=cast.classmate, group="1-2")
    cast.other_course.enrolments.create(student=cast.outsider)
    return cast


def client_for(user, lang="en"):
    """A client that is signed in as this user, or a visitor's if the user is None."""
    client = Client()
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = lang
    if user:
        client.cookies[settings.SESSION_COOKIE_NAME] = _session_of(user)
    return client


def _session_of(user):
    """Signs in as `force_login` does, but in memory, so that the session is written once and not three times."""
    request = HttpRequest()
    request.session = signed_cookies.SessionStore()
    login(request, user, settings.AUTHENTICATION_BACKENDS[0])
    session = import_module(settings.SESSION_ENGINE).SessionStore()
    session.update(dict(request.session.items()))
    session.create()
    return session.session_key


@cache
def _compiled(source):
    return load_template(source)


def own_template(owner, source=FORCE):
    """Publish a teacher's template, or a new version of it."""
    problem = _compiled(source)
    template, _ = Template.objects.get_or_create(key=problem.id, owner=owner)
    publish(template, problem, source)
    return template


def make_exam(course, *problems, **fields):
    """An assigned test of built-in ids or templates; by default of FORCE alone."""
    problems = problems or (own_template(course.teachers.first()),)
    load_bank([problem for problem in problems if isinstance(problem, str)])
    exam = Exam.objects.create(**{"course": course, "title": "Test", "assigned": True} | fields)
    add_problems(exam, [Template.objects.get(key=p) if isinstance(p, str) else p for p in problems])
    return exam


def answer_of(attempt, key, position=1):
    return Answer.objects.get(question__attempt=attempt, question__position=position, key=key)


def type_in(attempt, typed, position=1, at=None):
    answers = {key: answer_of(attempt, key, position) for key in typed}
    kinds = {key: answer.question.version.problem.steps[key].kind for key, answer in answers.items()}
    edits = [Edit(answer.pk, kinds[key].page_text(typed[key]), answer.revision) for key, answer in answers.items()]
    save(attempt.pk, attempt.student, edits, at=at or timezone.now())


def hand_in(exam, student, *typed):
    """Start, type one dictionary of answers into each question, and submit. Nothing is marked yet."""
    attempt = start(exam, student, code=exam.access_code)
    for position, answers in enumerate(typed, 1):
        type_in(attempt, answers, position)
    record_submission(exam.attempts.filter(pk=attempt.pk), at=timezone.now())
    return exam.attempts.get(pk=attempt.pk)


def sit(exam, student, *typed):
    """Hand in, and get the grade."""
    return submit(hand_in(exam, student, *typed).pk, at=timezone.now())


def from_now(**delta):
    return timezone.now() + timedelta(**delta)


def minutes_from_now(minutes):
    return from_now(minutes=minutes)
