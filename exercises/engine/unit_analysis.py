"""Follows units through a formula as it was written, and finds where they do not fit.

A formula is multiplied out into products, and each is held against the unit that it should give.
Whatever is not known, such as a hidden value with no unit, raises no doubt.
"""

import ast
import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise, product

from exercises.engine import tables
from exercises.engine.dimensions import PLAIN, Product, as_shown, fits_dimension, missing_factor, of_number, of_unit
from exercises.engine.formula import ALIASES, syntax
from exercises.engine.handbook import unit_named
from exercises.engine.library import signature
from exercises.engine.units import Unit, unit
from exercises.solver.registry import functions

MAX_PRODUCTS = 32
"""The most different products that are followed through one part of a formula."""

OF_ANGLE = ("sin", "cos", "tan", "cot", "inv")
TO_ANGLE = ("asin", "acos", "atan")
_KEEP_UNIT = ("abs", "round", "floor", "ceil", "min", "max")
_LOGARITHMS = ("ln", "lg")
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}

Sum = list[Product]
"""The products that a part of a formula multiplies out to. It is empty where nothing is known."""


@dataclass(frozen=True)
class Mismatch:
    """A product in a formula whose units are not those that it should give."""

    found: Product
    wanted: Product
    factor: float | None
    """The factor that would correct it, or None where the dimensions differ."""
    part: str = ""
    """The argument or comparison that it is in. It is empty for the formula's result."""
    throughout: bool = False
    """Whether `factor` mends the whole result."""
    right_as_shown: bool = False
    """Whether the formula is sound in the units that the student sees."""


def mismatch_in(text: str, units: Mapping[str, Unit | None], result: Unit | None, *, handbook: bool) -> Mismatch | None:
    """The first place where a formula's units do not fit. The formula is one that has been compiled."""
    walk = _Walk(units, handbook)
    # Powers too large for a float say nothing about units, and a very long chain cannot be followed.
    with suppress(ArithmeticError, ValueError, RecursionError):
        walk.expect(walk.sum(syntax(text)), _known(result))
    return walk.mismatches[0] if walk.mismatches else None


def _known(found: Unit | None) -> Sum:
    quantity = of_unit(found) if found else None
    return [quantity] if quantity else []


def _distinct(products: Iterable[Product]) -> Sum:
    return list(islice(dict.fromkeys(products), MAX_PRODUCTS))


def _either(sums: Iterable[Sum]) -> Sum:
    """The products of several terms or branches. A bare number among them takes the unit of the others, as in d + 5."""
    sums = list(sums)
    with_symbols = _distinct(each for found in sums for each in found if each.has_symbol)
    return with_symbols or ([Product()] if all(sums) else [])


def _value(node: ast.expr) -> float | None:
    """The value of an exponent that is written in numbers alone."""
    match node:
        case ast.Constant(value=int() | float() as value):
            return float(value)
        case ast.UnaryOp(op=ast.USub()) if (inner := _value(node.operand)) is not None:
            return -inner
        case ast.BinOp(op=ast.Div()) if (above := _value(node.left)) and (below := _value(node.right)):
            return above / below
    return None


@dataclass
class _Walk:
    units: Mapping[str, Unit | None]
    handbook: bool
    mismatches: list[Mismatch] = field(default_factory=list)

    def sum(self, node: ast.expr) -> Sum:
        match node:
            case ast.Constant(value=int() | float() as value):
                return [of_number(value)]
            case ast.Name(id="pi"):
                return [of_number(math.pi)]
            case ast.Name(id=key):
                return _known(unit_named(key, self.units))
            case ast.Attribute(value=ast.Name(id=table)):
                return _known(self.units.get(f"{table}.{node.attr}"))
            case ast.UnaryOp():
                return self.sum(node.operand)
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return _either(map(self.sum, (node.left, node.right)))
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return self.product(node)
            case ast.BinOp(op=ast.Pow()):
                return self.power(node.left, _value(node.right))
            case ast.IfExp():
                self.sum(node.test)
                return _either(map(self.sum, (node.body, node.orelse)))
            case ast.BoolOp():
                for condition in node.values:
                    self.sum(condition)
            case ast.Compare():
                for left, right in pairwise([self.sum(side) for side in (node.left, *node.comparators)]):
                    self.expect(left, [each for each in right if each.has_unit], node)
            case ast.Call(func=ast.Name(id=name)):
                return self.call(ALIASES.get(name, name), node.args)
        return []

    def product(self, node: ast.BinOp) -> Sum:
        found = []
        for left, right in product(self.sum(node.left), self.sum(node.right)):
            if isinstance(node.op, ast.Div):
                found.append(left * right**-1)
            elif (left.may_be_size and not right.is_pure) or (right.may_be_size and not left.is_pure):
                found.append(left * right * Product(sizes=1))
            else:
                found.append(left * right)
        return _distinct(found)

    def power(self, base: ast.expr, exponent: float | None) -> Sum:
        if exponent is not None and (number := _value(base)) and number > 0:
            return [of_number(number**exponent)]
        found = self.sum(base)
        if exponent is None:
            if not (found and all(each.is_pure for each in found)):
                return []
            self.expect(found, [PLAIN], base)
            return [PLAIN]
        # Under a root, a count is compared with a reference count, as in (1e7/N)^(1/6).
        return [PLAIN if exponent % 1 and each.has_symbol and not each.has_unit else each**exponent for each in found]

    def call(self, name: str, arguments: list[ast.expr]) -> Sum:
        if name in _ROOTS:
            return self.power(arguments[0], _ROOTS[name])
        sums = [self.sum(argument) for argument in arguments]
        if name in functions():
            called = signature(name)
            for slot, found, argument in zip(called.parameters.values(), sums, arguments, strict=False):
                self.expect(found, _known(slot.unit and unit(slot.unit.working)), argument)
            if called.result.unit is None and called.result.sort == "number":
                # A resultant has the unit of its components.
                slots = zip(called.parameters.values(), sums, strict=False)
                return _either([found for slot, found in slots if slot.unit is None and slot.sort == "number"] or [[]])
            return _known(called.result.unit)
        if name in tables.FUNCTIONS:
            if name != "first":
                self.expect(sums[2], sums[1], arguments[2])
            return sums[0]
        if name in _KEEP_UNIT:
            return sums[0] if len(sums) == 1 else _either(sums)
        if name == "pick":
            # Numbers that are picked are a table, in whatever unit the formula needs.
            return [each for each in _either(sums[1:]) if each.has_symbol]
        if name in OF_ANGLE:
            self.expect(sums[0], _known(unit("deg")), arguments[0])
            return [PLAIN]
        if name in (*TO_ANGLE, "exp"):
            self.expect(sums[0], [PLAIN], arguments[0])
            return [PLAIN] if name == "exp" else _known(unit("deg"))
        return [PLAIN] if name in _LOGARITHMS else []

    def expect(self, found: Sum, wanted: Sum, part: ast.expr | None = None) -> None:
        pairs = [(each, other) for each, other in product(found, wanted) if _can_be_judged(each, other)]
        factors = [self.factor(each * other**-1) for each, other in pairs]
        for (each, other), factor in zip(pairs, factors, strict=True):
            if factor != 1:
                ratios = [a * b**-1 for a, b in pairs]
                mismatch = Mismatch(each, other, factor, ast.unparse(part)[:60] if part else "")
                as_written = all(fits_dimension(r) and missing_factor(as_shown(r)) == 1 for r in ratios)
                self.mismatches.append(replace(mismatch, throughout=len(set(factors)) == 1, right_as_shown=as_written))
                return

    def factor(self, ratio: Product) -> float | None:
        if not self.handbook:
            return missing_factor(ratio) if fits_dimension(ratio) else None
        # A handbook's constants may carry any unit. Only a conversion made for the working units is doubted.
        if ratio.is_pure and ratio.thousands != 1 and missing_factor(ratio) == 1:
            return missing_factor(as_shown(ratio))
        return 1


def _can_be_judged(found: Product, wanted: Product) -> bool:
    """Whether enough is known to compare the units. Where no symbol has one, a constant may carry it, as in 360/z."""
    if found.has_unit or not found.has_symbol:
        return found.has_unit
    if wanted.is_pure:
        # A percentage is the one pure number that is converted.
        return wanted.shown != wanted.working and not (wanted.turns or wanted.angles)
    return found.constant == 1
