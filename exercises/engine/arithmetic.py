"""Compiles a formula's tree, once, to closures over plain floats."""

import math
import operator
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from exercises.engine import tables
from exercises.engine import tree as t
from exercises.engine.numerals import significant
from exercises.engine.tree import Tree
from exercises.engine.units import unit
from exercises.messages import BadValueError, CodedError, Message, Wording
from exercises.solver import maths
from exercises.solver.registry import functions

Values = dict[str, Any]
"""The value of each key: a float in working units, or a word."""
Evaluator = Callable[[Mapping[str, Any]], Any]

UNDEFINED = (ArithmeticError, ValueError)
"""What an evaluator raises where its formula has no value."""

_NOISE = 1e-13

DIVISION_BY_ZERO = Wording("arithmetic.division_by_zero", en="a division by zero", ro="o împărțire la zero")
OVERFLOW = Wording(
    "arithmetic.overflow", en="a number too large to compute", ro="un număr prea mare pentru a fi calculat"
)
OUTSIDE_DOMAIN = Wording(
    "arithmetic.outside_domain",
    en="a root, logarithm or inverse function outside its domain",
    ro="un radical, un logaritm sau o funcție inversă în afara domeniului de definiție",
)
BAD_PICK = Wording(
    "arithmetic.bad_pick",
    en="pick needs a whole number from 1 to {count}",
    ro="pick are nevoie de un număr întreg de la 1 la {count}",
)
CLOSE_COMPARISON = Wording(
    "arithmetic.close_comparison", en="a comparison is too close to call", ro="o comparație este prea strânsă"
)
CLOSE_ROUNDING = Wording(
    "arithmetic.close_rounding", en="a rounding is too close to call", ro="o rotunjire este prea aproape de limită"
)


class OnBoundaryError(BadValueError):
    """A comparison or a rounding is so close that honest rounding could turn it."""


@dataclass(frozen=True)
class Calculator:
    """How a formula is computed: exactly by default, or as a student might on a calculator."""

    radians: bool = False
    digits: int = 0
    """The significant digits kept of each trigonometric value. If set, close calls raise `OnBoundaryError`."""
    closeness: float = 0.0
    """With `digits`: the least relative gap between the sides of a comparison."""
    measured: frozenset[str] = frozenset()
    """With `digits`: keys that are no counts, even where their value happens to be whole."""
    unrounded: frozenset[str] = frozenset()
    """With `digits`: keys that nobody rounds, so that comparing one with a table's cell is never a close call."""


EXACT = Calculator()


def _equal(a: Any, b: Any) -> bool:
    return bool(a == b) if isinstance(a, str) else math.isclose(a, b, rel_tol=1e-12, abs_tol=1e-12)


def _is_whole(x: float) -> bool:
    return abs(x - round(x)) < 1e-9


_PRIMITIVES: dict[str, Callable[..., Any]] = {
    **{name: getattr(maths, name) for name in (*t.TRIGONOMETRY, "inv", "exp", "ln", "lg", "floor", "ceil")},
    "round": maths.nearest,
    "abs": abs,
    "min": min,
    "max": max,
    "is_whole": _is_whole,
    "not": operator.not_,
    "==": _equal,
    "!=": lambda a, b: not _equal(a, b),
    "<": lambda a, b: a < b and not _equal(a, b),
    ">": lambda a, b: a > b and not _equal(a, b),
    "<=": lambda a, b: a < b or _equal(a, b),
    ">=": lambda a, b: a > b or _equal(a, b),
}


def compile_tree(tree: Tree, calculator: Calculator = EXACT) -> Evaluator:
    """A function that computes a formula from the values of its symbols. It raises one of `UNDEFINED`."""
    evaluate = _compiled(tree, calculator)
    if tree.args and _is_constant(tree):
        # A part such as 30·10⁶ is computed once. One that has no value must still fail only where it is reached.
        with suppress(*UNDEFINED):
            constant = evaluate({})
            return lambda _: constant
    return evaluate


def _is_constant(tree: Tree) -> bool:
    return not (tree.is_Symbol or t.is_column(tree)) and all(map(_is_constant, tree.args))


def _compiled(tree: Tree, calculator: Calculator) -> Evaluator:
    if t.is_word(tree):
        text = tree.name
        return lambda _: text
    if tree.is_Symbol:
        return operator.itemgetter(tree.name)
    if t.is_column(tree):
        column, marker = tree.column, tables.row_marker(tree.column.table)
        return lambda values: column.at(values[marker])
    if t.head(tree) in tables.FUNCTIONS:
        return _from_table(tree, calculator)
    if not tree.args:
        constant = float(tree)
        return lambda _: constant
    if tree.is_Mul:
        return _product(tree, calculator)
    parts = [compile_tree(argument, calculator) for argument in tree.args]
    if tree.is_Add:
        return _applied(_sum_of_two if len(parts) == 2 else _sum, parts)
    if tree.is_Pow:
        return _applied(math.cbrt, parts[:1]) if tree.args[1] == t.THIRD else _applied(math.pow, parts)
    match t.head(tree):
        case "if":
            test, then, otherwise = parts
            return lambda values: then(values) if test(values) else otherwise(values)
        case "and":
            return lambda values: all(part(values) for part in parts)
        case "or":
            return lambda values: any(part(values) for part in parts)
        case "pick":
            return lambda values: parts[picked(parts[0](values), len(parts) - 1)](values)
        case "in_unit":
            factor = unit(tree.args[1].name).factor
            return lambda values: parts[0](values) / factor
        case _:
            return _applied(_function(tree, calculator), parts)


def _from_table(tree: Tree, calculator: Calculator) -> Evaluator:
    result, last = tree.args[0].column, compile_tree(tree.args[-1], calculator)
    if t.head(tree) == "first":
        return lambda values: result.at(tables.first_row(result, last, values))
    by = tree.args[1].column
    if t.head(tree) == "lookup":
        return lambda values: result.at(tables.looked_up(result, by, last(values)))
    return lambda values: tables.interpolated(result, by, last(values))


def holds(condition: Evaluator, values: Mapping[str, Any]) -> bool:
    """Whether a condition is true of these values. One that has no value does not hold."""
    try:
        return bool(condition(values))
    except UNDEFINED:
        return False


def why_undefined(error: Exception) -> Message:
    """The reason why a formula has no value, for an error among `UNDEFINED`."""
    if isinstance(error, ZeroDivisionError):
        return DIVISION_BY_ZERO()
    if isinstance(error, OverflowError):
        return OVERFLOW()
    # An error with no code comes from Python's `math`.
    return error.cause if isinstance(error, CodedError) else OUTSIDE_DOMAIN()


def picked(index: float, count: int) -> int:
    """The number of the branch that `pick` takes among `count`, from 1."""
    if not (_is_whole(index) and 1 <= round(index) <= count):
        raise BadValueError(BAD_PICK(count=count))
    return round(index)


def _sum(*terms: float) -> float:
    # Terms that cancel give an exact zero, so that no sign or direction hangs on float noise.
    result = math.fsum(terms)
    return 0.0 if abs(result) < _NOISE * max(terms) else result


def _sum_of_two(a: float, b: float) -> float:
    result = a + b
    return 0.0 if abs(result) < _NOISE * abs(a) else result


def _product(tree: Tree, calculator: Calculator) -> Evaluator:
    above = [compile_tree(factor, calculator) for factor in tree.args if not t.is_reciprocal(factor)]
    below = [compile_tree(factor.args[0], calculator) for factor in tree.args if t.is_reciprocal(factor)]

    if len(above) + len(below) == 2 and above:
        first, second = above + below
        if below:
            return lambda values: first(values) / second(values)
        return lambda values: first(values) * second(values)

    def evaluate(values: Mapping[str, Any]) -> float:
        result = 1.0
        for factor in above:
            result *= factor(values)
        for divisor in below:
            result /= divisor(values)
        return result

    return evaluate


def _applied(function: Callable[..., Any], parts: list[Evaluator]) -> Evaluator:
    if len(parts) == 1:
        (only,) = parts
        return lambda values: function(only(values))
    if len(parts) == 2:
        first, second = parts
        return lambda values: function(first(values), second(values))
    return lambda values: function(*[part(values) for part in parts])


def _function(tree: Tree, calculator: Calculator) -> Callable[..., Any]:
    name = t.head(tree)
    function = _PRIMITIVES.get(name) or functions()[name].call
    if calculator.radians and name in t.TRIGONOMETRY:
        in_radians: Callable[[float], float] = (lambda x: 1 / math.tan(x)) if name == "cot" else getattr(math, name)
        return in_radians
    if not calculator.digits:
        return function
    if name in t.TRIGONOMETRY:
        return lambda x: significant(function(x), calculator.digits)
    if name in ("<", "<=", ">", ">="):
        is_read_off = not any(side.args for side in tree.args) and calculator.unrounded.issuperset(t.keys_in(tree))
        if is_read_off and t.columns_in(tree):
            return function
        return _clear_of_tie(function, calculator.closeness, may_count=calculator.measured.isdisjoint(t.keys_in(tree)))
    if name in ("round", "floor", "ceil"):
        return _clear_of_jump(function, 10.0 ** (1 - calculator.digits))
    return function


def _clear_of_tie(compare: Callable[..., Any], closeness: float, *, may_count: bool) -> Callable[..., Any]:
    def checked(a: float, b: float) -> Any:
        # Small whole numbers are counts, which nobody rounds.
        counts = (may_count or not a) and _is_whole(a) and _is_whole(b) and abs(a) < 200
        if not counts and abs(a - b) <= closeness * max(abs(a), abs(b)):
            raise OnBoundaryError(CLOSE_COMPARISON())
        return compare(a, b)

    return checked


def _clear_of_jump(function: Callable[..., Any], spread: float) -> Callable[..., Any]:
    def checked(x: float) -> Any:
        if function(x * (1 - spread)) != function(x * (1 + spread)):
            raise OnBoundaryError(CLOSE_ROUNDING())
        return function(x)

    return checked
