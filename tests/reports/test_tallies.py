"""Who chose what, on a test's statistics."""

import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from omii.exams.corrections import override
from omii.jobs.models import Job
from omii.jobs.queue import note_worker
from omii.jobs.running import run_now
from omii.reports.statistics import analysis_job
from omii.reports.statistics.analysis import analyse
from tests.cast import answer_of, make_exam, own_template, sit
from tests.kinds.theory import BOTH, COMPUTED, ESSAY
from tests.practice.doing import text_of
from tests.reports.books import enrol, page

ANSWERS = {"Albu": ("a,c", "key"), "Barbu": ("a,b", "Știft"), "Cernat": ("b", "stift "), "Dinu": ("", "<i>nit")}


def sat(cast, source=BOTH, **more):
    exam = make_exam(cast.course, own_template(cast.teacher, source))
    attempts = [
        sit(exam, enrol(cast.course, name.lower(), group, last_name=name), {"which": which, "part": part} | more)
        for (name, (which, part)), group in zip(ANSWERS.items(), ["1-1", "1-1", "1-2", "1-2"], strict=True)
    ]
    return exam, attempts


def test_options_are_counted_and_wrong_texts_are_grouped(cast):
    exam, attempts = sat(cast)
    shown = text_of(page(cast.teacher, "statistics", exam.pk).text)
    assert "50 % tapered roller (2) Right option 50 % needle roller (2) 25 % angular contact (1) Right option" in shown
    assert "Asked of: 4. Left blank: 1." in shown
    assert "wrong answers 50 % Știft (2) 25 % <i>nit (1) Asked" in shown
    assert "Barbu" not in shown
    override(answer_of(attempts[3], "part"), 1, by=cast.teacher, at=timezone.now(), reason="Also right.")
    assert "<i>nit" not in text_of(page(cast.teacher, "statistics", exam.pk).text)


def test_the_names_come_on_request_and_keep_to_the_group(cast):
    exam, _attempts = sat(cast)

    def names(**query):
        return text_of(page(cast.teacher, "who_chose", exam.pk, problem="T910", answer="which", **query).text)

    assert "needle roller (2) Barbu" in names()
    assert ("Cernat" in names(), "Cernat" in names(group="1-1"), "Dinu" in names()) == (True, False, False)


def test_an_answer_that_awaits_a_person_is_not_counted_as_wrong(cast):
    exam, attempts = sat(cast, BOTH + ESSAY, why="Because.")
    override(answer_of(attempts[0], "why"), 1, by=cast.teacher, at=timezone.now(), reason="Good.")
    (figures,) = analyse(exam, [attempt.pk for attempt in attempts]).problems
    assert (figures.students, figures.percent, figures.flawless, figures.first_errors) == (1, 100, 1, [])
    assert "50 % needle roller (2)" in text_of(page(cast.teacher, "statistics", exam.pk).text)


def test_an_option_with_a_students_own_numbers_is_shown_by_symbol_and_survives_a_job(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, COMPUTED))
    attempt = sit(exam, cast.student, {"which": "a"})
    (tally,) = json.loads(json.dumps(analyse(exam, [attempt.pk]).summary()))["tallies"]
    assert text_of(tally["counts"][0]["html"]).endswith("= F")
    assert [count["attempts"] for count in tally["counts"]] == [[attempt.pk], []]


def test_a_large_tests_counts_come_from_its_job(cast, monkeypatch):
    exam, _attempts = sat(cast)
    monkeypatch.setattr(analysis_job, "SMALL_QUESTIONS", 0)
    note_worker(timezone.now())
    assert "needle roller" not in page(cast.teacher, "statistics", exam.pk).text
    run_now(Job.objects.unfinished().get())
    assert "50 % needle roller (2)" in text_of(page(cast.teacher, "statistics", exam.pk).text)


@pytest.mark.parametrize("route", ["statistics", "who_chose"])
def test_more_students_take_no_more_queries(cast, route):
    exam, _attempts = sat(cast)

    def queries():
        with CaptureQueriesContext(connection) as made:
            assert page(cast.teacher, route, exam.pk, problem="T910", answer="which").status_code == 200
        return len(made)

    queries()
    few = queries()
    for n in range(12):
        sit(exam, enrol(cast.course, f"more{n}"), {"which": "b"})
    assert queries() == few
