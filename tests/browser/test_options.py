"""Writing and answering a theory question in Chromium."""

import re

from django.urls import reverse
from playwright.sync_api import expect

from exercises import pictures
from omii.authoring import publishing
from omii.exams.starting import start
from tests.authoring.made import drafted, png, url
from tests.browser.editing import add, box, enter, saved, section
from tests.cast import answer_of, make_exam, own_template, sit, type_in
from tests.kinds.theory import BOTH, COMPUTED, ONE, THRUST, with_picture

NUMBERS_TALK = re.compile("guess|example|variant|other numbers", re.I)
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


def test_a_theory_question_is_written_and_published_through_the_form(cast, page_for):
    page = page_for(cast.teacher)
    page.goto("/")
    page.get_by_role("link", name="Problem bank").click()
    page.get_by_role("button", name="Write a new problem").click()
    enter(page, {"Title (English)": "Thrust", "Statement (English)": "A shaft carries an axial load."})
    steps = section(page, "Steps")
    step = add(steps, "Add a step")
    enter(step, {"Symbol": "q1", "Quantity name (English)": "Which bearing?", "The answer is": "options to tick"})
    for label in ("Formula", "Unit", "Tolerance, %", "Partial credit"):
        expect(box(step, label)).to_have_count(0)
    enter(add(step, "Add an option"), {"Option (English)": "tapered, if $F_a > 0$", "Right option": "yes"})
    wrong = add(step, "Add an option")
    wrong.get_by_text("Feedback, image and share").click()
    enter(wrong, {"Option (English)": "needle", "Feedback (English)": "Needles slide along."})
    box(wrong, "Image").set_input_files({"name": "n.png", "mimeType": "image/png", "buffer": png()})
    preview = page.locator("#preview")
    expect(preview.get_by_role("img", name="Picture of option")).to_be_visible()
    step = add(steps, "Add a step")
    enter(step, {"Symbol": "q2", "Quantity name (English)": "Its outer ring", "The answer is": "a few typed words"})
    enter(add(step, "Add an accepted answer"), {"Accepted answer": "cup"})
    saved(page)
    expect(page.locator("#faults li")).to_have_count(0)

    preview.get_by_label("Its outer ring").fill("Cup")
    preview.get_by_role("radio", name="needle").check()
    preview.get_by_role("button", name="Try these answers").click()
    expect(preview.locator(".as-asked")).to_contain_text("Needles slide along.")
    expect(preview).to_contain_text("Score: 50 %")
    assert not NUMBERS_TALK.search(preview.inner_text())
    page.get_by_role("button", name="Check and publish").click()
    expect(page.get_by_role("heading", name="Checking the question")).to_be_visible()
    publishing.run_next_check()
    expect(page.get_by_role("heading", name="The problem passed the check")).to_be_visible()
    assert not NUMBERS_TALK.search(page.locator("main").inner_text())
    page.get_by_role("button", name="Publish this version").click()
    expect(page.get_by_text("Version 1 is published")).to_be_visible()


def sitting(cast, page_for, source, **options):
    attempt = start(make_exam(cast.course, own_template(cast.teacher, source)), cast.student)
    page = page_for(cast.student, **options)
    page.goto(attempt.get_absolute_url())
    return attempt, page, page.locator(".answer:has(.options) .state")


def test_on_a_phone_a_choice_is_made_and_cleared_by_touch(cast, page_for):
    attempt, page, state = sitting(cast, page_for, ONE, **PHONE)
    clear = page.get_by_role("button", name="Clear my choice")
    expect(clear).to_be_hidden()
    page.get_by_text("needle roller").tap()
    expect(state).to_have_text("Saved")
    assert answer_of(attempt, "which").text == "b"
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    with page.expect_response("**/save/"):
        clear.tap()
    assert answer_of(attempt, "which").text == ""
    expect(page.get_by_role("radio", checked=True)).to_have_count(0)


def test_ticks_made_offline_by_keyboard_are_saved_and_come_back(cast, page_for):
    attempt, page, state = sitting(cast, page_for, BOTH)
    group = page.get_by_role("group", name="Which bearings take it?")
    labels = group.locator(".wording").all_inner_texts()
    page.context.set_offline(True)
    group.get_by_role("checkbox", name="tapered roller").press("Space")
    page.keyboard.press(str(labels.index("angular contact") + 1))
    expect(state).to_have_text("Not saved yet")
    page.context.set_offline(False)
    expect(state).to_have_text("Saved")
    expect(group.get_by_role("checkbox", checked=True)).to_have_count(2)
    assert answer_of(attempt, "which").text == "a,c"
    page.reload()
    assert group.locator(".wording").all_inner_texts() == labels
    assert sorted(group.locator(":checked ~ .wording").all_inner_texts()) == ["angular contact", "tapered roller"]


def test_a_clash_names_the_other_tabs_options_in_words(cast, page_for):
    attempt, page, _state = sitting(cast, page_for, THRUST)
    type_in(attempt, {"which": "b"})
    page.get_by_text("toroidal").click()
    expect(page.locator(".answer .clash")).to_contain_text("needle roller")


def test_the_pages_with_options_meet_the_accessibility_rules(cast, inspect):
    source = with_picture(pictures.store(png()), BOTH)
    exam = make_exam(cast.course, own_template(cast.teacher, source), own_template(cast.teacher, COMPUTED))
    graded = sit(exam, cast.classmate, {"which": "a,b", "part": "pin"}, {"which": "b"})
    faults = inspect(cast.student, start(exam, cast.student).get_absolute_url())
    faults += inspect(cast.classmate, graded.get_absolute_url())
    faults += inspect(cast.teacher, reverse("reports:statistics", args=[exam.pk]))
    faults += inspect(cast.teacher, reverse("reports:who_chose", args=[exam.pk]) + "?problem=T910&answer=which")
    faults += inspect(cast.teacher, url("edit", drafted(cast.teacher, source).key))
    assert faults == []


def test_the_moodle_page_says_what_differs_once_a_problem_is_ticked(cast, page_for):
    own_template(cast.teacher, THRUST)
    page = page_for(cast.teacher)
    page.goto(reverse("reports:moodle"))
    page.locator("details:has([value=T910]) summary").click()
    page.get_by_label("T910").check()
    expect(page.locator("#moodle-notes")).to_contain_text("Moodle has no all-or-nothing marking")
