"""Lessons in Chromium: every one accessible and fitting a phone, and their controls and checks at work."""

from playwright.sync_api import expect

from exercises.catalogue import files
from exercises.lessons.loading import lesson_topics
from exercises.storing import load_bank
from tests.browser.audit import Audit

GEARS = "/lessons/gear-forces/"
CUT_OFF = """() => [...document.querySelectorAll('html, .chain, .scroll')]
    .filter(each => each.scrollWidth > each.clientWidth + 1)
    .map(each => `cut off: ${each.textContent.slice(0, 60)}`)"""


def test_every_lesson_and_sheet_is_accessible_and_fits_a_phone(cast, inspect, page_for):
    """They share one tab for each language, since a new tab loads the fonts and compiles axe afresh."""
    long_page, found = Audit(), []

    def audit(page):
        return page.evaluate(CUT_OFF) + long_page(page)

    load_bank([next(key for key, path in files().items() if path.parent.name == topic) for topic in lesson_topics()])
    english = page_for(cast.student, lang="en", viewport={"width": 360, "height": 740})
    for topic in lesson_topics():
        lesson = f"/lessons/{topic}/"
        for path in (lesson, f"/practice/topics/{topic}/formulas/"):
            found += inspect(cast.student, path, audit=audit)
        assert english.goto(lesson).ok
        english.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
        found += [f"{lesson}: in English, {fault}" for fault in english.evaluate(CUT_OFF)]
    assert not found, "\n".join(found)


def test_the_audit_finds_one_bad_element_among_many_that_it_has_passed(window):
    page, audit = window("http://127.0.0.1"), Audit()
    good = '<p>Some <b>words</b> and <a href="#">a link</a>.</p><p><button style="padding: 1em">Go</button></p>' * 20
    tiny = '<button style="width: 9px; height: 9px; padding: 0" aria-label="Go"></button>'
    for rules, bad in (
        ([], ""),
        (["color-contrast"], '<p>Some <b style="color: #ccc">words</b></p>'),
        (["color-contrast"], '<p style="background: #222"><b>words</b></p>'),
        (["target-size"], f"<p>{tiny}{tiny}</p>"),
        (["link-in-text-block"], '<p>Some words and <a href="#" style="color: #005; text-decoration: none">a link</a>'),
        (["button-name"], '<p><button style="padding: 1em"></button></p>'),
    ):
        page.set_content(f'<html lang="en"><title>Page</title><main><section>{good}{bad}</section></main>')
        assert sorted({fault.partition(":")[0] for fault in audit(page)}) == rules


def test_the_audit_finds_what_scrolls_only_at_the_second_width(window):
    page, audit = window("http://127.0.0.1"), Audit()
    wide = '<div style="overflow-x: auto"><p style="width: 600px; text-align: right">Words</p></div>'
    page.set_content(f'<html lang="en"><title>Page</title><main>{wide}</main>')
    assert audit(page) == []
    page.set_viewport_size({"width": 360, "height": 740})
    assert [fault.partition(":")[0] for fault in audit(page)] == ["scrollable-region-focusable"]


def test_the_thrust_passes_from_one_bearing_to_the_other(cast, page_for):
    page = page_for(cast.student)
    page.goto("/lessons/rolling-bearings/")
    readings = page.locator("#pair-5 dd")
    expect(readings.last).to_have_text("B")
    page.locator("#pair-5 [name=Ka]").fill("200")
    expect(readings.last).to_have_text("A")
    # B keeps its induced 1500 N, of which 200 N hold the thrust.
    expect(readings.nth(3)).to_contain_text("1300")


def test_controls_and_a_check_answer_to_the_keyboard(cast, page_for):
    page = page_for(cast.student)
    page.goto(GEARS)

    page.locator("#directions-4 [name=hand]:checked").focus()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#directions-4 .drawing")).to_contain_text("left-hand")
    expect(page.locator("#directions-4 dd").last).to_contain_text("−x")

    # With the gear at 150 mm the reactions are 170 N and 830 N, so the moment jumps from 25.5 to 41.5 N·m.
    slider = page.locator("#shaft-5 [name=a]")
    slider.focus()
    page.keyboard.press("End")
    expect(page.locator("#shaft-5 .drawing")).to_contain_text("25.5")
    expect(page.locator("#shaft-5 .drawing")).to_contain_text("41.5")
    expect(slider).to_be_focused()

    thrust = page.locator("#thrust-3 .drawing text")
    expect(thrust.filter(has_text="aA")).to_have_count(1)
    page.locator("#thrust-3 [name=Fa1]").focus()
    for _ in range(4):
        page.keyboard.press("ArrowRight")
    expect(page.locator("#thrust-3 dd").last).to_contain_text("200")
    expect(thrust.filter(has_text="aB")).to_have_count(1)
    expect(thrust.filter(has_text="aA")).to_have_count(0)

    check = page.locator("#tangential-check")
    check.get_by_label("It doubles.").focus()
    page.keyboard.press("Space")
    page.keyboard.press("Enter")
    expect(check.get_by_role("status")).to_contain_text("It is the arm that doubles.")
    check.get_by_role("button", name="Show the explanation").click()
    expect(check.get_by_role("status")).to_contain_text("needs half the force")


def test_controls_and_checks_work_without_javascript(cast, page_for):
    page = page_for(cast.student, java_script_enabled=False)
    page.goto(GEARS)
    page.locator("#directions-4 [name=spin][value='-x']").check()
    page.locator("#directions-4").get_by_role("button", name="Redraw").click()
    expect(page.locator("#directions-4 dd").first).to_contain_text("+z")
    assert page.url.endswith("#directions-4")
    check = page.locator("#tangential-check")
    check.get_by_label("It halves.").check()
    check.get_by_role("button", name="Check my answer").click()
    expect(check.locator(".badge")).to_have_text("Correct")
    expect(check.get_by_label("It halves.")).to_be_checked()
