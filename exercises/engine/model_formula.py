"""Rewrites a step's formula in the symbols that a student may use."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

from exercises.engine import boxes
from exercises.engine import tree as t
from exercises.engine.arithmetic import compile_tree
from exercises.engine.boxes import Box, Symbol
from exercises.engine.equivalence import Domain, Variable
from exercises.engine.errors import FormulaError, unknown
from exercises.engine.expression import FUNCTION_NAMES, read_expression
from exercises.engine.handbook import as_written
from exercises.engine.layout import Layout
from exercises.engine.numerals import raised
from exercises.engine.quantity import Quantity, Step
from exercises.engine.tree import Tree
from exercises.engine.typed_text import MAX_LENGTH
from exercises.engine.units import Unit, unit
from exercises.messages import Wording

MAX_TERMS = 400

_SMOOTH = frozenset(["", "in_unit", *t.TRIGONOMETRY, "inv", "exp", "ln", "lg"])
_FIELD = ("symbols",)

NOT_A_NUMBER = Wording(
    "model_formula.not_a_number",
    en="{key} is not a number, so it cannot stand in a formula",
    ro="{key} nu este un număr, deci nu poate apărea într-o formulă",
)
ITSELF = Wording(
    "model_formula.itself",
    en="{key} is what is asked, so it cannot be one of the symbols",
    ro="{key} este mărimea cerută, deci nu poate fi printre simboluri",
)
MISSING = Wording(
    "model_formula.missing",
    en="the formula cannot be written in these symbols, since it also needs {key}",
    ro="formula nu se poate scrie cu aceste simboluri, deoarece are nevoie și de {key}",
)
CANNOT_BE_TYPED = Wording(
    "model_formula.cannot_be_typed",
    en='a student cannot type the "{name}" in {key}; give that part a step of its own, and list it among the symbols',
    ro="studentul nu poate scrie „{name}” din {key}; calculați acea parte într-un pas separat și treceți-l "
    "printre simboluri",
)
UNREADABLE = Wording(
    "model_formula.unreadable",
    en="a student could not type this formula: {cause}",
    ro="studentul nu ar putea scrie această formulă: {cause}",
)
TOO_LONG = Wording(
    "model_formula.too_long",
    en="in these symbols the formula is too long to type (over {limit} characters); list an earlier step among them",
    ro="cu aceste simboluri formula este prea lungă (peste {limit} de caractere); adăugați un pas anterior la ele",
)


@dataclass(frozen=True)
class ModelFormula:
    """The right answer of a formula step, with what is needed to read and to compare another."""

    tree: Tree
    domain: Domain
    names: Mapping[str, str]
    """For each symbol's key, how it is shown and typed."""
    units: Mapping[str, Unit]
    result: Unit

    def read(self, typed: str) -> Tree:
        """The tree of a text that names each symbol as it is shown, or by its key. Raises `FormulaError`."""
        keys = {name: key for key, name in self.names.items()} | {key: key for key in self.names}
        tree = read_expression(typed, keys)
        for name in t.keys_in(tree):
            tree = t.substituted(tree, t.symbol(name), t.symbol(keys[name]))
        return tree

    def symbol(self, key: str) -> Box:
        return boxes.symbol(self.names[key]) or boxes.Words(key)

    def box(self, tree: Tree, lang: str) -> Box:
        return Layout(lang, lambda key, _: self.symbol(key), {}).box(tree)

    def text(self, tree: Tree) -> str:
        """A tree on one line, as `read` takes it back."""
        return _Writer({key: _as_typed(name) for key, name in self.names.items()}).text(tree)


def model_formula(
    step: Step, symbols: Sequence[str], quantities: Mapping[str, Quantity], *, handbook: bool
) -> ModelFormula:
    """A step's formula in these symbols. A handbook formula is in the units shown, any other in working units."""
    for key in symbols:
        if key not in quantities:
            raise FormulaError(unknown("symbol", key, quantities), field=_FIELD)
        if key == step.key or quantities[key].kind.sort != "number":
            raise FormulaError((ITSELF if key == step.key else NOT_A_NUMBER)(key=key), field=_FIELD)

    def unit_of(quantity: Quantity) -> Unit:
        return quantity.unit if handbook or quantity.unit.factor == 1 else unit(quantity.unit.working)

    units = {key: unit_of(quantities[key]) for key in symbols}
    tree = as_written(step.formula.term.tree, step.unit) if handbook else step.formula.term.tree
    tree = _Expander(units, quantities).expanded(tree, step.key)
    model = ModelFormula(tree, _domain(tree, units, quantities), _names(units, quantities), units, unit_of(step))
    try:
        model.read(model.text(tree))
    except FormulaError as error:
        cause = TOO_LONG(limit=MAX_LENGTH) if len(model.text(tree)) > MAX_LENGTH else UNREADABLE(cause=error.cause)
        raise FormulaError(cause, field=_FIELD) from None
    return model


@dataclass
class _Expander:
    units: Mapping[str, Unit]
    quantities: Mapping[str, Quantity]
    terms: int = 0

    def expanded(self, tree: Tree, within: str) -> Tree:
        """The tree with each step that is no symbol replaced by its formula, and conversions written as numbers."""
        self.terms += 1
        if self.terms > MAX_TERMS:
            raise FormulaError(TOO_LONG(limit=MAX_LENGTH), field=_FIELD)
        if tree.is_Symbol:
            return self.symbol(tree.name)
        name = t.head(tree)
        if name == "in_unit":
            inner, factor = tree.args[0], unit(tree.args[1].name).factor
            if inner.is_Symbol and inner.name in self.units and self.units[inner.name].factor == factor:
                return inner
            return t.product(self.expanded(inner, within), t.reciprocal(t.number(factor)))
        if name and name not in FUNCTION_NAMES:
            raise FormulaError(CANNOT_BE_TYPED(name=name, key=within), field=_FIELD)
        return t.rebuilt(tree, [self.expanded(argument, within) for argument in tree.args]) if tree.args else tree

    def symbol(self, key: str) -> Tree:
        if key in self.units:
            factor = self.units[key].factor
            return t.symbol(key) if factor == 1 else t.product(t.number(factor), t.symbol(key))
        if not isinstance(step := self.quantities.get(key), Step):
            raise FormulaError(MISSING(key=key), field=_FIELD)
        return self.expanded(step.formula.term.tree, key)


def _domain(tree: Tree, units: Mapping[str, Unit], quantities: Mapping[str, Quantity]) -> Domain:
    """The values that the symbols can take. Related ones vary together, so that m·z is as good as d."""
    origins = {key: _origin(key, quantities) for key in units}
    for key, origin in list(origins.items()):
        others = set(chain.from_iterable(t.keys_in(other) for name, other in origins.items() if name != key))
        if others.isdisjoint(t.keys_in(origin)):
            origins[key] = t.symbol(key)
    variables = tuple(Variable(quantities[key], compile_tree(origins[key]), units[key].factor) for key in units)
    free = dict.fromkeys(chain.from_iterable(map(t.keys_in, origins.values())))
    return Domain(variables, tuple(quantities[key] for key in free), frozenset(_signed(tree)))


def _signed(tree: Tree) -> Iterator[str]:
    """The symbols whose sign the formula asks about, as in abs(M) or max(-F, 0)."""
    for _, node in t.walk(tree):
        if t.head(node) == "abs" or (t.head(node) in ("min", "max") and t.number(0) in node.args):
            bare = (argument.args[1] if t.is_negative(argument) else argument for argument in node.args)
            yield from (argument.name for argument in bare if argument.is_Symbol)


def _origin(key: str, quantities: Mapping[str, Quantity]) -> Tree:
    """A quantity in terms of free ones. What is given, chosen, rounded or looked up can have any value, so is free."""
    tree = t.symbol(key)
    for _ in range(MAX_TERMS):
        steps = [step for name in t.keys_in(tree) if isinstance(step := quantities[name], Step) and _is_derived(step)]
        if not steps:
            return tree
        tree = t.substituted(tree, t.symbol(steps[0].key), steps[0].formula.term.tree)
        if t.size(tree) > MAX_TERMS:
            break
    return t.symbol(key)


def _is_derived(step: Step) -> bool:
    tree = step.formula.term.tree
    is_smooth = all(t.head(node) in _SMOOTH for _, node in t.walk(tree))
    return is_smooth and bool(t.keys_in(tree)) and step.kind.kind in ("number", "formula")


def _names(keys: Collection[str], quantities: Mapping[str, Quantity]) -> dict[str, str]:
    """Each key's name: the symbol in the statement, where that can be typed and means nothing else."""

    def shown(key: str) -> str:
        box = boxes.symbol(key, quantities[key].symbol)
        if box == boxes.symbol(key) or not isinstance(box, Symbol) or box.vector or box.sup not in ("", "′"):
            return key
        name = "_".join(filter(None, (box.base, *box.sub.split(), box.sup and "prime")))
        return name if name.isidentifier() else key

    def bare(name: str) -> str:
        return boxes.with_greek_letters(name).replace("_", "")

    names = {key: shown(key) for key in keys}
    return {
        key: key if any(bare(name) in (bare(other), bare(names[other])) for other in keys if other != key) else name
        for key, name in names.items()
    }


def _as_typed(name: str) -> str:
    return boxes.with_greek_letters(name).replace("_prime", "'")


@dataclass(frozen=True)
class _Writer:
    names: Mapping[str, str]

    def text(self, tree: Tree) -> str:
        if tree.is_Symbol:
            return self.names[tree.name]
        if not tree.args:
            return "π" if tree is t.PI else f"{float(tree):.12g}".replace("e+", "e")
        if tree.is_Add:
            signed = (
                f" − {self.factor(term.args[1])}" if t.is_negative(term) else f" + {self.factor(term)}"
                for term in tree.args[1:]
            )
            return self.text(tree.args[0]) + "".join(signed)
        if t.is_negative(tree):
            return f"−{self.factor(tree.args[1])}"
        if tree.is_Mul or t.is_reciprocal(tree):
            return self.product(tree.args if tree.is_Mul else (tree,))
        if tree.is_Pow:
            return self.power(*tree.args)
        return f"{t.head(tree)}({'; '.join(map(self.text, tree.args))})"

    def factor(self, tree: Tree) -> str:
        text = self.text(tree)
        return f"({text})" if tree.is_Add or text.startswith("−") else text

    def product(self, factors: Sequence[Tree]) -> str:
        text = ""
        for factor in factors:
            if t.is_reciprocal(factor):
                divisor = factor.args[0]
                is_compound = divisor.is_Mul or t.is_reciprocal(divisor)
                text = f"{text or 1}/" + (f"({self.text(divisor)})" if is_compound else self.factor(divisor))
            else:
                text += ("·" if text else "") + self.factor(factor)
        return text

    def power(self, base: Tree, exponent: Tree) -> str:
        if exponent.is_Rational and exponent.p == 1 and exponent.q in (2, 3):
            return f"{'√' if exponent.q == 2 else '∛'}({self.text(base)})"
        below = f"({self.text(base)})" if base.args and not t.head(base) else self.text(base)
        if exponent.is_Integer and exponent.p > 0:
            return below + raised(str(exponent))
        return f"{below}^({self.text(exponent)})"
