"""Runs the real release 0.1.0 up to the moment at which it is stopped for an upgrade."""

import json
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from pathlib import Path

from playwright.sync_api import expect

from tests.services import environment
from tests.upgrade.by_hand import output_torque, tangential_force
from tests.upgrade.fill_old_site import ACCESS_CODE, PASSWORD

FILLING = Path(__file__).with_name("fill_old_site.py")


def run_release(checkout, site, open_window):
    """Gives facts about the stopped site, and by name the pages that are still open."""
    # No worker runs, so nothing is sent to this mail server.
    own = {"PYTHONPATH": str(checkout), "PYTHONDONTWRITEBYTECODE": "1", "OMII_EMAIL_URL": "smtp://127.0.0.1"}
    env = environment(site.folder, **site.settings, **own, DJANGO_SETTINGS_MODULE="omii.settings")
    # With -P, the modules beside the script do not hide those of the release.
    filled = subprocess.run([sys.executable, "-P", FILLING], env=env, cwd=checkout, stdout=subprocess.PIPE, check=True)
    facts = json.loads(filled.stdout)
    with site.running([sys.executable, Path(checkout) / "manage.py", "run", "web"], **own):
        pages = _open_pages(facts, lambda name: _sign_in(open_window(site.url), name))
    _type_with_no_server(pages)
    ended = datetime.now(UTC) - timedelta(minutes=1)
    attempt_id = pages["latecomer"].url.split("/")[-2]
    site.sql(f"UPDATE exams_attempt SET deadline = '{ended:%Y-%m-%d %H:%M:%S}{site.utc}' WHERE id = {attempt_id}")
    return facts, pages


def _sign_in(page, name):
    page.goto("/")
    page.fill("[name=username]", name)
    page.fill("[name=password]", PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Sign out")).to_be_attached()
    return page


def _open_pages(facts, signed_in):
    pages = {name: signed_in(name) for name in ("student", "classmate", "reviewer", "latecomer")}
    for name, page in pages.items():
        page.goto(f"/tests/{facts['exam']}/")
        page.fill("[name=code]", ACCESS_CODE)
        page.keyboard.press("Enter")
        page.fill("#q1-d", "8" if name == "classmate" else "80")
        expect(page.locator("#save-state")).to_have_text("Everything is saved")
        # Loaded again, so that the frozen page holds the saved answer as the open one does.
        page.reload()
    pages["reviewer"].get_by_role("button", name="Check and submit").click()
    pages["reviewer"].wait_for_url("**/submit/")
    teacher = signed_in("teacher")
    pages |= {"sheet": teacher, "batch": teacher.context.new_page(), "export": teacher.context.new_page()}
    teacher.goto(f"/s/{facts['codes']['classmate']}")
    for name in ("batch", "export"):
        pages[name].goto(facts[name])
    pages["practice"] = signed_in("outsider")
    pages["practice"].goto("/practice/T005/")
    return pages


def _type_with_no_server(pages):
    student, classmate = pages["student"], pages["classmate"]
    for page in (student, classmate, pages["latecomer"]):
        page.fill("#q1-T", "50 N·m")
    for page in (student, classmate):
        page.fill("#q2-Mte", output_torque(page.locator("#problem-2")))
    classmate.fill("#q1-d", "80")
    for key, text in tangential_force(student.locator("#problem-3")).items():
        if key.endswith("_dir"):
            student.locator(f"label:has([name=q3-{key}][value='{text}'])").click()
        else:
            student.fill(f"#q3-{key}", text)
    for page in (student, classmate, pages["latecomer"]):
        expect(page.locator("[data-trouble=offline]")).to_be_visible()
