"""An expression in given symbols, right if it equals the step's formula for any values of them."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, ClassVar

from pydantic import Field, PrivateAttr, StringConstraints

from exercises.engine import tree as t
from exercises.engine.answers import register
from exercises.engine.answers.base import AnswerKind, ParseFeedback, PrintedBox
from exercises.engine.answers.number import Number
from exercises.engine.boxes import Box
from exercises.engine.equivalence import are_equal, constant_ratio, defined_points
from exercises.engine.errors import EngineError, FormulaError
from exercises.engine.expression import TOO_LONG
from exercises.engine.library import Sort
from exercises.engine.marking import Mark, Status
from exercises.engine.model_formula import ModelFormula, model_formula
from exercises.engine.numerals import RESULT_DIGITS
from exercises.engine.reading import Reading, Unreadable
from exercises.engine.text import Text
from exercises.engine.tree import Tree
from exercises.engine.typed_text import MAX_LENGTH, tidy
from exercises.engine.units import Unit
from exercises.messages import Wording

if TYPE_CHECKING:
    from exercises.engine.marking import StudentRun
    from exercises.engine.prose import Paragraph
    from exercises.engine.quantity import Quantity, Step, Value
    from exercises.engine.solving import Solution

MAX_SYMBOLS = 20
LEAST_POINTS = 12

_NAME = re.compile(r"(?:[^\W\d][\w{},' ]*\*?)?")

READ_AS = Text(ro="Citit ca", en="Read as")
NOT_READ = Text(ro="Formula nu poate fi citită: {cause}.", en="The formula cannot be read: {cause}.")
NO_SYMBOLS = Text(ro="Se cere o formulă cu simboluri, nu un număr:", en="A formula in symbols is wanted, not a number:")
A_NUMBER = Text(ro="Se cere o formulă cu simboluri, nu un număr.", en="A formula in symbols is wanted, not a number.")
OTHER_SIGN = Text(ro="Formula are semnul opus.", en="The formula has the opposite sign.")
OTHER_FACTOR = Text(ro="Formula diferă printr-un factor constant.", en="The formula is off by a constant factor.")
OTHER_UNITS = Text(
    ro="Formula diferă printr-o putere a lui 10. Folosiți unitățile indicate.",
    en="The formula is off by a power of ten. Use the units that are stated.",
)
ONLY_HERE = Text(
    ro="Formula dă rezultatul corect pentru aceste date, dar nu pentru orice valori ale simbolurilor.",
    en="This gives the right result for these givens, but not for all values of the symbols.",
)
USE = Text(ro="Scrieți o formulă cu", en="Write a formula with")
IN_UNIT = Text(ro="în {unit}", en="in {unit}")
RESULT_IN = Text(ro="Rezultatul este în {unit}.", en="The result is in {unit}.")
NEEDED = Text(ro="În formulă apar", en="The formula uses")
MUST_GIVE = Text(ro="Pentru aceste date, ea trebuie să dea {value}.", en="For these givens, it must give {value}.")
DEGREES = Text(ro="grade", en="degrees")

LEFT_SIDE = Wording(
    "formula_answer.left_side",
    en="only the quantity's symbol may stand before the equals sign",
    ro="înaintea semnului egal poate sta doar simbolul mărimii",
)
SELDOM_DEFINED = Wording(
    "formula_answer.seldom_defined",
    en="the formula of {key} has a value for too few values of its symbols to be compared with another",
    ro="formula lui {key} este definită pentru prea puține valori ale simbolurilor ca să poată fi comparată cu alta",
)


@register
class FormulaAnswer(AnswerKind):
    kind: str = "formula"
    symbols: list[Annotated[str, StringConstraints(max_length=60)]] = Field(min_length=1, max_length=MAX_SYMBOLS)

    sort: ClassVar[Sort] = "number"
    sign: ClassVar[str] = "="

    _model: ModelFormula = PrivateAttr()
    _names: Mapping[str, Text] = PrivateAttr()

    def linked(self, step: Step, quantities: Mapping[str, Quantity], *, handbook: bool) -> Step:
        kind = self.model_copy()
        kind._model = model_formula(step, self.symbols, quantities, handbook=handbook)
        kind._names = {key: quantities[key].name for key in self.symbols}
        return replace(step, answer=kind)

    def check(self, step: Step, solution: Solution) -> None:
        if len(defined_points(self._model.tree, self._model.domain, solution.values, LEAST_POINTS)) < LEAST_POINTS:
            raise EngineError(SELDOM_DEFINED(key=step.key), ("steps", step.key, "answer"))

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        found = self._parsed(typed)
        return found if isinstance(found, Unreadable) else Reading(found[0])

    def feedback(self, quantity: Quantity, typed: str, lang: str) -> ParseFeedback:
        found = self._parsed(typed)
        if isinstance(found, Unreadable):
            return ParseFeedback("unreadable", found.cause(lang))
        kind, message = ("read", READ_AS) if t.keys_in(found[1]) else ("doubtful", NO_SYMBOLS)
        return ParseFeedback(kind, message(lang), maths=self._model.box(found[1], lang))

    def judge(self, step: Step, reading: Reading, run: StudentRun) -> Mark:
        model = self._model
        typed, points = model.read(str(reading.value)), defined_points(model.tree, model.domain, run.solution.values)
        if are_equal(typed, model.tree, points):
            return Mark(Status.CORRECT, 1.0, reading.value)
        advice: Text | None = None
        if not t.keys_in(typed):
            advice = A_NUMBER
        elif ratio := constant_ratio(typed, model.tree, points):
            advice = _advice_on(ratio)
        elif are_equal(typed, model.tree, points[:1]):
            advice = ONLY_HERE
        return Mark(Status.WRONG, 0.0, reading.value, message=advice(run.lang) if advice else "")

    def right(self, step: Step, solution: Solution) -> Value:
        return self._model.text(self._model.tree)

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        """Put a formula into words, or the step's number where another part's statement supplies that."""
        if not isinstance(value, str):
            return Number().describe(quantity, value, lang, digits)
        return value.replace(".", ",") if lang == "ro" else value

    def hint(self, step: Step, solution: Solution, lang: str, *, numbers: bool) -> tuple[Paragraph, ...]:
        """The hint, which names the symbols that are needed, and then the value to try a formula against."""
        model, keys = self._model, t.keys_in(self._model.tree)
        listed = [piece for key in self.symbols if key in keys for piece in (", ", model.symbol(key))]
        needed = (f"{NEEDED(lang)} ", *listed[1:], ".")
        value = MUST_GIVE.fill(value=self.describe(step, solution.value(step.key), lang))
        return (needed, (value(lang),)) if numbers else (needed,)

    def content(self, step: Step, solution: Solution, lang: str) -> Paragraph:
        """The sentence that names the symbols with their units, and the unit of the result."""
        pieces: list[str | Box] = []
        for key, unit in self._model.units.items():
            name = self._names[key](lang)
            said = ("" if name == key else f" ({name})") + _said(IN_UNIT, unit, lang)
            pieces += ["; " if pieces else f"{USE(lang)} ", self._model.symbol(key), said]
        return (*pieces, "." + _said(RESULT_IN, self._model.result, lang))

    def box(self, quantity: Quantity, lang: str) -> PrintedBox:
        return PrintedBox(lines=3)

    def _parsed(self, typed: str) -> tuple[str, Tree] | Unreadable:
        """The side of an equation that is the answer, and its tree: the last that can be read and has symbols."""
        if len(typed) > MAX_LENGTH:
            return _unreadable(FormulaError(TOO_LONG(limit=MAX_LENGTH)))
        sides = [side.strip() for side in re.split("[=≈＝]", typed)]
        if len(sides) > 1:
            if _NAME.fullmatch(tidy(sides[0])):
                del sides[0]
            elif _NAME.fullmatch(tidy(sides[-1])):
                del sides[-1]
            else:
                return _unreadable(FormulaError(LEFT_SIDE()))
        read, faults = [], []
        for side in reversed(sides):
            try:
                read.append((side, self._model.read(side)))
            except FormulaError as error:
                faults.append(error)
        if with_symbols := [found for found in read if t.keys_in(found[1])]:
            return with_symbols[0]
        return _unreadable(faults[-1]) if faults else read[0]


def _unreadable(error: FormulaError) -> Unreadable:
    text = NOT_READ.fill(cause=Text.of(error.message))
    # A cause that ends with "did you mean …?" takes no full stop.
    return Unreadable(Text.of(lambda lang: text(lang).replace("?.", "?")))


def _said(wording: Text, unit: Unit, lang: str) -> str:
    shown = DEGREES(lang) if unit.spelling == "deg" else unit.shown(lang)
    return f" {wording(lang).format(unit=shown)}" if shown else ""


def _advice_on(ratio: float) -> Text:
    if math.isclose(ratio, -1, rel_tol=1e-3):
        return OTHER_SIGN
    decades = math.log10(abs(ratio))
    return OTHER_UNITS if ratio > 0 and round(decades) and abs(decades - round(decades)) < 1e-3 else OTHER_FACTOR
