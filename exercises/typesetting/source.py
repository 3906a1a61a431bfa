"""Pieces of Typst source."""

import re
from collections.abc import Iterable

_CONTROL = re.compile(r"[\x00-\x1f\x7f\x85\u2028\u2029]")


def string(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped if escaped.isprintable() else _CONTROL.sub(" ", escaped)}"'


def array(items: Iterable[str]) -> str:
    return "(" + "".join([f"{item}," for item in items]) + ")"
