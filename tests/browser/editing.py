"""Working in the problem editor, in a browser."""

from contextlib import contextmanager

from django.conf import settings
from playwright.sync_api import expect

from omii.server.processes import worker_command
from tests.services import ROOT, database_url, environment, running


def section(page, name):
    page.get_by_role("tab", name=name).click()
    return page.get_by_role("tabpanel")


def add(within, button):
    """Press an Add button, and return the row that it makes."""
    rows = within.get_by_role("button", name=button).locator("xpath=../ol/li")
    count = rows.count()
    within.get_by_role("button", name=button).click()
    expect(rows).to_have_count(count + 1)
    return rows.nth(count)


def box(within, label):
    return within.get_by_label(label, exact=True).locator("visible=true").first


def enter(within, fields):
    for label, value in fields.items():
        control = box(within, label)
        is_list = control.evaluate("control => control.tagName") == "SELECT"
        control.select_option(label=value) if is_list else control.fill(value)


def saved(page):
    expect(page.locator("#save-state")).to_have_text("The draft is saved")


@contextmanager
def worker(broker):
    """A real Celery worker on the test's database and files."""
    env = environment(settings.MEDIA_ROOT.parent, DATABASE_URL=database_url(), REDIS_URL=broker.url, C_FORCE_ROOT="1")
    with running([*worker_command(with_scheduler=True), "--concurrency", "1"], env=env, cwd=ROOT):
        yield
