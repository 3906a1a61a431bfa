"""Against a real SMTP server on loopback."""

import re
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.accounts.mail import offer_reset, send_due
from omii.accounts.models import Letter, User
from omii.accounts.smtp import connection_options
from omii.courses.enrolling import import_roster
from omii.courses.rosters.reading import read_roster
from omii.jobs.models import Job
from omii.jobs.queue import note_worker
from omii.reports.personal import erase
from tests.accounts.mailing import deliver
from tests.accounts.signing import PASSWORD, choose, signs_in, with_password
from tests.cast import client_for, person
from tests.courses.lists import CLASS, table
from tests.services import free_port


def follow(message):
    client = client_for(None)
    client.get(re.search(r"http://omii\.test(\S+)", message.get_content())[1])
    return client


def test_an_import_invites_each_student_once_and_the_link_works_once(cast, inbox):
    for _ in range(2):
        import_roster(cast.course, read_roster(table()), by=cast.teacher)
        deliver()
    assert sorted(message["To"] for message in inbox) == sorted(row[2] for row in CLASS)
    letter = next(message for message in inbox if message["To"] == "stefan@example.org")
    assert "Bună ziua, Țăranu Ștefan" in letter.get_content()
    follow(letter)  # A mail scanner.
    assert choose(follow(letter))
    assert not choose(follow(letter), "altă parolă lungă")
    assert signs_in("stefan.taranu")


def test_a_second_reset_by_the_admin_mails_the_code_that_works(cast, inbox):
    with_password(person("ana", email="ana@example.org"))
    for _ in range(2):
        client_for(cast.admin).post(reverse("accounts:slip", args=[User.objects.get(username="ana").pk]))
        deliver()
    assert [choose(follow(letter)) for letter in inbox] == [False, True]


def test_a_reset_link_is_sent_once_and_the_page_does_not_tell_who_has_an_account(cast, inbox):
    with_password(person("ana", email="ana@example.org"))
    note_worker(timezone.now())
    pages = [
        client_for(None).post(reverse("accounts:forgotten"), {"name": name}, follow=True)
        for name in ("ana", "ana", "nobody")
    ]
    assert all("If that account has" in page.text for page in pages)
    deliver()
    (letter,) = inbox
    assert User.objects.get(username="ana").check_password(PASSWORD)
    assert choose(follow(letter), "altă parolă lungă")
    assert not signs_in("ana")


def test_a_link_dies_when_the_address_is_corrected(cast, inbox):
    import_roster(cast.course, read_roster(table(CLASS[:1])), by=cast.teacher)
    deliver()
    page = reverse("courses:student", args=[cast.course.enrolments.get(student__email="stefan@example.org").pk])
    client_for(cast.teacher).post(page, {"last_name": "Țăranu", "email": "right@example.org"})
    assert not choose(follow(inbox[0]))


def test_mail_waits_for_the_server_and_one_bad_address_stops_no_other(cast, inbox, settings):
    working, settings.SMTP = settings.SMTP, settings.SMTP | {"port": free_port()}
    import_roster(cast.course, read_roster(table().replace("stefan@", "gone@")), by=cast.teacher)
    deliver()
    assert (
        "could not be sent: 3" in client_for(cast.teacher).get(reverse("courses:students", args=[cast.course.pk])).text
    )
    settings.SMTP = working
    deliver(minutes=2)
    assert len(inbox) == 2
    assert "no such mailbox" in Letter.objects.exclude(error="").get().error


def test_a_round_uses_one_connection_and_sends_reset_links_first(cast, inbox, monkeypatch):
    monkeypatch.setattr("omii.accounts.mail.LIGHT_TURN_SECONDS", 600)
    import_roster(cast.course, read_roster(table()), by=cast.teacher)
    offer_reset(person("dan", email="dan@example.org"))
    send_due(timezone.now())
    assert (len(inbox), inbox[0]["To"], len({letter.peer for letter in inbox})) == (4, "dan@example.org", 1)
    assert set(Letter.objects.values_list("due_at", "tries", "error")) == {(None, 1, "")}


def test_a_letter_is_given_up_after_twelve_tries_and_its_error_is_erased_with_the_student(cast, inbox):
    offer_reset(full := person("full", email="full@example.org"))
    for days in range(0, 30, 2):
        send_due(timezone.now() + timedelta(days=days))
    assert Letter.objects.values_list("tries", "due_at").get() == (12, None)
    assert "full@example.org" in Job.objects.get(state="failed").detail
    erase(full, by=cast.admin, at=timezone.now())
    assert not Job.objects.exists()


def test_a_permanent_refusal_is_not_tried_again(cast, inbox):
    offer_reset(person("gone", email="gone@example.org"))
    for days in (0, 1, 2):
        send_due(timezone.now() + timedelta(days=days))
    assert Letter.objects.values_list("tries", "due_at", "error").get() == (1, None, "550 no such mailbox")


@pytest.mark.parametrize(
    ("url", "name"),
    [("https://omii.test:8443", "omii.test"), ("http://192.0.2.7", "[192.0.2.7]"), ("http://[::1]:81", "[IPv6:::1]")],
)
def test_the_site_greets_with_its_own_host(cast, inbox, settings, url, name):
    settings.SITE_URL = url
    offer_reset(person("ana", email="ana@example.org"))
    deliver()
    assert (inbox[0].greeting, inbox[0]["Message-ID"].partition("@")[2]) == (name, f"{name}>")


def test_with_no_mail_server_nothing_is_queued_or_promised(cast):
    import_roster(cast.course, read_roster(table()), by=cast.teacher)
    assert not Letter.objects.exists()
    assert "Send me a link" not in client_for(None).get(reverse("accounts:forgotten")).text


def test_a_mail_password_never_travels_in_the_clear():
    options = connection_options("smtp://omii:p%40ss@127.0.0.1")
    assert (options["password"], options["use_tls"], options["port"]) == ("p@ss", True, 25)


def test_a_link_is_said_to_be_on_its_way_only_when_it_may_be(cast, inbox):
    def reply():
        return client_for(None).post(reverse("accounts:forgotten"), {"name": "nobody"}, follow=True).text

    assert "No account here has an e-mail address" in reply()
    person("ana", email="ana@example.org")
    assert "cannot send e-mail just now" in reply()
    note_worker(timezone.now())
    assert "on its way" in reply()
    import_roster(cast.course, read_roster(table(CLASS[:1]).replace("stefan@", "gone@")), by=cast.teacher)
    deliver()
    assert "cannot send e-mail just now" in reply()
