"""Numbers as an author types them into the form."""

import re

from django.utils.translation import get_language

from exercises.engine.formula import ALIASES, UNARY

_NUMBER = re.compile(r"[+-]?(\d{1,18}([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_SPACED = re.compile(r"[+-]?\d{1,3}(\s\d{3})+([.,]\d+)?")
_FORMULA_PIECE = re.compile(r"(?P<function>\b\w{1,60}|) ?\(|\)|(?<![\w.,])\d+,\d+(?![\d.,])")


def read_number(text: str, *, spaces: bool = True) -> int | float | None:
    """The number in a text, or None. One comma or one point is the decimal mark.

    >>> read_number("2,5"), read_number("49 400"), read_number("−3"), read_number("1,2,3")
    (2.5, 49400, -3, None)
    """
    text = text.strip().replace("−", "-").replace("–", "-")
    if spaces and _SPACED.fullmatch(text):
        text = "".join(text.split())
    if not _NUMBER.fullmatch(text):
        return None
    return int(text) if text.lstrip("+-").isdigit() else float(text.replace(",", "."))


def may_be_thousands(text: str, lang: str) -> bool:
    """Whether the mark in a number could group thousands in this language, so that it can be read in two ways.

    >>> may_be_thousands("28.000", "ro"), may_be_thousands("28.000", "en"), may_be_thousands("0.125", "ro")
    (True, False, False)
    """
    return bool(re.fullmatch(rf"[+−–-]?[1-9]\d{{0,2}}[{'.' if lang == 'ro' else ','}]\d{{3}}", text.strip()))


def with_points(formula: str) -> str:
    """Decimal commas become points, except where a comma could part a function's arguments or group thousands.

    >>> with_points("0,5*sqrt(d + 1,25)"), with_points("max(z1,2) + min(1,5)")
    ('0.5*sqrt(d + 1.25)', 'max(z1,2) + min(1,5)')
    """
    takes_several = [False]

    def replaced(match: re.Match[str]) -> str:
        if match["function"] is not None:
            takes_several.append(match["function"] not in ("", "if", "else", "and", "or", "not", *UNARY, *ALIASES))
        elif match[0] == ")":
            del takes_several[max(1, len(takes_several) - 1) :]
        elif not takes_several[-1] and not may_be_thousands(match[0], get_language()):
            return match[0].replace(",", ".")
        return match[0]

    return _FORMULA_PIECE.sub(replaced, formula)


def with_points_in_prose(text: str) -> str:
    """Turn decimal commas into points, but only in the maths between dollar signs."""
    return re.sub(r"\$[^$]*\$", lambda maths: with_points(maths[0]), text)


def write_number(value: float, lang: str) -> str:
    """A number with all its digits and the language's decimal mark."""
    return repr(value).replace(".", "," if lang == "ro" else ".")
