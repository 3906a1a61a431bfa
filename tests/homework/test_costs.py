"""Lateness, retries, and what becomes of costs when a teacher changes a grade. Each answer is worth one point."""

from datetime import UTC, datetime, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.exams.building import copy_exam
from omii.exams.corrections import override, regrade, set_voided
from omii.exams.models import Attempt, GroupWindow
from omii.exams.rescheduling import set_allowance
from omii.homework.costs import days_late
from omii.site.models import Outage
from tests.cast import answer_of, client_for, make_exam, minutes_from_now, own_template, type_in
from tests.homework.doing import Tab, homework
from tests.practice.doing import LONG, RIGHT, text_of

DAY = 24 * 60


def by(cast):
    return {"by": cast.teacher, "at": timezone.now(), "reason": "Because."}


@pytest.mark.parametrize(("seconds", "days"), [(-9, 0), (5, 0), (6, 1), (86405, 1), (86406, 2)])
def test_a_day_that_has_begun_counts_whole(seconds, days):
    due = datetime(2027, 3, 27, 12, tzinfo=UTC)
    assert days_late(due + timedelta(seconds=seconds), due) == days


@pytest.fixture
def late(cast):
    """Two answers in time, and three in the second day after: 2 + 3 × 0.8 points."""
    tab = Tab(homework(cast, check_tries=None, due_at=minutes_from_now(-DAY - 60)), cast.student)
    type_in(tab.attempt, {"d": "80", "T": "50000"}, at=minutes_from_now(-2 * DAY))
    tab.load()
    tab.type(**RIGHT)
    tab.submit()
    return tab


def test_only_the_answers_given_late_are_penalised_and_each_says_so(late):
    assert late.points == 4.4
    assert late.text.count("2 days late: −20 %") == 3


def test_the_penalty_stops_at_its_limit(cast):
    tab = Tab(homework(cast, due_at=minutes_from_now(-30 * DAY), most_late_cost=40), cast.student)
    tab.type(**RIGHT)
    assert tab.submit() == 3


@pytest.mark.parametrize(("began", "ended", "points"), [(-20, -1, 5), (-20, -3, 4.5), (-9, -1, 4.5)])
def test_answers_that_an_outage_kept_past_the_due_date_are_not_late(cast, began, ended, points):
    tab = Tab(homework(cast, due_at=minutes_from_now(-10)), cast.student)
    Outage.objects.create(began_at=minutes_from_now(began), ended_at=minutes_from_now(ended), cause="down")
    tab.type(**RIGHT)
    assert tab.submit() == points


def test_extra_days_lift_a_penalty_already_given_and_are_logged(cast, late):
    set_allowance(late.attempt.exam, cast.student, {"extra_days": 1}, by=cast.teacher, at=timezone.now())
    assert late.points == 4.7
    assert late.attempt.changes.get().kind == "costs"


def test_a_group_that_closes_later_is_due_as_much_later(cast):
    exam = homework(cast, due_at=minutes_from_now(-60), closes_at=minutes_from_now(DAY))
    GroupWindow.objects.create(exam=exam, group="1-1", closes_at=minutes_from_now(2 * DAY))
    tabs = [Tab(exam, student) for student in (cast.student, cast.classmate)]
    for tab in tabs:
        tab.type(**RIGHT)
    assert [tab.submit() for tab in tabs] == [5, 4.5]
    assert copy_exam(exam, cast.course).due_at is None


def test_costs_survive_an_override_a_void_and_a_regrade_and_a_waiver_does_too(cast):
    exam = homework(cast, try_cost=20, due_at=minutes_from_now(-60))
    tab, template = Tab(exam, cast.student), exam.items.get().templates.get()
    tab.check("a", d="1", T="1")
    tab.check("a", d="80", T="2")
    assert tab.submit() == 0.7
    override(answer_of(tab.attempt, "T"), 1, **by(cast))
    assert tab.points == 1.4
    for void in (True, False):
        set_voided(exam, template, void=void, **by(cast))
    regrade(exam, **by(cast))
    assert tab.points == 1.4
    client_for(cast.teacher).post(reverse("homework:costs", args=[tab.attempt.pk]), {"kinds": "late", "reason": "Ill."})
    assert tab.points == 1.6
    exam.try_cost = 30
    exam.save()
    regrade(exam, **by(cast))
    assert tab.points == 1.4
    assert "1 wrong try: −30 % · 1 day late: waived by the teacher" in tab.load()


def test_a_corrected_key_pays_the_try_that_was_right_all_along(cast):
    exam = homework(cast, LONG.replace("m * z1", "m * z1 + 8"), try_cost=20)
    tab = Tab(exam, cast.student)
    for text in ("7", "80", "60"):
        tab.check("a", d=text)
    assert tab.submit() == 0
    own_template(cast.teacher, LONG)
    regrade(exam, **by(cast))
    assert tab.points == 0.8
    assert "Try 2 is right by the corrected key · 1 wrong try: −20 %" in tab.load()


@pytest.fixture
def first(cast):
    tab = Tab(homework(cast, check_tries=None, retry_wrong=True, tries=2, try_cost=25), cast.student)
    tab.type(**RIGHT | {"twice": "9"})
    assert tab.submit() == 4
    return tab


def test_a_retry_keeps_what_was_right_and_holds_the_solution_until_it_is_used(cast, first):
    assert "Retry what was wrong" in first.text
    second = Tab(first.attempt.exam, cast.student)
    assert (second.fields, second.statuses["twice"]) == (["twice"], "wrong")
    first.client.post(reverse("homework:solutions", args=[first.attempt.pk]))
    assert "2500" not in first.load() + second.text
    second.type(twice="2500")
    assert second.submit() == 4.75
    assert "Worked solution" in first.load()


def test_a_student_who_looks_at_the_solutions_starts_from_nothing(cast, first):
    first.client.post(reverse("homework:solutions", args=[first.attempt.pk]))
    assert "Worked solution" in first.load()
    assert Tab(first.attempt.exam, cast.student).fields == list(RIGHT)


def test_a_retry_has_the_same_numbers_and_fresh_tries_and_keeps_the_costs(cast):
    exam = make_exam(cast.course, "T005", check_tries=1, retry_wrong=True, tries=2, try_cost=10)
    tab = Tab(exam, cast.student)
    (key,) = tab.fields
    tab.check("", **{key: "0,001"})
    tab.submit()
    again = Tab(exam, cast.student)
    assert again.attempt.questions.get().givens == tab.attempt.questions.get().givens
    again.check("", **{key: f"{tab.attempt.questions.get().solution().value(key):.6g}"})
    assert again.submit() == 0.9
    assert Attempt.objects.count() == 2


def test_the_home_page_lists_what_is_due_next_first(cast):
    homework(cast, title="Undated")
    homework(cast, title="Next week", closes_at=minutes_from_now(7 * DAY + 9))
    homework(cast, title="Tomorrow", due_at=minutes_from_now(DAY + 9), closes_at=minutes_from_now(30 * DAY))
    homework(cast, title="Overdue", due_at=minutes_from_now(-5))
    page = text_of(client_for(cast.student).get("/").text)
    places = [
        page.index(words) for words in ("Overdue", "It was due", "Tomorrow", "Due in 1 day", "Next week", "Undated")
    ]
    assert places == sorted(places)
