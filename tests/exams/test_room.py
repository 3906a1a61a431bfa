"""What a supervisor does in the room, through the pages."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from omii.exams import announcing
from omii.exams.grading import grade_overdue
from omii.exams.models import Attempt, Exam
from omii.exams.pausing import pause
from omii.exams.starting import start
from tests.cast import (
    RIGHT,
    answer_of,
    assistant_of,
    client_for,
    enrol,
    make_exam,
    minutes_from_now,
    sit,
    type_in,
)
from tests.site.posting import forms_in


@pytest.fixture
def exam(cast):
    return make_exam(cast.course, minutes=60, closes_at=minutes_from_now(90), show_marks="close")


def room_url(exam, query):
    return f"{reverse('exams:room', args=[exam.pk])}?{query}"


def act(user, exam, query, **data):
    return client_for(user).post(room_url(exam, query), data, follow=True).text


def minutes_left(attempt):
    return round(Attempt.objects.get(pk=attempt.pk).time_left(timezone.now()) / timedelta(minutes=5)) * 5


def run_out(attempt, minutes_ago=1):
    Attempt.objects.filter(pk=attempt.pk).update(deadline=minutes_from_now(-minutes_ago))
    grade_overdue(Attempt.objects.all(), at=timezone.now())


def clock(attempt):
    return client_for(attempt.student).get(reverse("exams:clock", args=[attempt.pk])).json()


def test_time_for_the_room_reaches_those_who_work_and_those_who_just_ran_out(cast, exam):
    left_long_ago, finished, absent = enrol(cast.course, 3)
    working, late, gone = (start(exam, student) for student in (cast.student, cast.classmate, left_long_ago))
    done = sit(exam, finished, RIGHT)
    run_out(late)
    run_out(gone, minutes_ago=40)
    said = act(cast.teacher, exam, "do=time", minutes=10, timed_out="on", reason="fire drill")
    assert "10 min more: 1." in said
    assert "reopened for 10 min from now: 1." in said
    assert [minutes_left(each) for each in (working, late, gone, done)] == [70, 10, 0, 0]
    assert minutes_left(start(Exam.objects.get(), absent)) == 60
    assert "fire drill" in client_for(cast.teacher).get(reverse("exams:inspect", args=[working.pk])).text


def test_a_ticked_student_gets_time_before_starting_and_nobody_else_does(cast, exam):
    other = start(exam, cast.classmate)
    assert "when they start: 1." in act(cast.teacher, exam, f"do=time&student={cast.student.pk}", minutes=20)
    assert (minutes_left(start(exam, cast.student)), minutes_left(other)) == (80, 60)


def test_time_that_runs_out_while_the_form_is_open_is_given_too(cast, exam):
    attempt, teacher = start(exam, cast.student), client_for(cast.teacher)
    form = next(form for form in forms_in(teacher.get(room_url(exam, "do=time"))) if form.button == "Give time")
    run_out(attempt, minutes_ago=0)
    form.send(teacher)
    assert minutes_left(attempt) == 10


def test_two_supervisors_do_not_give_the_same_time_twice_unawares(cast, exam):
    attempt, teacher = start(exam, cast.student), client_for(cast.teacher)
    pages = [teacher.get(room_url(exam, "do=time")) for _ in range(2)]
    first, second = (next(form for form in forms_in(page) if form.button == "Give time") for page in pages)
    first.send(teacher)
    assert "This changed while the page was open. Time was last given by Teacher" in second.send(teacher).text
    assert minutes_left(attempt) == 70


@pytest.mark.parametrize("query", ["", "&group=1-2", "&student={}", "&student=x&student=" + "9" * 30, "&group=%00"])
def test_an_assistant_reaches_only_their_own_groups(cast, exam, query):
    assistant = assistant_of(cast.course, "1-1")
    theirs, other = start(exam, cast.student), start(exam, cast.classmate)
    for action in ("time", "pause", "announce"):
        act(assistant, exam, f"do={action}{query.format(cast.classmate.pk)}", minutes=10, text="Hello")
    assert (set(clock(other)), minutes_left(other)) == ({"closed", "seconds_left"}, 60)
    assert ("paused" in clock(theirs), "announced" in clock(theirs)) == (not query, not query)
    assert minutes_left(theirs) == (60 if query else 70)


def test_a_pause_outlasts_the_closing_time_and_keeps_a_save_that_was_on_its_way(cast, exam):
    attempt = start(exam, cast.student)
    assert "Clocks stopped: 1." in act(cast.teacher, exam, "do=pause", reason="")
    assert "nobody to whom this applies" in act(cast.teacher, exam, "do=pause", reason="")
    type_in(attempt, {"d": "80"})
    grade_overdue(Attempt.objects.all(), at=minutes_from_now(600))
    assert (Attempt.objects.get().is_paused, answer_of(attempt, "d").text) == (True, "80")
    assert 'class="paused"' in client_for(cast.student).get(attempt.get_absolute_url()).text
    assert "Clocks running again: 1." in act(cast.teacher, exam, "do=resume")
    assert ("paused" in clock(attempt), minutes_left(attempt)) == (False, 60)


def test_an_announcement_stays_text_and_reaches_a_latecomer_but_not_a_later_group(cast, exam):
    exam.group_windows.create(group="1-2", opens_at=minutes_from_now(30), closes_at=minutes_from_now(90))
    act(cast.teacher, exam, "do=announce", text="<b>d</b> is in mm", not_started="on")
    latecomer, later = start(exam, cast.student), start(exam, cast.classmate, clock=lambda: minutes_from_now(40))
    assert "&lt;b&gt;d&lt;/b&gt; is in mm" in client_for(cast.student).get(latecomer.get_absolute_url()).text
    assert "is in mm" not in client_for(cast.classmate).get(later.get_absolute_url()).text


def test_announcements_have_a_stated_length_and_number(cast, exam, monkeypatch):
    start(exam, cast.student)
    monkeypatch.setattr(announcing, "MOST", 1)
    assert "at most 500 characters" in act(cast.teacher, exam, "do=announce", text="x" * 501)
    act(cast.teacher, exam, "do=announce", text="first")
    assert "at most 1 announcements" in act(cast.teacher, exam, "do=announce", text="second")
    assert exam.announcements.get().text == "first"


def test_a_pause_and_an_announcement_cost_the_poll_and_the_save_no_query(cast, exam):
    attempt, student = start(exam, cast.student), client_for(cast.student)
    student.get(attempt.get_absolute_url())

    def ask():
        with CaptureQueriesContext(connection) as queries:
            poll = student.get(reverse("exams:clock", args=[attempt.pk]))
            saved = student.post(reverse("exams:save", args=[attempt.pk]), {"edits": []}, "application/json")
        return len(queries), [{"paused", "announced"} <= reply.json().keys() for reply in (poll, saved)]

    quiet, _ = ask()
    pause(exam, by=cast.teacher, at=timezone.now())
    announcing.announce(exam, "Wait", students=[cast.student.pk], by=cast.teacher, at=timezone.now())
    assert ask() == (quiet, [True, True])


def test_the_rooms_pages_take_as_many_queries_for_any_class(cast, exam):
    teacher, counts = client_for(cast.teacher), []
    for students in ([cast.student], enrol(cast.course, 12)):
        for student in students:
            start(exam, student)
        with CaptureQueriesContext(connection) as queries:
            assert teacher.get(room_url(exam, "do=time")).status_code == 200
            assert teacher.post(room_url(exam, "do=time"), {"minutes": 5}).status_code == 302
            assert teacher.get(reverse("exams:group_windows", args=[exam.pk])).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_the_live_view_goes_on_for_a_withdrawn_test_while_somebody_works(cast, exam):
    attempt, teacher, url = (
        start(exam, cast.student),
        client_for(cast.teacher),
        reverse("exams:results", args=[exam.pk]),
    )
    teacher.post(reverse("exams:publish", args=[exam.pk]), {"do": "withdraw"})
    assert "every 5s" in teacher.get(url).text
    run_out(attempt)
    assert "every 5s" not in teacher.get(url).text
