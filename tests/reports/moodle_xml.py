"""Exports problems as Moodle XML, and reads their cloze fields by the rules of Moodle's importer."""

import html
import io
import re
from xml.etree import ElementTree

from django.utils import translation

from omii.reports.moodle.quiz import write_quiz

NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"


def quiz(problems, variants=1, lang="en"):
    with translation.override(lang):
        write_quiz(problems, variants, 1, out := io.BytesIO())
    return ElementTree.fromstring(out.getvalue())


def read_options(text):
    """As Moodle's cloze syntax has it: ~ parts the options, = marks the right one, and entities are decoded once."""
    assert not re.search(r"(?<!&)#|[{}\\]|(&|&amp;)(~|$)|(^|~)=?%", text)
    return [(each.startswith("="), html.unescape(each.removeprefix("="))) for each in text.split("~")]


def read_fields(question):
    text, fields = question.findtext("questiontext/text"), []
    for weight, kind, body in re.findall(r"\{(\d+):(NUMERICAL|MULTICHOICE):(.*?)\}", text):
        if kind == "NUMERICAL":
            fields.append(
                (int(weight), *map(float, re.fullmatch(f"=({NUMBER}):({NUMBER})~%0%{NUMBER}:0", body).groups()))
            )
        else:
            fields.append((int(weight), read_options(body)))
    assert text.count("{") == text.count("}") == len(fields)
    return fields
