"""Takes apart an answer written as on paper, such as `Ft = 2T/d ≈ 1,25 kN`, into the sides of its equal signs."""

import re

from exercises.engine.typed_text import tidy_working
from exercises.engine.units import typed_unit

_EQUALS = re.compile(r"=>|->|(?<![<>!])[=≈≅≃~→⇒]+|,? (?:adic[aă]|deci|sau|or|i\.e\.) ", re.IGNORECASE)
_ABOUT = r"aproximativ|approximately|app?rox|circa|cca|ca|cam|about|around|roughly|[iî]n jur de|rotunjit|rounded"
_HEDGE_BEFORE = re.compile(rf"^(?:(?:{_ABOUT})(?:\. ?| |(?=\d)))+", re.IGNORECASE)
_HEDGE_AFTER = re.compile(rf",? \(?(?:{_ABOUT})\.?\)?$", re.IGNORECASE)
_HEADING = re.compile(r"^(?!(?-i:pi|π) ?:)[^\W\d][^\W\d ]*(?:[_\d]\w*)?(?: [^\W\d]\w*)*\.? ?: ?(?!=)", re.IGNORECASE)
_VERB = re.compile(r"^([^\W\d][\w ]*?) (?:este(?: de)?|is) ", re.IGNORECASE)
_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]+)\]|\(((?:[^()]|\([^()]*\))+)\))")
_SYMBOLIC = re.compile(r"""[\w +\-*/:÷·×^().,'"{}\[\]|√∛°\\%∑∆]+""")
# What is left between the signs of `Ft = 1250 N Fr = 455 N`, which is two answers.
_VALUE_THEN_NAME = re.compile(r"[-+]?[\d.,]*\d.*[\w°.,)\]] [^\W\d][\w']*|[-+]?\d[\d.,]* [^\W\d]\w*|.*, .*")
_LOOSE_NUMBER = re.compile(r"[^\W\d][\w. ]* [-+]?\d[\d.,]+[\w ]*")
_SECOND_VALUE = re.compile(r"[^\W\d]\.? [-+]?\d|^[-+]?\d[\w., ]*$")


def sides(typed: str) -> list[str]:
    """The sides of an answer, without its heading, its words for "about" and its full stop.

    >>> sides("R: Ft = aprox. 1,25 kN = 1250 N.")
    ['Ft', '1,25 kN', '1250 N']
    """
    text = re.sub(r"(?<![.,]) ?[.;]$", "", tidy_working(typed))
    text = _VERB.sub(r"\1 = ", _HEADING.sub("", text.replace(":=", "=")))
    found = (_HEDGE_AFTER.sub("", _HEDGE_BEFORE.sub("", side.strip())) for side in _EQUALS.split(text))
    return [side for side in found if side]


def split_brackets(side: str) -> tuple[str, str]:
    """What stands before the brackets that end a side, and what they hold. The second is empty without them."""
    match = _BRACKETED.fullmatch(side)
    return (match[1], (match[2] or match[3]).strip()) if match else (side, "")


def with_plain_unit(side: str) -> str:
    """A side with its unit, its power of ten and its angle spelled as a plain number has them.

    >>> with_plain_unit("1,25 10^3 [N]"), with_plain_unit("20 de grade și 30 de minute")
    ('1,25·10^3 N', "20°30'")
    """
    before, inside = split_brackets(side)
    if inside and not inside.isdigit() and typed_unit(inside):
        side = f"{before} {inside}"
    side = re.sub(r"^[Øø⌀∅] ?", "", side)
    side = re.sub(r"(?<=\d) (?=10 ?(?:\^|\*\*))", "·", side)
    side = re.sub(r"(?<=[\d)]) de (?=[^\W\d])", " ", side)
    side = re.sub(r"(?<=[\d)]) 1 ?/ ?(s|min)$", r" \1^-1", side)
    if angle := re.fullmatch(
        r"([-+]?\d+) ?(?:°|o|grade?|deg(?:rees?)?),? ?(?:[sșş]i |and )?([\d.,]+) ?(?:'|min(?:ute?s?)?)"
        r"(?:,? ?(?:[sșş]i |and )?([\d.,]+) ?(?:\"|sec(?:unde|onds)?))?",
        side,
    ):
        return f"{angle[1]}°{angle[2]}'" + (f'{angle[3]}"' if angle[3] else "")
    return side


def is_symbolic(side: str, *, after_value: bool = False) -> bool:
    """Whether a side is a name, or working with symbols or units in it. Such a side has no value to compare."""
    has_units = re.search(r"[^\W\d] ?[*/·×] ?\d", side) and ", " not in side and typed_unit(side.rpartition(" ")[2])
    return bool(
        _SYMBOLIC.fullmatch(side)
        and re.search(r"[^\W\d_]", side)
        and (has_units or not _VALUE_THEN_NAME.fullmatch(side))
        and not _LOOSE_NUMBER.fullmatch(side)
        and not (after_value and _SECOND_VALUE.search(side))
    )
