"""Practice is no answer machine, and guests cannot fill the database."""

import runpy
from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.urls import reverse
from django.utils import timezone

import omii.settings
from exercises.catalogue import built_in
from exercises.engine.variants import draw
from exercises.storing import load_bank
from omii.exams.grading import submit
from omii.exams.models import Attempt, Kind
from omii.exams.starting import start, start_preview
from omii.practice import learners
from omii.practice.models import Learner, PracticeAttempt
from tests.cast import client_for, make_exam, minutes_from_now, own_template
from tests.practice.doing import SHORT, Sitting
from tests.routes import NO_EDITS, World
from tests.routes.practice import RULES


@pytest.fixture
def guest(settings, force):
    settings.GUEST_PRACTICE = True
    return client_for(None)


def is_open(client):
    return {200: True, 403: False}[client.get("/practice/T900/").status_code]


def test_homework_with_no_time_limit_leaves_practice_open(cast, guest):
    start(make_exam(cast.course, closes_at=minutes_from_now(7 * 24 * 60)), cast.student)
    assert is_open(client_for(cast.student))


@pytest.mark.parametrize("terms", [{"kind": Kind.EXAM}, {"kind": Kind.HOMEWORK, "minutes": 30}])
def test_an_open_attempt_closes_every_route_until_it_is_submitted(cast, terms):
    world, client = World(cast), client_for(cast.student)
    urls = [reverse(name, args=rule.args(world)) for name, rule in RULES.items() if rule.allowed != "teacher"]
    attempt = start(make_exam(cast.course, **terms), cast.student)
    before = list(PracticeAttempt.objects.values())
    for url in urls:
        response = client.get(url)
        assert response.status_code == 403, url
        assert attempt.get_absolute_url() in response.text
        assert client.post(url, {"solution": ""}).status_code in (403, 405)
        assert client.post(url, {"solution": ""}, headers={"HX-Request": "true"}).content == b""
    assert list(PracticeAttempt.objects.values()) == before
    assert client_for(cast.classmate).get("/practice/").status_code == 200
    submit(attempt.pk, at=timezone.now())
    saves = [url for url in urls if url.endswith("/save/")]
    assert {client.get(url, follow=True).status_code for url in urls if url not in saves} == {200}
    assert [client.post(url, **NO_EDITS).status_code for url in saves] == [200, 200]


def test_an_attempt_past_its_deadline_or_a_preview_closes_nothing(cast, guest):
    exam = make_exam(cast.course, kind=Kind.EXAM, minutes=60)
    start(exam, cast.student)
    Attempt.objects.update(deadline=minutes_from_now(-1))
    start_preview(exam, cast.teacher, at=timezone.now())
    assert all(map(is_open, (client_for(cast.student), client_for(cast.teacher), guest)))


def test_a_running_exam_closes_practice_to_guests_and_homework_does_not(cast, guest):
    start(make_exam(cast.course), cast.student)
    assert is_open(guest)
    start(make_exam(cast.course, kind=Kind.EXAM), cast.student)
    assert not is_open(guest)
    assert is_open(client_for(cast.outsider))
    Attempt.objects.update(started_at=minutes_from_now(-7 * 60))
    assert is_open(guest)


def test_a_paper_exam_closes_practice_to_its_groups_and_to_guests(cast, guest):
    times = {"opens_at": minutes_from_now(-5), "closes_at": minutes_from_now(55)}
    exam = make_exam(cast.course, kind=Kind.PAPER, groups=["1-1"], **times)
    clients = [guest, *map(client_for, (cast.student, cast.classmate, cast.outsider))]
    assert list(map(is_open, clients)) == [False, False, True, True]
    exam.closes_at = minutes_from_now(-1)
    exam.save()
    assert all(map(is_open, clients))


def test_the_givens_of_somebodys_open_attempt_are_out_of_reach(cast):
    template, friend = own_template(None, SHORT.replace("[50]", "[50, 60]")), client_for(cast.classmate)
    links = [f"/practice/T900/1/{seed}/" for seed in range(8)]
    torque = start(make_exam(cast.course, template), cast.student).questions.get().givens["Mti"]
    # Ft = 2 * 1000 * Mti / 80.
    key, other = {50: ("1250 N", "1500 N"), 60: ("1500 N", "1250 N")}[torque]
    replies = [friend.post(link, {"solution": ""}, follow=True) for link in links]
    assert {reply.status_code for reply in replies} == {200, 403}
    assert {attempt.givens["Mti"] for attempt in PracticeAttempt.objects.all()} == {110 - torque}
    for _ in range(6):
        said = Sitting(friend, "T900").press("solution")
        assert other in said
        assert key not in said


def test_a_link_reaches_neither_other_seeds_nor_givens_of_ones_own(cast):
    load_bank(["T050"])
    problem = built_in("T050")
    client = client_for(cast.student)
    client.post("/practice/T050/1/7/?Mti=1", {"Mti": "1", "answer-Mti": "1", "givens": '{"Mti": 1}', "solution": ""})
    givens = PracticeAttempt.objects.get().givens
    assert givens == draw(problem, "practice:7").givens
    assert givens not in [draw(problem, seed).givens for seed in (7, "exam:7")]
    for tail in ("1/exam:7/", "1/-7/", "1/1234567890/", "2/7/"):
        assert client.get(f"/practice/T050/{tail}").status_code == 404


def test_a_teachers_problem_is_nowhere_in_practice_even_for_its_owner(cast):
    own_template(cast.teacher, SHORT)
    for client in map(client_for, (cast.teacher, cast.student)):
        for url in ("T900/", "T900/1/7/", "topics/other/", "topics/other/formulas/"):
            assert client.get(f"/practice/{url}").status_code == 404
        assert client.get("/practice/next/").url == "/practice/"
        assert client.post("/practice/mock/", {"topics": "other", "count": 1, "minutes": 5}).status_code == 200


def test_reading_stores_nothing(cast, guest):
    pages = ["", "T900/", "T900/1/7/", "next/", "history/", "mock/", "topics/other/", "topics/other/formulas/"]
    assert {guest.get(f"/practice/{page}", follow=True).status_code for page in pages} == {200}
    assert [model.objects.count() for model in (Learner, PracticeAttempt, Session)] == [0, 0, 0]


def test_a_guests_progress_stays_with_their_browser(cast, guest):
    Sitting(client_for(cast.student), "T900").check(Ft="1250")
    assert "Solved: 0 of 2" in guest.get("/practice/").text
    Sitting(guest, "T900").check(Ft="1250")
    assert "Solved: 1 of 2" in guest.get("/practice/").text
    assert "Solved: 0 of 2" in client_for(None).get("/practice/").text


def test_old_and_surplus_guests_are_forgotten_and_members_never(cast, guest, monkeypatch):
    for client in (client_for(cast.student), guest):
        Sitting(client, "T900").check(Ft="1250")
    Learner.objects.update(seen_at=timezone.now() - timedelta(days=31))
    Sitting(client_for(None), "T900").check(Ft="1")
    assert sorted(PracticeAttempt.objects.values_list("outcome", flat=True)) == ["solved", "started"]
    monkeypatch.setattr(learners, "MOST_GUESTS", 2)
    for _ in range(3):
        Sitting(client_for(None), "T900").check(Ft="1250")
    assert list(PracticeAttempt.objects.values_list("outcome", flat=True)) == ["solved"] * 3
    assert PracticeAttempt.objects.filter(learner__user=cast.student).exists()


@pytest.mark.parametrize(
    ("env", "expected"),
    [
        ({}, False),
        ({"OMII_GUEST_PRACTICE": "1"}, True),
        ({"OMII_DEMO": "1"}, True),
        ({"OMII_DEMO": "1", "OMII_GUEST_PRACTICE": "0"}, False),
    ],
)
def test_guests_are_admitted_in_the_demo_unless_the_setting_says_otherwise(monkeypatch, env, expected):
    for name, value in env.items():
        monkeypatch.setenv(name, value)
    assert runpy.run_path(omii.settings.__file__)["GUEST_PRACTICE"] is expected
