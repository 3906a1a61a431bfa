import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from omii.exams.models import Answer, Attempt
from omii.jobs.models import Job
from omii.jobs.running import run_now
from omii.jobs.worker import note_worker
from omii.reports.statistics import copying
from tests.cast import client_for, enrol, make_exam, own_template
from tests.reports.books import page
from tests.reports.copiers import class_with_copier, sit_variant

MIXED = """
format: 2
id: mixed
topic: other
title: {en: Mixed}
statement: {en: Answer.}
givens:
  ga: {name: {en: first}, range: [101, 900], step: 1}
  gb: {name: {en: second}, range: [101, 900], step: 1}
steps:
  ra: {name: {en: triple}, formula: 3 * ga, ask: true}
  which:
    name: {en: Which}
    answer: {kind: options, options: {a: {text: {en: This}, right: true}, b: {text: {en: That}}}}
  why: {name: {en: Explain.}, answer: {kind: essay}}
  rb: {name: {en: double}, formula: 2 * gb, ask: true}
"""


def listed(response):
    return [(pair.attempt.student, pair.source.student) for pair in response.context["pairs"]]


@pytest.mark.parametrize("on_paper", [False, True])
def test_the_copier_is_listed_beside_the_source_and_no_mark_changes(cast, on_paper):
    exam = class_with_copier(cast.course, cast.student, cast.classmate, on_paper=on_paper)
    before = list(Attempt.objects.values()), list(Answer.objects.values())
    response = page(cast.teacher, "copying", exam.pk)
    assert listed(response) == [(cast.student, cast.classmate)]
    fits = [answer for answer in response.context["pairs"][0].problems[0].answers if answer.fit]
    assert len(fits) >= 2
    assert all(
        answer.typed.replace(",", ".") == answer.other_key != answer.own_key and answer.typed in response.text
        for answer in fits
    )
    assert (list(Attempt.objects.values()), list(Answer.objects.values())) == before


def test_the_statistics_link_to_the_report_and_a_test_that_nobody_sat_lists_nobody(cast):
    exam = make_exam(cast.course)
    assert reverse("reports:copying", args=[exam.pk]) in page(cast.teacher, "statistics", exam.pk).text
    assert "No attempt fits" in page(cast.teacher, "copying", exam.pk).text


def test_one_s_own_earlier_try_and_a_teacher_s_preview_are_no_sources(cast):
    exam = make_exam(cast.course, "P1.1", tries=2)
    sit_variant(exam, cast.student, 1, 1)
    sit_variant(exam, cast.student, 2, 1, number=2)
    sit_variant(exam, cast.teacher, 1, 1, is_preview=True)
    sit_variant(exam, cast.classmate, 3, 3)
    assert listed(page(cast.teacher, "copying", exam.pk)) == []


def test_options_and_essays_are_passed_over_and_an_attempt_that_awaits_a_person_is_compared(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, MIXED))
    sit_variant(exam, cast.classmate, 1, 1)
    assert sit_variant(exam, cast.student, 2, 1).points is None
    (pair,) = page(cast.teacher, "copying", exam.pk).context["pairs"]
    assert [(answer.field.key, answer.fit) for answer in pair.problems[0].answers] == [("ra", "key"), ("rb", "key")]


def test_typed_text_stays_text(cast):
    exam = class_with_copier(cast.course, cast.student, cast.classmate)
    Answer.objects.filter(pk=Answer.objects.last().pk).update(text="<script>x</script>", status="invalid")
    assert "&lt;script&gt;x" in page(cast.teacher, "copying", exam.pk).text


def test_a_large_test_is_searched_by_a_job_whose_result_has_no_names_and_outlives_an_attempt(cast, monkeypatch):
    monkeypatch.setattr(copying, "SMALL_QUESTIONS", 1)
    note_worker(timezone.now())
    exam = class_with_copier(cast.course, cast.student, cast.classmate)
    assert "<progress" in page(cast.teacher, "copying", exam.pk).text
    job = run_now(Job.objects.get())
    assert cast.student.last_name not in json.dumps(job.result)
    assert listed(client_for(cast.teacher).get(job.get_absolute_url(), follow=True)) == [(cast.student, cast.classmate)]
    assert client_for(cast.other_teacher).get(job.get_absolute_url()).status_code == 404
    exam.attempts.filter(student=cast.classmate).delete()
    assert listed(page(cast.teacher, "copying", exam.pk, job=job.pk)) == []


@pytest.mark.parametrize("copiers", [1, 12])
def test_the_queries_do_not_grow_with_the_class(cast, copiers):
    exam = make_exam(cast.course, "P1.1")
    for n, student in enumerate(enrol(cast.course, 2 * copiers)):
        sit_variant(exam, student, n, n - n % 2)
    teacher = client_for(cast.teacher)
    with CaptureQueriesContext(connection) as queries:
        response = teacher.get(reverse("reports:copying", args=[exam.pk]))
    assert (response.context["page"].paginator.count, len(queries)) == (copiers, 16)
