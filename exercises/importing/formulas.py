"""Reads the formulas of Moodle's calculated questions, which are PHP with angles in radians.

Each is both rewritten for a template and given its own arithmetic, so that the two can be compared.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from exercises.engine.formula import MAX_DEPTH, MAX_LENGTH, TOO_DEEP, TOO_LONG
from exercises.importing.questions import UnusableError
from exercises.messages import Wording

_TOKEN = re.compile(r"\{[^{}]*\}|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\w+|\*\*|[<>=!]=|<>|\S", re.ASCII)
_NUMBER = re.compile(r"(?!0\d+$)(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?", re.ASCII | re.IGNORECASE)

UNREADABLE = Wording(
    "import.formula_unreadable",
    en='the formula "{text}" cannot be read at "{place}"',
    ro="formula „{text}” nu poate fi citită la „{place}”",
)
UNKNOWN_FUNCTION = Wording(
    "import.unknown_function",
    en="the function {name}, with these arguments, has no counterpart here",
    ro="funcția {name}, cu aceste argumente, nu are corespondent aici",
)
NO_DATASET = Wording(
    "import.no_dataset", en="the file gives no values for {name}", ro="fișierul nu dă valori pentru {name}"
)


def _round(x: float, places: float = 0) -> float:
    """Round to these decimal places, with a half going away from zero, as in PHP."""
    return float(Decimal(f"{x:.15g}").scaleb(int(places)).to_integral_value(ROUND_HALF_UP).scaleb(-int(places)))


def _truncated(text: str) -> str:
    return f"(floor({text}) if {text} >= 0 else ceil({text}))"


_ATAN2 = "(atan({0}/{1}) + (0 if {1} > 0 else 180 if {0} >= 0 else -180) if {1} != 0 else 90*{0}/abs({0}))*pi/180"
_REMAINDER = "{0} - {1}*" + _truncated("{0}/{1}")

# By name and number of arguments: the arithmetic, and the same in a template's terms.
_RULES: dict[tuple[str, int], tuple[Callable[..., float], str]] = {
    ("pi", 0): (lambda: math.pi, "pi"),
    **{(name, 1): (getattr(math, name), name + "({0}*180/pi)") for name in ("sin", "cos", "tan")},
    **{(name, 1): (getattr(math, name), name + "({0})*pi/180") for name in ("asin", "acos", "atan")},
    **{(name, 1): (getattr(math, name), name + "({0})") for name in ("sqrt", "exp", "floor", "ceil")},
    ("abs", 1): (abs, "abs({0})"),
    ("deg2rad", 1): (math.radians, "{0}*pi/180"),
    ("rad2deg", 1): (math.degrees, "{0}*180/pi"),
    ("log", 1): (math.log, "ln({0})"),
    ("log", 2): (math.log, "ln({0})/ln({1})"),
    ("log10", 1): (math.log10, "lg({0})"),
    ("log1p", 1): (math.log1p, "ln(1 + {0})"),
    ("expm1", 1): (math.expm1, "exp({0}) - 1"),
    ("sinh", 1): (math.sinh, "(exp({0}) - exp(-{0}))/2"),
    ("cosh", 1): (math.cosh, "(exp({0}) + exp(-{0}))/2"),
    ("tanh", 1): (math.tanh, "1 - 2/(exp(2*{0}) + 1)"),
    ("asinh", 1): (math.asinh, "ln({0} + sqrt({0}**2 + 1))"),
    ("acosh", 1): (math.acosh, "ln({0} + sqrt({0}**2 - 1))"),
    ("atanh", 1): (math.atanh, "ln((1 + {0})/(1 - {0}))/2"),
    ("atan2", 2): (math.atan2, _ATAN2),
    ("pow", 2): (math.pow, "{0}**{1}"),
    ("fmod", 2): (math.fmod, _REMAINDER),
    ("round", 1): (_round, "round({0}) if {0} >= 0 else -round(-{0})"),
    ("round", 2): (_round, "(round({0}*10**{1}) if {0} >= 0 else -round(-{0}*10**{1}))/10**{1}"),
    **{("min", n): (min, f"min({', '.join(['{}'] * n)})") for n in range(2, 21)},
    **{("max", n): (max, f"max({', '.join(['{}'] * n)})") for n in range(2, 21)},
    ("-", 1): (operator.neg, "-{0}"),
    ("+", 1): (operator.pos, "{0}"),
    ("+", 2): (operator.add, "{0} + {1}"),
    ("-", 2): (operator.sub, "{0} - {1}"),
    ("*", 2): (operator.mul, "{0}*{1}"),
    ("/", 2): (operator.truediv, "{0}/{1}"),
    ("**", 2): (math.pow, "{0}**{1}"),
    ("%", 2): (lambda a, b: math.fmod(int(a), int(b)), _REMAINDER.format(_truncated("{0}"), _truncated("{1}"))),
    ("<", 2): (operator.lt, "1 if {0} < {1} else 0"),
    (">", 2): (operator.gt, "1 if {0} > {1} else 0"),
    ("<=", 2): (operator.le, "1 if {0} <= {1} else 0"),
    (">=", 2): (operator.ge, "1 if {0} >= {1} else 0"),
    ("==", 2): (operator.eq, "1 if {0} == {1} else 0"),
    ("!=", 2): (operator.ne, "1 if {0} != {1} else 0"),
    ("<>", 2): (operator.ne, "1 if {0} != {1} else 0"),
}
_LEVELS = (("==", "!=", "<>"), ("<", ">", "<=", ">="), ("+", "-"), ("*", "/", "%"))


@dataclass(frozen=True)
class Expression:
    """A formula of Moodle's, or a part of one."""

    text: str
    """The formula as a template writes it."""
    value: Callable[[Mapping[str, float]], float]
    """Its value as Moodle computes it, from the values by key."""
    needs: frozenset[str] = frozenset()
    degrees: str = ""
    """The angle that it converts, where it is a call of deg2rad."""


def read_formula(text: str, keys: Mapping[str, str]) -> Expression:
    """Read a formula whose wildcards have these keys in the template.

    >>> formula = read_formula("{F} * cos(deg2rad({a})) + log(1)", {"F": "F", "a": "alpha"})
    >>> formula.text, round(formula.value({"F": 10, "alpha": 60}), 9)
    ('F * cos(alpha) + ln(1)', 5.0)
    """
    if len(text) > MAX_LENGTH:
        raise UnusableError(TOO_LONG(limit=MAX_LENGTH))
    parser = _Parser(text, keys)
    found = parser.choice()
    parser.expect("")
    try:
        # Python's own writer drops the brackets that are not needed.
        return Expression(ast.unparse(ast.parse(found.text)), found.value, found.needs)
    except (SyntaxError, RecursionError):
        raise UnusableError(TOO_DEEP(limit=MAX_DEPTH)) from None


class _Parser:
    def __init__(self, text: str, keys: Mapping[str, str]) -> None:
        self.text, self.keys, self.depth = text, keys, 0
        self.tokens: list[str] = [*_TOKEN.findall(text), ""]

    def take(self, *wanted: str) -> str:
        return self.tokens.pop(0) if self.tokens[0] in wanted else ""

    def expect(self, token: str) -> None:
        if self.tokens[0] != token:
            raise self.unreadable()
        self.tokens.pop(0)

    def unreadable(self) -> UnusableError:
        return UnusableError(UNREADABLE(text=self.text[:80], place="".join(self.tokens[:3])[:20] or self.text[-10:]))

    def choice(self) -> Expression:
        test = self.chain(0)
        if not self.take("?"):
            return test
        then = self.chain(0)
        self.expect(":")
        other = self.chain(0)
        return _bounded(
            f"{then.text} if {test.text} != 0 else {other.text}",
            lambda values: (then if test.value(values) else other).value(values),
            [test, then, other],
        )

    def chain(self, level: int) -> Expression:
        if level == len(_LEVELS):
            return self.signed()
        left = self.chain(level + 1)
        while sign := self.take(*_LEVELS[level]):
            left = _applied(sign, [left, self.chain(level + 1)])
        return left

    def signed(self) -> Expression:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise UnusableError(TOO_DEEP(limit=MAX_DEPTH))
        if sign := self.take("-", "+"):
            found = _applied(sign, [self.signed()])
        else:
            found = self.atom()
            if self.take("**"):
                found = _applied("**", [found, self.signed()])
        self.depth -= 1
        return found

    def atom(self) -> Expression:
        token = self.tokens[0]
        if self.take("("):
            inner = self.choice()
            self.expect(")")
            return inner
        if _NUMBER.fullmatch(token):
            value = float(self.tokens.pop(0))
            return Expression(repr(value).removesuffix(".0"), lambda _: value)
        if token.startswith("{") and token.endswith("}"):
            if (key := self.keys.get(self.tokens.pop(0)[1:-1])) is None:
                raise UnusableError(NO_DATASET(name=token[:40]))
            return Expression(key, operator.itemgetter(key), frozenset([key]))
        if not (token.isidentifier() and self.tokens[1] == "("):
            raise self.unreadable()
        del self.tokens[:2]
        arguments = [] if self.tokens[0] == ")" else [self.choice()]
        while self.take(","):
            arguments.append(self.choice())
        self.expect(")")
        return _applied(token.lower(), arguments)


def _applied(name: str, arguments: list[Expression]) -> Expression:
    if (name, len(arguments)) not in _RULES:
        raise UnusableError(UNKNOWN_FUNCTION(name=name[:40]))
    function, pattern = _RULES[name, len(arguments)]
    text = pattern.format(*(argument.text for argument in arguments))
    if name in ("sin", "cos", "tan") and arguments[0].degrees:
        text = f"{name}({arguments[0].degrees})"
    degrees = arguments[0].text if name == "deg2rad" else ""
    return _bounded(text, lambda values: float(function(*(a.value(values) for a in arguments))), arguments, degrees)


def _bounded(
    text: str, value: Callable[[Mapping[str, float]], float], parts: list[Expression], degrees: str = ""
) -> Expression:
    """An expression of limited length. Some rules repeat their arguments, so nesting them grows it very fast."""
    if len(text) > 2 * MAX_LENGTH:
        raise UnusableError(TOO_LONG(limit=MAX_LENGTH))
    return Expression(f"({text})", value, frozenset[str]().union(*(part.needs for part in parts)), degrees)
