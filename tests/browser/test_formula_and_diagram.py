"""Formula and diagram answers in Chromium."""

from playwright.sync_api import expect

from omii.exams.starting import start
from tests.browser.audit import faults
from tests.browser.editing import add, box, enter, section
from tests.cast import answer_of, make_exam, own_template
from tests.kinds.beam_problem import FIXED
from tests.services import wait_until

LINE = ".plot .ordinates path:nth-child(2)"


def test_a_formula_and_a_diagram_are_shown_as_typed_and_saved_after_a_lost_connection(cast, page_for):
    attempt = start(make_exam(cast.course, own_template(cast.teacher, FIXED)), cast.student)
    page = page_for(cast.student, viewport={"width": 360, "height": 740})
    page.goto(attempt.get_absolute_url())
    page.fill("#q1-sigma", "σ = 32M/(πd³)")
    expect(page.locator("#q1-sigma-echo mfrac msup")).to_have_text("d3")

    page.context.set_offline(True)
    page.get_by_label("Just right of A").focus()
    for text in ("0", "280,0", "", "140", "-70"):
        page.keyboard.type(text)
        page.keyboard.press("Enter")
    page.keyboard.type("0")
    # The sections stand at 0, a quarter, three quarters and all of 340 units, and 280 is drawn 56 units down.
    drawn = "M0.0 0.0 85.0 56.0M85.0 56.0 255.0 28.0M255.0 -14.0 340.0 0.0"
    expect(page.locator(LINE)).to_have_attribute("d", drawn)
    page.context.set_offline(False)
    wait_until(lambda: page.wait_for_timeout(50) or answer_of(attempt, "M").text == "0;280,0;;140;-70;0")

    page.reload()
    expect(page.get_by_label("Just left of 1")).to_have_value("280,0")
    page.get_by_label("Just left of 2").fill("2*140")
    expect(page.locator(LINE)).to_have_attribute("d", drawn.replace("28.0", "56.0"))
    assert faults(page) == []


def test_a_formula_a_diagram_and_a_beam_are_written_in_the_form_and_tried_in_its_preview(cast, page_for):
    page = page_for(cast.teacher)
    page.goto("/")
    page.get_by_role("link", name="Problem bank").click()
    page.get_by_role("button", name="Write a new problem").click()
    enter(page, {"Title (English)": "Cantilever", "Statement (English)": "A force acts at the free end."})
    givens = section(page, "Givens")
    for symbol, unit, name, value in (("F", "N", "force", "2000"), ("l", "mm", "length", "300")):
        fields = {"Symbol": symbol, "Unit": unit, "Quantity name (English)": name}
        enter(add(givens, "Add a given"), fields | {"Value": "from a list", "Values": value})

    steps = section(page, "Steps")
    fields = {"Symbol": "MA", "Formula": "F*l", "Unit": "Nm", "Quantity name (English)": "moment at the clamp"}
    fields |= {"The answer is": "a formula", "Symbols that the student may use": "F; l"}
    enter(add(steps, "Add a step"), fields)
    step = add(steps, "Add a step")
    fields = {"Symbol": "M", "Unit": "Nm", "Quantity name (English)": "bending moment"}
    enter(step, fields | {"The answer is": "a moment diagram"})
    enter(add(step, "Add a section"), {"Label": "A", "Position": "0", "Ordinate": "-MA"})
    end = add(step, "Add a section")
    enter(end, {"Label": "B", "Position": "ll", "Ordinate": "0"})
    expect(box(end, "Position")).to_have_accessible_description('Unknown symbol "ll"; did you mean "l"?')
    enter(end, {"Position": "l"})

    drawing = section(page, "Drawing")
    enter(drawing, {"Drawing": "beam with supports and loads", "Length, mm": "l"})
    support = add(drawing.get_by_role("group", name="Supports", exact=True).first, "Add")
    enter(support, {"Type": "clamp", "Position, mm": "0", "Label": "A"})
    preview = page.locator("#preview")
    expect(preview.get_by_role("img", name="point 1 (clamp A)")).to_be_visible()

    preview.locator("#try-MA").fill("l F")
    expect(preview.locator("#try-MA-echo math")).to_have_text("l⋅F")
    preview.get_by_label("Just right of A").fill("-600")
    preview.get_by_label("Just left of B").fill("0")
    expect(preview.locator(LINE)).to_have_attribute("d", "M0.0 -56.0 340.0 0.0")
    preview.get_by_role("button", name="Try these answers").click()
    expect(preview).to_contain_text("Score: 100 %")
