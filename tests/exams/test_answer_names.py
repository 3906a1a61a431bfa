"""Lists and logs name an answer as the student's page does, and never by its key."""

import pytest
from django.urls import reverse
from django.utils import timezone, translation

from omii.exams import corrections
from omii.exams.models import Answer, GradeChange, Question
from omii.exams.outages.late_answers import keep
from omii.exams.saving import Edit
from omii.exams.subjects import subject_of_several
from omii.exams.templatetags.answer_names import with_subjects
from omii.homework.models import Check
from omii.marking.rubrics import rubric_for
from tests.cast import answer_of, client_for, enrol, hand_in, make_exam, sit
from tests.practice.doing import text_of


def test_every_list_and_log_names_the_answer_and_typesets_its_symbol(cast):
    exam, now = make_exam(cast.course, due_at=timezone.now()), timezone.now()
    attempt = sit(exam, cast.student, {"Ft": "1"})
    answer = answer_of(attempt, "Ft")
    corrections.override(answer, 0.5, by=cast.teacher, at=now, reason="Close")
    answer.appeals.create(revision=1, text="Why?", at=now, old_percent=50)
    Check.objects.create(answer=answer, at=now, text="1", status="wrong")
    attempt.devices.create(entry="code", at=now, handed_over={answer.pk: {"text": "3", "used": False}})
    keep(attempt.pk, [Edit(answer.pk, "2", 1)], at=now)
    for user, url, times in [
        # The log of grades, the checks, the devices, the saves and the late answers.
        (cast.teacher, reverse("exams:inspect", args=[attempt.pk]), 5),
        (cast.teacher, reverse("exams:changes", args=[exam.pk]), 1),
        (cast.teacher, reverse("exams:late", args=[exam.pk]), 1),
        (cast.teacher, reverse("marking:appeals", args=[exam.pk]), 1),
        (cast.admin, reverse("reports:changes"), 1),
        (cast.student, attempt.get_absolute_url(), 1),
    ]:
        page = text_of(client_for(user, "ro").get(url).text)
        assert (page.count("1. Forța F t"), "1. Ft" in page) == (times, False), url


def test_a_rubric_names_its_question_before_any_answer_is_marked(cast):
    answer = answer_of(hand_in(make_exam(cast.course), cast.student), "Ft")
    rubric = rubric_for(answer.question.attempt.exam_id, answer.question.version.template_id, "Ft")
    assert "<h2>Force</h2>" in client_for(cast.teacher).get(rubric.get_absolute_url()).text


@pytest.mark.parametrize(
    ("stored", "shown"),
    [
        ("1. T: 40 %", "1. Torque T : 40 %"),
        ("1. d, 1. Ft, …", "1. Diameter d , 1. Force F t , …"),
        ("P1.3", "P1.3"),
        ("2. d", "2. d"),
        ("<b>", "<b>"),
    ],
)
def test_a_stored_subject_is_put_into_words_where_it_names_an_answer(cast, stored, shown):
    attempt = hand_in(make_exam(cast.course), cast.student)
    with translation.override("en"):
        [(_change, html)] = with_subjects([GradeChange(attempt=attempt, subject=stored)])
    assert text_of(html) == shown


def test_a_subject_that_is_too_long_for_the_log_ends_with_a_whole_answer():
    answers = [Answer(question=Question(position=n), key="sigma_max") for n in range(1, 10)]
    # Seven names of 12 characters and their commas take 96 of the log's 100.
    assert subject_of_several(answers) == ", ".join(f"{n}. sigma_max" for n in range(1, 8)) + ", …"


@pytest.mark.parametrize("size", [1, 4])
def test_the_log_is_named_in_as_many_queries_for_any_class(cast, size, django_assert_num_queries):
    exam = make_exam(cast.course)
    changes = [GradeChange(attempt=hand_in(exam, each), subject="1. d") for each in enrol(cast.course, size)]
    with django_assert_num_queries(2):
        assert len(with_subjects(changes)) == size
