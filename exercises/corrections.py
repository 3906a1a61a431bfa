"""Where the printed course and the bank disagree, and why. Read from `errata/`; needs no database."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from exercises.catalogue import built_in, id_order
from exercises.engine.errors import TemplateError, unknown
from exercises.engine.quantity import Step, Value
from exercises.engine.solving import read_givens, solve
from exercises.engine.source import read_yaml
from exercises.engine.text import Text
from exercises.field_faults import field_fault

FOLDER = Path(__file__).parent / "errata"


@dataclass(frozen=True)
class Figure:
    """One answer as the course prints it, beside its right value.

    Both values are in the step's own unit; `step.written(value, lang)` words them.
    """

    step: Step
    printed: Value
    ours: Value


@dataclass(frozen=True)
class Correction:
    cause: Text
    figures: tuple[Figure, ...]
    """The answers that differ. A misprint that changes no answer has none."""


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid")

    cause: Text
    printed: dict[str, float | str] = {}


def has_corrections(problem_id: str) -> bool:
    """Whether the course has errata for a problem. No template is loaded to find out."""
    return bool(_entries().get(problem_id))


@cache
def corrections() -> Mapping[str, tuple[Correction, ...]]:
    """The course's errata, by problem id and in the bank's order."""
    return {name: _corrections_of(name) for name in sorted(_entries(), key=id_order) if has_corrections(name)}


def _corrections_of(problem_id: str) -> tuple[Correction, ...]:
    problem = built_in(problem_id)
    # The first example of a built-in template holds the course's own givens.
    solution = solve(problem, read_givens(problem, problem.template.examples[0].givens))

    def figure(key: str, printed: Value) -> Figure:
        if key not in problem.steps:
            raise TemplateError(unknown("answer", key, problem.steps), (problem_id,), source="errata")
        return Figure(problem.steps[key], printed, solution.value(key))

    return tuple(
        Correction(entry.cause, tuple(figure(key, printed) for key, printed in entry.printed.items()))
        for entry in _entries()[problem_id]
    )


@cache
def _entries() -> Mapping[str, list[_Entry]]:
    shape = TypeAdapter(dict[str, list[_Entry]])
    found: dict[str, list[_Entry]] = {}
    for path in sorted(FOLDER.glob("*.yaml")):
        try:
            listed = shape.validate_python(read_yaml(path.read_text("utf-8")).data)
        except TemplateError as error:
            raise error.placed(path.name, error.line) from None
        except ValidationError as error:
            raise TemplateError(field_fault(error.errors()[0]), error.errors()[0]["loc"], source=path.name) from None
        for problem_id, entries in listed.items():
            found.setdefault(problem_id, []).extend(entries)
    return found
