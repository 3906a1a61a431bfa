"""The key as CSV: a row for each answer of each sheet."""

import io
from collections.abc import Iterable, Sequence

from exercises.engine.marking import Policy
from exercises.engine.quantity import Value
from exercises.typesetting.paper import Paper
from exercises.typesetting.ranges import KeyLine, key_lines
from omii.site.spreadsheets import Column, Table, write_csv

COLUMNS = ("sheet", "code", "name", "group", "position", "problem", "answer", "value", "unit", "low", "high")
CHOICES = "accepted"
"""A last column, in a key with a design answer."""


def key_csv(papers: Sequence[Paper], policy: Policy, lang: str) -> bytes:
    lines = [
        (paper, position, solution, line)
        for paper in papers
        for position, (solution, _) in enumerate(paper.problems, 1)
        for line in key_lines(solution, policy)
    ]
    has_choices = any(line.choices for *_, line in lines)
    rows = (
        (
            *(paper.number, paper.code, paper.name, paper.group, position, solution.problem.id, line.step.key),
            *(line.value, line.step.unit.spelling, *(line.accepted or _only(line))),
            *([line.written_range(lang) if line.choices else None] if has_choices else []),
        )
        for paper, position, solution, line in lines
    )
    titles = (*COLUMNS, CHOICES) if has_choices else COLUMNS
    write_csv(Table("key", [Column(title) for title in titles], rows), out := io.BytesIO(), lang)
    return out.getvalue()


def join_csv(parts: Iterable[bytes]) -> bytes:
    """Join the parts of a key under the longest of their headings, since only some may have a design answer."""
    pieces = [part.partition(b"\n") for part in parts]
    heading = max((first + end for first, end, _ in pieces), key=len, default=b"")
    return heading + b"".join(rows for *_, rows in pieces)


def _only(line: KeyLine) -> tuple[Value | None, Value | None]:
    return (line.value, line.value) if line.step.kind.sort == "number" and not line.choices else (None, None)
