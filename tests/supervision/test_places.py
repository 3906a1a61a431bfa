"""Allowed networks, and Safe Exam Browser."""

import hashlib
from ipaddress import IPv4Address
from random import Random

import pytest
from django.db import connection
from django.test import RequestFactory
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from omii import environment
from omii.exams.models import Attempt, Exam
from omii.exams.supervision.safe_browser import key_behind
from omii.site.ip_addresses import client_address, is_within, read_networks
from tests.cast import client_for, make_exam
from tests.exams.samples import SETTINGS
from tests.supervision.sitting import KEY, Browser
from tests.uploads.sending import Sketcher, picture, sketch_exam

ROOM = "192.0.2.0/25\n2001:db8:1::/48"


@pytest.mark.parametrize(
    ("proxies", "peer", "forwarded", "inside"),
    [
        (0, "192.0.2.127", None, True),
        (0, "192.0.2.128", None, False),
        (0, "::ffff:192.0.2.5", None, True),
        (0, "2001:db8:1:ffff::1", None, True),
        (0, "2001:db8:2::1", None, False),
        (0, "::c000:205", None, False),  # The same 32 bits as 192.0.2.5.
        (0, "198.51.100.1", "192.0.2.5", False),
        (1, "10.0.0.1", "192.0.2.5", True),
        (1, "10.0.0.1", "192.0.2.5, 198.51.100.1", False),
        (1, "10.0.0.1", "nonsense,::ffff:c000:205", True),
        (1, "10.0.0.1", "192.0.2.5:51000", True),
        (1, "10.0.0.1", "[2001:db8:1::9]:51000", True),
        (1, "192.0.2.5", None, False),
        (1, "192.0.2.5", "unknown", False),
        (2, "10.0.0.1", "198.51.100.1, 192.0.2.5, 10.0.0.2", True),
        (2, "10.0.0.1", "192.0.2.5", False),
    ],
)
def test_only_the_address_that_the_proxy_saw_counts(settings, proxies, peer, forwarded, inside):
    settings.PROXIES = proxies
    request = RequestFactory().get("/", REMOTE_ADDR=peer, headers={"X-Forwarded-For": forwarded} if forwarded else {})
    assert is_within(client_address(request), ROOM) is inside


@pytest.mark.parametrize(("url", "text", "count"), [("", "", 0), ("https://a.edu", "", 1), ("https://a.edu", "0", 0)])
def test_a_site_on_https_has_one_proxy_unless_told_otherwise(monkeypatch, url, text, count):
    monkeypatch.setenv("OMII_PROXIES", text)
    assert environment.proxies(url) == count


def test_a_stored_range_holds_exactly_its_addresses():
    rng = Random(18)
    for _ in range(100):
        low = rng.randrange(1, 2**32 - 5000)
        high = low + rng.randrange(4000)
        stored = "\n".join(map(str, read_networks(f"{IPv4Address(low)} - {IPv4Address(high)}")))
        for number in (low - 1, low, rng.randint(low, high), high, high + 1):
            assert is_within(IPv4Address(number), stored) is (low <= number <= high), stored


def save_settings(cast, exam, **fields):
    return client_for(cast.teacher).post(reverse("exams:settings", args=[exam.pk]), SETTINGS | fields, follow=True)


def test_the_options_are_folded_until_used_and_a_program_that_knows_none_keeps_them(cast):
    exam = make_exam(cast.course)
    assert '<details id="supervision">' in save_settings(cast, exam).text
    typed = {"networks": "192.0.2.9/25; ::ffff:10.0.0.0/104\r\n2001:DB8::1", "config_keys": f" {KEY.upper()} "}
    page = save_settings(cast, exam, new_devices="consent", left_open=["formulas"], **typed)
    assert '<details id="supervision" open>' in page.text
    save_settings(cast, exam)
    stored = Exam.objects.values_list("new_devices", "networks", "config_keys", "left_open").get()
    assert stored == ("consent", "192.0.2.0/25\n10.0.0.0/8\n2001:db8::1/128", KEY, ["formulas"])


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"networks": "10.0.0.0/8 10.1.300.0/24"}, "“10.1.300.0/24” is not an address"),
        ({"networks": "10.0.0.9-10.0.0.1"}, "is not an address"),
        ({"networks": "10.0.0.9-::1"}, "is not an address"),
        ({"networks": " ".join(str(IPv4Address(n)) for n in range(501))}, "at most 500 networks"),
        ({"config_keys": KEY[1:]}, "is not a Config Key"),
    ],
)
def test_a_mistyped_option_is_named_and_nothing_is_saved(cast, fields, cause):
    page = save_settings(cast, make_exam(cast.course), **fields).text
    assert (cause in page, '<details id="supervision" open>' in page) == (True, True)
    assert Exam.objects.get().title == "Test"


def test_outside_the_network_nothing_starts_shows_or_saves_and_no_answer_is_lost(cast):
    laptop = Browser(cast.student, make_exam(cast.course, networks=ROOM), REMOTE_ADDR="198.51.100.1")
    assert "(198.51.100.1) is outside" in laptop.start(HTTP_X_FORWARDED_FOR="192.0.2.5").text
    assert not Attempt.objects.exists()
    laptop.start(REMOTE_ADDR="192.0.2.5")
    assert not laptop.sees_problems()
    edits = [laptop.edit("d", "80")]
    refused = laptop.send(edits)
    assert (refused.status_code, "wait in this browser" in refused.json()["error"]) == (423, True)
    assert 'name="q1-T" value="50000"' in laptop.client.post(laptop.url("attempt"), {"q1-T": "50000"}).text
    assert laptop.client.post(laptop.url("review")).status_code == 403
    assert (laptop.stored("d"), laptop.stored("T"), laptop.attempt.submitted_at) == ("", "", None)
    laptop.client.defaults["REMOTE_ADDR"] = "2001:db8:1::9"
    laptop.send(edits)
    assert (laptop.sees_problems(), laptop.stored("d")) == (True, "80")
    laptop.client.post(laptop.url("review"))
    assert laptop.attempt.submitted_at


def test_a_file_waits_outside_the_network_and_on_a_device_that_is_not_let_in(cast):
    student = Sketcher(sketch_exam(cast, networks=ROOM, new_devices="consent"), cast.student)
    assert (student.client.get(student.url).status_code, student.send(picture()).status_code) == (423, 423)
    student.client.defaults["REMOTE_ADDR"] = "192.0.2.5"
    file = reverse("uploads:file", args=[student.send(picture()).json()["name"]])
    assert student.client.get(file).status_code == 200
    phone = client_for(cast.student)
    assert [phone.get(url, REMOTE_ADDR="192.0.2.5").status_code for url in (student.url, file)] == [423, 302]


def test_a_teachers_preview_needs_neither_the_network_nor_the_browser(cast):
    exam = make_exam(cast.course, networks=ROOM, config_keys=KEY, new_devices="consent")
    page = client_for(cast.teacher).post(reverse("exams:preview", args=[exam.pk]), follow=True)
    assert "Find the force." in page.text


def test_the_hash_is_of_the_address_without_its_fragment_and_then_the_key():
    # From: printf '%s%s' 'https://omii.example.edu/attempts/7/?a=1' KEY | sha256sum
    sent = "a3c8ab67f403fe5905e407ee69f6cff7e4d0258b1ea2fab5f5f57071539aaee0"
    keys = f"{'0' * 64}\n{KEY}"
    assert key_behind(sent, "https://omii.example.edu/attempts/7/?a=1#problem-2", keys) == KEY
    assert key_behind(sent, "https://omii.example.edu/attempts/7/", keys) is None
    assert key_behind(KEY, "https://omii.example.edu/attempts/7/?a=1", keys) is None


def hashed(path, key=KEY):
    return hashlib.sha256(f"http://testserver{path}{key}".encode()).hexdigest()


def test_each_request_needs_the_header_for_its_own_address(cast):
    laptop = Browser(cast.student, make_exam(cast.course, id=900, config_keys=KEY), HTTP_USER_AGENT="SEB/3.7")
    assert "only in Safe Exam Browser" in laptop.start().text
    # From: printf '%s%s' http://testserver/tests/900/ KEY | sha256sum
    header = {"X-SafeExamBrowser-ConfigKeyHash": "e035200739df36e93f9cb5e232426046ab0ae49012629b5a0675bef16492eb4f"}
    page = laptop.start(headers=header).url
    assert laptop.client.get(page, headers=header).url == "/tests/900/browser/"
    assert laptop.save(d="80").status_code == 423
    assert "Find the force." in laptop.client.get(page, HTTP_X_SAFEEXAMBROWSER_CONFIGKEYHASH=hashed(page)).text


def test_a_hash_from_the_javascript_api_serves_one_session_and_one_key(cast):
    exam = make_exam(cast.course, config_keys=KEY)
    mac, friend = Browser(cast.student, exam), Browser(cast.classmate, exam)
    url = reverse("exams:safe_browser", args=[exam.pk])
    check, friends_check = mac.client.get(url).url, friend.client.get(url).url
    assert "other settings" in mac.client.post(check, {"hash": hashed(check, "0" * 64)}).text
    mac.client.post(check, {"hash": hashed(check)})
    for address in (check, friends_check):
        friend.client.post(address, {"hash": hashed(check)})
    assert (mac.start().status_code, friend.start().status_code) == (302, 200)
    assert mac.save(d="80").status_code == 200
    Exam.objects.update(config_keys="0" * 64)
    assert mac.save(d="81").status_code == 423


def test_a_save_costs_no_query_for_its_supervision(cast):
    exam = make_exam(cast.course, access_code="roata")
    laptop = Browser(cast.student, exam, REMOTE_ADDR="192.0.2.5")
    laptop.start()
    laptop.save(d="8")
    Exam.objects.update(networks=ROOM, config_keys=KEY, new_devices="consent")
    url, sent = laptop.url("save"), {"edits": [laptop.edit("d", "80")]}
    with CaptureQueriesContext(connection) as queries:
        laptop.client.post(url, sent, "application/json", HTTP_X_SAFEEXAMBROWSER_CONFIGKEYHASH=hashed(url))
    verbs = [query["sql"].split()[0] for query in queries if "SAVEPOINT" not in query["sql"]]
    # The session, the user, the attempt, its answers, the history and the answer, as in a test with no options.
    assert verbs == ["SELECT", "SELECT", "UPDATE", "SELECT", "INSERT", "UPDATE"]
    assert laptop.stored("d") == "80"
