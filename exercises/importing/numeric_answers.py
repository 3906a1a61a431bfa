"""The givens and steps of numerical and calculated questions, with Moodle's keys and tolerances."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from exercises.engine.errors import EngineError
from exercises.engine.glossary import complete
from exercises.engine.numerals import GIVEN_DIGITS, significant
from exercises.engine.problem import Problem, compile_problem
from exercises.engine.quality import OUT_OF_TOLERANCE, unfairness
from exercises.engine.schema import validate
from exercises.engine.solving import Solution, solve
from exercises.engine.units import typed_unit
from exercises.importing.formulas import Expression, read_formula
from exercises.importing.markup import Rewriter
from exercises.importing.questions import (
    FEEDBACK_DROPPED,
    NO_PART_MARK,
    NO_RIGHT_ANSWER,
    SHADOWED,
    Answer,
    Question,
    UnusableError,
    number,
)
from exercises.importing.wildcards import SET_NUMBER, Wildcards
from exercises.importing.worded_answers import ANSWER
from exercises.messages import Wording

MAX_SLIPS = 10
MAX_TOLERANCE = 0.5
DIGITS = range(4, 9)
"""The digits that a template can ask a student to keep."""

Row = Mapping[str, float]

ANY_NUMBER = Wording("import.any_number", en="any number is right in it", ro="orice număr este considerat corect")
NO_VALUES = Wording(
    "import.no_values",
    en="its formulas have no value in any of its sets of values",
    ro="formulele nu au valoare pentru niciunul dintre seturile de valori",
)
OTHER_KEY = Wording(
    "import.other_key",
    en="its key would be {value} here, and {expected} in Moodle",
    ro="răspunsul corect ar fi aici {value}, iar în Moodle {expected}",
)
UNFAIR = Wording(
    "import.unfair",
    en="a student who keeps {digits} digits could still miss its tolerance; widen the tolerance",
    ro="un student care păstrează {digits} cifre ar putea totuși ieși din toleranță; măriți toleranța",
)
SETS_DROPPED = Wording(
    "import.sets_dropped",
    en="sets of values that are dealt: {kept} of {total}; the others have no result or do not fit in a template",
    ro="seturi de valori folosite: {kept} din {total}; celelalte nu au rezultat sau nu încap în șablon",
)
MORE_DIGITS = Wording(
    "import.more_digits",
    en="the statement now asks for {digits} significant digits, which its tolerance needs",
    ro="enunțul cere acum {digits} cifre semnificative, necesare pentru toleranța dată",
)
UNIT_AS_TEXT = Wording(
    "import.unit_as_text",
    en='the answer is typed as a bare number, in "{unit}"',
    ro="răspunsul se scrie ca număr fără unitate, în „{unit}”",
)
UNIT_DROPPED = Wording(
    "import.unit_dropped",
    en='an answer in "{unit}" is not converted by the file\'s multiplier',
    ro="un răspuns în „{unit}” nu este convertit cu multiplicatorul din fișier",
)


@dataclass(frozen=True)
class _Key:
    """One of Moodle's numeric answers, with its formula."""

    answer: Answer
    formula: Expression

    def interval(self, row: Row) -> tuple[float, float]:
        value, tolerance = self.formula.value(row), self.answer.tolerance
        if self.answer.tolerance_type == "geometric":
            ends = (value / (1 + tolerance), value * (1 + tolerance))
            return min(ends), max(ends)
        margin = tolerance * abs(value) if self.answer.tolerance_type == "relative" else tolerance
        return value - margin, value + margin

    def condition(self) -> str:
        key, tolerance = f"({self.formula.text})", self.answer.tolerance
        if not tolerance:
            return f"answer == {key}"
        if self.answer.tolerance_type == "geometric":
            ends = f"{key}/{1 + tolerance!r}, {key}*{1 + tolerance!r}"
            return f"min({ends}) <= answer <= max({ends})"
        margin = f"{tolerance!r}*abs{key}" if self.answer.tolerance_type == "relative" else repr(tolerance)
        return f"{key} - {margin} <= answer <= {key} + {margin}"


def numeric(question: Question, rewriter: Rewriter, wildcards: Wildcards, heading: dict[str, Any]) -> dict[str, Any]:
    """The template's fields from `digits` on. `heading` has those before them."""
    keys = _keys(question, wildcards)
    rights = [key for key in keys if key.answer.is_right]
    total = len(wildcards.rows)
    wildcards.keep_usable([key.formula for key in keys])
    if not (rows := wildcards.rows):
        raise UnusableError(NO_VALUES())
    _refuse_exceptions(keys, rows)
    sections = wildcards.sections(set[str]().union(*(key.formula.needs for key in keys)))
    step = {"name": ANSWER, "symbol": "", "formula": rights[0].formula.text, "ask": True, "check_units": False}
    step |= _marking(rights, rows)
    step |= _unit(question, rewriter, may_scale="answer" not in step) | _slips(question, keys, rewriter)
    fields: dict[str, Any] = sections | {"steps": sections.get("steps", {}) | {"answer": step}}

    variants = [
        {key: (dict(row) | {SET_NUMBER: n})[key] for key in fields.get("givens", ())} for n, row in enumerate(rows, 1)
    ]
    expected = [rights[0].formula.value(row) for row in rows]
    digits, dealt = _least_digits(heading | fields, variants, expected)
    if len(dealt) < total:
        rewriter.changes.append(SETS_DROPPED(kept=len(dealt), total=total))
    if digits > DIGITS[0]:
        rewriter.changes.append(MORE_DIGITS(digits=digits))
        fields = {"digits": digits} | fields
    if variants[0]:
        answer = significant(expected[dealt[0]], GIVEN_DIGITS)
        fields["examples"] = [{"givens": variants[dealt[0]], "answers": {"answer": answer}}]
    return fields


def _keys(question: Question, wildcards: Wildcards) -> list[_Key]:
    """The answers that have a value, up to one that takes any number."""
    keys = []
    for answer in question.answers:
        text = answer.text.text or "*"
        if text == "*":
            if answer.is_right:
                raise UnusableError(ANY_NUMBER())
            break
        formula = repr(number(text)) if question.kind == "numerical" else text
        keys.append(_Key(answer, read_formula(formula, wildcards.keys)))
    if not any(key.answer.is_right for key in keys):
        raise UnusableError(NO_RIGHT_ANSWER())
    return keys


def _refuse_exceptions(keys: list[_Key], rows: list[dict[str, float]]) -> None:
    """Refuse a lesser answer that overlaps a later right one, since Moodle gives the mark of the first that fits."""
    for n, lesser in enumerate(keys):
        for right in (key for key in keys[n + 1 :] if key.answer.is_right and not lesser.answer.is_right):
            pairs = ((lesser.interval(row), right.interval(row)) for row in rows)
            if any(one[0] <= other[1] and other[0] <= one[1] for one, other in pairs):
                raise UnusableError(SHADOWED(answer=lesser.answer.text.text[:60]))


def _marking(rights: list[_Key], rows: list[dict[str, float]]) -> dict[str, Any]:
    """The step's fields that accept what Moodle accepts: a tolerance if one will do, and else a condition."""
    first = rights[0]
    tolerance, kind = first.answer.tolerance, first.answer.tolerance_type
    is_plain = not tolerance or kind == "nominal" or (kind == "relative" and tolerance <= MAX_TOLERANCE)
    if len(rights) > 1 or not is_plain:
        return {"answer": {"kind": "design", "accept": " or ".join(key.condition() for key in rights)}}
    if not tolerance and all(float(first.formula.value(row)).is_integer() for row in rows):
        return {"integer": True}
    if kind == "relative":
        return {"tolerance": significant(100 * tolerance, GIVEN_DIGITS), "margin": 0}
    return {"tolerance": 0, "margin": tolerance}


def _unit(question: Question, rewriter: Rewriter, *, may_scale: bool) -> dict[str, Any]:
    """The step's fields for its unit. Without `may_scale` only a working unit will do, as conditions are in those."""
    name = next((name[:40] for name, multiplier in question.units.items() if multiplier == 1), "")
    unit = typed_unit(name) if name else None
    # Moodle converts nothing, and a template converts to and from its working units, radians among them.
    if unit is None or not unit.spelling or (unit.factor != 1 and (unit.working == "deg" or not may_scale)):
        rewriter.changes += [UNIT_DROPPED(unit=other[:40]) for other in question.units if other[:40] != name]
        if not name:
            return {}
        rewriter.changes.append(UNIT_AS_TEXT(unit=name))
        return {"name": {"ro": f"răspuns, în {name}", "en": f"answer, in {name}"}}
    for spelling, multiplier in question.units.items():
        other = typed_unit(spelling[:40])
        if not (other and other.dimension == unit.dimension and math.isclose(multiplier * other.factor, unit.factor)):
            rewriter.changes.append(UNIT_DROPPED(unit=spelling[:40]))
    return {"unit": unit.spelling} | ({"handbook": True} if unit.factor != 1 else {})


def _slips(question: Question, keys: list[_Key], rewriter: Rewriter) -> dict[str, Any]:
    """The step's known slips, one for each lesser answer that has feedback."""
    slips: list[dict[str, Any]] = []
    formulas = {id(key.answer): key.formula.text for key in keys}
    rights = {key.formula.text for key in keys if key.answer.is_right}
    for answer in (answer for answer in question.answers if not answer.is_right):
        text, formula = answer.text.text[:60], formulas.get(id(answer))
        if answer.credit > 0:
            rewriter.changes.append(NO_PART_MARK(answer=text, percent=round(100 * answer.credit, 1)))
        if not (message := rewriter.plain(answer.feedback)):
            continue
        if formula and formula not in rights and len(slips) < MAX_SLIPS:
            slips.append({"id": f"wrong-{len(slips) + 1}", "formula": formula, "message": message})
        else:
            rewriter.changes.append(FEEDBACK_DROPPED(answer=text))
    return {"slips": slips} if slips else {}


def _least_digits(data: dict[str, Any], variants: list[dict[str, float]], keys: list[float]) -> tuple[int, list[int]]:
    """The fewest digits that keep a student within the tolerance, and the positions of the variants with a result."""
    for digits in DIGITS:
        problem = compile_problem(complete(validate(data | {"digits": digits})))
        if not (solved := dict(_solved(problem, variants, keys))):
            raise UnusableError(NO_VALUES())
        faults = (unfairness(problem, solution.values) for solution in solved.values())
        if not any(fault and fault[1].wording is OUT_OF_TOLERANCE for fault in faults):
            return digits, list(solved)
    raise UnusableError(UNFAIR(digits=DIGITS[-1]))


def _solved(problem: Problem, variants: list[dict[str, float]], keys: list[float]) -> Iterator[tuple[int, Solution]]:
    """Each variant that has a solution, once its key is known to be Moodle's."""
    for n, (givens, expected) in enumerate(zip(variants, keys, strict=True)):
        solution = None
        with suppress(EngineError):
            solution = solve(problem, givens)
        if solution:
            value = float(solution.value("answer"))
            if not math.isclose(value, expected, rel_tol=1e-9, abs_tol=1e-12):
                raise UnusableError(OTHER_KEY(value=value, expected=expected))
            yield n, solution
