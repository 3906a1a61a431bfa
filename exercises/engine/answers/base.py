"""What every kind of answer does. A kind overrides `read`, and whatever else it does in its own way."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Protocol, Self

from pydantic import BaseModel, ConfigDict

from exercises.engine.library import Sort
from exercises.engine.numerals import RESULT_DIGITS
from exercises.engine.reading import Reading, Unreadable
from exercises.engine.text import Text

if TYPE_CHECKING:
    from exercises.engine.arithmetic import Values
    from exercises.engine.boxes import Box
    from exercises.engine.formula import Formula, Term
    from exercises.engine.marking import Mark, StudentRun
    from exercises.engine.prose import Paragraph
    from exercises.engine.quantity import Quantity, Step, Tolerance, Value
    from exercises.engine.solving import Solution
    from exercises.engine.tables import Column
    from exercises.engine.tree import Tree


@dataclass(frozen=True)
class ParseFeedback:
    """What a field says about the text in it. It never depends on the right answer."""

    kind: str = "blank"
    """One of blank, read, doubtful and unreadable."""
    message: str = ""
    maths: Box | None = None
    """A formula as it was read, to be typeset after the message."""
    values: tuple[float | None, ...] = ()
    """The number in each box of a widget that draws them."""


@dataclass(frozen=True)
class PrintedBox:
    """The space for an answer on a sheet: tick boxes, lines across the page, or else a short box with the unit."""

    ticks: tuple[str, ...] = ()
    lines: int = 0
    """How many lines the space takes. A kind that sets its own box in `typesetting.answers` gives an estimate."""


class WordedKey(str):
    """A right answer that also knows how it reads in one variant, which its value alone cannot say."""

    words: Text

    @classmethod
    def of(cls, value: str, words: Callable[[str], str]) -> Self:
        """A key with this value. `words` gives its wording in a language."""
        key = cls(value)
        key.words = Text.of(words)
        return key


class Compiler(Protocol):
    """What a kind may use while its template is loaded. A fault is reported at `field`, inside the step's `answer`."""

    @property
    def symbols(self) -> Mapping[str, Term]:
        """The givens and steps."""

    @property
    def columns(self) -> Mapping[str, Column]:
        """The columns of the tables, each as `table.column`."""

    def written_out(self, tree: Tree) -> Tree:
        """The tree with each step that rests on this one replaced by its formula."""

    def formula(self, text: str, sort: Sort, *field: str | int) -> Formula:
        """Parse a formula over the givens and steps."""

    def prose(self, text: Text, *field: str | int) -> None:
        """Check an author's sentences, which may hold mathematics and the values of givens."""


class AnswerKind(BaseModel):
    """A step's `answer`: the fields are what the author writes, and the methods are the kind's rules.

    An answer is stored as one text. Its page templates are `answers/KIND_input.html` and `answers/KIND_result.html`.
    """

    model_config = ConfigDict(extra="forbid", frozen=True, populate_by_name=True)

    kind: str

    sort: ClassVar[Sort] = "word"
    """What the step's value is in formulas."""
    sign: ClassVar[str] = ":"
    """What stands between the step's symbol and its value."""
    has_symbol: ClassVar[bool] = True
    """Whether the step's key is shown as a symbol, where the author names none."""
    tries: ClassVar[int] = 3
    """How many wrong answers practice allows."""
    longest: ClassVar[int] = 500
    """How many characters are stored. It is well past what can be read, so a cut text is still refused."""
    has_few_values: ClassVar[bool] = False
    """Whether nearly any slip would match a wrong answer by luck, so that only the step's own slips are named."""

    by_hand: ClassVar[bool] = False
    """Whether a person marks it. `judge` then gives the status `pending`."""
    takes_files: ClassVar[bool] = False
    """Whether it is uploaded. Only an online test takes files, so anywhere else it is worked on paper."""
    is_chosen: ClassVar[bool] = False
    """Whether the student chooses the value, so that the step's formula gives only one of the right answers."""
    shuffles: ClassVar[bool] = False
    """Whether each variant needs `Solution.order`, a random number to shuffle by."""

    def __hash__(self) -> int:
        return hash(self.kind)

    @abstractmethod
    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        """Turn text that is not blank into a value, in the quantity's own unit."""

    def judge(self, step: Step, reading: Reading, run: StudentRun) -> Mark:
        """Mark what was read. By default it is compared with the key, with follow-through and named slips."""
        return run.compare(step, reading)

    def right(self, step: Step, solution: Solution) -> Value:
        """The model answer."""
        return solution.value(step.key)

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        """Put a value into words, for a person to read."""
        return str(value)

    def default_formula(self) -> str | None:
        """The formula of a step that writes none, or None where the author must write one."""
        return None

    def compiled(self, key: str, compiler: Compiler) -> Self:
        """Check the author's fields for the step `key`, and give the kind with its formulas parsed."""
        return self

    def linked(self, step: Step, quantities: Mapping[str, Quantity], *, handbook: bool) -> Step:
        """Give the step as it is to be used, once all the givens and steps are compiled."""
        return step

    def needs(self) -> tuple[str, ...]:
        """The givens and steps that judging uses, beyond those of the step's formula."""
        return ()

    def check(self, step: Step, solution: Solution) -> None:
        """Raise EngineError for a variant that cannot fairly be asked. The template's check calls it for each."""

    def model_text(self, step: Step, solution: Solution, lang: str) -> str:
        """What a student types for full credit."""
        return self.describe(step, self.right(step, solution), lang)

    def key_text(self, step: Step, solution: Solution, lang: str) -> str:
        """What a page shows as the right answer."""
        return self.describe(step, self.right(step, solution), lang)

    def admits(self, step: Step, choice: Value, values: Values) -> bool:
        """Whether a choice is right after these earlier results. Only a kind with `is_chosen` is asked."""
        return False

    def is_fair(self, step: Step, values: Values, rounded: Values) -> bool:
        """Whether the same choices are right after rounded results. Only a kind with `is_chosen` is asked."""
        return True

    def explain(self, step: Step, solution: Solution, lang: str) -> tuple[Paragraph, ...] | None:
        """What the worked solution says in place of a calculation, or None to show the calculation."""
        return None

    def hint(self, step: Step, solution: Solution, lang: str, *, numbers: bool) -> tuple[Paragraph, ...] | None:
        """What a hint says where the worked step would be the answer itself, or None to show a part of that step."""
        return None

    def content(self, step: Step, solution: Solution, lang: str) -> Hashable:
        """What the widget and the box show of this variant, as `Field.content`. It never tells the answer."""
        return None

    def pictures(self) -> tuple[str, ...]:
        """The names of the uploaded images that it shows."""
        return ()

    def stored_text(self, sent: str) -> str:
        """The text to store for what a page's controls sent."""
        return sent

    def page_text(self, stored: str) -> str:
        """What a page's controls hold for a stored text."""
        return stored

    def answer_text(self, step: Step, stored: str, lang: str, solution: Solution | None = None) -> str:
        """A stored text as a person reads it, with no internal name. A student may be shown it during a test."""
        return stored

    def can_mark(self, step: Step, asked: Step) -> bool:
        """Whether this corrected step can mark what was answered to `asked`, a step of the same kind."""
        # A bare number was typed in the unit that the field showed.
        return self.field_unit(step) == asked.kind.field_unit(asked)

    def choices(self, quantity: Quantity, lang: str) -> tuple[tuple[str, str], ...]:
        """What can be ticked: each as it is stored, and as it is shown."""
        return ()

    def box(self, quantity: Quantity, lang: str) -> PrintedBox:
        """The space for the answer on a sheet."""
        return PrintedBox(ticks=tuple(label for _, label in self.choices(quantity, lang)))

    def feedback(self, quantity: Quantity, typed: str, lang: str) -> ParseFeedback:
        """Say how text that is not blank is read, while it is being typed."""
        reading = self.read(quantity, typed, lang)
        return ParseFeedback("unreadable", reading.cause(lang)) if isinstance(reading, Unreadable) else ParseFeedback()

    def field_unit(self, quantity: Quantity) -> str | None:
        """The unit that a bare number in the field is taken in, or None where the answer is no number."""
        return None

    # The methods below matter only to a kind that is judged by `StudentRun.compare`.

    def accepts(self, value: Value, key: Value, tolerance: Tolerance) -> bool:
        """Whether a value is as good as the key."""
        return value == key

    def margin(self, key: Value, tolerance: Tolerance) -> float:
        """How far from the key a right answer may lie."""
        return 0.0

    def nearest(self, value: Value, key: Value, own: Value) -> Value:
        """Which a right answer came from: the key, or the student's own slightly different result."""
        return key

    def is_plausible(self, value: Value, key: Value) -> bool:
        """Whether a wrong value that no slip explains is still carried into later steps."""
        return True

    def plain_slips(self, value: Value, key: Value) -> list[tuple[str, Value]]:
        """Slips that show in the value alone: the name of each in `diagnosis.PLAIN`, and the value that it gives."""
        return []

    def trial_values(self, step: Step, value: Value) -> list[Value]:
        """What a student may have had for a step with no field, in place of `value`. Numbers come in order."""
        return [word for word in step.choices if word != value]

    def is_rounded(self, value: Value, key: Value) -> bool:
        """Whether a wrong value is the key, written with too few digits."""
        return False

    def gap(self, step: Step, reading: Reading, slipped: Value) -> float | None:
        """How far an answer is from a slip's result, or None where it is too far to be that slip."""
        return 0.0 if reading.value == slipped else None
