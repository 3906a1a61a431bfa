"""The problem on the sheets that the tests scan, with its right answers and the codes of the sheets."""

from tests.kinds.samples import HEAD

CODES = ("ABCD-EFGW", "QZQ6-ASFW", "N3G4-TTMX")

# By hand: Ft = 2 · 50 000 / 40 = 2500 N, R = 1250 N, M = 1250 · 100 = 125 000 Nmm, and 40 / 3 = 13,33 mm.
SHAFT = (
    HEAD
    + """\
  Ft: {formula: 2*T/d, unit: N, name: {en: force}, ask: true}
  R: {formula: Ft/2, unit: N, name: {en: reaction}, ask: true}
  M: {formula: R*l/2, unit: N*mm, name: {en: moment}, ask: true}
  b: {formula: d/3, unit: mm, name: {en: width}, ask: true}
  W:
    formula: "'keyed' if d > 30 else 'pinion'"
    choices: {keyed: {en: keyed on}, pinion: {en: cut in}}
    name: {en: the wheel is}
    ask: true
  why: {name: {en: Explain why.}, answer: {kind: essay}}
"""
)
RIGHT = {"Ft": "2500", "R": "1250 N", "M": "1,25·10^5", "b": "13,33", "W": "keyed"}
