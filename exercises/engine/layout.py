"""Lays a formula's tree out as a textbook would, with symbols or with a student's numbers in their place."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from exercises.engine import boxes
from exercises.engine import tree as t
from exercises.engine.boxes import Box, Digits, Fenced, Fraction, Power, Root, Row, Sign, Space, Symbol, Words, row
from exercises.engine.numerals import GIVEN_DIGITS
from exercises.engine.tree import Tree
from exercises.engine.units import unit
from exercises.solver.registry import functions

_SPELLED = {
    "ro": {"tan": "tg", "atan": "arctg", "round": "rotunjire", "if": "dacă", "else": "altfel", "and": "și", "or": "sau"}
    | {"cot": "ctg", "first": "primul rând cu"}
    | {"not": "nu", "is_whole": "întreg", "floor": "rotunjire în jos", "ceil": "rotunjire în sus", "pick": "alegere"},
    "en": {"atan": "arctan", "else": "otherwise", "is_whole": "whole", "floor": "round down", "ceil": "round up"}
    | {"first": "first row with"},
}
_ARCS = {"asin": "arcsin", "acos": "arccos"}
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
ROUNDING_SIGNS = {"round": "⌊⌉", "floor": "⌊⌋", "ceil": "⌈⌉"}
_BRACKETLESS = ("sin", "cos", "tan", "cot", "inv", "ln", "lg")


@dataclass(frozen=True)
class Layout:
    """The rules for laying out formulas in one language, with `leaf` deciding what stands for each symbol."""

    lang: str
    leaf: Callable[[str, str], Box]
    """The box for a key, given the unit the formula wants it in (empty for its working unit)."""
    labels: Mapping[str, str]
    """What to write for each word."""
    angles: Collection[str] = ()
    """The keys that are angles. A number that is added to one of them is written in degrees."""
    names_roundings: bool = True
    """Whether a rounding is written by its name, as it is typed, or with its signs."""
    merges_fractions: bool = False
    """Whether a fraction among the factors of a numerator shares the bar below it."""

    def box(self, tree: Tree) -> Box:
        if t.is_word(tree):
            return Words(self.labels.get(tree.name, tree.name))
        if tree.is_Symbol:
            return self.leaf(tree.name, "")
        if t.is_column(tree):
            label: Box = tree.column.label(self.lang)
            return label
        if tree is t.PI:
            return Symbol("π")
        if not tree.args:
            return boxes.number(float(tree), self.lang, GIVEN_DIGITS)
        if tree.is_Add:
            return self.sum(tree)
        if t.is_negative(tree):
            return row(Sign("−", prefix=True), self.operand(tree.args[1]))
        if tree.is_Mul or t.is_reciprocal(tree):
            return self.product(tree.args if tree.is_Mul else (tree,))
        return self.power(*tree.args) if tree.is_Pow else self.call(t.head(tree), tree.args)

    def operand(self, tree: Tree) -> Box:
        """A term or a factor, in brackets where it is a sum or starts with a minus."""
        box = self.box(tree)
        return Fenced(box) if tree.is_Add or _starts_with_minus(box) else box

    def sum(self, tree: Tree) -> Box:
        sizes = [term.args[1] if t.is_negative(term) else term for term in tree.args]
        of_angles = any(size.is_Symbol and size.name in self.angles for size in sizes)
        items: list[Box] = []
        for term, size in zip(tree.args, sizes, strict=True):
            items += [Sign("+" if size is term else "−"), self.operand(size)] if items else [self.box(term)]
            items += [Words("°")] if of_angles and size.is_Number else []
        return row(*items)

    def product(self, factors: tuple[Tree, ...]) -> Box:
        # a*b/c*d reads as one fraction, ab over c, times d.
        groups: list[tuple[list[Tree], list[Tree]]] = [([], [])]
        for factor in factors:
            if t.is_reciprocal(factor):
                groups[-1][1].append(factor.args[0])
            elif groups[-1][1]:
                groups.append(([factor], []))
            else:
                groups[-1][0].append(factor)
        if self.merges_fractions:
            groups = [_merged(above, below) for above, below in groups]
        laid = [
            Fraction(self.side(above), self.divisor(above, below)) if below else self.factors(above, leading=not n)
            for n, (above, below) in enumerate(groups)
        ]
        return _joined(laid, Sign("·"))

    def divisor(self, above: list[Tree], below: list[Tree]) -> Box:
        """What stands below a fraction's bar. A 180 or a 360 under an angle is written in degrees."""
        is_turn = below in ([t.number(180)], [t.number(360)]) and any(
            f.is_Symbol and f.name in self.angles for f in above
        )
        return boxes.with_unit(self.side(below), "°" if is_turn else "")

    def side(self, factors: list[Tree]) -> Box:
        return self.box(factors[0]) if len(factors) == 1 else self.factors(factors or [t.ONE], leading=True)

    def factors(self, factors: list[Tree], *, leading: bool) -> Box:
        laid = [
            self.box(f) if leading and not n and t.is_negative(f) else self.operand(f) for n, f in enumerate(factors)
        ]
        return _joined(laid, Sign("·"))

    def power(self, base: Tree, exponent: Tree) -> Box:
        if exponent.is_Rational and exponent.p == 1 and exponent.q > 1:
            return Root(self.box(base), int(exponent.q))
        raised = self.box(exponent)
        if isinstance(raised, Fraction) and all(isinstance(s, Digits | Symbol) for s in (raised.above, raised.below)):
            raised = row(raised.above, Words("/"), raised.below)
        box = self.box(base)
        if t.head(base) in _BRACKETLESS and exponent.is_Integer and isinstance(box, Row):
            return row(Power(box.items[0], raised), *box.items[1:])
        simple = isinstance(box, Digits | Fenced) or (isinstance(box, Symbol) and not box.sup)
        return Power(box if simple and not _starts_with_minus(box) else Fenced(box), raised)

    def call(self, name: str, arguments: tuple[Tree, ...]) -> Box:
        if name == "in_unit":
            inner = arguments[0]
            if inner.is_Symbol:
                return self.leaf(inner.name, arguments[1].name)
            return Fraction(self.box(inner), boxes.number(unit(arguments[1].name).factor, self.lang, GIVEN_DIGITS))
        laid = [self.box(argument) for argument in arguments]
        if name in ("lookup", "interpolate"):
            return row(laid[0], Fenced(laid[2]))
        if name == "first":
            return row(laid[0], Fenced(row(Words(self.spelled(name)), Space(), Space(), laid[1])))
        if name in t.COMPARISONS:
            return row(laid[0], relation(name), laid[1])
        if name in ("and", "or"):
            return _joined(laid, self.spaced(name))
        if name == "if":
            return Fenced(row(laid[1], self.spaced("if"), laid[0], Words(","), self.spaced("else"), laid[2]))
        if name == "abs":
            return Fenced(laid[0], bars=True)
        if name in ROUNDING_SIGNS and not self.names_roundings:
            return row(Words(ROUNDING_SIGNS[name][0]), laid[0], Words(ROUNDING_SIGNS[name][1]))
        if name == "exp":
            return Power(Words("e"), laid[0])
        label = Words((functions()[name].label or name) if name in functions() else self.spelled(name))
        if name in _BRACKETLESS and not arguments[0].args and _is_atom(laid[0]):
            return row(label, Space(), laid[0])
        return row(label, Fenced(_joined(laid, row(Words(";" if self.lang == "ro" else ","), Space()))))

    def spelled(self, name: str) -> str:
        return _SPELLED[self.lang].get(name) or _ARCS.get(name, name)

    def spaced(self, name: str) -> Box:
        return row(Space(), Space(), Words(self.spelled(name)), Space(), Space())


def relation(comparison: str) -> Sign:
    return Sign(_RELATIONS.get(comparison, comparison))


def _merged(above: list[Tree], below: list[Tree]) -> tuple[list[Tree], list[Tree]]:
    """One fraction in place of two storeys, with a number first in its divisor."""
    factors = [each for f in above for each in (f.args if f.is_Mul and not t.is_negative(f) else (f,))]
    inner = [factor.args[0] for factor in factors if t.is_reciprocal(factor)]
    if not (below and inner):
        return above, below
    return [f for f in factors if not t.is_reciprocal(f)], sorted([*below, *inner], key=lambda f: not f.is_Number)


def _joined(items: list[Box], between: Box) -> Box:
    return row(*[box for item in items for box in (between, item)][1:])


def _is_atom(box: Box) -> bool:
    """A symbol, or a number with no sign and no power of ten."""
    items = box.items if isinstance(box, Row) else (box,)
    return not _starts_with_minus(box) and not any(isinstance(item, Sign | Power) for item in items)


def _starts_with_minus(box: Box) -> bool:
    if isinstance(box, Row):
        return _starts_with_minus(box.items[0])
    return isinstance(box, Digits | Sign) and box.text.startswith("−")
