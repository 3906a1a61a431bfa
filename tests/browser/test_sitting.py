"""Taking a test in Chromium, with the network and the clock misbehaving."""

import re
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from exercises.catalogue import files
from exercises.engine.numerals import written
from omii.exams.models import Attempt, Release
from omii.exams.starting import start
from tests.browser.doing import saves_failing
from tests.browser.sitting import enter, state
from tests.cast import answer_of, client_for, make_exam


@pytest.fixture
def attempt(cast, live_server):
    return start(make_exam(cast.course, minutes=60), cast.student)


@pytest.fixture
def page(attempt, page_for):
    opened = page_for(attempt.student)
    opened.on("dialog", lambda dialog: dialog.accept())
    opened.goto(attempt.get_absolute_url())
    return opened


def second_tab(page):
    other = page.context.new_page()
    other.goto(page.url)
    return other


def hand_in(page):
    page.click("text=Check and submit")
    page.click("text=Submit for good")
    expect(page.locator("#grade")).to_be_visible()


def test_an_answer_typed_offline_waits_and_goes_up_unaided(attempt, page):
    page.context.set_offline(True)
    page.fill("#q1-d", "125")
    expect(page.locator("[data-trouble=offline]")).to_be_visible()
    expect(state(page, "d")).to_have_text("Not saved yet")
    assert answer_of(attempt, "d").text == ""
    page.context.set_offline(False)
    expect(state(page, "d")).to_have_text("Saved")
    page.reload()
    expect(page.locator("#q1-d")).to_have_value("125")
    expect(page.locator("#q1-d-echo")).to_have_text("Read as 125 mm")


def test_an_unsaved_answer_survives_a_reload_and_blocks_submitting(attempt, page):
    with saves_failing(page):
        page.fill("#q1-d", "125")
        page.reload()
        expect(page.locator("#q1-d")).to_have_value("125")
        page.click("text=Check and submit")
        expect(page.locator("[data-trouble=offline]")).to_be_visible()
        assert (page.url.endswith(attempt.get_absolute_url()), answer_of(attempt, "d").text) == (True, "")
    expect(state(page, "d")).to_have_text("Saved")
    assert answer_of(attempt, "d").text == "125"


def test_a_save_whose_reply_is_lost_makes_no_clash_with_the_next(attempt, page):
    page.route("**/save/", lambda route: (route.fetch(), route.abort()))
    page.fill("#q1-d", "12")
    expect(page.locator("[data-trouble=offline]")).to_be_visible()
    page.fill("#q1-d", "125")
    page.unroute_all(behavior="wait")
    expect(state(page, "d")).to_have_text("Saved")
    assert answer_of(attempt, "d").text == "125"


def test_two_tabs_keep_both_answers_and_show_a_clash(attempt, page):
    older = second_tab(page)
    enter(page, "d", "40")
    enter(older, "T", "80")
    older.fill("#q1-d", "41")
    expect(older.locator(".clash")).to_contain_text("40")
    assert [answer_of(attempt, key).text for key in ("d", "T")] == ["40", "80"]
    older.click("text=Save mine instead")
    expect(state(older, "d")).to_have_text("Saved")
    assert answer_of(attempt, "d").text == "41"


def test_a_tab_left_open_after_submitting_is_told_that_its_answer_came_late(attempt, page):
    older = second_tab(page)
    older.route("**/clock/", lambda route: None)
    enter(page, "d", "80")
    hand_in(page)
    older.fill("#q1-T", "50000")
    expect(older.locator("#late")).to_contain_text("Waits for the teacher")
    assert (answer_of(attempt, "T").text, Attempt.objects.get().grade) == ("", 4)


def test_the_timer_ignores_the_devices_clock_and_follows_extra_time(cast, live_server, page_for):
    exam = make_exam(cast.course, minutes=60)
    page = page_for(cast.student, timezone_id="America/Los_Angeles")
    page.clock.install(time=timezone.now() - timedelta(minutes=10))
    page.goto(reverse("exams:cover", args=[exam.pk]))
    page.click("text=Start the test")
    expect(page.locator("#timer")).to_have_text(re.compile("^(60:00|59:)"))
    url = reverse("exams:allowance", args=[exam.pk, cast.student.pk])
    client_for(cast.teacher).post(url, {"extra_minutes": 15, "extra_tries": 0})
    page.clock.fast_forward(11_000)
    expect(page.locator("#timer")).to_have_text(re.compile("^(75:00|74:)"))


def test_a_long_time_left_is_shown_in_days(cast, page_for):
    attempt = start(make_exam(cast.course, closes_at=timezone.now() + timedelta(days=20, minutes=210)), cast.student)
    page = page_for(cast.student, lang="ro")
    page.goto(attempt.get_absolute_url())
    expect(page.locator("#timer")).to_have_text("20 de zile 3 h")


def test_at_the_deadline_the_page_turns_to_the_result(attempt, page):
    enter(page, "d", "80")
    Attempt.objects.update(deadline=timezone.now() - timedelta(seconds=6))
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(page.locator("#grade")).to_have_text("4")


def test_the_overview_shows_answered_and_flagged_problems_and_enter_does_not_submit(attempt, page):
    page.focus("#q1-d")
    for text in ("80", "50000", "1250"):
        page.keyboard.type(text)
        page.keyboard.press("Enter")
    with page.expect_response("**/flag/"):
        page.check("text=Come back to it")
    expect(page.locator("#save-state")).to_have_text("Everything is saved")
    page.reload()
    expect(page.locator(".overview a")).to_have_accessible_name("1: answered, flagged")


def test_a_direction_is_picked_with_one_key(cast, live_server, page_for):
    attempt = start(make_exam(cast.course, "T043"), cast.student)
    page = page_for(cast.student)
    page.goto(attempt.get_absolute_url())
    page.locator("[name=q1-Mt1_dir]").first.focus()
    for key, word in (("y", "+y"), ("Shift+Z", "-z"), ("2", "-x"), ("Delete", "")):
        with page.expect_response("**/save/"):
            page.keyboard.press(key)
        assert answer_of(attempt, "Mt1_dir").text == word


def test_one_early_slip_in_a_shaft_problem_loses_one_step(cast, live_server, page_for):
    attempt = start(make_exam(cast.course, "P5.1"), cast.student)
    solution = attempt.questions.get().solution()
    # The student leaves cos β out of the pinion's diameter, and works on correctly from there.
    values = dict(solution.values)
    for key, step in solution.problem.steps.items():
        values[key] = values["mn_II"] * values["z1_II"] if key == "d1_II" else step.evaluate(values)
    page = page_for(cast.student)
    page.goto(attempt.get_absolute_url())
    for step in solution.asked:
        if step.choices:
            page.check(f"[name=q1-{step.key}][value={values[step.key]}]")
        else:
            page.fill(f"#q1-{step.key}", written(step.from_working(values[step.key]), "ro", 5))
    hand_in(page)
    expect(page.locator("[data-status=wrong]")).to_have_count(1)
    expect(page.locator("[data-key=d1_II]")).to_contain_text("cos β seems to be missing")
    expect(page.locator("[data-key=df1_II]")).to_contain_text("Worked correctly from your own earlier results")
    # Of the 26 answers, one is a direction that repeats a given and is worth a quarter.
    assert Attempt.objects.get().share == pytest.approx(24.25 / 25.25)


TYPE_ALL = """answers => { for (const [name, text] of Object.entries(answers)) {
    const controls = [...document.getElementsByName(name)];
    if (controls[0].type === "radio") controls.find(radio => radio.value === text).click();
    else { controls[0].value = text; controls[0].dispatchEvent(new Event("input", {bubbles: true})); }
} }"""


@pytest.mark.parametrize("third", range(3))
def test_every_problem_of_the_bank_can_be_taken(cast, live_server, page_for, third):
    ids = list(files())[third::3]
    attempt = start(make_exam(cast.course, *ids, show_solutions=Release.HELD), cast.student)
    typed = {}
    for question in attempt.questions.all():
        solution = question.solution()
        for step in solution.asked:
            value = solution.value(step.key)
            typed[f"q{question.position}-{step.key}"] = value if step.choices else written(value, "ro", 5)
    page = page_for(cast.student, viewport={"width": 360, "height": 740})
    page.goto(attempt.get_absolute_url())
    expect(page.locator("article.problem")).to_have_count(len(ids))
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    page.evaluate(TYPE_ALL, typed)
    hand_in(page)
    expect(page.locator("#grade")).to_have_text("10")
    expect(page.locator("[data-status=correct]")).to_have_count(len(typed))
