"""A student's groups. They are stored as one text, with commas between them, as Moodle writes them."""

import re
from collections.abc import Collection

from django.db.models import Q


def split_groups(text: str) -> list[str]:
    """The names of the groups in a student's stored text.

    >>> split_groups("1231, Laborator A")
    ['1231', 'Laborator A']
    """
    return [name for part in text.split(",") if (name := part.strip())]


def is_in_groups(text: str, names: Collection[str]) -> bool:
    """Whether a student whose groups are `text` is in one of those named. A name may also be the whole text."""
    return text in names or any(name in names for name in split_groups(text))


def in_groups(*names: str) -> Q:
    """A filter for the enrolments that are in one of these groups, by the same rule as `is_in_groups`."""
    found = Q(group__in=names)
    if single := "|".join(re.escape(name) for name in names if name and "," not in name):
        found |= Q(group__contains=",", group__regex=f"(^|,) *({single}) *(,|$)")
    return found
