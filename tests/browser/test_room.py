"""A supervisor and a student in Chromium at the same time."""

import re

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from omii.exams.models import Question
from omii.exams.starting import start
from tests.browser.doing import saves_failing
from tests.cast import answer_of, enrol, make_exam


@pytest.fixture
def attempt(cast, live_server):
    return start(make_exam(cast.course, minutes=60), cast.student)


def sitting(page_for, attempt, **options):
    page = page_for(attempt.student, **options)
    page.on("dialog", lambda dialog: dialog.accept())
    page.clock.install()
    page.goto(attempt.get_absolute_url())
    return page


def watching(page_for, cast, exam, **options):
    page = page_for(cast.teacher, **options)
    page.clock.install()
    page.goto(reverse("exams:results", args=[exam.pk]))
    return page


def test_a_paused_page_says_so_stops_its_clock_and_loses_nothing(cast, attempt, page_for):
    student, teacher = sitting(page_for, attempt), watching(page_for, cast, attempt.exam)
    with saves_failing(student):
        student.fill("#q1-d", "80")
        teacher.click("text=Pause…")
        teacher.get_by_role("button", name="Pause the test").click()
        expect(teacher.get_by_text("Clocks stopped: 1.")).to_be_visible()
        student.clock.fast_forward(11_000)
        expect(student.get_by_role("alert").filter(has_text="The test is paused")).to_be_visible()
    expect(student.locator("#q1-d")).to_be_hidden()
    expect(student.locator("#save-state")).to_have_text("Everything is saved")
    assert answer_of(attempt, "d").text == "80"
    student.context.set_offline(True)
    student.clock.run_for(1000)
    stopped = student.inner_text("#timer")
    student.clock.fast_forward(600_000)
    assert student.inner_text("#timer") == stopped
    student.context.set_offline(False)

    teacher.click("text=Resume…")
    teacher.get_by_role("button", name="Resume the test").click()
    expect(student.locator("#q1-d")).to_be_focused()
    expect(student.locator("#q1-d")).to_have_value("80")
    expect(student.locator("#timer")).not_to_have_text(stopped)
    expect(student.locator("#timer")).to_have_text(re.compile("^5[5-9]:"))


def test_an_announcement_is_put_in_an_alert_once_and_survives_a_reload(cast, attempt, page_for):
    student, teacher = sitting(page_for, attempt), watching(page_for, cast, attempt.exam)
    student.focus("#q1-T")
    teacher.click("text=Announce…")
    teacher.get_by_label("Announcement").fill("<b>T</b> is in N·mm")
    teacher.get_by_role("button", name="Announce").click()
    expect(teacher.get_by_text("Last announced")).to_be_visible()
    student.clock.fast_forward(11_000)
    alert = student.get_by_role("alert").filter(has_text="<b>T</b> is in N·mm")
    expect(alert).to_be_in_viewport()
    expect(student.locator("#q1-T")).to_be_focused()
    student.click("text=I have read it")
    student.fill("#q1-d", "80")
    expect(student.locator("#q1-d-echo")).to_have_text("Read as 80 mm")
    expect(alert).to_have_count(0)
    student.reload()
    expect(student.get_by_text("<b>T</b> is in N·mm")).to_be_visible()


def test_the_live_view_keeps_its_scroll_and_its_ticks(cast, attempt, page_for):
    last = enrol(cast.course, 30)[-1]
    teacher = watching(page_for, cast, attempt.exam, viewport={"width": 375, "height": 600})
    teacher.check(f"#tick-{last.pk}")
    teacher.evaluate("document.getElementById('live-table').scrollLeft = 20; scrollTo(0, 900)")
    start(attempt.exam, last)
    teacher.clock.fast_forward(6000)
    expect(teacher.locator(".tally")).to_contain_text("Working 2")
    assert teacher.evaluate("[document.getElementById('live-table').scrollLeft, scrollY]") == [20, 900]
    teacher.click("text=Give time…")
    expect(teacher.locator(".seats li")).to_have_text([re.compile(f"^{last}")])


def test_a_flag_set_offline_goes_up_later(attempt, page_for):
    student = sitting(page_for, attempt)
    student.route("**/flag/", lambda route: route.abort())
    student.check("[data-flag]")
    student.reload()
    expect(student.locator("[data-flag]")).to_be_checked()
    assert not Question.objects.get().flagged
    with student.expect_response("**/flag/"):
        student.unroute("**/flag/")
        student.clock.fast_forward(11_000)
    assert Question.objects.get().flagged


def test_a_direction_can_be_cleared_by_touch(cast, live_server, page_for):
    attempt = start(make_exam(cast.course, "P4.1"), cast.student)
    student = sitting(page_for, attempt, has_touch=True, viewport={"width": 375, "height": 700})
    row = student.locator("[data-answer]:has(.choices)").first
    row.get_by_role("radio").first.tap()
    expect(row.locator(".state")).to_have_text("Saved")
    row.get_by_role("button", name="Clear my choice").tap()
    expect(row.locator("input:checked")).to_have_count(0)
    expect(student.locator("#save-state")).to_have_text("Everything is saved")
    assert not attempt.questions.filter(answers__text__gt="").exists()
