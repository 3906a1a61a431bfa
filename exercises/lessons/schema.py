"""The format of a lesson's file. docs/lessons.md explains each field."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from exercises.engine.text import Text

MAX_POSITIONS = 41
"""The most positions of one control. Each is a drawing to make and to keep."""

_CALL = re.compile(r"(\w+) = ((\w+)\(\w+(?:, \w+)*\))")


def _in_both_languages(value: Any) -> Any:
    if isinstance(value, str):
        if re.search(r"[^\W\d_]", re.sub(r"\$[^$]*\$|\{\w+\}", "", value)):
            raise ValueError("only mathematics stands without a language; write this as ro and en")
        return {"ro": value, "en": value}
    if isinstance(value, dict) and not (value.get("ro") and value.get("en")):
        raise ValueError("write this in both languages, as ro and en")
    return value


Words = Annotated[Text, BeforeValidator(_in_both_languages)]
Slug = Annotated[str, Field(pattern=r"^[a-z][a-z0-9-]{0,39}$")]
Value = float | str
Symbols = dict[str, dict[str, Any]]
"""What symbols mean, each written as in the glossary."""


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Explains(_Strict):
    """What a place in a lesson explains, so that hints and named slips can link to it."""

    functions: list[str] = []
    steps: list[str] = []
    """Keys of the topic's steps, in which * stands for anything."""
    slips: list[str] = []


class Numbers(_Strict):
    givens: dict[str, Value] = {}
    steps: dict[str, str] = {}


class Control(_Strict):
    options: list[Value] = Field([], alias="from")
    range: tuple[float, float] | None = None
    step: float = Field(1, gt=0)
    start: Value

    @property
    def positions(self) -> list[Value]:
        if not self.range:
            return self.options
        low, high = self.range
        count = min(int((high - low) / self.step + 1e-9), MAX_POSITIONS) + 1
        return [round(low + n * self.step, 9) for n in range(count)]

    @model_validator(mode="after")
    def _can_move(self) -> Self:
        if bool(self.options) == bool(self.range):
            raise ValueError("a control has either from or range")
        if not 2 <= len(self.positions) <= MAX_POSITIONS:
            raise ValueError(f"a control has 2 to {MAX_POSITIONS} positions")
        if self.start not in self.positions:
            raise ValueError("start must be one of the control's positions")
        return self


class Drawing(Numbers):
    caption: Words
    figure: dict[str, Any]
    controls: dict[str, Control] = Field({}, max_length=4)
    show: list[str] = []
    """The givens and steps whose values stand beside it."""
    sheet: bool = False

    @property
    def start(self) -> dict[str, Value]:
        return {key: control.start for key, control in self.controls.items()}


class Formula(_Strict):
    """One call of a solver function on plain symbols, so that no formula is written a second time."""

    result: str
    call: str
    function: str
    title: Words | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_equation(cls, value: Any) -> Any:
        fields = dict(value) if isinstance(value, dict) else {"is": value}
        if not (found := _CALL.fullmatch(str(fields.pop("is", "")))):
            raise ValueError("write a formula as one call of the solver: Ft = tangential_force(Mt, d)")
        return fields | {"result": found[1], "call": found[2], "function": found[3]}

    @property
    def arguments(self) -> list[str]:
        return re.findall(r"\w+", self.call)[1:]


class DerivationStep(_Strict):
    say: Words
    maths: str = ""


class Table(_Strict):
    head: list[Words]
    rows: list[list[Words]]
    sheet: bool = False

    @model_validator(mode="after")
    def _is_rectangular(self) -> Self:
        if any(len(row) != len(self.head) for row in self.rows):
            raise ValueError("each row has as many cells as the head")
        return self


class Variant(_Strict):
    """A built-in problem or theory question, with fixed givens."""

    problem: str
    givens: dict[str, Value] = {}
    parts: list[str] = []

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        return {"problem": value} if isinstance(value, str) else value


class Slip(_Strict):
    ids: list[str] = Field([], alias="for")
    say: Words


class Block(_Strict):
    text: Words | None = None
    note: Words | None = None
    items: list[Words] = Field([], alias="list")
    table: Table | None = None
    formulas: list[Formula] = []
    rules: list[str] = []
    derivation: list[DerivationStep] = []
    drawing: Drawing | None = None
    example: Variant | None = None
    slips: list[Slip] = []
    explains: Explains = Explains()

    @property
    def kind(self) -> str:
        return next(name for name in self.model_fields_set if name != "explains")

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if len(self.model_fields_set - {"explains"}) != 1 or not getattr(self, self.kind):
            kinds = (field.alias or name for name, field in type(self).model_fields.items() if name != "explains")
            raise ValueError(f"a block is exactly one of: {', '.join(kinds)}")
        return self


class Section(_Strict):
    id: Slug
    title: Words
    symbols: Symbols = {}
    numbers: Numbers = Numbers()
    explains: Explains = Explains()
    blocks: list[Block] = Field(min_length=1)
    check: Variant

    def anchored(self) -> Iterator[tuple[str, Block]]:
        return ((f"{self.id}-{number}", block) for number, block in enumerate(self.blocks, 1))


class Lesson(_Strict):
    topic: str
    summary: Words
    goals: list[Words] = Field(min_length=1)
    symbols: Symbols = {}
    sections: list[Section] = Field(min_length=1)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        ids = [section.id for section in self.sections]
        if twice := [each for each in ids if ids.count(each) > 1]:
            raise ValueError(f"two sections have the id {twice[0]}")
        return self
