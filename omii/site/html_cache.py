"""Keeps rendered HTML in a process's memory, since a class that starts an exam together is shown much the same.

The `{% memo %}` tag keeps HTML that is the same for every reader. `PlaceholderCache` keeps HTML that differs only
in a few printed values, such as the ids of a student's answers.
"""

import re
import secrets
from collections.abc import Callable, Hashable, Sequence
from typing import Any, TypeVar

from django.utils.html import conditional_escape
from django.utils.safestring import SafeString, mark_safe

T = TypeVar("T")

MOST_CHARACTERS = 2_000_000
"""The most HTML that one cache holds."""

# A placeholder is a number, so that it can stand in an address, and a random one, so that no author's text holds it.
_MARK = str(10**20 + secrets.randbelow(10**20))
_PLACEHOLDER = re.compile(_MARK + r"(\d{6})")


class HtmlCache(dict[Hashable, T]):
    """A dictionary that empties itself when it would hold too much HTML."""

    characters = 0

    def keep(self, key: Hashable, value: T, characters: int) -> T:
        self.characters += characters
        if self.characters > MOST_CHARACTERS:
            self.clear()
            self.characters = characters
        self[key] = value
        return value


class PlaceholderCache(HtmlCache[list[str]]):
    """Renders HTML once with placeholders in it, and fills them in for each reader."""

    def fill(self, key: Hashable, render: Callable[..., str], values: Sequence[Any]) -> SafeString:
        """Give what `render(*values)` gives. It must only print its values, and `key` must name all else it shows."""
        if (pieces := self.get(key)) is None:
            html = render(*(int(f"{_MARK}{n:06}") for n in range(len(values))))
            pieces = self.keep(key, _PLACEHOLDER.split(html), len(html))
        filled = pieces.copy()
        filled[1::2] = [conditional_escape(values[int(number)]) for number in pieces[1::2]]
        return mark_safe("".join(filled))
