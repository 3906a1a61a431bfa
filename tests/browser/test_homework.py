"""Homework that is checked answer by answer, in Chromium, on a phone-sized screen."""

from playwright.sync_api import expect

from omii.exams.starting import start
from omii.homework.models import Check
from tests.browser.audit import faults
from tests.homework.doing import homework


def test_a_student_checks_takes_a_hint_and_sees_what_it_cost(cast, page_for):
    attempt = start(homework(cast, try_cost=20, hints=True, hint_cost=10), cast.student)
    page = page_for(cast.student, viewport={"width": 360, "height": 640})
    page.goto(attempt.get_absolute_url())
    check = page.get_by_role("button", name="Check the answers").first
    page.fill("#q1-d", "80")
    page.fill("#q1-T", "50")
    check.dblclick()
    expect(page.locator("#row-q1-T")).to_contain_text("Tries left: 2")
    expect(page.locator("#row-q1-T")).to_be_focused()
    expect(page.locator("#row-q1-T")).to_be_in_viewport()
    assert Check.objects.count() == 2

    page.get_by_role("button", name="Hint: torque").click()
    expect(page.locator(".hint")).to_be_focused()
    assert faults(page) == []
    page.fill("#q1-T", "50 Nm")
    check.click()
    expect(page.locator("#row-q1-T [data-status]")).to_have_text("Correct")
    page.get_by_role("button", name="Finish and submit").click()
    page.get_by_role("button", name="Submit for good").click()
    # 1 + 0.7 points of 5, on the scale from 1 to 10.
    expect(page.locator("#grade")).to_have_text("4.06")
    expect(page.locator(".costs")).to_have_text("1 wrong try: −20 % · 1 hint: −10 %")
