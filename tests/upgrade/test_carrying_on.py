"""A site of release 0.1.0 is stopped in the middle of an exam, upgraded by `omii serve`, and carries on.

The stopped site comes from frozen.py. With RELEASE_CHECKOUT set to a checkout of 0.1.0, that release is run instead.
"""

import csv
import io
import json
import os
import re

import pytest
from playwright.sync_api import expect

from tests.browser.doing import downloaded
from tests.services import OMII, wait_until
from tests.sheets.printed import page_codes, page_texts
from tests.upgrade.by_hand import output_torque, output_torque_on_paper
from tests.upgrade.frozen import thaw
from tests.upgrade.old_site import run_release
from tests.upgrade.sites import DATABASES, empty_site

PATIENCE = {"timeout": 180_000}


@pytest.mark.service
@pytest.mark.parametrize("database", DATABASES)
def test_a_site_stopped_in_an_exam_carries_on_after_the_upgrade(database, window, inbox, settings, tmp_path):
    with empty_site(database, tmp_path) as site:
        checkout = os.environ.get("RELEASE_CHECKOUT")
        facts, pages = run_release(checkout, site, window) if checkout else thaw(database, site, window)
        check_what_waits(site, pages)
        # One student closes the tab, so that only the new release's page can deliver what waits there.
        closed_tab = pages["classmate"].url
        pages["classmate"].close()
        pages["classmate"] = pages["classmate"].context.new_page()

        with site.running([*OMII, "serve"], OMII_EMAIL_URL=f"smtp://127.0.0.1:{settings.SMTP['port']}"):
            the_open_page_delivers_and_submits(pages["student"])
            a_reloaded_page_delivers_and_submits(pages["classmate"], closed_tab)
            the_open_review_page_submits(pages["reviewer"])
            an_answer_after_the_deadline_waits_for_the_teacher(pages["latecomer"], pages["sheet"].context, facts)
            the_open_practice_page_checks(pages["practice"])
            sheets_are_marked_by_their_printed_code(pages["sheet"], facts)
            the_queued_sheets_are_printed(site, pages["batch"])
            the_queued_export_has_the_earlier_grades(pages["export"], facts)
            the_queued_mail_is_sent(inbox, window(site.url))
            wait_until(lambda: not site.sql("SELECT id FROM jobs_job WHERE state <> 'done'"), 180, "the last job")
            # Before the site is stopped, since a busy machine may then have to kill a slow process.
            assert not re.search("Traceback|ERROR|unregistered", site.log.read_text()), site.log.read_text()
        assert len(inbox) == 1


def check_what_waits(site, pages):
    waiting = {name: pages[name].evaluate("localStorage.length") for name in ("student", "classmate", "latecomer")}
    assert waiting == {"student": 5, "classmate": 3, "latecomer": 1}
    tasks = {json.loads(message)["headers"]["task"].rpartition(".")[2] for message in site.messages()}
    assert {"print_pieces", "write_export", "send_mail"} <= tasks


def submit(page):
    page.get_by_role("button", name="Check and submit").click()
    page.get_by_role("button", name="Submit for good").click()


def the_open_page_delivers_and_submits(page):
    expect(page.locator("#save-state")).to_have_text("Everything is saved")
    assert page.evaluate("[localStorage.length, typeof Answers]") == [0, "undefined"], "it is the old release's page"
    expect(page.locator("#q1-T-echo")).to_contain_text(re.compile(r"50\s?000"))
    expect(page.locator("#timer")).to_have_text(re.compile(r"^[78]\d:\d\d$"))
    page.fill("#q1-Ft", "625")
    submit(page)
    # Two answers of three in the first problem, and both others right: 1 + 9 · (2/3 + 1 + 1) / 3.
    expect(page.locator("#grade")).to_have_text("9", **PATIENCE)
    expect(page.locator("#problem-1 .worked math").first).to_be_visible()


def a_reloaded_page_delivers_and_submits(page, address):
    assert page.goto(address).ok
    expect(page.locator("#q1-d")).to_have_value("80")
    expect(page.locator("#q1-T")).to_have_value("50 N·m")
    expect(page.locator("#save-state")).to_have_text("Everything is saved")
    page.fill("#q1-Ft", "1250")
    submit(page)
    # Two problems of three: 1 + 9 · 2 / 3.
    expect(page.locator("#grade")).to_have_text("7", **PATIENCE)


def the_open_review_page_submits(page):
    page.get_by_role("button", name="Submit for good").click()
    # One answer of three in the first problem: 1 + 9 · (1/3) / 3.
    expect(page.locator("#grade")).to_have_text("2", **PATIENCE)


def an_answer_after_the_deadline_waits_for_the_teacher(page, teachers, facts):
    page.locator("[data-trouble=closed] a").evaluate("link => link.click()")
    expect(page.locator("#grade")).to_have_text("2", **PATIENCE)
    teacher = teachers.new_page()
    teacher.goto(f"/tests/{facts['exam']}/late/")
    expect(teacher.locator("tbody tr")).to_contain_text(["50 N·m"])
    teacher.get_by_role("button", name="Accept for this student").click()
    expect(teacher.locator(".notice.success")).to_be_visible()
    page.reload()
    # Two answers of three in the first problem: 1 + 9 · (2/3) / 3.
    expect(page.locator("#grade")).to_have_text("3", **PATIENCE)


def the_open_practice_page_checks(page):
    page.fill("[name=answer-Mte]", output_torque(page))
    page.get_by_role("button", name="Check the answers").click()
    expect(page.locator("#ending")).to_contain_text("Solved")


def sheets_are_marked_by_their_printed_code(page, facts):
    # The page of the classmate's sheet was open before the upgrade.
    for key, text in {"d": "80", "T": "50000", "Ft": "625"}.items():
        page.locator(f"input[name$='-{key}']").fill(text)
    page.get_by_role("button", name="Save the marks").click()
    # Two answers of three in one problem of two: 1 + 9 · (2/3) / 2.
    expect(page.locator("#grade")).to_have_text("4")

    page.goto(facts["printed"])
    pdf = downloaded(page.get_by_role("link", name="Sheets (PDF)"))
    sheets = zip(page_codes(pdf), page_texts(pdf), strict=True)
    code, text = next((code, text) for code, text in sheets if "Name Reviewer" in text)
    page.goto("/s/")
    page.fill("[name=code]", code)
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("Reviewer")
    page.locator("input[name$='-Mte']").fill(output_torque_on_paper(text))
    page.get_by_role("button", name="Save the marks").click()
    expect(page.locator("#grade")).to_have_text("5.5")

    page.goto(f"/s/{facts['codes']['student']}")
    expect(page.get_by_text("Already marked")).to_contain_text("has 5.5")


def the_queued_sheets_are_printed(site, page):
    link = page.get_by_role("link", name="Sheets (PDF)")
    expect(link).to_be_visible(**PATIENCE)
    ordered = {code for (code,) in site.sql("SELECT code FROM sheets_sheet WHERE student_id IS NULL")}
    assert len(ordered) == 3
    assert {code.replace("-", "") for code in page_codes(downloaded(link))} == ordered


def the_queued_export_has_the_earlier_grades(page, facts):
    link = page.get_by_role("link", name="Download")
    expect(link).to_be_visible(**PATIENCE)
    now, before = (
        list(csv.DictReader(io.StringIO(t))) for t in (downloaded(link).decode("utf-8-sig"), facts["grades"])
    )
    assert [{title: row[title] for title in before[0]} for row in now] == before
    # Two answers of three, and one with half a credit set by hand. The other two students were absent.
    assert {row["Last name"]: float(row["Grade"]) for row in now if row["Grade"][:1].isdigit()} == {
        "Student": 7,
        "Classmate": 5.5,
    }


def the_queued_mail_is_sent(inbox, page):
    (message,) = wait_until(lambda: inbox, 180, "the mail")
    assert message["To"] == "outsider@example.org"
    page.goto(re.search(r"http://\S+", message.get_content())[0])
    expect(page.locator("[type=password]").first).to_be_visible()
