"""Uploading in Chromium, with the network and the clock misbehaving."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from omii.exams.models import Attempt
from omii.uploads.models import Upload
from tests.browser.audit import Audit
from tests.cast import minutes_from_now
from tests.uploads.sending import HEIC, pdf, picture

PHONE = {"width": 360, "height": 740}


@pytest.fixture
def page(live_server, student, page_for):
    opened = page_for(student.attempt.student, viewport=PHONE)
    opened.on("dialog", lambda dialog: dialog.accept())
    opened.goto(student.attempt.get_absolute_url())
    return opened


def as_file(name, content):
    return {"name": name, "mimeType": "image/jpeg", "buffer": content}


def choose(page, *contents):
    page.set_input_files(".upload [type=file]", [as_file(f"{n}.jpg", each) for n, each in enumerate(contents, 1)])


def expect_saved(page, count):
    expect(page.locator(".upload-done")).to_have_count(count)
    expect(page.locator("#save-state")).to_have_text("Everything is saved")


def expect_sound(page):
    page.wait_for_function("() => [...document.images].every((image) => image.naturalWidth)")
    assert Audit()(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def second_tab(page, url):
    other = page.context.new_page()
    other.goto(url)
    return other


def test_files_are_added_and_removed_by_keyboard_and_reach_the_teacher(cast, student, page, page_for):
    files = [as_file("a.jpg", picture()), as_file("b.heic", HEIC), as_file("c.jpg", pdf(2))]
    # Listening takes a moment to begin, so it is asked for well before the key is pressed.
    page.on("filechooser", lambda chooser: chooser.set_files(files))
    expect(page.locator(".upload-elsewhere")).to_be_hidden()
    page.press("#q1-d", "Enter")
    expect(page.locator(".upload-add")).to_be_focused()
    page.keyboard.press("Enter")
    expect_saved(page, 3)
    expect_sound(page)
    page.get_by_role("button", name="Remove: File 1").press("Enter")
    expect(page.locator(".upload-add")).to_be_focused()
    expect_saved(page, 2)
    assert student.answer.text.split(",") == [upload.name for upload in Upload.objects.order_by("pk")[1:]]
    page.click("text=Check and submit")
    page.click("text=Submit for good")
    page.wait_for_url(f"**{student.attempt.get_absolute_url()}")
    teacher = page_for(cast.teacher, viewport=PHONE)
    teacher.goto(reverse("exams:inspect", args=[student.attempt.pk]))
    expect(teacher.locator(".uploaded img")).to_have_count(3)
    teacher.locator(".uploaded img").last.scroll_into_view_if_needed()
    expect_sound(teacher)


def test_each_refusal_names_its_file_and_its_cause(page):
    choose(page, b"<svg/>", picture(), picture(), picture("blue"))
    errors = page.locator(".upload-errors p")
    expect(errors).to_contain_text(["4.jpg: This answer has all", "1.jpg: This is neither", "3.jpg: This file is in"])
    expect_saved(page, 1)


def test_a_file_chosen_offline_goes_up_unaided(student, page):
    page.context.set_offline(True)
    choose(page, picture())
    expect(page.locator(".upload-waiting")).to_contain_text("Not uploaded yet")
    expect(page.locator("#save-state")).to_have_text("Not saved yet")
    page.context.set_offline(False)
    expect_saved(page, 1)
    assert student.answer.text == Upload.objects.get().name


def test_a_waiting_file_survives_a_reload_and_blocks_submitting_in_every_tab(student, page):
    page.context.route("**/files/", lambda route: route.abort())
    choose(page, picture())
    page.wait_for_function("() => localStorage.length")
    page.reload()
    expect(page.locator(".upload-waiting")).to_contain_text("1.jpg")
    page.click("text=Check and submit")
    expect(page.locator("#files-waiting")).to_be_visible()
    other = second_tab(page, reverse("exams:review", args=[student.attempt.pk]))
    other.click("text=Submit for good")
    expect(other.locator("#files-waiting")).to_be_visible()
    assert Attempt.objects.get().submitted_at is None
    page.context.unroute("**/files/")
    expect_saved(page, 1)
    expect(other.locator("#files-waiting")).to_be_hidden()
    assert student.answer.text == Upload.objects.get().name


def test_a_waiting_file_can_be_removed_to_submit_without_it(page):
    page.route("**/files/", lambda route: route.abort())
    choose(page, picture())
    page.click(".upload-remove")
    page.click("text=Check and submit")
    expect(page.locator("#hand-in")).to_be_visible()


def test_a_browser_that_cannot_store_a_file_says_so_and_still_sends_it(page):
    page.evaluate("() => { indexedDB.open = () => { throw new Error('forbidden'); }; }")
    page.context.set_offline(True)
    choose(page, picture())
    expect(page.locator(".upload-waiting")).to_contain_text("keep the page open")
    page.context.set_offline(False)
    expect_saved(page, 1)


def test_a_late_file_is_refused_and_goes_up_once_the_attempt_is_reopened(student, page):
    page.context.set_offline(True)
    choose(page, picture())
    Attempt.objects.update(submitted_at=minutes_from_now(0))
    page.context.set_offline(False)
    expect(page.locator(".upload-waiting")).to_contain_text("The test closed before this file arrived")
    assert not Upload.objects.exists()
    Attempt.objects.update(submitted_at=None)
    page.reload()
    expect_saved(page, 1)


def test_a_clash_shows_the_other_tabs_pictures(student, page):
    other = second_tab(page, page.url)
    choose(other, picture(), picture("blue"))
    expect_saved(other, 2)
    theirs = student.answer.text
    other.close()
    choose(page, picture("green"))
    expect(page.locator(".clash b")).to_have_text("Files: 2")
    expect(page.locator(".clash img")).to_have_count(2)
    page.click("text=Keep that one")
    expect_saved(page, 2)
    assert student.answer.text == theirs


def test_without_javascript_the_files_stay_and_the_page_says_what_it_needs(live_server, student, page_for):
    name = student.save(student.upload(picture()))
    page = page_for(student.attempt.student, java_script_enabled=False)
    page.goto(student.attempt.get_absolute_url())
    expect(page.locator(".upload noscript p")).to_contain_text("needs JavaScript")
    expect(page.locator(".upload img")).to_be_visible()
    page.click("text=Check and submit")
    expect(page.locator("#hand-in")).to_be_visible()
    assert student.answer.text == name
