"""The solver's functions as the formula parser sees them: parameters, units and body."""

import ast
import inspect
import textwrap
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_origin, get_type_hints

from exercises.engine.units import Unit, unit
from exercises.solver.registry import SolverFunction, functions

Sort = Literal["number", "word", "condition"]


@dataclass(frozen=True)
class Slot:
    """A parameter or a result. A number with no unit here takes any unit."""

    sort: Sort
    unit: Unit | None = None


@dataclass(frozen=True)
class Signature:
    function: SolverFunction
    parameters: dict[str, Slot]
    result: Slot
    body: tuple[ast.stmt, ...]
    """The statements of a closed formula. A function with no closed form has none."""


@cache
def signature(name: str) -> Signature:
    function = functions()[name]
    slots = {key: _slot(hint) for key, hint in get_type_hints(function.call, include_extras=True).items()}
    result = slots.pop("return")
    if result.unit and result.unit.factor != 1:
        raise TypeError(f"{name} must return a working unit")
    return Signature(function, slots, result, _body(function) if function.closed_form else ())


def _slot(hint: Any) -> Slot:
    if hint is bool:
        return Slot("condition")
    if hint is str or get_origin(hint) is Literal:
        return Slot("word")
    return Slot("number", unit(get_args(hint)[1]) if get_args(hint) else None)


def _body(function: SolverFunction) -> tuple[ast.stmt, ...]:
    definition = ast.parse(textwrap.dedent(inspect.getsource(function.call))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    return tuple(definition.body[1:] if ast.get_docstring(definition) else definition.body)
