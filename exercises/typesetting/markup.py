"""Calls to the functions of problem.typ. Whatever a person wrote goes in as a string, never as markup."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from exercises.diagrams import right_diagram
from exercises.engine.boxes import Box
from exercises.engine.prose import Paragraph
from exercises.engine.question import GIVEN, Field, GivenLine, Part, Question, question
from exercises.engine.solving import Solution
from exercises.engine.worked import CONVERSIONS, Chain, WorkedStep, worked
from exercises.illustration import illustrate
from exercises.typesetting.answers import own_boxes
from exercises.typesetting.labels import picture
from exercises.typesetting.maths import equation, recurring_equation, runs, width
from exercises.typesetting.places import address
from exercises.typesetting.source import array, recurring, string
from exercises.typesetting.tables import tables_height, tables_markup

UNIT = 0.189
"""Millimetres to a unit of a drawing."""
LINE = 104
"""How many digits fill a line of a solution."""
HALF_LINE = 54
"""How many digits fill a line that stands beside a drawing."""
FEW_LINES = 16
"""The most lines of a solution that stand beside its drawing."""
WRITING_LINE = 8
"""Millimetres to a line of handwriting."""
SURELY_FITS = 205
"""The height in millimetres that fits any page. Measuring is slow, so only what may be taller is measured."""

# The "II" of "stage II" and the "B" of "bearing B" never stand on a line of their own.
_LAST_NUMERAL = re.compile(r" (?=(?:[IVX]+|[A-Z0-9])$)")


def question_markup(
    solution: Solution, lang: str, heading: str, aside: str = "", *, first: bool = False, working: int = 0
) -> str:
    """A problem's statement, drawing and givens, and a box for each answer.

    `first` says that it stands under a sheet's header. `working` adds so many centimetres of space for working, on
    the problem's own page if they fit there. That needs the functions of sheet.typ.
    """
    asked, drawing = question(solution, lang), illustrate(solution, lang)
    figure, across, down = picture(drawing.svg) if drawing else ("none", 0, 0)
    titles = ",".join(map(string, (heading, asked.title, aside)))
    paragraphs, givens = array(map(_paragraph, asked.paragraphs)), array(map(_given, asked.givens))
    arguments = f"{titles},{paragraphs},{string(GIVEN(lang))},{givens},{figure},{array(map(_part, asked.parts))}"
    if asked.conventions:
        arguments += f",conventions:{array(map(_paragraph, asked.conventions))}"
    if asked.tables:
        arguments += f",tables:{tables_markup(asked.tables)}"
    body = f"problem({arguments})" + (f"+working-space(test,{working}cm)" if working else "")
    if _tallest(asked, across * UNIT, down * UNIT) + 10 * working < SURELY_FITS:
        return f"#short-problem({body})\n"
    return f"#long-problem({body},{str(first).lower()})\n"


def solution_markup(solution: Solution, lang: str, heading: str) -> str:
    steps, call = worked(solution, lang), solution.problem.figure
    adds_something = call and call.solution(solution.values) != call.question(solution.values)
    drawing = illustrate(solution, lang, solved=True) if adds_something else None
    chains = [chain for part in steps.parts for step in part.steps for chain in step.lines]
    beside = bool(drawing) and len(chains) <= FEW_LINES and all(width(p) < HALF_LINE for c in chains for p in c)
    room = HALF_LINE if beside else LINE
    parts = [
        array((string(p.letter), _paragraph(p.title), array(_step(s, room, solution, lang) for s in p.steps)))
        for p in steps.parts
    ]
    conversions = array(line for chain in steps.conversions for line in _lines(chain, room))
    return (
        f"#solution({string(heading)},{string(solution.problem.template.title(lang))},"
        f"{picture(drawing.svg)[0] if drawing else 'none'},{str(beside).lower()},"
        f"{string(CONVERSIONS(lang))},{conversions},{array(parts)})\n"
    )


def steps_markup(steps: Iterable[WorkedStep], solution: Solution, lang: str) -> str:
    """The arguments of `worked-step` for each of these steps, across a whole page."""
    return array(_step(step, LINE, solution, lang) for step in steps)


def _tallest(asked: Question, across: float, down: float) -> float:
    """A generous guess at the problem's height, from the width and height of its drawing."""
    beside = 0 < across < 88
    lines = (*asked.paragraphs, *asked.conventions)
    letters = [*map(_length, lines), sum(1.3 * len(given.text) + 2 for given in asked.givens)]
    words = sum(4.2 * (2 + count // ((170 - across if beside else 175) / 1.8)) for count in letters)
    fields = sum(
        max(13, len(field.text) / 5) + WRITING_LINE * field.box.lines for part in asked.parts for field in part.fields
    )
    titles = sum(9 + _length(part.title) / 20 + tables_height(part.tables) for part in asked.parts)
    titles += sum(4.2 * (2 + _length(each) // 97) for part in asked.parts for each in part.paragraphs)
    return (max(words, down) if beside else words + down) + fields + titles + tables_height(asked.tables)


@lru_cache(maxsize=4096)
def _length(pieces: Paragraph) -> float:
    return sum(len(piece) if isinstance(piece, str) else 2 * width(piece) for piece in pieces)


@lru_cache(maxsize=4096)
def _paragraph(pieces: Paragraph) -> str:
    return recurring(runs(pieces))


@lru_cache(maxsize=8192)
def _given(given: GivenLine) -> str:
    return array((string(given.name), runs([given.maths])))


@lru_cache(maxsize=1024)
def _part(part: Part) -> str:
    said = (array(map(_paragraph, part.paragraphs)), tables_markup(part.tables))
    return array((string(part.letter), runs(part.title), array(map(_field, part.fields)), *said))


def _field(field: Field) -> str:
    name, unit, sign = map(string, (_LAST_NUMERAL.sub("\u00a0", field.name), field.unit, spaced(field.sign, "\u00a0")))
    words = {label: word for word, label in field.choices}
    ticks = array(array((string(label), address(field.key, words.get(label, label)))) for label in field.box.ticks)
    return array((name, runs([field.symbol or ""]), unit, ticks, sign, _wide_box(field), address(field.key)))


def _wide_box(field: Field) -> str:
    if markup := own_boxes().get(field.kind):
        return markup(field)
    return (
        f"writing-space({address(field.key)},{max(10, field.box.lines * WRITING_LINE)}mm)"
        if field.box.lines
        else "none"
    )


def spaced(sign: str, space: str = " ") -> str:
    """The sign as it follows a symbol: a colon at once, and a relation after a space."""
    return sign if sign == ":" else space + sign


def _lines(chain: Chain, room: int) -> Iterator[str]:
    """As few equations as fit on a line each."""
    line: list[Box] = []
    used = 0.0
    for piece, size in zip(chain, map(width, chain), strict=True):
        if line and used + size > room:
            yield _fitted(line, used)
            line, used = [], 0
        line.append(piece)
        used += size
    yield _fitted(line, used)


def _fitted(line: list[Box], size: float) -> str:
    """One line of a solution, made smaller if it may be wider than the page."""
    if size >= 0.85 * LINE:
        return f"narrowed({equation(line)})"
    if len(line) == 1:
        return recurring_equation(line[0])
    return f"calculation({recurring_equation(line[0])},{equation(line[1:])})"


def _step(step: WorkedStep, room: int, solution: Solution, lang: str) -> str:
    lines = array(line for chain in step.lines for line in _lines(chain, room))
    name = string(step.name[:1].upper() + step.name[1:])
    if diagram := right_diagram(solution.problem.steps[step.key], solution, lang):
        # Each ordinate is worked out on a line of its own, above the diagram.
        blocks = [*(f"runs({_paragraph(note)})" for note in step.notes), f"{picture(diagram.svg)[0]}.body"]
        working = f"box(width:95%,inset:(top:1mm),stack(spacing:2.4mm,{','.join(blocks)}))"
        return array((name, "()", array([working]), str(step.asked).lower()))
    return array((name, array(map(_paragraph, step.notes)), lines, "true" if step.asked else "false"))
