"""Photographs or a PDF, which a person marks. The answer's text lists the names that the site gave the files."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from exercises.engine.answers import register
from exercises.engine.answers.by_hand import MAX_LINES, MarkedByHand
from exercises.engine.numerals import RESULT_DIGITS
from exercises.engine.reading import Reading, Unreadable
from exercises.engine.text import Text

if TYPE_CHECKING:
    from exercises.engine.quantity import Quantity, Step, Value
    from exercises.engine.solving import Solution

MAX_FILES = 10

# static/js/upload-widget.js reads the same names.
_NAME = re.compile(r"upload-[0-9a-f]{32}(?:\.jpg|-(?P<pages>[1-9][0-9]?)\.pdf)")

NO_MODEL = Text(ro="Profesorul corectează această lucrare.", en="The teacher marks this work.")
NO_FILES = Text(ro="Răspunsul nu conține niciun fișier încărcat.", en="The answer holds no uploaded file.")
ONE_FILE = Text(ro="1 fișier", en="1 file")
FILES = Text(ro="{count} fișiere", en="{count} files")


@dataclass(frozen=True)
class NamedFile:
    name: str
    is_pdf: bool
    pages: range
    """The numbers of its pages. A photograph has one."""


def files_in(typed: str) -> tuple[NamedFile, ...]:
    """The files that an answer names, or none if it holds anything else."""
    names = typed.split(",", MAX_FILES)
    found = [match for name in names if (match := _NAME.fullmatch(name))]
    if not len(found) == len(names) == len(set(names)) <= MAX_FILES:
        return ()
    return tuple(NamedFile(each[0], bool(each["pages"]), range(1, int(each["pages"] or 1) + 1)) for each in found)


@register
class File(MarkedByHand):
    kind: str = "file"
    max_files: int = Field(default=5, ge=1, le=MAX_FILES)
    lines: int = Field(default=12, ge=1, le=MAX_LINES)

    takes_files: ClassVar[bool] = True
    no_model: ClassVar[Text] = NO_MODEL

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        count = len(files_in(typed))
        return Reading(count) if count else Unreadable(NO_FILES)

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        """Put an answer into words. The value that was read is the number of files."""
        if isinstance(value, str):
            return super().describe(quantity, value, lang)
        return (ONE_FILE if value == 1 else FILES.fill(count=int(value)))(lang)

    def answer_text(self, step: Step, stored: str, lang: str, solution: Solution | None = None) -> str:
        files = files_in(stored)
        return self.describe(step, len(files), lang) if files else stored
