"""The terms that a course can be given."""

from datetime import date

from omii.accounts.names import tidy, words
from omii.courses.models import Course

_AUTUMN_IS_PLANNED = 7
"""The month from which the next academic year's terms are offered."""


def terms_to_pick(today: date) -> list[str]:
    """The terms that courses have, then the semesters of this academic year that none has yet."""
    used, year = Course.objects.terms(), today.year - (today.month < _AUTUMN_IS_PLANNED)
    spellings = [words(term) for term in used]
    return used + [term for half in (1, 2) if words(term := f"{year}-{year + 1}/{half}") not in spellings]


def as_spelled_before(typed: str) -> str:
    """The term in use that differs only in case, spaces and punctuation, or else the text itself."""
    term, used = tidy(typed), Course.objects.terms()
    return term if term in used or not words(term) else next((t for t in used if words(t) == words(term)), term)
