"""The template format. docs/templates.md explains each field."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from exercises.engine.answers import AnswerKind, kinds
from exercises.engine.errors import TemplateError, unknown
from exercises.engine.faults import MAX_FAULTS
from exercises.engine.keys import checked_key
from exercises.engine.text import Text
from exercises.field_faults import field_fault
from exercises.messages import BadValueError, Wording

FORMAT = 1
"""The format of a template that names none."""
FORMATS = (1, 2)
MAX_GIVENS = 60
MAX_STEPS = 200
MAX_TABLES = 12
MAX_COLUMNS = 16
MAX_ROWS = 500
MAX_CELL = 40

_SECTIONS = ("hidden", "givens", "steps")
_FORMAT_2_FIELDS = ("own_topic", "tables", "instructions")
_UNIT_FIELDS = ("handbook", "check_units")

NEWER_FORMAT = Wording(
    "template.format",
    en="this release reads template format 1 to {latest} only",
    ro="această versiune citește doar șabloane în formatele de la 1 la {latest}",
)
NEEDS_FORMAT_2 = Wording(
    "template.needs_format_2",
    en='this needs "format: 2" at the top of the template',
    ro="pentru aceasta scrieți „format: 2” la începutul șablonului",
)
UNKNOWN_KIND = Wording(
    "answer.unknown_kind",
    en='unknown kind of answer "{name}"; the kinds are {known}',
    ro="tip de răspuns necunoscut „{name}”; tipurile sunt {known}",
)

NOT_A_NUMBER = Wording("template.not_a_number", en="a number is needed here", ro="aici trebuie un număr")
AMBIGUOUS_NUMBER = Wording(
    "template.ambiguous_number",
    en='"{text}" is ambiguous: write {small} or {large}',
    ro="„{text}” este ambiguu: scrieți {small} sau {large}",
)
TWO_ORIGINS = Wording(
    "template.two_origins",
    en="a given with a formula has no range or from",
    ro="o mărime dată prin formulă nu are range sau from",
)
BACKWARD_RANGE = Wording(
    "template.backward_range",
    en="a range goes from the smaller number to the larger",
    ro="un interval merge de la numărul mai mic la cel mai mare",
    field=("range",),
)
NOT_FIELDS = Wording(
    "template.not_fields",
    en="a template is a set of fields: id, topic, title, statement, givens and steps",
    ro="o problemă este un set de câmpuri: id, topic, title, statement, givens și steps",
)
BAD_ID = Wording(
    "template.bad_id",
    en="{text} will not do; use up to 40 plain letters, digits and ._-",
    ro="{text} nu este permis; folosiți cel mult 40 de caractere: litere fără diacritice, cifre, punct, _ și -",
)
BAD_SLUG = Wording(
    "template.bad_slug",
    en="{text} will not do; use up to 40 plain small letters, digits and _-",
    ro="{text} nu este permis; folosiți cel mult 40 de caractere: litere mici fără diacritice, cifre, _ și -",
)
EMPTY_FIELD = Wording(
    "template.empty_field",
    en="this field is empty; fill it in or remove it",
    ro="acest câmp este gol; completați-l sau ștergeți-l",
)
MISSING_FIELD = Wording("template.missing_field", en="this field is missing", ro="acest câmp trebuie completat")
NONE_IN_RANGE = Wording(
    "glossary.none_in_range",
    en="no value of the list lies in the range",
    ro="nicio valoare din listă nu se află în interval",
    field=("range",),
)
BAD_CELL = Wording(
    "table.bad_cell",
    en="a cell holds a number, or a text of up to {limit} characters",
    ro="o celulă conține un număr sau un text de cel mult {limit} de caractere",
)


def decimal_comma(value: Any) -> Any:
    """Give a number that has a decimal comma a point instead. One such as 1,250 is refused as ambiguous."""
    if isinstance(value, bool):
        raise BadValueError(NOT_A_NUMBER())
    if isinstance(value, str) and re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", value):
        raise BadValueError(AMBIGUOUS_NUMBER(text=value, small=value.replace(",", "."), large=value.replace(",", "")))
    return value.replace(",", ".") if isinstance(value, str) and re.fullmatch(r"[+-]?\d+,\d+", value) else value


def number_as_text(value: Any) -> Any:
    """Take a number as its text, because YAML makes a number of an id or a formula that has no quotes."""
    return str(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def _cell(value: Any) -> Any:
    if isinstance(value, str) and len(value) <= MAX_CELL:
        return value.strip() or None
    if value is None or (type(value) in (int, float) and abs(value) <= 1e30):
        return value
    raise BadValueError(BAD_CELL(limit=MAX_CELL))


Cell = Annotated[float | str | None, BeforeValidator(_cell)]
Number = Annotated[float, BeforeValidator(decimal_comma), Field(allow_inf_nan=False, ge=-1e30, le=1e30)]
Key = Annotated[str, AfterValidator(checked_key)]
FormulaText = Annotated[str, BeforeValidator(number_as_text)]
Slug = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_-]{0,39}$")]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, populate_by_name=True)

    @model_validator(mode="before")
    @classmethod
    def _known_fields(cls, data: Any) -> Any:
        if isinstance(data, dict) and not (fields := cls.model_fields).keys() >= data.keys():
            names = [field.alias or name for name, field in fields.items()]
            for name in data:
                if name not in names and name not in fields:
                    raise BadValueError(unknown("field", str(name), names))
        return data


class Meaning(_Strict):
    """What a symbol stands for: a glossary entry, and the first half of every given and step."""

    name: Text | None = None
    symbol: Annotated[str, Field(max_length=60)] | None = None
    unit: Annotated[str, Field(max_length=40)] | None = None
    choices: Annotated[dict[str, Text] | list[str] | str, Field(max_length=40)] | None = None
    integer: bool | None = None
    limits: str | None = None
    role: Literal["ratio", "efficiency", "helix", "none"] | None = None
    tolerance: Annotated[Number, Field(ge=0, le=50)] | None = None
    margin: Annotated[Number, Field(ge=0)] | None = None


class _Quantity(Meaning):
    glossary: str | None = Field(None, alias="as")
    handbook: bool = False
    check_units: bool = True


class Given(_Quantity):
    range: tuple[Number, Number] | None = None
    step: Annotated[Number, Field(ge=1e-12)] | None = None
    options: Annotated[list[Number | str] | str, Field(min_length=1, max_length=500)] | None = Field(None, alias="from")
    formula: FormulaText | None = None
    digits: Annotated[int, Field(ge=1, le=12)] | None = None

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        if self.formula is not None and (self.range or self.options):
            raise BadValueError(TWO_ORIGINS())
        if self.range and self.range[0] > self.range[1]:
            raise BadValueError(BACKWARD_RANGE())
        return self


class Slip(_Strict):
    id: Slug
    formula: FormulaText
    message: Text


def answer_kind(spec: dict[str, Any]) -> AnswerKind:
    """The kind that a step's `answer` names, with the author's fields."""
    name = str(spec.get("kind", ""))
    if name not in kinds():
        raise BadValueError(UNKNOWN_KIND(name=name[:60], known=", ".join(sorted(kinds()))))
    return kinds()[name].model_validate(spec)


class Step(_Quantity):
    formula: FormulaText
    ask: bool | Literal["optional"] = False
    points: Annotated[Number, Field(gt=0, le=100)] = 1
    part: Slug | None = None
    note: Text | None = None
    show: bool = True
    slips: list[Slip] = Field([], max_length=10)
    answer: Annotated[dict[str, Any], AfterValidator(lambda spec: answer_kind(spec) and spec)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _asked_by_its_kind(cls, data: Any) -> Any:
        """Mark a step that has an `answer` as asked, and let its kind supply a missing formula."""
        if not (isinstance(data, dict) and isinstance(data.get("answer"), dict)):
            return data
        try:
            formula = answer_kind(data["answer"]).default_formula()
        except ValueError:
            formula = "0"  # The fault is then reported where it is, at `answer`.
        return {"ask": True} | data | ({"formula": formula} if formula and "formula" not in data else {})


class Rule(_Strict):
    """A physical limit on several givens together."""

    formula: FormulaText
    message: Text


class Column(_Strict):
    name: Text | None = None
    symbol: Annotated[str, Field(max_length=60)] | None = None
    unit: Annotated[str, Field(max_length=40)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _may_be_bare(cls, data: Any) -> Any:
        return {} if data is None else data


class Table(_Strict):
    name: Text | None = None
    show: bool = True
    part: Slug | None = None
    columns: dict[Key, Column] = Field(min_length=1, max_length=MAX_COLUMNS)
    rows: list[list[Cell]] = Field(min_length=1, max_length=MAX_ROWS)


class Example(_Strict):
    givens: dict[str, Number | str]
    answers: dict[str, Number | str] = Field(min_length=1)


class Template(_Strict):
    format: Literal[1, 2] = 1
    id: Annotated[str, BeforeValidator(number_as_text), Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]{0,39}$")]
    topic: Slug
    own_topic: Text | None = None
    title: Text
    statement: Text
    digits: Annotated[int, Field(ge=3, le=8)] = 4
    figure: dict[str, Any] | None = None
    tables: dict[Key, Table] = Field({}, max_length=MAX_TABLES)
    hidden: dict[Key, Given] = Field({}, max_length=MAX_GIVENS)
    givens: dict[Key, Given] = Field({}, max_length=MAX_GIVENS)
    require: list[FormulaText] = Field([], max_length=60)
    possible: list[Rule] = Field([], max_length=30)
    parts: dict[Slug, Text] = Field({}, max_length=26)
    instructions: dict[Slug, Text] = Field({}, max_length=26)
    steps: dict[Key, Step] = Field(min_length=1, max_length=MAX_STEPS)
    examples: list[Example] = Field([], max_length=20)

    def as_data(self) -> dict[str, Any]:
        return {"format": FORMAT} | self.model_dump(mode="json", by_alias=True, exclude_defaults=True)


def format_needed(data: Any) -> int:
    """The lowest format that has the fields of these givens and steps. `data` need not be a valid template."""
    if not isinstance(data, dict):
        return FORMAT
    if any(map(data.get, _FORMAT_2_FIELDS)) or (data.get("steps") and not data.get("givens")):
        return 2
    sections = [data.get(name) for name in _SECTIONS]
    specs = [spec for section in sections if isinstance(section, dict) for spec in section.values()]
    return 2 if any(isinstance(spec, dict) and spec.keys() & {"answer", *_UNIT_FIELDS} for spec in specs) else FORMAT


def _within_its_format(template: Template) -> Template:
    """Refuse a template of format 1 that uses what only format 2 allows."""
    if template.format >= 2:
        return template
    if not template.givens:
        raise TemplateError(MISSING_FIELD(), ("givens",))
    for name in _FORMAT_2_FIELDS:
        if getattr(template, name):
            raise TemplateError(NEEDS_FORMAT_2(), (name,))
    for section in _SECTIONS:
        for key, spec in getattr(template, section).items():
            if used := spec.model_fields_set.intersection(_UNIT_FIELDS):
                raise TemplateError(NEEDS_FORMAT_2(), (section, key, min(used)))
    for key, step in template.steps.items():
        if step.answer:
            raise TemplateError(NEEDS_FORMAT_2(), ("steps", key, "answer"))
    return template


def validate(data: Any) -> Template:
    """The template that plain data describes. Raises `TemplateError` with the field and the cause."""
    if not isinstance(data, dict):
        raise TemplateError(NOT_FIELDS())
    if data.get("format") in [str(number) for number in FORMATS]:
        data = data | {"format": int(data["format"])}
    if data.get("format", FORMAT) not in FORMATS:
        raise TemplateError(NEWER_FORMAT(latest=FORMATS[-1]), ("format",))
    try:
        return _within_its_format(Template.model_validate(data))
    except ValidationError as error:
        first, *rest = error.errors()
        fault = _fault(first)
        # Of the other entries, many only repeat the first for each member of a union.
        fault.others = [_fault(detail) for detail in rest if detail["loc"][-1:] == ("formula",)][: MAX_FAULTS - 1]
        raise fault from None


def _fault(detail: Mapping[str, Any]) -> TemplateError:
    # Pydantic adds the names of union members and validators to the path.
    path = tuple(part for part in detail["loc"] if isinstance(part, int) or not re.search(r"[\[(]", part))
    if detail["type"] == "missing":
        return TemplateError(MISSING_FIELD(), path)
    if detail["type"] == "string_pattern_mismatch":
        wording = BAD_ID if path == ("id",) else BAD_SLUG
        return TemplateError(wording(text=repr(detail["input"][:40])), path)
    return TemplateError(EMPTY_FIELD() if detail["input"] is None else field_fault(detail), path)
