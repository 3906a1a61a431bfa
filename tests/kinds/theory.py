"""Theory questions for the tests of options and texts."""

import re

from exercises.engine.loading import load_template
from exercises.engine.marking import mark
from exercises.engine.variants import draw

THRUST = """
format: 2
id: T910
topic: other
title: {ro: Rulmenți, en: Bearings}
statement: {ro: Un arbore este încărcat axial., en: A shaft carries an axial load.}
steps:
  which:
    name: {ro: Care rulmenți o preiau?, en: Which bearings take it?}
    answer:
      kind: options
      several: true
      options:
        a: {text: {ro: cu role conice, en: tapered roller}, right: true}
        b: {text: {ro: cu ace, en: needle roller}, message: {ro: Acele alunecă axial., en: Needles slide along.}}
        c: {text: {ro: radial-axial cu bile, en: angular contact}, right: true}
        d: {text: {ro: cu role cilindrice NU, en: cylindrical NU}}
        e: {text: {ro: toroidal, en: toroidal}}
"""
ONE = THRUST.replace("      several: true\n", "").replace("angular contact}, right: true", "angular contact}")
PART = """\
  part:
    name: {ro: Piesa dintre arbore și butuc, en: The part between shaft and hub}
    answer: {kind: text, accept: [pană paralelă, "*key"]}
"""
NAMING = THRUST[: THRUST.index("  which:")] + PART
BOTH = THRUST + PART
ESSAY = "  why: {name: {en: Explain why.}, answer: {kind: essay, model: {en: The cones lean.}}}\n"

# With d = 40 mm, 200 N·m gives 10 000 N; the distractor forgets that the arm is the radius.
COMPUTED = """
format: 2
id: T911
topic: other
title: {en: Force}
statement: {en: A key carries the torque.}
givens:
  T: {unit: N*m, name: {en: torque}, range: [100, 400], step: 5}
  d: {unit: mm, name: {en: diameter}, from: [40, 44]}
steps:
  F: {formula: 2*T/d, unit: N, name: {en: force}}
  half: {formula: T/d, unit: N, name: {en: half}, show: false}
  which:
    name: {en: "Which force?"}
    answer:
      kind: options
      options:
        a: {text: {en: "$2*T/d$ = {F}"}, right: true}
        b: {text: {en: "{half}"}, message: {en: "The arm is half of {d}."}}
"""


def marked(source, typed, key="which", lang="en"):
    return mark(draw(load_template(source), 1), {key: typed}, lang).marks[key]


def with_picture(name, source=ONE):
    return source.replace("d: {text:", f"d: {{image: {name}, text:")


def values_in(html):
    """Each option's label with its control's value, in the page's order."""
    found = re.findall(r'<label class="option"><input [^>]*value="(.*?)".*?"wording">(.*?)<', html, re.S)
    return {label: value for value, label in found}
