"""What a very large room changes: how often pages ask, and what waits for what."""

import asyncio
import re
import time
from random import Random

import pytest
from django.db import connection
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html

from omii.exams import grading, waiting
from omii.exams.attempt_form import forms_of
from omii.exams.crowd import Crowd, crowd
from omii.exams.models import Answer, Attempt
from omii.exams.starting import start
from omii.exams.submitting import record_submission
from omii.jobs.queue import note_worker
from omii.server.request_queue import Priority, RequestQueue, priority_of
from omii.site import html_cache
from omii.site.database import connection_check, plain_sql
from tests.cast import client_for, make_exam


@pytest.mark.parametrize(("pages", "seconds"), [(1, 10), (274, 10), (275, 11), (500, 20), (750, 30), (5000, 30)])
def test_pages_ask_less_often_the_more_there_are(pages, seconds):
    room = Crowd()
    assert [room.seconds_between_polls(n, 0) for n in [*range(pages), 0]][-1] == seconds
    assert room.seconds_between_polls(0, 61) == 10


def test_the_page_its_saves_and_its_clock_name_the_wait_only_in_a_crowd(cast):
    attempt, client = start(make_exam(cast.course), cast.student), client_for(cast.student)

    def waits():
        saved = client.post(reverse("exams:save", args=[attempt.pk]), {"edits": []}, content_type="application/json")
        clock, page = (client.get(reverse(f"exams:{route}", args=[attempt.pk])) for route in ("clock", "attempt"))
        named = re.findall(r'data-poll-seconds="(\d+)"', page.text)
        return saved.json().get("poll_seconds"), clock.json().get("poll_seconds"), named

    assert waits() == (None, None, [])
    for other in range(1, 500):
        crowd.seconds_between_polls(-other, time.monotonic())
    assert waits() == (20, 20, ["20"])


def test_a_result_waits_while_the_worker_has_a_backlog(cast, monkeypatch):
    monkeypatch.setattr(waiting, "BACKLOG", 0)
    note_worker(timezone.now())
    exam, client = make_exam(cast.course), client_for(cast.student)
    marked, other = (start(exam, student) for student in (cast.student, cast.classmate))
    record_submission(exam.attempts.all(), at=timezone.now())
    shown = []
    for attempt in (marked, other):
        grading.mark_attempt(attempt.pk, at=timezone.now())
        shown.append("HX-Refresh" in client.get(reverse("exams:marking", args=[marked.pk])))
    assert shown == [False, True]


def test_an_id_too_large_for_the_database_is_no_attempt(db):
    with pytest.raises(Attempt.DoesNotExist):
        grading.locked(2**63)


def test_each_route_of_an_exam_has_its_priority():
    asked = [
        ("POST", "save"),
        ("GET", "clock"),
        ("POST", "review"),
        ("GET", "review"),
        ("GET", "cover"),
        ("POST", "cover"),
    ]
    priorities = [priority_of(method, reverse(f"exams:{route}", args=[7])).name for method, route in asked]
    assert priorities == ["SAVE", "SMALL", "SMALL", "PAGE", "PAGE", "START"]


@pytest.mark.parametrize("seed", range(20))
def test_turns_go_by_priority_keep_a_thread_for_saves_and_are_never_lost(seed):
    rng, turns, begun, running, done = Random(seed), RequestQueue(4), [], [], []

    async def request(priority):
        async with turns.turn(priority):
            running.append(priority)
            try:
                assert len(running) <= 4
                assert sum(each >= Priority.PAGE for each in running) <= 3
                assert running.count(Priority.START) <= 1
                begun.append(priority)
                for _ in range(rng.randint(1, 5)):
                    await asyncio.sleep(0)
            finally:
                running.remove(priority)
        done.append(priority)

    async def room():
        tasks = [asyncio.create_task(request(rng.choice(list(Priority)))) for _ in range(60)]
        for task in rng.sample(tasks, 10):
            await asyncio.sleep(0)
            task.cancel()
        await asyncio.wait_for(asyncio.wait(tasks), 60)
        return [task.result() for task in tasks if not task.cancelled()]

    assert len(asyncio.run(room())) == len(done) >= 50
    # All came at once, so after the first four only a start, which runs alone, may be out of order.
    later = [priority for priority in begun[4:] if priority != Priority.START]
    assert (later, turns.running) == (sorted(later), {})


def test_a_blank_problem_from_the_cache_is_what_rendering_gives(cast):
    exam = make_exam(cast.course, "T005", "T043", "P1.3")
    for student in (cast.student, cast.classmate):
        for form in forms_of(start(exam, student)):
            ids = [answer.pk for answer in form.question.fields]
            assert form.html == form._render(form.rendered.statement, form.question.pk, *ids)
            assert [int(pk) for pk in re.findall(r'data-answer="(\d+)"', form.html)] == ids


def test_a_placeholder_cache_escapes_its_values_renders_once_and_stays_small(monkeypatch):
    monkeypatch.setattr(html_cache, "MOST_CHARACTERS", 200)
    kept, calls = html_cache.PlaceholderCache(), []

    def render(first, second):
        calls.append(1)
        return format_html("<b>{}7{}{}</b>", second, first, second)

    assert [kept.fill("a", render, values) for values in ([1, 2], ["<", "x"])] == ["<b>2712</b>", "<b>x7&lt;x</b>"]
    assert len(calls) == 1
    assert {kept.fill(key, render, [1, 2]) for key in range(9)} == {"<b>2712</b>"}
    assert len(kept) <= 2


def test_inserted_rows_have_their_ids_in_order_and_the_defaults_of_the_model(cast, monkeypatch):
    monkeypatch.setattr(plain_sql, "INSERTED_AT_ONCE", 2)
    question, keys = start(make_exam(cast.course), cast.student).questions.get(), ["c", "100%", "'a'", "%s", "b"]
    ids = plain_sql.insert(Answer, ("question", "key"), [(question.pk, key) for key in keys])
    assert [Answer.objects.get(pk=pk).key for pk in ids] == keys
    made = Answer.objects.create(question=question, key="by the ORM")
    ours, theirs = Answer.objects.filter(pk__in=[ids[0], made.pk]).values()
    assert ours | {"id": made.pk, "key": made.key} == theirs


def test_a_connection_is_checked_again_once_its_last_check_is_old(db, monkeypatch):
    monkeypatch.setattr(connection, "trusted_until", 0, raising=False)
    trusted = []
    for seconds in (-1, 600, 600):
        monkeypatch.setattr(connection_check, "TRUSTED_SECONDS", seconds)
        connection.health_check_done = False
        connection_check.trust_recent_check()
        trusted.append(connection.health_check_done)
    assert trusted == [False, False, True]
