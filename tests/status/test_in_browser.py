from playwright.sync_api import expect

from omii.accounts.models import User
from omii.status import probes


def test_an_admin_sees_each_part_and_sends_a_test_mail_with_no_worker(cast, page_for, inbox, monkeypatch):
    monkeypatch.setattr(probes, "WAIT_SECONDS", 60)
    User.objects.filter(pk=cast.admin.pk).update(email="admin@example.org")
    page = page_for(cast.admin)
    page.goto("/admin/users/")
    page.click("text=Site status")
    for part, level in (("queue", "In order"), ("mail", "In order"), ("worker", "Not working")):
        expect(page.locator(f"#{part} .badge")).to_have_text(level)
    page.click("text=Send a test e-mail to admin@example.org")
    page.click("text=Do it now, without the worker")
    expect(page.locator("main")).to_contain_text("The mail server took the test e-mail")
    assert [letter["To"] for letter in inbox] == ["admin@example.org"]
