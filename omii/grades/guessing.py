"""Guessing what a column of a grade file holds, from its title and its cells."""

import re
from decimal import Decimal
from typing import NamedTuple

from omii.courses.models import Scale
from omii.grades import values
from omii.grades.models import Holds
from omii.grades.titles import title_key

_MOST = r"([1-9][0-9]{0,2}(?:[.,][0-9]{1,2})?|1000)"
_OUT_OF = re.compile(
    rf"(?:(?<![0-9])/|\b(?:max\.?|maxim|din|out of)) ?{_MOST}(?![0-9/])|\({_MOST} ?(?:p|pct|pts|puncte|points)\.?\)",
    re.I,
)


class ColumnChoice(NamedTuple):
    """What a new column holds, as it was guessed or as the teacher says."""

    holds: str
    out_of: Decimal | None = None


def guess_column(title: str, texts: list[str], scale: str) -> ColumnChoice:
    """Guess what a new column holds. Points need their maximum in the title, or a mistyped grade would be points."""
    key, said = title_key(title), {values.word_in(text) for text in texts}
    found = _OUT_OF.search(title)
    most = Decimal((found[1] or found[2]).replace(",", ".")) if found else None
    counts = [int(word) for word in said if re.fullmatch("[0-9]{1,3}", word)]
    if re.search(r"\bbonus", key):
        return ColumnChoice(Holds.BONUS)
    if said & (values.PASS_WORDS | values.FAIL_WORDS) and not counts:
        return ColumnChoice(Holds.PASS_FAIL)
    if re.search(r"\b(prezent[ae]|attendance)\b", key) or (said & values.PRESENT_WORDS and max(counts, default=0) <= 1):
        return ColumnChoice(Holds.ATTENDANCE, most or Decimal(max([1, *counts])))
    if said & values.YES_OR_NO and not counts:
        return ColumnChoice(Holds.PASS_FAIL)
    if most:
        return ColumnChoice(Holds.POINTS, most)
    is_percent = scale == Scale.PERCENT or "(%)" in title or any(text.endswith("%") for text in texts)
    return ColumnChoice(Holds.POINTS, Decimal(100)) if is_percent else ColumnChoice(Holds.GRADE)
