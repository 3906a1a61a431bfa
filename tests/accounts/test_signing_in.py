from datetime import timedelta

from django.core.management import call_command
from django.urls import reverse
from django.utils import timezone

from omii.accounts.models import Role, User
from omii.accounts.passwords import reset_password
from tests.accounts.signing import PASSWORD, is_signed_in, redeems, signs_in, with_password
from tests.cast import client_for, person


def test_a_user_name_or_an_address_signs_in_whatever_its_case(cast):
    user = with_password(person("ana", email="ana@example.org"))
    assert user.password.startswith("argon2$argon2id$")
    assert signs_in(" ANA ")
    assert signs_in("Ana@Example.org")
    assert not signs_in("ana", "wrong")
    assert not signs_in("ana\0")


def test_ten_wrong_passwords_lock_one_account_and_not_the_room(cast):
    with_password(cast.student), with_password(cast.classmate)
    User.objects.filter(pk=cast.student.pk).update(failed_sign_ins=8)
    assert not signs_in("student", "ninth")
    assert not User.objects.get(pk=cast.student.pk).is_locked
    assert not signs_in("student", "tenth")
    page = client_for(None).post(reverse("accounts:sign_in"), {"username": "student", "password": PASSWORD})
    assert "Too many wrong passwords" in page.text
    assert signs_in("classmate")
    client_for(cast.teacher).post(reverse("courses:unlock", args=[cast.student.enrolments.get().pk]))
    assert signs_in("student")


def test_a_lock_ends_by_itself(cast):
    with_password(person("ana", failed_sign_ins=10, locked_until=timezone.now()))
    assert signs_in("ana")


def test_a_sample_account_works_only_in_the_demo(cast, settings):
    settings.DEMO = True
    user = with_password(person("sample", is_sample=True))
    session = client_for(user)
    assert signs_in("sample")
    assert is_signed_in(session)
    settings.DEMO = False
    assert not signs_in("sample")
    assert not is_signed_in(session)
    assert not redeems("sample", reset_password(user, by=None).code)


def test_a_code_works_once_and_for_its_owner_only(cast):
    code = reset_password(cast.student, by=None).code
    assert not redeems("classmate", code)
    assert redeems("student", code.lower().replace("-", " "))
    assert not redeems("student", code)
    assert signs_in("student")


def test_a_code_lasts_thirty_days(cast, monkeypatch):
    now, code = timezone.now(), reset_password(cast.student, by=None).code
    monkeypatch.setattr(timezone, "now", lambda: now + timedelta(days=30, hours=1))
    assert not redeems("student", code)
    monkeypatch.setattr(timezone, "now", lambda: now + timedelta(days=29, hours=23))
    assert redeems("student", code)


def test_a_students_code_does_not_open_the_promoted_account(cast):
    code = reset_password(cast.student, by=None).code
    User.objects.filter(pk=cast.student.pk).update(role=Role.ADMIN)
    assert not redeems("student", code)


def test_changing_the_password_needs_the_old_one_and_ends_other_sessions(cast):
    here, there = client_for(with_password(cast.student)), client_for(cast.student)
    new = {"new_password1": "arbore și lagăr", "new_password2": "arbore și lagăr"}
    here.post(reverse("accounts:account"), new | {"old_password": "wrong"})
    assert is_signed_in(there)
    here.post(reverse("accounts:account"), new | {"old_password": PASSWORD})
    assert (is_signed_in(here), is_signed_in(there)) == (True, False)


def test_whoever_runs_the_server_can_recover_an_account(cast, capsys):
    person("ana", is_active=False)
    call_command("recover_account", "ana", "--admin")
    assert redeems("ana", capsys.readouterr().out.split("code ")[1][:14])
    assert User.objects.get(username="ana").is_admin
