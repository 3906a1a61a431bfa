from collections import Counter
from datetime import UTC, datetime, timedelta
from random import Random

import pytest
from django.utils import timezone

from exercises.models import Template
from exercises.storing import load_bank
from omii.practice.learners import Who
from omii.practice.progress import ProblemProgress, choose
from omii.practice.variants import drawn
from tests.cast import client_for, person
from tests.practice.doing import Sitting, text_of

NOW = datetime(2027, 3, 1, 12, tzinfo=UTC)


def ago(minutes):
    return NOW - timedelta(minutes=minutes)


def progress(key, topic="shafts", long=False, **dates):
    return ProblemProgress(Template(key=key, topic=topic, has_parts=long), max(dates.values(), default=None), **dates)


def picks(found, recent=(), after=""):
    rng = Random(1)
    return Counter(choose(found, recent, rng, NOW, after).key for _ in range(400))


def test_next_favours_a_weak_topic_without_shutting_out_the_others():
    found = [progress("weak", "belts"), progress("unknown", "chains"), progress("strong")]
    counts = picks(found, [("belts", "missed", ago(9))] * 3 + [("shafts", "solved", ago(9))] * 3)
    assert counts["weak"] > 2 * counts["unknown"] > 4 * counts["strong"] > 0


@pytest.mark.parametrize(("minutes", "since", "returns"), [(10, 2, False), (10, 3, True), (24 * 60, 0, True)])
def test_a_missed_problem_returns_after_three_others_or_a_day(minutes, since, returns):
    counts = picks([progress("missed", missed_at=ago(minutes)), progress("new")], [("shafts", "solved", NOW)] * since)
    assert set(counts) == ({"missed", "new"} if returns else {"new"})


def test_a_missed_problem_stops_returning_once_it_is_solved():
    assert set(picks([progress("mended", missed_at=ago(9000), solved_at=ago(5)), progress("new")])) == {"new"}


def test_next_prefers_short_to_long_and_long_to_a_repeat():
    found = [progress("short"), progress("long", long=True), progress("old", solved_at=ago(90))]
    assert set(picks(found)) == {"short"}
    assert set(picks(found, after="short")) == {"long"}
    assert set(picks([found[2], progress("recent", solved_at=ago(5))])) == {"old"}
    assert set(picks(found[:1], after="short")) == {"short"}


def test_next_stays_in_a_topic_when_asked(cast, force):
    load_bank(["T005"])
    client = client_for(cast.student)
    assert {client.get("/practice/next/?topic=other&after=T900").url for _ in range(5)} == {"/practice/P9.1/"}


def test_a_problem_counts_once_and_a_later_miss_takes_nothing_away(cast, force):
    client = client_for(cast.student)
    for tries in (["1250"], ["1250"], ["1", "2", "3"]):
        last = Sitting(client, "T900")
        for typed in tries:
            last.check(Ft=typed)
    index = client.get("/practice/").text
    assert "Solved: 1 of 2 · to try again: 1" in index
    assert last.url in index
    assert "You have solved 1 problem." in client.get("/").text
    assert client.get("/practice/history/").text.count("/practice/T900/1/") == 3
    assert client.get("/practice/history/?only=missed").text.count("/practice/T900/1/") == 1


def practise(student, template, *outcomes):
    now = timezone.now()
    for seed, outcome in enumerate(outcomes):
        attempt = drawn(template.current, seed)
        attempt.learner, attempt.outcome, attempt.touched_at = Who(student).lock(now), outcome, now
        attempt.save()


def test_a_teacher_sees_their_own_class_by_topic(cast, force):
    practise(cast.student, force, "missed", "solved", "solved")
    practise(cast.classmate, force, "started")
    practise(cast.outsider, force, "missed", "missed")
    cast.course.enrolments.create(student=cast.outsider, confirmed=False)
    url, teacher = f"/courses/{cast.course.pk}/practice/", client_for(cast.teacher)
    seen = text_of(teacher.get(url).text)
    assert "Other topics 2/2 4 50 %" in seen
    assert "Tangential force 1 of the 2 who tried it" in seen
    assert "Student 1-1 1 " in seen
    assert "Classmate 1-2 0 " in seen
    assert "Outsider" not in seen
    assert "Other topics 1/1 3 67 %" in text_of(teacher.get(url, {"group": "1-1"}).text)


@pytest.mark.parametrize("size", [1, 60])
def test_lists_take_the_same_queries_at_any_size(cast, force, django_assert_num_queries, size):
    practise(cast.student, force, *["missed"] * size)
    for n in range(size):
        practise(cast.course.enrolments.create(student=person(f"s{n}")).student, force, "solved")
    student, teacher = client_for(cast.student), client_for(cast.teacher)
    for client, url, queries in [
        (student, "/practice/", 7),
        (student, "/practice/topics/other/", 7),
        (student, "/practice/history/", 5),
        (teacher, f"/courses/{cast.course.pk}/practice/", 15),
    ]:
        client.get(url)
        with django_assert_num_queries(queries):
            assert client.get(url).status_code == 200
