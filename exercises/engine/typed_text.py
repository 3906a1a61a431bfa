"""Characters and digits as people type them, brought to one spelling."""

import re
import unicodedata

from exercises.engine.numerals import SUPERSCRIPTS, lowered

MAX_LENGTH = 200
MAX_EXPONENT = 99

_LOOKALIKES = {"-": "−–—‐‑‒﹣", "°": "º˚∘", "'": "′’‘´`ʹʼˊ", '"': "″”“˝ʺ", "·": "⋅∙•"}
_PLAIN = {ord(other): plain for plain, others in _LOOKALIKES.items() for other in others}
_UNGROUPED = re.compile(r"(\d*)[.,]?(\d*)")
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
# A zero raised on a ten that multiplies something is a power, as in 5·10⁰.
_RAISED_ZERO = re.compile(rf"(?<=[0-9])(?<![xX×*·⋅]10)(?<![xX×*·⋅0-9] 10) ?(?:⁰(?![{SUPERSCRIPTS}])|\^0(?![.,]?[0-9]))")
_RAISED_BEFORE_DIGIT = re.compile(f"(?<=[{SUPERSCRIPTS}])(?=[0-9])")


def tidy(typed: str) -> str:
    """The text with one spelling of each sign, single spaces and no hidden characters.

    >>> tidy(" −7,26 ⋅ 10⁴ ")
    '-7,26 · 10^4'
    """
    if typed.isascii() and typed.isprintable():
        text = typed.replace("`", "'")
    else:
        # Hidden characters go first, so that one inside a number or between two spaces changes nothing.
        text = "".join(c for c in typed if c.isspace() or unicodedata.category(c) not in ("Cf", "Cc", "Cs"))
        text = _RAISED.sub(lambda m: "^" + lowered(m[0]), text.translate(_PLAIN))
        # A subscript digit must not join the number before it.
        text = unicodedata.normalize("NFKC", re.sub("(?=[₀-₉])", "_", text))
    return " ".join(text.split()).replace("''", '"').replace("^^", "^")


def with_degree_signs(typed: str) -> str:
    """Turn a raised zero after a number into a degree sign, since that is how one is typed on a phone."""
    return _RAISED_ZERO.sub("°", typed)


def tidy_working(typed: str) -> str:
    """Tidy a calculation, with the degree signs of a phone, and with no digit joining a raised one.

    >>> tidy_working("cos 20⁰30´")
    "cos 20°30'"
    """
    return tidy(_RAISED_BEFORE_DIGIT.sub(" ", with_degree_signs(typed)))


def split_digits(mantissa: str) -> tuple[str, str] | None:
    """The digits before and after the decimal mark, or None where the separators make no sense."""
    if plain := _UNGROUPED.fullmatch(mantissa):
        return plain[1], plain[2]
    marks = re.findall(r"[.,]", mantissa)
    whole, fraction = mantissa, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _, fraction = mantissa.rpartition(marks[-1])
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*", whole):
        return None
    if not re.fullmatch(r"\d*|(?:\d{3} )+\d{1,3}", fraction):
        return None
    return re.sub(r"\D", "", whole), fraction.replace(" ", "")
