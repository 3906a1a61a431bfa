from datetime import UTC, datetime, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from exercises.storing import load_bank
from omii.courses.models import Course
from omii.exams import building
from omii.exams.models import Exam
from omii.exams.starting import start
from tests.cast import RIGHT, client_for, make_exam, minutes_from_now, own_template, person, sit
from tests.exams.samples import SETTINGS


@pytest.fixture
def post(cast):
    teacher = client_for(cast.teacher)
    return lambda name, target, **data: teacher.post(reverse(f"exams:{name}", args=[target.pk]), data, follow=True)


def contents(exam):
    return [([t.key for t in item.templates.all()], item.count, item.points, item.parts) for item in exam.items.all()]


def test_a_new_exam_has_safe_defaults_and_is_assigned_only_with_problems(cast, post):
    post("new", cast.course, title="Parțial", kind="exam")
    exam = Exam.objects.get()
    assert (exam.minutes, exam.shuffle, exam.show_solutions, exam.assigned) == (60, True, "close", False)
    assert "Add at least one problem" in post("publish", exam, do="assign").text
    load_bank(["T005"])
    post("add", exam, problem="T005")
    post("publish", exam, do="assign")
    assert "Parțial" in client_for(cast.student).get("/").text


def test_problems_and_pools_are_added_weighted_moved_and_removed(cast, post):
    exam = make_exam(cast.course, "T003", "P2.1")
    load_bank(pool := ["T085", "T086", "T087"])
    assert "more problems than it holds" in post("add", exam, problem=pool, pool="", count=4).text
    post("add", exam, problem=pool, pool="", count=2)
    first, long, drawn = exam.items.all()
    post("item", long, **{f"item-{long.pk}-points": "2,5", f"item-{long.pk}-parts": ["b"]})
    post("item", drawn, do="up")
    post("item", first, do="remove")
    assert contents(exam) == [(pool, 2, 1, []), (["P2.1"], 1, 2.5, ["b"])]


def test_another_teachers_private_problem_cannot_be_added(cast, post):
    exam = make_exam(cast.course, "T005")
    post("add", exam, problem=own_template(cast.other_teacher).key)
    assert exam.items.count() == 1


def test_the_picker_searches_without_diacritics_and_keeps_what_is_ticked(cast):
    exam = make_exam(cast.course, "T005", "T022", "T085")
    query = {"q": "INCLINATA diametrul", "problem": "T085"}
    page = client_for(cast.teacher).get(exam.get_absolute_url(), query, headers={"HX-Request": "true"}).text
    assert ('value="T022"' in page, 'value="T085" checked' in page, "T005" in page) == (True, True, False)


def test_times_are_bucharest_wall_clock_across_a_change_of_summer_time(cast, post):
    exam = make_exam(cast.course)
    post("settings", exam, **SETTINGS, opens_at="2027-10-27T18:00", closes_at="2027-11-03T18:00")
    exam.refresh_from_db()
    assert (exam.opens_at, exam.closes_at) == (
        datetime(2027, 10, 27, 15, tzinfo=UTC),
        datetime(2027, 11, 3, 16, tzinfo=UTC),
    )
    assert "03.11.2027, 18:00" in client_for(cast.student, "ro").get(reverse("exams:cover", args=[exam.pk])).text


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"opens_at": "2027-03-28T03:30"}, "may not exist"),
        ({"opens_at": "2027-03-02T10:00", "closes_at": "2027-03-01T10:00"}, "close after it opens"),
        ({"closes_at": "0001-01-01T00:00"}, "valid date"),
        ({"tolerance": "nan"}, "Enter a number"),
        ({"minutes": 10**12}, "less than or equal"),
    ],
)
def test_impossible_settings_are_refused_with_the_cause(cast, post, fields, cause):
    exam = make_exam(cast.course)
    assert cause in post("settings", exam, **SETTINGS, **fields).text
    assert Exam.objects.get().title == "Test"


def test_extra_time_moves_one_running_deadline_past_the_closing_time(cast):
    exam = make_exam(cast.course, minutes=60, closes_at=minutes_from_now(30))
    favoured, other = start(exam, cast.student), start(exam, cast.classmate)
    url = reverse("exams:allowance", args=[exam.pk, cast.student.pk])
    client_for(cast.teacher).post(url, {"extra_minutes": 15, "extra_tries": 0})
    for attempt in (favoured, other):
        attempt.refresh_from_db()
    assert (favoured.deadline, other.deadline) == (exam.closes_at + timedelta(minutes=15), exam.closes_at)


def test_a_longer_time_limit_reaches_running_attempts(cast, post):
    attempt = start(make_exam(cast.course, minutes=60), cast.student)
    post("settings", attempt.exam, **SETTINGS, minutes=90)
    attempt.refresh_from_db()
    assert attempt.deadline == attempt.started_at + timedelta(minutes=90)


def test_a_copy_has_the_problems_and_rules_but_no_dates_or_attempts(cast, post):
    exam = make_exam(cast.course, "T005", "P2.1", minutes=45, closes_at=minutes_from_now(60), groups=["1-1"])
    start(exam, cast.student)
    next_year = Course.objects.create(code="NEXT", name="La anul")
    next_year.teachers.add(cast.teacher)
    post("copy", exam, course=cast.other_course.pk)
    post("copy", exam, course=next_year.pk)
    copy = Exam.objects.exclude(pk=exam.pk).get()
    assert (copy.course, copy.minutes, copy.closes_at, copy.groups, copy.assigned) == (next_year, 45, None, [], False)
    assert (contents(copy), copy.attempts.count()) == (contents(exam), 0)


def test_a_test_that_somebody_has_sat_cannot_be_deleted(cast, post):
    sat, unused = make_exam(cast.course), make_exam(cast.course)
    sit(sat, cast.student)
    assert "cannot be deleted" in post("delete", sat).text
    post("delete", unused)
    assert list(Exam.objects.all()) == [sat]


def test_the_live_view_counts_and_its_queries_do_not_grow_with_the_class(cast):
    exam, teacher = make_exam(cast.course), client_for(cast.teacher)
    sit(exam, cast.student, RIGHT)
    start(exam, cast.classmate)
    counts = []
    for more in (0, 40):
        for n in range(more):
            sit(exam, cast.course.enrolments.create(student=person(f"s{n}")).student)
        with CaptureQueriesContext(connection) as queries:
            context = teacher.get(reverse("exams:results", args=[exam.pk])).context
        counts.append(len(queries))
        assert (context["size"], context["working"], context["submitted"]) == (2 + more, 1, 1 + more)
    assert counts[0] == counts[1]


def test_a_pools_count_cannot_be_edited_past_the_limit_of_problems(cast, post, monkeypatch):
    monkeypatch.setattr(building, "MAX_PROBLEMS", 3)
    exam = make_exam(cast.course, "T005", "T050")
    pool = building.add_pool(exam, [item.templates.get() for item in exam.items.all()], 1)
    page = post("problems", exam, **{f"item-{pool.pk}-points": 1, f"item-{pool.pk}-count": 2})
    pool.refresh_from_db()
    assert ("at most 3 problems" in page.text, pool.count) == (True, 1)
