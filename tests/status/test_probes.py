"""The queue and mail on the status page, against real servers on loopback."""

import socket
import threading

import pytest
from django.urls import reverse
from django.utils import timezone
from redis import Redis as RedisClient

from omii.accounts.mail import offer_reset
from omii.accounts.models import User
from omii.accounts.smtp import connection_options
from omii.jobs.models import Job
from omii.jobs.running import run_ready
from omii.status import probes
from omii.status.jobs import TEST_MAIL
from tests.accounts.mailing import IGNORING_AUTH_WARNINGS, deliver
from tests.cast import client_for, person
from tests.services import free_port, queueing_through, wait_until

pytestmark = IGNORING_AUTH_WARNINGS


@pytest.fixture
def admin(cast, monkeypatch):
    monkeypatch.setattr(probes, "WAIT_SECONDS", 60)
    User.objects.filter(pk=cast.admin.pk).update(email="admin@example.org")
    return client_for(cast.admin)


def finding(client, part):
    return client.get(reverse(f"status:{part}")).context["finding"]


def test_the_queue_of_files_is_tried(admin, settings):
    assert finding(admin, "queue").level == "good"
    folder = settings.DATA_DIR / "cache" / "queue" / "messages"
    aside = folder.rename(folder.with_name("aside"))
    folder.touch()
    try:
        assert "cannot be written" in finding(admin, "queue").summary
    finally:
        folder.unlink()
        aside.rename(folder)


def test_redis_is_tried_with_a_real_task_and_its_password_is_never_shown(admin, redis):
    def says(words):
        return wait_until(lambda: words in (text := admin.get(reverse("status:queue")).text) and text, 30, words)

    with RedisClient(port=redis.port, host="127.0.0.1") as server:
        with queueing_through(redis.url):
            says(f"Redis at 127.0.0.1:{redis.port} takes tasks")
            server.config_set("maxmemory", 1)
            assert "maxmemory" in says("takes no tasks")
        server.config_set("requirepass", "another")
    with queueing_through(redis.url.replace("//", "//:hunter2@")):
        assert "hunter2" not in says("invalid username-password")
        redis.stop()
        assert "hunter2" not in says("Connection refused")


def test_the_page_itself_calls_neither_redis_nor_the_mail_server(admin, settings):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        place = f"127.0.0.1:{silent.getsockname()[1]}"
        settings.SITE_URL, settings.SMTP = "http://omii.test", connection_options(f"smtp://{place}")
        with queueing_through(f"redis://{place}/0"):
            assert admin.get(reverse("status:page")).status_code == 200
            silent.setblocking(False)
            with pytest.raises(BlockingIOError):
                silent.accept()
            assert finding(admin, "queue").level == "bad"


def test_a_call_that_hangs_is_given_up_and_not_made_twice(monkeypatch):
    monkeypatch.setattr(probes, "WAIT_SECONDS", 0.01)
    calls, answer = [], threading.Event()
    probe = probes.Probe(lambda: calls.append(answer.wait(60)), ())
    assert [type(probe.error()) for _ in range(3)] == [TimeoutError] * 3
    answer.set()
    probe.thread.shutdown()
    assert calls == [True]


def test_mail_that_is_off_or_half_set_says_what_to_set(admin, settings):
    assert finding(admin, "mail").level == "off"
    assert "needs a mail server" in admin.post(reverse("status:test_mail"), follow=True).text
    settings.SMTP = connection_options(f"smtp://127.0.0.1:{free_port()}")
    assert "Set OMII_URL" in finding(admin, "mail").summary
    settings.SITE_URL = "http://omii.test"
    found = finding(admin, "mail")
    assert (found.level, found.detail) == ("bad", "Connection refused")


@pytest.mark.parametrize(
    ("server", "level", "advice"),
    [({}, "good", ""), ({"flaw": "expired"}, "bad", "OMII_CA_FILE"), ({"password": "wrong"}, "bad", "the password")],
)
def test_the_mail_server_s_fault_chooses_the_advice(admin, secure_inbox, server, level, advice):
    secure_inbox("smtp+tls", **server)
    found = finding(admin, "mail")
    assert (found.level, advice in found.advice) == (level, True)


def test_a_letter_that_was_refused_is_pointed_out_until_another_goes_out(admin, inbox):
    found = []
    for name in ("gone", "ana"):
        offer_reset(person(name, email=f"{name}@example.org"))
        deliver()
        found.append(finding(admin, "mail"))
    assert [(each.level, each.detail) for each in found] == [("warning", "550 no such mailbox"), ("good", "")]


def test_a_test_mail_goes_once_to_the_admin_and_a_refusal_is_quoted(admin, cast, inbox):
    def send(clicks):
        (job_page,) = {admin.post(reverse("status:test_mail")).url for _ in range(clicks)}
        run_ready(TEST_MAIL, timezone.now(), seconds=60)
        return admin.get(job_page, follow=True).text

    assert "The mail server took the test e-mail" in send(clicks=2)
    assert [(letter["To"], letter["Subject"]) for letter in inbox] == [("admin@example.org", "OMII: a test e-mail")]
    User.objects.filter(pk=cast.admin.pk).update(email="full@example.org")
    assert "The e-mail was not sent: 452 full@example.org is full" in send(clicks=1)
    assert not Job.objects.unfinished().exists()
