"""Writing a problem in Chromium."""

import re

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from exercises.catalogue import files
from exercises.engine.source import read_yaml
from omii.authoring.models import Draft
from omii.exams.models import Attempt, Exam
from tests.authoring.made import drafted, png, rewrite, url
from tests.browser.editing import add, box, enter, saved, section, worker


def write_the_parallel_key(page):
    """The walk-through of docs/writing-problems.md."""
    page.get_by_role("link", name="Problem bank").click()
    page.get_by_role("button", name="Write a new problem").click()
    statement = "A parallel key joins a hub to a shaft that carries the torque $T$. Find the shear stress in the key."
    enter(page, {"Title (English)": "Shear in a parallel key", "Statement (English)": statement})

    givens = section(page, "Givens")
    for symbol, unit, name, values in (
        ("T", "Nm", "torque", {"Lowest": "100", "Highest": "400", "Step size": "2,5"}),
        ("d", "mm", "shaft diameter", {"Value": "from a list", "Values": "32; 35; 38; 40; 42"}),
        ("b", "mm", "key width", {"Value": "derived from other givens", "Formula": "10 if d < 39 else 12"}),
        ("l", "mm", "key length", {"Value": "from a list", "Values": "40; 45; 50; 56; 63"}),
    ):
        enter(add(givens, "Add a given"), {"Symbol": symbol, "Unit": unit, "Quantity name (English)": name} | values)
    enter(add(section(page, "Conditions"), "Add a condition"), {"Condition": "l <= 1,5*d"})

    steps = section(page, "Steps")
    force = add(steps, "Add a step")
    enter(force, {"Symbol": "F", "Formula": "2*T/d", "Unit": "N", "Quantity name (English)": "force on the key"})
    mistake = {"Wrong formula": "T/d", "Message (English)": "The arm is the radius, not the diameter."}
    enter(add(force, "Add a known mistake"), mistake)
    stress = add(steps, "Add a step")
    enter(stress, {"Symbol": "tau_f", "Formula": "F/(b*ll)", "Unit": "MPa", "Quantity name (English)": "shear stress"})
    expect(box(stress, "Formula")).to_have_accessible_description('Unknown symbol "ll"; did you mean "l"?')
    enter(stress, {"Formula": "F/(b*l)", "Points": "2"})

    drawing = section(page, "Drawing")
    enter(drawing, {"Drawing": "an image of my own", "What it shows, for those who cannot see it (English)": "A key"})
    box(drawing, "Image").set_input_files({"name": "key.png", "mimeType": "image/png", "buffer": png()})
    expect(page.locator("#preview").get_by_role("img", name="A key")).to_be_visible()

    example = add(section(page, "Examples"), "Add an example")
    for control, value in zip(
        example.get_by_label("Value").all(), ["200", "40", "12", "50", "10000", "16,67"], strict=True
    ):
        control.fill(value)
    saved(page)
    expect(page.locator("#faults li")).to_have_count(0)


def test_a_problem_written_in_the_form_is_published_assigned_and_marked(cast, page_for, redis):
    page = page_for(cast.teacher)
    page.goto("/")
    write_the_parallel_key(page)
    redis.stop()
    page.get_by_role("button", name="Check and publish").click()
    expect(page.get_by_role("heading", name="Drawing 1000 variants")).to_be_visible()
    redis.start()
    with worker(redis):
        expect(page.get_by_role("heading", name="The problem passed the check")).to_be_visible(timeout=180_000)
    expect(page.get_by_role("img", name="Histogram")).to_have_count(2)
    page.get_by_role("button", name="Publish this version").click()
    expect(page.get_by_text("Version 1 is published")).to_be_visible()

    page.goto(reverse("exams:new", args=[cast.course.pk]))
    page.locator("main button.primary").click()
    page.get_by_label("Shear in a parallel key").check()
    page.get_by_role("button", name="Add the ticked problems").click()
    page.get_by_role("button", name="Assign to the course").click()
    expect(page.get_by_text("The test is assigned")).to_be_visible()

    student = page_for(cast.student)
    student.on("dialog", lambda dialog: dialog.accept())
    student.goto(reverse("exams:cover", args=[Exam.objects.get().pk]))
    student.click("text=Start the test")
    expect(student.get_by_role("img", name="A key")).to_be_visible()
    T, d, b, length = (
        float(re.search(r"[\d.]+", student.locator(f"[data-given={key}] dd").text_content())[0]) for key in "Tdbl"
    )
    # The student divides by the diameter instead of the radius, and goes on correctly.
    student.fill("#q1-F", f"{1000 * T / d:.1f}")
    student.fill("#q1-tau_f", f"{1000 * T / d / (b * length):.3f}".replace(".", ","))
    student.click("text=Check and submit")
    student.click("text=Submit for good")
    expect(student.locator("[data-key=F]")).to_contain_text("The arm is the radius")
    expect(student.locator("[data-key=tau_f] [data-status]")).to_have_attribute("data-status", "follow_through")
    assert Attempt.objects.get().share == pytest.approx(2 / 3)


def test_unsaved_work_survives_a_reload_and_a_colleagues_save_is_never_overwritten_unawares(cast, page_for):
    template, page = drafted(cast.teacher), page_for(cast.teacher)
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(url("edit", template.key))
    page.route("**/save/*", lambda route: route.abort())
    enter(page, {"Title (English)": "Typed offline"})
    expect(page.locator("#trouble")).to_be_visible()
    page.reload()
    expect(page.locator("#trouble")).to_be_visible()
    page.unroute("**/save/*")
    expect(box(page, "Title (English)")).to_have_value("Typed offline")
    saved(page)

    rewrite(template, "Typed offline", "A colleague's title")
    enter(page, {"Title (English)": "My title"})
    expect(page.locator("#conflict")).to_contain_text("saved this draft from another window")
    assert "A colleague's title" in Draft.objects.get().source
    page.get_by_role("button", name="Overwrite with mine").click()
    saved(page)
    assert "My title" in Draft.objects.get().source


def test_rows_are_moved_removed_and_put_back_and_a_function_and_a_drawing_are_chosen(cast, page_for):
    page = page_for(cast.teacher)
    page.goto(url("edit", drafted(cast.teacher).key))
    givens = section(page, "Givens")
    givens.locator("[data-do=down]:visible").first.click()
    givens.locator("[data-do=remove]:visible").first.click()
    page.locator("#faults").get_by_text('Unknown symbol "d"').first.click()
    expect(page.locator(":focus")).to_have_value("2*T/d")
    page.locator(":focus").fill("")
    page.locator(".insert:visible").click()
    page.fill("#functions input", "tangential torque")
    page.click("#functions >> text=/^tangential_force/")
    expect(page.locator(":focus")).to_have_value("tangential_force(Mt, d)")
    page.locator(":focus").fill("tangential_force(T, d)")
    section(page, "Givens").get_by_text("Put it back").click()
    drawing = section(page, "Drawing")
    enter(drawing, {"Drawing": "reducer"})
    enter(add(drawing.get_by_role("group", name="Stages"), "Add"), {"Type": "worm gearing", "Ratio": "d/2"})
    expect(page.locator("#preview .as-asked svg")).to_be_visible()
    saved(page)
    data = read_yaml(Draft.objects.get().source).data
    assert list(data["givens"]) == ["d", "T", "l"]
    assert data["figure"] == {"kind": "reducer", "stages": [{"type": "worm", "ratio": "=d/2"}]}


@pytest.mark.parametrize("width", [1280, 375])
def test_a_warning_about_units_stands_at_its_field_until_the_formula_is_marked(cast, page_for, width):
    page = page_for(cast.teacher)
    page.set_viewport_size({"width": width, "height": 900})
    page.goto(url("edit", drafted(cast.teacher).key))
    steps = section(page, "Steps")
    steps.get_by_text("F = 2*T/d").click()
    enter(steps, {"Formula": "2000*T/d"})
    expect(box(steps, "Formula")).to_have_accessible_description(re.compile(r"did you mean 10\s?000\?"))
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    steps.get_by_text("More options").first.click()
    enter(steps, {"Handbook formula": "yes"})
    expect(page.locator("#faults li")).to_have_count(0)
    saved(page)
    assert read_yaml(Draft.objects.get().source).data["format"] == 2


def test_a_long_problem_loses_nothing_in_the_browser_and_can_be_tried(cast, page_for):
    source = files()["P4.1"].read_text("utf-8")
    template, page = drafted(cast.teacher, source), page_for(cast.teacher)
    page.goto(url("edit", template.key))
    # Finding a field by its label is slow among thousands.
    page.fill("[name='text.title.en']", "Retitled")
    expect(page.locator("#preview h3").first).to_have_text("Retitled")
    page.locator("#preview .answer input[type=text]").first.fill("-1")
    page.keyboard.press("Enter")
    expect(page.locator("#preview [data-status]")).to_have_text("Wrong")
    page.click("#next-variant")
    expect(page.locator("#seed")).to_have_value("2")

    page.click(".tabs >> text=YAML")
    expected = {"format": 1} | read_yaml(source).data | {"id": template.key}
    expected["title"]["en"] = "Retitled"
    assert read_yaml(page.locator("#f-yaml").input_value()).data == expected
