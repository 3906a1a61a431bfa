"""Warnings about the units in a problem's formulas. They never stop a problem from loading."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from exercises.engine import schema
from exercises.engine.dimensions import Product
from exercises.engine.errors import EngineError, Path, TemplateError
from exercises.engine.handbook import keys_written, unit_named
from exercises.engine.numerals import significant, written
from exercises.engine.problem import Problem
from exercises.engine.quantity import Value
from exercises.engine.solving import read_givens, solve
from exercises.engine.table_loading import columns_of
from exercises.engine.text import Text
from exercises.engine.unit_analysis import Mismatch, mismatch_in
from exercises.engine.units import Unit, unit
from exercises.engine.variants import draw
from exercises.messages import Message, Wording

_NO_UNIT = Text(en="a number with no unit", ro="un număr fără unitate")

WRONG_FACTOR = Wording(
    "units.wrong_factor",
    en="gives {value}; did you mean {meant}? {mend}",
    ro="dă {value}; ați vrut {meant}? {mend}",
)
WRONG_SIZE = Wording(
    "units.wrong_size",
    en="the constants do not suit the units. {mend}",
    ro="constantele nu se potrivesc cu unitățile. {mend}",
)
WRONG_TERM = Wording(
    "units.wrong_term",
    en="one term or branch is not in the unit of the others; it probably has to be {change}{value}",
    ro="un termen sau o ramură nu este în unitatea celorlalte; probabil lipsește {change}{value}",
)
WRONG_PART = Wording(
    "units.wrong_part",
    en='in "{part}" the constants do not suit the units; it probably has to be {change}. '
    "Formulas work in N, mm, MPa, kW, rpm, m/s, hours and degrees{value}",
    ro="în „{part}” constantele nu se potrivesc cu unitățile; probabil lipsește {change}. "
    "Formulele lucrează în N, mm, MPa, kW, rot/min, m/s, ore și grade{value}",
)
WRONG_DIMENSION = Wording(
    "units.wrong_dimension",
    en="{place} comes out as {found}, where {wanted} is needed{value}. Look for a missing symbol or power, "
    "or a wrong unit. If a constant carries a unit, make it a given or mark this as a handbook formula",
    ro="{place} rezultă ca {found}, dar aici trebuie {wanted}{value}. Căutați un simbol sau un exponent lipsă ori "
    "o unitate greșită. Dacă o constantă are unitate, treceți-o la date sau marcați formula ca formulă de îndrumar",
)
_FORMULA = Wording("units.formula", en="the formula", ro="formula")
_TERM = Wording("units.term", en="a term of the formula", ro="un termen al formulei")
_PART = Wording("units.part", en='"{text}"', ro="„{text}”")
_VALUE = Wording("units.value", en=" (the formula gives {value})", ro=" (formula dă {value})")
_TIMES = Wording("units.times", en="multiplied by {factor:.10g}", ro="o înmulțire cu {factor:.10g}")
_OVER = Wording("units.over", en="divided by {factor:.10g}", ro="o împărțire la {factor:.10g}")
_MEND = Wording(
    "units.mend",
    en="The formula works in {units}, so it probably has to be {change}",
    ro="Formula lucrează în {units}, deci probabil lipsește {change}",
)
_OR_HANDBOOK = Wording(
    "units.or_handbook",
    en="{mend}. Or mark it as a handbook formula, which works in the units shown",
    ro="{mend}. Sau marcați-o ca formulă de îndrumar, care lucrează în unitățile afișate",
)


@dataclass(frozen=True)
class Doubt:
    """A formula whose units do not fit, with its place in the template."""

    section: str
    key: str
    mismatch: Mismatch
    spec: schema.Step | schema.Given
    field: Path = ("formula",)


@lru_cache(maxsize=512)
def doubts_of(problem: Problem) -> tuple[Doubt, ...]:
    """The steps and derived givens whose units do not fit. Nothing is drawn, so a list can ask for many."""
    units, found = _units(problem), []
    for section, specs in _sections(problem).items():
        for key, spec in specs.items():
            if spec.formula is None or not spec.check_units:
                continue
            if mismatch := mismatch_in(spec.formula, units, units[key], handbook=spec.handbook):
                found.append(Doubt(section, key, mismatch, spec))
            for field, text in _conditions(spec):
                if mismatch := mismatch_in(text, units, None, handbook=False):
                    found.append(Doubt(section, key, mismatch, spec, field))
    return tuple(found)


@lru_cache(maxsize=64)
def unit_warnings(problem: Problem) -> tuple[TemplateError, ...]:
    """Each doubt in words, at its formula, with the value that the formula gives."""
    doubts = doubts_of(problem)
    values = _sample(problem) if doubts else {}
    warnings = []
    for doubt in doubts:
        path: Path = (doubt.section, doubt.key)
        cause = _worded(doubt, values.get(doubt.key) if doubt.field == ("formula",) else None, _units(problem))
        warnings.append(TemplateError(cause, path, line=problem.line_of(path), field=doubt.field))
    return tuple(warnings)


def _conditions(spec: schema.Step | schema.Given) -> list[tuple[Path, str]]:
    """The conditions of a design answer, each with its field."""
    answer = (spec.answer if isinstance(spec, schema.Step) else None) or {}
    if answer.get("kind") != "design":
        return []
    found: list[tuple[Path, str]] = [(("answer", "accept"), answer["accept"])] if answer.get("accept") else []
    return found + [(("answer", "rules", n, "formula"), r["formula"]) for n, r in enumerate(answer.get("rules", ()))]


def _sections(problem: Problem) -> dict[str, Mapping[str, schema.Step | schema.Given]]:
    return {"hidden": problem.template.hidden, "givens": problem.template.givens, "steps": problem.template.steps}


def _units(problem: Problem) -> dict[str, Unit | None]:
    """The unit of each key. None stands for a word, and for a hidden value that states no unit."""
    columns = {name: None if column.has_words else column.unit for name, column in columns_of(problem.tables).items()}
    words = {key for key, quantity in problem.quantities.items() if quantity.choices}
    return columns | {
        key: None if spec.unit is None or spec.choices or key in words else unit(spec.unit)
        for specs in _sections(problem).values()
        for key, spec in specs.items()
    }


def _sample(problem: Problem) -> dict[str, Value]:
    """The values of the author's first example, or else of the first variant."""
    for example in (*problem.template.examples[:1], None):
        with suppress(EngineError):
            solution = solve(problem, read_givens(problem, example.givens)) if example else draw(problem, 1)
            return {key: solution.value(key) for key in problem.quantities}
    return {}


def _worded(doubt: Doubt, value: Value | None, units: Mapping[str, Unit | None]) -> Message:
    mismatch, own = doubt.mismatch, units[doubt.key] or unit("")
    number = value if isinstance(value, float) else None
    gives = "" if number is None else _VALUE(value=_amount(number, own))
    if mismatch.factor is None:
        place = _PART(text=mismatch.part) if mismatch.part else _FORMULA() if mismatch.throughout else _TERM()
        return WRONG_DIMENSION(place=place, found=_kind(mismatch.found), wanted=_kind(mismatch.wanted), value=gives)
    size = significant(max(mismatch.factor, 1 / mismatch.factor), 4)
    change = _TIMES(factor=size) if mismatch.factor > 1 else _OVER(factor=size)
    if mismatch.part:
        return WRONG_PART(part=mismatch.part, change=change, value=gives)
    if not mismatch.throughout:
        return WRONG_TERM(change=change, value=gives)
    mend = _MEND(units=_units_used(doubt, units), change=change)
    if mismatch.right_as_shown:
        mend = _OR_HANDBOOK(mend=mend)
    if number is None:
        return WRONG_SIZE(mend=mend)
    return WRONG_FACTOR(value=_amount(number, own), meant=_amount(number * mismatch.factor, unit("")), mend=mend)


def _units_used(doubt: Doubt, units: Mapping[str, Unit | None]) -> Text:
    keys = [*keys_written(doubt.spec.formula or ""), doubt.key]
    used = [found if doubt.spec.handbook else unit(found.working) for key in keys if (found := unit_named(key, units))]
    ro, en = (", ".join(dict.fromkeys(u.shown(lang) for u in used if u.spelling)) for lang in ("ro", "en"))
    return Text(ro=ro or "fracții", en=en or "fractions")


def _amount(value: float, shown: Unit) -> Text:
    return Text.of(lambda lang: f"{written(value, lang, 4)} {shown.shown(lang)}")


def _kind(found: Product) -> Text | str:
    return _NO_UNIT if found.is_pure else found.spelling()
