"""Reads an expression as a student writes it on paper into a formula's tree. Nothing typed is ever run.

>>> from exercises.engine.arithmetic import compile_tree
>>> round(compile_tree(read_expression("16T/(π·d³)", ["T", "d"]))({"T": 50_000, "d": 20}), 2)
31.83
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from exercises.engine import tree as t
from exercises.engine.boxes import GREEK, with_greek_letters
from exercises.engine.errors import FormulaError, unknown
from exercises.engine.tree import Tree
from exercises.engine.typed_text import MAX_EXPONENT, MAX_LENGTH, split_digits, tidy_working
from exercises.messages import Wording

MAX_DEPTH = 20

_FUNCTIONS = {
    spelling: name
    for name, others in {
        "sin": "",
        "cos": "",
        "tan": "tg",
        "cot": "ctg cotg",
        "asin": "arcsin",
        "acos": "arccos",
        "atan": "arctg arctan",
        "inv": "",
        "exp": "",
        "ln": "",
        "lg": "log10 log_10",
        "abs": "",
        "sqrt": "radical √",
        "cbrt": "∛ ^3√",
    }.items()
    for spelling in (name, *others.split())
}
# These are read only in a formula with symbols, because after a number "min" is a unit.
_OF_SEVERAL = ("min", "max")
_ROUNDINGS = ("round", "floor", "ceil")
FUNCTION_NAMES = frozenset([*_FUNCTIONS.values(), *_OF_SEVERAL, *_ROUNDINGS])
"""The functions that a formula with symbols may call."""
_ARCS = {"sin": "asin", "cos": "acos", "tan": "atan"}
_OF_AN_ANGLE = ("sin", "cos", "tan", "cot", "inv")
_BRACKETS = {"(": ")", "[": "]", "{": "}"}

# √MPa is a unit, and is left for the caller.
_FUNCTION = re.compile(
    "(?!√MPa)(?:" + "|".join(map(re.escape, sorted(_FUNCTIONS, key=len, reverse=True))) + ")", re.IGNORECASE | re.ASCII
)
_BRACKETED_FUNCTION = re.compile("(?:" + "|".join(_OF_SEVERAL + _ROUNDINGS) + r")(?= ?\()")
# Pi is the input power in the course, so it never stands for π.
_CONSTANT = re.compile(r"π|pi|PI|e(?= ?\^)")
_NUMBER = re.compile(r"([.,]?\d(?:[\d.,]| (?=\d{3}(?!\d)))*)(?:[eE]([+-]?\d+))?", re.ASCII)
_EXPONENT = re.compile(r"(\d+(?:[.,]\d+)?)()", re.ASCII)
_DEGREES = re.compile(r" ?°(?![cC]\b)(?: ?(\d+(?:[.,]\d+)?) ?')?(?: ?(\d+(?:[.,]\d+)?) ?\")?", re.ASCII)
_CROSS = re.compile(r"[xX](?= ?(?:[\d(\[√π]|pi|sqrt|sin|cos|tg|tan))")
_WORD = re.compile(r"[^\W\d]\w*")

TOO_LONG = Wording(
    "expression.too_long", en="it is longer than {limit} characters", ro="are peste {limit} de caractere"
)
TOO_DEEP = Wording(
    "expression.too_deep", en="it nests more than {limit} levels deep", ro="are peste {limit} de niveluri de imbricare"
)
UNFINISHED = Wording("expression.unfinished", en="something is missing at the end", ro="lipsește un termen la sfârșit")
UNEXPECTED = Wording("expression.unexpected", en='"{text}" is out of place', ro="„{text}” nu este la locul său")
UNCLOSED = Wording("expression.unclosed", en="a bracket is not closed", ro="o paranteză nu este închisă")
BAD_NUMBER = Wording(
    "expression.bad_number",
    en='the separators in "{text}" do not make a number',
    ro="separatorii din „{text}” nu formează un număr",
)
BAD_EXPONENT = Wording(
    "expression.bad_exponent",
    en="an exponent must be between −{limit} and {limit}",
    ro="un exponent trebuie să fie între −{limit} și {limit}",
)
TAKES_SEVERAL = Wording(
    "expression.takes_several",
    en="{name} takes two or more values, as in {name}(a; b)",
    ro="{name} are cel puțin două argumente, ca în {name}(a; b)",
)
SIXTY = Wording(
    "expression.sixty", en="minutes and seconds must be below 60", ro="minutele și secundele trebuie să fie sub 60"
)
RADIANS = Wording(
    "expression.radians",
    en="angles are in degrees, so write 30° and not π/6",
    ro="unghiurile sunt în grade, deci scrieți 30°, nu π/6",
)


@dataclass(frozen=True)
class Calculation:
    """A calculation with no symbols, as it was read from the start of an answer."""

    tree: Tree
    rest: str
    """The text after the calculation, such as a unit."""
    numbers: tuple[str, ...]
    """Its numbers, as they were typed."""
    has_degrees: bool
    """A degree sign stands outside every function, so the result is an angle."""


def read_expression(typed: str, symbols: Collection[str] = ()) -> Tree:
    """The tree of a whole text over these keys. Raises `FormulaError`.

    A key may be typed with or without its underscores, and with a Greek letter or that letter's name.
    A product with no sign binds tighter than a division, so `T/2d` is `T/(2·d)`.
    """
    parser = _Parser(typed, symbols)
    tree = parser.sum()
    if parser.rest():
        raise parser.stuck()
    return tree


def read_calculation(typed: str) -> Calculation:
    """The expression without symbols that a text starts with. Raises `FormulaError`."""
    parser = _Parser(typed, ())
    tree = parser.sum()
    return Calculation(tree, parser.rest(), tuple(parser.numbers), parser.has_degrees)


@lru_cache(maxsize=1024)
def _spellings(key: str) -> re.Pattern[str]:
    stem = key.removesuffix("_prime")
    letters = [
        "(?:" + "|".join([re.escape(letter), *(name for name, greek in GREEK.items() if greek == letter)]) + ")"
        for letter in with_greek_letters(stem).replace("_", "")
    ]
    return re.compile("_?".join(letters) + ("(?:'|_prime)" if stem != key else ""))


class _Parser:
    """Recursive descent, with a method for each level of precedence."""

    def __init__(self, typed: str, symbols: Collection[str]) -> None:
        if len(typed) > MAX_LENGTH:
            raise FormulaError(TOO_LONG(limit=MAX_LENGTH))
        self.text = re.sub(r"_\{(\w+)\}", r"_\1", tidy_working(typed)).replace("**", "^")
        self.symbols = symbols
        self.at = self.depth = 0
        self.numbers: list[str] = []
        self.has_degrees = False

    def rest(self) -> str:
        """The text that is left, from its first character that is no space."""
        self.at += self.text.startswith(" ", self.at)
        return self.text[self.at :]

    def take(self, signs: str) -> str:
        """Pass the next character and return it, if it is one of these."""
        sign = self.rest()[:1]
        if not sign or sign not in signs:
            return ""
        self.at += 1
        return sign

    def stuck(self) -> FormulaError:
        """The error for the text at which reading stopped."""
        rest = self.rest()
        for word in _WORD.finditer(self.text):
            if word.start() <= self.at < word.end():
                return FormulaError(unknown("symbol", word[0], self.symbols))
        return FormulaError(UNEXPECTED(text=rest[:20]) if rest else UNFINISHED())

    def sum(self) -> Tree:
        terms = [self.product()]
        while sign := self.take("+-"):
            terms.append(t.negative(self.product()) if sign == "-" else self.product())
        return t.total(*terms) if len(terms) > 1 else terms[0]

    def product(self) -> Tree:
        factors = self.signed_run()
        while sign := self.take("*·×/:÷") or (self.is_cross() and self.take("xX")):
            run = self.signed_run()
            factors += [t.reciprocal(_product(run))] if sign in "/:÷" else run
        return _product(factors)

    def is_cross(self) -> bool:
        """Whether the next letter is an x that stands for a multiplication sign."""
        return bool(_CROSS.match(self.rest())) and self.name()[0] != "symbol"

    def signed_run(self, *, functions: bool = True) -> list[Tree]:
        """Factors with no sign between them. Only the first may be a number, so `2 3` is never 6."""
        sign = self.take("+-")
        run = [self.power()]
        while True:
            kind = self.name()[0]
            opens = self.rest()[:1] in _BRACKETS
            if not (kind in ("symbol", "constant") or (functions and (opens or kind == "function"))):
                return [t.negative(run[0]), *run[1:]] if sign == "-" else run
            run.append(self.power())

    def power(self, number: re.Pattern[str] = _NUMBER) -> Tree:
        self.depth += 1
        if self.depth > MAX_DEPTH + 1:
            raise FormulaError(TOO_DEEP(limit=MAX_DEPTH))
        tree = self.atom(number)
        if self.take("^"):
            tree = t.power(tree, self.exponent())
        self.depth -= 1
        return tree

    def exponent(self) -> Tree:
        return t.negative(self.power(_EXPONENT)) if self.take("+-") == "-" else self.power(_EXPONENT)

    def atom(self, number: re.Pattern[str]) -> Tree:
        if match := number.match(self.rest()):
            return self.number(match)
        if opening := self.take("([{|"):
            inner = self.sum()
            if not self.take(_BRACKETS.get(opening, "|")):
                raise self.stuck() if self.rest() else FormulaError(UNCLOSED())
            return t.call("abs", inner) if opening == "|" else inner
        kind, name, length = self.name()
        if not kind:
            raise self.stuck()
        self.at += length
        if kind == "function":
            return self.call_of_several(name) if name in _OF_SEVERAL else self.call(name)
        if kind == "symbol":
            return t.symbol(name)
        return t.call("exp", t.ONE) if name == "e" else t.PI

    def name(self) -> tuple[str, str, int]:
        """The kind, meaning and length of the longest name that comes next. A symbol wins a tie."""
        rest = self.rest()
        keys = sorted(self.symbols, key=lambda key: (not rest.startswith(key), key))
        found = [("symbol", key, match.end()) for key in keys if (match := _spellings(key).match(rest))]
        if match := _FUNCTION.match(rest):
            found.append(("function", _FUNCTIONS[match[0].lower()], match.end()))
        if self.symbols and (match := _BRACKETED_FUNCTION.match(rest)):
            found.append(("function", match[0], match.end()))
        if match := _CONSTANT.match(rest):
            found.append(("constant", match[0], match.end()))
        return max(found, key=lambda each: each[2], default=("", "", 0))

    def number(self, match: re.Match[str]) -> Tree:
        digits = split_digits(match[1])
        if digits is None:
            raise FormulaError(BAD_NUMBER(text=match[1][:20]))
        power = int(match[2] or 0)
        if abs(power) > MAX_EXPONENT:
            raise FormulaError(BAD_EXPONENT(limit=MAX_EXPONENT))
        self.at += match.end()
        self.numbers.append(match[1])
        value = float(f"{digits[0] or 0}.{digits[1] or 0}e{power}")
        if angle := _DEGREES.match(self.text, self.at):
            minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups())
            if minutes >= 60 or seconds >= 60:
                raise FormulaError(SIXTY())
            self.at, self.has_degrees = angle.end(), True
            value += minutes / 60 + seconds / 3600
        return t.number(value)

    def call(self, name: str) -> Tree:
        had_degrees = self.has_degrees
        raised = self.function_power()
        if raised == -1 and name in _ARCS:
            name, raised = _ARCS[name], 1
        if self.rest()[:1] in _BRACKETS:
            argument = self.atom(_NUMBER)
        else:
            argument = self.power() if name in ("sqrt", "cbrt") else _product(self.signed_run(functions=False))
        self.has_degrees = had_degrees
        if name in _OF_AN_ANGLE and _is_multiple_of_pi(argument) and not t.keys_in(argument):
            raise FormulaError(RADIANS())
        tree = t.root(argument, 2 if name == "sqrt" else 3) if name in ("sqrt", "cbrt") else t.call(name, argument)
        return tree if raised == 1 else t.power(tree, t.number(raised))

    def call_of_several(self, name: str) -> Tree:
        self.take("(")
        # A comma after a digit would be read as that number's decimal mark.
        self.text = self.text[: self.at] + re.sub(r"(?<=\d),(?!\d)", ";", self.text[self.at :])
        arguments = [self.sum()]
        while self.take(";,"):
            arguments.append(self.sum())
        if not self.take(")"):
            raise self.stuck() if self.rest() else FormulaError(UNCLOSED())
        if len(arguments) < 2:
            raise FormulaError(TAKES_SEVERAL(name=name))
        return t.call(name, *arguments)

    def function_power(self) -> int:
        """The exponent written on a function's name, as in `sin²α`, or 1 where there is none."""
        match = re.match(r"\^(?:(-?\d)(?!\d)|\((-?\d)\))", self.rest(), re.ASCII)
        if not match:
            return 1
        self.at += match.end()
        return int(match[1] or match[2])


def _product(factors: list[Tree]) -> Tree:
    return t.product(*factors) if len(factors) > 1 else factors[0]


def _is_multiple_of_pi(tree: Tree) -> bool:
    return tree is t.PI or ((tree.is_Mul or tree.is_Add) and any(map(_is_multiple_of_pi, tree.args)))
