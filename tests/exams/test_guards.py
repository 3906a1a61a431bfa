"""Rules that each rest on one condition, which nothing else would miss."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from django.utils.html import escape

from exercises.engine.marking import mark
from omii.exams.corrections import regrade
from omii.exams.models import Attempt, Exam, GradeChange, Release
from omii.exams.rescheduling import changing_times
from omii.exams.schedule import shows_marks
from omii.exams.starting import start, start_preview
from tests.cast import FORCE, RIGHT, answer_of, client_for, make_exam, minutes_from_now, own_template, sit

IN_PARTS = (
    FORCE.replace("givens:", "parts: {a: {en: Sizes., ro: Mărimi.}, b: {en: Force., ro: Forța.}}\ngivens:")
    .replace("d: {", "d: {part: a, ")
    .replace("Ft: {", "Ft: {part: b, ")
)


def reopen(cast, attempt, minutes=10):
    url = reverse("exams:reopen", args=[attempt.pk])
    return client_for(cast.teacher).post(url, {"minutes": minutes, "reason": "power cut"}, follow=True)


def stored(attempt):
    return Attempt.objects.get(pk=attempt.pk)


def test_a_regrade_converts_a_given_whose_unit_has_changed(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, FORCE.replace("2 * T / d", "T / d")))
    attempt = sit(exam, cast.student, RIGHT)
    assert stored(attempt).grade == 7
    # The student was shown 50 N·m, which is 50 000 N·mm.
    own_template(cast.teacher, FORCE.replace("Mti: {from: [50]}", "Mti: {from: [50000], unit: N*mm}"))
    regrade(exam, by=cast.teacher, at=timezone.now(), reason="the factor 2")
    assert stored(attempt).grade == 10


def test_no_mark_is_set_by_hand_while_the_attempt_is_open(cast):
    attempt = start(make_exam(cast.course), cast.student)
    url = reverse("exams:override", args=[answer_of(attempt, "d").pk])
    page = client_for(cast.teacher).post(url, {"percent": "100", "reason": "early"}, follow=True)
    assert "The attempt is still open" in page.text
    assert (answer_of(attempt, "d").manual_credit, stored(attempt).grade) == (None, None)
    assert not GradeChange.objects.exists()


def test_a_paper_attempt_is_not_reopened(cast):
    attempt = sit(make_exam(cast.course), cast.student, RIGHT)
    Attempt.objects.update(on_paper=True)
    assert "An attempt on paper cannot be reopened" in reopen(cast, attempt).text
    assert stored(attempt).grade == 10


def test_an_attempt_is_not_reopened_beside_another_open_one(cast):
    exam = make_exam(cast.course, tries=2)
    first = sit(exam, cast.student, RIGHT)
    start(exam, cast.student)
    assert "another attempt open" in reopen(cast, first).text
    assert stored(first).grade == 10


def test_a_classmates_open_attempt_does_not_hinder_reopening_nor_does_its_own(cast):
    exam = make_exam(cast.course)
    attempt = sit(exam, cast.student, RIGHT)
    start(exam, cast.classmate)
    for minutes in (10, 30):
        reopen(cast, attempt, minutes)
        assert abs(stored(attempt).deadline - minutes_from_now(minutes)) < timedelta(minutes=5)


def test_new_times_move_only_the_deadlines_of_ordinary_running_attempts(cast):
    exam = make_exam(cast.course, minutes=60, tries=2)
    submitted, reopened = sit(exam, cast.student, RIGHT), sit(exam, cast.classmate, RIGHT)
    reopen(cast, reopened)
    attempts = {
        "submitted": submitted,
        "reopened": reopened,
        "preview": start_preview(exam, cast.teacher, at=timezone.now()),
        "running": start(exam, cast.student),
    }
    before = {name: stored(attempt).deadline for name, attempt in attempts.items()}
    with changing_times(exam, by=cast.teacher, at=timezone.now()):
        Exam.objects.update(minutes=90)
    after = {name: stored(attempt).deadline for name, attempt in attempts.items()}
    assert after == before | {"running": before["running"] + timedelta(minutes=30)}


@pytest.mark.parametrize(("seconds_past", "shown"), [(-60, False), (4, False), (6, True)])
def test_marks_wait_for_a_reopened_attempt_and_its_five_seconds_of_grace(cast, seconds_past, shown):
    exam = make_exam(cast.course, show_marks=Release.CLOSE, closes_at=minutes_from_now(1))
    attempt = sit(exam, cast.student, RIGHT)
    reopen(cast, attempt)
    assert shows_marks(exam, stored(attempt).deadline + timedelta(seconds=seconds_past)) is shown


def test_marks_do_not_wait_for_a_teachers_preview(cast):
    exam = make_exam(cast.course, show_marks=Release.CLOSE, closes_at=minutes_from_now(-1))
    start_preview(exam, cast.teacher, at=timezone.now())
    assert shows_marks(exam, timezone.now())


def test_a_part_that_a_newer_version_has_lost_is_left_out(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, IN_PARTS))
    exam.items.update(parts=["a", "b"])
    own_template(cast.teacher, IN_PARTS.replace("b: {en", "c: {en").replace("part: b", "part: c"))
    attempt = sit(exam, cast.student, {"d": "80", "T": "50000"})
    assert (attempt.questions.get().parts, stored(attempt).grade) == (["a"], 10)


def test_a_stored_mark_is_not_explained_by_the_message_of_another_status(cast):
    # The force is right for a diameter of 86 mm, and only the wide tolerance accepts that diameter.
    typed = RIGHT | {"d": "86", "Ft": "1162,8"}
    exam = make_exam(cast.course, tolerance=10)
    attempt, strict = sit(exam, cast.student, typed), sit(make_exam(cast.course), cast.student, typed)
    message = escape(mark(strict.questions.get().solution(), typed, "en").marks["Ft"].message)
    student = client_for(cast.student)
    assert message
    assert message in student.get(strict.get_absolute_url()).text

    Exam.objects.filter(pk=exam.pk).update(tolerance=None)
    page = student.get(attempt.get_absolute_url()).text
    assert page.count('data-status="correct"') == 3
    assert message not in page
