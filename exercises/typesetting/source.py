"""Pieces of Typst source."""

import re
from collections.abc import Iterable

_CONTROL = re.compile(r"[\x00-\x1f\x7f\x85\u2028\u2029]")


def string(text: str) -> str:
    """A string literal. Control characters become spaces."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped if escaped.isprintable() else _CONTROL.sub(" ", escaped)}"'


def array(items: Iterable[str]) -> str:
    return "(" + "".join([f"{item}," for item in items]) + ")"


def recurring(source: str) -> str:
    """An array that many sheets have, written so that Typst parses it once. It may call only `equation`."""
    return f"recurring({string(source)})" if len(source) > 100 else source
