"""An exam in Chromium through each outage, under a real `omii serve` whose data folder is a small file system."""

import json
import socket
import subprocess
import sys
import time
import urllib.error
from contextlib import ExitStack, suppress
from functools import partial

import pytest
from playwright.sync_api import expect

from tests.cast import RIGHT
from tests.services import ROOT, Postgres, answers, environment, free_port, need, running, wait_until

pytestmark = pytest.mark.service

# The mount exists only for these processes, and needs no privilege.
ON_A_SMALL_DISK = 'mount -t tmpfs -o size=64m omii "$OMII_DATA_DIR" && exec "$0" -m tests.outages.backstage'


class Site:
    """A method that is not here is one of `backstage.Backstage`."""

    def __init__(self, process, log, postgres):
        self.process, self.log, self.postgres, self.port = process, log, postgres, free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.sessions = self.set_up()

    def __getattr__(self, name):
        return partial(self._ask, name)

    def _ask(self, *call):
        print(json.dumps(call), file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())

    def come_up(self):
        self.start(self.port, str(self.log))
        wait_until(lambda: answers(f"{self.url}/healthz"), 180, "the server")

    def health(self):
        try:
            return answers(f"{self.url}/healthz") and "ok"
        except urllib.error.HTTPError as refusal:
            return refusal.read().decode().strip()

    def lines_logged(self):
        return self.log.read_text().splitlines()

    def expect_few_lines(self, beginning, end, *, most):
        """The web server and the worker each say that an outage began, if it touched them, and then that it ended."""
        wait_until(lambda: 0 < (text := self.log.read_text()).count(beginning) <= text.count(end), 120, end)
        assert len(self.lines_logged()) <= most, self.lines_logged()


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def site(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "data").mkdir()
    with ExitStack() as stack:
        postgres = stack.enter_context(Postgres()) if request.param == "postgresql" else None
        sizes = {"OMII_DISK_RESERVE_MB": "10", "OMII_WEB_PROCESSES": "1", "OMII_WORKER_PROCESSES": "1"}
        env = environment(folder / "data", **sizes, **({"DATABASE_URL": postgres.url} if postgres else {}))
        command = [need("unshare"), "--user", "--map-root-user", "--mount", "sh", "-c", ON_A_SMALL_DISK, sys.executable]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        process = stack.enter_context(running(command, env=env, cwd=ROOT, **pipes))
        started = Site(process, folder / "log", postgres)
        started.come_up()
        yield started
        process.communicate(timeout=60)


@pytest.fixture
def page_of(site, window):
    def open_page(name, path):
        page = window(site.url)
        page.context.add_cookies([{"name": "sessionid", "value": site.sessions[name], "url": site.url}])
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(path)
        return page

    return open_page


@pytest.fixture
def exam(site):
    site.forget_outages()
    site.log.write_text("")
    return site.new_exam()


@pytest.fixture
def student(exam, page_of):
    """At work, with one answer saved."""
    page = page_of("student", f"/tests/{exam}/")
    page.click("text=Start the test")
    page.fill("#q1-d", RIGHT["d"])
    expect(page.locator("#q1-d").locator("xpath=ancestor::*[@data-answer]").locator(".state")).to_have_text("Saved")
    return page


def expect_saved(page):
    expect(page.locator("#save-state")).to_have_text("Everything is saved")


def expect_held_and_counted(page):
    expect(page.locator("#held")).to_contain_text("The site had an outage")
    expect(page.locator("#late")).to_contain_text("Counts, since the server was the cause")
    expect(page.locator("#grade")).to_have_count(0)
    assert "Worked solution" not in page.content()


def hand_in_for_full_marks(page):
    page.click("text=Check and submit")
    page.click("text=Submit for good")
    expect(page.locator("#grade")).to_contain_text("10")


def test_the_site_is_down_across_the_deadline(site, exam, student, page_of):
    student.evaluate("navigator.serviceWorker.ready")
    wait_until(
        lambda: student.evaluate(
            "async () => (await (await caches.match(location.href))?.text())?.includes('revision&quot;:1')"
        )
    )
    site.stop()
    student.fill("#q1-T", RIGHT["T"])
    expect(student.locator("[data-trouble=offline]")).to_be_visible()
    student.reload()
    expect(student.locator("#q1-d")).to_have_value(RIGHT["d"])
    expect(student.locator("#q1-T")).to_have_value(RIGHT["T"])
    site.time_is_up(exam)
    wait_until(lambda: site.is_overdue(exam))
    site.come_up()

    expect_held_and_counted(student)
    assert site.outages() == ["down"]
    page_of("teacher", f"/tests/{exam}/results/").click("text=Give everybody the lost 1 min")
    site.ends_in(exam, 3600)  # A slow machine may need more than that minute.
    expect(student.locator("#q1-T")).to_have_value(RIGHT["T"])
    student.fill("#q1-Ft", RIGHT["Ft"])
    hand_in_for_full_marks(student)


@pytest.mark.parametrize("site", ["postgresql"], indirect=True)
def test_the_database_is_away_across_the_deadline(site, exam, student, page_of):
    site.ends_in(exam, 4)
    over = time.monotonic() + 4 + 5
    site.postgres.stop()
    for key in ("T", "Ft"):
        student.fill(f"#q1-{key}", RIGHT[key])
    expect(student.locator("[data-trouble=refused]")).to_contain_text("cannot reach its database")
    assert {site.health() for _ in range(50)} == {"the database does not answer"}
    wait_until(lambda: time.monotonic() > over)
    site.postgres.start()

    expect_held_and_counted(student)
    assert site.outages() == ["database"]
    page_of("teacher", f"/tests/{exam}/results/").click("text=Release without extra time")
    expect(student.locator("#grade")).to_contain_text("10")
    site.expect_few_lines("the database does not answer", "the database answers again", most=8)


def test_the_disk_fills_up_across_the_deadline(site, exam, student, page_of):
    site.fill_disk(8_000_000)
    assert site.health() == "the disk is nearly full"
    expect(page_of("admin", "/").locator("main")).to_contain_text("disk is nearly full")
    teacher = page_of("teacher", site.order_sheets(exam))
    expect(teacher.locator("main")).to_contain_text("so this work waits")
    student.fill("#q1-T", RIGHT["T"])
    expect_saved(student)

    site.ends_in(exam, 4)
    site.fill_disk(0)
    student.fill("#q1-Ft", RIGHT["Ft"])
    expect(student.locator("[data-trouble=refused]")).to_contain_text("disk is full")
    wait_until(lambda: site.fill_disk(0) or site.is_overdue(exam))
    expect(teacher.locator("main")).to_contain_text("so this work waits")
    site.free_disk()

    expect_held_and_counted(student)
    assert site.outages() == ["disk"]
    wait_until(lambda: site.health() == "ok")
    expect(teacher.locator("a[href$='sheets.pdf']").first).to_be_visible(timeout=120_000)
    teacher.goto(f"/tests/{exam}/results/")
    teacher.click("text=Release without extra time")
    expect(student.locator("#grade")).to_contain_text("10")
    site.expect_few_lines("the disk is full", "the disk has room again", most=12)


STALLS = [
    b"",
    b"GET /healthz HTTP/1.1\r\nHost: localhost\r\nX-Slow: ",
    b"POST /sign-in/ HTTP/1.1\r\nHost: localhost\r\nContent-Length: 500000\r\nCookie: csrftoken=" + b"a" * 32 + b"\r\n"
    b"Content-Type: application/x-www-form-urlencoded\r\n\r\nusername=",
    # Far more replies than the sockets hold, and none is read.
    b"GET /static/css/site.css HTTP/1.1\r\nHost: localhost\r\n\r\n" * 60,
]


def test_two_hundred_stalled_connections_hold_up_nobody(site, exam, student):
    with ExitStack() as stack:
        stalled = [stack.enter_context(socket.socket()) for _ in range(200)]
        for number, each in enumerate(stalled):
            each.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
            each.setsockopt(socket.IPPROTO_TCP, socket.TCP_MAXSEG, 536)
            each.connect(("127.0.0.1", site.port))
            each.sendall(STALLS[number % len(STALLS)])
        for key in ("T", "Ft"):
            student.fill(f"#q1-{key}", RIGHT[key])
            expect_saved(student)
        hand_in_for_full_marks(student)
        # They were all still open: those that asked have an unread reply, and the others have no word yet.
        first_bytes = []
        for each in stalled:
            with suppress(BlockingIOError):
                first_bytes.append(each.recv(12, socket.MSG_DONTWAIT))
        assert first_bytes == [b"HTTP/1.1 200"] * 50
    assert (site.health(), site.lines_logged()) == ("ok", [])
