"""Comparing the titles of columns, and the titles that a typed column cannot have."""

from functools import cache

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext_noop

from omii.accounts.names import words
from omii.courses.models import Course

_COMPUTED = (
    gettext_noop("Mean"),
    gettext_noop("Points on offer"),
    gettext_noop("Final grade"),
    gettext_noop("Result"),
    gettext_noop("Absent from"),
    gettext_noop("Provisional"),
    gettext_noop("Remarks"),
    gettext_noop("Recorded grade"),
    gettext_noop("Recorded result"),
    gettext_noop("Recorded in session"),
)
_IDENTIFYING = (
    gettext_noop("Last name"),
    gettext_noop("First name"),
    gettext_noop("Student number"),
    gettext_noop("E-mail"),
    gettext_noop("Group"),
)


def title_key(title: str) -> str:
    """A title in the form in which titles are compared: without its case, diacritics and punctuation."""
    return " ".join(words(title)) or title


@cache
def in_every_language(*titles: str) -> frozenset[str]:
    keys = set()
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            keys |= {title_key(translation.gettext(title)) for title in titles}
    return frozenset(keys)


def is_reserved(title: str) -> bool:
    """Whether the export of a course has a column of its own under this title."""
    return title_key(title) in in_every_language(*_COMPUTED, *_IDENTIFYING)


def titles_of_tests(course: Course) -> set[str]:
    return {title_key(title) for title in course.exams.values_list("title", flat=True)}
