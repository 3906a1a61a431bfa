import pytest
from django.contrib.auth.tokens import default_token_generator
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from omii.accounts.models import AccountChange, User
from omii.accounts.passwords import reset_password
from omii.merging.merging import merge
from omii.reports.personal import erase, personal_data
from tests.accounts.account_log import log_lines
from tests.accounts.signing import PASSWORD, choose, redeems, with_password
from tests.cast import client_for, enrol, person


@pytest.fixture(params=["teacher", "admin"])
def staff(request, cast):
    """A signed-in client, the student's page and card as that person reaches them, and their name in the log."""
    user, enrolment = getattr(cast, request.param), cast.student.enrolments.get()
    routes = {
        "teacher": [("courses:student", enrolment.pk), ("courses:slip", enrolment.pk)],
        "admin": [("accounts:user", cast.student.pk), ("accounts:slip", cast.student.pk)],
    }
    page, card = (reverse(name, args=[pk]) for name, pk in routes[request.param])
    return client_for(user), page, card, f"{request.param} {request.param} (#{user.pk})"


def test_a_reset_is_logged_with_who_did_it_and_without_the_code(cast, staff, caplog):
    client, _, card, who = staff
    assert len(client.post(card, follow=True).context["cards"]) == 1
    assert caplog.messages == [f"{who} reset the password and sign-in code of account #{cast.student.pk}"]
    assert log_lines(cast.admin) == [f"Student | Password reset | {who.split()[0].title()}"]


def test_a_new_address_is_logged_since_reset_links_go_there(cast, staff, caplog):
    client, page, _, who = staff
    form = {"last_name": "Exemplu", "username": "student", "role": "student", "is_active": "on"}
    for email in ("", "not an address", "new@example.org", "new@example.org"):
        client.post(page, form | {"email": email})
    assert caplog.messages == [f"{who} changed the e-mail address of account #{cast.student.pk}"]
    assert log_lines(cast.admin) == [f"Exemplu | E-mail address changed | {who.split()[0].title()}"]


def test_an_admin_s_making_promoting_and_turning_off_are_logged_once_each(cast):
    admin, form = client_for(cast.admin), {"last_name": "<Nou>", "username": "nou", "is_active": "on"}
    admin.post(reverse("accounts:new_user"), form | {"role": "teacher"})
    page = reverse("accounts:user", args=[User.objects.get(username="nou").pk])
    for change in ({"role": "admin"}, {"role": "admin"}, {"role": "king"}, {"role": "admin", "is_active": ""}):
        admin.post(page, form | change)
    assert log_lines(cast.admin) == [
        "&lt;Nou&gt; | Account made Teacher | Admin",
        "&lt;Nou&gt; | Role changed Teacher → Admin | Admin",
        "&lt;Nou&gt; | Account turned off | Admin",
    ]


def test_each_change_of_a_course_s_staff_is_logged_once_as_a_role_change(cast):
    teacher, course, colleague = client_for(cast.teacher), cast.course.pk, cast.other_teacher.pk
    for name, arguments, form in [
        ("new", [], {"name": "New", "code": "NEW"}),
        ("add_assistant", [course], {"user": colleague}),
        ("remove_assistant", [course, colleague], {}),
        ("add_assistant", [course], {"user": colleague}),
        ("add_teacher", [course], {"teacher": colleague}),
        ("remove_assistant", [course, colleague], {}),
        ("remove_teacher", [course, colleague], {}),
        ("remove_teacher", [course, cast.teacher.pk], {}),
    ]:
        for _tab in range(2):
            assert teacher.post(reverse(f"courses:{name}", args=arguments), form).status_code < 400
    lines = [
        "Teacher | Role in a course changed No role → Teacher NEW | Teacher",
        "Other_Teacher | Role in a course changed No role → Assistant OM2 | Teacher",
        "Other_Teacher | Role in a course changed Assistant → No role OM2 | Teacher",
        "Other_Teacher | Role in a course changed No role → Assistant OM2 | Teacher",
        "Other_Teacher | Role in a course changed Assistant → Teacher OM2 | Teacher",
        "Other_Teacher | Role in a course changed Teacher → No role OM2 | Teacher",
    ]
    assert log_lines(cast.admin, deed="role") == lines
    assert log_lines(cast.admin, q="om2") == lines[1:]


def test_a_merge_logs_the_courses_that_a_former_teacher_s_account_brings(cast):
    cast.other_course.teachers.add(former := person("former"))
    cast.course.assistants.create(user=former, groups=["1-2"])
    merge(cast.outsider, former, answers={}, by=cast.admin, at=timezone.now())
    assert log_lines(cast.admin, deed="role") == [
        "Outsider | Role in a course changed No role → Teacher OTHER | Admin",
        "Outsider | Role in a course changed No role → Assistant OM2 | Admin",
    ]
    assert list(cast.course.assistants.values_list("user", "groups")) == [(cast.outsider.pk, ["1-2"])]


def test_the_first_admin_is_logged(db):
    form = {"last_name": "Prima", "username": "prima", "password1": PASSWORD, "password2": PASSWORD}
    client_for(None).post(reverse("accounts:setup"), form, headers={"Host": "localhost"})
    assert log_lines(User.objects.get()) == ["Prima | Account made Admin | Prima"]


def test_the_commands_are_logged(cast, monkeypatch):
    monkeypatch.setattr("getpass.getpass", lambda prompt: PASSWORD)
    for _ in range(2):
        call_command("recover_account", "teacher", "--admin")
    call_command("changepassword", "student")
    assert log_lines(cast.admin) == [
        "Teacher | Role changed Teacher → Admin | Command line",
        "Teacher | Account recovered | Command line",
        "Teacher | Account recovered | Command line",
        "Student | Password changed | Command line",
    ]


def test_a_password_set_on_the_command_line_leaves_no_sign_in_code(cast, monkeypatch):
    monkeypatch.setattr("getpass.getpass", lambda prompt: PASSWORD)
    teacher, card = client_for(cast.teacher), reverse("courses:slip", args=[cast.student.enrolments.get().pk])
    assert "Type the code as the password" in teacher.post(card, follow=True).text
    call_command("changepassword", "student")
    assert "There is no sign-in card to print" in teacher.get(card).text


def test_a_person_s_own_reset_and_change_are_logged_but_not_the_use_of_a_code(cast):
    assert redeems("classmate", reset_password(cast.classmate, by=cast.teacher).code)
    student, client = with_password(cast.student), client_for(None)
    client.get(reverse("accounts:welcome", args=[student.pk, default_token_generator.make_token(student)]))
    assert choose(client)
    new = dict.fromkeys(("new_password1", "new_password2"), "altă parolă lungă")
    client.post(reverse("accounts:account"), {"old_password": PASSWORD} | new)
    assert log_lines(cast.admin) == [
        "Classmate | Password reset | Teacher",
        "Student | Password reset through an e-mailed link | Student",
        "Student | Password changed | Student",
    ]


def test_the_log_is_searched_by_either_name_and_by_the_kind_of_change(cast):
    reset_password(person("stefan", last_name="Țăranu"), by=cast.teacher)
    call_command("recover_account", "outsider", "--admin")

    def found(**search):
        return [line.split()[0] for line in log_lines(cast.admin, **search)]

    assert found(q="taranu") == found(q="teacher") == ["Țăranu"]
    assert (found(deed="reset"), found(deed="role")) == (["Țăranu", "Outsider"], ["Outsider"])
    assert found(q="taranu", deed="role") == []


def test_a_student_s_lines_are_exported_and_erased_with_them(cast):
    for student in (cast.student, cast.classmate):
        reset_password(student, by=cast.teacher)
    assert b'"deed": "reset"' in personal_data(cast.student, at=timezone.now())
    erase(cast.student, by=cast.admin, at=timezone.now())
    assert [line.account for line in AccountChange.objects.all()] == [cast.classmate]


def test_the_log_s_queries_do_not_grow_with_it(cast):
    client, counts = client_for(cast.admin), []
    for students in ([cast.student], enrol(cast.course, 20)):
        for student in students:
            reset_password(student, by=cast.teacher)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(reverse("reports:accounts")).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
