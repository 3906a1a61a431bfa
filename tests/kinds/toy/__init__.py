"""An answer kind from outside the package: a fit, such as H7/k6, with half the credit for each side."""

import re

from exercises.engine.answers import AnswerKind, register
from exercises.engine.answers.base import PrintedBox
from exercises.engine.marking import Mark, Status
from exercises.engine.reading import Reading, Unreadable
from exercises.engine.text import Text


@register
class Fit(AnswerKind):
    kind: str = "fit"
    hole: str
    shaft: str

    def default_formula(self):
        return f"'{self.hole}/{self.shaft}'"

    def read(self, quantity, typed, lang):
        found = re.fullmatch(r" *([A-Z]+\d+) *[/ ] *([a-z]+\d+) *", typed)
        return Reading("/".join(found.groups())) if found else Unreadable(Text(en="Write a fit as H7/h6."))

    def judge(self, step, reading, run):
        hole, shaft = reading.value.split("/")
        credit = ((hole == self.hole) + (shaft == self.shaft)) / 2
        return Mark(Status.CORRECT if credit == 1 else Status.WRONG, credit, reading.value)

    def box(self, quantity, lang):
        return PrintedBox(lines=2)
