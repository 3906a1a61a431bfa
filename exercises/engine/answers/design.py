"""A design choice: picked from a list or typed as a number, and right wherever its conditions hold."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, ClassVar, Self

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr, model_validator

from exercises.engine import schema
from exercises.engine import tree as t
from exercises.engine.accepted import Accepted, among, around
from exercises.engine.answers import register
from exercises.engine.answers.base import AnswerKind, Compiler, ParseFeedback, PrintedBox
from exercises.engine.answers.number import Number, read_as
from exercises.engine.arithmetic import Evaluator, Values, compile_tree, holds
from exercises.engine.design_marking import BLANK, judge_choice
from exercises.engine.errors import FormulaError, unknown
from exercises.engine.library import Sort
from exercises.engine.numerals import GIVEN_DIGITS, RESULT_DIGITS, with_unit, written
from exercises.engine.reading import NOT_A_CHOICE, Reading, Unreadable, read_choice, read_quantity
from exercises.engine.solving import fault_in
from exercises.engine.table_loading import as_word, entries_in
from exercises.engine.tables import Column
from exercises.engine.text import Text
from exercises.engine.units import unit
from exercises.engine.worked_lines import in_symbols
from exercises.messages import BadValueError, Wording

if TYPE_CHECKING:
    from exercises.engine.marking import Mark, StudentRun
    from exercises.engine.problem import Problem
    from exercises.engine.prose import Paragraph
    from exercises.engine.quantity import Quantity, Step, Value
    from exercises.engine.solving import Solution

MOST_TICKS = 8
"""The most choices that are ticked. More make a menu, or on paper a box to write in if a printed table lists them."""

NOT_LISTED = Text(ro="Alegeți una dintre valorile din listă.", en="Choose one of the listed values.")
MUST_MEET = Text(ro="Este corectă orice alegere pentru care:", en="Any choice is right for which:")

NO_CONDITION = Wording(
    "design.no_condition",
    en="say when a choice is accepted, such as d >= d_min",
    ro="arătați când este acceptată o alegere, de exemplu d >= d_min",
    field=("accept",),
)
IGNORES_CHOICE = Wording(
    "design.ignores_choice",
    en="this condition does not use {key}, so it says nothing about the choice",
    ro="această condiție nu folosește {key}, deci nu spune nimic despre alegere",
)


class Rule(BaseModel):
    """A further condition, with the author's reason for refusing a choice that breaks it."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    formula: schema.FormulaText
    message: Text


@dataclass(frozen=True)
class Condition:
    """One condition that a choice must meet."""

    written: t.Tree
    """The condition as the author wrote it, which is what a student is shown."""
    tree: t.Tree
    """The same with each later step written out, so that it needs only the choice and what comes before."""
    evaluate: Evaluator
    message: Text | None

    def holds(self, values: Values) -> bool:
        return holds(self.evaluate, values)


@register
class Design(AnswerKind):
    kind: str = "design"
    options: Annotated[list[schema.Cell], Field(min_length=1, max_length=schema.MAX_ROWS)] | str | None = Field(
        None, alias="from"
    )
    accept: schema.FormulaText | None = None
    rules: list[Rule] = Field([], max_length=10)

    sort: ClassVar[Sort] = "number"
    sign: ClassVar[str] = "="
    has_few_values: ClassVar[bool] = True
    is_chosen: ClassVar[bool] = True

    _conditions: tuple[Condition, ...] = PrivateAttr(())
    _listed: tuple[Value, ...] = PrivateAttr(())
    _column: Column | None = PrivateAttr(None)

    @model_validator(mode="after")
    def _has_a_condition(self) -> Self:
        if not (self.accept or self.rules):
            raise BadValueError(NO_CONDITION())
        if isinstance(self.options, list) and None in self.options:
            raise BadValueError(schema.EMPTY_FIELD(), field=("from",))
        return self

    @property
    def conditions(self) -> tuple[Condition, ...]:
        return self._conditions

    @property
    def listed(self) -> tuple[Value, ...]:
        """What can be picked, in the answer's own unit. Empty where a number is typed."""
        return self._listed

    @property
    def column(self) -> Column | None:
        return self._column

    def compiled(self, key: str, compiler: Compiler) -> Self:
        term = compiler.symbols[key]
        form = WordDesign if term.sort == "word" else PickedDesign if self.options else type(self)
        kind = form.model_construct(**dict(self))
        if isinstance(self.options, str):
            if self.options not in compiler.columns:
                raise FormulaError(unknown("column", self.options, compiler.columns), field=("answer", "from"))
            kind._column = compiler.columns[self.options]
            listed = entries_in(kind._column, term.unit or unit(""))
        else:
            listed = [each for each in self.options or () if each is not None]
        if term.sort == "word":
            listed = [as_word(each) for each in listed] or sorted(term.words or ())
        kind._listed = tuple(dict.fromkeys(listed))
        kind._conditions = tuple(self._parsed(key, compiler))
        assert isinstance(kind, type(self))
        return kind

    def _parsed(self, key: str, compiler: Compiler) -> Iterator[Condition]:
        """The conditions of `rules` and then of `accept`, so that a refusal prefers the author's words."""
        texts: list[tuple[str, Text | None, tuple[str | int, ...]]]
        texts = [(rule.formula, rule.message, ("rules", n, "formula")) for n, rule in enumerate(self.rules)]
        for text, message, field in texts + ([(self.accept, None, ("accept",))] if self.accept else []):
            parts = list(_parts(compiler.formula(text, "condition", *field).term.tree))
            trees = [compiler.written_out(part) for part in parts]
            if not any(key in t.keys_in(tree) for tree in trees):
                raise FormulaError(IGNORES_CHOICE(key=key), field=("answer", *field))
            for name in BLANK.findall(f"{message.ro} {message.en}") if message else ():
                if name not in compiler.symbols:
                    raise FormulaError(unknown("symbol", name, compiler.symbols), field=("answer", *field[:2]))
            for part, tree in zip(parts, trees, strict=True):
                yield Condition(part, tree, compile_tree(tree), message)

    def shown_conditions(self, problem: Problem) -> tuple[Condition, ...]:
        """The conditions that a student is shown. A rule on a hidden step is left to its own message."""
        hidden = {key for key, step in problem.steps.items() if not step.show}
        shown = [each for each in self.conditions if not each.message or hidden.isdisjoint(t.keys_in(each.written))]
        return tuple(shown) or self.conditions

    def needs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(key for condition in self.conditions for key in t.keys_in(condition.tree)))

    def admits(self, step: Step, choice: Value, values: Values) -> bool:
        """Whether a choice, in the answer's own unit, is right after these earlier results."""
        working = step.to_working(choice)
        trial = values | {step.key: working}
        return all(condition.holds(trial) for condition in self.conditions) and not fault_in(step, working)

    def accepted_choices(self, step: Step, solution: Solution) -> tuple[Value, ...]:
        """The listed choices that are right in this solution, in the answer's own unit. Empty for a typed number."""
        return tuple(choice for choice in self.listed if self.admits(step, choice, solution.values))

    def accepted(self, step: Step, solution: Solution) -> Accepted:
        """All that is right in this solution: single values, or the ranges that a search around the model finds."""
        if self.listed:
            return Accepted(self.accepted_choices(step, solution))

        def admits(value: float) -> bool:
            return self.admits(step, value, solution.values)

        model = float(solution.value(step.key))
        nodes = (node for condition in self.conditions for _, node in t.walk(condition.tree))
        if any(t.head(node) in ("is_whole", "==", "lookup") and step.key in t.keys_in(node) for node in nodes):
            return among(admits, model, self._named_values(step, solution), whole=step.integer)
        return around(admits, model, whole=step.integer)

    def _named_values(self, step: Step, solution: Solution) -> list[float]:
        """The numbers that the conditions and their tables name, any of which a typed choice may have to equal."""
        trees = [condition.tree for condition in self.conditions]
        found = [cell for tree in trees for column in t.columns_in(tree) for cell in column.entries]
        found += [float(node) for tree in trees for _, node in t.walk(tree) if getattr(node, "is_Number", False)]
        found += [solution.values[key] for key in self.needs()]
        return [value / step.unit.factor for value in found if not isinstance(value, str)]

    def is_fair(self, step: Step, values: Values, rounded: Values) -> bool:
        return all(self.admits(step, each, values) == self.admits(step, each, rounded) for each in self.listed)

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        return read_quantity(typed, quantity.unit, lang)

    def judge(self, step: Step, reading: Reading, run: StudentRun) -> Mark:
        return judge_choice(self, step, reading, run)

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        number = written(float(value), lang, GIVEN_DIGITS if self.listed else digits, grouped=not self.listed)
        return with_unit(number, quantity.unit.shown(lang))

    def model_text(self, step: Step, solution: Solution, lang: str) -> str:
        """The model answer, with enough digits to stay accepted where it lies on the edge of its range."""
        for digits in range(RESULT_DIGITS, 15):
            reading = self.read(step, text := self.describe(step, self.right(step, solution), lang, digits), lang)
            if isinstance(reading, Reading) and self.admits(step, reading.value, solution.values):
                break
        return text

    def key_text(self, step: Step, solution: Solution, lang: str) -> str:
        return self.accepted(step, solution).written(step, lang) or self.model_text(step, solution, lang)

    def hint(self, step: Step, solution: Solution, lang: str, *, numbers: bool) -> tuple[Paragraph, ...]:
        """The conditions in symbols. With numbers they would be worked for one of the right choices."""
        problem = solution.problem
        conditions = (in_symbols(problem, lang, condition.written) for condition in self.shown_conditions(problem))
        return ((MUST_MEET(lang),), *((box,) for box in conditions))

    def choices(self, quantity: Quantity, lang: str) -> tuple[tuple[str, str], ...]:
        return tuple((as_word(choice), self.describe(quantity, choice, lang)) for choice in self.listed)

    def box(self, quantity: Quantity, lang: str) -> PrintedBox:
        is_printed = self.column is not None and self.column.table.show
        return PrintedBox() if is_printed and self.is_menu else super().box(quantity, lang)

    @property
    def is_menu(self) -> bool:
        return len(self.listed) > MOST_TICKS

    def feedback(self, quantity: Quantity, typed: str, lang: str) -> ParseFeedback:
        return super().feedback(quantity, typed, lang) if self.listed else read_as(typed, quantity.unit, lang)

    def field_unit(self, quantity: Quantity) -> str | None:
        return quantity.unit.spelling

    def is_plausible(self, value: Value, key: Value) -> bool:
        return bool(self.listed) or Number().is_plausible(value, key)

    def trial_values(self, step: Step, value: Value) -> list[Value]:
        if not self.listed:
            return Number().trial_values(step, value)
        return sorted(step.to_working(choice) for choice in self.listed)


class PickedDesign(Design):
    """A design choice among listed numbers."""

    # More tries at a list would be guessing.
    tries: ClassVar[int] = 1

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        if isinstance(reading := read_quantity(typed, quantity.unit, lang), Reading):
            for choice in self.listed:
                if math.isclose(float(reading.value), float(choice), rel_tol=1e-9):
                    return Reading(choice, is_calculation=reading.is_calculation)
        if self.is_menu:
            return Unreadable(NOT_LISTED)
        listed = Text.of(lambda lang: "; ".join(label for _, label in self.choices(quantity, lang)))
        return Unreadable(NOT_A_CHOICE.fill(choices=listed))


class WordDesign(PickedDesign):
    """A design choice among words, such as the codes of bearings."""

    sort: ClassVar[Sort] = "word"
    sign: ClassVar[str] = ":"

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        labels = {word: quantity.choices.get(word) or Text(en=word) for word in map(str, self.listed)}
        reading = read_choice(typed, labels)
        return Unreadable(NOT_LISTED) if self.is_menu and isinstance(reading, Unreadable) else reading

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        label = quantity.choices.get(str(value))
        return label(lang) if label else str(value)

    def field_unit(self, quantity: Quantity) -> str | None:
        return None


def _parts(tree: t.Tree) -> Iterator[t.Tree]:
    """The conditions that an `and` joins, so that a refusal can name the one that is broken."""
    if t.head(tree) == "and":
        for argument in tree.args:
            yield from _parts(argument)
    else:
        yield tree
