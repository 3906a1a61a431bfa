"""Practising in Chromium, on a phone-sized screen."""

import pytest
from playwright.sync_api import expect

from omii.practice.models import Mock, PracticeAttempt
from tests.browser.audit import faults
from tests.cast import minutes_from_now, own_template
from tests.practice.doing import SHORT, built_in_force
from tests.services import wait_until


@pytest.fixture
def page(cast, page_for, settings):
    """A guest's page, on a phone."""
    settings.GUEST_PRACTICE = True
    built_in_force()
    return page_for(None, viewport={"width": 360, "height": 640})


def enter(page, text):
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(text)
    page.keyboard.press("Enter")


def test_a_short_test_is_solved_from_the_keyboard(page):
    page.goto("/practice/T900/")
    field, said = page.locator("#answer-Ft"), page.locator("#announcement")
    field.focus()
    enter(page, "1,25")
    expect(said).to_contain_text("force: Wrong.")
    expect(field).to_be_focused()
    page.get_by_role("button", name="Hint").press("Enter")
    expect(page.locator(".hint")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(".hint")).to_contain_text("Hint 2 of 3")
    assert faults(page) == []

    page.reload()
    expect(field).to_have_value("1,25")
    field.focus()
    enter(page, "1,25 kN")
    expect(page.locator("#ending")).to_be_focused()
    expect(said).to_have_text("force: Correct.")
    page.get_by_role("link", name="Same problem, new numbers").click()
    expect(field).to_have_value("")


def test_a_long_problem_keeps_the_place_and_what_is_typed_during_a_check(page):
    page.goto("/practice/P9.1/")
    page.locator("#answer-d").focus()
    enter(page, "80")
    expect(page.locator("#answer-T")).to_be_focused()

    held = []
    page.route(page.url, lambda route: held.append(route), times=1)
    enter(page, "50000")
    # Playwright runs its handlers only while it is being called.
    wait_until(lambda: page.evaluate("true") and held, what="the check")
    page.fill("#answer-twice", "25")
    held[0].continue_()
    expect(page.locator(".strip")).to_contain_text("2/5")
    expect(page.locator("#answer-twice")).to_have_value("25")
    expect(page.locator("#answer-twice")).to_be_focused()
    expect(page.locator("#answer-twice")).to_be_in_viewport()

    page.get_by_role("button", name="The problem").click()
    expect(page.locator("#peek [data-given=z1]")).to_be_in_viewport()
    assert faults(page) == []
    page.keyboard.press("Escape")
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Show the whole solution").click()
    expect(page.locator("#ending")).to_contain_text("Answers that count: 2 of 5")


def test_a_mock_saves_after_a_lost_connection_and_submits_itself(page):
    page.clock.install()
    page.goto("/practice/mock/?topic=other")
    page.get_by_role("button", name="Start the mock exam").click()
    expect(page.locator("#timer")).to_contain_text("59:")
    page.context.set_offline(True)
    page.locator("#q1-Ft").focus()
    enter(page, "1250")
    expect(page.locator("#unsaved")).to_be_visible()
    page.context.set_offline(False)
    expect(page.locator("#unsaved")).to_be_hidden()
    assert PracticeAttempt.objects.get().typed == {"Ft": "1250"}
    assert Mock.objects.get().submitted_at is None
    page.clock.fast_forward("01:00:00")
    expect(page.locator("#grade")).to_have_text("Grade 10")


def test_a_choice_that_is_taken_back_in_a_mock_is_not_kept(page):
    own_template(None, SHORT + """  size: {formula: "'big'", choices: [big, small], name: {en: size}, ask: true}\n""")
    page.goto("/practice/mock/?topic=other")
    page.get_by_role("button", name="Start the mock exam").click()
    for key, kept in (("Space", "big"), ("Delete", "")):
        with page.expect_response("**/save/"):
            page.get_by_role("radio", name="big").press(key)
        assert PracticeAttempt.objects.get().typed == {"size": kept}


def test_an_unchecked_answer_survives_a_reload_and_a_change_of_language(page):
    page.goto("/practice/T900/")
    page.fill("#answer-Ft", "1,25 kN")
    expect(page.locator("#answer-Ft-echo")).to_have_text("Read as 1250 N")
    page.get_by_role("button", name="Română").click()
    expect(page.locator("#answer-Ft-echo")).to_have_text("Citit ca 1250 N")
    page.reload()
    expect(page.locator("#answer-Ft")).to_have_value("1,25 kN")


def test_an_older_mock_tab_asks_before_it_replaces_an_answer(page):
    page.goto("/practice/mock/?topic=other")
    page.get_by_role("button", name="Start the mock exam").click()
    older = page.context.new_page()
    older.goto(page.url)
    page.fill("#q1-Ft", "1250")
    expect(page.locator(".state")).to_have_text("Saved")
    older.fill("#q1-Ft", "7")
    older.get_by_role("button", name="Keep that one").click()
    expect(older.locator("#q1-Ft")).to_have_value("1250")
    older.once("dialog", lambda dialog: dialog.accept())
    older.get_by_role("button", name="Submit and see the grade").click()
    expect(older.locator("#grade")).to_have_text("Grade 10")


def test_enter_checks_only_the_part_that_it_is_pressed_in(page):
    page.goto("/practice/P9.1/")
    page.fill("#answer-d", "7")
    page.locator("#answer-Ft").focus()
    enter(page, "9")
    expect(page.locator("#announcement")).to_contain_text("force: Wrong.")
    assert PracticeAttempt.objects.get().misses == {"Ft": [9]}


def test_a_mock_names_the_answers_that_were_offline_when_it_ended(page):
    page.goto("/practice/mock/?topic=other")
    page.get_by_role("button", name="Start the mock exam").click()
    page.context.set_offline(True)
    page.fill("#q1-Ft", "1250")
    expect(page.locator("#unsaved")).to_be_visible()
    Mock.objects.update(deadline=minutes_from_now(-1))
    page.context.set_offline(False)
    expect(page.locator("#grade")).to_have_text("Grade 1")
    expect(page.locator("#lost li")).to_have_text("Tangential force, force: 1250")
    expect(page.locator("#lost li")).to_be_visible()
