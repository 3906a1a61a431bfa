"""Grades in Chromium, and a large export on a real worker whose Redis is down when it is asked for."""

from xml.etree import ElementTree

from django.urls import reverse
from playwright.sync_api import expect

from omii.reports import jobs
from omii.server.processes import worker_command
from tests.browser.doing import downloaded
from tests.cast import make_exam, minutes_from_now
from tests.reports.books import closed_exam, csv_rows, give
from tests.services import ROOT, database_url, environment, running


def test_a_teacher_sets_a_weight_filters_a_group_and_downloads_its_grades(cast, page_for):
    give(closed_exam(cast.course, "Lab"), cast.student, 9)
    give(closed_exam(cast.course, "Final"), cast.student, 5)
    page = page_for(cast.teacher)
    page.goto(cast.course.get_absolute_url())
    page.click("text=Gradebook")
    page.click("text=Scale and weights")
    page.get_by_label("Final", exact=True).fill("3")
    page.keyboard.press("Enter")
    page.get_by_label("Group").select_option("1-1")
    page.click("text=Show the group")
    expect(page.locator("tbody tr > *")).to_have_text(["Student", "1-1", "10.00", "6.00", "7.00", "7", "Passed"])
    page.click("text=Export the grades")
    page.get_by_label("CSV for English Excel").check()
    rows = csv_rows(downloaded(page.locator("button:text('Download')")))
    assert [(row["Student number"], row["Final grade"]) for row in rows] == [("004217", "7")]


def test_a_large_export_waits_for_redis_and_is_then_written_by_a_worker(
    cast, page_for, on_redis, tmp_path, monkeypatch, caplog
):
    page = page_for(cast.teacher)
    page.goto(reverse("reports:exam_export", args=[make_exam(cast.course).pk]))
    page.click("text=Questions for Moodle")
    page.get_by_label("Variants of each problem").fill("50")
    on_redis.stop()
    page.click("button:text('Download')")
    expect(page.locator("#progress")).to_contain_text("Waiting its turn")
    assert "the queue does not answer" in caplog.text
    on_redis.start()
    jobs.retry_stalled(minutes_from_now(1))
    monkeypatch.setenv("OMII_WORKER_PROCESSES", "1")
    env = environment(tmp_path, DATABASE_URL=database_url(), OMII_BROKER_URL=on_redis.url)
    with running(worker_command(), env=env, cwd=ROOT):
        expect(page.locator("#progress a")).to_be_visible(timeout=120_000)
    quiz = ElementTree.fromstring(downloaded(page.locator("#progress a")))
    assert len(quiz.findall("question[@type='cloze']")) == 50
