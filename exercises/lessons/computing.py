"""A lesson's formulas, numbers and drawings. Each becomes a small problem, so the engine computes and words it."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from exercises import figures
from exercises.catalogue import built_in
from exercises.engine.errors import TemplateError, unknown
from exercises.engine.glossary import complete, entries
from exercises.engine.problem import Problem, compile_problem
from exercises.engine.schema import validate
from exercises.engine.solving import ORDER, Solution, read_givens, solve
from exercises.engine.variants import draw
from exercises.figures import sketch
from exercises.lessons.loading import LessonError
from exercises.lessons.schema import Drawing, Formula, Lesson, Numbers, Section, Value, Variant
from exercises.solver.registry import SolverFunction, functions


@dataclass(frozen=True)
class Scope:
    """A section within its lesson, which together say what each symbol means."""

    lesson: Lesson
    section: Section

    def formula(self, formula: Formula) -> Problem:
        """The problem whose only step is this formula."""
        solver_function(formula.function, closed_form=True)
        givens = {key: self._meaning(key, needed=True) | self._any_value(key) for key in formula.arguments}
        return self._problem(givens, {formula.result: formula.call}, shown=[formula.result])

    def numbers(self) -> Solution:
        """What the section's sentences may quote."""
        numbers = self.section.numbers
        return self._solved(numbers, numbers.givens, shown=[*numbers.givens, *numbers.steps])

    def state(self, drawing: Drawing, positions: Mapping[str, Value]) -> Solution:
        """A drawing's numbers, with its controls in these positions."""
        values = {**drawing.givens, **drawing.start, **positions}
        return self._solved(drawing, values, shown=[*drawing.controls, *drawing.show], figure=drawing.figure)

    def _solved(
        self, numbers: Numbers, values: Mapping[str, Value], shown: list[str], figure: dict[str, Any] | None = None
    ) -> Solution:
        givens = {key: self._meaning(key, needed=key in shown) | self._any_value(key) for key in values}
        return solve(self._problem(givens, numbers.steps, shown, figure), values)

    def _problem(
        self, givens: dict[str, Any], steps: Mapping[str, str], shown: list[str], figure: dict[str, Any] | None = None
    ) -> Problem:
        # A problem has to ask for something, though a drawing need not compute anything.
        asked = {
            key: self._meaning(key, needed=key in shown) | {"formula": formula, "ask": True}
            for key, formula in (steps or {"nothing": "1"}).items()
        }
        name = {"en": self.section.id}
        data = {"format": 2, "id": self.section.id, "topic": self.lesson.topic, "title": name, "statement": name}
        body = {"givens": givens, "steps": asked} | ({"figure": figure} if figure else {})
        try:
            return _compiled(json.dumps(data | body))
        except TemplateError as error:
            raise LessonError(f"{self.lesson.topic}#{self.section.id}, {error}") from None

    def _meaning(self, key: str, *, needed: bool) -> dict[str, Any]:
        """What a symbol means. One that a reader sees needs a name; one that only shapes a drawing does not."""
        if own := self.section.symbols.get(key) or self.lesson.symbols.get(key):
            return own
        if key in entries("symbols", self.lesson.topic):
            return {}
        if needed:
            raise LessonError(f"{self.lesson.topic}#{self.section.id}: say what {key} means, under symbols")
        return {"name": {"en": key}}

    def _any_value(self, key: str) -> dict[str, Any]:
        """A source of values for a given. A template needs one, although nothing is drawn at random here."""
        meaning = self._meaning(key, needed=False)
        listed = {} if "name" in meaning else entries("symbols", self.lesson.topic).get(meaning.get("as", key), {})
        return {} if "choices" in listed | meaning else {"from": [1]}


@lru_cache(maxsize=1024)
def _compiled(data: str) -> Problem:
    return compile_problem(complete(validate(json.loads(data))))


def solver_function(name: str, *, closed_form: bool) -> SolverFunction:
    known = {key: function for key, function in functions().items() if function.closed_form == closed_form}
    if name not in known:
        raise LessonError(f"{'formulas' if closed_form else 'rules'}: {unknown('function', name, known)}")
    return known[name]


def picture(state: Solution, lang: str) -> figures.Drawing:
    call = state.problem.figure
    assert call
    parameters = call.solution(state.values)
    return sketch.draw(parameters, lang) if call.kind == sketch.KIND else figures.draw(call.kind, parameters, lang)


def solution_of(variant: Variant) -> Solution:
    """A lesson's example or question, the same for every reader. Options are shuffled, as the first is often right."""
    problem = built_in(variant.problem)
    givens = read_givens(problem, variant.givens)
    if problem.shuffles:
        givens[ORDER] = draw(problem, f"lesson:{problem.id}").order
    return solve(problem, givens, variant.parts)
