"""Whose account a launch opens, what a role gives, and the class list."""

import json

import flask
import pytest
from django.urls import reverse
from django.utils import timezone

from omii.accounts.models import AccountChange, User
from omii.accounts.passwords import reset_password
from omii.authoring.access import usable_by
from omii.authoring.models import Share
from omii.courses.models import Course
from omii.exams.models import Exam
from omii.exams.starting import start
from omii.identities.models import Identity
from omii.lti.models import Launch, Platform, Score
from omii.merging.merging import merge
from omii.reports.personal import erase, personal_data
from tests.accounts.account_log import log_lines
from tests.cast import FORCE, RIGHT, client_for, own_template, person, sit
from tests.lti.doing import answer, click, field_of, known, path_of, text_of, work
from tests.lti.platform import ASSISTANT, STUDENT, TEACHER

ANA = {"family_name": "Pop", "given_name": "Ana", "email": "ana.pop@example.edu", "number": "17"}


@pytest.fixture
def ana(cast):
    """From a class list."""
    user = person("ana", last_name="Pop", first_name="Ana-Maria", email=ANA["email"], student_id="0017")
    cast.course.enrolments.create(student=user)
    return user


def names_in(course):
    return sorted(str(each.student) for each in course.enrolments.all())


def test_a_launch_with_no_name_and_no_address_works_and_a_later_name_is_taken(platform, exam):
    page = click(platform, platform.add("77", STUDENT), "1")
    assert (str(page.wsgi_request.user), path_of(page)) == ("Campus 77", f"/tests/{exam.pk}/")
    platform.add("77", STUDENT, family_name="Rusu", given_name="Dan")
    assert str(click(platform, "77", "1").wsgi_request.user) == "Rusu Dan"


def test_an_address_alone_gives_no_hold_on_an_account(cast, platform, exam, ana):
    # Nor does a session that was left open on the computer.
    page = click(platform, platform.add("9", STUDENT, **ANA), "1", client=client_for(ana))
    assert "Which account is yours?" in page.text
    assert answer(page, do="link", subject="9").wsgi_request.user.is_anonymous
    user = answer(click(platform, "9", "1"), do="new", subject="9").wsgi_request.user
    assert (user != ana, user.email, user.student_id, ana.identities.exists()) == (True, "", "", False)


def test_a_student_from_a_class_list_proves_their_account_with_their_sign_in_card(cast, platform, exam, ana, settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    page = click(platform, platform.add("9", STUDENT, family_name="POP", given_name="Ana"), "1")
    card = {"username": "ana", "password": reset_password(ana, by=None).code, "next": path_of(page)}
    page = page.client.post(reverse("accounts:sign_in"), card, follow=True)
    page = answer(page, new_password1="four red pinions", new_password2="four red pinions")
    assert "Go on only if both are you" in page.text
    assert path_of(answer(page, do="link", subject=field_of(page, "subject"))) == f"/tests/{exam.pk}/"
    assert click(platform, "9", "1").wsgi_request.user == ana
    assert "Pop Ana-Maria" in names_in(cast.course)


def test_an_old_tab_cannot_link_somebody_who_has_since_made_another_account(cast, platform, exam, ana):
    old_tab = click(platform, platform.add("9", STUDENT, **ANA), "1")
    old_tab.client.force_login(ana)
    answer(click(platform, "9", "1"), do="new", subject="9")
    page = answer(old_tab, do="link", subject="9")
    assert (page.wsgi_request.user, "already opens another account" in page.text) == (ana, True)
    assert not AccountChange.objects.filter(account=ana, deed="linked").exists()


@pytest.mark.parametrize("trust", ["trusts_emails", "trusts_numbers"])
def test_a_verified_address_or_number_leads_to_a_students_account_alone(cast, platform, exam, ana, trust):
    Platform.objects.update(**{trust: True})

    def opens(subject, **details):
        return click(platform, platform.add(subject, STUDENT, **ANA | details), "1").wsgi_request.user == ana

    assert not opens("other name", family_name="Rusu", given_name="Dan")
    for fields in ({"role": "teacher"}, {"role": "admin"}, {"password": "chosen by whoever made the account"}):
        User.objects.filter(pk=ana.pk).update(**fields)
        assert not opens("9")
        ana.save()
    assert opens("9")
    assert not opens("a later holder of the address")


def test_a_platforms_teacher_has_rights_in_that_course_alone(cast, platform, exam):
    Share.objects.create(
        template=(shared := own_template(cast.other_teacher, FORCE.replace("id: force", "id: shared")))
    )
    roles = f"{TEACHER} http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"
    page = answer(click(platform, platform.add("t", roles, family_name="Oaspete"), "1"), do="new", subject="t")
    guest, client = page.wsgi_request.user, page.client
    assert (guest.role, list(guest.courses_taught.all()), page.status_code) == ("guest", [cast.course], 200)
    assert client.get(reverse("reports:gradebook", args=[cast.course.pk])).status_code == 200
    enrolment = cast.student.enrolments.get()
    for name, args in [
        ("courses:new", []),
        ("accounts:users", []),
        ("lti:platforms", []),
        ("courses:course", [cast.other_course.pk]),
        ("courses:slip", [enrolment.pk]),
        ("merging:choose", [cast.student.pk]),
    ]:
        assert client.post(reverse(name, args=args)).status_code in (403, 404, 405), name
    assert (shared in usable_by(guest), shared in usable_by(cast.teacher)) == (False, True)


def test_a_role_follows_the_platform_and_an_old_tab_does_not_bring_it_back(cast, platform, exam):
    def place():
        user = User.objects.get(pk=cast.outsider.pk)
        return user.role, user.courses_taught.count(), user.assisting.count(), user.enrolments.count()

    client = click(platform, known(platform, cast.outsider, TEACHER), "1").client
    old_tab = reverse("lti:arrive", args=[Launch.objects.latest("pk").nonce])
    assert place() == ("guest", 1, 0, 1)
    click(platform, platform.add("outsider", f"{TEACHER} {ASSISTANT}"), "1")
    assert place() == ("guest", 0, 1, 1)
    platform.add("outsider", STUDENT)
    work(refresh=True)
    client.get(old_tab)
    assert place() == ("student", 0, 0, 2)
    assert log_lines(cast.admin, deed="role", q="outsider") == [
        "Outsider | Role in a course changed by a learning platform No role → Teacher OM2 | ",
        "Outsider | Role changed by a learning platform Student → Guest teacher OM2 | ",
        "Outsider | Role in a course changed by a learning platform Teacher → Assistant OM2 | ",
        "Outsider | Role in a course changed by a learning platform Assistant → No role OM2 | ",
        "Outsider | Role changed by a learning platform Guest teacher → Student OM2 | ",
    ]


def test_a_teacher_who_looks_at_the_platform_as_a_student_stays_a_teacher(cast, platform, exam):
    click(platform, platform.add("teacher", STUDENT), "1")
    assert (list(cast.course.teachers.all()), names_in(cast.course)) == ([cast.teacher], ["Classmate", "Student"])


def test_the_class_list_follows_the_platforms(cast, platform, exam, ana):
    sit(exam, cast.student, RIGHT)
    platform.add("8", STUDENT, family_name="Rusu", given_name="Dan")
    platform.add("9", STUDENT, **ANA)
    platform.add("10", STUDENT, family_name="Suspendat", status="Inactive")
    platform.add("11", TEACHER, family_name="Coleg")
    known(platform, cast.outsider)
    del platform.roles["c1", "student"]
    work(refresh=True)
    assert names_in(cast.course) == ["Classmate", "Outsider", "Pop Ana-Maria", "Rusu Dan"]
    assert not cast.course.enrolments.get(student=cast.outsider).confirmed
    page = text_of(client_for(cast.teacher).get(reverse("lti:course", args=[cast.course.pk])))
    assert "may have an account here already: 1." in page
    assert platform.grades == {}
    platform.add("student", STUDENT)
    work(refresh=True)
    assert platform.grades == {("1", "student"): (10, 10)}


def test_a_list_that_fails_halfway_or_is_empty_changes_nothing(cast, platform, exam):
    platform.add("8", STUDENT, family_name="Rusu")
    for fault in (lambda: ("", 500) if flask.request.args else None, lambda: {"members": []}, lambda: "<html>"):
        platform.faults["members"] = fault
        work(refresh=True)
        assert names_in(cast.course) == ["Classmate", "Student"]
        page = client_for(cast.teacher).get(reverse("lti:course", args=[cast.course.pk]))
        assert "The list could not be read" in page.text


def test_nobody_is_taken_off_in_the_middle_of_an_exam(cast, platform, exam):
    Exam.objects.update(minutes=60)
    attempt = start(Exam.objects.get(), cast.student, code="")
    del platform.roles["c1", "student"]
    work(refresh=True)
    assert names_in(cast.course) == ["Classmate", "Student"]
    exam.attempts.filter(pk=attempt.pk).update(submitted_at=timezone.now())
    work(refresh=True)
    assert names_in(cast.course) == ["Classmate"]


def test_merging_export_and_erasure_cover_an_outside_identity(cast, platform, exam, ana):
    twin = answer(click(platform, platform.add("9", STUDENT, **ANA), "1"), do="new", subject="9").wsgi_request.user
    sit(exam, ana, RIGHT)
    merge(ana, User.objects.get(pk=twin.pk), answers={}, by=cast.teacher, at=timezone.now())
    work(refresh=True)
    assert (click(platform, "9", "1").wsgi_request.user, platform.grades) == (ana, {("1", "9"): (10, 10)})
    records = json.loads(personal_data(ana, at=timezone.now()))["records"]
    assert (records["identities.identity"][0]["subject"], records["lti.score"][0]["grade"]) == ("9", 10)
    erase(ana, by=cast.admin, at=timezone.now())
    assert (Identity.objects.filter(subject="9").count(), Score.objects.count()) == (0, 0)
    assert not [launch for launch in Launch.objects.exclude(identity=None) if "ana.pop" in str(launch.message)]
    assert Course.objects.get(code="OM2").linked.members.count() == 3
