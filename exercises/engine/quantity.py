"""The compiled parts of a problem: its givens and its steps."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from exercises.engine import tree as t
from exercises.engine.answers import AnswerKind
from exercises.engine.answers.number import Number
from exercises.engine.answers.word import Word
from exercises.engine.arithmetic import Evaluator
from exercises.engine.formula import Formula, Term
from exercises.engine.numerals import RESULT_DIGITS, written
from exercises.engine.reading import Reading, Unreadable
from exercises.engine.text import Text
from exercises.engine.units import Unit
from exercises.messages import BadValueError, Wording

Value = float | str
"""What a formula works with: a number or a word. What it means as an answer is up to the step's kind."""

BAD_LIMITS = Wording(
    "problem.bad_limits",
    en='limits are any, positive, non-negative or an interval such as "(0, 1]"',
    ro="valorile posibile se scriu any, positive, non-negative sau ca interval, de exemplu „(0, 1]”",
    field=("limits",),
)

_NAMED_LIMITS = {"any": "(-inf, inf)", "positive": "(0, inf)", "non-negative": "[0, inf)"}
_BOUND = r" *(-?inf|-?\d+(?:\.\d+)?) *"


@dataclass(frozen=True)
class Limits:
    """The values that a quantity can physically take, in its working unit."""

    low: float
    high: float
    with_low: bool
    with_high: bool

    @classmethod
    def parse(cls, text: str) -> "Limits":
        match = re.fullmatch(rf"([(\[]){_BOUND},{_BOUND}([)\]])", _NAMED_LIMITS.get(text, text))
        if not match:
            raise BadValueError(BAD_LIMITS())
        return cls(float(match[2]), float(match[3]), match[1] == "[", match[4] == "]")

    def __contains__(self, value: float) -> bool:
        if self.low < value < self.high:
            return True
        return math.isfinite(value) and (
            (self.with_low and value == self.low) or (self.with_high and value == self.high)
        )

    def describe(self) -> Text:
        def bound(value: float, ro: str, en: str) -> Text:
            return Text(ro=f"{ro} {written(value, 'ro')}", en=f"{en} {written(value, 'en')}")

        bounds = []
        if math.isfinite(self.low):
            bounds.append(bound(self.low, *(("cel puțin", "at least") if self.with_low else ("peste", "above"))))
        if math.isfinite(self.high):
            bounds.append(bound(self.high, *(("cel mult", "at most") if self.with_high else ("sub", "below"))))
        return Text(ro=" și ".join(b.ro for b in bounds) or "finită", en=" and ".join(b.en for b in bounds) or "finite")


@dataclass(frozen=True, eq=False)
class Quantity:
    """What givens and steps have in common: a key, a name, a unit and the values that are possible."""

    key: str
    name: Text
    symbol: str | None
    unit: Unit
    choices: Mapping[str, Text]
    integer: bool
    limits: Limits
    role: str

    @cached_property
    def kind(self) -> AnswerKind:
        return Word() if self.choices else Number()

    def read(self, typed: str, lang: str = "ro") -> Reading | Unreadable:
        return self.kind.read(self, typed, lang)

    def to_working(self, value: Value) -> Value:
        return value if isinstance(value, str) else value * self.unit.factor

    def from_working(self, value: Value) -> Value:
        return value if isinstance(value, str) else value / self.unit.factor

    def written(self, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        """A value in this quantity's own unit, as text that its field reads back."""
        return self.kind.describe(self, value, lang, digits)


@dataclass(frozen=True, eq=False)
class Given(Quantity):
    """A given, drawn from `options` or from `count` values `step` apart from `start`, or derived from other givens."""

    options: tuple[Value, ...] = ()
    start: float = 0.0
    step: float = 0.0
    count: int = 0
    derive: Evaluator | None = None
    digits: int = 0
    needs: tuple[str, ...] = ()

    @cached_property
    def kind(self) -> AnswerKind:
        # A hidden value may be drawn from words that have no labels.
        return Word() if any(isinstance(option, str) for option in self.options) else super().kind


@dataclass(frozen=True)
class Tolerance:
    """How far an answer may lie from its key: by a share of the key, or by a fixed margin if that is more."""

    relative: float = 0.0
    floor: float = 0.0
    """The fixed margin, in the answer's own unit."""

    def around(self, key: float) -> float:
        """The greatest distance from this key that is accepted."""
        return max(self.relative * abs(key), self.floor)

    def accepts(self, value: Value, key: Value, scale: float = 1.0) -> bool:
        if isinstance(value, str) or isinstance(key, str):
            return value == key
        if not math.isfinite(key):
            return False
        # The 1e-11 keeps the edge itself inside, whatever binary floats make of it.
        gap, size = abs(value - key), abs(key)
        return gap <= (self.relative * scale + 1e-11) * size or gap <= self.floor * scale + 1e-11 * size


@dataclass(frozen=True, eq=False)
class Step(Quantity):
    """A result that is computed by a formula, and that may be asked."""

    text: str
    formula: Formula
    evaluate: Evaluator
    needs: tuple[str, ...]
    size: int
    """The number of terms in its formula: what it costs to evaluate."""
    asked: bool
    """Whether it is asked unless the teacher chooses otherwise."""
    is_answer: bool
    """Whether it is asked, or is an optional answer that can be."""
    tolerance: Tolerance
    points: float
    part: str
    note: Text | None
    show: bool
    answer: AnswerKind | None = None
    """The kind of answer that the author named. A step without one is a number or a word."""

    @cached_property
    def kind(self) -> AnswerKind:
        return self.answer or super().kind

    def fixed_at(self, word: str) -> "Step":
        """The same step with this word as its value, whatever its formula was."""
        return replace(self, formula=Formula(Term(t.word(word), "word"), ()), evaluate=lambda values: word)

    @cached_property
    def is_exact(self) -> bool:
        """Whether no tolerance applies, because the answer is a word, a whole number or a choice from a list."""
        is_picked = self.kind.is_chosen and bool(self.kind.choices(self, "en"))
        return self.kind.sort != "number" or self.integer or is_picked
