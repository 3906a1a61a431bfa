"""HTML that is rendered once with holes in it, and filled in for each reader."""

import re
import secrets
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from django.utils.html import conditional_escape
from django.utils.safestring import SafeString, mark_safe

MOST_CHARACTERS = 2_000_000
"""What one `Stencils` keeps. It starts afresh when it has more."""

# A hole is a number, so that it can stand in an address, and a random one, so that no author's text holds it.
_MARK = str(10**20 + secrets.randbelow(10**20))
_HOLE = re.compile(_MARK + r"(\d{6})")


class Stencils:
    def __init__(self) -> None:
        self.pieces: dict[Hashable, list[str]] = {}
        self.characters = 0

    def fill(self, key: Hashable, render: Callable[..., str], values: Sequence[Any]) -> SafeString:
        """What `render(*values)` gives. It must only print its values, and `key` must name all else that it shows."""
        if (pieces := self.pieces.get(key)) is None:
            html = render(*(int(f"{_MARK}{n:06}") for n in range(len(values))))
            self.characters += len(html)
            if self.characters > MOST_CHARACTERS:
                self.pieces, self.characters = {}, len(html)
            pieces = self.pieces[key] = _HOLE.split(html)
        filled = pieces.copy()
        filled[1::2] = [conditional_escape(values[int(hole)]) for hole in pieces[1::2]]
        return mark_safe("".join(filled))
