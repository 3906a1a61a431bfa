"""The reducer project in Chromium, from setting it to the gradebook. The answers come from the second calculation."""

from playwright.sync_api import expect

from exercises.catalogue import built_in
from exercises.storing import load_bank
from omii.exams.models import Question
from omii.grades.schemes import start_usual
from omii.homework.models import Check
from tests.browser.audit import faults
from tests.browser.doing import downloaded
from tests.reducer.student import paper_of, simulate
from tests.uploads.sending import picture


def set_the_project(page):
    page.goto("/")
    page.get_by_role("link", name="New test").click()
    page.get_by_label("Title").fill("Reducer")
    page.get_by_label("Project", exact=True).check()
    page.get_by_role("button", name="Choose the problems").click()
    page.locator("[name=problem][value=D1]").check()
    page.get_by_role("button", name="Add the ticked problems").click()
    for letter in "abcdef":
        page.fill(f"[name=points-{letter}]", "50" if letter == "f" else "10")
    page.fill("[name=due_at-a]", "2099-03-01T20:00")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("button", name="Assign to the course").click()
    expect(page.get_by_text("The test is assigned")).to_be_visible()


def answer(page, step, text):
    controls = page.locator(f"[name=q1-{step.key}]")
    if step.kind.kind == "diagram":
        for box, ordinate in zip(controls.all(), text.split(";"), strict=True):
            box.fill(ordinate)
    elif not step.kind.choices(step, "en"):
        controls.fill(text)
    elif getattr(step.kind, "is_menu", False):
        controls.select_option(text.replace(",", "."))
    else:
        page.locator(f'[name=q1-{step.key}][value="{text.replace(",", ".")}"]').check()


def test_a_student_designs_a_reducer_stage_by_stage_and_the_grade_reaches_the_gradebook(cast, page_for):
    load_bank(["D1"])
    start_usual(cast.course)
    problem, design = built_in("D1"), simulate(3, 0).design
    teacher, student = page_for(cast.teacher), page_for(cast.student, viewport={"width": 390, "height": 800})
    set_the_project(teacher)

    student.goto("/")
    expect(student.get_by_text("Stage a) · Due in")).to_be_visible()
    student.get_by_role("link", name="Reducer").click()
    student.get_by_role("button", name="Start the test").click()
    expect(student.locator("#stage-a")).to_be_visible()
    Question.objects.update(givens={key: design[key] for key in problem.givens})
    student.reload()

    drawings, paper = set(), paper_of(design)
    for letter in "abcde":
        drawings.add(student.locator(".statement .drawing").inner_html())
        for key in (key for key in paper if problem.steps[key].part == letter):
            answer(student, problem.steps[key], paper[key])
        student.get_by_role("button", name="Check the answers").click()
        expect(student.locator(f"#stage-{letter} summary .badge")).to_have_text("Done")
    assert len(drawings) == 5
    assert not Check.objects.filter(used_try=True).exists()
    assert faults(student) == []

    student.set_input_files(
        ".upload [type=file]", {"name": "drawing.png", "mimeType": "image/png", "buffer": picture()}
    )
    student.get_by_role("button", name="Hand in for approval").click()
    expect(student.locator("#stage-f summary .badge")).to_have_text("Awaiting approval")

    teacher.get_by_role("link", name="Progress").click()
    teacher.get_by_role("link", name="Waiting for you: 1").click()
    teacher.locator(".board").get_by_role("link", name="Student").click()
    teacher.get_by_role("link", name="Mark it by hand").click()
    teacher.get_by_label("Or type the credit").fill("80")
    teacher.get_by_role("button", name="Save and next").click()
    expect(teacher.get_by_text("No answer to this question is left to mark.")).to_be_visible()

    # 50 + 0.8 × 50 points of 100, on the scale from 1 to 10.
    student.reload()
    expect(student.locator("#grade")).to_have_text("9.1")
    assert downloaded(student.get_by_role("link", name="Calculation report")).startswith(b"%PDF")
    teacher.goto(cast.course.get_absolute_url())
    teacher.get_by_role("link", name="Gradebook").click()
    expect(teacher.get_by_role("columnheader", name="Reducer Project weight 1")).to_be_visible()
    expect(teacher.get_by_role("row", name="Student 1-1 9.10 9.10 9 Passed")).to_be_visible()
