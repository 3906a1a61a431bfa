"""Thirty sheets are printed, filled in, scanned, uploaded and reviewed, with a worker killed on the way."""

import os
import signal
from random import Random

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from exercises.scanning.samples.filling import Written
from exercises.scanning.samples.scanners import Scanner
from omii.scans import receiving
from omii.scans.models import Page, Reading
from tests.cast import FORCE, enrol, make_exam, own_template
from tests.scans.piles import as_pdf, filled
from tests.service.workers import PATIENCE, worker  # noqa: F401
from tests.services import wait_until

pytestmark = [pytest.mark.service, pytest.mark.django_db(transaction=True)]

# The teeth differ from sheet to sheet. With z of them, d = 4·z mm, T = 50000 Nmm and Ft = 2·T/d.
PROBLEM = FORCE.replace("z1: {from: [20]}", "z1: {range: [20, 79], step: 1}")


def paper_of(sheet):
    """What the student writes, and the grade worked out by hand: 1, and 3 for each answer that earns credit."""
    d = 4 * sheet.questions[0]["givens"]["z1"]

    def texts(diameter, torque, force):
        return {"d": str(diameter), "T": str(torque), "Ft": f"{force:.1f}".replace(".", ",")}

    right = texts(d, 50000, 100000 / d)
    return [
        (right, "10"),
        (texts(d, 52000, 104000 / d), "7"),  # The force follows through from a wrong torque.
        (texts(d, 50000, 50000 / d), "7"),  # The factor 2 is forgotten.
        ({"d": str(d)}, "4"),
        (right | {"T": Written("50000", "overflowing")}, "10"),
    ][sheet.number % 5]


def stopped_midway(process):
    if not Page.objects.filter(state="read").exists():
        return False
    os.killpg(process.pid, signal.SIGKILL)
    return True


def review_everything(page, papers):
    """Do as a person would: press Enter where the reading is what was written, and type over it where it is not."""
    seen = 0
    while page.locator(".box").count():
        for box in page.locator(".box input[type=text]").all():
            expect(box).to_be_focused()
            reading = Reading.objects.get(pk=box.get_attribute("id").removeprefix("text-"))
            written = papers[reading.page.sheet.code].get(reading.key, "")
            if box.input_value() != (written := getattr(written, "text", written)):
                page.keyboard.press("Backspace")
                page.keyboard.type(written)
            page.keyboard.press("Enter")
            seen += 1
        assert page.evaluate("async () => (await Promise.all([...document.images].map((i) => i.decode()))).length")
        with page.expect_navigation():
            page.keyboard.press("Enter")
    return seen


def test_a_scanned_pile_becomes_the_grades(cast, page_for, worker, settings, tmp_path, monkeypatch):  # noqa: F811
    settings.MEDIA_ROOT = settings.DATA_DIR / "files"
    monkeypatch.setattr(receiving, "PART_BYTES", 1_000_000)
    *_, latecomer = enrol(cast.course, 28)
    cast.course.enrolments.filter(student=latecomer).delete()
    exam, page = make_exam(cast.course, own_template(cast.teacher, PROBLEM), kind="paper"), page_for(cast.teacher)
    with worker() as first:
        page.goto(reverse("sheets:overview", args=[exam.pk]))
        page.get_by_label("Sheets without a name").fill("1")
        page.get_by_role("button", name="Make the sheets").click()
        expect(page.get_by_role("link", name="Sheets (PDF)")).to_be_visible(timeout=PATIENCE * 1000)
        cast.course.enrolments.create(student=latecomer)
        sheets = list(exam.batches.get().sheets.all())
        papers = {sheet.code: paper_of(sheet)[0] for sheet in sheets}
        scans = [
            scan
            for sheet in sheets
            for scan in filled(
                sheet, papers[sheet.code], tmp_path, scanner=Scanner(150, quarter_turns=sheet.pk % 2 * 2)
            )
        ]
        Random(1).shuffle(scans)
        (tmp_path / "pile.pdf").write_bytes(as_pdf(scans))
        assert (len(scans), (tmp_path / "pile.pdf").stat().st_size > receiving.PART_BYTES) == (30, True)

        page.get_by_role("link", name="Scans", exact=True).click()
        page.get_by_label("Scanned files").set_input_files(tmp_path / "pile.pdf")
        page.get_by_role("button", name="Upload and read").click()
        wait_until(lambda: stopped_midway(first), PATIENCE, "the first page")
    assert Page.objects.filter(state="waiting").exists()
    expect(page.locator("#progress")).to_contain_text("of 30")
    with worker():
        expect(page.locator("#progress")).to_have_count(0, timeout=PATIENCE * 1000)
        assert (tmp_path / "console").read_text() == ""
    assert [each.state for each in Page.objects.all()] == ["read"] * 30

    page.get_by_role("link", name="Review the doubtful boxes").click()
    page.wait_for_url("**/review/")
    # Twelve wrong answers and six that overflow must be seen, and most of the 90 boxes must not.
    assert 18 <= review_everything(page, papers) < 45
    page.get_by_role("link", name="What is left to do").click()
    page.locator("#undecided a").click()
    expect(page.get_by_alt_text("The name as it was written")).to_be_visible()
    page.get_by_label("Student", exact=True).select_option(str(latecomer.pk))
    page.get_by_role("button", name="Give it to this student").click()
    expect(page.locator("#marked")).to_contain_text("30 of the 30")

    page.goto(reverse("reports:gradebook", args=[cast.course.pk]))
    for sheet in sheets:
        attempt = (sheet.student or latecomer).attempts.get()
        cell = page.locator(f'a[href="{reverse("exams:inspect", args=[attempt.pk])}"]')
        assert float(cell.inner_text()) == float(paper_of(sheet)[1])
