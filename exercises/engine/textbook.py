"""Rewrites a formula as a textbook prints it into the notation that `formula` parses."""

import re

from exercises.engine.numerals import SUPERSCRIPTS, lowered

_PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉⋅∙•÷–", "0123456789***/-") | {ord("≠"): "!=", ord("√"): " sqrt ", ord("∛"): " cbrt "}
_NAME = r"[^\W\d]\w*"
_FUNCTION = r"\b(sin|cos|tan|tg|cot|ctg|inv|ln|lg|sqrt|cbrt)"
_ATOM = rf"(?!(?:if|else|and|or)\b)({_NAME}|\d+(?:\.\d+)?)"
_QUOTED = re.compile(r"""("[^"]*"|'[^']*')""")
_LEFT_SIDE = re.compile(rf"^\s*(?:{_NAME})?\s*=(?!=)")


def from_textbook(text: str) -> str:
    """Drop the left side, and spell out raised digits, root signs and functions without brackets.

    >>> from_textbook("sigma = M/d³ * cos β")
    'M/d**(3) * cos(β)'
    """
    pieces = _QUOTED.split(_LEFT_SIDE.sub("", text))
    return "".join(piece if n % 2 else _rewritten(piece) for n, piece in enumerate(pieces)).strip()


def _rewritten(text: str) -> str:
    text = re.sub(f"[{SUPERSCRIPTS}]+", lambda m: f"**({lowered(m[0])})", text).translate(_PLAIN)
    text = re.sub(r"(?<=\d)\s?°", "", text)
    text = re.sub(rf"{_FUNCTION}(\*\*\(\d\))\s*(?:\(([^()]*)\)|{_ATOM})", r"\1(\3\4)\2", text)
    # In `cos x²` it is not clear what is squared, so that is left to be refused.
    text = re.sub(rf"{_FUNCTION}\s+{_ATOM}(?![\w.]|\s*\*\*)", r"\1(\2)", text)
    # Python keeps `lambda` for itself, but reads a script ℓ in a name as a plain l.
    return re.sub(r"\blambda\b", "ℓambda", text)
