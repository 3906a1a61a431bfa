"""Real threads, each with a connection of its own."""

import json

import pytest
from django.utils import timezone

from omii.exams.grading import submit
from omii.exams.models import Answer, Attempt
from omii.exams.preparing import prepare_due
from omii.exams.saving import ClosedError, Edit, save
from omii.exams.starting import start
from tests.cast import RIGHT, answer_of, enrol, make_exam, person, type_in
from tests.threads import at_once

pytestmark = pytest.mark.django_db(transaction=True)


def test_simultaneous_starts_give_one_attempt_with_one_set_of_values(cast):
    exam = make_exam(cast.course, "T005", "T022", tries=5)
    assert len(set(at_once(*[lambda: start(exam, cast.student)] * 8))) == 1
    assert (Attempt.objects.count(), Answer.objects.count()) == (1, 2)


def test_students_who_start_together_never_share_a_prepared_attempt_and_a_double_click_takes_one(cast):
    students, exam = enrol(cast.course, 48)[:6], make_exam(cast.course, "T005", kind="exam")
    prepare_due(at=timezone.now(), seconds=60)
    attempts = set(at_once(*(lambda student=student: start(exam, student) for student in students * 2)))
    taken = {
        ready.attempt: json.loads(ready.variants)[0]["givens"] for ready in exam.prepared_attempts.exclude(attempt=None)
    }
    assert len(attempts) == 6
    assert taken == {attempt: attempt.questions.get().givens for attempt in attempts}


def test_simultaneous_submits_give_one_grade(cast):
    attempt = start(make_exam(cast.course), cast.student)
    type_in(attempt, RIGHT)
    results = at_once(*[lambda: submit(attempt.pk, at=timezone.now())] * 8)
    assert len({result.submitted_at for result in results}) == 1
    assert {result.grade for result in results} == {10}


def test_of_tabs_saving_one_field_at_once_one_wins_and_the_rest_are_told(cast):
    attempt = start(make_exam(cast.course), cast.student)
    edits = [Edit(answer_of(attempt, "d").pk, str(n), 0, f"tab{n}", 1) for n in range(8)]
    results = at_once(*(lambda edit=edit: save(attempt.pk, cast.student, [edit], at=timezone.now()) for edit in edits))
    winners = [edit.text for edit, (_, outcomes) in zip(edits, results, strict=True) if not outcomes[0].clash]
    assert winners == [answer_of(attempt, "d").text]


def is_saved(attempt):
    try:
        type_in(attempt, RIGHT)
    except ClosedError:
        return False
    return True


def test_a_save_that_races_a_submit_is_either_graded_or_refused(cast):
    exam = make_exam(cast.course, tries=12)
    for _ in range(12):
        attempt = start(exam, cast.student)
        saved, graded = at_once(
            lambda attempt=attempt: is_saved(attempt),
            lambda attempt=attempt: submit(attempt.pk, at=timezone.now()),
        )
        expected = (10, "80") if saved else (1, "")
        assert (graded.grade, answer_of(attempt, "d").text) == expected


def test_a_whole_room_starts_at_once_and_each_gets_one_complete_attempt(cast):
    exam = make_exam(cast.course, "T003", "T005", "T022")
    students = [person(f"s{n}") for n in range(250)]
    at_once(*(lambda n=n: [start(exam, student) for student in students[n::25]] for n in range(25)))
    assert (Attempt.objects.values("student").distinct().count(), Answer.objects.count()) == (250, 750)
