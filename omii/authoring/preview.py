"""A variant that a teacher looks at and tries answers on. Nothing is stored."""

from collections.abc import Mapping
from typing import Any

from django.http import QueryDict
from django.utils.translation import get_language

from exercises.engine.errors import EngineError
from exercises.engine.marking import automatic_score, mark
from exercises.engine.problem import Problem
from exercises.engine.solving import Solution, solve
from exercises.engine.variants import draw
from exercises.illustration import illustrate
from omii.site.answers.presenting import ProblemView
from omii.site.answers.saving import storable, typed_in

PREFIX = "try"


def whole_number(query: Mapping[str, Any], name: str, default: int = 0) -> int:
    text = query.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 10 else default


def seed_in(query: QueryDict) -> int:
    return whole_number(query, "seed", 1) + ("next" in query)


def variant_context(solution: Solution, query: QueryDict) -> dict[str, Any]:
    """The context of authoring/_variant.html: a variant, with the marks of the answers that the query holds."""
    steps = solution.problem.steps
    names = {} if "next" in query else {step.key: f"{PREFIX}-{step.key}" for step in solution.asked}
    typed = {
        key: text for key, name in names.items() if (text := storable(typed_in(query, name), steps[key].kind.longest))
    }
    marking = mark(solution, typed, get_language())
    marks = {key: result for key, result in marking.marks.items() if key in typed}
    score = automatic_score(solution, marking.marks) if typed else None
    return {
        "shown": ProblemView(solution, prefix=PREFIX, typed=typed, marks=marks, released=True),
        "score": None if score is None else 100 * score,
        "seed": seed_in(query),
        "view": query.get("view"),
    }


def drawn_variant_context(problem: Problem, query: QueryDict) -> dict[str, Any]:
    """The context for the variant of the query's seed. If that fails, it holds the cause and any drawn givens."""
    solution = None
    try:
        solution = draw(problem, seed_in(query))
        _try_drawings(solution)
    except EngineError as error:
        cause = error.message(get_language())
        return {"cause": cause, "seed": seed_in(query), "values": solution and _written(problem, solution.givens)}
    return variant_context(solution, query)


def refused_draw_context(problem: Problem, values: Mapping[str, Any], query: QueryDict) -> dict[str, Any]:
    """The context for a draw that a check refused. If it cannot be solved or drawn, it holds only the values."""
    try:
        solution = solve(problem, values)
        _try_drawings(solution)
        return variant_context(solution, query)
    except EngineError:
        return {"values": _written(problem, values)}


def _try_drawings(solution: Solution) -> None:
    """Raise any fault of the drawings now. The page draws them as it is rendered, which is too late to report one."""
    for solved in (False, True):
        illustrate(solution, get_language(), solved=solved)


def _written(problem: Problem, values: Mapping[str, Any]) -> list[tuple[str, str]]:
    drawn = {given.key: given for given in problem.draws}
    return [(key, drawn[key].written(value, get_language())) for key, value in values.items() if key in drawn]
