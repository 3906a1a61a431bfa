"""A filled-in form and a problem that several test files share."""

SETTINGS = {
    "title": "Parțial",
    "kind": "exam",
    "tries": 1,
    "counts": "best",
    "follow_through": 100,
    "show_marks": "close",
    "show_solutions": "close",
}
SUMS = """
id: sums
topic: other
title: {en: Sums}
statement: {en: Add them.}
givens:
  a: {name: {en: first}, range: [100, 120]}
steps:
  x: {formula: a, name: {en: once}, ask: true}
  y: {formula: 2 * a, name: {en: twice}, ask: true}
  z: {formula: x + y, name: {en: sum}, ask: true}
  w: {formula: z + 1, name: {en: next}, ask: true}
"""
