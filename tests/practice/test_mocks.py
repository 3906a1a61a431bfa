from collections import Counter

import pytest

from exercises.storing import load_bank
from omii.practice.models import Mock, PracticeAttempt
from tests.cast import client_for, minutes_from_now
from tests.practice.doing import begin_mock, text_of

HTMX = {"HX-Request": "true"}


@pytest.fixture
def client(cast, force):
    return client_for(cast.student)


def test_a_mock_takes_short_tests_evenly_from_the_chosen_topics(client):
    load_bank(["T001", "T002", "T003", "T005", "T043", "T050", "T051", "T095", "P1.1"])
    begin_mock(client, topics=["kinetostatics", "gear-forces"], count=4)
    assert Counter(PracticeAttempt.objects.values_list("version__template__topic", flat=True)) == {
        "kinetostatics": 2,
        "gear-forces": 2,
    }


def test_starting_twice_gives_one_mock(client):
    assert begin_mock(client).url == begin_mock(client).url
    assert PracticeAttempt.objects.count() == 1


@pytest.mark.parametrize(
    ("fields", "cause"),
    [({"topics": []}, "at least one topic"), ({"count": 21}, "equal to 20"), ({"minutes": "x"}, "whole number")],
)
def test_a_bad_request_names_its_cause(client, fields, cause):
    assert cause in begin_mock(client, **fields).text
    assert not Mock.objects.exists()


def test_a_running_mock_gives_no_mark_hint_or_solution(client):
    url = begin_mock(client).url
    assert client.post(url, {"q1-Ft": "1251"}, headers=HTMX).status_code == 204
    page = client.get(url).text
    assert 'value="1251"' in page
    assert "data-status" not in page
    assert "1250" not in text_of(page)
    assert client.post(PracticeAttempt.objects.get().get_absolute_url(), {"solution": ""}).url == url
    assert "T900" not in client.get("/practice/history/").text


@pytest.mark.parametrize(("typed", "grade", "outcome"), [("1250", "10", "solved"), ("5", "1", "missed")])
def test_submitting_grades_once_and_counts_toward_progress(client, typed, grade, outcome):
    url = begin_mock(client).url
    client.post(url, {"q1-Ft": typed})
    client.post(url, {"q1-Ft": "7"})
    assert f"Grade {grade} From" in text_of(client.get(url).text)
    attempt = PracticeAttempt.objects.get()
    assert (attempt.outcome, attempt.typed) == (outcome, {"Ft": typed})
    assert "1250 N" in text_of(client.get(attempt.get_absolute_url()).text)


@pytest.mark.parametrize("method", ["get", "post"])
def test_after_the_deadline_only_what_was_saved_is_marked(client, method):
    url = begin_mock(client).url
    mock = Mock.objects.get()
    assert (mock.deadline - mock.started_at).total_seconds() == 30 * 60
    client.post(url, {"q1-Ft": "1250"}, headers=HTMX)
    Mock.objects.update(deadline=minutes_from_now(-1))
    assert "Grade 10 From" in text_of(getattr(client, method)(url, {"q1-Ft": "7"}, follow=True).text)


def test_submitting_from_an_older_tab_keeps_what_was_saved(client):
    url = begin_mock(client).url
    client.post(url, {"q1-Ft": "1250"}, headers=HTMX)
    assert "Grade 10 From" in text_of(client.post(url, {"q1-Ft": ""}, follow=True).text)


def test_a_guest_sits_a_mock_that_no_other_guest_can_open(force, settings):
    settings.GUEST_PRACTICE = True
    guest = client_for(None)
    url = begin_mock(guest).url
    assert (guest.get(url).status_code, client_for(None).get(url).status_code) == (200, 404)
