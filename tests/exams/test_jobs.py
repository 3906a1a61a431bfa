"""Voiding, regrading and statistics for a large test. Here every test counts as large."""

import re
from decimal import Decimal
from random import Random

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.exams import corrections, jobs
from omii.exams.corrections import apply_voiding, list_as_voided, override, regrade, set_voided
from omii.exams.models import Attempt, GradeChange
from omii.exams.starting import start
from omii.jobs.models import Job
from omii.jobs.queue import note_worker
from omii.jobs.running import run_now
from omii.reports.statistics import analysis_job
from tests.cast import FORCE, RIGHT, answer_of, client_for, enrol, make_exam, own_template, sit
from tests.reports.books import ask, csv_rows


class BrokenOffError(Exception):
    pass


@pytest.fixture(autouse=True)
def large(monkeypatch):
    monkeypatch.setattr(jobs, "SMALL_VOID_ATTEMPTS", 0)
    monkeypatch.setattr(jobs, "SMALL_REGRADE_QUESTIONS", 0)
    monkeypatch.setattr(analysis_job, "SMALL_QUESTIONS", 0)
    monkeypatch.setattr(corrections, "AT_ONCE", 2)


@pytest.fixture
def exam(cast):
    """Four students with two of three answers right in one problem and none in the other: a 4, or without T005 a 7."""
    exam = make_exam(cast.course, own_template(cast.teacher, FORCE.replace("2 * T", "T")), "T005")
    for student in enrol(cast.course, 4):
        sit(exam, student, RIGHT)
    note_worker(timezone.now())
    return exam


def grades():
    return [attempt.grade for attempt in Attempt.objects.order_by("pk")]


def log(attempt):
    return list(attempt.changes.order_by("pk").values_list("kind", "old_grade", "new_grade"))


def void(cast, exam, do="void"):
    return client_for(cast.teacher).post(
        reverse("exams:changes", args=[exam.pk]), {"problem": "T005", "do": do, "reason": "x"}
    )


def who(cast):
    return {"by": cast.teacher, "at": timezone.now(), "reason": "x"}


def t005(exam):
    return exam.items.last().templates.get()


def halfway(action):
    return lambda done, total: done == 2 and action()


def test_a_large_void_is_one_job_however_often_it_is_asked_for(cast, exam):
    assert void(cast, exam).url == void(cast, exam).url == Job.objects.get().get_absolute_url()
    assert grades() == [4] * 4
    assert "<progress" in client_for(cast.teacher).get(reverse("exams:changes", args=[exam.pk])).text
    url = run_now(Job.objects.get()).get_absolute_url()
    assert (grades(), GradeChange.objects.filter(by=cast.teacher, subject="T005").count()) == ([7] * 4, 4)
    assert "The grades are updated." in client_for(cast.teacher).get(url, follow=True).text
    assert client_for(cast.other_teacher).get(url).status_code == 404


def test_with_no_worker_the_request_voids(cast, exam):
    note_worker(timezone.now().replace(year=2000))
    void(cast, exam)
    assert grades() == [7] * 4


def test_an_export_never_mixes_totals_from_before_and_after_a_void(cast, exam):
    void(cast, exam)
    lines = csv_rows(ask(cast.teacher, "exam_export", exam.pk, format="csv_en").getvalue())
    assert [float(line["Grade"]) for line in lines if line["Grade"] != "-"] == [7] * 4
    run_now(Job.objects.get())
    assert GradeChange.objects.count() == 4


def test_a_void_that_failed_is_shown_until_it_is_asked_for_again_and_finished(cast, exam):
    void(cast, exam)
    Job.objects.update(state="failed")
    teacher, url = client_for(cast.teacher), reverse("exams:changes", args=[exam.pk])
    assert "could not be finished" in teacher.get(url).text
    void(cast, exam)
    run_now(Job.objects.unfinished().get())
    assert (grades(), "could not be finished" in teacher.get(url).text) == ([7] * 4, False)


def test_a_void_that_was_undone_before_it_ran_says_so(cast, exam):
    void(cast, exam)
    void(cast, exam, "restore")
    first, _second = map(run_now, Job.objects.all())
    assert (grades(), GradeChange.objects.count()) == ([4] * 4, 0)
    assert "was undone" in client_for(cast.teacher).get(first.get_absolute_url(), follow=True).text


def test_a_void_gives_way_to_a_colleague_who_restores_the_problem_meanwhile(cast, exam):
    list_as_voided(exam, t005(exam), void=True)
    restore = halfway(lambda: set_voided(exam, t005(exam), void=False, **who(cast)))
    assert not apply_voiding(exam, t005(exam), void=True, tell=restore, **who(cast))
    assert grades() == [4] * 4
    assert [len(log(attempt)) for attempt in Attempt.objects.order_by("pk")] == [2, 2, 0, 0]


def test_an_override_and_a_submit_during_a_void_are_each_logged_as_what_they_are(cast, exam):
    last, late = Attempt.objects.order_by("pk").last(), start(exam, cast.student)
    list_as_voided(exam, t005(exam), void=True)
    both = halfway(lambda: (override(answer_of(last, "Ft"), 1, **who(cast)), sit(exam, cast.student, RIGHT)))
    apply_voiding(exam, t005(exam), void=True, tell=both, **who(cast))
    assert (grades(), log(last), log(late)) == ([7, 7, 7, 10, 7], [("override", 4, 5.5), ("void", 5.5, 10)], [])


@pytest.mark.parametrize("seed", range(4))
def test_whatever_is_broken_off_the_jobs_end_with_grades_that_follow_the_last_choice(cast, exam, seed):
    rng = Random(seed)

    def break_off():
        raise BrokenOffError

    for _ in range(6):
        wanted = rng.random() < 0.5
        jobs.start_voiding(exam, t005(exam), void=wanted, by=cast.teacher, reason="x")
        if rng.random() < 0.7:
            with pytest.raises(BrokenOffError):
                apply_voiding(exam, t005(exam), void=wanted, tell=halfway(break_off), **who(cast))
    for job in rng.sample(waiting := list(Job.objects.all()), len(waiting)):
        run_now(job)
    assert grades() == [7 if wanted else 4] * 4
    for attempt in Attempt.objects.all():
        steps = log(attempt)
        assert steps == [[("void", 4, 7), ("restore", 7, 4)][n % 2] for n in range(len(steps))]


def test_a_large_regrade_shows_its_effect_and_is_done_by_jobs(cast, exam):
    own_template(cast.teacher)
    teacher, url = client_for(cast.teacher), reverse("exams:regrade", args=[exam.pk])
    for text in (teacher.get(url).text, teacher.get(url).text):
        assert ("<progress" in text, "Regrade now" in text) == (True, False)
    shown = teacher.get(run_now(Job.objects.get()).get_absolute_url(), follow=True).text
    assert "would change: 4." in shown
    assert shown.count('<td class="num">4</td><td class="num"><b>5.5</b>') == 4
    assert ("would change: 4." in teacher.get(url).text, grades()) == (True, [4] * 4)

    assert teacher.post(url, {"reason": "the factor 2"}).url == teacher.post(url, {"reason": "the factor 2"}).url
    job = run_now(Job.objects.unfinished().get())
    assert "Attempts changed: 4." in teacher.get(job.get_absolute_url(), follow=True).text
    assert (grades(), "<progress" in teacher.get(url).text) == ([5.5] * 4, True)


def test_a_regrade_by_other_rules_waits_for_the_one_under_way(cast, exam):
    teacher, url = client_for(cast.teacher), reverse("exams:regrade", args=[exam.pk])
    teacher.post(url, {"reason": "first"})
    exam.tolerance = Decimal(5)
    exam.save()
    text = teacher.post(url, {"reason": "my second reason"}).text
    assert ("is under way" in text, "my second reason" in text) == (True, True)
    assert Job.objects.filter(kind=jobs.REGRADE.name).count() == 1


def test_a_regrade_keeps_a_mark_that_is_set_while_it_works_on_that_attempt(cast, exam, monkeypatch):
    own_template(cast.teacher)
    first, mark = Attempt.objects.order_by("pk").first(), corrections.mark_questions

    def mark_and_be_interrupted(*arguments):
        monkeypatch.setattr(corrections, "mark_questions", mark)
        mark(*arguments)
        override(answer_of(first, "d"), 0, **who(cast))

    monkeypatch.setattr(corrections, "mark_questions", mark_and_be_interrupted)
    regrade(exam, **who(cast))
    assert (grades(), log(first)) == ([4, 5.5, 5.5, 5.5], [("override", 4, 2.5), ("regrade", 2.5, 4)])


def test_large_statistics_come_from_a_job_and_read_as_small_ones_do(cast, exam, monkeypatch):
    teacher, url = client_for(cast.teacher), reverse("reports:statistics", args=[exam.pk])
    assert "<progress" in teacher.get(url).text
    job = run_now(Job.objects.get())
    sit(exam, cast.student, RIGHT)  # The finished job is still shown, or a running exam would never get its figures.
    assert "Worked out on" in teacher.get(job.get_absolute_url(), follow=True).text
    assert "<progress" in teacher.get(url).text
    run_now(Job.objects.unfinished().get())
    by_job = teacher.get(url).text
    monkeypatch.setattr(analysis_job, "SMALL_QUESTIONS", 100)
    figures = [
        re.search(r"Grade distribution.*</table>", text, re.DOTALL)[0] for text in (by_job, teacher.get(url).text)
    ]
    assert (figures[0], "<math" in figures[0]) == (figures[1], True)


def test_a_page_never_shows_the_job_of_another_test(cast, exam):
    client_for(cast.teacher).get(reverse("reports:statistics", args=[exam.pk]))
    job, other = run_now(Job.objects.get()), make_exam(cast.other_course, "T003")
    sit(other, cast.outsider)
    page = client_for(cast.other_teacher).get(reverse("reports:statistics", args=[other.pk]), {"job": job.pk})
    assert (page.status_code, "T005" in page.text) == (200, False)
