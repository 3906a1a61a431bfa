"""Marking a class's essays by hand: the time from saving one mark to having the next answer's page.

    python -m benchmarks.hand_marking [--essays N] [--sqlite]

The test has ten numeric problems and an essay of about 2,000 characters, and the rubric has nine items. One marker goes
through the real web server. Fails if the 95th percentile is over 200 ms, or a grade is wrong. Needs Linux.
"""

import argparse
import re
import statistics
import sys
import time
from contextlib import ExitStack
from html import unescape
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from benchmarks.load_room import PASSWORD, PROBLEMS, make_class, make_teacher, serve, set_up

TARGET_MS = 200
ESSAY = "Sub șaptesprezece dinți, cremaliera de referință subtaie piciorul dintelui. " * 26


def hand_in(size):
    """The rubric of a test that `size` students have submitted. The last account teaches."""
    from omii.accounts.models import User
    from tests.cast import make_exam, own_template, sit
    from tests.marking.doing import WHY, rubric_of

    course = make_class(size + 1, "homework")[0].course
    teacher = make_teacher(course, f"s{size}")
    exam = make_exam(course, own_template(teacher, WHY), *PROBLEMS)
    for student in User.objects.exclude(pk=teacher.pk):
        attempt = sit(exam, student, {"d": "80", "why": ESSAY})
    rubric = rubric_of(attempt.questions.get(position=1).answers.get(key="why"))
    for n in range(9):
        rubric.items.create(text=f"Item {n + 1}", percent=10)
    return rubric


class Browser:
    """Keeps its cookies, follows redirects, and sends a form with the hidden fields that the page gave it."""

    def __init__(self, site):
        self.site, self.opener = site, build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))

    def open(self, url, data=None):
        with self.opener.open(Request(url, data), timeout=60) as reply:
            self.url, self.page = reply.url, reply.read().decode()

    def send(self, form_with, **fields):
        form = next(form for form in self.page.split("<form") if form_with in form)
        hidden = {name: unescape(text) for name, text in re.findall(r'"hidden" name="(.*?)" value="(.*?)"', form)}
        self.open(self.url, urlencode(hidden | fields, doseq=True).encode())


def mark_all(site, rubric, size):
    """How long each next answer took to come, in ms."""
    browser, times = Browser(site), []
    browser.open(f"{site}/sign-in/")
    browser.send('name="password"', username=f"s{size}", password=PASSWORD)
    browser.open(f"{site}{rubric.get_absolute_url()}next/")
    ticked = list(rubric.items.values_list("pk", flat=True)[:5])
    for _ in range(size):
        began = time.perf_counter()
        browser.send('id="mark"', items=ticked, comment="Say why.")
        times.append(1000 * (time.perf_counter() - began))
    return times[:-1]  # After the last essay comes the list of questions.


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--essays", type=int, default=240)
    parser.add_argument("--sqlite", action="store_true")
    options = parser.parse_args()
    with ExitStack() as stack:
        set_up(stack, sqlite=options.sqlite)
        rubric = hand_in(options.essays)
        room, _web = serve(stack)
        times = mark_all(room.url, rubric, options.essays)
        # The whole of one answer and half of the other, in a problem of one point.
        graded = rubric.exam.attempts.filter(points=0.75).count()
    slow = statistics.quantiles(times, n=20)[-1]
    print(f"next answer: median {statistics.median(times):.0f} ms, 95 % {slow:.0f} ms, slowest {max(times):.0f} ms")
    print(f"graded as expected: {graded} of {options.essays}")
    if slow > TARGET_MS or graded != options.essays:
        sys.exit(f"failed: the target is {TARGET_MS} ms, with every attempt graded")


if __name__ == "__main__":
    main()
