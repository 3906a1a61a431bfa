"""A test with an essay, and what its markers do through the pages."""

import re
from html import unescape

from django.urls import reverse

from omii.exams.models import Attempt
from omii.marking.rubrics import rubric_for
from tests.cast import answer_of, make_exam, own_template, sit

# d = 80 mm in every variant. Each answer has half the points, so the grade is 1 + 4.5 for each whole answer.
WHY = """
format: 2
id: T902
topic: other
title: {ro: Diametrul de divizare, en: Pitch diameter}
statement: {ro: Dimensionați pinionul., en: Size the pinion.}
givens:
  m: {from: [4]}
  z1: {from: [20]}
steps:
  d: {formula: m * z1, unit: mm, name: {ro: diametrul, en: diameter}, ask: true}
  why:
    name: {ro: De ce cel puțin 17 dinți, en: Why at least 17 teeth}
    answer:
      kind: essay
      lines: 5
      model: {ro: "Cu {z1} de dinți nu apare subtăierea.", en: "With {z1} teeth there is no undercut."}
"""
WRITTEN = {"d": "80", "why": "Fewer teeth\nare undercut."}


def essay_exam(course, **fields):
    return make_exam(course, own_template(course.teachers.first(), WHY), **fields)


def essays(exam, students):
    return [answer_of(sit(exam, student, WRITTEN), "why") for student in students]


def rubric_of(answer):
    return rubric_for(answer.question.attempt.exam_id, answer.question.version.template_id, answer.key)


def item_for(answer, text, percent):
    return rubric_of(answer).items.create(text=text, percent=percent)


def page_of(answer):
    return reverse("marking:answer", args=[answer.pk])


def next_of(answer):
    return f"{rubric_of(answer).get_absolute_url()}next/"


def seen_on(client, url):
    """What the page's first form remembers of the state in which it was opened."""
    return unescape(re.search(r'name="seen" value="([^"]*)"', client.get(url).text)[1])


def mark(client, answer, *items, **fields):
    return client.post(page_of(answer), {"items": [item.pk for item in items]} | fields)


def change_item(client, item, **fields):
    sent = {f"item{item.pk}-{name}": value for name, value in ({"text": item.text} | fields).items()}
    return client.post(item.rubric.get_absolute_url(), {"item": item.pk} | sent)


def grade_of(answer):
    grade = Attempt.objects.get(questions__answers=answer).grade
    return grade and float(grade)
