"""Schemes through the site: a new course, an old one, what students see, and the files."""

import io
import json
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from omii.courses.models import Course
from omii.exams.models import Release
from omii.grades.models import Change, HandGrade, TypedGrade
from omii.grades.schemes import start_usual
from omii.reports.gradebook import final_result
from omii.reports.models import Event
from omii.reports.personal import erase, personal_data
from tests.cast import client_for, minutes_from_now
from tests.grades.schemes import add_column, enter, result, typed, url
from tests.reports.books import ask, closed_exam, csv_rows, enrol, give, page, xlsx_rows
from tests.site.posting import browser_for, forms_in, stored


@pytest.fixture
def semester(cast):
    """The student has an exam of 6, a lab of 9 and a homework of 10. The classmate missed the exam."""
    start_usual(cast.course)
    give(exam := closed_exam(cast.course, "Written exam", kind="exam"), cast.student, 5)
    homework, lab = closed_exam(cast.course, "Homework 1", kind="homework"), add_column(cast, "Lab 1")
    for student in (cast.student, cast.classmate):
        give(homework, student, 9)
        enter(cast, lab, student, "9")
    return exam, homework, lab


def save_form(cast, address, **fields):
    client = browser_for(cast.teacher)
    form = next(form for form in forms_in(client.get(address)) if form.button == "Save")
    return form.send(client, **{name: [str(value)] for name, value in fields.items()})


def by_hand(cast, student, **form):
    return client_for(cast.teacher).post(url("student", cast.course, student.pk), form)


def test_a_new_course_grades_a_lone_quiz_and_never_passes_who_missed_the_exam(cast):
    client_for(cast.teacher).post(reverse("courses:new"), {"name": "New", "code": "NEW"})
    cast.course = Course.objects.get(code="NEW")
    cast.course.enrolments.create(student=cast.student)
    give(closed_exam(cast.course, kind="homework"), cast.student, 7)
    assert result(cast) == (8, True, False)
    closed_exam(cast.course, kind="exam")
    assert result(cast) == (None, False, False)


def test_the_usual_scheme_shows_its_steps(cast, semester):
    # (50 · 6 + 20 · 9 + 10 · 10) / 80 = 7.25
    assert result(cast) == (7, True, False)
    for user, address in (
        (cast.student, url("own", cast.course)),
        (cast.teacher, url("student", cast.course, cast.student.pk)),
    ):
        assert "(50 × 6.00 + 20 × 9.00 + 10 × 10.00) / 80 = 7.25" in client_for(user).get(address).text
    assert "Written exam: absent, so there is no final grade." in page(cast.classmate, "own").text


def test_a_test_is_moved_and_a_minimum_is_raised(cast, semester):
    exam = cast.course.categories.get(preset="exam")
    save_form(cast, url("scheme", cast.course), **{f"test_{semester[1].pk}": exam.pk})
    # (50 · 8 + 20 · 9) / 70 = 8.29
    assert result(cast) == (8, True, False)
    save_form(cast, url("scheme", cast.course), **{f"minimum_{exam.pk}": "8,01"})
    assert result(cast) == (4, False, False)
    assert Event.objects.first().subject == "OM2. Exam, Minimum: 5 → 8.01"


def test_a_minimum_keeps_its_meaning_on_another_scale(cast, semester):
    save_form(cast, reverse("reports:rules", args=[cast.course.pk]), scale="percent")
    # The exam is 55.56 %: (50 · 55.56 + 20 · 90 + 10 · 100) / 80
    assert [str(part) for part in result(cast)] == ["69.73", "True", "False"]


@pytest.mark.parametrize(("holds", "good", "bad"), [("attendance", "7", "6"), ("pass_fail", "admis", "respins")])
def test_all_labs_must_be_attended_and_passed_but_do_not_lift_the_mean(cast, semester, holds, good, bad):
    column = add_column(cast, "Done", holds, out_of=7)
    assert result(cast) == (7, True, True)
    enter(cast, column, cast.student, good)
    assert result(cast) == (7, True, False)
    enter(cast, column, cast.student, bad)
    assert result(cast) == (4, False, False)


def test_points_become_a_grade_and_a_bonus_is_added_to_the_mean(cast, semester):
    bonus = add_column(cast, "Contest", "bonus")
    enter(cast, add_column(cast, "Project", "points", out_of=20), cast.student, "10")
    # The project is 5.50: (300 + 180 + 110 + 100) / 100 = 6.90
    assert result(cast) == (7, True, False)
    enter(cast, bonus, cast.student, "0,6")
    assert result(cast) == (8, True, False)


def test_an_old_course_is_told_whom_it_passes_and_adopts_the_scheme_in_one_step(cast):
    give(closed_exam(cast.course, kind="homework"), cast.student, 9)
    closed_exam(cast.course, kind="exam")
    client = client_for(cast.teacher)
    assert "although they were absent: Student." in page(cast.teacher, "gradebook", cast.course.pk).text
    assert "Final grades that it would change: 1." in client.get(url("scheme", cast.course)).text
    assert result(cast) == (10, True, False)
    for _ in range(2):
        client.post(url("adopt", cast.course))
    assert (result(cast), cast.course.categories.count()) == ((None, False, False), 4)
    client.post(url("give_up", cast.course))
    assert result(cast) == (10, True, False)


def test_a_category_with_columns_is_not_removed(cast, semester):
    for category in cast.course.categories.all():
        client_for(cast.teacher).post(url("remove_category", cast.course, category.pk))
    assert [each.preset for each in cast.course.categories.all()] == ["exam", "lab", "coursework"]


def test_a_project_counts_as_coursework_where_its_category_was_removed(cast, semester):
    client_for(cast.teacher).post(url("remove_category", cast.course, cast.course.categories.get(preset="project").pk))
    give(closed_exam(cast.course, "Reducer", kind="project"), cast.student, 1)
    # Coursework is (10 + 2) / 2, and (50 · 6 + 20 · 9 + 10 · 6) / 80 = 6.75.
    assert final_result(cast.course, cast.student.pk, at=timezone.now()).outcome.mean == Decimal("6.75")


def test_a_category_is_removed_exactly_when_its_page_shows_it_empty(cast):
    start_usual(cast.course)
    add_column(cast, "Bonus lab", "bonus")
    closed_exam(cast.course, "Reducer", kind="project")
    for category in cast.course.categories.all():
        client_for(cast.teacher).post(url("remove_category", cast.course, category.pk))
    assert [each.preset for each in cast.course.categories.all()] == ["exam", "project", "coursework"]


def test_a_grade_by_hand_needs_a_reason_is_logged_and_can_be_taken_back(cast, semester):
    for wrong in ({"grade": "9"}, {"grade": "11", "reason": "x"}, {"grade": "8,5", "reason": "x"}):
        assert "errorlist" in by_hand(cast, cast.classmate, **wrong).text
    by_hand(cast, cast.classmate, grade="9", reason="Sat it abroad")
    assert result(cast, cast.classmate) == (9, True, False)
    assert "Set by hand: Sat it abroad" in page(cast.classmate, "own").text
    assert "Remove those first" in save_form(cast, reverse("reports:rules", args=[cast.course.pk]), scale="points").text
    by_hand(cast, cast.classmate, grade="")
    assert result(cast, cast.classmate) == (None, False, False)
    assert list(Change.objects.filter(title="").values_list("old", "new")) == [("9.00", ""), ("", "9.00")]


def test_a_student_sees_nothing_that_is_not_released_and_is_told_what_is_needed(cast, semester):
    type(semester[0]).objects.filter(pk=semester[0].pk).update(show_marks=Release.HELD)
    enter(cast, add_column(cast, "Project", released=""), cast.student, "abs")
    by_hand(cast, cast.student, grade="3", reason="Secret")
    for address in (url("own", cast.course), reverse("reports:own")):
        text = client_for(cast.student).get(address).text
        assert [part for part in ("6.00", "abs.", "Secret", "Failed") if part in text] == []
        assert "5.00 is enough for a pass, if nothing more is missed, in each of: Written exam, Project." in text


def test_no_file_says_passed_without_saying_that_it_is_provisional(cast, semester):
    closed_exam(cast.course, "Homework 2", kind="homework", closes_at=minutes_from_now(60))

    def file(kind):
        return ask(cast.teacher, "course_export", cast.course.pk, format=kind).getvalue()

    line = csv_rows(file("csv_en"))[0]
    assert list(line)[8:15] == ["Lab 1", "Mean", "Final grade", "Result", "Absent from", "Provisional", "Remarks"]
    assert [line[name] for name in ("Lab 1", "Result", "Provisional", "Category: Exam")] == ["9", "Passed", "yes", "6"]
    assert xlsx_rows(file("xlsx"))[0]["Provisional"].value == "yes"
    assert csv_rows(ask(cast.admin, "site_export", format="csv_en").getvalue())[0]["Provisional"] == "yes"
    for text in (
        PdfReader(io.BytesIO(file("pdf"))).pages[0].extract_text().replace("\xa0", " "),
        page(cast.teacher, "gradebook", cast.course.pk).text,
        page(cast.student, "own").text,
        client_for(cast.student).get(url("own", cast.course)).text,
    ):
        assert text.count("Passed") == text.count("Passed *") > 0


def test_the_pass_mark_is_compared_with_the_figure_shown(cast):
    start_usual(cast.course)
    for title, grade in (("Exam, part 1", "4,99"), ("Exam, part 2", "5")):
        enter(cast, add_column(cast, title), cast.student, grade)
    line = csv_rows(ask(cast.teacher, "course_export", cast.course.pk, format="csv_en").getvalue())[0]
    assert (line["Category: Exam"], line["Result"]) == ("5", "Passed")
    pdf = PdfReader(io.BytesIO(ask(cast.teacher, "course_export", cast.course.pk, format="pdf").getvalue()))
    assert "5.00 5 Passed" in pdf.pages[0].extract_text()
    for text in (page(cast.teacher, "gradebook", cast.course.pk).text, page(cast.student, "own").text):
        assert ("5.00" in text, "Passed" in text, "Failed" in text) == (True, True, False)


def test_nothing_in_an_archived_course_can_be_edited(cast, semester):
    client, course, lab = client_for(cast.teacher), cast.course, semester[2]
    Course.objects.update(archived=True)
    before, cell = stored(), f"c{lab.pk}s{cast.student.pk}"
    for address, form in {
        reverse("reports:rules", args=[course.pk]): {"scale": "percent", **{f"weight_{e.pk}": 2 for e in semester[:2]}},
        url("give_up", course): {},
        url("new_category", course): {"name": "Seminar", "weight": 1},
        url("new_column", course): {"title": "More", "holds": "grade"},
        url("column", course, lab.pk): {"title": "Other", "holds": "grade"},
        url("delete_column", course, lab.pk): {},
        url("grid", course): {cell: "2", f"{cell}-was": "1|9"},
        url("student", course, cast.student.pk): {"grade": 5, "reason": "x"},
    }.items():
        assert "The course is archived" in client.post(address, form, follow=True).text, address
    edit = {"id": cell, "text": "2", "base": 1, "writer": "w", "sequence": 1}
    assert client.post(url("save", course), {"edits": [edit]}, "application/json").status_code == 409
    assert (stored(), result(cast)) == (before, (7, True, False))


def test_a_student_who_is_removed_and_added_again_has_their_grades(cast, semester):
    cast.course.enrolments.get(student=cast.student).delete()
    cast.course.enrolments.create(student=cast.student, group="2-2")
    assert (typed()["student", "Lab 1"], result(cast)) == ("9.00", (7, True, False))


def test_the_personal_export_and_erasure_cover_the_new_rows(cast, semester):
    by_hand(cast, cast.student, grade="9", reason="Oral")
    records = json.loads(personal_data(cast.student, at=timezone.now()))["records"]
    assert [len(records[f"grades.{name}"]) for name in ("typedgrade", "handgrade", "change")] == [1, 1, 2]
    erase(cast.student, by=cast.admin, at=timezone.now())
    assert [model.objects.count() for model in (TypedGrade, HandGrade, Change)] == [1, 0, 1]


def test_query_counts_grow_with_neither_students_nor_columns(cast, semester):
    client, course = client_for(cast.teacher), cast.course
    pages = [reverse("reports:gradebook", args=[course.pk]), url("student", course, cast.student.pk)]

    def count(address):
        with CaptureQueriesContext(connection) as queries:
            assert client.get(address).status_code == 200
        return len(queries)

    pages += [url(name, course) for name in ("grid", "scheme", "log")]
    few = list(map(count, pages))
    for n in range(8):
        enter(cast, add_column(cast, f"Seminar {n}"), student := enrol(course, f"s{n}"), "7")
        by_hand(cast, student, grade="9", reason="Oral")
    assert list(map(count, pages)) == few
