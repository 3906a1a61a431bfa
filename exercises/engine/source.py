"""Reads YAML into plain data and the line of every field.

Built from parser events rather than by a loader: that bounds nesting, shuts out aliases and tags,
and avoids YAML 1.1's guesses (`no` as false, `010` as 8, `1e9` as text).
"""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from exercises.engine.errors import Path, TemplateError
from exercises.messages import Message, Wording

MAX_BYTES = 300_000
MAX_DEPTH = 12

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
_INTEGER = re.compile(r"[+-]?(0|[1-9]\d{0,17})", re.ASCII)
_DECIMAL = re.compile(r"[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)

ENCODING = Wording(
    "file.encoding",
    en="this is not UTF-8 or UTF-16 text; save the file as UTF-8",
    ro="textul nu este UTF-8 sau UTF-16; salvați fișierul ca UTF-8",
)
NOT_YAML = Wording("file.not_yaml", en="not valid YAML: {cause}", ro="YAML incorect: {cause}")
BAD_SIGN = Wording(
    "file.bad_sign",
    en="{original}",
    ro="un semn nu poate fi citit; verificați ghilimelele și indentarea și puneți între ghilimele textul care "
    "conține „:”",
)
BAD_STRUCTURE = Wording(
    "file.bad_structure",
    en="{original}",
    ro="câmpurile nu se leagă; verificați indentarea, virgulele și închiderea parantezelor",
)
TABS = Wording("file.tabs", en="indent with spaces, not tabs", ro="indentați cu spații, nu cu tabulatori")
FENCE = Wording(
    "file.fence", en="remove the ``` lines around the template", ro="ștergeți liniile ``` din jurul problemei"
)
NO_BREAK_SPACE = Wording(
    "file.no_break_space",
    en="a no-break space stands here or on the line before; type a plain space",
    ro="aici sau pe linia dinainte se află un spațiu neseparabil; tastați un spațiu obișnuit",
)
CONTROL_CHARACTERS = Wording(
    "file.control_characters", en="the text holds control characters", ro="textul conține caractere de control"
)
CONTROL_CHARACTER = Wording(
    "file.control_character", en="the text holds a control character", ro="textul conține un caracter de control"
)
TOO_LARGE = Wording(
    "file.too_large", en="a template may not be larger than {limit} kB", ro="o problemă nu poate depăși {limit} kB"
)
EMPTY = Wording("file.empty", en="the file is empty", ro="fișierul este gol")
SEVERAL = Wording("file.several", en="a file holds one template", ro="un fișier conține o singură problemă")
TOO_DEEP = Wording("file.too_deep", en="nested more than {limit} levels deep", ro="peste {limit} niveluri de imbricare")
ALIAS = Wording(
    "file.alias", en="YAML aliases and tags are not allowed", ro="aliasurile și etichetele YAML nu sunt permise"
)
NAME_NOT_TEXT = Wording(
    "file.name_not_text",
    en="a field's name must be plain text; put text with braces in quotes",
    ro="numele unui câmp trebuie să fie text simplu; puneți între ghilimele textul cu acolade",
)
TWICE = Wording("file.twice", en='"{key}" is written twice', ro="„{key}” apare de două ori")
AMBIGUOUS_COMMA = Wording(
    "file.ambiguous_comma",
    en='"{a},{b}" is ambiguous: write {a}.{b} for one number, or "{a}, {b}" for two',
    ro="„{a},{b}” este ambiguu: scrieți {a}.{b} pentru un număr sau „{a}, {b}” pentru două",
)


@dataclass(frozen=True)
class Document:
    data: Any
    lines: dict[Path, int]

    def line_of(self, path: Path) -> int | None:
        """The line of a field, or of the nearest one around it."""
        return next((self.lines[path[:n]] for n in range(len(path), 0, -1) if path[:n] in self.lines), None)


def decode(content: bytes) -> str:
    """The text of a file in UTF-8, or in UTF-16 as Windows saves it."""
    _limit_size(len(content))
    encoding = "utf-8-sig"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in content[:2]:
        encoding = "utf-16-le" if content[0] else "utf-16-be"
    try:
        return content.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise TemplateError(ENCODING(), line=line) from None


def read_yaml(text: str) -> Document:
    _limit_size(len(text))
    try:
        reader = _Reader(iter(yaml.parse(text, Loader=_LOADER)))
        return Document(reader.document(), reader.lines)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        wording = BAD_SIGN if isinstance(error, yaml.scanner.ScannerError) else BAD_STRUCTURE
        cause = _pasting_fault(text, line) or wording(original=error.problem)
        raise TemplateError(NOT_YAML(cause=cause), line=line) from None
    except (yaml.YAMLError, UnicodeError):
        raise TemplateError(NOT_YAML(cause=CONTROL_CHARACTERS())) from None


def _pasting_fault(text: str, line: int | None) -> Message | None:
    """What a word processor or a chat window put on that line or the one before it."""
    near = "\n".join(text.split("\n")[max(line - 2, 0) : line]) if line else ""
    faults = {r"^ *\t": TABS, r"^```": FENCE, r"^ *\xa0|:\xa0": NO_BREAK_SPACE}
    return next((fault() for pattern, fault in faults.items() if re.search(pattern, near, re.MULTILINE)), None)


def _limit_size(size: int) -> None:
    if size > MAX_BYTES:
        raise TemplateError(TOO_LARGE(limit=MAX_BYTES // 1000))


class _Reader:
    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.lines: dict[Path, int] = {}
        self.last_scalar: Any = None

    def document(self) -> Any:
        next(self.events)
        if isinstance(next(self.events), yaml.StreamEndEvent):
            raise TemplateError(EMPTY())
        data = self.value(next(self.events), ())
        next(self.events)
        if not isinstance(event := next(self.events), yaml.StreamEndEvent):
            raise _refusal(SEVERAL(), event, ())
        return data

    def value(self, event: Any, path: Path) -> Any:
        if len(path) > MAX_DEPTH:
            raise _refusal(TOO_DEEP(limit=MAX_DEPTH), event, path[:2])
        if isinstance(event, yaml.AliasEvent) or event.tag:
            raise _refusal(ALIAS(), event, path)
        self.lines.setdefault(path, _line(event))
        if isinstance(event, yaml.ScalarEvent):
            self.check_comma(event, path)
            if _CONTROL.search(event.value):
                raise _refusal(CONTROL_CHARACTER(), event, path)
            return event.value if event.style else _plain(event.value)
        if isinstance(event, yaml.SequenceStartEvent):
            return [self.value(item, (*path, n)) for n, item in enumerate(self.until(yaml.SequenceEndEvent))]
        mapping = {}
        for key in self.until(yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise _refusal(NAME_NOT_TEXT(), key, path)
            self.check_comma(key, path)
            if key.value in mapping:
                raise _refusal(TWICE(key=key.value), key, path)
            self.lines[(*path, key.value)] = _line(key)
            mapping[key.value] = self.value(next(self.events), (*path, key.value))
        return mapping

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def check_comma(self, event: Any, path: Path) -> None:
        """Refuse a decimal comma inside brackets, where YAML would silently split 2,5 into two numbers."""
        last, self.last_scalar = self.last_scalar, event
        if last is None or last.style or event.style or event.start_mark.index != last.end_mark.index + 1:
            return
        if event.start_mark.line == last.end_mark.line and last.value[-1:].isdigit() and event.value[:1].isdigit():
            raise _refusal(AMBIGUOUS_COMMA(a=last.value, b=event.value), event, path)


def _plain(text: str) -> Any:
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else _CONSTANTS.get(text.lower(), text)


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _refusal(cause: Message, event: Any, path: Path) -> TemplateError:
    return TemplateError(cause, path, line=_line(event))
