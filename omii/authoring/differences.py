"""The lines that differ between two texts of a template."""

import difflib
from contextlib import suppress
from dataclasses import dataclass

from exercises.engine.errors import TemplateError
from exercises.engine.source import read_yaml
from omii.authoring.writing import to_yaml

CONTEXT = 2
MAX_LINES = 4000


@dataclass(frozen=True)
class DiffLine:
    kind: str
    """One of "same", "removed" and "added", or "gap" where unchanged lines are left out."""
    text: str = ""


def differences(old: str, new: str) -> list[DiffLine]:
    """The differences between two sources of a template, line by line.

    Both are laid out alike first, so that only what the template says can differ.
    """
    before, after = _lines(old), _lines(new)
    lines = []
    for group in difflib.SequenceMatcher(None, before, after).get_grouped_opcodes(CONTEXT):
        lines.append(DiffLine("gap"))
        for change, a, b, c, d in group:
            lines += [DiffLine("same" if change == "equal" else "removed", text) for text in before[a:b]]
            lines += [DiffLine("added", text) for text in after[c:d] if change != "equal"]
    return lines[1:]


def _lines(source: str) -> list[str]:
    with suppress(TemplateError):
        if isinstance(data := read_yaml(source).data, dict):
            source = to_yaml(dict(sorted(item for item in data.items() if item[0] not in ("format", "id"))))
    return source.splitlines()[:MAX_LINES]
