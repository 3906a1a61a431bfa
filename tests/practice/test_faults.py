"""What practice files, and what it says about that."""

import re
from datetime import UTC, datetime

import pytest

from exercises.engine.glossary import topics
from omii.practice.models import Mock, PracticeAttempt
from omii.practice.pictures import picture_of
from omii.practice.stuck import places
from omii.practice.variants import bank
from tests.cast import client_for, enrol, minutes_from_now, own_template
from tests.practice.doing import SHORT, Sitting, begin_mock, text_of


@pytest.fixture
def client(cast, force):
    return client_for(cast.student)


@pytest.mark.parametrize(("pressed", "missed"), [("a", {"d": [7]}), ("b", {"Ft": [9]}), ("enter", {"d": [7]})])
def test_one_parts_check_spends_no_try_in_another(client, pressed, missed):
    page = Sitting(client, "P9.1")
    page.press("check", pressed, d="7", Ft="9")
    attempt = PracticeAttempt.objects.get()
    assert (attempt.misses, attempt.typed) == (missed, {"d": "7", "Ft": "9"})
    assert page.statuses.keys() == missed.keys()


def test_a_problem_is_missed_only_when_it_can_no_longer_be_solved(client):
    page, outcomes = Sitting(client, "T900"), []
    for text in "123":
        page.check(Ft=text)
        outcomes.append(PracticeAttempt.objects.get().outcome)
    assert outcomes == ["started", "started", "missed"]


def test_one_lost_answer_of_five_is_no_miss_and_two_are(client):
    page = Sitting(client, "P9.1")
    page.check(size="small")
    assert PracticeAttempt.objects.get().outcome == "started"
    for text in "123":
        page.check(d=text)
    assert PracticeAttempt.objects.get().outcome == "missed"


def test_a_mock_problem_that_was_never_reached_is_not_missed_and_is_reviewed_as_blank(client):
    own_template(None, SHORT.replace("T900", "T901"))
    url = begin_mock(client).url
    assert "Not answered" in client.post(url, {"q1-Ft": "5"}, follow=True).text
    assert "to try again: 1" in client.get("/practice/").text
    review = Sitting(client, url=PracticeAttempt.objects.get(typed={}).get_absolute_url())
    assert review.statuses == {"Ft": "blank"}
    assert "— Blank Right answer: 1250 N" in text_of(review.html)


def test_a_mock_that_is_sent_too_late_says_so(client):
    url = begin_mock(client).url
    Mock.objects.update(deadline=minutes_from_now(-1))
    assert "What you changed last was not marked" in client.post(url, {"q1-Ft": "1250"}, follow=True).text


def test_a_page_whose_session_has_ended_saves_nothing_to_a_guest(client, settings):
    settings.GUEST_PRACTICE = True
    page = Sitting(client, "T900")
    form = page.html.partition('id="solving"')[2]
    sent = {"form-stamp": re.search(r'name="form-stamp" value="([^"]+)"', form)[1], "answer-Ft": "1250"}
    client.logout()
    client.post(page.url, sent)
    client.post(re.search(r'hx-post="([^"]+)"', form)[1], {"answer-Ft": "1250"}, headers={"HX-Request": "true"})
    assert not PracticeAttempt.objects.exists()


def test_a_guest_is_told_that_a_solved_problem_counts_for_no_account(force, settings):
    settings.GUEST_PRACTICE = True
    said = Sitting(client_for(None), "T900").check(Ft="1250")
    assert "for no account" in said
    assert "toward your progress" not in said


def test_english_dates_begin_with_the_day(client):
    Sitting(client, "T900").check(Ft="1")
    PracticeAttempt.objects.update(touched_at=datetime(2026, 3, 4, 12, tzinfo=UTC))
    assert re.search(r"4 Mar 2026, \d\d:00", client.get("/practice/history/").text)


def test_each_topic_has_a_picture_of_its_own(client):
    assert len({picture_of(key) for key in topics()}) == len(topics())
    assert picture_of("other") in client.get("/practice/").text


def stuck(cast):
    page = client_for(cast.teacher).get(f"/courses/{cast.course.pk}/practice/").text
    return text_of(page.partition('class="problems stuck">')[2].partition("</ul>")[0])


def test_the_teacher_sees_who_is_stuck_on_which_answer_until_they_solve_it(cast, client):
    page = Sitting(client, "P9.1")
    page.check(d="80", T="1")
    assert stuck(cast) == ""
    page.check(T="2")
    Sitting(client_for(cast.classmate), "T900").press("solution")
    Sitting(client_for(cast.outsider), "T900").press("solution")
    listed = stuck(cast)
    assert "Two parts : torque 1 student Student 1-1 · 2 wrong tries" in listed
    assert "force 1 student Classmate 1-2 · saw the solution" in listed
    Sitting(client_for(cast.classmate), "T900").check(Ft="1250")
    assert "Classmate" not in stuck(cast)


@pytest.mark.parametrize("size", [1, 8])
def test_the_stuck_list_costs_the_same_for_any_class(cast, force, size, django_assert_num_queries):
    for student in enrol(cast.course, size):
        Sitting(client_for(student), "T900").press("solution")
    with django_assert_num_queries(3):
        assert len(places(cast.course.enrolments.all(), bank(), minutes_from_now(0))[0].students) == size
