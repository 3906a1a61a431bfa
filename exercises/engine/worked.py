"""The worked solution: its parts and steps, and what each step says. `worked_lines` writes the mathematics."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from exercises.engine import tree as t
from exercises.engine.boxes import Box, Space, Words, row
from exercises.engine.explanations import ROUNDED, ROUNDED_INSIDE, why
from exercises.engine.handbook import as_written
from exercises.engine.prose import Paragraph
from exercises.engine.quantity import Step
from exercises.engine.question import field, flattened, part_title, plain_paragraph, worded
from exercises.engine.render import plain
from exercises.engine.solving import Solution
from exercises.engine.text import Text
from exercises.engine.tree import Tree
from exercises.engine.worked_lines import Chain as Chain
from exercises.engine.worked_lines import LineWriter, before_rounding, functions_in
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


@dataclass(frozen=True)
class WorkedStep:
    key: str
    name: str
    notes: tuple[Paragraph, ...]
    reasons: tuple[Chain, ...]
    """The lines that decide which branch of the formula is taken, or from which a direction is found."""
    chain: Chain
    asked: bool
    setup: int = 0
    """How many pieces of the chain stop short of the result: the formula, then the formula with its numbers."""
    rows: tuple[Chain, ...] = ()
    """The rows of tables that the step reads."""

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
        """Whether the title is the name of the part's only step, so that the name need not be shown again."""
        return [step.name.casefold() for step in self.steps] == [plain_paragraph(self.title).casefold()]


@dataclass(frozen=True)
class Worked:
    conversions: tuple[Chain, ...]
    parts: tuple[WorkedPart, ...]


def worked(solution: Solution, lang: str) -> Worked:
    """The worked solution of a variant, laid out but not yet written as text, HTML or Typst."""
    writer = _StepWriter(solution, lang)
    steps = _steps_to_show(solution)
    parts = [
        WorkedPart(part, part_title(solution, part, lang), tuple(writer.step(s) for s in steps if s.part == part))
        for part in dict.fromkeys(step.part for step in steps)
    ]
    return Worked(writer.lines.conversions(steps), tuple(parts))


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


class _StepWriter:
    """Writes the steps of one solution in their order, and remembers which sentences they have used."""

    def __init__(self, solution: Solution, lang: str) -> None:
        self.solution, self.lang = solution, lang
        self.lines = LineWriter(solution, lang)
        self.said: set[Paragraph] = set()

    def step(self, step: Step) -> WorkedStep:
        self.lines.start_step()
        notes = [flattened(worded(step.note, self.solution, self.lang))] if step.note else []
        if (said := step.kind.explain(step, self.solution, self.lang)) is not None:
            # The author's note introduces a calculation, but it comments on an option that was chosen.
            return self.finished(step, [*notes, *said] if step.kind.sort == "number" else [*said, *notes], ())
        if step.kind.is_chosen:
            return self.choice(step, cast("Design", step.kind), notes)
        return self.calculation(step, notes)

    def calculation(self, step: Step, notes: list[Paragraph]) -> WorkedStep:
        """A step that follows from its formula, with the sentences that explain the formula."""
        is_handbook, tree = self.solution.problem.template.steps[step.key].handbook, step.formula.term.tree
        tree = self.lines.taken_branch(as_written(tree, step.unit) if is_handbook else tree)
        rules = [(getattr(functions()[name], self.lang),) for name in functions_in(tree) if name in functions()]
        notes = [*self.unsaid([*why(step, self.lang), *rules]), *notes, *self.unsaid(self.roundings(tree))]
        notes += self.handbook_note(step) if is_handbook else []
        value = self.solution.value(step.key)
        if isinstance(value, str):
            self.lines.add_inputs(tree)
            return self.finished(step, notes, (self.lines.result(step),))
        return self.finished(step, notes, *self.lines.calculation(step, tree, value))

    def choice(self, step: Step, kind: "Design", notes: list[Paragraph]) -> WorkedStep:
        """A design step: all that is accepted, the choice that the solution goes on from, and why that is right."""
        solution, lang, rows_read = self.solution, self.lang, self.lines.rows_read
        for condition in kind.shown_conditions(solution.problem):
            self.lines.add_condition(condition.written)
        if kind.column and not any(table is kind.column.table for table, _ in rows_read):
            for number in kind.column.rows_with(solution.values[step.key])[:1]:
                rows_read[kind.column.table, number] = [kind.column]
        going_on = OWN_CHOICE if step.key in solution.choices else MODEL_CHOICE
        notes = [*notes, (f"{ACCEPTED(lang)} {kind.key_text(step, solution, lang)}. {going_on(lang)}",)]
        return self.finished(step, notes, (row(Words(CHOSEN(lang)), Space(), Space(), self.lines.result(step)),))

    def finished(self, step: Step, notes: list[Paragraph], chain: Chain, setup: int = 0) -> WorkedStep:
        reasons, rows = tuple(dict.fromkeys(self.lines.reasons)), self.lines.quoted_rows()
        name, asked = step.name(self.lang), step in self.solution.asked
        return WorkedStep(step.key, name, tuple(notes), reasons, chain, asked, setup, rows)

    def unsaid(self, sentences: list[Paragraph]) -> list[Paragraph]:
        """The sentences that no earlier step has used. A general one stands only where it is first needed."""
        fresh = [sentence for sentence in sentences if sentence not in self.said]
        self.said.update(fresh)
        return fresh

    def roundings(self, tree: Tree) -> list[Paragraph]:
        """The sentences that explain each rounding in a formula."""
        inside = [ROUNDED_INSIDE[name] for name in functions_in(before_rounding(tree)) if name in ROUNDED_INSIDE]
        whole = [ROUNDED[t.head(tree)]] if t.head(tree) in ROUNDED else []
        return [(text(self.lang),) for text in (*inside, *whole)]

    def handbook_note(self, step: Step) -> list[Paragraph]:
        """The sentence that names the units of a handbook formula, since it holds in no others."""
        pieces: list[str | Box] = []
        for quantity in (self.solution.problem.quantities[key] for key in (*step.needs, step.key)):
            if quantity.unit.spelling:
                name = field(quantity, self.lang).symbol or quantity.name(self.lang)
                pieces += [", ", name, f" {_IN(self.lang)} {quantity.unit.shown(self.lang)}"]
        before, after = HANDBOOK(self.lang).split("{units}")
        return [(before, *pieces[1:], after)] if pieces else []
