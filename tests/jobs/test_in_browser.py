"""The progress page in Chromium."""

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from omii.jobs.queue import enqueue
from omii.jobs.running import carry_out, claim
from tests.jobs.kinds import SUM, variant


@pytest.mark.parametrize("width", [1280, 360])
def test_the_page_follows_a_job_from_waiting_to_its_result(cast, page_for, monkeypatch, width):
    variant(monkeypatch, next_url=lambda job: "/", done_message=lambda job: f"It makes {job.result['sum']}.")
    page = page_for(cast.teacher, viewport={"width": width, "height": 700})
    page.goto(enqueue(SUM, {"a": 2, "b": 3}, by=cast.teacher).get_absolute_url())
    expect(page.locator(".job")).to_contain_text("No background worker")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    run = claim([SUM], timezone.now())
    run.progress(2, 5)
    expect(page.get_by_label("In progress: 40")).to_be_visible()
    carry_out(run)
    expect(page.get_by_text("It makes 5.")).to_be_visible()


@pytest.mark.parametrize(("button", "outcome"), [("Cancel", "was cancelled"), ("Do it now", "Ready")])
def test_a_waiting_job_is_cancelled_or_done_from_its_page(cast, page_for, button, outcome):
    page = page_for(cast.teacher)
    page.goto(enqueue(SUM, {"a": 2, "b": 3}, by=cast.teacher).get_absolute_url())
    page.get_by_role("button", name=button).click()
    expect(page.locator(".job")).to_contain_text(outcome)
