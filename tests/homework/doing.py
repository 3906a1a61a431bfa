"""What a student does on a page that checks answers, and what they read there."""

import re
from html import unescape

from django.urls import reverse
from django.utils import timezone

from omii.exams.grading import mark_attempt
from omii.exams.starting import start
from tests.cast import client_for, make_exam, own_template
from tests.practice.doing import LONG, statuses_in, text_of


def homework(cast, source=LONG, **fields):
    """By default of five answers, each worth one point: d = 80, T = 50000, Ft = 1250, twice = 2500 and size = big."""
    return make_exam(cast.course, own_template(cast.teacher, source), **{"check_tries": 3} | fields)


class Tab:
    """One open page of an attempt, which sends its form as a browser without JavaScript would."""

    def __init__(self, exam, student, attempt=None):
        self.attempt, self.client = attempt or start(exam, student), client_for(student)
        self.load()

    def load(self):
        self.html = self.client.get(self.attempt.get_absolute_url()).text
        return self.text

    @property
    def text(self):
        return text_of(self.html.partition("<main")[2])

    @property
    def fields(self):
        return re.findall(r'name="q1-(\w+)-was"', self.html)

    @property
    def statuses(self):
        return statuses_in(self.html, "q1-")

    def form(self, typed):
        was = {name: unescape(value) for name, value in re.findall(r'name="(q1-\w+)-was" value="([^"]*)"', self.html)}
        data = {f"{name}-was": value for name, value in was.items()}
        data |= {name: value.partition("|")[2] for name, value in was.items()}
        return data | {f"q1-{key}": text for key, text in typed.items()}

    def send(self, route, data, **typed):
        """Sends the page's form, and keeps the page as it was."""
        return self.client.post(reverse(route, args=[self.attempt.pk]), self.form(typed) | data)

    def check(self, part, /, **typed):
        self.send("homework:check", {"check": f"1:{part}"}, **typed)
        return self.load()

    def hint(self, key, level):
        self.send("homework:hint", {"hint": f"1:{key}:{level}"})
        return self.load()

    def type(self, **typed):
        self.send("exams:attempt", {}, **typed)
        return self.load()

    def submit(self):
        self.client.post(reverse("exams:review", args=[self.attempt.pk]))
        self.attempt = mark_attempt(self.attempt.pk, at=timezone.now())
        self.load()
        return self.points

    @property
    def points(self):
        self.attempt.refresh_from_db()
        return self.attempt.points and round(self.attempt.points, 6)
