"""The mathematics of a worked solution: each formula in symbols, then with the variant's numbers, then its result."""

from dataclasses import replace
from functools import lru_cache

from exercises.engine import boxes
from exercises.engine import tree as t
from exercises.engine.arithmetic import UNDEFINED, Evaluator, compile_tree, picked
from exercises.engine.boxes import Box, Sign, Space, Words, row
from exercises.engine.explanations import ROUNDED
from exercises.engine.layout import Layout, relation
from exercises.engine.numerals import GIVEN_DIGITS, RESULT_DIGITS, significant
from exercises.engine.problem import Problem
from exercises.engine.prose import symbol_of
from exercises.engine.quantity import Step
from exercises.engine.question import amount, equation, field
from exercises.engine.render import plain
from exercises.engine.solving import Solution
from exercises.engine.table_views import TableRow, cell_box, quoted_row, with_cells
from exercises.engine.tables import Column
from exercises.engine.tree import Tree
from exercises.engine.units import unit

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", ">": "<"}
_HALF_TURN = boxes.with_unit(boxes.Digits("180"), "°")

Chain = tuple[Box, ...]
"""One line of mathematics, in the pieces between which it may break."""


# The next four functions are cached, because they give the same for every variant of a problem.
@lru_cache(maxsize=512)
def _symbol_layout(problem: Problem, lang: str) -> Layout:
    labels = {word: label(lang) for q in problem.quantities.values() for word, label in q.choices.items()}
    angles = {key for key, quantity in problem.quantities.items() if quantity.unit.spelling == "deg"}
    layout = Layout(lang, lambda key, _: symbol_of(problem.quantities[key], lang), labels, angles)
    return replace(layout, names_roundings=False, merges_fractions=True)


@lru_cache(maxsize=8192)
def in_symbols(problem: Problem, lang: str, tree: Tree) -> Box:
    """A formula laid out with the problem's symbols."""
    return _symbol_layout(problem, lang).box(tree)


@lru_cache(maxsize=8192)
def functions_in(tree: Tree) -> tuple[str, ...]:
    """The names of the functions that a formula calls, in the order in which they are written."""
    return tuple(dict.fromkeys(name for _, node in t.walk(tree) if (name := t.head(node))))


@lru_cache(maxsize=8192)
def _compiled(tree: Tree) -> Evaluator:
    return compile_tree(tree)


def before_rounding(tree: Tree) -> Tree:
    """A formula without the rounding that is applied to its whole result."""
    return tree.args[0] if t.head(tree) in ROUNDED else tree


class LineWriter:
    """Writes the lines of one solution, a step at a time."""

    def __init__(self, solution: Solution, lang: str) -> None:
        self.solution, self.lang, self.quantities = solution, lang, solution.problem.quantities
        self.digits = max(RESULT_DIGITS, solution.problem.template.digits + 1)
        self.symbols = _symbol_layout(solution.problem, lang)
        self.numbers = replace(self.symbols, leaf=self._number)
        self.involutes: set[Tree] = set()
        """The involutes that some step has already worked out."""
        self.start_step()

    def start_step(self) -> None:
        """Forget what was gathered for the step before."""
        self.reasons: list[Chain] = []
        """The lines that stand before the step's calculation."""
        self.worked_out: set[Tree] = set()
        """The formulas that those lines already show with their numbers."""
        self.rows_read: dict[TableRow, list[Column]] = {}

    def conversions(self, steps: list[Step]) -> tuple[Chain, ...]:
        """A line for each given that these steps need in another unit than the one shown."""
        used = {key for step in steps for key in _used_in_working_units(step.formula.term.tree)}
        return tuple(
            (equation(q, self.solution.value(q.key), self.lang, GIVEN_DIGITS), _equals(self._in_working_unit(q.key)))
            for q in (*self.solution.problem.givens.values(), *self.solution.supplied)
            if q.key in used and q.unit.factor != 1
        )

    def quoted_rows(self) -> tuple[Chain, ...]:
        """A line for each row of a table that the step has read."""
        return tuple(quoted_row(table_row, used, self.lang) for table_row, used in self.rows_read.items())

    def result(self, step: Step) -> Box:
        """The step's symbol with its value."""
        return equation(step, self.solution.value(step.key), self.lang, self.digits)

    def calculation(self, step: Step, tree: Tree, value: float) -> tuple[Chain, int]:
        """The line that computes a step, and how many of its pieces come before the result."""
        inner, filled = before_rounding(tree), self._with_cells(before_rounding(self._with_involutes(tree)))
        is_rounded = inner is not tree
        sides = [in_symbols(self.solution.problem, self.lang, inner)] if inner.args or inner.is_Symbol else []
        if filled.args and inner not in self.worked_out and not self._reads_as_result(filled):
            sides.append(self.numbers.box(filled))
        sides = list(dict.fromkeys(sides))
        setup, results = len(sides), [amount(step, value, self.lang, self._digits_of(step.key))]
        is_converted = step.unit.factor != 1 and not self.solution.problem.template.steps[step.key].handbook
        if is_converted and (filled.args or not tree.args or is_rounded):
            results.insert(0, self._in_working_unit(step.key))
        signs = ["="] * (len(sides) + len(results))
        if is_rounded and significant(self._evaluate(inner), self.digits) != self._evaluate(tree):
            sides.append(boxes.number(self._evaluate(inner), self.lang, self.digits))
            signs.insert(len(sides), "≈")
        first, *rest = [*sides, *results]
        symbol = field(step, self.lang).symbol
        head = row(symbol, Sign("="), first) if symbol and symbol != first else first
        later = [row(Sign(sign), box) for sign, box in zip(signs[1:], rest, strict=True) if box != first]
        return (head, *later), min(setup, len(later))

    def taken_branch(self, tree: Tree) -> Tree:
        """The tree with each `if`, `pick`, `max` and `min` replaced by the branch that these numbers take.

        The reason for each branch is added to `reasons`.
        """
        name = t.head(tree)
        if name == "first" or not {"if", "pick", "max", "min"}.intersection(functions_in(tree)):
            return tree
        if name in ("max", "min"):
            return self._extreme([self.taken_branch(each) for each in tree.args], is_max=name == "max")
        if name == "if":
            self.add_condition(tree.args[0])
            return self.taken_branch(tree.args[1 if self._evaluate(tree.args[0]) else 2])
        if name == "pick":
            return self.taken_branch(tree.args[picked(self._evaluate(tree.args[0]), len(tree.args) - 1)])
        return t.rebuilt(tree, [self.taken_branch(argument) for argument in tree.args])

    def add_condition(self, condition: Tree) -> None:
        """Add to `reasons` what is true of these numbers: the condition, or its opposite."""
        name = t.head(condition)
        if name in ("and", "or", "not"):
            for argument in condition.args:
                self.add_condition(argument)
                if bool(self._evaluate(argument)) != (name == "and"):
                    break
        elif name in t.COMPARISONS and not isinstance(self._evaluate(condition.args[0]), str):
            self._add_comparison(condition)
        elif name == "is_whole":
            belongs = Sign("∈" if self._evaluate(condition) else "∉")
            number = self._side(self.taken_branch(condition.args[0]))
            self.reasons.append((*number, row(belongs, Words("ℤ"))))
        elif self._shown_keys(condition):
            self.add_inputs(condition)

    def add_inputs(self, tree: Tree) -> None:
        """Add to `reasons` the values that a formula uses, for a result that is a word and has no calculation."""
        self._with_cells(tree)  # This notes the rows that the formula reads, so that they are quoted.
        pieces: list[Box] = []
        for key in (keys := self._shown_keys(tree)):
            quantity = self.quantities[key]
            box = equation(quantity, self.solution.value(key), self.lang, self.digits)
            if field(quantity, self.lang).symbol is None:
                # The name is a piece of its own, because a long one and its value do not fit one line of a phone.
                pieces.append(row(Words(f"{quantity.name(self.lang)}:"), Space()))
            pieces.append(box if key == keys[-1] else row(box, Words(";"), Space(), Space()))
        if pieces:
            self.reasons.append(tuple(pieces))

    def _extreme(self, candidates: list[Tree], *, is_max: bool) -> Tree:
        """The largest or the smallest candidate. Its comparison with each of the others is added to `reasons`."""
        best, sign = (
            (max(candidates, key=self._evaluate), ">") if is_max else (min(candidates, key=self._evaluate), "<")
        )
        for other in (other for other in candidates if other != best):
            # A bare number reads best on the right.
            is_mirrored = bool(t.keys_in(other)) and not t.keys_in(best)
            sides, written = ((other, best), _MIRRORED[sign]) if is_mirrored else ((best, other), sign)
            self.add_condition(t.call("==" if self._evaluate(best) == self._evaluate(other) else written, *sides))
        return best

    def _add_comparison(self, comparison: Tree) -> None:
        name, sides = t.head(comparison), [self.taken_branch(side) for side in comparison.args]
        left, right = (self._side(side, self._unit_of(sides)) for side in sides)
        sign = relation(name if self._evaluate(comparison) else _NEGATED[name])
        if sign == Sign("=") and len(left) > 1 and len(right) > 1:
            # On one line, the result would stand in the middle and again at the end.
            self.reasons += [left, right]
        else:
            self.reasons.append((*left, row(sign, right[0]), *right[1:]))

    def _unit_of(self, sides: list[Tree]) -> str:
        """The unit of a comparison, where a side is one quantity, its opposite or its magnitude."""
        bare = [side.args[-1] if t.head(side) == "abs" or t.is_negative(side) else side for side in sides]
        units = [self.quantities[side.name].unit.working for side in bare if side.is_Symbol]
        return unit(units[0]).shown(self.lang) if units else ""

    def _side(self, tree: Tree, shown_unit: str = "") -> Chain:
        """One side of a comparison, worked out to its value."""
        symbols = in_symbols(self.solution.problem, self.lang, tree)
        if not (filled := self._with_cells(tree)).args and t.columns_in(tree):
            column = tree.args[0].column
            cell = cell_box(column, self._evaluate(tree), self.lang)
            working = boxes.with_unit(self.numbers.box(filled), unit(column.unit.working).shown(self.lang))
            return (symbols, *map(_equals, [cell, working] if column.unit.factor != 1 else [cell]))
        if not t.keys_in(tree):
            return (symbols,)
        if tree.is_Symbol:
            return (row(symbols, Sign("="), self._in_working_unit(tree.name)),)
        if t.head(tree) == "in_unit" and tree.args[0].is_Symbol:
            number = boxes.with_unit(self.numbers.box(tree), unit(tree.args[1].name).shown(self.lang))
            return (row(symbols, Sign("="), number),)
        self.worked_out.add(tree)
        result = boxes.with_unit(boxes.number(self._evaluate(tree), self.lang, self.digits), shown_unit)
        if self._reads_as_result(filled):
            return symbols, _equals(result)
        return symbols, _equals(self.numbers.box(filled)), _equals(result)

    def _with_involutes(self, tree: Tree) -> Tree:
        """The tree with a value for each involute in it. A calculator has no key for one, so each gets a line."""
        if "inv" not in functions_in(tree):
            return tree
        for node in dict.fromkeys(node for position, node in t.walk(tree) if position and t.head(node) == "inv"):
            value = significant(self._evaluate(node), self.digits)
            if node not in self.involutes:
                self.involutes.add(node)
                self.reasons.append(self._involute(node, value))
            tree = t.substituted(tree, node, t.number(value))
        return tree

    def _involute(self, call: Tree, value: float) -> Chain:
        angle = call.args[0]
        tangent, size = (self.numbers.box(self._with_cells(each)) for each in (t.call("tan", angle), angle))
        times_pi = row(boxes.Symbol("π"), Sign("·"), boxes.Fenced(size) if angle.args else size)
        difference = row(tangent, Sign("−"), boxes.Fraction(times_pi, _HALF_TURN))
        return self.symbols.box(call), _equals(difference), _equals(boxes.number(value, self.lang, self.digits))

    def _with_cells(self, tree: Tree) -> Tree:
        try:
            return with_cells(tree, self.solution.values, self.rows_read) if self.solution.problem.tables else tree
        except UNDEFINED:
            return tree

    def _reads_as_result(self, filled: Tree) -> bool:
        """Whether a formula with its numbers would only repeat its result, as a change of sign can."""
        if t.head(filled) == "abs" and filled.args[0].is_Symbol:
            return self._evaluate(filled.args[0]) >= 0
        if not t.is_negative(filled):
            return False
        result = boxes.number(self._evaluate(filled), self.lang, self.digits)
        return plain(self.numbers.box(filled)).rstrip("°") == plain(result)

    def _number(self, key: str, spelling: str) -> Box:
        """A quantity's value as it enters a formula: in the unit `spelling`, or without one in its working unit."""
        quantity, value = self.quantities[key], self.solution.values[key]
        if isinstance(value, str):
            return Words(quantity.written(value, self.lang))
        # A given keeps all its digits, except one in horsepower, which has endless digits in kilowatts.
        is_exact = key in self.solution.givens and quantity.unit.spelling != "CP"
        box = boxes.number(value / unit(spelling).factor, self.lang, GIVEN_DIGITS if is_exact else self._digits_of(key))
        return boxes.with_unit(box, "°") if quantity.unit.working == "deg" and spelling in ("", "deg") else box

    def _digits_of(self, key: str) -> int:
        """How many digits of a result are shown.

        A count that is only nearly whole gets one more, or the next line would read 104 − 86 = 17.9998.
        """
        value = float(self.solution.values[key])
        looks_whole = significant(value, self.digits) == round(value) != significant(value, self.digits + 1)
        return self.digits + (looks_whole and not self.quantities[key].unit.spelling)

    def _in_working_unit(self, key: str) -> Box:
        working = self.quantities[key].unit.working
        return boxes.with_unit(self._number(key, ""), "" if working == "deg" else unit(working).shown(self.lang))

    def _shown_keys(self, tree: Tree) -> list[str]:
        return [key for key in t.keys_in(tree) if key in self.solution.givens or self.solution.problem.steps[key].show]

    def _evaluate(self, tree: Tree) -> float:
        try:
            value: float = _compiled(tree)(self.solution.values)
        except UNDEFINED:
            # Only a branch that the solution never took can be undefined.
            return 0.0
        return value


def _equals(box: Box) -> Box:
    return row(Sign("="), box)


def _used_in_working_units(tree: Tree) -> set[str]:
    if tree.is_Symbol:
        return {tree.name}
    return set() if t.head(tree) == "in_unit" else set().union(*map(_used_in_working_units, tree.args))
