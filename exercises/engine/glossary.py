"""Fills a template from the glossary, the standard series and the sets of choices.

The filled template stands alone. That is what the database stores, so a later change to the
glossary never alters a question that somebody has seen.
"""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from exercises.engine import errors
from exercises.engine.errors import TemplateError, unknown
from exercises.engine.handbook import in_working_units
from exercises.engine.schema import NONE_IN_RANGE, Given, Meaning, Step, Template
from exercises.engine.source import read_yaml
from exercises.engine.table_loading import columns_of, compile_tables, source_column
from exercises.engine.tables import Column, is_plain_word
from exercises.engine.text import Text
from exercises.engine.units import template_unit, unit
from exercises.messages import Wording

FOLDER = Path(__file__).parent.parent / "glossary"
DEFAULT_TOLERANCE = 1.0
GEOMETRY_TOLERANCE = 0.2

Q = TypeVar("Q", Given, Step)

# An answer within this margin of its key is right, which matters where the key is zero. They are in working units.
_MARGINS = {"N": 0.01, "N*mm": 0.1, "mm": 1e-6, "deg": 1e-4}
_DEFAULT_LIMITS = {"N": "non-negative", "N*mm": "non-negative", "kW": "non-negative", "degC": "(-273.15, inf)"}
_ROLES = {"efficiency": r"(eta|η).*", "ratio": r"(i|u)(\d\w*|R|_\w+)?", "helix": r"(beta|β).*"}
# These find the role of a quantity that has a name of its own. They are matched against "Romanian|English".
_ROLE_NAMES = {
    "efficiency": r"randament|(.*\|)?(\w+ )?efficiency",
    "ratio": r"raport(ul)? de (transmitere|angrenare)|(.*\|)?(gear|speed|transmission) ratio",
    "helix": r"unghi(ul)? de înclinare a d|(.*\|)?helix angle",
}

CHOSEN = Text(ro="valoarea aleasă", en="chosen value")
FROM_TABLE = Text(ro="valoarea din tabel", en="value from the table")

BROKEN_FILE = Wording("glossary.broken_file", en="glossary {name}, {error}", ro="glosarul {name}: {error}")
NOT_LISTED = Wording(
    "glossary.not_listed",
    en="{cause} Or give it a name.",
    ro="{cause} (îi puteți da o denumire proprie)",
    field=("name",),
)
BAD_ENTRY = Wording(
    "glossary.bad_entry",
    en="its glossary entry is not valid: {original}",
    ro="definiția lui din glosar nu este corectă",
    field=("name",),
)
OTHER_MEANING = Wording(
    "glossary.other_meaning",
    en='in the glossary this is "{name}", in {unit}',
    ro="în glosar, acest simbol înseamnă „{name}”, în {unit}",
    field=("name",),
)
EMPTY_CHOICE = Wording("glossary.empty_choice", en="a choice cannot be empty", ro="o opțiune nu poate fi goală")


@cache
def topics() -> dict[str, Text]:
    return {key: Text(**title) for key, title in _read("topics")["topics"].items()}


@cache
def _read(name: str) -> dict[str, Any]:
    path = FOLDER / f"{name}.yaml"
    try:
        data: dict[str, Any] = read_yaml(path.read_text("utf-8")).data if path.exists() else {}
    except TemplateError as error:
        raise TemplateError(BROKEN_FILE(name=name, error=error)) from None
    return data


@cache
def _entries(section: str, files: tuple[str, ...]) -> dict[str, Any]:
    return {key: entry for file in reversed(files) for key, entry in _read(file).get(section, {}).items()}


def entries(section: str, topic: str) -> dict[str, Any]:
    """The `symbols`, `series` or `choices` that a template of this topic reaches by their bare names."""
    return _entries(section, (topic, f"{topic}-long", "common"))


def _look_up(section: str, name: str, topic: str, path: errors.Path) -> Any:
    """A glossary entry, from the topic's files or else the common one. The form `topic.name` reaches any topic."""
    other, _, key = name.rpartition(".")
    found = _entries(section, (other, f"{other}-long")) if other in topics() else entries(section, topic)
    if key not in found:
        what = {"symbols": "glossary symbol", "series": "series", "choices": "set of choices"}[section]
        cause = unknown(what, key, found)
        raise TemplateError(NOT_LISTED(cause=cause) if section == "symbols" else cause, path)
    return found[key]


def complete(template: Template) -> Template:
    """The template with every name, unit, series and tolerance that it takes from the glossary written into it."""
    if template.topic not in topics():
        raise TemplateError(unknown("topic", template.topic, topics()), ("topic",))
    topic, columns = template.topic, columns_of(compile_tables(template.tables))
    template = template.model_copy(
        update={
            "hidden": {key: _named_by_table(key, each, topic, columns) for key, each in template.hidden.items()},
            "givens": {key: _named_by_table(key, each, topic, columns) for key, each in template.givens.items()},
            "steps": {key: _named_by_table(key, each, topic, columns) for key, each in template.steps.items()},
        }
    )
    sections = {
        "hidden": {
            key: _with_options(_as_hidden(given, topic, ("hidden", key)), topic, ("hidden", key), columns)
            for key, given in template.hidden.items()
        },
        "givens": {
            key: _with_options(_with_meaning(key, given, topic, ("givens", key)), topic, ("givens", key), columns)
            for key, given in template.givens.items()
        },
        "steps": {
            key: _with_tolerance(
                _with_meaning(key, _with_series(key, step, topic, columns), topic, ("steps", key)), topic
            )
            for key, step in template.steps.items()
        },
    }
    return _with_working_slips(template.model_copy(update=sections))


def _named_by_table(key: str, quantity: Q, topic: str, columns: Mapping[str, Column]) -> Q:
    """Give a value that comes from a table the name and unit of its column, where it has none of its own."""
    column, fields = source_column(quantity, columns), dict[str, Any]()
    is_unnamed = not (quantity.name or quantity.glossary)
    is_listed = key in entries("symbols", topic)
    if column is None:
        # The glossary need not know a step that says for itself how it is answered.
        if not (is_unnamed and not is_listed and isinstance(quantity, Step) and quantity.answer):
            return quantity
        return quantity.model_copy(update={"name": CHOSEN if quantity.answer["kind"] == "design" else Text(en=key)})
    if is_unnamed and (column.name or column.has_words or not is_listed):
        fields["name"] = column.name or (Text(en=key) if is_plain_word(key) else FROM_TABLE)
    if quantity.unit is None and not quantity.glossary and column.unit.spelling:
        fields["unit"] = column.unit.spelling
    is_code = is_plain_word(column.key) and not (column.unit.spelling or "interpolate" in (quantity.formula or ""))
    if is_code and quantity.integer is None and all(not isinstance(c, str) and c.is_integer() for c in column.entries):
        # Within any tolerance, 6209 would pass for 6208.
        fields["integer"] = True
    if quantity.symbol is None and not quantity.glossary and (column.has_words or is_plain_word(key)):
        fields["symbol"] = ""
    return quantity.model_copy(update=fields)


def _is_column(name: str, columns: Mapping[str, Column]) -> bool:
    """Whether a `from` names one of the template's tables, and not a standard series."""
    return any(name.partition(".")[0] == column.table.key for column in columns.values())


def _with_series(key: str, step: Step, topic: str, columns: Mapping[str, Column]) -> Step:
    """Give a design answer that is picked from a standard series its own copy of that series."""
    answer = step.answer or {}
    name = answer.get("from") if answer.get("kind") == "design" else None
    if not isinstance(name, str) or _is_column(name, columns):
        return step
    path, other = ("steps", key, "answer", "from"), name.rpartition(".")[0]
    if other and other not in topics():
        raise TemplateError(unknown("table", other, {column.table.key for column in columns.values()}), path)
    return step.model_copy(update={"answer": answer | {"from": list(_look_up("series", name, topic, path))}})


def _with_working_slips(template: Template) -> Template:
    """Rewrite the slips of handbook steps in working units. Authors write them in the units shown."""
    units = {key: unit(spec.unit or "") for key, spec in (template.givens | template.steps).items()}
    steps = dict(template.steps)
    for key, step in steps.items():
        if step.handbook:
            slips = [
                s.model_copy(update={"formula": in_working_units(s.formula, units, units[key])}) for s in step.slips
            ]
            steps[key] = step.model_copy(update={"slips": slips})
    return template.model_copy(update={"steps": steps})


def _with_meaning(key: str, quantity: Q, topic: str, path: errors.Path) -> Q:
    fields = {name: value for name in Meaning.model_fields if (value := getattr(quantity, name)) is not None}
    if quantity.glossary or not quantity.name:
        try:
            entry = Meaning.model_validate(_look_up("symbols", quantity.glossary or key, topic, path))
        except ValueError as error:
            raise TemplateError(BAD_ENTRY(original=" ".join(str(error).split())), path) from None
        units = (entry.unit, fields["unit"]) if entry.unit and "unit" in fields else ()
        if len({template_unit(each, path).dimension for each in units}) > 1:
            raise TemplateError(OTHER_MEANING(name=entry.name, unit=entry.unit), path)
        fields = {name: value for name, value in entry if value is not None} | fields
        fields.setdefault(
            "limits", _DEFAULT_LIMITS.get(template_unit(fields.get("unit", ""), path).working, "positive")
        )
    found = template_unit(fields.get("unit", ""), path)
    fields["unit"] = found.spelling
    for role, pattern in _ROLES.items():
        named = quantity.name and re.match(_ROLE_NAMES[role], f"{quantity.name('ro')}|{quantity.name('en')}", re.I)
        if (re.fullmatch(pattern, key) or named) and found.working == ("deg" if role == "helix" else ""):
            fields.setdefault("role", role)
    if "choices" in fields:
        fields["choices"] = _choices(fields["choices"], topic, (*path, "choices"))
        fields["limits"] = None
    return quantity.model_copy(update=fields | {"glossary": None})


def _as_hidden(given: Given, topic: str, path: errors.Path) -> Given:
    """Fill in a hidden value's unit and choices as for a given. It takes nothing else from the glossary."""
    fields: dict[str, Any] = {}
    if given.unit:
        fields["unit"] = template_unit(given.unit, path).spelling
    if given.choices:
        fields["choices"] = _choices(given.choices, topic, (*path, "choices"))
    return given.model_copy(update=fields)


def _choices(choices: dict[str, Text] | list[str] | str, topic: str, path: errors.Path) -> dict[str, Text]:
    if isinstance(choices, str):
        return {word: Text(**label) for word, label in _look_up("choices", choices, topic, path).items()}
    if not all(choices):
        raise TemplateError(EMPTY_CHOICE(), path)
    if isinstance(choices, list):
        return {word: Text(ro=word.replace("-", "−")) for word in choices}
    return choices


def _with_options(given: Given, topic: str, path: errors.Path, columns: Mapping[str, Column]) -> Given:
    options = given.options
    if isinstance(options, str) and _is_column(options, columns):
        if options not in columns:
            raise TemplateError(unknown("column", options, columns), (*path, "from"))
        return given
    if isinstance(options, str):
        options = _look_up("series", options, topic, (*path, "from"))
    if options is None and given.formula is None and isinstance(given.choices, dict):
        options = list(given.choices)
    if options is None:
        return given
    if given.range:
        low, high = given.range
        options = [option for option in options if not isinstance(option, str) and low <= option <= high]
        if not options:
            raise TemplateError(NONE_IN_RANGE(), path)
    options = [option if isinstance(option, str) else float(option) for option in options]
    return given.model_copy(update={"options": options, "range": None})


def _with_tolerance(step: Step, topic: str) -> Step:
    if step.choices or step.integer:
        return step
    found = unit(step.unit or "")
    geometric = topic == "gear-geometry" and found.working in ("mm", "deg")
    defaults = {
        "tolerance": GEOMETRY_TOLERANCE if geometric else DEFAULT_TOLERANCE,
        "margin": _MARGINS.get(found.working, 0.0) / found.factor,
    }
    return step.model_copy(update={name: value for name, value in defaults.items() if getattr(step, name) is None})
