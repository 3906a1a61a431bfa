"""Supervision in Chromium."""

from django.urls import reverse
from playwright.sync_api import expect

from omii.exams.models import Answer, Attempt, Exam, Kind
from omii.exams.starting import start
from tests.browser.doing import saves_failing
from tests.browser.sitting import enter, state
from tests.cast import answer_of, make_exam, own_template
from tests.kinds.samples import HEAD, SAMPLES
from tests.supervision.sitting import KEY

# Stands for Safe Exam Browser 3.0 on macOS, which gives the hash only when asked and calls back by name.
SAFE_BROWSER = """
window.SafeExamBrowser = {security: {configKey: ":", async updateKeys(callback) {
    const text = new TextEncoder().encode(location.href.split("#")[0] + "%s");
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", text));
    this.configKey = [...hash].map((byte) => byte.toString(16).padStart(2, "0")).join("");
    window[callback.name]();
}}};
"""


def test_a_take_over_keeps_what_was_saved_and_what_still_waited(cast, page_for):
    exam = make_exam(cast.course, kind=Kind.EXAM, minutes=60, access_code="roata")
    laptop, phone, teacher = page_for(cast.student), page_for(cast.student), page_for(cast.teacher)
    laptop.on("dialog", lambda dialog: dialog.accept())
    laptop.goto(reverse("exams:cover", args=[exam.pk]))
    laptop.fill("#code", "roata")
    laptop.click("text=Start the test")
    enter(laptop, "d", "80")
    laptop.context.set_offline(True)
    laptop.fill("#q1-T", "50000")
    expect(state(laptop, "T")).to_have_text("Not saved yet")

    phone.goto(laptop.url)
    label = phone.inner_text("#device-label")
    teacher.goto(reverse("exams:results", args=[exam.pk]))
    teacher.locator("form", has_text=label).get_by_text("Let it in").click()
    expect(phone.locator("#q1-d")).to_have_value("80")
    expect(teacher.get_by_text("Other devices: 1")).to_be_visible()

    laptop.context.set_offline(False)
    expect(state(laptop, "T")).to_have_text("Saved")
    expect(laptop.locator("#moved")).to_be_visible()
    expect(laptop.locator("#q1-Ft")).to_be_disabled()
    enter(phone, "Ft", "1250")
    phone.click("text=Show them")
    expect(phone.locator("#q1-T")).to_have_value("50000")

    # The other way, by the code, and with the old device reloaded before its answer has gone.
    with saves_failing(phone):
        phone.on("dialog", lambda dialog: dialog.accept())
        phone.fill("#q1-Ft", "1251")
        laptop.click("#moved a")
        laptop.fill("#code", "roata")
        laptop.click("button:has-text('Continue on this device')")
        expect(laptop.locator("#q1-Ft")).to_have_value("1250")
        phone.reload()
        expect(phone.locator("#handover")).to_be_visible()
    expect(phone.locator("#handover")).to_be_hidden()
    assert answer_of(Attempt.objects.get(), "Ft").text == "1251"


def test_safe_exam_browser_is_known_by_its_script_and_an_answer_waits_out_a_wrong_network(cast, page_for):
    exam, page = make_exam(cast.course, config_keys=KEY), page_for(cast.student)
    page.goto(reverse("exams:cover", args=[exam.pk]))
    page.click("text=Check this browser")
    expect(page.locator("h1")).to_have_text("This test needs Safe Exam Browser")
    page.add_init_script(SAFE_BROWSER % KEY)
    page.reload()
    page.click("text=Start the test")
    enter(page, "d", "80")
    Exam.objects.update(networks="192.0.2.0/24")
    page.fill("#q1-T", "50000")
    expect(page.locator("[data-trouble=refused]")).to_contain_text("is outside it")
    Exam.objects.update(networks="127.0.0.0/8\n::1/128")
    expect(state(page, "T")).to_have_text("Saved")


def test_more_waiting_text_than_one_request_may_hold_goes_up_in_parts(cast, page_for, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 320_000  # An eighth of the real limit, so that the test stays small.
    essays = "".join(SAMPLES["essay"].step.replace("  why:", f"  why{n}:") for n in range(10))
    attempt = start(make_exam(cast.course, own_template(cast.teacher, HEAD + essays)), cast.student)
    page = page_for(cast.student)
    page.goto(attempt.get_absolute_url())
    page.context.set_offline(True)
    page.evaluate("""() => document.querySelectorAll("textarea").forEach((box, number) => {
        box.value = "≈".repeat(number ? 10000 : 200000) + "\\ud83d";
        box.dispatchEvent(new Event("input", {bubbles: true}));
    })""")
    expect(page.locator("#save-state")).to_have_text("Not saved yet")
    page.context.set_offline(False)
    expect(page.locator("#save-state")).to_have_text("Everything is saved")
    assert [len(answer.text) for answer in Answer.objects.all()] == [20_000] + [10_000] * 9
