"""A new teacher's way to a first quiz, and how little it may ask of them."""

from playwright.sync_api import expect

from exercises.storing import load_bank
from omii.accounts.models import Role
from omii.exams.models import Exam
from tests.cast import person

TEN = [f"T{n:03}" for n in range(1, 11)]
FIELDS = """() => [...new Set([...document.querySelectorAll("main :is(input, select, textarea)")]
    .filter(field => field.checkVisibility() && field.type !== "hidden")
    .map(field => field.name.replace(/^item-\\d+-/, "")))]"""


class Teacher:
    """Counts the clicks, and notes the names of the fields that each page shows."""

    def __init__(self, page):
        self.page, self.clicks, self.fields = page, 0, []

    def click(self, control):
        self.clicks += 1
        control.click()

    def go(self, role, name):
        with self.page.expect_navigation():
            self.click(self.page.get_by_role(role, name=name, exact=True).first)
        self.fields.append(self.page.evaluate(FIELDS))


def test_a_new_teacher_is_led_from_course_to_class_list_to_first_test(cast, page_for):
    load_bank(["T001"])
    page = page_for(person("newcomer", Role.TEACHER))
    teacher, next_step = Teacher(page), page.locator(".first-steps .next a")
    page.goto("/")
    expect(next_step).to_have_text("Make a course")
    next_step.click()
    page.fill("[name=name]", "Machine elements")
    page.fill("[name=code]", "ME-1")
    teacher.go("button", "Make the course")
    expect(next_step).to_have_text("Add your students")
    next_step.click()
    page.get_by_label("Or paste the list").fill("Nume;Prenume\nExemplu;Ana\nExemplu;Dan")
    teacher.go("button", "See what would be imported")
    teacher.go("button", "Import the list")
    expect(next_step).to_have_text("Assign your first test")
    next_step.click()
    teacher.go("button", "Choose the problems")
    # A teacher who wanders off is led back to the draft, and not to a second one.
    teacher.go("link", "Machine elements")
    next_step.click()
    page.check("[value=T001]")
    teacher.go("button", "Add the ticked problems")
    teacher.go("button", "Assign to the course")
    teacher.go("link", "Machine elements")
    expect(page.locator(".first-steps")).to_have_count(0)
    assert [(exam.assigned, exam.course.enrolments.count()) for exam in Exam.objects.all()] == [(True, 2)]


def test_ten_problems_take_fourteen_clicks_no_typing_and_no_new_option(cast, page_for):
    load_bank(TEN)
    teacher = Teacher(page := page_for(cast.teacher))
    page.goto("/")
    teacher.go("link", "New test")
    teacher.go("button", "Choose the problems")
    expect(page.locator(".tabs a")).to_have_text(["Problems", "Settings", "Results", "On paper", "Exports"])
    for key in TEN:
        teacher.click(page.locator(f"[name=problem][value={key}]"))
    teacher.go("button", "Add the ticked problems")
    teacher.go("button", "Assign to the course")
    exam = Exam.objects.get()
    assert (exam.assigned, exam.items.count(), teacher.clicks) == (True, 10, 14)
    assert teacher.fields[:2] == [["title", "kind"], ["q", "topic", "problem"]]
    assert set(teacher.fields[2]) <= {"points", "q", "topic", "problem"}

    teacher.go("link", "Settings")
    assert teacher.fields[-1] == [
        *("title", "kind", "groups", "shuffle", "access_code", "opens_at", "closes_at", "minutes", "tries"),
        *("show_marks", "show_solutions", "counts", "course"),
    ]
