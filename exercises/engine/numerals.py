"""Writing and rounding numbers."""

from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

RESULT_DIGITS = 6
GIVEN_DIGITS = 12
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_RAISED = str.maketrans("0123456789-+", SUPERSCRIPTS)
_LOWERED = str.maketrans(SUPERSCRIPTS, "0123456789-+")
_THIN_SPACE = "\u202f"


def significant(value: float, digits: int) -> float:
    """A value rounded to this many significant digits. A half rounds up.

    >>> significant(72574.654, 4), significant(0.125, 2)
    (72570.0, 0.13)
    """
    # The nudge makes a half round up although binary floats hold it a hair below.
    return float(f"{value * (1 + 1e-14):.{digits - 1}e}")


# Givens are drawn in coarse steps, so the same values come again and again.
@lru_cache(maxsize=16384)
def without_noise(value: float) -> float:
    """A multiple of a step, without the error that binary floats leave in its last digits.

    >>> 3 * 0.1, without_noise(3 * 0.1)
    (0.30000000000000004, 0.3)
    """
    return significant(value, GIVEN_DIGITS)


def to_multiple(value: float, step: float) -> float:
    """The multiple of `step` that is nearest to a value. A half rounds up.

    >>> to_multiple(2.675, 0.01), to_multiple(112.5, 5)
    (2.68, 115.0)
    """
    return without_noise((value / step + 0.5 + 1e-9) // 1 * step)


def split(value: float, lang: str, digits: int = RESULT_DIGITS, *, grouped: bool = True) -> tuple[str, int]:
    """A number as it is shown, and the power of ten that follows it (0 for none)."""
    if not value:
        return "0", 0
    text, exponent = f"{abs(value):.14g}", 0
    # Most givens are short already, and Decimal is slow.
    if len(text) > digits or not 1e-4 <= abs(value) < 1e8:
        number = Decimal(text)
        exponent = number.adjusted() if not -5 < number.adjusted() < 8 else 0
        number = number.scaleb(-exponent)
        places = max(digits - 1 - number.adjusted(), 0)
        text = f"{number.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP):f}"
    whole, _, fraction = text.partition(".")
    if grouped and len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", _THIN_SPACE)
    fraction = fraction.rstrip("0")
    mark = "," if lang == "ro" else "."
    return ("−" if value < 0 else "") + whole + (mark + fraction if fraction else ""), exponent


def written(value: float, lang: str, digits: int = RESULT_DIGITS, *, grouped: bool = True) -> str:
    """A number as plain text that the answer field reads back.

    >>> written(12.5, "ro"), written(-0.35, "en"), written(3.6e8, "ro")
    ('12,5', '−0.35', '3,6·10⁸')
    """
    mantissa, exponent = split(value, lang, digits, grouped=grouped)
    return f"{mantissa}·10{raised(str(exponent))}" if exponent else mantissa


def raised(digits: str) -> str:
    return digits.translate(_RAISED)


def lowered(digits: str) -> str:
    return digits.translate(_LOWERED)


def with_unit(number: str, shown_unit: str, space: str = "\u00a0") -> str:
    return number + (space if shown_unit not in ("", "°") else "") + shown_unit
