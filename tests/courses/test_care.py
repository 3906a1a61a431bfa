"""Whose password a teacher may reset, and how students come to be a teacher's."""

import pytest
from django.urls import reverse

from omii.accounts.models import Role, User
from omii.accounts.passwords import reset_password
from omii.courses.models import Course
from tests.accounts.signing import PASSWORD, is_signed_in, redeems, signs_in, with_password
from tests.cast import client_for, person


def add(cast, **fields):
    return client_for(cast.other_teacher).post(reverse("courses:add_student", args=[cast.other_course.pk]), fields)


def reset(teacher, enrolment):
    return client_for(teacher).post(reverse("courses:slip", args=[enrolment.pk]), follow=True)


def join(client, course, **fields):
    return client.post(f"{reverse('courses:join')}?code={course.shown_join_code.lower()}", fields)


def test_a_reset_ends_the_password_and_the_sessions_and_gives_a_code(cast):
    session = client_for(with_password(cast.student))
    (card,) = reset(cast.teacher, cast.student.enrolments.get()).context["cards"]
    assert not signs_in("student")
    assert not is_signed_in(session)
    assert redeems("student", card.code)


def test_cards_are_for_those_with_no_password_and_print_the_same_twice(cast):
    with_password(cast.classmate)
    teacher, url = client_for(cast.teacher), reverse("courses:slips", args=[cast.course.pk])
    (first,), (second,) = (teacher.post(url, follow=True).context["cards"] for _ in range(2))
    assert (first.user, first.code) == (cast.student, second.code)


def test_naming_anothers_student_gives_no_hold_on_the_account_until_they_confirm(cast):
    code, teacher = reset_password(cast.student, by=None).code, client_for(cast.other_teacher)
    for _ in range(2):
        add(cast, last_name="Student", student_id="004217", email="mine@example.org")
    enrolment = cast.other_course.enrolments.get(student=cast.student)
    page = reverse("courses:student", args=[enrolment.pk])
    teacher.post(page, {"last_name": "Student", "email": "mine@example.org"})
    assert User.objects.get(pk=cast.student.pk).email == ""
    assert code not in teacher.post(reverse("courses:slips", args=[cast.other_course.pk]), follow=True).text
    assert reset(cast.other_teacher, enrolment).status_code == 404
    client_for(cast.student).post(reverse("courses:confirm", args=[enrolment.pk]))
    assert reset(cast.other_teacher, enrolment).status_code == 200


@pytest.mark.parametrize("role", [Role.TEACHER, Role.ADMIN])
def test_staff_are_never_in_a_teachers_care(cast, role):
    colleague = person("colleague", role, email="c@example.org")
    assert "admin&#x27;s account" in add(cast, last_name="Colleague", email="c@example.org").text
    once_a_student = cast.other_course.enrolments.create(student=colleague)
    assert reset(cast.other_teacher, once_a_student).status_code == 404
    data = {"last_name": "Colleague", "email": "mine@example.org"}
    client_for(cast.other_teacher).post(reverse("courses:student", args=[once_a_student.pk]), data)
    assert User.objects.get(pk=colleague.pk).email == "c@example.org"


def test_last_years_students_are_no_longer_the_teachers(cast):
    Course.objects.update(archived=True)
    assert reset(cast.teacher, cast.student.enrolments.get()).status_code == 404


def test_a_newcomer_joins_by_the_code_and_cannot_choose_a_role(cast):
    client = client_for(None)
    fields = {"last_name": "Ţăranu", "first_name": "Ana", "password1": PASSWORD, "password2": PASSWORD}
    join(client, cast.course, username="Ana", group="1-2", role="admin", **fields)
    found = cast.course.enrolments.get(student__username="ana")
    assert (found.group, found.student.last_name, found.student.role) == ("1-2", "Țăranu", Role.STUDENT)
    assert is_signed_in(client)
    assert "in the course already" in join(client_for(None), cast.course, username="ana2", **fields).text


def test_joining_twice_enrols_once_and_an_old_code_is_dead(cast):
    for _ in range(2):
        join(client_for(cast.outsider), cast.course)
    assert cast.course.enrolments.filter(student=cast.outsider).count() == 1
    client_for(cast.teacher).post(reverse("courses:join_code", args=[cast.course.pk]), {"do": "off"})
    assert "No course has this" in join(client_for(person("late")), cast.course).text
