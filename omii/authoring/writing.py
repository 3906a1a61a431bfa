"""Writes a template's data as YAML, keeping the comments of the text that it replaces."""

import io
import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import yaml

from exercises.engine.errors import Path, TemplateError
from exercises.engine.schema import FORMAT, FORMATS, format_needed
from exercises.engine.source import Document, read_yaml

ONE_LINE = 100
"""A mapping or list about this short is written in brackets."""

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# Text that the template reader would take for a number or a constant, or that holds an unusual line break.
_NEEDS_QUOTES = re.compile(r"^[-+.\d]|^(true|false|null)$|[\x85\u2028\u2029]", re.IGNORECASE)


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def _node(value: Any, depth: int, dumper: _Dumper) -> yaml.Node:
    if isinstance(value, str):
        style = '"' if _NEEDS_QUOTES.search(value) else "|" if "\n" in value else None
        return yaml.ScalarNode("tag:yaml.org,2002:str", value, style=style)
    short = depth > 1 and len(text := repr(value)) < ONE_LINE and "\\n" not in text
    if isinstance(value, dict):
        pairs = [(_node(key, depth, dumper), _node(item, depth + 1, dumper)) for key, item in value.items()]
        return yaml.MappingNode("tag:yaml.org,2002:map", pairs, flow_style=short)
    if isinstance(value, list):
        flow = short or (depth > 1 and all(isinstance(item, int | float) for item in value))
        return yaml.SequenceNode("tag:yaml.org,2002:seq", [_node(v, depth + 1, dumper) for v in value], flow_style=flow)
    return dumper.represent_data(value)


def to_yaml(data: dict[str, Any]) -> str:
    # Lines are never folded, so that a comment can go above any of them.
    node = _node(data, 0, _Dumper(io.StringIO()))
    text: str = yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=10**9)
    return text


def rewritten(previous: str, data: dict[str, Any]) -> str:
    try:
        old = read_yaml(previous)
    except TemplateError:
        return _with_comments(to_yaml(data), [((), line) for line in re.findall(r"(?m)^ *(#.*)", previous)])
    if _ordered(old.data) == _ordered(data):
        return previous
    return _with_comments(to_yaml(data), list(_comments(previous, old)))


def _ordered(data: Any) -> Any:
    """Givens, steps and parts are shown in the order in which they are written, so their order counts."""
    if not isinstance(data, dict):
        return data
    return data, {
        key: list(data[key]) for key in ("hidden", "givens", "steps", "parts") if isinstance(data.get(key), dict)
    }


def with_id(source: str, key: str) -> str:
    """The same template under the id `key`, stating its format. Text that is not a template is left alone."""
    try:
        data = read_yaml(source).data
    except TemplateError:
        return source
    if not isinstance(data, dict):
        return source
    wanted = {"format": FORMAT, "id": key} | data | {"id": key}
    lines = ("" if "format" in data else f"format: {FORMAT}\n") + f"id: {key}"
    edited = re.sub(r"(?m)^id:[^#\n]*?(?= *#|$)", lines, source, count=1) if "id" in data else f"{lines}\n{source}"
    with suppress(TemplateError):
        if read_yaml(edited).data == wanted:
            return edited
    return rewritten(source, wanted)


def format_stated(source: str) -> int:
    """The format that a text names, or else the first."""
    with suppress(TemplateError):
        data = read_yaml(source).data
        if isinstance(data, dict) and data.get("format") in FORMATS:
            return int(data["format"])
    return FORMAT


def with_format_needed(source: str) -> str:
    """Raises the text's `format` line to what its fields need. No line moves, so errors still point at theirs."""
    with suppress(TemplateError):
        if (needed := format_needed(read_yaml(source).data)) > FORMAT:
            return re.sub(rf"(?m)^format: *{FORMAT}(?= *#| *$)", f"format: {needed}", source, count=1)
    return source


def _comments(text: str, document: Document) -> Iterator[tuple[Path, str]]:
    """Each comment, with the field on its line or else the next one."""
    edges = []
    for token in yaml.scan(text, Loader=_LOADER):
        if isinstance(token, yaml.ScalarToken):
            start, end = token.start_mark, token.end_mark
            edges += [(start.line + 1, 0) if token.style in ("|", ">") else (start.line, start.column)]
            edges += [max(edges[-1], (end.line, end.column))]
    first_on = {line: path for path, line in reversed(document.lines.items()) if path}
    starts = sorted(first_on)
    for number, line in enumerate(re.split("[\n\x85\u2028\u2029]", text)):
        for sign in re.finditer(r"(?<!\S)#", line):
            if bisect_right(edges, (number, sign.start())) % 2 == 0:
                at = min(bisect_left(starts, number + 1), len(starts) - 1)
                yield first_on[starts[at]] if starts else (), line[sign.start() :].rstrip()
                break


def _with_comments(text: str, comments: list[tuple[Path, str]]) -> str:
    try:
        document = read_yaml(text)
    except TemplateError:
        document = Document(None, {})
    above: dict[int, list[str]] = defaultdict(list)
    for path, comment in comments:
        above[document.line_of(path) or 1].append(comment)
    lines = []
    for number, line in enumerate(text.split("\n"), 1):
        indent = line[: len(line) - len(line.lstrip(" "))]
        lines += [*(indent + comment for comment in above[number]), line]
    return "\n".join(lines)
