"""From the secretariat's file to a signed-in student, in Chromium and with no mail server."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.accounts.signing import PASSWORD
from tests.cast import person
from tests.courses.lists import FILES


def test_a_class_list_becomes_cards_that_sign_students_in(cast, page_for):
    teacher = page_for(cast.teacher)
    teacher.goto("/courses/new/")
    teacher.fill("[name=name]", "Transmisii")
    teacher.fill("[name=code]", "TM")
    teacher.click("text=Make the course")
    teacher.click("text=Import a class list")
    teacher.set_input_files("[name=file]", FILES / "secretariat.xls")
    teacher.click("text=See what would be imported")
    expect(teacher.locator("tbody tr")).to_have_count(3)
    teacher.click("text=Import the list")
    teacher.click("button:text('Sign-in cards')")
    expect(teacher.locator(".sign-in-card")).to_have_count(3)
    name, code = teacher.locator(".sign-in-card:has-text('007315') code").all_inner_texts()

    student = page_for(None, viewport={"width": 360, "height": 640})
    student.goto("/")
    student.fill("[name=username]", name)
    student.fill("[name=password]", code)
    student.keyboard.press("Enter")
    student.fill("[name=new_password1]", PASSWORD)
    student.fill("[name=new_password2]", PASSWORD)
    student.keyboard.press("Enter")
    expect(student.locator("main")).to_contain_text("Transmisii")
    expect(student.locator("header")).to_contain_text("Țăranu Ștefan")
    teacher.reload()
    expect(teacher.locator(".sign-in-card")).to_have_count(2)


@pytest.mark.parametrize("width", [1280, 360])
def test_the_preview_of_a_paste_asks_about_a_doubtful_row(cast, page_for, width):
    ana = person("ana.pop", last_name="Pop", first_name="Ana")
    cast.course.enrolments.create(student=ana, group="1231")
    cast.course.enrolments.create(student=person("dan", last_name="Lup", first_name="Dan", email="d@example.org"))
    teacher = page_for(cast.teacher, viewport={"width": width, "height": 800})
    teacher.goto(f"/courses/{cast.course.pk}/students/upload/")
    teacher.fill("[name=text]", "Pop\tAna Maria\ta@example.org\t1231\nLup\tDan Ion\td@example.org\t1232")
    teacher.click("text=See what would be imported")
    expect(teacher.get_by_label("Column 4")).to_have_value("group")
    expect(teacher.locator("details:has-text('not in this list')")).to_contain_text("Classmate")
    expect(teacher.locator("tbody")).to_contain_text("Lup Dan → Lup Dan Ion")
    assert teacher.evaluate("document.documentElement.scrollWidth") <= width
    assert Axe().run(teacher, options={"preload": False}).violations_count == 0
    teacher.click("text=Import the list")
    expect(teacher.locator("main .notice.error")).to_contain_text("Rows to answer: 1")
    teacher.get_by_label("The same student as Pop Ana").check()
    teacher.click("text=Import the list")
    expect(teacher.locator("tbody tr:has-text('ana.pop')")).to_contain_text("Pop Ana Maria")
    expect(teacher.locator("tbody tr")).to_have_count(4)


@pytest.mark.parametrize("width", [1280, 360])
def test_a_teacher_merges_two_accounts(cast, page_for, width):
    teacher = page_for(cast.teacher, viewport={"width": width, "height": 800})
    teacher.goto(f"/enrolments/{cast.student.enrolments.get().pk}/")
    teacher.click("text=Merge two accounts")
    teacher.fill("[name=q]", "class")
    teacher.keyboard.press("Enter")
    teacher.click("a:text('Classmate')")
    teacher.get_by_label("1-2 (classmate)").check()
    teacher.click("text=Merge the accounts")
    expect(teacher.locator("main")).to_contain_text("“1-2” was kept in place of “1-1”")
    assert cast.course.enrolments.get().student == cast.student
