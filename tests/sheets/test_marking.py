from decimal import Decimal

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.exams.corrections import regrade
from omii.exams.models import Attempt
from tests.cast import FORCE, RIGHT, answer_of, client_for, make_exam, own_template, sit
from tests.sheets.marking import send
from tests.sheets.printed import printed

SLIPPED = {"d": "80", "T": "52000", "Ft": "1300"}


@pytest.fixture
def sheets(cast):
    """The student's, the classmate's, and one without a name."""
    return list(printed(make_exam(cast.course, kind="paper"), anonymous=1).sheets.all())


def marks(attempt):
    return [(answer.status, answer.earned) for answer in attempt.questions.get().answers.all()]


def test_typed_answers_get_the_marks_that_they_would_online(cast, sheets):
    page = send(cast, sheets[0], SLIPPED).text
    paper, online = Attempt.objects.get(), sit(make_exam(cast.course), cast.classmate, SLIPPED)
    assert marks(paper) == marks(online) == [("correct", 1), ("wrong", 0), ("follow_through", 1)]
    assert (paper.student, paper.on_paper, paper.grade) == (cast.student, True, Decimal(7))
    assert '<b id="grade">7</b>' in page
    assert [(c.kind, c.by, c.old_grade, c.new_grade) for c in paper.changes.all()] == [("paper", cast.teacher, None, 7)]


def test_the_grade_joins_the_gradebook(cast, sheets):
    send(cast, sheets[1], ticks={"d": "right", "T": "wrong"})
    page = client_for(cast.teacher).get(reverse("reports:gradebook", args=[cast.course.pk])).text
    assert reverse("exams:inspect", args=[Attempt.objects.get().pk]) in page
    assert Attempt.objects.get().grade == 4


def test_the_page_shows_this_sheets_key_with_its_ranges(cast, sheets):
    page = client_for(cast.teacher).get(reverse("sheets:find"), {"code": str(sheets[2]).lower()}, follow=True).text
    assert '<b>1250\u00a0N</b> <span class="range">[1237.5\u00a0…\u00a01262.5]' in page


def test_a_code_of_another_course_is_not_found(cast, sheets):
    page = client_for(cast.other_teacher).get(reverse("sheets:find"), {"code": sheets[0].code})
    assert "No sheet of your students" in page.text


def test_an_anonymous_sheet_needs_a_student_of_the_course_and_keeps_what_was_typed(cast, sheets):
    for student in (None, cast.outsider):
        assert 'value="52000"' in send(cast, sheets[2], SLIPPED, student=student).text
    assert not Attempt.objects.exists()
    send(cast, sheets[2], SLIPPED, student=cast.classmate)
    assert Attempt.objects.get().student == cast.classmate


def test_an_unreadable_answer_is_pointed_out_and_costs_nothing(cast, sheets):
    page = send(cast, sheets[0], RIGHT | {"Ft": "1250 kW"}).text
    assert (page.count("data-unreadable"), 'value="50000"' in page) == (1, True)
    assert not Attempt.objects.exists()


def test_only_asked_answers_are_marked(cast):
    template = own_template(cast.teacher, FORCE.replace("en: diameter}, ask: true", "en: diameter}"))
    send(cast, printed(make_exam(cast.course, template)).sheets.first(), {"d": "80", "T": "50000"})
    assert Attempt.objects.get().grade == Decimal("5.5")


def test_marking_again_changes_the_one_attempt_and_can_move_it(cast, sheets):
    send(cast, sheets[2], SLIPPED, student=cast.student)
    send(cast, sheets[2], RIGHT, student=cast.classmate)
    attempt = Attempt.objects.get()
    assert attempt.student == cast.classmate
    assert [(change.old_grade, change.new_grade) for change in attempt.changes.all()] == [(7, 10), (None, 7)]


def test_a_tick_overrules_only_the_answer_that_it_changes(cast, sheets):
    send(cast, sheets[0], SLIPPED)
    send(cast, sheets[0], ticks={"d": "right", "T": "right", "Ft": "right"})
    attempt = Attempt.objects.get()
    assert ([answer_of(attempt, key).manual_credit for key in RIGHT], attempt.grade) == ([None, 1, None], 10)
    send(cast, sheets[0], SLIPPED | {"T": "51500", "Ft": "1287,5"})
    assert Attempt.objects.get().grade == 7


def test_a_second_sheet_for_one_student_must_be_confirmed(cast, sheets):
    send(cast, sheets[0], SLIPPED)
    assert "already has an attempt" in send(cast, sheets[2], RIGHT, student=cast.student).text
    send(cast, sheets[2], RIGHT, student=cast.student, again="on")
    assert [(attempt.number, attempt.grade) for attempt in Attempt.objects.all()] == [(1, 7), (2, 10)]


def test_a_regrade_reaches_papers_marked_before_it_and_after(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, FORCE.replace("2 * T / d", "T / d")))
    first, second = printed(exam).sheets.all()
    send(cast, first, RIGHT)
    assert Attempt.objects.get().grade == 7
    own_template(cast.teacher, FORCE)
    regrade(exam, by=cast.teacher, at=timezone.now(), reason="The factor 2 was missing.")
    assert "<b>1250\u00a0N</b>" in client_for(cast.teacher).get(second.get_absolute_url()).text
    send(cast, second, RIGHT)
    assert [attempt.grade for attempt in Attempt.objects.all()] == [10, 10]


def test_marked_sheets_cannot_be_deleted(cast, sheets):
    send(cast, sheets[0], RIGHT)
    url = reverse("sheets:change", args=[sheets[0].batch_id])
    assert "cannot be deleted" in client_for(cast.teacher).post(url, {"do": "delete"}, follow=True).text
