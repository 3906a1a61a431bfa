"""Texts and patterns that several test files share."""

import re

# 1.5 kW at 1500 rpm is 9.55 N·m, which is 477.5 N on a diameter of 40 mm.
MOTOR = """\
format: 2
id: motor
topic: other
title: {en: Motor}
statement: {en: Find the torque.}
givens:
  P: {name: {en: power}, unit: kW, range: [1, 20], step: 0.5}
  n: {name: {en: speed}, unit: rpm, from: [750, 1000, 1500]}
  d: {name: {en: diameter}, unit: cm, from: [4, 5]}
steps:
  T: {name: {en: torque}, unit: N*m, ask: true, formula: 9550*P/n}
  F: {name: {en: force}, unit: N, ask: true, formula: 2*T/d}
examples:
  - {givens: {P: 1.5, n: 1500, d: 4}, answers: {F: 477.5}}
"""
# Each alias doubles the one before it.
BOMB = "\n".join(["a0: &a0 [x, x]", *(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]" for n in range(40))])
# These words give away English in a Romanian message.
ENGLISH = re.compile(
    r"\b(the|is|be|of|to|not|no|must|should|cannot|has|have|with|and|or|at|in|input|value|valid|unknown|found|expected)\b"
)
