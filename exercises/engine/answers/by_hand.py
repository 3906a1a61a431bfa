"""What the kinds that a person marks have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Self

from exercises.engine.answers.base import AnswerKind, Compiler, PrintedBox, WordedKey
from exercises.engine.marking import Mark, Status
from exercises.engine.numerals import RESULT_DIGITS
from exercises.engine.question import plain_paragraph, worded
from exercises.engine.text import Text

if TYPE_CHECKING:
    from exercises.engine.marking import StudentRun
    from exercises.engine.prose import Paragraph
    from exercises.engine.quantity import Quantity, Step, Value
    from exercises.engine.reading import Reading
    from exercises.engine.solving import Solution

MAX_LINES = 25
"""The most lines of an answer that fit on one printed page."""


class MarkedByHand(AnswerKind):
    """The base of the kinds whose answers wait for a person to mark them."""

    lines: int
    """The height of the space for the answer."""
    model: Text | None = None
    """A good answer, for the markers, the key and the worked solution."""

    by_hand: ClassVar[bool] = True
    has_symbol: ClassVar[bool] = False
    no_model: ClassVar[Text]
    """What stands for a model answer that the author did not write."""

    def default_formula(self) -> str:
        return "''"

    def compiled(self, key: str, compiler: Compiler) -> Self:
        if self.model:
            compiler.prose(self.model, "model")
        return self

    def judge(self, step: Step, reading: Reading, run: StudentRun) -> Mark:
        return Mark(Status.PENDING)

    def right(self, step: Step, solution: Solution) -> Value:
        return WordedKey.of("", lambda lang: self.model_text(step, solution, lang))

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        return value.words(lang) if isinstance(value, WordedKey) else str(value)

    def explain(self, step: Step, solution: Solution, lang: str) -> tuple[Paragraph, ...]:
        return worded(self.model or self.no_model, solution, lang)

    def model_text(self, step: Step, solution: Solution, lang: str) -> str:
        return "\n".join(map(plain_paragraph, self.explain(step, solution, lang)))

    def key_text(self, step: Step, solution: Solution, lang: str) -> str:
        return self.model_text(step, solution, lang) if self.model else ""

    def box(self, quantity: Quantity, lang: str) -> PrintedBox:
        return PrintedBox(lines=self.lines)
