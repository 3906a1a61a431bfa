"""From readings to grades. With three answers of equal weight, each is worth 3 points above the 1 that all get."""

import re

import pytest
from django.urls import reverse
from django.utils import timezone

from exercises.scanning.results import Doubt
from omii.exams.corrections import override, regrade
from omii.exams.models import Attempt
from omii.scans import reviewing
from omii.scans.models import Reading
from omii.sheets.marking import unmark_sheet
from tests.cast import FORCE, RIGHT, answer_of, client_for, enrol, make_exam, own_template, person
from tests.kinds.samples import SAMPLES
from tests.scans.piles import confirm, decide, doubted, read_as, work
from tests.sheets.marking import send
from tests.sheets.printed import printed


def grades():
    return [(attempt.student.username, attempt.grade) for attempt in Attempt.objects.order_by("pk")]


def test_right_and_blank_boxes_need_nobody(cast, sheets):
    read_as(sheets[0], {"d": "80", "T": "50000"})
    assert (doubted(), grades()) == ([], [("student", 7)])


def test_no_point_is_lost_until_a_person_has_seen_the_box_and_follow_through_counts(cast, sheets):
    read_as(sheets[0], {"d": "80", "T": "52000", "Ft": "1300"})
    assert (doubted(), grades()) == (["T"], [])
    confirm(cast.teacher, "T")
    assert (doubted(), grades()) == ([], [("student", 7)])


def test_a_retyped_box_brings_up_the_box_that_rested_on_it(cast, sheets):
    read_as(sheets[0], {"d": "80", "T": "52000", "Ft": "1300"})
    confirm(cast.teacher, "T", "50000")
    assert (doubted(), grades()) == (["Ft"], [])
    confirm(cast.teacher, "Ft", "1250")
    confirm(cast.teacher, "T", "7")  # The reviewer goes back to a box after the sheet is marked.
    assert [answer_of(Attempt.objects.get(), key).text for key in RIGHT] == ["80", "7", "1250"]


def test_the_review_page_does_not_show_the_key(cast, sheets):
    read_as(sheets[0], {"d": "80", "T": "7", "Ft": "9"})
    page = client_for(cast.teacher).get(reverse("scans:review", args=[sheets[0].batch.exam_id])).text
    assert sorted(re.findall(r'name="text"[^>]* value="(\d+)"', page)) == ["7", "9"]
    assert not re.search(r"\b(50\D?000|1\D?250)\b|loses points", page.partition("<main")[2])


def test_a_text_that_cannot_be_read_is_kept_only_when_confirmed_again(cast, sheets):
    read_as(sheets[0], RIGHT, unsure=["d"])
    assert ("confirm again" in confirm(cast.teacher, "d", "80 kW"), grades()) == (True, [])
    confirm(cast.teacher, "d", "80 kW", unreadable="80 kW")
    assert grades() == [("student", 7)]


def test_reviewers_get_different_boxes_and_none_replaces_anothers_reading_unawares(cast, sheets, monkeypatch):
    monkeypatch.setattr(reviewing, "AT_ONCE", 2)
    cast.course.teachers.add(colleague := person("colleague", "teacher"))
    read_as(sheets[0], RIGHT, unsure=RIGHT)
    exam, now = sheets[0].batch.exam, timezone.now()
    mine, theirs = (reviewing.take_boxes(user, exam, at=now) for user in (cast.teacher, colleague))
    assert (len(mine), len(theirs), len({*mine, *theirs})) == (2, 1, 3)
    assert reviewing.take_boxes(colleague, exam, at=now + reviewing.CLAIM_LASTS) == mine
    confirm(cast.teacher, "d", "30")
    assert "has just read this" in confirm(colleague, "d", "80", seen="80")
    assert Reading.objects.get(key="d").checked == "30"


def test_a_nameless_sheet_waits_for_its_student_and_a_second_try_for_consent(cast, sheets):
    send(cast, sheets[0], blank="on")
    scanned = read_as(sheets[2], RIGHT)
    decide(cast.teacher, scanned, "student", cast.outsider)
    assert scanned.state == "nameless"
    assert "already has an attempt" in decide(cast.teacher, scanned, "student", cast.student)
    decide(cast.teacher, scanned, "student", cast.student)
    assert grades() == [("student", 1)]
    decide(cast.teacher, scanned, "count")
    assert grades() == [("student", 1), ("student", 10)]


def test_an_absent_students_empty_sheet_gives_no_grade_unless_it_is_counted(cast, sheets):
    absent, present = read_as(sheets[0], {}), read_as(sheets[1], {})
    assert (absent.state, grades()) == ("blank", [])
    decide(cast.teacher, present, "count")
    results, client = reverse("exams:results", args=[sheets[0].batch.exam_id]), client_for(cast.teacher)
    assert "no grade yet: 1." in client.get(results).text
    decide(cast.teacher, absent, "leave")
    assert "no grade yet" not in client.get(results).text
    assert grades() == [("classmate", 1)]


def test_blanks_in_black_and_white_are_reviewed_unless_the_whole_sheet_is_empty(cast, sheets):
    absent = read_as(sheets[0], {}, unsure=RIGHT, doubt=Doubt.BLEACHED)
    assert (absent.state, doubted()) == ("blank", [])
    read_as(sheets[1], {"d": "80", "T": "50000"}, unsure=["Ft"], doubt=Doubt.BLEACHED)
    assert (doubted(), grades()) == (["Ft"], [])
    read_as(sheets[1], RIGHT)
    assert (doubted(), grades()) == ([], [("classmate", 10)])


def test_a_missing_page_is_named_and_costs_nothing_until_somebody_says_so(cast):
    exam = make_exam(cast.course, own_template(cast.teacher), "P1.9", kind="paper")
    scanned = read_as(sheet := printed(exam, named=False, anonymous=1).sheets.get(), RIGHT)
    decide(cast.teacher, scanned, "student", cast.student)
    later_pages = sorted({page for page, *_ in sheet.layout["boxes"]} - {1})
    assert (scanned.missing, grades()) == (later_pages, [])
    assert "Pages are missing: 2, 3" in client_for(cast.teacher).get(reverse("scans:overview", args=[exam.pk])).text
    decide(cast.teacher, scanned, "count")
    # The short problem has 1 point and the long one 5: 1 + 9 · 1/6.
    assert grades() == [("student", 2.5)]


@pytest.mark.parametrize("typed_first", [True, False])
def test_a_persons_marks_are_never_replaced(cast, sheets, typed_first):
    if typed_first:
        send(cast, sheets[0], {"d": "80"})
    read_as(sheets[0], RIGHT, unsure=["T"])
    if not typed_first:
        send(cast, sheets[0], {"d": "80"})
    assert doubted() == []
    confirm(cast.teacher, "T")
    assert grades() == [("student", 4)]


def test_an_answer_changed_by_hand_after_the_scan_stays(cast, sheets):
    read_as(sheets[0], RIGHT)
    override(answer_of(Attempt.objects.get(), "Ft"), 0, by=cast.teacher, at=timezone.now(), reason="Copied.")
    confirm(cast.teacher, "Ft", "1251")
    read_as(sheets[0], {"d": "1"})
    assert (doubted(), grades()) == ([], [("student", 7)])


def test_two_scans_that_disagree_go_to_a_person(cast, sheets):
    read_as(sheets[2], RIGHT)
    read_as(sheets[2], RIGHT | {"d": "30"})
    assert (doubted(), Reading.objects.count()) == (["d"], 3)


def test_marks_that_were_taken_back_do_not_return_with_the_next_scan(cast, sheets):
    read_as(sheets[0], RIGHT)
    unmark_sheet(sheets[0], by=cast.teacher, at=timezone.now())
    scanned = read_as(sheets[0], RIGHT)
    assert grades() == []
    decide(cast.teacher, scanned, "count")
    assert grades() == [("student", 10)]


def test_a_box_that_a_new_key_makes_wrong_is_shown_to_a_person(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, FORCE.replace("2 * T / d", "T / d")), kind="paper")
    read_as(printed(exam).sheets.get(student=cast.student), RIGHT | {"Ft": "625"})
    own_template(cast.teacher, FORCE)
    regrade(exam, by=cast.teacher, at=timezone.now(), reason="The factor 2 was missing.")
    work()
    assert (doubted(), grades()) == (["Ft"], [("student", 7)])
    confirm(cast.teacher, "Ft", "1250")
    assert grades() == [("student", 10)]


def test_ticks_are_confirmed_and_two_where_one_is_asked_need_a_second_yes(cast):
    word = SAMPLES["word"]
    exam = make_exam(cast.course, own_template(cast.teacher, word.source), kind="paper")
    read_as(printed(exam).sheets.get(student=cast.student), {"Ft": "2500", word.key: "pinion"}, unsure=[word.key])
    assert "confirm again" in confirm(cast.teacher, word.key, ["keyed", "pinion"])
    assert doubted() == [word.key]
    confirm(cast.teacher, word.key, ["keyed"])
    assert (doubted(), answer_of(Attempt.objects.get(), word.key).text) == ([], "keyed")


def test_an_essay_goes_to_marking_by_hand_with_its_picture(cast):
    essay = SAMPLES["essay"]
    exam = make_exam(cast.course, own_template(cast.teacher, essay.source), kind="paper")
    read_as(printed(exam).sheets.get(student=cast.student), {"Ft": "2500"}, unsure=[essay.key])
    attempt, client = Attempt.objects.get(), client_for(cast.teacher)
    assert (doubted(), attempt.state) == ([], "awaiting")
    crop = reverse("scans:crop", args=[Reading.objects.get(key=essay.key).pk])
    assert crop in client.get(reverse("marking:answer", args=[answer_of(attempt, essay.key).pk])).text
    assert client.get(crop).content.startswith(b"\xff\xd8")


def test_the_lists_take_the_same_queries_at_any_size(cast, django_assert_num_queries):
    enrol(cast.course, 6)
    exam, client = make_exam(cast.course, kind="paper"), client_for(cast.teacher)
    sheets = list(printed(exam).sheets.all())
    for some in sheets[:2], sheets[2:]:
        for n, sheet in enumerate(some):
            read_as(sheet, {"d": "1"} if n % 2 else {})
            read_as(sheet, {"d": "1"} if n % 2 else {})
        for name, queries in ("scans:overview", 17), ("scans:review", 11):
            with django_assert_num_queries(queries):
                client.get(reverse(name, args=[exam.pk]))
