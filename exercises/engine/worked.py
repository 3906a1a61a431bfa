"""The worked solution: for each step what it finds, the formula, the student's numbers, and the result."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, cast

from exercises.engine import boxes
from exercises.engine import tree as t
from exercises.engine.arithmetic import UNDEFINED, compile_tree, picked
from exercises.engine.boxes import Box, Sign, Space, Words, row
from exercises.engine.explanations import ROUNDED, ROUNDED_INSIDE, why
from exercises.engine.handbook import as_written
from exercises.engine.layout import Layout, relation
from exercises.engine.numerals import GIVEN_DIGITS, RESULT_DIGITS, significant
from exercises.engine.problem import Problem
from exercises.engine.prose import Paragraph, symbol_of
from exercises.engine.quantity import Step
from exercises.engine.question import amount, equation, field, flattened, part_title, plain_paragraph, worded
from exercises.engine.render import plain
from exercises.engine.solving import Solution
from exercises.engine.table_views import Place, cell_box, quoted_row, with_cells
from exercises.engine.tables import Column
from exercises.engine.text import Text
from exercises.engine.tree import Tree
from exercises.engine.units import unit
from exercises.solver.registry import functions

if TYPE_CHECKING:
    from exercises.engine.answers.design import Design

ACCEPTED = Text(ro="Se acceptă:", en="Accepted:")
CHOSEN = Text(ro="Se alege:", en="Chosen:")
OWN_CHOICE = Text(ro="Rezolvarea continuă cu alegerea dumneavoastră.", en="The solution goes on from your choice.")
MODEL_CHOICE = Text(
    ro="Rezolvarea continuă cu una dintre alegerile corecte.", en="The solution goes on from one right choice."
)
CONVERSIONS = Text(ro="Transformarea unităților", en="Unit conversions")
HANDBOOK = Text(ro="Formulă de îndrumar, cu {units}.", en="A handbook formula, with {units}.")
_IN = Text(ro="în", en="in")

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", ">": "<"}
_HALF_TURN = boxes.with_unit(boxes.Digits("180"), "°")

Chain = tuple[Box, ...]
"""One line of mathematics, in the pieces between which it may break."""


@dataclass(frozen=True)
class WorkedStep:
    key: str
    name: str
    notes: tuple[Paragraph, ...]
    reasons: tuple[Chain, ...]
    """What decides the branch taken, or what a direction is found from."""
    chain: Chain
    asked: bool
    setup: int = 0
    """How many pieces of the chain stop short of the result: the formula, then the formula with its numbers."""
    rows: tuple[Chain, ...] = ()
    """The rows of tables that it reads."""

    @property
    def lines(self) -> tuple[Chain, ...]:
        """The rows, the reasons and then the calculation, which a step that is explained in words does not have."""
        return (*self.rows, *self.reasons, *([self.chain] if self.chain else []))

    @property
    def concludes(self) -> bool:
        """Whether its last line is a bare result that follows from the lines above it."""
        return bool(self.reasons) and len(self.chain) == 1 and not self.setup


@dataclass(frozen=True)
class WorkedPart:
    letter: str
    title: Paragraph
    steps: tuple[WorkedStep, ...]

    @property
    def names_its_step(self) -> bool:
        return [step.name.casefold() for step in self.steps] == [plain_paragraph(self.title).casefold()]


@dataclass(frozen=True)
class Worked:
    conversions: tuple[Chain, ...]
    parts: tuple[WorkedPart, ...]


def worked(solution: Solution, lang: str) -> Worked:
    writer = _Writer(solution, lang)
    steps = _steps_to_show(solution)
    parts = [
        WorkedPart(part, part_title(solution, part, lang), tuple(writer.step(s) for s in steps if s.part == part))
        for part in dict.fromkeys(step.part for step in steps)
    ]
    return Worked(writer.conversions(steps), tuple(parts))


def plain_worked(solution: Worked, lang: str) -> str:
    def line(chain: Chain) -> str:
        return "    " + plain(row(*chain)).strip()

    lines = [CONVERSIONS(lang), *map(line, solution.conversions)] if solution.conversions else []
    for part in solution.parts:
        if part.letter:
            lines.append(f"{part.letter}) {plain_paragraph(part.title)}")
        for step in part.steps:
            lines.append(step.name[:1].upper() + step.name[1:])
            lines += [f"    {plain_paragraph(note)}" for note in step.notes]
            lines += map(line, step.lines)
    return "\n".join(lines)


def _steps_to_show(solution: Solution) -> list[Step]:
    """The steps of the parts that are set, and the steps of other parts that they need."""
    steps = list(solution.problem.steps.values())
    wanted = {step.key for step in steps if not solution.parts or step.part in solution.parts}
    for step in reversed(steps):
        if step.key in wanted and step not in solution.supplied:
            wanted.update(step.needs)
    return [step for step in steps if step.key in wanted and step.show and step not in solution.supplied]


# What follows is the same for every variant, and a class's solutions ask for it hundreds of times.
@lru_cache(maxsize=512)
def _symbols(problem: Problem, lang: str) -> Layout:
    labels = {word: label(lang) for q in problem.quantities.values() for word, label in q.choices.items()}
    angles = {key for key, quantity in problem.quantities.items() if quantity.unit.spelling == "deg"}
    layout = Layout(lang, lambda key, _: symbol_of(problem.quantities[key], lang), labels, angles)
    return replace(layout, names_roundings=False, merges_fractions=True)


@lru_cache(maxsize=8192)
def in_symbols(problem: Problem, lang: str, tree: Tree) -> Box:
    return _symbols(problem, lang).box(tree)


@lru_cache(maxsize=8192)
def _heads(tree: Tree) -> tuple[str, ...]:
    return tuple(dict.fromkeys(t.head(node) for _, node in t.walk(tree)))


class _Writer:
    def __init__(self, solution: Solution, lang: str) -> None:
        self.solution, self.lang, self.quantities = solution, lang, solution.problem.quantities
        self.digits = max(RESULT_DIGITS, solution.problem.template.digits + 1)
        self.symbols = _symbols(solution.problem, lang)
        self.numbers = replace(self.symbols, leaf=self.number)
        self.said: set[Paragraph] = set()
        self.involutes: set[Tree] = set()
        self.compared: set[Tree] = set()
        """What the reasons of the step at hand have worked out already."""
        self.read: dict[Place, list[Column]] = {}

    def number(self, key: str, spelling: str) -> Box:
        quantity, value = self.quantities[key], self.solution.values[key]
        if isinstance(value, str):
            return Words(quantity.written(value, self.lang))
        exact = key in self.solution.givens and quantity.unit.spelling != "CP"
        box = boxes.number(value / unit(spelling).factor, self.lang, GIVEN_DIGITS if exact else self.digits_of(key))
        return boxes.with_unit(box, "°") if quantity.unit.working == "deg" and spelling in ("", "deg") else box

    def digits_of(self, key: str) -> int:
        """A count that is only nearly whole shows it, or the next line would read 104 − 86 = 17.9998."""
        value = float(self.solution.values[key])
        looks_whole = significant(value, self.digits) == round(value) != significant(value, self.digits + 1)
        return self.digits + (looks_whole and not self.quantities[key].unit.spelling)

    def in_working_unit(self, key: str) -> Box:
        working = self.quantities[key].unit.working
        return boxes.with_unit(self.number(key, ""), "" if working == "deg" else unit(working).shown(self.lang))

    def conversions(self, steps: list[Step]) -> tuple[Chain, ...]:
        used = {key for step in steps for key in _used_in_working_units(step.formula.term.tree)}
        return tuple(
            (equation(q, self.solution.value(q.key), self.lang, GIVEN_DIGITS), _equals(self.in_working_unit(q.key)))
            for q in (*self.solution.problem.givens.values(), *self.solution.supplied)
            if q.key in used and q.unit.factor != 1
        )

    def step(self, step: Step) -> WorkedStep:
        notes = [flattened(worded(step.note, self.solution, self.lang))] if step.note else []
        if (said := step.kind.explain(step, self.solution, self.lang)) is not None:
            # The reason for a working comes before it, and a remark on a chosen option after it.
            words = (*notes, *said) if step.kind.sort == "number" else (*said, *notes)
            return WorkedStep(step.key, step.name(self.lang), words, (), (), step in self.solution.asked)
        self.read, self.compared = {}, set()
        if step.kind.is_chosen:
            return self.choice(step, cast("Design", step.kind), notes)
        reasons: list[Chain] = []
        handbook, tree = self.is_handbook(step), step.formula.term.tree
        tree = self.decided(as_written(tree, step.unit) if handbook else tree, reasons)
        rules = [(getattr(functions()[name], self.lang),) for name in _heads(tree) if name in functions()]
        notes = [*self.unsaid([*why(step, self.lang), *rules]), *notes, *self.unsaid(self.roundings(tree))]
        notes += self.handbook_note(step) if handbook else []
        value, setup = self.solution.value(step.key), 0
        if isinstance(value, str):
            self.with_cells(tree)
            inputs = [key for key in t.keys_in(tree) if self.is_shown(key)]
            reasons += [self.listed(inputs)] if inputs else []
            chain: Chain = (equation(step, value, self.lang, self.digits),)
        else:
            chain, setup = self.calculation(step, self.with_involutes(tree, reasons), tree, value)
        name, asked = step.name(self.lang), step in self.solution.asked
        return WorkedStep(step.key, name, tuple(notes), tuple(dict.fromkeys(reasons)), chain, asked, setup, self.rows())

    def unsaid(self, sentences: list[Paragraph]) -> list[Paragraph]:
        """A general sentence stands only where it is first needed."""
        fresh = [sentence for sentence in sentences if sentence not in self.said]
        self.said.update(fresh)
        return fresh

    def roundings(self, tree: Tree) -> list[Paragraph]:
        inside = [ROUNDED_INSIDE[name] for name in _heads(_unrounded(tree)) if name in ROUNDED_INSIDE]
        whole = [ROUNDED[t.head(tree)]] if t.head(tree) in ROUNDED else []
        return [(text(self.lang),) for text in (*inside, *whole)]

    def with_involutes(self, tree: Tree, reasons: list[Chain]) -> Tree:
        """The tree with a value for each involute in it. A calculator has no key for one, so each gets a line."""
        if "inv" not in _heads(tree):
            return tree
        for node in dict.fromkeys(node for at, node in t.walk(tree) if at and t.head(node) == "inv"):
            value, angle = significant(self.evaluate(node), self.digits), node.args[0]
            if node not in self.involutes:
                self.involutes.add(node)
                tangent, size = (self.numbers.box(self.with_cells(each)) for each in (t.call("tan", angle), angle))
                radians = boxes.Fraction(
                    row(boxes.Symbol("π"), Sign("·"), boxes.Fenced(size) if angle.args else size), _HALF_TURN
                )
                result = boxes.number(value, self.lang, self.digits)
                reasons.append((self.symbols.box(node), _equals(row(tangent, Sign("−"), radians)), _equals(result)))
            tree = t.substituted(tree, node, t.number(value))
        return tree

    def choice(self, step: Step, kind: "Design", notes: list[Paragraph]) -> WorkedStep:
        """All that is accepted, the choice that the solution goes on from, and why that one is right."""
        solution, lang, reasons = self.solution, self.lang, list[Chain]()
        for condition in kind.shown_conditions(solution.problem):
            self.explain(condition.written, reasons)
        if kind.column and not any(table is kind.column.table for table, _ in self.read):
            for number in kind.column.rows_with(solution.values[step.key])[:1]:
                self.read[kind.column.table, number] = [kind.column]
        going_on = OWN_CHOICE if step.key in solution.choices else MODEL_CHOICE
        notes = [*notes, (f"{ACCEPTED(lang)} {kind.key_text(step, solution, lang)}. {going_on(lang)}",)]
        chosen = equation(step, solution.value(step.key), lang, self.digits)
        chain = (row(Words(CHOSEN(lang)), Space(), Space(), chosen),)
        asked = step in solution.asked
        return WorkedStep(step.key, step.name(lang), tuple(notes), tuple(reasons), chain, asked, 0, self.rows())

    def with_cells(self, tree: Tree) -> Tree:
        try:
            return with_cells(tree, self.solution.values, self.read) if self.solution.problem.tables else tree
        except UNDEFINED:
            return tree

    def rows(self) -> tuple[Chain, ...]:
        return tuple(quoted_row(place, used, self.lang) for place, used in self.read.items())

    def is_handbook(self, step: Step) -> bool:
        return self.solution.problem.template.steps[step.key].handbook

    def handbook_note(self, step: Step) -> list[Paragraph]:
        """Says in which units the symbols stand, since the formula holds in no others."""
        pieces: list[str | Box] = []
        for quantity in (self.quantities[key] for key in (*step.needs, step.key)):
            if quantity.unit.spelling:
                name = field(quantity, self.lang).symbol or quantity.name(self.lang)
                pieces += [", ", name, f" {_IN(self.lang)} {quantity.unit.shown(self.lang)}"]
        before, after = HANDBOOK(self.lang).split("{units}")
        return [(before, *pieces[1:], after)] if pieces else []

    def calculation(self, step: Step, numeric: Tree, tree: Tree, value: float) -> tuple[Chain, int]:
        """The line, and how many of its pieces stop short of the result. `numeric` is to take the numbers."""
        inner, filled = _unrounded(tree), self.with_cells(_unrounded(numeric))
        sides = [in_symbols(self.solution.problem, self.lang, inner)] if inner.args or inner.is_Symbol else []
        if filled.args and inner not in self.compared and not self.is_result(filled):
            sides.append(self.numbers.box(filled))
        sides = list(dict.fromkeys(sides))
        setup, results = len(sides), [amount(step, value, self.lang, self.digits_of(step.key))]
        if step.unit.factor != 1 and not self.is_handbook(step) and (filled.args or not tree.args or inner is not tree):
            results.insert(0, self.in_working_unit(step.key))
        signs = ["="] * (len(sides) + len(results))
        if inner is not tree and significant(self.evaluate(inner), self.digits) != self.evaluate(tree):
            sides.append(boxes.number(self.evaluate(inner), self.lang, self.digits))
            signs.insert(len(sides), "≈")
        first, *rest = [*sides, *results]
        symbol = field(step, self.lang).symbol
        head = row(symbol, Sign("="), first) if symbol and symbol != first else first
        later = [row(Sign(sign), box) for sign, box in zip(signs[1:], rest, strict=True) if box != first]
        return (head, *later), min(setup, len(later))

    def is_result(self, filled: Tree) -> bool:
        """Whether the numbers, once put in, read as the result does, as those of a change of sign can."""
        if t.head(filled) == "abs" and filled.args[0].is_Symbol:
            return self.evaluate(filled.args[0]) >= 0
        if not t.is_negative(filled):
            return False
        return plain(self.numbers.box(filled)).rstrip("°") == plain(
            boxes.number(self.evaluate(filled), self.lang, self.digits)
        )

    def decided(self, tree: Tree, reasons: list[Chain]) -> Tree:
        """The tree with each `if`, `max` and `min` replaced by the branch that these numbers take."""
        if t.head(tree) == "first" or not {"if", "pick", "max", "min"}.intersection(_heads(tree)):
            return tree
        if t.head(tree) in ("max", "min"):
            rivals, sign = [self.decided(each, reasons) for each in tree.args], ">" if t.head(tree) == "max" else "<"
            best = (max if sign == ">" else min)(rivals, key=self.evaluate)
            for rival in (rival for rival in rivals if rival != best):
                tie = self.evaluate(best) == self.evaluate(rival)
                # A bare number reads best on the right.
                sides = (best, rival) if t.keys_in(best) or not t.keys_in(rival) else (rival, best)
                self.explain(t.call("==" if tie else sign if sides[0] is best else _MIRRORED[sign], *sides), reasons)
            return best
        if t.head(tree) == "if":
            self.explain(tree.args[0], reasons)
            return self.decided(tree.args[1 if self.evaluate(tree.args[0]) else 2], reasons)
        if t.head(tree) == "pick":
            return self.decided(tree.args[picked(self.evaluate(tree.args[0]), len(tree.args) - 1)], reasons)
        return t.rebuilt(tree, [self.decided(argument, reasons) for argument in tree.args]) if tree.args else tree

    def explain(self, condition: Tree, reasons: list[Chain]) -> None:
        """Add what is true of these numbers: the condition, or its opposite."""
        name = t.head(condition)
        if name in ("and", "or", "not"):
            for argument in condition.args:
                self.explain(argument, reasons)
                if bool(self.evaluate(argument)) != (name == "and"):
                    break
        elif name in t.COMPARISONS and not isinstance(self.evaluate(condition.args[0]), str):
            sides = [self.decided(side, reasons) for side in condition.args]
            left, right = (self.evaluated(side, self.unit_of(sides)) for side in sides)
            sign = relation(name if self.evaluate(condition) else _NEGATED[name])
            if sign == Sign("=") and len(left) > 1 and len(right) > 1:
                # As one chain, the result would stand in its middle and again at its end.
                reasons += [left, right]
            else:
                reasons.append((*left, row(sign, right[0]), *right[1:]))
        elif name == "is_whole":
            belongs = Sign("∈" if self.evaluate(condition) else "∉")
            reasons.append((*self.evaluated(self.decided(condition.args[0], reasons)), row(belongs, Words("ℤ"))))
        elif keys := [key for key in t.keys_in(condition) if self.is_shown(key)]:
            self.with_cells(condition)
            reasons.append(self.listed(keys))

    def unit_of(self, sides: list[Tree]) -> str:
        """The unit of a comparison, where a side is one quantity, its opposite or its magnitude."""
        bare = [side.args[-1] if t.head(side) == "abs" or t.is_negative(side) else side for side in sides]
        units = [self.quantities[side.name].unit.working for side in bare if side.is_Symbol]
        return unit(units[0]).shown(self.lang) if units else ""

    def evaluated(self, tree: Tree, shown_unit: str = "") -> Chain:
        if not (filled := self.with_cells(tree)).args and t.columns_in(tree):
            column = tree.args[0].column
            cell = cell_box(column, self.evaluate(tree), self.lang)
            working = boxes.with_unit(self.numbers.box(filled), unit(column.unit.working).shown(self.lang))
            return (self.symbols.box(tree), *map(_equals, [cell, working] if column.unit.factor != 1 else [cell]))
        if not t.keys_in(tree):
            return (self.symbols.box(tree),)
        if tree.is_Symbol:
            return (row(self.symbols.box(tree), Sign("="), self.in_working_unit(tree.name)),)
        if t.head(tree) == "in_unit" and tree.args[0].is_Symbol:
            number = boxes.with_unit(self.numbers.box(tree), unit(tree.args[1].name).shown(self.lang))
            return (row(self.symbols.box(tree), Sign("="), number),)
        self.compared.add(tree)
        result = boxes.with_unit(boxes.number(self.evaluate(tree), self.lang, self.digits), shown_unit)
        if self.is_result(filled):
            return self.symbols.box(tree), _equals(result)
        return self.symbols.box(tree), _equals(self.numbers.box(filled)), _equals(result)

    def listed(self, keys: list[str]) -> Chain:
        pieces: list[Box] = []
        for key in keys:
            quantity = self.quantities[key]
            box = equation(quantity, self.solution.value(key), self.lang, self.digits)
            if field(quantity, self.lang).symbol is None:
                # A long name and its value do not fit one line of a phone.
                pieces.append(row(Words(f"{quantity.name(self.lang)}:"), Space()))
            pieces.append(box if key == keys[-1] else row(box, Words(";"), Space(), Space()))
        return tuple(pieces)

    def is_shown(self, key: str) -> bool:
        return key in self.solution.givens or self.solution.problem.steps[key].show

    def evaluate(self, tree: Tree) -> float:
        try:
            value: float = compile_tree(tree)(self.solution.values)
        except UNDEFINED:
            # Only a branch that the solution never took can be undefined.
            return 0.0
        return value


def _unrounded(tree: Tree) -> Tree:
    return tree.args[0] if t.head(tree) in ROUNDED else tree


def _equals(box: Box) -> Box:
    return row(Sign("="), box)


def _used_in_working_units(tree: Tree) -> set[str]:
    if tree.is_Symbol:
        return {tree.name}
    return set() if t.head(tree) == "in_unit" else set().union(*map(_used_in_working_units, tree.args))
