"""A form sent twice: at the same instant, around signing in, after a refusal, and on purpose."""

import base64
import multiprocessing
from datetime import timedelta
from random import Random

import pytest
from django.core.signing import BadSignature
from django.db import connection
from django.urls import reverse
from django.utils import timezone

from exercises.storing import load_bank
from omii.accounts.models import User
from omii.accounts.passwords import reset_password
from omii.exams.starting import start
from omii.site.forms import submissions
from omii.site.forms.encryption import seal, unseal
from omii.site.models import Submission
from tests.accounts.signing import is_signed_in
from tests.cast import make_exam
from tests.site.posting import PASSWORD, browser_for, form_on, forms_in, twin_of


@pytest.fixture
def exam(cast):
    load_bank(["T005"])
    return make_exam(cast.course)


def adding(client, exam):
    return form_on(client, reverse("exams:problems", args=[exam.pk]), "Add the ticked problems", problem="T005")


def signing_in(client, user):
    user.set_password(PASSWORD)
    user.save()
    return form_on(client, reverse("accounts:sign_in"), "Sign in", username=user.username)


def in_processes(form, client, count=4):
    """Send the form from several processes at one instant, and return where each reply leads."""
    forking = multiprocessing.get_context("fork")
    barrier, replies = forking.Barrier(count), forking.Queue()

    def send():
        barrier.wait(30)
        reply = form.send(client)
        connection.close()
        replies.put((reply.status_code, reply.get("Location"), "messages" in reply.cookies))

    connection.close()
    processes = [forking.Process(target=send) for _ in range(count)]
    for process in processes:
        process.start()
    found = [replies.get(timeout=60) for _ in processes]
    for process in processes:
        process.join()
    return found


@pytest.mark.django_db(transaction=True)
def test_processes_that_get_the_same_form_at_once_do_it_once(cast, exam):
    client = browser_for(cast.teacher)
    assert [reply[0] for reply in in_processes(adding(client, exam), client)] == [302] * 4
    assert exam.items.count() == 2
    client = browser_for(cast.admin)
    form = form_on(client, reverse("reports:erase", args=[cast.student.pk]), "Erase for good", username="student")
    assert in_processes(form, client) == [(302, "/admin/users/", True)] * 4
    assert not User.objects.filter(username="student").exists()


def test_the_same_thing_from_a_fresh_page_is_done_again(cast, exam):
    client = browser_for(cast.teacher)
    for _ in range(2):
        adding(client, exam).send(client)
    assert exam.items.count() == 3


@pytest.mark.parametrize("has_first_cookies", [False, True])
def test_the_second_save_and_sign_in_leaves_the_person_signed_in_and_told(cast, has_first_cookies):
    client, code = browser_for(None), reset_password(cast.student, by=None).code
    form_on(client, reverse("accounts:sign_in"), "Sign in", username="student", password=code).send(client)
    form = form_on(client, reverse("accounts:choose_password"), "Save and sign in")
    form.send(client if has_first_cookies else twin_of(client))
    assert "The password is set" in client.get(form.send(client).url).text
    assert is_signed_in(client)


def test_a_reply_that_signs_in_is_unreadable_and_goes_to_no_other_browser(cast):
    client, other = browser_for(None), browser_for(None)
    form = signing_in(client, cast.teacher)
    form.send(client)
    kept = Submission.objects.get()
    raw = base64.b64decode(kept.sealed_reply)
    # Text, however it is encoded, has far fewer kinds of byte than a cipher gives.
    assert len(set(raw)) > 150
    assert client.cookies["sessionid"].value.encode() not in raw
    other.get(reverse("accounts:sign_in"))
    assert (form.send(other).status_code, is_signed_in(other), is_signed_in(client)) == (403, False, True)


def test_a_refused_try_does_not_block_the_next(cast):
    client = browser_for(cast.admin)
    form = form_on(client, reverse("reports:erase", args=[cast.student.pk]), "Erase for good", username="renamed")
    assert "accepted-form" not in form.send(client).cookies
    User.objects.filter(pk=cast.student.pk).update(username="renamed")
    assert "accepted-form" in form.send(client).cookies
    assert not User.objects.filter(pk=cast.student.pk).exists()


def test_a_refusal_that_comes_as_a_message_is_not_an_acceptance(cast, exam):
    client = browser_for(cast.teacher)
    reply = adding(client, exam).send(client, problem=[])
    assert "notice error" in client.get(reply.url).text.partition("<main")[2].partition("</main")[0]
    assert ("accepted-form" in reply.cookies, Submission.objects.count()) == (False, 0)


def test_a_failed_try_does_not_block_the_next(cast, exam, monkeypatch):
    client = browser_for(cast.teacher)
    client.raise_request_exception = False
    form = adding(client, exam)
    with monkeypatch.context() as patch:
        patch.setattr("django.shortcuts.resolve_url", lambda *_: 1 / 0)
        assert form.send(client).status_code == 500
    count = exam.items.count()
    assert (form.send(client).status_code, exam.items.count()) == (302, count + 1)


def test_a_repeat_of_slow_work_is_told_to_wait_and_a_dead_claim_lapses(cast, exam, monkeypatch):
    monkeypatch.setattr(submissions, "LONGEST_WAIT_SECONDS", 0)
    client = browser_for(cast.teacher)
    form = adding(client, exam)
    form.send(client)
    Submission.objects.update(sealed_reply="")
    reply = form.send(client)
    assert (reply.status_code, "still working" in reply.text, exam.items.count()) == (409, True, 2)
    Submission.objects.update(expires_at=timezone.now())
    next(each for each in forms_in(reply) if each.button == "Send it again").send(client)
    assert exam.items.count() == 3


def test_old_rows_are_cleared_by_the_next_form(cast, exam):
    Submission.objects.create(digest="old", expires_at=timezone.now() - timedelta(seconds=1))
    Submission.objects.create(digest="live", expires_at=timezone.now() + timedelta(minutes=1))
    client = browser_for(cast.teacher)
    adding(client, exam).send(client)
    assert set(Submission.objects.values_list("digest", flat=True)) & {"old", "live"} == {"live"}


def test_starting_saving_and_submitting_an_attempt_never_touch_the_table(cast, exam):
    client = browser_for(cast.student)
    statements = []
    with connection.execute_wrapper(lambda run, sql, *rest: statements.append(sql) or run(sql, *rest)):
        form_on(client, reverse("exams:cover", args=[exam.pk]), "Start the test").send(client)
        attempt = start(exam, cast.student)
        token = {"X-CSRFToken": client.cookies["csrftoken"].value}
        saved = client.post(reverse("exams:save", args=[attempt.pk]), {"edits": []}, "application/json", headers=token)
        form_on(client, reverse("exams:review", args=[attempt.pk]), "Submit for good").send(client)
    attempt.refresh_from_db()
    assert (saved.status_code, attempt.submitted_at is not None) == (200, True)
    assert [sql for sql in statements if Submission._meta.db_table in sql] == []


def test_a_form_is_not_sent_from_another_account_nor_offered_again_to_another_site(cast, exam):
    cast.course.teachers.add(cast.other_teacher)
    form, colleague = adding(browser_for(cast.teacher), exam), browser_for(cast.other_teacher)
    colleague.get("/")
    reply = form.send(colleague, csrfmiddlewaretoken=colleague.cookies["csrftoken"].value)
    assert (reply.status_code, "Another account is signed in" in reply.text, exam.items.count()) == (403, True, 1)
    assert "Send it again" in reply.text
    assert "Send it again" not in form.send(colleague, headers={"Origin": "https://elsewhere.example"}).text


def test_what_is_sealed_opens_only_whole_and_with_its_secret():
    random = Random(14)
    for _ in range(200):
        secret = random.randbytes(32)
        value = {"text": "".join(random.choices('aș\0"𝜎', k=random.randrange(300)))}
        sealed = seal(value, secret)
        assert unseal(sealed, secret) == value
        assert seal(value, secret)[24:] != sealed[24:]
        altered = bytearray(base64.b64decode(sealed))
        altered[random.randrange(len(altered))] ^= 1 << random.randrange(8)
        for text, key in ((sealed, random.randbytes(32)), (base64.b64encode(altered).decode(), secret)):
            with pytest.raises(BadSignature):
                unseal(text, key)
