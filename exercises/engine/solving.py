"""Solves a problem from its givens."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from exercises.engine.arithmetic import UNDEFINED, Values, why_undefined
from exercises.engine.errors import EngineError, ImpossibleError, unknown
from exercises.engine.numerals import RESULT_DIGITS, significant
from exercises.engine.problem import Problem
from exercises.engine.quantity import Quantity, Step, Value
from exercises.engine.reading import Unreadable
from exercises.engine.tables import OutsideTableError
from exercises.messages import VERBATIM, Message, Wording

MISSING_GIVEN = Wording("solving.missing_given", en="no value for {keys}", ro="lipsește valoarea pentru {keys}")
NO_SUCH_GIVEN = Wording("solving.no_such_given", en="{cause} (it has {keys})", ro="{cause} (există {keys})")
NOT_A_VALUE = Wording(
    "solving.not_a_value", en="{key} must be a number or text", ro="{key} trebuie să fie un număr sau un text"
)
NOT_FINITE = Wording("solving.not_finite", en="{key} must be a finite number", ro="{key} trebuie să fie un număr finit")
UNREADABLE_GIVEN = Wording(
    "solving.unreadable_given", en="cannot read {key}. {cause}", ro="valoarea lui {key} nu poate fi citită. {cause}"
)
IMPOSSIBLE_GIVEN = Wording(
    "solving.impossible_given",
    en="{key} = {value} is impossible; it must be {wanted}",
    ro="{key} = {value} este imposibil; trebuie să fie {wanted}",
)
IMPOSSIBLE_RESULT = Wording(
    "solving.impossible_result",
    en="{key} comes out {value} but must be {wanted}",
    ro="{key} rezultă {value}, dar trebuie să fie {wanted}",
)
IMPOSSIBLE_GIVENS = Wording(
    "solving.impossible_givens", en="impossible givens{keys}: {cause}", ro="date imposibile{keys}: {cause}"
)
NO_VALUE = Wording("solving.no_value", en="{key} has no value ({cause})", ro="{key} nu are valoare ({cause})")
MUST_BE = Wording("solving.must_be", en="{key} must be {wanted}", ro="{key} trebuie să fie {wanted}")
ONE_OF = Wording("solving.one_of", en="one of {choices}", ro="una dintre opțiunile {choices}")
A_NUMBER = Wording("solving.a_number", en="a number", ro="un număr")
A_WHOLE_NUMBER = Wording("solving.a_whole_number", en="a whole number", ro="un număr întreg")
FINITE = Wording("solving.finite", en="finite", ro="un număr finit")
WITHIN_LIMITS = Wording("solving.within_limits", en="{limits}{unit}", ro="{limits}{unit}")
AMOUNT = Wording("solving.amount", en="{number:.6g}{unit}", ro="{number:.6g}{unit}")

ORDER = "_order"
"""Stored among a variant's givens where its options are shuffled. No author's key can begin so."""


class TableGapError(ImpossibleError):
    """A step asked a table for what it does not hold."""

    table = ""
    values: Values
    """The givens, and the results up to that step."""


@dataclass(frozen=True)
class Solution:
    """A variant of a problem with all its results."""

    problem: Problem
    givens: Mapping[str, Value]
    """The givens as they are shown, each in its own unit. With the template, they are all that an attempt stores."""
    values: Values
    """Givens and results, in working units."""
    asked: tuple[Step, ...]
    supplied: tuple[Step, ...] = ()
    """Results of parts that are not set, which the statement shows as givens."""
    parts: tuple[str, ...] = ()
    choices: Mapping[str, Value] = field(default_factory=dict)
    """The design choices that stand in place of the model answers, each in its own unit."""

    @property
    def order(self) -> int:
        """The number to shuffle this variant's options by, or 0 to leave them as they were written."""
        return int(self.givens.get(ORDER, 0))

    def value(self, key: str) -> Value:
        """A given or a result, in its own unit."""
        if key in self.choices:
            return self.choices[key]
        return self.givens[key] if key in self.givens else self.problem.steps[key].from_working(self.values[key])


def solve(problem: Problem, givens: Mapping[str, Value], parts: Collection[str] = ()) -> Solution:
    """Solve the problem without its extra parts, or with `parts` just the lettered parts that are named."""
    shown: dict[str, Value] = {}
    values: Values = {}
    for key, given in problem.givens.items():
        if key not in givens:
            raise EngineError(MISSING_GIVEN(keys=key), source=problem.id)
        shown[key] = givens[key]
        values[key] = value = given.to_working(shown[key])
        if fault := fault_in(given, value):
            message = IMPOSSIBLE_GIVEN(key=key, value=_plain(given, value), wanted=fault)
            raise ImpossibleError(message, MUST_BE(key=key, wanted=fault), ("givens", key), source=problem.id)
    chosen, asked = _selected(problem, parts) if parts else (problem.usual_parts, problem.usual_answers)
    supplied = _supplied(problem, asked, chosen) if parts else ()
    _check_rules(problem, values, on_givens=True)
    for step in problem.steps.values():
        values[step.key] = _result(problem, step, values)
        if step in supplied and not step.is_exact:
            # Rounded before going on: the student sees only the rounded figure.
            digits = max(RESULT_DIGITS, problem.template.digits + 2)
            values[step.key] = step.to_working(significant(values[step.key] / step.unit.factor, digits))
    _check_rules(problem, values, on_givens=False)
    if ORDER in givens:
        shown[ORDER] = givens[ORDER]
    return Solution(problem, shown, values, asked, supplied, chosen)


def with_choice(solution: Solution, key: str, choice: Value) -> Solution:
    """The solution as it goes on from a design choice. Raises `ImpossibleError` where a later step cannot.

    Results that the statement supplies stay as the student sees them, and so do choices that were made before.
    """
    problem = solution.problem
    values = solution.values | {key: problem.steps[key].to_working(choice)}
    for later, step in problem.steps.items():
        if key in problem.ancestors[later] and step not in solution.supplied and later not in solution.choices:
            values[later] = _result(problem, step, values)
    _check_rules(problem, values, on_givens=False)
    return replace(solution, values=values, choices={**solution.choices, key: choice})


def read_givens(problem: Problem, typed: Mapping[str, object]) -> dict[str, Value]:
    """Read givens that a person supplied, as numbers in each given's own unit or as text that a student might type."""
    givens: dict[str, Value] = {}
    for key, value in typed.items():
        if key not in problem.givens:
            cause = NO_SUCH_GIVEN(cause=unknown("given", key, problem.givens), keys=", ".join(problem.givens))
            raise EngineError(cause, source=problem.id)
        given = problem.givens[key]
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise EngineError(NOT_A_VALUE(key=key), source=problem.id, field=(key,))
        if isinstance(value, str) or given.choices:
            # A code such as 6208 may arrive as a number.
            is_code = isinstance(value, float) and str(value) not in given.choices
            reading = given.read(f"{value:.15g}" if is_code else str(value), "en")
            if isinstance(reading, Unreadable):
                raise EngineError(UNREADABLE_GIVEN(key=key, cause=reading.cause), source=problem.id, field=(key,))
            givens[key] = reading.value
        elif abs(value) < 1e100:
            givens[key] = float(value)
        else:
            raise EngineError(NOT_FINITE(key=key), source=problem.id, field=(key,))
    return givens


def fault_in(quantity: Quantity, value: Value) -> str:
    """What a value in working units would have to be, or an empty string where it is possible."""
    if quantity.choices:
        return "" if value in quantity.choices else ONE_OF(choices=", ".join(quantity.choices))
    if isinstance(value, str):
        return A_NUMBER() if quantity.kind.sort == "number" else ""
    if value not in quantity.limits:
        if not math.isfinite(value):
            return FINITE()
        working = f" {quantity.unit.working}" if quantity.unit.factor != 1 and quantity.limits.low else ""
        return WITHIN_LIMITS(limits=quantity.limits.describe(), unit=working)
    if quantity.integer and abs(value - round(value)) > 1e-9:
        return A_WHOLE_NUMBER()
    return ""


def _result(problem: Problem, step: Step, values: Values) -> Value:
    try:
        value: Value = step.evaluate(values)
    except UNDEFINED as error:
        summary = NO_VALUE(key=step.key, cause=why_undefined(error))
        fault = _impossible(problem, step, summary, summary)
        if isinstance(error, OutsideTableError):
            fault = TableGapError(fault.cause, summary, fault.path, source=problem.id)
            fault.table, fault.values = error.table, values
        raise fault from None
    if wanted := fault_in(step, value):
        cause = IMPOSSIBLE_RESULT(key=step.key, value=_plain(step, value), wanted=wanted)
        raise _impossible(problem, step, cause, MUST_BE(key=step.key, wanted=wanted))
    return float(round(value)) if step.integer and not isinstance(value, str) else value


def _impossible(problem: Problem, step: Step, cause: Message, summary: Message) -> ImpossibleError:
    """A step's fault, blamed on the givens that the step rests on."""
    keys = [key for key in problem.givens if key in problem.ancestors[step.key]]
    message = IMPOSSIBLE_GIVENS(keys=f" ({', '.join(keys)})" if keys else "", cause=cause)
    return ImpossibleError(message, summary, ("steps", step.key), source=problem.id)


def _check_rules(problem: Problem, values: Values, *, on_givens: bool) -> None:
    """Apply the template's `possible` rules: those that need only the givens, or else the rest."""
    for rule in problem.possible:
        if (rule.needs <= problem.givens.keys()) == on_givens and not rule.holds(values):
            cause = VERBATIM(text=rule.message or rule.text)
            raise ImpossibleError(IMPOSSIBLE_GIVENS(keys="", cause=cause), cause, rule.path, source=problem.id)


def _selected(problem: Problem, parts: Collection[str]) -> tuple[tuple[str, ...], tuple[Step, ...]]:
    """The named parts in the template's order, and the steps that they ask. An extra part asks all its answers."""
    for part in parts:
        if part not in problem.template.parts:
            raise EngineError(unknown("part", part, problem.template.parts), source=problem.id)
    chosen = tuple(part for part in problem.template.parts if part in parts)
    in_parts = (step for step in problem.answers.values() if step.part in chosen)
    return chosen, tuple(step for step in in_parts if step.asked or step.part not in problem.usual_parts)


def _supplied(problem: Problem, asked: tuple[Step, ...], chosen: tuple[str, ...]) -> tuple[Step, ...]:
    """The nearest answers of other parts that the asked steps rest on."""
    needed, found = {step.key for step in asked}, []
    for step in reversed(list(problem.steps.values())):
        if step.key in needed and step.is_answer and step.part not in chosen:
            found.append(step)
        elif step.key in needed:
            needed.update(step.needs)
    return tuple(reversed(found))


def _plain(quantity: Quantity, value: Value) -> str:
    shown = quantity.from_working(value)
    return shown if isinstance(shown, str) else AMOUNT(number=shown, unit=f" {quantity.unit.spelling}".rstrip())
