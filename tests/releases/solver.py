"""What a formula means: the solver's functions with all that they reach, the engine's own functions, and units."""

import ast
import builtins
import inspect
import textwrap
from functools import cache
from itertools import product
from pathlib import Path
from types import FunctionType, ModuleType
from typing import get_args, get_type_hints

from exercises.engine import formula, units
from exercises.engine import tree as t
from exercises.engine.arithmetic import UNDEFINED, compile_tree
from exercises.solver.registry import functions

_NUMBERS = (-200, -2.5, -1, -0.5, 0, 0.3, 1, 1 + 1e-13, 2.4999999999999996, 2.5, 3.0000000000000004, 20, 90, 135.7)
_PAIRS = [*product((-2, 0, 0.5, 3), repeat=2), (0.1 + 0.2, 0.3), (0.3, 0.1 + 0.2), (1, 1 + 1e-9), (1, 2), (2, 1)]
_OF_TWO = [
    *(f"x {sign} y" for sign in ("+", "-", "*", "/", "^", "**", "×", "·", "−")),
    *(f"1 if x {sign} y else 0" for sign in ("<", "<=", ">", ">=", "==", "!=", "≤", "≥")),
    "1 if x > 0 and y > 0 else 0",
    "1 if x > 0 or y > 0 else 0",
    "1 if not x > y else 0",
    "1 if 0 < x < y else 0",
    "min(x, y, 1)",
    "max(x, y, 1)",
    "pick(x, y, 7, 9)",
    "-x^2 + pi * y - π",
    "x / y / 2 - x - y",
    "x^(1/3) + y",
    "catalogue_C(x + y)",
]


class _Meaning(ast.NodeTransformer):
    """Takes out what no key depends on: docstrings, decorators, annotations and the words of errors."""

    def visit_FunctionDef(self, node):
        node.decorator_list, node.returns = [], None
        return self.generic_visit(node)

    def visit_arg(self, node):
        return ast.arg(node.arg)

    def visit_AnnAssign(self, node):
        return node.value and ast.Assign([node.target], self.visit(node.value), lineno=0)

    def visit_Expr(self, node):
        return None if isinstance(node.value, ast.Constant) else self.generic_visit(node)

    def visit_Raise(self, node):
        bare = ast.Raise()
        bare.error = getattr(getattr(node.exc, "func", node.exc), "id", "")
        return bare


def _parsed(function):
    return _Meaning().visit(ast.parse(textwrap.dedent(inspect.getsource(function))).body[0])


@cache
def _definition(function):
    """Also without the arguments that a helper only puts into its error."""
    definition = _parsed(function)
    for call in (node for node in ast.walk(definition) if isinstance(node, ast.Call)):
        helper = function.__globals__.get(getattr(call.func, "id", None))
        if isinstance(helper, FunctionType) and helper.__name__.startswith("_"):
            called = _parsed(helper)
            used = {node.id for node in ast.walk(called) if isinstance(node, ast.Name)}
            for place, parameter in enumerate(called.args.args[: len(call.args)]):
                if parameter.arg not in used:
                    call.args[place] = ast.Constant(...)
    return definition


def _only_looked_up(name, definition):
    """A row added to a table that is searched or iterated could change an old result."""
    lookups = set()
    for node in ast.walk(definition):
        match node:
            case (
                ast.Subscript(value=table)
                | ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[table])
                | ast.Attribute(value=table, attr="get")
            ):
                lookups.add(table)
    return all(node in lookups for node in ast.walk(definition) if isinstance(node, ast.Name) and node.id == name)


def _text(value):
    if isinstance(value, set | frozenset):
        return repr(sorted(value))
    return value.__name__ if isinstance(value, ModuleType) else repr(value)


def described(function, callers=()):
    """Its code, and under each global name that it uses, that name's code or value."""
    definition = _definition(function)
    found = {"<code>": ast.unparse(definition)}
    if errors := [node.error for node in ast.walk(definition) if isinstance(node, ast.Raise)]:
        known = vars(builtins) | function.__globals__
        classes = [known[name] for name in errors if inspect.isclass(known.get(name))]
        found["<refuses as the engine expects>"] = all(issubclass(error, UNDEFINED) for error in classes)
    names = {node.id for node in ast.walk(definition) if isinstance(node, ast.Name)}
    for name in sorted(names - set(function.__code__.co_varnames)):
        if name not in function.__globals__:
            if hasattr(builtins, name):
                found[name] = "built-in"
            continue
        value = function.__globals__[name]
        value = inspect.unwrap(value) if callable(value) else value
        if name in functions() and functions()[name].call is value:
            found[name] = "solver function"
        elif isinstance(value, FunctionType):
            found[name] = "recursion" if value in (*callers, function) else described(value, (*callers, function))
        elif isinstance(value, dict) and _only_looked_up(name, definition):
            found[name] = {repr(key): _text(row) for key, row in value.items()}
        else:
            found[name] = _text(value)
    return found


@cache
def solver_functions():
    found = {}
    for name, function in sorted(functions().items()):
        hints = get_type_hints(function.call, include_extras=True)
        kinds = {
            key: repr(get_args(hint)[1:] if hasattr(hint, "__metadata__") else hint) for key, hint in hints.items()
        }
        found[name] = described(function.call) | {"<units>": kinds, "<closed form>": function.closed_form}
    return found


def values_of(text):
    """A formula of x, or of x and y, at points on both sides of each edge. None where it has no value."""
    symbols = {key: formula.Term(t.symbol(key)) for key in "xy"}
    evaluate, values = compile_tree(formula.parse_formula(text, symbols).term.tree), []
    for x, y in _PAIRS if "y" in text else product(_NUMBERS, [0]):
        try:
            values.append(evaluate({"x": float(x), "y": float(y)}))
        except (ArithmeticError, ValueError):
            values.append(None)
    return values


def meaning_of(spelling):
    found = units.unit(spelling)
    return [found.factor, found.working]


def collect():
    of_one = [f"{name}(x)" for name in (*formula.UNARY, *formula.ALIASES) if name != "is_whole"]
    lines = Path(units.__file__).with_suffix(".txt").read_text("utf-8").splitlines()
    spellings = {line.split()[0] for line in lines if line and not line.startswith("#")}
    spellings |= {*units.WORKING_UNITS, "N*m", "kN*m", "daN*cm", "m^2", "N/mm^2", "km/h", "MPa^0.5", "W/(m^2*K)"}
    return {
        "functions": solver_functions(),
        "formulas": {text: values_of(text) for text in (*of_one, "1 if is_whole(x) else 0", *_OF_TWO)},
        "units": {spelling: meaning_of(spelling) for spelling in sorted(spellings)},
    }
