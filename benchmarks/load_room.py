"""The site, its class and their browsers, for the benchmarks that go through real routes on loopback."""

import asyncio
import os
import re
import signal
import sys
import tempfile
import time
from collections import Counter, defaultdict
from random import Random

import aiohttp

from tests.services import ROOT, Postgres, Redis, answers, free_port, running, wait_until

PROBLEMS = ("T005", "T013", "T022", "T035", "T043", "T050", "T075", "T085", "T095", "T105")
PASSWORD = "load-benchmark"
START_SECONDS, SAVE_SECONDS, RUSH_SECONDS = 60, 15, 10
POLL_SECONDS = 10
"""An open page asks for the clock once it has heard nothing for this long, unless the server names another wait."""


class Room:
    def __init__(self, url):
        self.url, self.times, self.errors, self.acknowledged = url, defaultdict(list), Counter(), {}


class Student:
    def __init__(self, room, number):
        self.room, self.number, self.rng = room, number, Random(number)
        # Browsers resend on a connection that the server has just closed; this client does not, so it lets go first.
        connector = aiohttp.TCPConnector(keepalive_timeout=45)
        self.http = aiohttp.ClientSession(room.url, cookie_jar=aiohttp.CookieJar(unsafe=True), connector=connector)
        self.http.cookie_jar.update_cookies({"django_language": ("ro", "en")[number % 2]})
        self.path, self.fields, self.sequence, self.poll_seconds = "", [], 0, POLL_SECONDS

    async def request(self, kind, method, path, **options):
        token = next((cookie.value for cookie in self.http.cookie_jar if cookie.key == "csrftoken"), "")
        began = time.monotonic()
        async with self.http.request(method, path, headers={"X-CSRFToken": token}, **options) as response:
            text = await response.text()
        self.room.times[kind].append(time.monotonic() - began)
        if response.status >= 400:
            self.room.errors[f"{kind}: {response.status}"] += 1
        if kind in ("start", "clock", "save", "rush save"):
            named = re.search(r'(?:"poll_seconds": |data-poll-seconds=")(\d+)', text)
            self.poll_seconds = int(named[1]) if named else POLL_SECONDS
        return response, text

    async def sign_in(self, cover):
        await self.request("sign-in page", "GET", "/sign-in/")
        form = {"username": f"s{self.number}", "password": PASSWORD, "next": cover}
        await self.request("sign in", "POST", "/sign-in/", data=form)

    async def start(self, cover):
        """Pressing Start, and loading the page with all ten problems."""
        response, page = await self.request("start", "POST", cover)
        self.path, self.fields = response.url.path, [int(n) for n in re.findall(r'data-answer="(\d+)"', page)]

    async def save(self, kind="save"):
        self.sequence += 1
        field, text = self.rng.choice(self.fields), f"{self.rng.uniform(1, 9999):.2f}"
        edit = {"id": field, "text": text, "base": 0, "writer": "tab", "sequence": self.sequence}
        response, _ = await self.request(kind, "POST", f"{self.path}save/", json={"edits": [edit]})
        if response.status == 200:
            self.room.acknowledged[field] = text
        return response.status == 200

    async def submit(self):
        """Pressing Submit, and waiting for the result as the page does."""
        await self.request("submit", "POST", f"{self.path}submit/", allow_redirects=False)
        _, page = await self.request("next page", "GET", self.path)
        await self.wait_for_result(page)

    async def wait_for_result(self, page):
        ends = time.monotonic() + 300
        while (pause := re.search(r'hx-trigger="every (\d+)ms"', page)) and time.monotonic() < ends:
            await asyncio.sleep(int(pause[1]) / 1000)
            response, page = await self.request("poll", "GET", f"{self.path}marking/")
            if "HX-Refresh" in response.headers:
                _, page = await self.request("result", "GET", self.path)
        if pause:
            self.room.errors["no result"] += 1

    async def bare(self):
        await self.request("bare", "POST", "/bare/", data=str(self.rng.random()))

    async def sit(self, cover, opens, deadline):
        await until(opens + self.rng.uniform(0, START_SECONDS))
        await self.start(cover)
        if not self.fields:
            self.room.errors["could not start before the exam closed"] += 1
            return
        submits, saves = deadline - self.rng.uniform(0, RUSH_SECONDS), time.time() + SAVE_SECONDS
        while (moment := min(saves, time.time() + self.poll_seconds)) < submits:
            await until(moment)
            if moment < saves:
                await self.request("clock", "GET", f"{self.path}clock/")
            else:
                await self.save("save" if time.time() < deadline - RUSH_SECONDS else "rush save")
                saves += SAVE_SECONDS
        await until(submits)
        await self.submit()


async def until(moment):
    await asyncio.sleep(moment - time.time())


def make_class(size, kind="exam"):
    from django.contrib.auth.hashers import make_password

    from omii.accounts.models import User
    from omii.courses.models import Course, Enrolment
    from omii.server.processes import prepare
    from tests.cast import make_exam

    prepare()
    course, password = Course.objects.create(code="LOAD", name="Load"), make_password(PASSWORD)
    students = User.objects.bulk_create(User(username=f"s{n}", last_name="S", password=password) for n in range(size))
    Enrolment.objects.bulk_create(Enrolment(course=course, student=student) for student in students)
    rules = {"kind": kind, "shuffle": True, "show_marks": "close", "show_solutions": "close"}
    return make_exam(course, *PROBLEMS, **rules), make_exam(course, *PROBLEMS)


def make_teacher(course, username):
    """Turn one student of the class into its teacher."""
    from omii.accounts.models import Role, User

    teacher = User.objects.get(username=username)
    teacher.enrolments.all().delete()
    teacher.role = Role.TEACHER
    teacher.save()
    course.teachers.add(teacher)
    return teacher


def leave(number, frame):
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, lambda *_: None)  # A second signal would cut the clearing up short.
    sys.exit(128 + number)


def set_up(stack, *, sqlite):
    """Give Django an empty site, which the stack removes, also when the benchmark is told to stop."""
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, leave)
    folder = stack.enter_context(tempfile.TemporaryDirectory())
    os.environ |= {"OMII_DATA_DIR": folder, "DJANGO_SETTINGS_MODULE": "benchmarks.load_site"}
    if sqlite:
        # A developer's own database or queue must never get the benchmark's rows.
        os.environ |= {"DATABASE_URL": "", "OMII_BROKER_URL": "filesystem://"}
    else:
        os.environ["DATABASE_URL"] = stack.enter_context(Postgres(durable=True)).url
        os.environ["OMII_BROKER_URL"] = stack.enter_context(Redis()).url

    import django

    django.setup()


def serve(stack):
    """Start the web server and a worker. Gives the room and the web server's process."""
    from omii.jobs.queue import worker_is_running
    from omii.server.processes import web_command, worker_command

    bind = f"127.0.0.1:{free_port()}"
    # In one session, as `omii serve` starts them.
    web = stack.enter_context(running(web_command(bind), cwd=ROOT, own_session=False))
    stack.enter_context(running(worker_command(with_scheduler=True), cwd=ROOT, own_session=False))
    wait_until(lambda: answers(f"http://{bind}/healthz"))
    wait_until(worker_is_running, 120, "the worker")
    return Room(f"http://{bind}"), web


async def six_at_a_time(students, action):
    door = asyncio.Semaphore(6)

    async def enter(student):
        async with door:
            await action(student)

    await asyncio.gather(*map(enter, students))


def lost_saves(acknowledged):
    """How many of the answers that the server acknowledged are not stored as they were sent."""
    from omii.exams.models import Answer

    stored = dict(Answer.objects.values_list("pk", "text"))
    return sum(stored[field] != text for field, text in acknowledged.items())


def percentile(times, share):
    return sorted(times)[min(int(share * len(times)), len(times) - 1)]


def timing(kind, times):
    if not times:
        return f"{kind:9} no requests"
    median, p95, longest = (1000 * percentile(times, share) for share in (0.5, 0.95, 1))
    return f"{kind:9} {len(times):6} requests, median {median:6.0f} ms, p95 {p95:6.0f} ms, longest {longest:6.0f} ms"


def begin_attempts(exam, tries):
    """Store a running attempt for each (student, number), with most answers typed and some slips among them."""
    from django.db import transaction
    from django.utils import timezone

    from omii.exams.dealing import deal, record, slots_of
    from omii.exams.models import Answer
    from omii.sample.sitting import typed_answers
    from omii.site.database.plain_sql import Columns

    rng, slots, attempts = Random(14), slots_of(exam), []
    for student, number in tries:
        variants = deal(slots, rng)
        typed = [typed_answers(question.solution, 0.7, rng) for question in variants]
        with transaction.atomic():
            attempts.append(record(exam, student, variants, number=number, at=timezone.now()))
            blanks = Answer.objects.filter(question__attempt=attempts[-1]).values_list(
                "pk", "question__position", "key"
            )
            Columns(Answer, "", "text").update(Answer(pk=pk, text=typed[n - 1].get(key, "")) for pk, n, key in blanks)
    return attempts
