"""Groups' windows, standing allowances, closing, and what stays released."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.exams.corrections import override, set_voided
from omii.exams.extending import reopen
from omii.exams.grading import submit
from omii.exams.models import Attempt, Exam, GradeChange, GroupWindow, StandingAllowance
from omii.exams.rescheduling import changing_times, set_allowance, set_group_windows
from omii.exams.schedule import access_code_for, shows_marks, shows_solutions, window_for
from omii.exams.starting import CannotStartError, start
from omii.exams.time_forms import GroupWindowForm
from omii.reports.columns import ABSENT, PENDING, Selection, Student
from omii.reports.exam_columns import ExamSource
from tests.cast import RIGHT, answer_of, client_for, make_exam, minutes_from_now, sit, type_in


def hours(opens, closes, code=""):
    return {"opens_at": minutes_from_now(60 * opens), "closes_at": minutes_from_now(60 * closes), "access_code": code}


def now_by(cast):
    return {"by": cast.teacher, "at": timezone.now()}


def send_windows(cast, exam, rows):
    data = {}
    for group, values in rows.items():
        form = GroupWindowForm(None, instance=GroupWindow(group=group))
        data |= {form[name].html_name: value for name, value in zip(form.fields, values, strict=True)}
    return client_for(cast.teacher).post(reverse("exams:group_windows", args=[exam.pk]), data, follow=True).text


def close(cast, exam):
    return client_for(cast.teacher).post(reverse("exams:publish", args=[exam.pk]), {"do": "close"}, follow=True).text


def test_each_group_starts_in_its_own_hour_with_its_own_code(cast):
    exam = make_exam(cast.course, access_code="all")
    set_group_windows(exam, {"1-1": hours(-1, 1, "first"), "1-2": hours(2, 3)}, **now_by(cast))
    assert [access_code_for(exam, each) for each in (cast.student, cast.classmate)] == ["first", "all"]
    with pytest.raises(CannotStartError, match="not opened"):
        start(exam, cast.classmate, code="all")
    student, url = client_for(cast.student), reverse("exams:cover", args=[exam.pk])
    assert "not the access code" in student.post(url, {"code": "all"}).text
    student.post(url, {"code": "first"})
    assert Attempt.objects.get().deadline == exam.group_windows.get(group="1-1").closes_at


def test_a_student_in_two_groups_has_the_window_that_closes_last(cast):
    exam = make_exam(cast.course)
    cast.student.enrolments.update(group="Lab A, 1-1")
    set_group_windows(exam, {"1-1": hours(0, 1, "early"), "Lab A": hours(2, 3, "late")}, **now_by(cast))
    assert access_code_for(exam, cast.student) == "late"


def test_an_undated_test_closes_with_its_last_group_once_every_group_has_a_window(cast):
    exam = make_exam(cast.course)
    send_windows(cast, exam, {"1-1": ("2031-03-03T08:00", "2031-03-03T10:00", "")})
    assert Exam.objects.get().closes_at is None
    said = send_windows(cast, exam, {"1-2": ("2031-03-04T12:00", "2031-03-04T14:00", "")})
    assert "closes with its last group" in said
    assert f"{timezone.localtime(Exam.objects.get().closes_at):%d %H}" == "04 14"


@pytest.mark.parametrize(("closes", "cause"), [("", "both times"), ("2031-03-03T07:00", "close after it opens")])
def test_a_bad_row_saves_nothing_and_loses_no_typing(cast, closes, cause):
    page = send_windows(
        cast, make_exam(cast.course), {"1-1": ("2031-03-03T08:00", closes, ""), "1-2": ("", "", "gear")}
    )
    assert (cause in page, 'value="gear"' in page, GroupWindow.objects.count()) == (True, True, 0)


def test_absence_and_release_follow_the_groups_windows(cast):
    exam = make_exam(cast.course, show_marks="close", closes_at=minutes_from_now(-300))
    set_group_windows(exam, {"1-1": hours(-2, -1), "1-2": hours(1, 2)}, **now_by(cast))

    def at(minutes):
        source = ExamSource(Selection(cast.course, at=minutes_from_now(minutes)))
        students = [Student(e.student_id, "", "", "", "", e.group) for e in cast.course.enrolments.all()]
        return [row[0] for row in source.cells(source.columns(), students)], shows_marks(exam, source.at)

    assert at(0) == ([ABSENT, PENDING], False)
    assert at(121) == ([ABSENT, ABSENT], True)


def test_a_change_of_group_takes_no_time_from_a_running_attempt(cast):
    exam = make_exam(cast.course, minutes=60)
    set_group_windows(exam, {"1-1": hours(-1, 2), "1-2": hours(-3, -2)}, **now_by(cast))
    attempt = start(exam, cast.student)
    cast.student.enrolments.update(group="1-2")
    with changing_times(exam, **now_by(cast)):
        Exam.objects.update(title="Renamed")
    assert Attempt.objects.get().deadline == attempt.deadline


def test_closing_leaves_a_later_group_its_hour_and_refuses_a_test_that_has_not_opened(cast):
    exam = make_exam(cast.course, **hours(1, 2))
    assert "not open yet" in close(cast, exam)
    assert Exam.objects.get().closes_at == exam.closes_at
    set_group_windows(exam, {"1-1": hours(-1, 1)}, **now_by(cast))
    start(exam, cast.student)
    assert "other dates: 1. Attempts ended: 1." in close(cast, exam)
    assert window_for(Exam.objects.get(), cast.classmate).is_open(minutes_from_now(90))


@pytest.mark.parametrize(
    ("fields", "extra"),
    [({"minutes": 50}, 18), ({"kind": "exam"}, 35), ({"kind": "paper"}, 35), ({"kind": "homework"}, 0)],
)
def test_a_standing_allowance_lengthens_timed_tests_only(cast, fields, extra):
    # A quarter of 50 minutes is 12.5, which rounds up; a quarter of the two hours is 30. Each gets 5 more.
    opens = minutes_from_now(-10)
    exam = make_exam(cast.course, opens_at=opens, closes_at=opens + timedelta(hours=2), **fields)
    url = reverse("exams:standing_allowance", args=[cast.student.enrolments.get().pk])
    client_for(cast.teacher).post(url, {"percent": 25, "minutes": 5})
    assert window_for(exam, cast.student).closes_at == exam.closes_at + timedelta(minutes=extra)
    assert window_for(exam, cast.classmate).closes_at == exam.closes_at
    client_for(cast.teacher).post(url, {"percent": 0, "minutes": 0})
    assert not StandingAllowance.objects.exists()


def test_the_cover_says_when_the_closing_time_cuts_the_limit_short(cast):
    exam = make_exam(cast.course, minutes=60, closes_at=minutes_from_now(20.9))
    assert "gives you 20 min" in client_for(cast.student).get(reverse("exams:cover", args=[exam.pk])).text


@pytest.mark.parametrize("favour", ["reopen", "make-up"])
def test_more_time_for_one_student_hides_nothing_from_the_class(cast, favour):
    exam = make_exam(cast.course, show_marks="close", show_solutions="close")
    attempt, other = sit(exam, cast.student, RIGHT), sit(exam, cast.classmate)
    close(cast, exam)
    if favour == "reopen":
        reopen(other.pk, 10, reason="", **now_by(cast))
    else:
        set_allowance(exam, cast.classmate, {"closes_at": minutes_from_now(600), "extra_tries": 1}, **now_by(cast))
    assert 'id="grade">10' in client_for(cast.student).get(attempt.get_absolute_url()).text
    assert shows_solutions(Exam.objects.get(), timezone.now())

    with changing_times(exam, **now_by(cast)) as done:
        Exam.objects.update(closes_at=minutes_from_now(60))
    assert (done.hides_marks, shows_marks(Exam.objects.get(), timezone.now())) == (True, False)


def test_a_make_up_try_does_not_reopen_the_attempt_that_ran_out(cast):
    exam = make_exam(cast.course, minutes=60)
    start(exam, cast.student, clock=lambda: minutes_from_now(-100))
    done = set_allowance(exam, cast.student, {"extra_minutes": 15, "extra_tries": 1}, **now_by(cast))
    assert (len(done.too_late), Attempt.objects.get().has_time(timezone.now())) == (1, False)


def test_a_mark_by_hand_shows_with_its_reason_and_its_loss_is_logged(cast):
    attempt = sit(make_exam(cast.course), cast.student, {"d": "1", "T": "1"})
    for key in ("d", "T"):
        override(answer_of(attempt, key), 0.4, reason=f"<i>{key}</i> has the method", **now_by(cast))
    form = client_for(cast.teacher).get(reverse("exams:override", args=[answer_of(attempt, "d").pk])).text
    assert "has 40 %, set by hand.</b>" in form
    assert 'name="percent" value="40' in form
    reopen(attempt.pk, 10, reason="", **now_by(cast))
    type_in(attempt, {"d": "80"})
    assert GradeChange.objects.get(kind="dropped").subject == "1. d: 40 %"
    page = client_for(cast.student).get(submit(attempt.pk, at=timezone.now()).get_absolute_url()).text
    assert ["&lt;i&gt;" + key + "&lt;/i&gt; has the method" in page for key in ("d", "T")] == [False, True]


def test_a_voided_problem_leaves_the_tests_totals(cast):
    exam = make_exam(cast.course, "T005", "P2.1")
    set_voided(exam, exam.items.last().templates.get(), void=True, reason="", **now_by(cast))
    page = client_for(cast.teacher).get(exam.get_absolute_url()).text
    assert ("1 problem · 1 pt" in page, ">voided<" in page) == (True, True)
    assert client_for(cast.student).get(reverse("exams:cover", args=[exam.pk])).context["problems"] == 1
