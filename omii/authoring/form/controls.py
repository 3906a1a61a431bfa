"""The controls that the editor's form is made of.

Each turns a piece of template data into what the browser shows (`fill`), and what the browser sent back into
data (`read`). What lies between is the state: text exactly as typed, nested by the dots of the controls' names.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal

from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from exercises.engine.errors import Path
from omii.authoring.form.numbers import may_be_thousands, read_number, with_points, with_points_in_prose, write_number

EMPTY_TEXT = '""'
"""What an author types for a text that is set to nothing, as opposed to left out."""
BY_FORMULA = "="


@dataclass
class Reading:
    """What is learnt while a form is read."""

    lang: str
    places: dict[Path, str] = field(default_factory=dict)
    """The control that holds each field of the template."""
    faults: list[tuple[str, str]] = field(default_factory=list)
    """A control and what is wrong with it."""


@dataclass(frozen=True)
class Bound:
    """A control with its content, for templates/authoring/controls/."""

    control: "Control"
    name: str
    value: str = ""
    children: Sequence["Bound"] = ()
    options: Sequence[tuple[str, StrOrPromise]] = ()

    @property
    def has_lines(self) -> bool:
        """Whether the value has line breaks, which a one-line box would drop."""
        return "\n" in self.value

    @property
    def filled(self) -> bool:
        return bool(self.value) or any(child.filled for child in self.children)


@dataclass(frozen=True)
class Control:
    key: str
    label: StrOrPromise = ""
    help: StrOrPromise = ""
    css: str = ""
    rare: bool = False
    """Whether the control is shown only in a template that already uses it."""
    inline: bool = False
    """Whether its fields belong to the mapping around it."""

    template: ClassVar[str]

    def fill(self, value: Any, lang: str) -> Any:
        raise NotImplementedError

    def read(self, state: Any, name: str, path: Path, reading: Reading) -> Any:
        """The value that the control holds, or None where it is blank."""
        raise NotImplementedError

    def bind(self, state: Any, name: str) -> Bound:
        raise NotImplementedError

    def child(self, key: str) -> "Control | None":
        return None


def _text(state: Any) -> str:
    return state.strip() if isinstance(state, str) else ""


def _mapping(state: Any) -> dict[str, Any]:
    return state if isinstance(state, dict) else {}


def _dotted(name: str, key: str) -> str:
    return f"{name}.{key}" if name else key


def _shown(value: Any, lang: str) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return write_number(value, lang)
    return (value or EMPTY_TEXT) if isinstance(value, str) else ""


@dataclass(frozen=True)
class Line(Control):
    """A text box. `loose` takes a number or a word, and `computed` a number or a formula."""

    holds: Literal["text", "prose", "formula", "number", "loose", "computed"] = "text"
    many: bool = False
    rows: int = 0
    suggest: str = ""
    """The id of a datalist."""
    placeholder: StrOrPromise = ""

    template = "authoring/controls/line.html"

    def fill(self, value: Any, lang: str) -> str:
        if self.many and isinstance(value, list):
            return "; ".join(_shown(item, lang) for item in value) or "[]"
        return _shown(value, "en" if self.holds in ("text", "prose", "formula") else lang)

    def read(self, state: Any, name: str, path: Path, reading: Reading) -> Any:
        reading.places[path] = name
        if not (text := _text(state)):
            return None
        if not self.many:
            return self._one(text, name, reading)
        items = [] if text == "[]" else text.split(";") if ";" in text else re.split(r",\s", text)
        return [self._one(item.strip(), name, reading) for item in items if item.strip()]

    def _one(self, text: str, name: str, reading: Reading) -> Any:
        if self.holds == "formula":
            return with_points(text)
        if self.holds in ("text", "prose"):
            return "" if text == EMPTY_TEXT else with_points_in_prose(text) if self.holds == "prose" else text
        # In a list, "100 200" is more likely two values than one.
        number = read_number(text, spaces=not self.many)
        if number is None:
            if self.holds == "number":
                advice = _('"%(text)s" is not a number. Put a semicolon between values, as in 8; 10; 12.5.')
                alone = _('"%(text)s" is not a number. Write the number alone, without its unit.')
                reading.faults.append((name, (advice if self.many else alone) % {"text": text[:40]}))
            return f"={with_points(text.lstrip('='))}" if self.holds == "computed" else text
        if may_be_thousands(text, reading.lang):
            both = {"text": text, "small": write_number(number, reading.lang), "large": re.sub("[.,]", "", text)}
            reading.faults.append((name, _('"%(text)s" can be read in two ways: write %(small)s or %(large)s.') % both))
            return text.replace(".", ",")
        return number

    def bind(self, state: Any, name: str) -> Bound:
        return Bound(self, name, state if isinstance(state, str) else "")


@dataclass(frozen=True)
class Pick(Control):
    """One of a list. With `or_formula`, the value may follow the variant instead."""

    options: Sequence[tuple[Any, StrOrPromise]] = ()
    blank: StrOrPromise = "—"
    or_formula: bool = False

    template = "authoring/controls/pick.html"

    def fill(self, value: Any, lang: str) -> dict[str, str]:
        text = _shown(value, "en")
        if self.or_formula and text.startswith("="):
            return {"is": BY_FORMULA, "formula": text[1:]}
        return {"is": text}

    def read(self, state: Any, name: str, path: Path, reading: Reading) -> Any:
        text = _text(_mapping(state).get("is"))
        if self.or_formula and text == BY_FORMULA:
            reading.places[path] = f"{name}.formula"
            return f"={with_points(_text(state.get('formula')).lstrip('='))}"
        reading.places[path] = f"{name}.is"
        known = {"true": True, "false": False} | {_shown(value, "en"): value for value, _label in self.options}
        return known.get(text, text or None)

    def bind(self, state: Any, name: str) -> Bound:
        text = _text(_mapping(state).get("is"))
        options = [("", self.blank), *((_shown(value, "en"), label) for value, label in self.options)]
        children = []
        if self.or_formula:
            options.append((BY_FORMULA, _("by a formula…")))
            formula = Line("formula", _("Formula"), holds="formula")
            children = [formula.bind(_mapping(state).get("formula"), f"{name}.formula")]
        if text not in dict(options):
            options.append((text, _("no") if text == "false" else text))
        return Bound(self, f"{name}.is", text, children, options)


@dataclass(frozen=True)
class Group(Control):
    """The fields of a mapping, or with `as_list` the places of a short list."""

    fields: Sequence[Control] = ()
    fixed: Mapping[str, str] = field(default_factory=dict)
    """Fields that choosing this group implies."""
    as_list: bool = False
    folded: bool = False

    template = "authoring/controls/group.html"

    def fill(self, value: Any, lang: str) -> dict[str, Any]:
        if self.as_list and isinstance(value, list):
            value = {control.key: item for control, item in zip(self.fields, value, strict=False)}
        data = value if isinstance(value, dict) else None
        return {
            each.key: each.fill(data if each.inline else _mapping(data).get(each.key), lang) for each in self.fields
        }

    def read(self, state: Any, name: str, path: Path, reading: Reading) -> Any:
        data: dict[str, Any] = dict(self.fixed)
        for n, each in enumerate(self.fields):
            at = path if each.inline else (*path, n if self.as_list else each.key)
            value = each.read(_mapping(state).get(each.key), _dotted(name, each.key), at, reading)
            if at in reading.places:
                reading.places.setdefault(path, reading.places[at])
            if value is not None:
                data |= value if each.inline else {each.key: value}
        return ([data.get(each.key) for each in self.fields] if self.as_list else data) if data else None

    def bind(self, state: Any, name: str) -> Bound:
        children = [each.bind(_mapping(state).get(each.key), _dotted(name, each.key)) for each in self.fields]
        return Bound(self, name, children=[child for child in children if child.filled or not child.control.rare])

    def child(self, key: str) -> Control | None:
        return next((each for each in self.fields if each.key == key), None)


@dataclass(frozen=True)
class Switch(Control):
    """One of several controls. The others keep what was typed into them, and are not read."""

    cases: Sequence[Control] = ()
    case_of: Callable[[Any], str] = str

    template = "authoring/controls/switch.html"

    def fill(self, value: Any, lang: str) -> dict[str, Any]:
        case = self.child(self.case_of(value)) if value is not None else None
        return {"is": case.key, case.key: case.fill(value, lang)} if case else {}

    def read(self, state: Any, name: str, path: Path, reading: Reading) -> Any:
        reading.places.setdefault(path, f"{name}.is")
        case = self.child(_text(_mapping(state).get("is"))) or self.cases[0]
        return case.read(_mapping(state).get(case.key), f"{name}.{case.key}", path, reading)

    def bind(self, state: Any, name: str) -> Bound:
        state = _mapping(state)
        chosen = self.child(_text(state.get("is"))) or self.cases[0]
        children = [case.bind(state.get(case.key), f"{name}.{case.key}") for case in self.cases]
        return Bound(self, f"{name}.is", "" if chosen is self.cases[0] else chosen.key, children)

    def child(self, key: str) -> Control | None:
        return next((case for case in self.cases if case.key == key), None)


@dataclass(frozen=True, kw_only=True)
class Rows(Control):
    """A list, or with `keys` a mapping, whose rows are added, moved and removed in the browser.

    A row is named by an id of its own, and the rows stand in the order in which the browser sent them.
    """

    item: Control
    keys: Line | None = None
    noun: StrOrPromise
    add: StrOrPromise
    start: Any = None
    """What a new row holds."""
    skip_blank: bool = False
    """A key with no value is left out, rather than kept as an empty entry."""

    template = "authoring/controls/rows.html"

    def fill(self, value: Any, lang: str) -> dict[str, Any]:
        if self.keys:
            pairs = list(_mapping(value).items())
        else:
            pairs = [("", item) for item in value] if isinstance(value, list) else []
        return {str(n): self.row(key, item, lang) for n, (key, item) in enumerate(pairs)}

    def row(self, key: str, value: Any, lang: str) -> dict[str, Any]:
        return {"key": key, "value": self.item.fill(value, lang)}

    def read(self, state: Any, name: str, path: Path, reading: Reading) -> Any:
        reading.places[path] = name
        entries: dict[str | int, Any] = {}
        for row_id, row in _mapping(state).items():
            key: str | int = _text(_mapping(row).get("key")) if self.keys else len(entries)
            if key in entries:
                reading.faults.append((f"{name}.{row_id}.key", _('"%(key)s" is used twice.') % {"key": key}))
            while key in entries:
                key = f"{key} "  # Not a valid key, so the YAML is refused too, but the row is not lost.
            own = Reading(reading.lang, {(*path, key): f"{name}.{row_id}.key"} if self.keys else {})
            value = self.item.read(_mapping(row).get("value"), f"{name}.{row_id}.value", (*path, key), own)
            if value in (None, self.start) and (self.skip_blank or not self.keys or not key):
                continue
            entries[key] = {} if value is None else value
            reading.places |= own.places
            reading.faults += own.faults
        return (entries if self.keys else list(entries.values())) or None

    def bind(self, state: Any, name: str) -> Bound:
        return Bound(self, name, children=[self.bind_row(row, f"{name}.{n}") for n, row in _mapping(state).items()])

    def bind_row(self, row: Any, name: str) -> Bound:
        key = [self.keys.bind(_mapping(row).get("key"), f"{name}.key")] if self.keys else []
        return Bound(self, name, children=[*key, self.item.bind(_mapping(row).get("value"), f"{name}.value")])

    def child(self, key: str) -> Control:
        return Group(key, fields=[self.item])


@dataclass(frozen=True)
class Upload(Line):
    """The name of a stored picture, with a button that uploads another."""

    template = "authoring/controls/upload.html"
