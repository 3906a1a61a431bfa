"""Reads what a person typed: a number or a calculation with an optional unit, or one of a list of choices."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import combinations

from exercises.engine import equal_signs
from exercises.engine import tree as t
from exercises.engine.arithmetic import OVERFLOW, UNDEFINED, compile_tree, why_undefined
from exercises.engine.errors import FormulaError
from exercises.engine.expression import read_calculation
from exercises.engine.numerals import GIVEN_DIGITS, significant, written
from exercises.engine.text import Text
from exercises.engine.typed_text import MAX_EXPONENT, MAX_LENGTH, split_digits, tidy, with_degree_signs
from exercises.engine.units import WORKING_UNITS, Unit, conversion, typed_conversion, typed_unit, unit
from exercises.messages import Message

MAX_RESULT = 1e100
MOST_LISTED = 40
WORKING_ROUNDING = 0.002
"""How far working with rounded numbers in it, such as 3,14, may lie from the result beside it."""

_POWER = r"10 ?(?:\^|\*\*) ?[({]?(?P<power>[+-]? ?\d+)[)}]?"
_NUMBER = re.compile(
    rf"(?P<mantissa>[.,]?\d(?:[\d.,]| (?=\d))*)(?: ?[eE] ?(?P<e>[+-]?\d+)| ?[xX×*·] ?{_POWER})? ?(?P<unit>.*)", re.ASCII
)
_SEXAGESIMAL = re.compile(r"(\d+) ?° ?(?:(\d+(?:[.,]\d+)?) ?(?:'|$))? ?(?:(\d+(?:[.,]\d+)?) ?(?:\"|$))?", re.ASCII)
_SIGN = re.compile(r"^[+-] ?")
_PER_MINUTE = re.compile(r" 1 ?/ ?min$")
# Pasting drops the raising from 7,26·10⁴ and 5·10⁻³, and what is left must not pass for a product.
_FLATTENED_POWER = re.compile(r"[-+]?(?:\d[.,]\d+ ?[xX×*·] ?10[2-9]|[\d.,]+ ?[xX×*·] ?10-\d\d?)(?: ?[^\W\d].*)?")

TOO_LONG = Text(ro="Răspunsul are peste {limit} de caractere.", en="The answer is longer than {limit} characters.")
NOT_A_NUMBER = Text(ro="Scrieți un număr, de exemplu 12,5.", en="Type a number, such as 12.5.")
BAD_CALCULATION = Text(ro="Calculul nu poate fi citit: {cause}.", en="The calculation cannot be read: {cause}.")
NO_VALUE = Text(ro="Calculul nu are rezultat: apare {cause}.", en="The calculation has no result: it meets {cause}.")
FLATTENED_POWER = Text(
    ro="Scrieți puterea lui zece cu ^, ca în 7,26·10^4. Dacă este un calcul, scrieți rezultatul.",
    en="Write a power of ten with ^, as in 7.26·10^4. If this is a calculation, type its result.",
)
DISAGREE = Text(
    ro="„{first}” și „{second}” nu sunt egale. Păstrați o singură valoare.",
    en="“{first}” and “{second}” are not equal. Keep one value.",
)
SEPARATORS = Text(
    ro="Separatorii nu formează un număr: folosiți o singură virgulă zecimală și grupați miile câte trei cifre.",
    en="The separators do not make a number: use one decimal mark, and group thousands in threes.",
)
OUT_OF_RANGE = Text(
    ro="Exponentul trebuie să fie între −{limit} și {limit}.", en="The exponent must be between −{limit} and {limit}."
)
SIXTY = Text(ro="Minutele și secundele trebuie să fie sub 60.", en="Minutes and seconds must be below 60.")
UNKNOWN_UNIT = Text(ro="Unitatea „{typed}” nu este cunoscută.", en="The unit “{typed}” is not known.")
OTHER_KIND = Text(
    ro="„{typed}” este unitate pentru {kind}, iar aici se cere {wanted}.",
    en="“{typed}” is a unit for {kind}, but this asks for {wanted}.",
)
NOT_A_CHOICE = Text(ro="Alegeți dintre: {choices}.", en="Choose one of: {choices}.")
THOUSANDS = Text(
    ro="Punctul a fost citit ca virgulă zecimală. Dacă ați vrut {whole}, scrieți numărul fără punct.",
    en="The comma was read as a decimal mark. If you meant {whole}, leave the comma out.",
)


@dataclass(frozen=True)
class Reading:
    """What a typed answer was read as."""

    value: float | str
    """The number, in the unit that was asked for, or the word."""
    resolution: float = 0.0
    """What the last typed digit is worth."""
    warning: Text | None = None
    is_calculation: bool = False
    """The value had to be computed, because no result was typed."""


@dataclass(frozen=True)
class Unreadable:
    """A text that could not be read. It is not a wrong answer."""

    cause: Text


@dataclass(frozen=True)
class _Side:
    """A side of an equal sign that has a value."""

    text: str
    reading: Reading
    factor: float | None
    """The factor from its own unit to the one asked for, or None where it has no unit."""


def is_blank(typed: str) -> bool:
    return not tidy(typed[: MAX_LENGTH + 1]) and (len(typed) <= MAX_LENGTH or typed.isspace())


def read_quantity(typed: str, wanted: Unit, lang: str = "ro") -> Reading | Unreadable:
    """Read a number or a calculation, with an optional unit, as a value in the unit `wanted`.

    The value is the same in both languages. `lang` decides only when to warn about thousands.
    """
    if len(typed) > MAX_LENGTH:
        return Unreadable(TOO_LONG.fill(limit=MAX_LENGTH))
    # In an angle's field 10⁰ is ten degrees. Elsewhere it is a power of ten.
    text = tidy(with_degree_signs(typed) if "⁰" in typed and wanted.working in ("deg", "degC") else typed)
    reading = _read_number(text.removeprefix("=").removeprefix("≈").strip(), wanted, lang)
    return reading if isinstance(reading, Reading) else _read_equalities(typed, wanted, lang)


def read_choice(typed: str, choices: Mapping[str, Text]) -> Reading | Unreadable:
    """Read a choice, typed as its word or as its label in either language. `x` stands for `+x`."""
    if len(typed) > MAX_LENGTH:
        return Unreadable(TOO_LONG.fill(limit=MAX_LENGTH))
    if typed.strip() in choices:
        return Reading(typed.strip())
    if (word := _choice(typed, choices)) is not None:
        return Reading(word)
    texts = equal_signs.sides(typed)
    words = [_choice(text.strip("()[]\"„'"), choices) for text in texts]
    if len(words) > 1 and words[0] is None and equal_signs.is_symbolic(texts[0]):
        del words[0]
    if len(set(words)) == 1 and words[0] is not None:
        return Reading(words[0])
    labels, more = list(choices.values())[:MOST_LISTED], ", …" if len(choices) > MOST_LISTED else ""
    listed = Text.of(lambda lang: ", ".join(label(lang) for label in labels) + more)
    return Unreadable(NOT_A_CHOICE.fill(choices=listed))


def _read_number(text: str, wanted: Unit, lang: str) -> Reading | Unreadable:
    text = _PER_MINUTE.sub(" rpm", text)
    sign = -1 if text.startswith("-") else 1
    text = _SIGN.sub("", text)
    if (angle := _SEXAGESIMAL.fullmatch(text)) and (angle[2] or angle[3]):
        return _read_angle(angle, sign, wanted)
    match = _NUMBER.fullmatch(f"1·{text}" if re.match(_POWER, text) else text)
    if not match:
        return Unreadable(NOT_A_NUMBER)
    digits = split_digits(match["mantissa"])
    if digits is None:
        return Unreadable(SEPARATORS)
    power = int((match["e"] or match["power"] or "0").replace(" ", ""))
    if abs(power) > MAX_EXPONENT:
        return Unreadable(OUT_OF_RANGE.fill(limit=MAX_EXPONENT))
    factor = _factor(match["unit"], wanted)
    if isinstance(factor, Unreadable):
        return factor
    whole, fraction = digits
    value = sign * float(f"{whole or 0}.{fraction or 0}e{power}") * factor
    if not math.isfinite(value):
        return Unreadable(OUT_OF_RANGE.fill(limit=MAX_EXPONENT))
    warning = None if power else _thousands_warning(match["mantissa"], sign, lang)
    return Reading(significant(value, GIVEN_DIGITS) + 0.0, 10.0 ** (power - len(fraction)) * factor, warning)


def _thousands_warning(mantissa: str, sign: int, lang: str) -> Text | None:
    if not re.fullmatch(rf"[1-9]\d{{0,2}}[{'.' if lang == 'ro' else ','}]\d{{3}}", mantissa):
        return None
    return THOUSANDS.fill(whole=written(sign * int(mantissa[:-4] + mantissa[-3:]), lang))


def _read_equalities(typed: str, wanted: Unit, lang: str) -> Reading | Unreadable:
    """Read names, working and values that are joined by equal signs. Every value must agree with every other."""
    texts = [part for text in equal_signs.sides(typed) for part in _with_restatement(text, wanted, lang)]
    sides: list[_Side] = []
    refusal, named_unit = Unreadable(NOT_A_NUMBER), ""
    for text in texts:
        side = _read_side(text, named_unit, wanted, lang)
        if isinstance(side, _Side):
            sides.append(side)
        elif len(texts) == 1 or not equal_signs.is_symbolic(text, after_value=bool(sides)) or _has_value(text):
            return side
        else:
            refusal, named_unit = side, _unit_in_name(text, wanted) or named_unit
    if not sides:
        return refusal
    results = [side for side in sides if not side.reading.is_calculation]
    if not results and _FLATTENED_POWER.fullmatch(sides[-1].text):
        return Unreadable(FLATTENED_POWER)
    sides = [_in_likely_unit(side, results or sides[-1:], wanted) for side in sides]
    for first, second in combinations(sides, 2):
        if not _agree(first, second):
            return Unreadable(DISAGREE.fill(first=first.text[:40], second=second.text[:40]))
    return _final(results).reading if results else replace(sides[-1].reading, resolution=0.0)


def _with_restatement(text: str, wanted: Unit, lang: str) -> list[str]:
    """Split a value that is repeated in brackets, as in `1250 N (1,25 kN)`, so that it is not read as a product."""
    before, inside = equal_signs.split_brackets(text)
    parts = [before, *equal_signs.sides(inside)]
    is_restated = len(parts) == 2 and not typed_unit(inside) and not re.search(r"\d[(\[]", text)
    if is_restated and all(isinstance(_read_number(part, wanted, lang), Reading) for part in parts):
        return parts
    return [text]


def _unit_in_name(name: str, wanted: Unit) -> str:
    """The unit of `Ft [kN]`. The letter in `M(C)` is an index, unless it suits the field."""
    inside = equal_signs.split_brackets(name)[1]
    found = typed_unit(inside) if inside and not inside.isdigit() else None
    if found and (name.endswith("]") or len(inside) > 1 or typed_conversion(found, wanted)):
        return inside
    return ""


def _has_value(text: str) -> bool:
    """Whether a side is numbers with a known unit or none, so that what is wrong with it must not be passed over."""
    try:
        rest = read_calculation(equal_signs.with_plain_unit(text)).rest
    except FormulaError:
        return False
    # Working such as 32M/W spells a unit too, but of no kind that anybody asks for.
    found = typed_unit(rest)
    return not rest or (found is not None and found.working in WORKING_UNITS)


def _read_side(typed: str, named_unit: str, wanted: Unit, lang: str) -> _Side | Unreadable:
    """Read one side of an equal sign, as a number or else as a calculation."""
    text = equal_signs.with_plain_unit(typed)
    number = _read_number(text, wanted, lang)
    try:
        calculation = read_calculation(text)
    except FormulaError as error:
        if isinstance(number, Reading):
            return _Side(typed, number, None)
        is_working = re.search(r"[\d)] ?[-+*/:×·^(]|[(√]\d|(?:sin|cos|tg|tan|sqrt)\W", text)
        is_working_at_fault = is_working and number.cause != OUT_OF_RANGE.fill(limit=MAX_EXPONENT)
        return _refusal(BAD_CALCULATION, error.cause) if is_working_at_fault else number
    typed_as = calculation.rest or ("°" if calculation.has_degrees and not calculation.tree.has(t.PI) else "")
    if named_unit and not typed_as:
        return _read_side(f"{typed} {named_unit}", "", wanted, lang)
    if not typed_as and wanted.working == "deg" and t.head(calculation.tree) in ("asin", "acos", "atan"):
        typed_as = "°"
    factor = _factor(typed_as, wanted)
    if isinstance(number, Reading):
        return _Side(typed, number, factor if typed_as and isinstance(factor, float) else None)
    if len(calculation.numbers) == 1 and _is_number(calculation.tree) and isinstance(factor, Unreadable):
        return factor if number.cause == NOT_A_NUMBER else number
    if number.cause == OUT_OF_RANGE.fill(limit=MAX_EXPONENT):
        return number
    if isinstance(factor, Unreadable):
        return factor
    try:
        value = compile_tree(calculation.tree)({}) * factor
    except UNDEFINED as error:
        return _refusal(NO_VALUE, why_undefined(error))
    if not abs(value) < MAX_RESULT:
        return _refusal(NO_VALUE, OVERFLOW())
    warning = next(filter(None, (_thousands_warning(each, 1, lang) for each in calculation.numbers)), None)
    is_rounded = any(node is t.PI or node.is_Float or t.head(node) for _, node in t.walk(calculation.tree))
    spread = 2 * WORKING_ROUNDING * abs(value) if is_rounded else 0.0
    reading = Reading(significant(value, GIVEN_DIGITS) + 0.0, spread, warning, not _is_number(calculation.tree))
    return _Side(typed, reading, factor if typed_as else None)


def _is_number(tree: t.Tree) -> bool:
    return bool((tree.args[1] if t.is_negative(tree) else tree).is_Number)


def _refusal(sentence: Text, cause: Message) -> Unreadable:
    return Unreadable(sentence.fill(cause=Text.of(cause.words)))


def _in_likely_unit(side: _Side, results: list[_Side], wanted: Unit) -> _Side:
    """Take working with no unit in the one that fits best: the field's, the working unit, or a result's."""
    if side.factor is not None or not side.reading.is_calculation:
        return side
    value, resolution = float(side.reading.value), side.reading.resolution
    factors = [1.0, 1 / wanted.factor, *(result.factor for result in results if result.factor)]
    factor = min(factors, key=lambda each: abs(value * each - float(results[-1].reading.value)))
    return replace(side, reading=replace(side.reading, value=value * factor, resolution=resolution * factor))


def _agree(first: _Side, second: _Side) -> bool:
    """Whether two sides are equal to the digits that were typed."""
    a, b = float(first.reading.value), float(second.reading.value)
    step = second.reading.resolution
    # The zeros that end a later value may be rounding, as in 72574 ≈ 72600, while three digits remain.
    if step and not second.reading.is_calculation and not re.search(r"\d[.,]\d|'", second.text):
        digits = str(round(abs(b) / step))
        step *= 10 ** (len(digits[3:]) - len(digits[3:].rstrip("0")))
    return abs(a - b) <= max(first.reading.resolution, step) / 2 + 1e-11 * abs(a)


def _final(results: list[_Side]) -> _Side:
    """The last value, unless it only repeats an earlier one in another unit and with fewer digits."""
    final = results[0]
    for side in results[1:]:
        if (side.factor or 1.0) == (final.factor or 1.0) or side.reading.resolution <= final.reading.resolution:
            final = side
    return final


def _choice(typed: str, choices: Mapping[str, Text]) -> str | None:
    folded = _fold(typed)
    for word, label in choices.items():
        if {folded, f"+{folded}"} & {_fold(word), _fold(label("ro")), _fold(label("en"))}:
            return word
    return None


def _fold(text: str) -> str:
    letters = unicodedata.normalize("NFD", tidy(text).lower())
    return "".join(c for c in letters if not unicodedata.combining(c) and c != " ")


def _factor(typed: str, wanted: Unit) -> float | Unreadable:
    if not typed:
        return 1.0
    found = typed_unit(typed)
    if found is None:
        return Unreadable(SEPARATORS if typed[0] in ".," else UNKNOWN_UNIT.fill(typed=typed[:30]))
    # People write a temperature as 65° or "65 grade".
    if wanted.spelling == "degC" and found.spelling == "deg":
        return 1.0
    factor = typed_conversion(found, wanted)
    if factor is None:
        return Unreadable(OTHER_KIND.fill(typed=typed, kind=found.kind, wanted=wanted.kind))
    return factor


def _read_angle(match: re.Match[str], sign: int, wanted: Unit) -> Reading | Unreadable:
    degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in match.groups())
    factor = conversion(unit("deg"), wanted)
    if factor is None:
        return Unreadable(OTHER_KIND.fill(typed="°", kind=unit("deg").kind, wanted=wanted.kind))
    if minutes >= 60 or seconds >= 60:
        return Unreadable(SIXTY)
    value = sign * (degrees + minutes / 60 + seconds / 3600) * factor
    return Reading(significant(value, GIVEN_DIGITS), factor / (3600 if match[3] else 60))
