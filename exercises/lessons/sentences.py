"""A lesson's sentences: a problem's prose, with computed `{numbers}`, `**terms**` and `[links](topic#section)`."""

import re
from dataclasses import dataclass

from exercises.engine.boxes import Box, Fenced, Fraction, Row, Sign, Words, row
from exercises.engine.errors import unknown
from exercises.engine.numerals import GIVEN_DIGITS
from exercises.engine.prose import Blank, Paragraph, parse_prose
from exercises.engine.question import amount
from exercises.engine.solving import Solution
from exercises.lessons.loading import LessonError

DIGITS = 4

_MARKED = re.compile(r"(\*\*.+?\*\*|\[[^\]\[]+\]\([a-z-]+(?:#[a-z0-9-]+)?\))")
_LINK = re.compile(r"\[(.+)\]\((.+)\)")
_TYPED_NUMBER = re.compile(r"(?<![\w.])(?<!ISO )(?<!DIN )\d[\d.,]*")


@dataclass(frozen=True)
class Span:
    pieces: Paragraph
    is_term: bool = False
    target: str = ""
    """A topic, and perhaps `#` and a section of its lesson."""


Sentences = tuple[Span, ...]


def paragraphs(text: str, numbers: Solution, lang: str) -> list[Sentences]:
    return [_line(line, numbers, lang) for line in text.splitlines() if line.strip()]


def value_of(numbers: Solution, key: str, lang: str) -> Box:
    """A given or a result, with its unit."""
    quantities = numbers.problem.quantities
    if key not in quantities:
        raise LessonError(f"{numbers.problem.id}: {unknown('symbol', key, quantities)}")
    return amount(quantities[key], numbers.value(key), lang, GIVEN_DIGITS if key in numbers.givens else DIGITS)


def _line(line: str, numbers: Solution, lang: str) -> Sentences:
    spans = []
    for number, text in enumerate(_MARKED.split(line.strip())):
        if not number % 2:
            spans.append(Span(_pieces(text, numbers, lang)))
        elif link := _LINK.fullmatch(text):
            spans.append(Span(_pieces(link[1], numbers, lang), target=link[2]))
        else:
            spans.append(Span(_pieces(text[2:-2], numbers, lang), is_term=True))
    return tuple(span for span in spans if span.pieces)


def _pieces(text: str, numbers: Solution, lang: str) -> Paragraph:
    if text.count("$") % 2:
        raise LessonError(f"{numbers.problem.id}: a $ is left open in “{text[:60]}”")
    # The parser trims a line, but the spaces around a term or a link must stay.
    before = " " * text.startswith(" ")
    after = " " * (text.endswith(" ") and bool(text.strip()))
    pieces: list[str | Box] = []
    for line in parse_prose(text, lang, numbers.problem.quantities):
        for piece in line:
            if isinstance(piece, str) and (typed := _TYPED_NUMBER.search(piece)):
                raise LessonError(f"{numbers.problem.id}: {typed[0]} is typed into a sentence; put it under numbers")
            if isinstance(piece, Blank):
                pieces.append(value_of(numbers, piece.key, lang))
            else:
                pieces.append(piece if isinstance(piece, str) else _in_line(piece))
    return tuple(piece for piece in (before, *pieces, after) if piece != "")


def _in_line(box: Box) -> Box:
    """Write a fraction that ends a formula with a slash, since a stacked one is too small within a sentence."""
    *before, last = box.items if isinstance(box, Row) else (box,)
    if not isinstance(last, Fraction) or before[-1:] not in ([], [Sign("=")]):
        return box
    above, below = last.above, last.below
    is_sum = isinstance(above, Row) and any(item in (Sign("+"), Sign("−")) for item in above.items)
    return row(
        *before, Fenced(above) if is_sum else above, Words("/"), Fenced(below) if isinstance(below, Row) else below
    )
