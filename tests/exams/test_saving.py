from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.exams.grading import submit
from omii.exams.saving import ClosedError
from omii.exams.starting import start
from tests.cast import answer_of, client_for, make_exam, type_in


@pytest.fixture
def attempt(cast):
    return start(make_exam(cast.course, minutes=60), cast.student)


@pytest.fixture
def send(attempt):
    client = client_for(attempt.student)

    def post(key, text, *, base=0, tab="A", sequence=1, to=attempt):
        edit = {"id": answer_of(to, key).pk, "text": text, "base": base, "writer": tab, "sequence": sequence}
        return client.post(reverse("exams:save", args=[attempt.pk]), {"edits": [edit]}, content_type="application/json")

    return post


def texts(attempt):
    return {key: answer_of(attempt, key).text for key in ("d", "T", "Ft")}


def test_an_answer_is_stored_as_typed_and_is_not_marked(attempt, send):
    reply = send("T", " 49,4 Nm\u200b").json()
    assert reply["answers"][0]["reading"] == {"kind": "read", "message": "Read as 49\u202f400\u00a0N·mm"}
    answer = answer_of(attempt, "T")
    assert (answer.text, answer.status) == (" 49,4 Nm\u200b", "")


@pytest.mark.parametrize("text", ["nan", "inf", "1/0", "1e999999999", "1,2,3", "5 kW", "9" * 5000, "a\0b"])
def test_unreadable_text_gets_its_cause_and_other_answers_are_still_saved(attempt, send, text):
    reading = send("d", text).json()["answers"][0]["reading"]
    assert (reading["kind"], bool(reading["message"])) == ("unreadable", True)
    send("T", "50000")
    assert submit(attempt.pk, at=timezone.now()).points == pytest.approx(1 / 3)
    assert answer_of(attempt, "d").status == "invalid"


def test_two_tabs_keep_each_others_fields(attempt, send):
    send("d", "40", tab="A")
    send("T", "80", tab="B")
    assert texts(attempt) == {"d": "40", "T": "80", "Ft": ""}


def test_an_old_tab_cannot_overwrite_and_is_told_of_the_clash(attempt, send):
    send("d", "40", tab="A")
    (reply,) = send("d", "41", tab="B", sequence=99).json()["answers"]
    assert (reply["clash"], reply["text"], texts(attempt)["d"]) == (True, "40", "40")
    send("d", "41", tab="B", base=reply["revision"], sequence=100)
    assert texts(attempt)["d"] == "41"


def test_a_late_request_does_not_overwrite_a_newer_one(attempt, send):
    send("d", "125", sequence=3)
    assert not send("d", "12", sequence=2).json()["answers"][0]["clash"]
    assert texts(attempt)["d"] == "125"


def test_a_tab_that_never_heard_back_still_saves_its_next_edit(attempt, send):
    send("d", "12", sequence=1)
    send("d", "125", sequence=2)
    assert texts(attempt)["d"] == "125"
    assert [save.text for save in answer_of(attempt, "d").saves.all()] == ["12", "125"]


def test_after_submitting_a_save_is_refused_and_nothing_changes(attempt, send):
    send("d", "80")
    assert submit(attempt.pk, at=timezone.now()).grade == 4
    response = send("T", "50000", tab="B")
    assert (response.status_code, response.json()) == (409, {"closed": True})
    attempt.refresh_from_db()
    assert (texts(attempt)["T"], attempt.grade) == ("", 4)


def test_the_server_decides_whether_a_save_is_in_time(attempt):
    type_in(attempt, {"d": "80"}, at=attempt.deadline - timedelta(minutes=10))
    with pytest.raises(ClosedError):
        type_in(attempt, {"T": "50000"}, at=attempt.deadline + timedelta(minutes=10))
    assert texts(attempt) == {"d": "80", "T": "", "Ft": ""}


def test_an_edit_cannot_reach_another_attempt(cast, attempt, send):
    other = start(attempt.exam, cast.classmate)
    assert send("d", "1", to=other).json()["answers"] == []
    assert texts(other)["d"] == ""


@pytest.mark.parametrize("body", ["", "[]", '{"edits": [{"id": 1e99}]}', "[" * 10_000])
def test_a_malformed_save_is_a_bad_request(attempt, body):
    url = reverse("exams:save", args=[attempt.pk])
    assert client_for(attempt.student).post(url, body, content_type="application/json").status_code == 400


def test_without_javascript_the_form_saves_only_what_was_changed(attempt, send):
    send("d", "40")
    send("Ft", "1250")
    form = {"q1-d": "", "q1-T": "80", "q1-Ft": "7"} | {f"q1-{key}-was": "0|" for key in ("d", "T", "Ft")}
    page = client_for(attempt.student).post(attempt.get_absolute_url(), form, follow=True).text
    assert texts(attempt) == {"d": "40", "T": "80", "Ft": "1250"}
    assert "Another tab saved “1250” where you typed “7”" in page


def test_the_check_before_submitting_names_blank_and_unreadable_fields(attempt, send):
    send("d", "80 kW")
    page = client_for(attempt.student).get(reverse("exams:review", args=[attempt.pk])).text
    assert "Blank: 2" in page
    assert "is a unit for a power" in page
    attempt.refresh_from_db()
    assert attempt.submitted_at is None
