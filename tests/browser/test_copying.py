"""The copying report in Chromium, worked out by a real worker."""

from django.urls import reverse
from playwright.sync_api import expect

from omii.reports.statistics import copying
from omii.server.processes import worker_command
from tests.reports.copiers import class_with_copier
from tests.services import ROOT, database_url, environment, running


def test_a_worker_compares_a_large_test_and_the_page_then_shows_the_pair(
    cast, page_for, on_redis, tmp_path, monkeypatch
):
    monkeypatch.setenv("OMII_WORKER_PROCESSES", "1")
    monkeypatch.setattr(copying, "SMALL_QUESTIONS", 0)
    exam = class_with_copier(cast.course, cast.student, cast.classmate)
    page = page_for(cast.teacher)
    page.goto(reverse("reports:statistics", args=[exam.pk]))
    page.click("text=Look for signs of copying")
    expect(page.get_by_role("heading", name="Comparing the attempts")).to_be_visible()
    env = environment(tmp_path, DATABASE_URL=database_url(), OMII_BROKER_URL=on_redis.url)
    with running(worker_command(), env=env, cwd=ROOT):
        expect(page.locator(".copying thead th")).to_have_text(
            [str(cast.student), str(cast.classmate)], timeout=120_000
        )
