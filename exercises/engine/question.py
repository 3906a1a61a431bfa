"""A variant as the student is asked it. Holds no result but those that the statement supplies."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import cast

from exercises.engine import boxes
from exercises.engine.answers.base import PrintedBox
from exercises.engine.boxes import Box, Sign, Words, row
from exercises.engine.numerals import GIVEN_DIGITS
from exercises.engine.problem import Problem
from exercises.engine.prose import Blank, Paragraph, parse_prose
from exercises.engine.quantity import Quantity, Step, Value
from exercises.engine.render import plain
from exercises.engine.solving import Solution
from exercises.engine.table_views import TableView, plain_table, table_view
from exercises.engine.text import Text

GIVEN = Text(ro="Se dau:", en="Given:")
FIND = Text(ro="Se cer:", en="Find:")
KEEP_DIGITS = Text(
    ro="Păstrați cel puțin {digits} cifre semnificative în calculele intermediare.",
    en="Keep at least {digits} significant digits in intermediate results.",
)
_SHORT_BOX = PrintedBox()
_ITEM = "- "


@dataclass(frozen=True)
class GivenLine:
    key: str
    name: str
    maths: Box
    text: str
    """The whole line as plain text."""


@dataclass(frozen=True)
class Field:
    key: str
    name: str
    symbol: Box | None
    unit: str
    choices: tuple[tuple[str, str], ...]
    sign: str = "="
    """What stands between the symbol and the answer."""
    box: PrintedBox = _SHORT_BOX
    kind: str = "number"
    content: Hashable = None
    """What the kind shows of this variant, such as its options in their order. It may have `plain_lines`."""

    @cached_property
    def text(self) -> str:
        hint = " / ".join(label for _, label in self.choices) or self.unit
        return self.name + (f": {plain(self.symbol)}" if self.symbol else "") + (f" [{hint}]" if hint else "")


@dataclass(frozen=True)
class Part:
    letter: str
    """The part's letter, which is empty in a problem without parts."""
    title: Paragraph
    fields: tuple[Field, ...]
    paragraphs: tuple[Paragraph, ...] = ()
    """The part's own instructions, less those that a part before it has given."""
    tables: tuple[TableView, ...] = ()


@dataclass(frozen=True)
class Question:
    title: str
    paragraphs: tuple[Paragraph, ...]
    givens: tuple[GivenLine, ...]
    parts: tuple[Part, ...]
    tables: tuple[TableView, ...] = ()
    conventions: tuple[Paragraph, ...] = ()
    """The list that ends the statement."""

    @property
    def is_long(self) -> bool:
        return any(part.letter for part in self.parts)


@dataclass(frozen=True)
class _Prose:
    """Parsed paragraphs that all variants share. Each variant fills the blanks with its own givens."""

    paragraphs: tuple[tuple[str | Box | Blank, ...], ...]

    @cached_property
    def has_blanks(self) -> bool:
        return any(isinstance(piece, Blank) for paragraph in self.paragraphs for piece in paragraph)


def question(solution: Solution, lang: str) -> Question:
    """A variant's statement, givens and fields, laid out but not yet written as text, HTML or Typst."""
    problem = solution.problem
    paragraphs, conventions = (_filled(each, solution, lang) for each in _statement(problem, lang))
    instructions = _instructions(solution, lang) if problem.template.instructions else {}
    givens = [_given_line(given, solution.givens[key], lang) for key, given in problem.givens.items()]
    givens += [_given_line(step, solution.value(step.key), lang) for step in solution.supplied]
    parts = tuple(
        Part(
            part,
            part_title(solution, part, lang),
            tuple(_field_in(solution, step, lang) for step in solution.asked if step.part == part),
            instructions.get(part, ()),
            _tables_of(problem, part, lang) if part else (),
        )
        for part in solution.parts or ("",)
    )
    tables = _tables_of(problem, None, lang)
    return Question(problem.template.title(lang), paragraphs, tuple(givens), parts, tables, conventions)


@lru_cache(maxsize=1024)
def _statement(problem: Problem, lang: str) -> tuple[_Prose, _Prose]:
    """The statement's paragraphs, and the items of the list that ends it, which start with a hyphen and a space."""
    template = problem.template
    lines = _parsed(problem, template.statement, lang).paragraphs
    end = len(lines)
    while end > 1 and isinstance(start := lines[end - 1][0], str) and start.startswith(_ITEM):
        end -= 1
    paragraphs, items = list(lines[:end]), [(str(first).removeprefix(_ITEM), *rest) for first, *rest in lines[end:]]
    if template.digits > 4:
        (items if items or template.parts else paragraphs).append((KEEP_DIGITS.fill(digits=template.digits)(lang),))
    return _Prose(tuple(paragraphs)), _Prose(tuple(items))


def _instructions(solution: Solution, lang: str) -> dict[str, tuple[Paragraph, ...]]:
    """Each part's instructions. A paragraph that several parts need stands under the first of them that is set."""
    texts, found = solution.problem.template.instructions, dict[str, tuple[Paragraph, ...]]()
    for part in (part for part in solution.parts if part in texts):
        stated = [paragraph for earlier in found.values() for paragraph in earlier]
        found[part] = tuple(each for each in worded(texts[part], solution, lang) if each not in stated)
    return found


@lru_cache(maxsize=4096)
def _tables_of(problem: Problem, part: str | None, lang: str) -> tuple[TableView, ...]:
    """The tables that are printed with a part. The part None stands for the statement."""
    specs = problem.template.tables
    return tuple(
        table_view(each, lang) for key, each in problem.tables.items() if each.show and specs[key].part == part
    )


# Givens come from short lists and coarse ranges, so a class meets the same lines again and again.
@lru_cache(maxsize=8192)
def _given_line(quantity: Quantity, value: Value, lang: str) -> GivenLine:
    name, maths = quantity.name(lang), equation(quantity, value, lang, GIVEN_DIGITS)
    return GivenLine(quantity.key, name, maths, f"{name}: {plain(maths)}")


def part_title(solution: Solution, part: str, lang: str) -> Paragraph:
    return flattened(worded(solution.problem.template.parts[part], solution, lang)) if part else ()


def part_name(problem: Problem, part: str, lang: str) -> str:
    """A part's title for no variant in particular, with dots where it quotes a given."""
    pieces = (
        piece for paragraph in _parsed(problem, problem.template.parts[part], lang).paragraphs for piece in paragraph
    )
    return plain_paragraph(tuple("…" if isinstance(piece, Blank) else piece for piece in pieces))


def _field_in(solution: Solution, step: Step, lang: str) -> Field:
    content = step.kind.content(step, solution, lang)
    return field(step, lang) if content is None else replace(field(step, lang), content=content)


@lru_cache(maxsize=8192)
def field(quantity: Quantity, lang: str) -> Field:
    """The field in which a quantity is answered, without what depends on the variant."""
    kind, symbol, unit = quantity.kind, boxes.symbol(quantity.key, quantity.symbol), quantity.unit.shown(lang)
    symbol = symbol if kind.has_symbol or quantity.symbol else None
    choices, box = kind.choices(quantity, lang), kind.box(quantity, lang)
    return Field(quantity.key, quantity.name(lang), symbol, unit, choices, kind.sign, box, kind.kind)


def amount(quantity: Quantity, value: Value, lang: str, digits: int) -> Box:
    """A value, in the quantity's own unit, with that unit."""
    if isinstance(value, str):
        return Words(quantity.written(value, lang))
    if quantity.kind.is_chosen and field(quantity, lang).choices:
        return Words(quantity.written(value, lang))
    return boxes.with_unit(boxes.number(value, lang, digits), field(quantity, lang).unit)


def equation(quantity: Quantity, value: Value, lang: str, digits: int) -> Box:
    symbol, box = field(quantity, lang).symbol, amount(quantity, value, lang, digits)
    if symbol is None:
        return box
    return row(symbol, *([Words(":"), boxes.Space(), boxes.Space()] if isinstance(value, str) else [Sign("=")]), box)


def worded(text: Text, solution: Solution, lang: str) -> tuple[Paragraph, ...]:
    """An author's text as paragraphs, with this variant's givens in its blanks."""
    return _filled(_parsed(solution.problem, text, lang), solution, lang)


def _filled(prose: _Prose, solution: Solution, lang: str) -> tuple[Paragraph, ...]:
    if not prose.has_blanks:
        return cast("tuple[Paragraph, ...]", prose.paragraphs)

    def value(key: str) -> str:
        return solution.problem.givens[key].written(solution.givens[key], lang, GIVEN_DIGITS)

    def filled(piece: str | Box | Blank) -> str | Box:
        return piece.filled(value, lang) if isinstance(piece, Blank) else piece

    return tuple(tuple(map(filled, paragraph)) for paragraph in prose.paragraphs)


def flattened(paragraphs: Iterable[Paragraph]) -> Paragraph:
    """Several paragraphs joined into one."""
    return tuple(piece for paragraph in paragraphs for piece in (" ", *paragraph))[1:]


@lru_cache(maxsize=4096)
def _parsed(problem: Problem, text: Text, lang: str) -> _Prose:
    return _Prose(tuple(map(tuple, parse_prose(text(lang), lang, problem.quantities))))


def plain_paragraph(paragraph: Paragraph) -> str:
    return "".join(piece if isinstance(piece, str) else plain(piece) for piece in paragraph)


def plain_question(asked: Question, lang: str) -> str:
    lines = [*map(plain_paragraph, asked.paragraphs), *(_ITEM + plain_paragraph(item) for item in asked.conventions)]
    lines += [GIVEN(lang)] if asked.givens else []
    lines += [f"  {given.text}" for given in asked.givens]
    lines += [line for table in asked.tables for line in plain_table(table)]
    lines.append(FIND(lang))
    for part in asked.parts:
        if part.letter:
            lines.append(f"{part.letter}) {plain_paragraph(part.title)}")
        lines += [f"  {plain_paragraph(paragraph)}" for paragraph in part.paragraphs]
        lines += [f"  {line}" for table in part.tables for line in plain_table(table)]
        for answer in part.fields:
            lines += [f"  {answer.text}", *(f"    {line}" for line in getattr(answer.content, "plain_lines", ()))]
    return "\n".join(lines)
