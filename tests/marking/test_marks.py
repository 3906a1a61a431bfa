"""Marking one question across the class."""

from decimal import Decimal
from random import Random

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.accounts.models import Role
from omii.exams import corrections, extending
from omii.exams.grading import submit
from omii.exams.models import Answer, GradeChange
from omii.jobs.models import Job
from omii.marking import jobs
from omii.marking.credit import manual_credit
from omii.marking.models import Claim, HandMark, MarkingRules, Rubric
from omii.reports.personal import erase
from tests.cast import (
    FORCE,
    answer_of,
    assistant_of,
    client_for,
    enrol,
    make_exam,
    minutes_from_now,
    own_template,
    person,
    sit,
    type_in,
)
from tests.marking.doing import (
    WHY,
    WRITTEN,
    change_item,
    essay_exam,
    essays,
    grade_of,
    item_for,
    mark,
    next_of,
    page_of,
    rubric_of,
    seen_on,
)
from tests.practice.doing import text_of
from tests.uploads.sending import Sketcher, picture, sketch_exam


@pytest.fixture
def exam(cast):
    return essay_exam(cast.course, tries=2)


@pytest.fixture
def pair(cast, exam):
    return essays(exam, [cast.student, cast.classmate])


@pytest.fixture
def teacher(cast):
    return client_for(cast.teacher)


@pytest.fixture
def colleague(cast):
    cast.course.teachers.add(user := person("colleague", Role.TEACHER))
    return client_for(user)


def now_by(cast):
    return {"by": cast.teacher, "at": timezone.now(), "reason": "Test"}


def test_an_essay_awaits_marking_and_is_never_a_zero(cast, exam, pair, teacher):
    attempt = pair[0].question.attempt
    assert (attempt.state, grade_of(pair[0])) == ("awaiting", None)
    assert "Pitch diameter Awaiting marking · 1 pt" in text_of(teacher.get(f"/attempts/{attempt.pk}/inspect/").text)
    assert "there is no grade until then" in client_for(cast.student).get(attempt.get_absolute_url()).text


def test_an_empty_essay_waits_for_nobody(cast, exam):
    assert sit(exam, cast.student, {"d": "80", "why": " \n"}).grade == Decimal("5.5")


def test_the_tab_appears_only_once_there_is_something_to_mark(cast, exam, teacher):
    tab = f'<a href="/tests/{exam.pk}/marking/">Marking'
    sit(exam, cast.classmate, {"d": "80"})
    assert tab not in teacher.get(exam.get_absolute_url()).text
    essays(exam, [cast.student])
    assert tab in teacher.get(exam.get_absolute_url()).text


def test_saving_grades_the_attempt_logs_it_and_shows_the_next_answer(cast, exam, pair, teacher):
    items = item_for(pair[0], "Names the undercut", 60), item_for(pair[0], "Wrong term", -20)
    assert teacher.get(next_of(pair[0])).url == page_of(pair[0])
    assert "With 20 teeth there is no undercut." in teacher.get(page_of(pair[0])).text
    assert mark(teacher, pair[0], *items).url == page_of(pair[1])
    assert grade_of(pair[0]) == 7.3
    assert list(GradeChange.objects.values_list("subject", "by")) == [("1. why: 40 %", cast.teacher.pk)]
    assert mark(teacher, pair[1], percent="12,5").url == reverse("marking:overview", args=[exam.pk])
    assert grade_of(pair[1]) == 6.06


def test_saving_an_empty_form_gives_no_zero(pair, teacher):
    assert "For no credit, type 0." in mark(teacher, pair[0]).text
    assert grade_of(pair[0]) is None
    mark(teacher, pair[0], percent="0")
    assert grade_of(pair[0]) == 5.5


def test_credit_stays_between_nothing_and_everything():
    rng = Random(16)
    for _ in range(300):
        percents, from_full = [rng.randint(-100, 100) for _ in range(rng.randrange(5))], rng.random() < 0.5
        credit = manual_credit(Answer(status="pending"), Rubric(from_full=from_full), map(Decimal, percents), None)
        assert credit == pytest.approx(sorted([0, 100 * from_full + sum(percents), 100])[1] / 100)


def test_comments_are_reused_stay_text_and_wait_for_the_release(cast, exam, pair, teacher):
    exam.show_marks = "held"
    exam.save()
    mark(teacher, pair[0], percent="50", comment="<b>Say why</b>", reuse="on")
    kept = rubric_of(pair[0]).items.get()
    mark(teacher, pair[1], kept, percent="80", comment="Nearly")
    student, url = client_for(cast.classmate), pair[1].question.attempt.get_absolute_url()
    assert "Say why" not in student.get(url).text
    teacher.post(reverse("exams:publish", args=[exam.pk]), {"do": "release"})
    page = student.get(url).text
    assert ("&lt;b&gt;Say why&lt;/b&gt;" in page, "Nearly" in page) == (True, True)


def test_a_comment_past_a_limit_is_refused_and_kept_on_the_page(pair, teacher):
    assert "at most 500 characters" in mark(teacher, pair[0], percent="50", comment="x" * 501, reuse="on").text
    assert "x" * 4001 in mark(teacher, pair[0], percent="50", comment="x" * 4001).text
    assert grade_of(pair[0]) is None


def test_without_names_no_page_of_the_marking_names_a_student(exam, pair, teacher):
    pages = page_of(pair[1]), rubric_of(pair[1]).get_absolute_url()
    assert all("Classmate" in teacher.get(url).text for url in pages)
    teacher.post(reverse("marking:overview", args=[exam.pk]), {"anonymous": "on"})
    assert not any("Classmate" in teacher.get(url).text for url in pages)


@pytest.mark.parametrize("small", [60, 0])
def test_a_changed_item_moves_every_grade_that_rests_on_it(pair, teacher, monkeypatch, small):
    monkeypatch.setattr(jobs, "SMALL_RUBRIC_MARKS", small)
    item = item_for(pair[0], "Undercut", 60)
    mark(teacher, pair[0], item)
    mark(teacher, pair[1], item, percent="20")
    for _twice in range(2):
        change_item(teacher, item, percent="100")
    assert [grade_of(answer) for answer in pair] == [10, 6.4]
    change = GradeChange.objects.get(kind="rubric")
    assert (change.old_grade, change.new_grade, change.reason) == (
        Decimal("8.2"),
        10,
        "Undercut (+60 %) → Undercut (+100 %)",
    )
    assert Job.objects.filter(state="done").count() == (0 if small else 2)


def test_deleting_an_item_and_starting_from_full_credit_move_the_grades_too(pair, teacher):
    item, url = item_for(pair[0], "Undercut", 60), rubric_of(pair[0]).get_absolute_url()
    mark(teacher, pair[0], item)
    teacher.post(url, {"item": item.pk, "delete": "1"})
    assert grade_of(pair[0]) == 5.5
    assert "has been deleted" in mark(teacher, pair[1], item).text
    teacher.post(url, {"start": "", "from_full": "on"})
    assert [grade_of(answer) for answer in pair] == [10, None]


def test_two_markers_get_different_answers_until_a_claim_lapses(exam, pair, teacher, colleague):
    assert [each.get(next_of(pair[0])).url for each in (teacher, colleague)] == [page_of(answer) for answer in pair]
    assert "Teacher has this answer open." in colleague.get(page_of(pair[0])).text
    assert "Colleagues have the remaining" in colleague.get(mark(colleague, pair[1], percent="1").url).text
    Claim.objects.update(until=timezone.now())
    assert colleague.get(next_of(pair[0])).url == page_of(pair[0])


def test_opening_an_answer_again_keeps_it_for_another_quarter_of_an_hour(pair, teacher):
    teacher.get(next_of(pair[0]))
    Claim.objects.update(until=minutes_from_now(1))
    teacher.get(page_of(pair[0]))
    assert Claim.objects.get().until > minutes_from_now(14)


def test_an_assistant_is_offered_and_counts_only_the_answers_of_their_own_group(cast, pair):
    assistant = client_for(assistant_of(cast.course, "1-2"))
    assert assistant.get(next_of(pair[0])).url == page_of(pair[1])
    assert "Done: 0 of 1" in assistant.get(page_of(pair[1])).text
    assert [mark(assistant, answer, percent="50").status_code for answer in pair] == [404, 302]
    assert [grade_of(answer) for answer in pair] == [None, 7.75]


def test_an_old_page_replaces_a_colleagues_mark_only_after_a_warning(pair, teacher, colleague):
    old = seen_on(teacher, page_of(pair[0]))
    mark(colleague, pair[0], percent="100")
    assert "has 100 %, marked by Colleague" in mark(teacher, pair[0], percent="0", seen=old).text
    assert grade_of(pair[0]) == 10
    mark(teacher, pair[0], percent="0", seen=seen_on(teacher, page_of(pair[0])))
    assert grade_of(pair[0]) == 5.5


def test_an_override_outlasts_the_rubric_and_taking_it_back_leaves_the_essay_waiting(cast, pair, teacher):
    item = item_for(pair[0], "Undercut", 60)
    mark(teacher, pair[0], item)
    corrections.override(pair[0], 0.2, **now_by(cast))
    change_item(teacher, item, percent="100")
    assert grade_of(pair[0]) == 6.4
    corrections.override(pair[0], None, **now_by(cast))
    change_item(teacher, item, percent="90")
    assert grade_of(pair[0]) is None


@pytest.mark.parametrize(("typed", "grade"), [({"d": "80 mm"}, 10), ({"why": "Another text"}, None)])
def test_after_a_reopening_only_a_changed_essay_is_marked_anew(cast, pair, teacher, typed, grade):
    item, attempt = item_for(pair[0], "Undercut", 60), pair[0].question.attempt
    mark(teacher, pair[0], item)
    extending.reopen(attempt.pk, 10, **now_by(cast))
    assert "The attempt is open again." in mark(teacher, pair[0], percent="0").text
    type_in(attempt, typed)
    change_item(teacher, item, percent="100")
    submit(attempt.pk, at=timezone.now())
    assert grade_of(pair[0]) == grade


def test_a_voided_problem_leaves_the_pile_and_holds_no_grade_back(cast, teacher):
    why = own_template(cast.teacher, WHY)
    exam = make_exam(cast.course, why, own_template(cast.teacher))
    answer = answer_of(sit(exam, cast.student, WRITTEN, {"d": "80"}), "why")
    corrections.set_voided(exam, why, void=True, **now_by(cast))
    assert (grade_of(answer), teacher.get(next_of(answer)).url) == (4, f"/tests/{exam.pk}/marking/")
    corrections.set_voided(exam, why, void=False, **now_by(cast))
    assert (grade_of(answer), teacher.get(next_of(answer)).url) == (None, page_of(answer))


def test_each_problem_of_a_pool_and_each_try_is_marked_on_its_own(cast, exam, teacher):
    first, second = essays(exam, [cast.student, cast.student])
    exam.items.get().templates.set([own_template(cast.teacher, WHY.replace("T902", "T903"))])
    (other,) = essays(exam, [cast.classmate])
    assert mark(teacher, first, percent="10").url == page_of(second)
    assert "Try 2" in teacher.get(page_of(second)).text
    assert mark(teacher, second, percent="10").url == f"/tests/{exam.pk}/marking/"
    assert teacher.get(next_of(other)).url == page_of(other)


def test_method_marks_add_to_the_automatic_mark_and_follow_a_regrade(cast, teacher):
    exam = make_exam(cast.course)
    sit(exam, cast.classmate, {"d": "80", "T": "50000", "Ft": "1250"})
    answer = answer_of(sit(exam, cast.student, {"d": "80", "T": "50000", "Ft": "625"}), "Ft")
    assert teacher.get(next_of(answer)).url == page_of(answer)
    assert "Right answer: 1250 N" in text_of(teacher.get(page_of(answer)).text)
    mark(teacher, answer, item_for(answer, "Right formula", 50))
    assert grade_of(answer) == 8.5
    own_template(cast.teacher, FORCE.replace("2 * T / d", "T / d"))
    assert [attempt.grade for attempt, _old in corrections.preview_regrade(exam).changed] == [7, 10]
    assert grade_of(answer) == 8.5
    corrections.regrade(exam, **now_by(cast))
    assert (grade_of(answer), Answer.objects.get(pk=answer.pk).manual_credit) == (10, 1)


def test_a_comment_alone_leaves_the_automatic_mark(cast, exam, teacher):
    answer = answer_of(sit(exam, cast.student, {"d": "40"}), "d")
    assert mark(teacher, answer, comment="That is the radius.").url == f"/tests/{exam.pk}/marking/"
    assert Answer.objects.get(pk=answer.pk).manual_credit is None
    assert "That is the radius." in client_for(cast.student).get(answer.question.attempt.get_absolute_url()).text


def test_an_uploaded_file_is_shown_and_marked_like_an_essay(cast, teacher):
    student = Sketcher(sketch_exam(cast), cast.student)
    student.save(name := student.upload(picture()))
    submit(student.attempt.pk, at=timezone.now())
    assert f'<img src="{reverse("uploads:file", args=[name])}"' in teacher.get(page_of(student.answer)).text
    mark(teacher, student.answer, percent="100")
    assert grade_of(student.answer) == 5.5


def test_a_regrade_keeps_an_essays_mark(cast, exam, pair, teacher):
    mark(teacher, pair[0], item_for(pair[0], "Undercut", 60))
    own_template(cast.teacher, WHY.replace("m * z1", "2 * m * z1"))
    corrections.regrade(exam, **now_by(cast))
    assert [grade_of(answer) for answer in pair] == [3.7, None]


def test_erasing_a_student_takes_their_marks_and_leaves_the_rubric(cast, pair, teacher):
    item = item_for(pair[0], "Undercut", 60)
    for answer in pair:
        mark(teacher, answer, item, comment="Personal")
    teacher.get(page_of(pair[0]))
    erase(cast.student, by=cast.admin, at=timezone.now())
    assert [each.answer for each in HandMark.objects.filter(items=item)] == [pair[1]]
    assert not Claim.objects.exists()


@pytest.mark.parametrize("size", [2, 12])
def test_the_pages_make_as_many_queries_for_any_class(cast, exam, teacher, django_assert_num_queries, size):
    answers = essays(exam, enrol(cast.course, size))
    items = [item_for(answers[0], f"Item {n}", 5) for n in range(size)]
    MarkingRules.objects.update(appeals_until=timezone.now())
    for answer in answers:
        mark(teacher, answer, *items)
        answer.appeals.create(revision=1, text="Why?", at=timezone.now(), old_percent=0)
    for url, queries in {
        f"/tests/{exam.pk}/marking/": 12,
        rubric_of(answers[0]).get_absolute_url(): 15,
        page_of(answers[0]): 20,
        f"/tests/{exam.pk}/appeals/": 8,
    }.items():
        with django_assert_num_queries(queries):
            assert teacher.get(url).status_code == 200
