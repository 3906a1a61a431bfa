"""From a template's YAML to the form's state, and back."""

from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any

from exercises.engine.errors import Path, TemplateError
from exercises.engine.glossary import topics
from exercises.engine.schema import FORMATS, NOT_FIELDS, Template, format_needed
from exercises.engine.source import read_yaml
from exercises.messages import Wording
from omii.authoring.form.controls import Bound, Control, Group, Reading, Rows
from omii.authoring.form.layout import layout
from omii.authoring.form.numbers import may_be_thousands, read_number, with_points, with_points_in_prose
from omii.authoring.writing import format_stated, rewritten

State = dict[str, Any]

MAX_NESTING = 20

NO_PLACE = Wording(
    "form.no_place", en="the form has no place for this", ro="formularul nu are un câmp pentru această valoare"
)


def state_from(posted: Iterable[tuple[str, str]]) -> State:
    """Nests the browser's fields by the dots in their names, keeping their order."""
    state: State = {}
    for name, text in posted:
        *groups, last = name.split(".", MAX_NESTING)
        level = state
        for group in groups:
            if not isinstance(level.get(group), dict):
                level[group] = {}
            level = level[group]
        level[last] = text
    return state


def _layout(topic: Any) -> Group:
    return layout(topic if isinstance(topic, str) and topic in topics() else "other")


def to_form(source: str, lang: str) -> State:
    """The form's state for a YAML text. Raises TemplateError where the form could not hold all that the text says."""
    document = read_yaml(source)
    if not isinstance(document.data, dict):
        raise TemplateError(NOT_FIELDS())
    data = {k: value for k, value in document.data.items() if k != "id" and not (k == "format" and value in FORMATS)}
    state = _layout(data.get("topic")).fill(data, lang)
    kept = dict(_leaves(read_form(state, lang)[0], ()))
    for path, value in _leaves(data, ()):
        if path not in kept or kept[path] != value:
            raise TemplateError(NO_PLACE(), path, line=document.line_of(path))
    return state


def _leaves(value: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    """Every value that means something, in a form that does not depend on how it was spelt."""
    if isinstance(value, dict | list):
        if not value and path[:2] == ("figure", "solution") and len(path) == 3:
            yield path, "[]"
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _leaves(item, (*path, key))
    elif isinstance(value, str):
        number = None if may_be_thousands(value, "en") else read_number(value)
        yield path, with_points(with_points_in_prose(value.strip())) if number is None else number
    elif value is not None:
        yield path, value


def read_form(state: State, lang: str) -> tuple[dict[str, Any], Reading]:
    reading = Reading(lang)
    data = _layout(None).read(state, "", (), reading) or {}
    for step in data.get("steps", {}).values():
        slips = step.get("slips", [])
        free = (name for n in count(1) if all(slip.get("id") != (name := f"mistake-{n}") for slip in slips))
        step |= {"slips": [{"id": slip.get("id") or next(free)} | slip for slip in slips]} if slips else {}
    return {key: data[key] for key in Template.model_fields if key in data}, reading


def to_source(state: State, lang: str, key: str, previous: str) -> str:
    """The form as YAML, with the comments of the `previous` text; that text itself if it says the same."""
    data = read_form(state, lang)[0]
    return rewritten(previous, {"format": max(format_needed(data), format_stated(previous)), "id": key} | data)


def sections(state: State) -> list[Bound]:
    return list(layout(topic_in(state)).bind(state, "").children)


def new_row(state: State, name: str, row_id: str, lang: str) -> Bound | None:
    """A blank row for the list of this name; an example comes with the symbols of the problem."""
    control: Control | None = layout(topic_in(state))
    for key in name.split(".", MAX_NESTING):
        control = control and control.child(key)
    if not isinstance(control, Rows):
        return None
    data, key, value = read_form(state, lang)[0], "", control.start
    if control.key == "examples":
        asked = [key for key, step in data.get("steps", {}).items() if step.get("ask") is True]
        value = {"givens": dict.fromkeys(data.get("givens", ())), "answers": dict.fromkeys(asked)}
    elif control.key == "parts":
        key = next((letter for letter in "abcdefghijklmnopqrstuvwxyz" if letter not in data.get("parts", ())), "")
    return control.bind_row(control.row(key, value, lang), f"{name}.{row_id}")


def topic_in(state: State) -> str:
    found: Any = state
    for key in ("text", "topic", "is"):
        found = found.get(key) if isinstance(found, dict) else None
    return found if isinstance(found, str) and found in topics() else "other"
