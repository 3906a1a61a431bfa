"""What a learner does on a practice page, and what they read there."""

import re
from html import unescape

from exercises.models import Template
from tests.cast import FORCE, own_template

# d = 80 mm, T = 50000 N*mm and Ft = 1250 N in every variant, of which only Ft is asked.
SHORT = FORCE.replace("id: force", "id: T900").replace("diameter}, ask: true", "diameter}")
SHORT = SHORT.replace("torque}, ask: true", "torque}")

# The same figures in two parts, with two more to make five answers.
LONG = """
id: P9.1
topic: other
title: {en: Two parts}
statement: {en: Find them.}
parts: {a: {en: Sizes}, b: {en: Forces}}
givens:
  m: {from: [4]}
  z1: {from: [20]}
  Mti: {from: [50]}
steps:
  d: {formula: m * z1, unit: mm, name: {en: diameter}, ask: true, part: a}
  T: {formula: Mti, unit: N*mm, name: {en: torque}, ask: true}
  Ft: {formula: 2 * T / d, unit: N, name: {en: force}, ask: true, part: b}
  twice: {formula: 2 * Ft, unit: N, name: {en: twice the force}, ask: true}
  size:
    formula: "'big' if Ft > 1000 else 'small'"
    choices: {big: {en: big}, small: {en: small}}
    name: {en: size}
    ask: true
"""
RIGHT = {"d": "80", "T": "50000", "Ft": "1250", "twice": "2500", "size": "big"}


def built_in_force():
    own_template(None, LONG)
    own_template(None, SHORT)
    return Template.objects.get(key="T900")


def text_of(html):
    """As it is read: a page's words and mathematics, with no tags and no gaps in numbers."""
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).replace("\u202f", "").split())


def statuses_in(html, prefix=""):
    """The status of each marked answer on a page, by its key. A test's page puts a prefix before its keys."""
    rows = re.split(rf'id="row-{prefix}(\w+)"', html)[1:]
    found = {key: re.search(r'data-status="(\w+)"', row) for key, row in zip(rows[::2], rows[1::2], strict=True)}
    return {key: status[1] for key, status in found.items() if status}


class Sitting:
    """One open page."""

    def __init__(self, client, key="", url=""):
        self.client = client
        response = client.get(url or f"/practice/{key}/")
        assert response.status_code == 200
        self.html = response.text
        self.url = re.search(r'id="solving" method="post" action="([^"]+)"', self.html)[1]

    def press(self, button, value="", **typed):
        data = {button: value} | {f"answer-{key}": text for key, text in typed.items()}
        response = self.client.post(self.url, data, headers={"HX-Request": "true"})
        assert response.status_code == 200
        self.html = response.text
        return text_of(self.html)

    def check(self, /, **typed):
        return self.press("check", **typed)

    def hint(self, /, **typed):
        """Presses the first hint button on the page."""
        return self.press("hint", re.search(r'name="hint" value="([^"]+)"', self.html)[1], **typed)

    @property
    def fields(self):
        return list(dict.fromkeys(re.findall(r'name="answer-(\w+)"', self.html)))

    @property
    def statuses(self):
        return statuses_in(self.html)


def begin_mock(client, **fields):
    return client.post("/practice/mock/", {"topics": "other", "count": 5, "minutes": 30} | fields)
