"""The main job, in Chromium, against `omii demo` and its worker."""

import csv
import io
import re

from playwright.sync_api import expect

from tests.browser.doing import downloaded, output_torque, sign_in_to_demo
from tests.sheets.printed import page_codes, page_texts

TITLE = "Seminar 7"


def signed_in(window, demo, name, **options):
    return sign_in_to_demo(window(demo, **options), demo, name)


def assign(teacher):
    # Other tests share the demo, and may have given the teacher more courses.
    teacher.locator("section:has-text('(demo)')").get_by_role("link", name="New test").click()
    teacher.get_by_label("Title").fill(TITLE)
    teacher.get_by_role("button", name="Choose the problems").click()
    row = teacher.locator("li:has([value=T005])")
    row.get_by_text("Preview").click()
    expect(row.locator("svg").first).to_be_visible()
    teacher.check("[value=T003]")
    teacher.check("[value=T005]")
    teacher.get_by_role("button", name="Add the ticked problems").click()
    teacher.get_by_role("button", name="Assign to the course").click()
    expect(teacher.get_by_text("The test is assigned")).to_be_visible()


def take(student):
    student.get_by_role("link", name=TITLE).click()
    student.get_by_role("button", name="Începe testul").click()
    torque = output_torque(student.locator("#problem-2"))
    assert not re.search(rf"{int(torque * 1000)}\b", re.sub(r"(?<=\d)\s(?=\d)", "", student.content()))
    student.fill("#q2-Mte", "1,2,3")
    expect(student.locator("#q2-Mte-echo .unreadable")).to_be_visible()
    student.fill("#q2-Mte", f"{torque:.2f} Nm".replace(".", ","))
    expect(student.locator("#q2-Mte-echo")).to_contain_text("Nmm")
    student.locator("#problem-1 input[type=text]").fill("9999")
    student.get_by_role("button", name="Verifică și predă").click()
    student.get_by_role("button", name="Predă definitiv").click()


def test_a_test_is_assigned_taken_printed_and_its_grade_exported(demo, window):
    teacher = signed_in(window, demo, "teacher")
    assign(teacher)

    student = signed_in(window, demo, "student", lang="ro", viewport={"width": 360, "height": 740})
    take(student)
    # One problem of two: 1 + 9 / 2.
    expect(student.locator("#grade")).to_have_text("5,5")
    expect(student.locator("[data-status=correct]")).to_have_count(1)
    expect(student.locator("#problem-1 .worked math").first).to_be_visible()
    assert signed_in(window, demo, "student2").goto(student.url).status == 404

    teacher.get_by_role("link", name="Results").click()
    expect(teacher.locator("tr:has-text('Exemplu Ana')")).to_contain_text("5.5")
    teacher.get_by_role("link", name="On paper").click()
    teacher.get_by_role("button", name="Make the sheets").click()
    sheets = downloaded(teacher.get_by_role("link", name="Sheets (PDF)"))
    assert len(set(page_codes(sheets))) == 24
    assert any("Exemplu Ștefan" in text and TITLE in text for text in page_texts(sheets))

    admin = signed_in(window, demo, "admin")
    admin.get_by_role("link", name="Export the grades").click()
    admin.get_by_label("CSV for English Excel").check()
    grades = downloaded(admin.get_by_role("button", name="Download")).decode("utf-8-sig")
    found = [row for row in csv.DictReader(io.StringIO(grades)) if (row["Test"], row["First name"]) == (TITLE, "Ana")]
    assert [(row["Student number"], float(row["Grade"])) for row in found] == [("004201", 5.5)]
