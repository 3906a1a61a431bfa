"""A number with an optional unit, right within a tolerance."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, ClassVar

from exercises.engine.answers import register
from exercises.engine.answers.base import AnswerKind, ParseFeedback
from exercises.engine.library import Sort
from exercises.engine.numerals import GIVEN_DIGITS, RESULT_DIGITS, significant, with_unit, written
from exercises.engine.reading import Reading, Unreadable, read_quantity
from exercises.engine.text import Text
from exercises.engine.units import Unit

if TYPE_CHECKING:
    from exercises.engine.quantity import Quantity, Step, Tolerance, Value

# This is much tighter than marking, so that a wrong number does not get a diagnosis by luck.
CLOSENESS = 0.001
MAX_ROUNDING = 0.005
MAX_POWER = 9
SHOWN_DIGITS = 8
# The factors are dense where most slips land. A value between two of them is found by solving.
TRIAL_FACTORS = (-1e4, -10, -1, -0.1, 1e-4, 0.01, 0.1, 0.2, 0.35, 0.5, 0.7, 0.85, 1, 1.2, 1.5, 2, 3, 5, 10, 100, 1e4)

READ_AS = Text(ro="Citit ca {value}", en="Read as {value}")


@register
class Number(AnswerKind):
    kind: str = "number"

    sort: ClassVar[Sort] = "number"
    sign: ClassVar[str] = "="

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        return read_quantity(typed, quantity.unit, lang)

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        # A key is never shown rounded out of its own tolerance.
        if digits == RESULT_DIGITS and (tolerance := getattr(quantity, "tolerance", None)):
            while digits < GIVEN_DIGITS and not tolerance.accepts(significant(float(value), digits), value):
                digits += 1
        return with_unit(written(float(value), lang, digits), quantity.unit.shown(lang))

    def feedback(self, quantity: Quantity, typed: str, lang: str) -> ParseFeedback:
        return read_as(typed, quantity.unit, lang)

    def field_unit(self, quantity: Quantity) -> str:
        return quantity.unit.spelling

    def accepts(self, value: Value, key: Value, tolerance: Tolerance) -> bool:
        return tolerance.accepts(value, key)

    def margin(self, key: Value, tolerance: Tolerance) -> float:
        return tolerance.around(float(key))

    def nearest(self, value: Value, key: Value, own: Value) -> Value:
        return min(key, own, key=lambda each: abs(float(value) - float(each)))

    def is_plausible(self, value: Value, key: Value) -> bool:
        decades = _decades(float(value), float(key))
        return decades is not None and abs(decades) <= 1 + 1e-12

    def plain_slips(self, value: Value, key: Value) -> list[tuple[str, Value]]:
        found: list[tuple[str, Value]] = [("sign", -float(key))]
        power = round(_decades(float(value), float(key)) or 0)
        if 0 < abs(power) <= MAX_POWER:
            found.append(("power_of_ten", float(key) * 10.0**power))
        return found

    def trial_values(self, step: Step, value: Value) -> list[Value]:
        return [float(value) * factor for factor in TRIAL_FACTORS] if value else []

    def is_rounded(self, value: Value, key: Value) -> bool:
        return bool(value) and any(value == significant(float(key), digits) for digits in (1, 2, 3))

    def gap(self, step: Step, reading: Reading, slipped: Value) -> float | None:
        value, slipped = float(reading.value), float(slipped)
        # Zero is what people type when they do not know, so it is never a slip worth carrying.
        if not value or not slipped or not math.isfinite(slipped):
            return None
        gap = abs(value / slipped - 1)
        # Three typed digits are given their rounding; one or two would match too much.
        rounding = reading.resolution / 2 / abs(slipped)
        allowed = 1e-9 if step.integer else max(CLOSENESS, rounding if rounding <= MAX_ROUNDING else 0)
        return round(gap, 9) if gap <= allowed else None


def read_as(typed: str, wanted: Unit, lang: str) -> ParseFeedback:
    """Say what number, in the field's own unit, a text is read as."""
    reading = read_quantity(typed, wanted, lang)
    if isinstance(reading, Unreadable):
        return ParseFeedback("unreadable", reading.cause(lang))
    value = with_unit(written(float(reading.value), lang, SHOWN_DIGITS), wanted.shown(lang))
    message = READ_AS(lang).format(value=value)
    if reading.warning:
        return ParseFeedback("doubtful", f"{message}. {reading.warning(lang)}")
    return ParseFeedback("read", message)


def _decades(value: float, key: float) -> float | None:
    """How many powers of ten the value lies above the key, or None where their signs differ."""
    return math.log10(abs(value)) - math.log10(abs(key)) if value * key > 0 and math.isfinite(key) else None
