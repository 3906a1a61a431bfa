"""A bending-moment or torque diagram, set by its ordinates at named sections and marked by ordinate."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, ClassVar, Literal, Self

from pydantic import Field, PrivateAttr

from exercises.engine import boxes
from exercises.engine import tree as t
from exercises.engine.answers import register
from exercises.engine.answers.base import AnswerKind, Compiler, ParseFeedback, PrintedBox
from exercises.engine.answers.number import Number
from exercises.engine.arithmetic import UNDEFINED, Evaluator, Values, compile_tree, why_undefined
from exercises.engine.diagram_marking import mark_ordinates
from exercises.engine.diagram_sections import MAX_SECTIONS, Section, check_sections, explained, shown_places
from exercises.engine.errors import EngineError, FormulaError
from exercises.engine.formula import Formula, Term
from exercises.engine.library import Sort
from exercises.engine.marking import Mark, Status, StudentRun
from exercises.engine.numerals import GIVEN_DIGITS, RESULT_DIGITS, with_unit
from exercises.engine.ordinates import Axis, Ordinates, as_text, labelled, sections_of_boxes, split_boxes, without_gaps
from exercises.engine.reading import TOO_LONG, Reading, Unreadable, is_blank, read_quantity
from exercises.engine.text import Text
from exercises.engine.tree import Tree
from exercises.engine.units import Unit
from exercises.messages import Wording

if TYPE_CHECKING:
    from exercises.engine.prose import Paragraph
    from exercises.engine.quantity import Quantity, Step, Value
    from exercises.engine.solving import Solution

MAX_LENGTH = 1200
LARGEST = 1e30
_NO_FORMULA = "0"

WRONG_COUNT = Text(
    ro="Scrieți câte o ordonată pentru fiecare secțiune ({labels}), despărțite prin „;”. Un salt se scrie 120 | 80.",
    en='Write an ordinate for each section ({labels}), with ";" between them. A jump is written 120 | 80.',
)
TOO_LARGE = Text(ro="Numărul este prea mare.", en="The number is too large.")
AT_SECTION = Text(ro="Secțiunea {label}: {cause}", en="Section {label}: {cause}")
READ_AS = Text(ro="Citit ca {values}", en="Read as {values}")
STILL_EMPTY = Text(ro="Secțiuni necompletate: {labels}.", en="Sections still empty: {labels}.")
CONVENTIONS = {
    "bending": Text(
        ro="Momentul pozitiv întinde fibra de jos și se desenează sub axă.",
        en="A positive moment stretches the lower fibre and is drawn below the axis.",
    ),
    "torque": Text(
        ro="Momentul de torsiune este pozitiv când vectorul lui iese din secțiune și se desenează deasupra axei.",
        en="A torque is positive when its vector points out of the section, and is drawn above the axis.",
    ),
}
EITHER_SIGN = Text(
    ro="Se acceptă și convenția opusă, dacă este păstrată în toată diagrama.",
    en="The opposite convention is accepted if you keep it throughout.",
)

NO_VALUE = Wording(
    "diagram.no_value", en="the diagram {key} has no value ({cause})", ro="diagrama {key} nu are valoare ({cause})"
)
OUT_OF_ORDER = Wording(
    "diagram.out_of_order",
    en="section {label} does not lie to the right of section {before}",
    ro="secțiunea {label} nu se află la dreapta secțiunii {before}",
)
USES_ITSELF = Wording(
    "diagram.uses_itself", en="the sections of {key} cannot use {key}", ro="secțiunile din {key} nu pot folosi {key}"
)
ALL_ZERO = Wording("diagram.all_zero", en="every ordinate of {key} is zero", ro="toate ordonatele din {key} sunt nule")


@register
class Diagram(AnswerKind):
    kind: str = "diagram"
    of: Literal["bending", "torque"] = "bending"
    sections: Annotated[list[Section], Field(min_length=2, max_length=MAX_SECTIONS)]
    either_sign: bool = True

    sort: ClassVar[Sort] = "number"
    longest: ClassVar[int] = 2 * MAX_LENGTH

    _positions: tuple[Tree, ...] = PrivateAttr()
    _ordinates: tuple[Tree, ...] = PrivateAttr()
    """The formula of each box's ordinate."""
    _evaluators: tuple[Evaluator, ...] = PrivateAttr()

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(section.label for section in self.sections)

    def default_formula(self) -> str:
        """A placeholder formula, which `linked` replaces."""
        return _NO_FORMULA

    def compiled(self, key: str, compiler: Compiler) -> Self:
        def parsed(n: int, field: str) -> Tree:
            return compiler.formula(getattr(self.sections[n], field), "number", "sections", n, field).term.tree

        kind, fields = self.model_copy(), check_sections(self.sections)
        kind._positions = tuple(parsed(n, "at") for n in range(len(self.sections)))
        kind._ordinates = tuple(parsed(n, field) for n, field in fields)
        kind._evaluators = tuple(map(compile_tree, kind._ordinates))
        return kind

    def needs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(key for tree in (*self._positions, *self._ordinates) for key in t.keys_in(tree)))

    def linked(self, step: Step, quantities: Mapping[str, Quantity], *, handbook: bool) -> Step:
        """Give a step that has no formula the size of its largest ordinate, which a later step can design for."""
        if step.key in self.needs():
            raise FormulaError(USES_ITSELF(key=step.key), field=("sections",))
        if step.text != _NO_FORMULA:
            return step
        tree = t.call("max", t.number(0), *(t.call("abs", each) for each in dict.fromkeys(self._ordinates)))
        return replace(step, formula=Formula(Term(tree), ()), evaluate=compile_tree(tree), size=t.size(tree))

    def check(self, step: Step, solution: Solution) -> None:
        path = ("steps", step.key, "answer", "sections")
        for n, (before, position) in enumerate(pairwise(self._positions_in(step, solution)), 1):
            if not position > before:
                raise EngineError(OUT_OF_ORDER(label=self.labels[n], before=self.labels[n - 1]), (*path, n, "at"))
        if not any(self.ordinates(step, solution.values)):
            raise EngineError(ALL_ZERO(key=step.key), path)

    def ordinates(self, step: Step, values: Values) -> tuple[float, ...]:
        """The value for each box, in the step's unit. Raises one of `UNDEFINED`."""
        found = [float(step.from_working(evaluate(values))) for evaluate in self._evaluators]
        # An ordinate that is tiny beside the largest is only the error of floats, so it becomes zero.
        return tuple(value if abs(value) > 1e-9 * max(map(abs, found)) else 0.0 for value in found)

    def right(self, step: Step, solution: Solution) -> Value:
        return as_text(self.ordinates(step, solution.values), self.labels, "en", GIVEN_DIGITS)

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        """Put a diagram into words, or the step's number where another part's statement supplies that."""
        if not isinstance(value, str):
            return Number().describe(quantity, value, lang, digits)
        values = self.values_in(value, quantity.unit)
        text = as_text(values, self.labels, lang, min(digits, RESULT_DIGITS))
        return text if values[-1] is None else with_unit(text, quantity.unit.shown(lang))

    def by_section(self, quantity: Quantity, text: str, lang: str) -> str:
        """A line for each section, with its unit."""
        sections = as_text(self.values_in(text, quantity.unit), self.labels, lang, RESULT_DIGITS).split("; ")
        return "\n".join(with_unit(section, quantity.unit.shown(lang)) for section in sections)

    def answer_text(self, step: Step, stored: str, lang: str, solution: Solution | None = None) -> str:
        """The stored boxes with their sections' labels, without which they say nothing."""
        boxes = split_boxes(stored, self.labels)
        return labelled([box.strip() for box in boxes], self.labels) if boxes and any(boxes) else stored

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        if len(typed) > MAX_LENGTH:
            return Unreadable(TOO_LONG.fill(limit=MAX_LENGTH))
        found, warning = self._boxes(typed, quantity.unit, lang), None
        if not any(found):
            return Unreadable(WRONG_COUNT.fill(labels=", ".join(self.labels)))
        for section, box in zip(sections_of_boxes(len(self.labels)), found, strict=True):
            if isinstance(box, Unreadable):
                return Unreadable(AT_SECTION.fill(label=self.labels[section], cause=box.cause))
            if box and box.warning:
                warning = AT_SECTION.fill(label=self.labels[section], cause=box.warning)
        text = as_text(_values(found), self.labels, "en", GIVEN_DIGITS)
        is_calculation = any(isinstance(box, Reading) and box.is_calculation for box in found)
        return Reading(text, warning=warning, is_calculation=is_calculation)

    def values_in(self, typed: str, unit: Unit) -> Ordinates:
        """The ordinates that can be read in a text."""
        return _values(self._boxes(typed[:MAX_LENGTH], unit, "en"))

    def feedback(self, quantity: Quantity, typed: str, lang: str) -> ParseFeedback:
        reading, values = self.read(quantity, typed, lang), self.values_in(typed, quantity.unit)
        if isinstance(reading, Unreadable):
            return ParseFeedback("unreadable", reading.cause(lang), values=values)
        sections = sections_of_boxes(len(self.labels))
        if empty := [self.labels[n] for n, value in zip(sections, values, strict=True) if value is None]:
            still_empty = STILL_EMPTY.fill(labels=", ".join(dict.fromkeys(empty)))
            return ParseFeedback("doubtful", still_empty(lang), values=values)
        message = READ_AS.fill(values=self.describe(quantity, reading.value, lang))(lang)
        if reading.warning:
            return ParseFeedback("doubtful", f"{message}. {reading.warning(lang)}", values=values)
        return ParseFeedback("read", message, values=values)

    def judge(self, step: Step, reading: Reading, run: StudentRun) -> Mark:
        typed, own = self.values_in(str(reading.value), step.unit), []
        for values in (run.unrounded, run.as_typed):
            try:
                own.append(self.ordinates(step, values))
            except UNDEFINED:
                continue
        right = self.ordinates(step, run.solution.values)
        mark = mark_ordinates(step, run, self.labels, typed, right, own, either_sign=self.either_sign)
        largest = max(abs(value or 0) for value in typed)
        if step.text == _NO_FORMULA and Number().is_plausible(largest, max(map(abs, right))):
            is_wrong = mark.status is Status.WRONG
            run.carry(step, largest, largest if is_wrong else step.from_working(run.unrounded[step.key]))
            if is_wrong:
                run.mistakes.add(step.key)
        return replace(mark, read=reading.value)

    def content(self, step: Step, solution: Solution, lang: str) -> Axis:
        """The empty axis. A section whose position rests on an answer is not to scale, or it could be measured."""
        problem = solution.problem
        behind = [set(t.keys_in(tree)) for tree in self._positions]
        behind = [keys.union(*(problem.ancestors.get(key, ()) for key in keys)) for keys in behind]
        return self.axis(step, solution, lang, hidden=[not keys.isdisjoint(problem.answers) for keys in behind])

    def axis(self, step: Step, solution: Solution, lang: str, hidden: Sequence[bool] = ()) -> Axis:
        convention = CONVENTIONS[self.of](lang) + (f" {EITHER_SIGN(lang)}" if self.either_sign else "")
        parabolas = tuple(n for n, section in enumerate(self.sections) if section.parabola)
        places = shown_places(self._positions_in(step, solution), hidden)
        return Axis(self.labels, places, parabolas, self.of == "bending", convention, lang)

    def explain(self, step: Step, solution: Solution, lang: str) -> tuple[Paragraph, ...]:
        symbol = boxes.symbol(step.key, step.symbol)
        return explained(
            step, solution, lang, self.labels, self._ordinates, symbol if step.text == _NO_FORMULA else None
        )

    def hint(self, step: Step, solution: Solution, lang: str, *, numbers: bool) -> tuple[Paragraph, ...]:
        return explained(step, solution, lang, self.labels, self._ordinates, None, sides_shown=2 if numbers else 1)

    def can_mark(self, step: Step, asked: Step) -> bool:
        """Whether the sections and the unit are as before. Only its place says which section a number is for."""
        is_alike = isinstance(asked.kind, Diagram) and len(asked.kind.sections) == len(self.sections)
        return is_alike and step.unit.spelling == asked.unit.spelling

    def box(self, quantity: Quantity, lang: str) -> PrintedBox:
        return PrintedBox(lines=8)

    def _positions_in(self, step: Step, solution: Solution) -> list[float]:
        """The position of each section. Raises `EngineError` where a position or an ordinate has no value."""
        try:
            self.ordinates(step, solution.values)
            return [compile_tree(tree)(solution.values) for tree in self._positions]
        except UNDEFINED as error:
            cause = NO_VALUE(key=step.key, cause=why_undefined(error))
            raise EngineError(cause, ("steps", step.key, "answer", "sections")) from None

    def _boxes(self, typed: str, unit: Unit, lang: str) -> list[Reading | Unreadable | None]:
        """Each box as it is read. All are None where the text does not fit the sections."""
        texts = split_boxes(typed, self.labels) or [""] * (2 * len(self.labels) - 2)
        found = [None if is_blank(text) else read_quantity(text, unit, lang) for text in texts]
        return [
            Unreadable(TOO_LARGE) if isinstance(box, Reading) and not abs(float(box.value)) < LARGEST else box
            for box in found
        ]


def _values(found: Sequence[Reading | Unreadable | None]) -> Ordinates:
    return without_gaps([float(box.value) if isinstance(box, Reading) else None for box in found])
