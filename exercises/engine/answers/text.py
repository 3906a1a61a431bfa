"""A few typed words, right if they match one of the author's texts."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, ClassVar, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from exercises.engine.answers import register
from exercises.engine.answers.base import AnswerKind, PrintedBox
from exercises.engine.marking import Mark, Status, StudentRun
from exercises.engine.reading import TOO_LONG, Reading, Unreadable
from exercises.engine.schema import number_as_text
from exercises.engine.text import Text
from exercises.engine.typed_text import MAX_LENGTH, tidy
from exercises.messages import BadValueError, Wording

if TYPE_CHECKING:
    from exercises.engine.prose import Paragraph
    from exercises.engine.quantity import Quantity, Step, Value
    from exercises.engine.solving import Solution

MAX_TEXTS = 100

_WILDCARD = re.compile(r"(?<!\\)\*")

ACCEPTED = Text(ro="Se acceptă: {texts}", en="Accepted: {texts}")
WORD_COUNT = Text(ro="Numărul de cuvinte dintr-un răspuns corect: {count}.", en="Words in one right answer: {count}.")
BEGINS = Text(ro="Un răspuns corect începe cu „{letter}”.", en="One right answer begins with “{letter}”.")

NOTHING_ACCEPTED = Wording(
    "words.nothing_accepted", en="write at least one right answer", ro="scrieți cel puțin un răspuns corect"
)
ACCEPTS_ANYTHING = Wording(
    "words.accepts_anything",
    en="a right answer cannot be empty or only *",
    ro="un răspuns corect nu poate fi gol și nu poate conține doar *",
)


def folded(text: str) -> str:
    """A text without its case, diacritics, spaces and final full stop.

    >>> folded(" Șurub  de MIŞCARE. ")
    'surubdemiscare'
    """
    return _bare(text).rstrip(".")


def _bare(text: str) -> str:
    # Only letters lose their marks, or ≠ would become =.
    letters = (unicodedata.normalize("NFD", c)[0] if c.isalpha() else c for c in tidy(text).casefold())
    return "".join(c for c in letters if c != " " and not unicodedata.combining(c))


def matches(pattern: str, typed: str) -> bool:
    r"""Whether a typed text fits a pattern, in which `*` is any text and `\*` is a star.

    >>> matches("rulment*bile", "Rulmenți cu bile"), matches("rulment*bile", "rulment cu role")
    (True, False)
    """
    text = folded(typed)
    first, *rest = (_bare(piece.replace("\\*", "*")) for piece in _WILDCARD.split(pattern.rstrip(". ")))
    if not rest:
        return text == first
    if not text.startswith(first):
        return False
    # A regular expression with many wildcards could take very long to fail.
    at = len(first)
    for piece in rest[:-1]:
        if (found := text.find(piece, at)) < 0:
            return False
        at = found + len(piece)
    return text[at:].endswith(rest[-1])


_Accepted = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=MAX_LENGTH), BeforeValidator(number_as_text)
]


@register
class ShortText(AnswerKind):
    kind: str = "text"
    accept: list[_Accepted] = Field([], max_length=MAX_TEXTS)

    has_symbol: ClassVar[bool] = False
    has_few_values: ClassVar[bool] = True

    @model_validator(mode="after")
    def _can_be_answered(self) -> Self:
        if not self.accept:
            raise BadValueError(NOTHING_ACCEPTED())
        if not all(folded(_example(pattern)) for pattern in self.accept):
            raise BadValueError(ACCEPTS_ANYTHING())
        return self

    @property
    def model_answer(self) -> str:
        """The first text with no wildcard, or else one that fits the first pattern."""
        return _example(min(self.accept, key=lambda pattern: bool(_WILDCARD.search(pattern))))

    def default_formula(self) -> str:
        """A placeholder formula, which `linked` replaces."""
        return "''"

    def linked(self, step: Step, quantities: Mapping[str, Quantity], *, handbook: bool) -> Step:
        return step.fixed_at(self.model_answer)

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        if len(typed) > MAX_LENGTH:
            return Unreadable(TOO_LONG.fill(limit=MAX_LENGTH))
        return Reading(" ".join(typed.split()))

    def judge(self, step: Step, reading: Reading, run: StudentRun) -> Mark:
        if any(matches(pattern, str(reading.value)) for pattern in self.accept):
            return Mark(Status.CORRECT, 1.0, reading.value)
        return Mark(Status.WRONG, 0.0, reading.value)

    def right(self, step: Step, solution: Solution) -> Value:
        return self.model_answer

    def explain(self, step: Step, solution: Solution, lang: str) -> tuple[Paragraph, ...]:
        texts = (_WILDCARD.sub("…", pattern).replace("\\*", "*") for pattern in self.accept)
        return ((ACCEPTED(lang).format(texts="; ".join(texts)),),)

    def hint(self, step: Step, solution: Solution, lang: str, *, numbers: bool) -> tuple[Paragraph, ...]:
        words = self.model_answer
        if numbers and len(words) > 2:
            return ((BEGINS(lang).format(letter=words[0]),),)
        return ((WORD_COUNT(lang).format(count=len(words.split())),),)

    def box(self, quantity: Quantity, lang: str) -> PrintedBox:
        return PrintedBox(lines=1)


def _example(pattern: str) -> str:
    return " ".join(_WILDCARD.sub(" ", pattern).replace("\\*", "*").split())
