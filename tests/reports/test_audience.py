"""Resits and raises, and the actions that must not change anybody's grade on the side."""

from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.urls import reverse
from django.utils import timezone

from omii.courses.enrolling import import_roster
from omii.courses.models import Course
from omii.courses.rosters.reading import read_roster
from omii.exams.corrections import set_voided
from omii.exams.models import Exam, Kind, Release
from omii.reports.gradebook import Book, in_order
from omii.reports.models import FinalRule
from tests.cast import client_for, make_exam, minutes_from_now, sit
from tests.reports.books import closed_exam, enrol, give
from tests.site.posting import browser_for, form_on


def cells(cast, student, *, own=False, at=None):
    book = Book(Course.objects.get(pk=cast.course.pk), at=at or timezone.now())
    (found,) = in_order(book.enrolments().filter(student=student))
    row = book.own_row(found) if own else book.rows([found])[0]
    return [cell.grade or cell.state for cell in row.cells] + ["provisional"] * row.provisional


def press(cast, exam, do):
    return client_for(cast.teacher).post(reverse("exams:publish", args=[exam.pk]), {"do": do}, follow=True).text


def resit_of(cast, exam, do="resit", **fields):
    client_for(cast.teacher).post(reverse("reports:resit", args=[exam.pk]), {"do": do})
    made = Exam.objects.latest("pk")
    Exam.objects.filter(pk=made.pk).update(**{"assigned": True, "closes_at": minutes_from_now(-1)} | fields)
    return Exam.objects.get(pk=made.pk)


def chosen(exam):
    return {candidate.student.username for candidate in exam.candidates.all()}


@pytest.fixture
def exam(cast):
    """The student has 2.13, the classmate 7, and `away` did not come."""
    exam = closed_exam(cast.course, "Exam", kind=Kind.EXAM)
    give(exam, cast.student, 1.13)
    give(exam, cast.classmate, 6)
    cast.away = enrol(cast.course, "away")
    return exam


def test_a_resit_is_for_those_who_failed_or_were_absent_and_replaces_the_exam(cast, exam):
    resit = resit_of(cast, exam)
    assert (chosen(resit), resit.title) == ({"student", "away"}, "Exam, resit")
    give(resit, cast.student, 9)
    assert [cells(cast, each) for each in (cast.student, cast.classmate, cast.away)] == [[10], [7], ["absent"]]
    assert chosen(resit_of(cast, resit)) == {"away"}
    assert (Exam.objects.latest("pk").replaces, Exam.objects.latest("pk").title) == (exam, "Exam, resit 2")


@pytest.mark.parametrize(("rule", "grade"), [("better", 7), ("newer", 6)])
def test_a_raise_that_goes_badly_follows_the_stated_rule(cast, exam, rule, grade):
    attempt = give(resit_of(cast, exam, "raise", replacing=rule), cast.classmate, 5)
    assert (chosen(attempt.exam), cells(cast, cast.classmate)) == ({"classmate"}, [grade])


def test_a_resit_that_is_not_released_shows_the_student_nothing_of_its_grade(cast, exam):
    give(resit_of(cast, exam, show_marks=Release.HELD), cast.student, 9)
    assert cells(cast, cast.student, own=True) == [Decimal("2.13"), "provisional"]
    assert cells(cast, cast.student) == [10]


def test_only_chosen_students_see_and_start_a_test(cast):
    exam, teacher = make_exam(cast.course), browser_for(cast.teacher)
    form = form_on(teacher, reverse("reports:choose", args=[exam.pk]), "Save")
    assert "Tick this too" in form.send(teacher, students=cast.student.pk).text
    form.send(teacher, students=cast.student.pk, chosen_only="on")
    url = reverse("exams:cover", args=[exam.pk])
    assert [client_for(each).post(url).status_code for each in (cast.student, cast.classmate)] == [302, 404]
    assert cells(cast, cast.classmate) == ["not_set"]
    assert "Classmate" not in teacher.get(reverse("exams:results", args=[exam.pk])).text


def test_an_archived_course_gets_no_resit(cast):
    exam = closed_exam(cast.course)
    Course.objects.set_archived(True)
    page = client_for(cast.teacher).post(reverse("reports:resit", args=[exam.pk]), follow=True)
    assert list(cast.course.exams.all()) == [exam]
    assert "The course is archived, so its grades cannot change." in page.text


@pytest.mark.parametrize("closes", [None, 60])
def test_archiving_makes_nobody_absent(cast, closes):
    FinalRule.objects.create(course=cast.course, absence="blocks")
    give(closed_exam(cast.course), cast.student, 7)
    closed_exam(cast.course, closes_at=closes and minutes_from_now(closes))
    client_for(cast.admin).post(reverse("courses:terms"), {"term": cast.course.term})
    assert cells(cast, cast.student, at=minutes_from_now(120)) == [8, "pending", "provisional"]


@pytest.mark.parametrize("somebody_sat", [True, False])
def test_withdrawing_a_closed_test_keeps_its_absences(cast, somebody_sat):
    exam = closed_exam(cast.course)
    if somebody_sat:
        give(exam, cast.classmate, 5)
    assert "absences stay" in press(cast, exam, "withdraw")
    assert cells(cast, cast.student) == ["absent"]


def test_nobody_misses_a_test_that_was_withdrawn_before_it_closed(cast):
    exam = closed_exam(cast.course, closes_at=minutes_from_now(5))
    give(exam, cast.classmate, 5)
    press(cast, exam, "withdraw")
    assert cells(cast, cast.student, at=minutes_from_now(60)) == ["not_set"]


def by_form(cast, enrolment):
    teacher = browser_for(cast.teacher)
    form_on(teacher, reverse("courses:student", args=[enrolment.pk]), "Save", group="1-2").send(teacher)


def by_list(cast, enrolment):
    import_roster(cast.course, read_roster("Nume;Prenume;Matricol;Grupa\nStudent;;004217;1-2"), by=cast.teacher)


def by_leaving(cast, enrolment):
    client_for(cast.teacher).post(reverse("courses:remove", args=[enrolment.pk]))
    cast.course.enrolments.create(student=cast.student, group="1-2")


@pytest.mark.parametrize("move", [by_form, by_list, by_leaving])
def test_a_new_group_brings_its_open_tests_and_leaves_the_past_as_it_was(cast, move):
    give(closed_exam(cast.course, groups=["1-1"]), cast.student, 7)
    for closes in (-5, 5):
        for group in ("1-1", "1-2"):
            closed_exam(cast.course, groups=[group], closes_at=minutes_from_now(closes))
    move(cast, cast.course.enrolments.get(student=cast.student))
    assert cast.course.enrolments.get(student=cast.student).group == "1-2"
    assert cells(cast, cast.student) == [8, "absent", "not_set", "not_set", "pending", "provisional"]


@pytest.mark.parametrize("fields", [{"kind": Kind.PAPER}, {"kind": Kind.PAPER, "assigned": False}, {"assigned": False}])
def test_nobody_is_absent_on_paper_until_marking_is_finished(cast, fields):
    exam = closed_exam(cast.course, **fields)
    give(exam, cast.classmate, 5, on_paper=True)
    results = reverse("exams:results", args=[exam.pk])
    assert cells(cast, cast.student) == ["unmarked", "provisional"]
    teacher = browser_for(cast.teacher)
    assert "Not yet marked" in teacher.get(results).text
    form_on(teacher, results, "Marking is finished").send(teacher)
    assert (cells(cast, cast.student), "Absent" in teacher.get(results).text) == (["absent"], True)
    press(cast, exam, "resume")
    assert cells(cast, cast.student)[0] == "unmarked"


def test_voiding_a_tests_only_problem_gives_nobody_a_grade_or_an_absence(cast):
    exam = make_exam(cast.course)
    attempt = sit(exam, cast.student)
    Exam.objects.update(closes_at=minutes_from_now(-1))
    set_voided(exam, exam.items.get().templates.get(), void=True, by=cast.teacher, at=timezone.now(), reason="wrong")
    assert [cells(cast, each) for each in (cast.student, cast.classmate)] == [["not_set"], ["not_set"]]
    page = client_for(cast.student).get(attempt.get_absolute_url()).text
    assert ("every problem is voided" in page, 'id="grade"' in page) == (True, False)


def test_the_upgrade_keeps_the_absences_that_the_first_release_showed(cast):
    give(closed_exam(cast.course, kind=Kind.PAPER, closes_at=None), cast.classmate, 5, on_paper=True)
    closed_exam(cast.course, kind=Kind.PAPER)
    closed_exam(cast.course, closes_at=None)
    Course.objects.update(archived=True)
    import_module("omii.exams.migrations.0008_absences_of_old_tests").keep_absences(apps, None)
    assert cells(cast, cast.student)[:3] == ["absent", "pending", "absent"]
