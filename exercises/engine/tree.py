"""The SymPy trees that formulas become.

Nothing is ever evaluated or reordered by SymPy, so a tree reads as its formula was written and a
hostile one (`9**9**9**9`) costs nothing to build. `a - b` is `Add(a, Mul(-1, b))` and `a / b` is
`Mul(a, Pow(b, -1))`. Functions, comparisons and `if` are undefined SymPy functions, because ours
take degrees and words.
"""

import operator
from collections.abc import Iterator
from functools import cache
from typing import Any, TypeAlias

import sympy
from sympy.core.function import AppliedUndef
from sympy.core.symbol import Str

Tree: TypeAlias = Any
Position = tuple[int, ...]

ONE = sympy.S.One
MINUS_ONE = sympy.S.NegativeOne
THIRD = sympy.Rational(1, 3)
PI = sympy.pi
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
TRIGONOMETRY = ("sin", "cos", "tan", "cot", "asin", "acos", "atan")


class _ColumnNode(sympy.AtomicExpr):  # type: ignore[misc]
    """A leaf that carries a table's column, so that a tree can be evaluated with nothing beside it."""

    __slots__ = ("column",)
    is_commutative = True

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.column,)


def column(of: Any) -> Tree:
    node = _ColumnNode()
    node.column = of
    return node


def is_column(tree: Tree) -> bool:
    return isinstance(tree, _ColumnNode)


def columns_in(tree: Tree) -> tuple[Any, ...]:
    return tuple(dict.fromkeys(node.column for _, node in walk(tree) if is_column(node)))


def number(value: float) -> Tree:
    return sympy.Integer(int(value)) if value == int(value) and abs(value) < 1e15 else sympy.Float(value)


def symbol(key: str) -> Tree:
    return sympy.Symbol(key)


def word(text: str) -> Tree:
    return Str(text)


def call(name: str, *arguments: Tree) -> Tree:
    return _function(name)(*arguments)


@cache
def _function(name: str) -> Any:
    return sympy.Function(name)


def total(*terms: Tree) -> Tree:
    return sympy.Add(*terms, evaluate=False)


def product(*factors: Tree) -> Tree:
    return sympy.Mul(*factors, evaluate=False)


def power(base: Tree, exponent: Tree) -> Tree:
    return sympy.Pow(base, exponent, evaluate=False)


def root(radicand: Tree, index: int) -> Tree:
    return power(radicand, sympy.Rational(1, index))


def negative(tree: Tree) -> Tree:
    return product(MINUS_ONE, tree)


def reciprocal(tree: Tree) -> Tree:
    return power(tree, MINUS_ONE)


def is_word(tree: Tree) -> bool:
    return isinstance(tree, Str)


def is_negative(tree: Tree) -> bool:
    return bool(tree.is_Mul and len(tree.args) == 2 and tree.args[0] is MINUS_ONE)


def is_reciprocal(tree: Tree) -> bool:
    return bool(tree.is_Pow and tree.args[1] is MINUS_ONE)


def head(tree: Tree) -> str:
    """The name of the function at the top of a tree, or an empty string."""
    return str(tree.func.__name__) if isinstance(tree, AppliedUndef) else ""


def walk(tree: Tree, position: Position = ()) -> Iterator[tuple[Position, Tree]]:
    """Every node of a tree with its position, which is the path of argument numbers that leads to it."""
    yield position, tree
    for index, argument in enumerate(tree.args):
        yield from walk(argument, (*position, index))


def size(tree: Tree) -> int:
    return 1 + sum(map(size, tree.args))


def cost(tree: Tree) -> int:
    """How many terms one evaluation may take: `first` tries its condition on every row."""
    rows: int = tree.args[0].column.table.size if head(tree) == "first" else 1
    return 1 + rows * sum(map(cost, tree.args))


def keys_in(tree: Tree) -> tuple[str, ...]:
    """The symbols of a tree, in the order they are written."""
    return tuple(dict.fromkeys(node.name for _, node in walk(tree) if node.is_Symbol))


def rebuilt(tree: Tree, arguments: list[Tree]) -> Tree:
    """The same operation on other arguments."""
    return tree.func(*arguments) if head(tree) else tree.func(*arguments, evaluate=False)


def replaced(tree: Tree, position: Position, new: Tree) -> Tree:
    """The tree with another node at this position."""
    if not position:
        return new
    arguments = list(tree.args)
    arguments[position[0]] = replaced(arguments[position[0]], position[1:], new)
    return rebuilt(tree, arguments)


def substituted(tree: Tree, old: Tree, new: Tree) -> Tree:
    """The tree with `new` wherever `old` occurs. Where it does not occur, the very same tree is returned."""
    if tree == old:
        return new
    arguments = [substituted(argument, old, new) for argument in tree.args]
    return tree if all(map(operator.is_, arguments, tree.args)) else rebuilt(tree, arguments)
