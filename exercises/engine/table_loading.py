"""Compiles a template's tables, and lets its givens and steps take their choices and names from the columns."""

import ast
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from exercises.engine import schema
from exercises.engine import tree as t
from exercises.engine.errors import FormulaError, Path, TemplateError
from exercises.engine.formula import Term, syntax
from exercises.engine.numerals import GIVEN_DIGITS, significant
from exercises.engine.tables import FUNCTIONS, Cell, Column, Table
from exercises.engine.text import Text
from exercises.engine.units import Unit, conversion, template_unit, unit
from exercises.messages import BadValueError, Wording

_NUMERAL = re.compile(r"[+-]?\d{1,30}([.,]\d+)?", re.ASCII)

UNEVEN_ROW = Wording(
    "table.uneven_row",
    en="row {row} has {found} cells, but the table has {wanted} columns",
    ro="rândul {row} are {found} celule, dar tabelul are {wanted} coloane",
)
EMPTY_COLUMN = Wording("table.empty_column", en="the column {key} is empty", ro="coloana {key} este goală")
NOT_A_NUMBER = Wording(
    "table.not_a_number",
    en='the column {key} has a unit, so it holds numbers, but row {row} has "{text}"',
    ro="coloana {key} are unitate, deci conține numere, dar pe rândul {row} scrie „{text}”",
)
OTHER_UNIT = Wording(
    "table.other_unit",
    en="the column {column} holds {found}, but the unit here is that of {wanted}",
    ro="coloana {column} conține {found}, dar unitatea de aici este pentru {wanted}",
)


def compile_tables(specs: Mapping[str, schema.Table]) -> dict[str, Table]:
    return {key: _table(key, spec) for key, spec in specs.items()}


def columns_of(tables: Mapping[str, Table]) -> dict[str, Column]:
    """Every column, under the name that a formula calls it by."""
    return {f"{table.key}.{key}": column for table in tables.values() for key, column in table.columns.items()}


def term_of(column: Column) -> Term:
    if column.has_words:
        return Term(t.column(column), "word", words=frozenset(map(str, column.entries)))
    return Term(t.column(column), unit=column.unit if column.unit.spelling else None)


def _table(key: str, spec: schema.Table) -> Table:
    table = Table(key, spec.name or Text(en=key), spec.show, len(spec.rows))
    for n, row in enumerate(spec.rows):
        if len(row) != len(spec.columns):
            cause = UNEVEN_ROW(row=n + 1, found=len(row), wanted=len(spec.columns))
            raise TemplateError(cause, ("tables", key, "rows", n))
    for place, (name, column) in enumerate(spec.columns.items()):
        found = template_unit(column.unit or "", ("tables", key, "columns", name))
        cells = _cells([row[place] for row in spec.rows], found, name, ("tables", key, "rows"))
        table.columns[name] = Column(table, name, column.name, column.symbol, found, cells)
    return table


def _cells(cells: Sequence[Cell], found: Unit, key: str, path: Path) -> tuple[Cell, ...]:
    """A column's cells, all numbers or all words. Without a unit, a quoted "6008" is a word and "1,5" a number."""
    texts = {n: cell for n, cell in enumerate(cells) if isinstance(cell, str)}
    if all(cell is None for cell in cells):
        raise TemplateError(EMPTY_COLUMN(key=key), path)
    words = [n for n, text in texts.items() if not _NUMERAL.fullmatch(text)]
    if found.spelling and words:
        raise TemplateError(NOT_A_NUMBER(key=key, row=words[0] + 1, text=texts[words[0]]), (*path, words[0]))
    if words or (texts and not found.spelling and not any("," in text for text in texts.values())):
        return tuple(None if cell is None else as_word(cell) for cell in cells)
    numbers: list[Cell] = []
    for n, cell in enumerate(cells):
        try:
            numbers.append(None if cell is None else float(schema.decimal_comma(cell)) * found.factor)
        except BadValueError as error:
            raise TemplateError(error.cause, (*path, n)) from None
    return tuple(numbers)


def as_word(value: float | str) -> str:
    """A code that was written without quotes, as text.

    >>> as_word(6208.0), as_word("M12")
    ('6208', 'M12')
    """
    return value if isinstance(value, str) else f"{value:.15g}"


def entries_in(column: Column, wanted: Unit) -> list[float | str]:
    """The column's different values, in the unit of the given or the answer that is taken from it."""
    factor = conversion(unit(column.unit.working), wanted)
    if factor is None:
        raise BadValueError(OTHER_UNIT(column=column.key, found=column.unit.kind, wanted=wanted.kind))
    return [each if isinstance(each, str) else significant(each * factor, GIVEN_DIGITS) for each in column.entries]


def source_column(spec: schema.Given | schema.Step, columns: Mapping[str, Column]) -> Column | None:
    """The column that a given or a step is picked from, or that its whole formula reads."""
    listed = (spec.answer or {}).get("from") if isinstance(spec, schema.Step) else spec.options
    if isinstance(listed, str) and listed in columns:
        return columns[listed]
    with suppress(FormulaError):
        node = syntax(spec.formula) if spec.formula and columns else None
        while isinstance(node, ast.IfExp):
            node = node.body
        match node:
            case ast.Call(func=ast.Name(id=name), args=[ast.Attribute(value=ast.Name(id=table), attr=key), *_]):
                return columns.get(f"{table}.{key}") if name in FUNCTIONS else None
    return None


def with_table_choices(template: schema.Template, columns: Mapping[str, Column]) -> schema.Template:
    """The template with the values of a column written out wherever a given or a step takes them."""
    sections: dict[str, dict[str, Any]] = {}
    for section in ("hidden", "givens", "steps"):
        sections[section] = {}
        for key, spec in getattr(template, section).items():
            try:
                update = _taken_from(spec, source_column(spec, columns))
            except BadValueError as error:
                raise TemplateError(error.cause, (section, key)) from None
            sections[section][key] = spec.model_copy(update=update) if update else spec
    return template.model_copy(update=sections)


def _taken_from(spec: schema.Given | schema.Step, column: Column | None) -> dict[str, Any]:
    update: dict[str, Any] = {}
    words = list(column.entries) if column and column.has_words else []
    if isinstance(spec, schema.Step) and spec.answer:
        if spec.answer["kind"] != "design":
            return {}
        listed = spec.answer.get("from")
        if isinstance(listed, list):
            # The column's words stay possible values, so that the check can name a model answer that is not listed.
            words = [*listed, *words] if words or any(isinstance(each, str) for each in listed) else []
    elif column and isinstance(spec, schema.Given) and isinstance(spec.options, str):
        options = entries_in(column, column.unit if spec.unit is None else unit(spec.unit))
        low, high = spec.range or (-float("inf"), float("inf"))
        kept = [each for each in options if isinstance(each, str) or low <= each <= high]
        if not kept:
            raise BadValueError(schema.NONE_IN_RANGE())
        update = {"options": kept, "range": None}
    if words and not spec.choices:
        update["choices"] = {as_word(word): Text(en=as_word(word)) for word in words}
    return update
