"""The grid of typed grades in Chromium: keys, a paste, a bad grade and a colleague."""

from playwright.sync_api import expect

from omii.grades.models import Change
from tests.grades.schemes import add_column, typed, url

PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def saved(page, action):
    with page.expect_response("**/enter/save/"):
        action()
    expect(page.locator(".waiting")).to_have_count(0)


def test_grades_are_typed_and_pasted(cast, page_for):
    add_column(cast, "Lab")
    add_column(cast, "Project")
    page = page_for(cast.teacher)
    page.goto(url("grid", cast.course))
    first = page.get_by_label("Student, Lab")
    first.click()
    page.keyboard.type("10", delay=400)  # A slow typist's "1" must not be saved on the way to "10".
    saved(page, lambda: page.keyboard.press("Enter"))
    expect(page.get_by_label("Classmate, Lab")).to_be_focused()
    assert list(Change.objects.values_list("new", flat=True)) == ["10.00"]

    page.keyboard.type("15")
    saved(page, lambda: page.keyboard.press("ArrowRight"))
    expect(page.get_by_label("Classmate, Project")).to_be_focused()
    expect(page.get_by_text("Not saved: “15” does not fit.")).to_be_visible()

    first.evaluate(PASTE, "1\n2\n3\n")
    expect(page.get_by_text("Nothing was pasted")).to_be_visible()
    saved(page, lambda: first.evaluate(PASTE, "7,5\t8\r\nabs\t\r\n"))
    expect(page.locator("#grid-state")).to_have_text("Saved")
    assert typed() == {("student", "Lab"): "7.50", ("student", "Project"): "8.00", ("classmate", "Lab"): "absent"}
    page.reload()
    expect(first).to_have_value("7.5")


def test_the_later_of_two_teachers_is_asked(cast, page_for):
    add_column(cast, "Lab")
    pages = [page_for(cast.teacher), page_for(cast.admin)]
    for page in pages:
        page.goto(url("grid", cast.course))
    for page, grade in zip(pages, "89", strict=True):
        page.get_by_label("Student, Lab").fill(grade)
        with page.expect_response("**/enter/save/"):
            page.keyboard.press("Enter")
    expect(page.locator(".clash b")).to_have_text("8")
    assert typed() == {("student", "Lab"): "8.00"}
    saved(page, page.get_by_text("Save mine instead").click)
    assert typed() == {("student", "Lab"): "9.00"}
