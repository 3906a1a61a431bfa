"""The key of many sheets, as PDF."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from exercises.diagrams import right_diagram
from exercises.engine.errors import ImpossibleError
from exercises.engine.marking import Policy
from exercises.engine.question import field
from exercises.engine.solving import Solution, with_choice
from exercises.engine.text import Text
from exercises.typesetting.labels import picture
from exercises.typesetting.markup import spaced
from exercises.typesetting.maths import runs
from exercises.typesetting.paper import Heading, Paper
from exercises.typesetting.ranges import KeyLine, key_lines
from exercises.typesetting.sheets import booklet
from exercises.typesetting.source import array, string

MOST_ALTERNATIVES = 4
"""For how many of a design answer's other right choices the later answers are printed too."""

LETTERS_IN_LINE = 30
DIAGRAM_LINES = 8

WITH = Text(ro="cu {choice}:", en="with {choice}:")


class _PrintedLine(NamedTuple):
    markup: str
    height: int
    """About how many lines of a column it takes."""


def key_pdf(heading: Heading, papers: Sequence[Paper], policy: Policy) -> bytes:
    def entry(paper: Paper) -> str:
        problems = [list(_lines(solution, policy, heading.lang)) for solution, _ in paper.problems]
        identity = map(string, (str(paper.number), paper.code, ", ".join(filter(None, (paper.name, paper.group)))))
        # An entry that is higher than a column must be allowed to break.
        height = sum(line.height for lines in problems for line in lines)
        markup = array(array(line.markup for line in lines) for lines in problems)
        return f"#key-entry({','.join(identity)},{height},{markup})\n"

    return booklet(heading, f"#show: key.with(test)\n{''.join(map(entry, papers))}")


def _lines(solution: Solution, policy: Policy, lang: str) -> Iterator[_PrintedLine]:
    """Each answer, and then the answers that change when the student makes another right choice."""
    lines = list(key_lines(solution, policy))
    yield from (_line(line, solution, lang) for line in lines)
    for design in lines:
        others = [value for value in design.choices.values if value != design.value] if design.choices else []
        for choice in others[:MOST_ALTERNATIVES]:
            with suppress(ImpossibleError):
                other = with_choice(solution, design.step.key, choice)
                changed = [new for new in key_lines(other, policy) if new.step != design.step and new not in lines]
                start = WITH.fill(choice=design.step.written(choice, lang))(lang)
                yield from (_line(new, other, lang, start) for new in changed)


def _line(line: KeyLine, solution: Solution, lang: str, start: str = "") -> _PrintedLine:
    asked, text = field(line.step, lang), line.written(lang)
    is_sentence = not asked.symbol and asked.name.endswith((".", "?", "!", ":"))
    label = [asked.symbol or asked.name, " " if is_sentence else spaced(asked.sign) + " "]
    value = runs([*([f"{start} "] if start else []), *label, text])
    height = 1 + text.count("\n") + (len(text) + (0 if asked.symbol else len(asked.name))) // LETTERS_IN_LINE
    if diagram := right_diagram(line.step, solution, lang):
        # A column of the key is narrower than the drawing.
        value += f"+(linebreak(),box(scale(67%,reflow:true,{picture(diagram.svg)[0]}.body)))"
        height += DIAGRAM_LINES
    accepted = f"  [{line.written_range(lang)}]" if line.accepted or line.choices else ""
    return _PrintedLine(array((value, string(accepted))), height)
