"""What is closed, and to whom, while an exam is being sat."""

import pytest
from django.urls import reverse

from exercises.storing import load_bank
from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.audience import choose
from omii.exams.models import Attempt, Exam, GroupWindow, Kind, StandingAllowance
from omii.exams.starting import start
from omii.exams.submitting import record_submission
from omii.exams.supervision.closures import Material
from tests.cast import RIGHT, answer_of, client_for, make_exam, minutes_from_now, sit
from tests.practice.doing import built_in_force
from tests.uploads.sending import Sketcher, picture, sketch_exam


def is_open(client, url="/errata/"):
    return {200: True, 403: False}[client.get(url).status_code]


def test_each_material_is_closed_unless_every_running_exam_leaves_it_open(cast):
    built_in_force()
    load_bank(["T115"])
    earlier, client = sit(make_exam(cast.course), cast.student, RIGHT), client_for(cast.student)
    pages = {
        Material.SOLUTIONS: [earlier.get_absolute_url(), reverse("marking:appeal", args=[answer_of(earlier, "d").pk])],
        Material.PRACTICE: ["/practice/history/", "/practice/T900/", "/practice/mock/"],
        Material.FORMULAS: ["/practice/topics/plain-bearings/formulas/"],
        Material.ERRATA: ["/errata/"],
    }
    exam = make_exam(cast.course, kind=Kind.EXAM)
    running = start(exam, cast.student)
    for material in (None, *pages):
        Exam.objects.filter(pk=exam.pk).update(left_open=[material] if material else [])
        opened = [url for urls in pages.values() for url in urls if is_open(client, url)]
        assert opened == pages.get(material, []), material
    second = start(make_exam(cast.course, minutes=20), cast.student)
    assert not is_open(client)
    record_submission(Attempt.objects.filter(pk__in=[running.pk, second.pk]), at=minutes_from_now(0))
    assert all(is_open(client, url) for urls in pages.values() for url in urls)


def test_earlier_files_are_closed_to_their_student_and_not_to_the_teacher(cast):
    student = Sketcher(sketch_exam(cast), cast.student)
    url = reverse("uploads:file", args=[student.send(picture()).json()["name"]])
    record_submission(Attempt.objects.all(), at=minutes_from_now(0))
    assert is_open(student.client, url)
    start(make_exam(cast.course, kind=Kind.EXAM), cast.student)
    assert (is_open(student.client, url), is_open(client_for(cast.teacher), url)) == (False, True)


def test_homework_that_checks_answers_closes_with_practice(cast):
    checked, plain = (start(make_exam(cast.course, check_tries=tries), cast.student) for tries in (3, None))
    client, urls = client_for(cast.student), [checked.get_absolute_url(), plain.get_absolute_url()]
    assert [is_open(client, url) for url in urls] == [True, True]
    start(make_exam(cast.course, kind=Kind.EXAM), cast.student)
    assert [is_open(client, url) for url in urls] == [False, True]
    pressed = client.post(reverse("homework:check", args=[checked.pk]), {"check": "1:", "q1-d": "80"})
    answer = answer_of(checked, "d")
    assert (pressed.status_code, answer.text, answer.status) == (403, "80", "")


def joined(course):
    client, password = client_for(None), "un-arbore-cotit-7"
    typed = {"last_name": "Nou", "first_name": "Cont", "username": "nou", "password1": password, "password2": password}
    assert client.post(f"/join/?code={course.join_code}", typed).status_code == 302
    return client, User.objects.get(username="nou")


def test_an_account_made_with_a_joining_code_does_not_get_round_it(cast):
    built_in_force()
    running = start(make_exam(cast.course, kind=Kind.EXAM, groups=["1-1"]), cast.student)
    client, account = joined(cast.course)
    homework = sit(make_exam(cast.course), account, RIGHT)
    urls = ["/practice/T900/", "/errata/", homework.get_absolute_url()]
    assert not any(is_open(client, url) for url in urls)
    assert (is_open(client_for(cast.classmate)), is_open(client_for(None))) == (True, False)
    # Nor does making it a week ahead, or handing in an exam with it just now.
    User.objects.filter(pk=account.pk).update(joined_at=minutes_from_now(-7 * 24 * 60))
    own = sit(running.exam, account)
    assert not any(is_open(client, url) for url in urls)
    assert is_open(client, own.get_absolute_url())
    Attempt.objects.filter(pk=own.pk).update(submitted_at=minutes_from_now(-25 * 60))
    assert all(is_open(client, url) for url in urls)


def test_another_courses_code_is_no_way_round_on_the_day(cast):
    start(make_exam(cast.course, kind=Kind.EXAM), cast.student)
    client, account = joined(cast.other_course)
    assert not is_open(client)
    User.objects.filter(pk=account.pk).update(joined_at=minutes_from_now(-25 * 60))
    assert is_open(client)


def paper(cast, closes):
    return make_exam(cast.course, kind=Kind.PAPER, opens_at=minutes_from_now(-65), closes_at=minutes_from_now(closes))


def who_may(cast):
    return [is_open(client_for(user)) for user in (cast.student, cast.classmate, None)]


@pytest.mark.parametrize("given", ["extra minutes", "standing allowance", "group's window"])
def test_more_time_on_paper_keeps_it_closed_for_that_student_and_for_guests(cast, given):
    exam = paper(cast, closes=-5)
    assert who_may(cast) == [True, True, True]
    if given == "extra minutes":
        exam.allowances.create(student=cast.student, extra_minutes=30)
    elif given == "standing allowance":
        StandingAllowance.objects.create(course=cast.course, student=cast.student, percent=50)
    else:
        GroupWindow.objects.create(exam=exam, group="1-1", closes_at=minutes_from_now(30))
    assert who_may(cast) == [False, True, False]


def test_a_resit_on_paper_closes_nothing_to_those_who_are_not_chosen(cast):
    choose(paper(cast, closes=30), [cast.student.pk])
    assert who_may(cast) == [False, True, False]


def test_a_draft_or_an_archived_exam_closes_nothing(cast):
    paper(cast, closes=30)
    assert who_may(cast) == [False, False, False]
    Exam.objects.update(assigned=False)
    assert who_may(cast) == [True, True, True]
    Exam.objects.update(assigned=True)
    start(make_exam(cast.course, kind=Kind.EXAM), cast.student)
    Course.objects.filter(pk=cast.course.pk).set_archived(True)
    assert who_may(cast) == [True, True, True]
