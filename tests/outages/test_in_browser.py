"""The copy of an exam that a browser keeps, and the answers that wait in it."""

import json
import re
from datetime import UTC

import pytest
from playwright.sync_api import expect

from omii.exams.models import Attempt
from omii.exams.outages.models import LateAnswer
from omii.exams.starting import start
from tests.browser.doing import saves_failing
from tests.cast import answer_of, client_for, make_exam, minutes_from_now
from tests.services import wait_until

COPY = "async (path) => (await (await caches.match(path))?.text()) ?? ''"
EVERYTHING_KEPT = "async () => [...await caches.keys(), ...Object.keys(localStorage)]"


@pytest.fixture
def attempt(cast, live_server):
    return start(make_exam(cast.course, minutes=60), cast.student)


@pytest.fixture
def page(attempt, page_for):
    opened = page_for(attempt.student)
    opened.on("dialog", lambda dialog: dialog.accept())
    opened.goto(attempt.get_absolute_url())
    opened.evaluate("navigator.serviceWorker.ready")
    opened.fill("#q1-d", "80,125")
    wait_until(lambda: "80,125" in opened.evaluate(COPY, attempt.get_absolute_url()))
    return opened


def test_a_reload_while_offline_shows_the_exam_and_saving_goes_on_from_it(attempt, page):
    page.check("[data-flag]")
    wait_until(lambda: page.evaluate(EVERYTHING_KEPT) == [f"omii-attempts-{attempt.student_id}"])
    page.context.set_offline(True)
    page.fill("#q1-T", "50000")
    assert page.reload().from_service_worker
    expect(page.locator("#q1-d")).to_have_value("80,125")
    expect(page.locator("#q1-T")).to_have_value("50000")
    expect(page.locator("[data-flag]")).to_be_checked()
    expect(page.locator("#timer")).to_have_text(re.compile(r"^5\d:\d\d$"))
    expect(page.locator("[data-trouble=offline]")).to_be_visible()
    page.fill("#q1-d", "80")
    page.context.set_offline(False)
    expect(page.locator("#save-state")).to_have_text("Everything is saved")
    assert [answer_of(attempt, key).text for key in ("d", "T")] == ["80", "50000"]


def test_signing_out_sends_what_waits_and_leaves_nothing_behind(attempt, page):
    with saves_failing(page):
        page.fill("#q1-T", "50000")
        page.goto("/")
    page.click("text=Sign out")
    page.wait_for_url("**/sign-in/**")
    wait_until(lambda: page.evaluate(EVERYTHING_KEPT) == [])
    assert answer_of(attempt, "T").text == "50000"


def test_the_copy_goes_when_another_student_is_signed_in(cast, page, live_server):
    page.goto("/")
    session = client_for(cast.classmate).cookies["sessionid"].value
    page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
    assert page.evaluate(EVERYTHING_KEPT)
    page.goto("/")
    wait_until(lambda: page.evaluate(EVERYTHING_KEPT) == [])


def test_an_answer_left_by_the_first_release_goes_up_late_and_the_teacher_accepts_it(cast, attempt, page, page_for):
    page.goto("/")
    answer = answer_of(attempt, "T")
    key = f"omii:{attempt.pk}-{int(attempt.started_at.astimezone(UTC).timestamp())}:{answer.pk}"
    edit = {"id": answer.pk, "text": "50000", "base": 0, "writer": "1-2-3", "sequence": 7}
    page.evaluate("([key, edit]) => localStorage.setItem(key, edit)", [key, json.dumps(edit)])
    Attempt.objects.update(deadline=minutes_from_now(-1))
    page.goto(attempt.get_absolute_url())
    expect(page.locator("#late")).to_contain_text("Waits for the teacher")
    wait_until(lambda: not page.evaluate(COPY, attempt.get_absolute_url()))

    teacher = page_for(cast.teacher)
    teacher.goto(f"/tests/{attempt.exam_id}/results/")
    teacher.click("text=Late answers that wait for your decision: 1")
    teacher.click("text=Accept for this student")
    expect(teacher.locator("main")).to_contain_text("Late answers that now count: 1")
    assert (answer_of(attempt, "T").text, LateAnswer.objects.get().state) == ("50000", "accepted")
