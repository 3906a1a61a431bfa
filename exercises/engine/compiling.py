"""Compiles one formula of a template: checks that it suits its place, and bounds its cost."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from exercises.engine import schema
from exercises.engine import tree as t
from exercises.engine.arithmetic import UNDEFINED, compile_tree, why_undefined
from exercises.engine.errors import FormulaError, TemplateError, unknown
from exercises.engine.formula import MAX_NODES, SORT_NAMES, TOO_LARGE, Formula, Term, parse_formula
from exercises.engine.handbook import in_shown_units
from exercises.engine.library import Sort
from exercises.engine.prose import check_prose
from exercises.engine.tables import Column
from exercises.engine.text import Text
from exercises.messages import BadValueError, Wording

MAX_TERMS = 8000
"""The most terms in all the steps together. The formulas that draw or test the givens may have as many again."""
SEARCH_DISCOUNT = 25
"""Against that limit, this many terms of a search through a table's rows count as one."""

_A_CHOICE = Text(en="one of its choices", ro="una dintre opțiuni")

WRONG_SORT = Wording(
    "problem.wrong_sort",
    en="the formula gives {found}, where {wanted} is needed",
    ro="formula dă {found}, dar aici trebuie {wanted}",
)
WRONG_UNIT = Wording(
    "problem.wrong_unit",
    en="the formula gives {found}, but the unit is that of {wanted}",
    ro="formula dă {found}, dar unitatea este pentru {wanted}",
)
NEVER_A_VALUE = Wording(
    "problem.never_a_value",
    en="the formula never has a value ({cause})",
    ro="formula nu are niciodată o valoare ({cause})",
)
UNUSABLE = Wording("problem.unusable", en="{original}", ro="această valoare nu poate fi folosită")


@dataclass
class Budget:
    """Counts the terms of a template's formulas, so that the work of one draw is bounded."""

    refusal: Wording
    spent: int = 0

    def spend(self, tree: t.Tree) -> t.Tree:
        self.spent += t.size(tree) + (t.cost(tree) - t.size(tree)) // SEARCH_DISCOUNT
        if self.spent > MAX_TERMS:
            raise BadValueError(self.refusal(limit=MAX_TERMS))
        return tree


@dataclass(frozen=True)
class KindCompiler:
    """The `Compiler` that a step's kind is given."""

    key: str
    scope: Mapping[str, Term]
    givens: Collection[str]
    budget: Budget
    steps: Mapping[str, schema.Step]
    expanded: dict[str, t.Tree] = field(default_factory=dict)

    @property
    def symbols(self) -> Mapping[str, Term]:
        return {key: term for key, term in self.scope.items() if not t.is_column(term.tree)}

    @property
    def columns(self) -> Mapping[str, Column]:
        return {key: term.tree.column for key, term in self.scope.items() if t.is_column(term.tree)}

    def written_out(self, tree: t.Tree) -> t.Tree:
        for key in t.keys_in(tree):
            if key in self.steps and key != self.key and self.key in t.keys_in(inner := self._formula_of(key)):
                tree = t.substituted(tree, t.symbol(key), inner)
                if t.size(tree) > MAX_NODES:
                    raise FormulaError(TOO_LARGE(limit=MAX_NODES), field=("answer",))
        return tree

    def _formula_of(self, key: str) -> t.Tree:
        if key not in self.expanded:
            # A circle or a faulty formula leaves the bare symbol, and is reported at its own step.
            self.expanded[key], spec = t.symbol(key), self.steps[key]
            try:
                formula = parsed_as(spec.formula, self.scope, self.scope[key], handbook=spec.handbook)
            except FormulaError:
                return self.expanded[key]
            self.expanded[key] = self.written_out(formula.term.tree)
        return self.expanded[key]

    def formula(self, text: str, sort: Sort, *field: str | int) -> Formula:
        with reported_at("steps", self.key, "answer", *field):
            formula = parsed_as(text, self.scope, Term(None, sort))
            self.budget.spend(formula.term.tree)
        return formula

    def prose(self, text: Text, *field: str | int) -> None:
        for lang, words in text:
            with reported_at("steps", self.key, "answer", *field, lang):
                check_prose(words, self.givens)


@contextmanager
def reported_at(*path: str | int) -> Iterator[None]:
    """Turn a refusal inside the block into a `TemplateError` at this place in the template."""
    try:
        yield
    except FormulaError as error:
        fault = TemplateError(error.cause, path, field=error.field)
        fault.others = [TemplateError(other.cause, path, field=other.field) for other in error.others]
        raise fault from None
    except BadValueError as error:
        raise TemplateError(error.cause, path, field=error.field) from None
    except ValueError as error:
        raise TemplateError(UNUSABLE(original=str(error)), path) from None


def parsed_as(text: str, scope: Mapping[str, Term], like: Term, *, handbook: bool = False) -> Formula:
    """A formula whose result must suit the quantity `like`."""
    formula = parse_formula(text, scope)
    term = formula.term
    if term.sort != like.sort:
        wanted = _A_CHOICE if like.sort == "word" else SORT_NAMES[like.sort]
        raise FormulaError(WRONG_SORT(found=SORT_NAMES[term.sort], wanted=wanted))
    if term.unit and like.unit and term.unit.dimension != like.unit.dimension:
        raise FormulaError(WRONG_UNIT(found=term.unit.kind, wanted=like.unit.kind))
    if term.words and like.words and (stray := term.words - like.words):
        raise FormulaError(unknown("choice", min(stray), like.words))
    try:
        _try_constants(term.tree)
    except UNDEFINED as error:
        raise FormulaError(NEVER_A_VALUE(cause=why_undefined(error))) from None
    return in_shown_units(formula, scope, like.unit) if handbook else formula


def _try_constants(tree: t.Tree) -> bool:
    """Compute each part that has no symbol, outside branches that may never be taken. True if the whole has none."""
    if not tree.args:
        return not (tree.is_Symbol or t.is_column(tree))
    if t.head(tree) in ("if", "pick", "and", "or"):
        _try_constants(tree.args[0])
        return False
    constant = [_try_constants(argument) for argument in tree.args]
    if all(constant):
        # A lone reciprocal is computed as a quotient, so that a zero in it is reported as a division by zero.
        compile_tree(t.product(t.ONE, tree) if t.is_reciprocal(tree) else tree)({})
    return all(constant)
