"""One device holds an attempt, and another takes over only by the code or by consent."""

import pytest
from django.urls import reverse

from omii.exams.models import Attempt, GroupWindow, Kind, NewDevices
from omii.exams.starting import start
from omii.exams.supervision.models import Device
from tests.cast import assistant_of, client_for, make_exam, minutes_from_now
from tests.supervision.sitting import Browser

PHONE = "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0 Mobile Safari/537.36"


@pytest.fixture
def exam(cast):
    return make_exam(cast.course, kind=Kind.EXAM, minutes=60, access_code="roata")


@pytest.fixture
def laptop(cast, exam):
    browser = Browser(cast.student, exam)
    browser.start()
    return browser


@pytest.fixture
def phone(cast, exam, laptop):
    return Browser(cast.student, exam, HTTP_USER_AGENT=PHONE, REMOTE_ADDR="192.0.2.7")


def decide(user, attempt, do="admit", device=None):
    sent = {"device": (device or attempt.devices.last()).pk, "do": do}
    return client_for(user).post(reverse("exams:consent", args=[attempt.pk]), sent, follow=True)


def live_view(user, exam):
    return client_for(user).get(reverse("exams:results", args=[exam.pk])).text


def test_a_second_device_sees_saves_and_submits_nothing_and_leaves_a_trace(cast, exam, laptop, phone):
    phone.start(code="")
    assert not phone.sees_problems()
    assert "Tangential force" not in phone.page("review").text
    assert phone.save(d="1").status_code == 423
    flag = reverse("exams:flag", args=[phone.attempt.questions.get().pk])
    assert [each.client.post(flag, {"flagged": "on"}).status_code for each in (phone, laptop)] == [423, 204]
    held = phone.client.post(phone.url("attempt"), {"q1-d": "4217"})
    assert (held.status_code, 'name="q1-d" value="4217"' in held.text) == (403, True)
    phone.client.post(phone.url("review"))
    assert (phone.stored("d"), phone.attempt.submitted_at, phone.attempt.saved_at) == ("", None, None)
    assert "Chrome, Android · 192.0.2.7" in live_view(cast.teacher, exam)
    assert laptop.sees_problems()
    laptop.client.post(laptop.url("review"))
    assert laptop.attempt.submitted_at


def test_the_code_moves_the_attempt_with_its_answers_and_is_logged(cast, exam, laptop, phone):
    laptop.save(d="80,25")
    assert "That is not the access code." in phone.give_code("rota").text
    assert 'value="80,25"' in phone.give_code(" ROATA ").text
    assert not laptop.sees_problems()
    assert [each.client.get(each.url("clock")).json().get("moved") for each in (laptop, phone)] == [True, None]
    assert "Other devices: 1" in live_view(cast.teacher, exam)
    log = client_for(cast.teacher).get(phone.url("inspect")).text
    assert ("The first device" in log, "Took over with the access code" in log) == (True, True)
    assert "Find the force." in laptop.give_code("roata").text
    assert [device.entry for device in laptop.attempt.devices.all()] == ["first", "code", "code"]


def test_what_waited_on_the_old_device_arrives_and_replaces_nothing_newer(cast, laptop, phone):
    phone.give_code("roata")
    phone.save(T="50000")
    assert laptop.save(d="80", T="49123").json()["moved"]
    assert (phone.stored("d"), phone.stored("T")) == ("80", "50000")
    assert phone.client.get(phone.url("clock")).json()["handovers"] == 1
    log = client_for(cast.teacher).get(phone.url("inspect")).text
    assert "49123</bdi> (not used" in log
    Device.objects.exclude(handed_over_at=None).update(handed_over_at=minutes_from_now(-1.5))
    assert laptop.save(Ft="1").status_code == 200
    Device.objects.exclude(handed_over_at=None).update(handed_over_at=minutes_from_now(-2.1))
    assert (laptop.save(Ft="2").status_code, phone.stored("Ft")) == (423, "1")


def test_an_assistant_consents_only_for_their_groups_and_only_once(cast, exam, laptop, phone):
    exam.new_devices = NewDevices.CONSENT
    exam.save()
    phone.start()
    assert "Only a supervisor" in phone.give_code("roata").text
    theirs, other = assistant_of(cast.course, "1-1"), assistant_of(cast.course, "1-2")
    label = f"<b>{phone.attempt.devices.last().label}</b>"
    assert (label in live_view(theirs, exam), label in live_view(other, exam)) == (True, False)
    assert decide(other, phone.attempt).status_code == 404
    decide(theirs, phone.attempt, "refuse")
    assert "turned this device away" in phone.page().text
    assert "no longer waiting" in decide(cast.teacher, phone.attempt).text
    assert not phone.sees_problems()
    phone.client.post(phone.url("device"))
    decide(theirs, phone.attempt)
    assert (phone.sees_problems(), laptop.sees_problems()) == (True, False)
    assert phone.attempt.devices.last().by == theirs


def test_consent_after_the_end_changes_nothing(cast, laptop, phone):
    phone.page()
    laptop.client.post(laptop.url("review"))
    assert "has ended" in decide(cast.teacher, phone.attempt).text
    assert phone.attempt.device == phone.attempt.devices.first().digest


def test_a_new_device_needs_its_own_groups_code(cast):
    exam = make_exam(cast.course)
    GroupWindow.objects.create(exam=exam, group="1-1", access_code="luni")
    GroupWindow.objects.create(exam=exam, group="1-2", access_code="marti")
    Browser(cast.student, exam).start("luni")
    phone = Browser(cast.student, exam)
    phone.give_code("marti")
    assert not phone.sees_problems()
    phone.start("luni")
    assert phone.sees_problems()


def test_signing_in_again_is_the_same_device(cast, laptop):
    cookie = laptop.client.cookies["device"].value
    laptop.client = client_for(cast.student)
    laptop.client.cookies["device"] = cookie
    assert (laptop.sees_problems(), Device.objects.count()) == (True, 1)


def test_a_browser_that_never_got_its_cookie_is_the_same_device(laptop):
    del laptop.client.cookies["device"]
    assert laptop.save(d="80").status_code == 200


@pytest.mark.parametrize("terms", [{}, {"access_code": "roata", "new_devices": NewDevices.FREE}])
def test_a_test_that_checks_no_device_lets_each_in_and_logs_it_once(cast, terms):
    exam = make_exam(cast.course, **terms)
    one, other = Browser(cast.student, exam), Browser(cast.student, exam)
    one.start()
    for _ in range(2):
        assert other.sees_problems()
        assert "moved" not in one.save(d="80").json()
    assert [device.entry for device in one.attempt.devices.all()] == ["first", "free"]


@pytest.mark.parametrize("first", ["save", "clock"])
def test_an_attempt_from_before_an_upgrade_stays_with_its_open_page(cast, exam, first):
    start(exam, cast.student, code="roata")
    assert Attempt.objects.get().device == ""
    page = Browser(cast.student, exam)
    assert (page.save(d="8") if first == "save" else page.client.get(page.url("clock"))).status_code == 200
    assert not Browser(cast.student, exam).sees_problems()
    assert (page.save(d="80").status_code, page.sees_problems()) == (200, True)


def test_many_waiting_devices_do_not_fill_the_live_view(cast, exam, laptop):
    for _ in range(6):
        Browser(cast.student, exam).page()
    assert live_view(cast.teacher, exam).count("asks to continue") == 3
