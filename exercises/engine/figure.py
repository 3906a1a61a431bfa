"""A template's `figure` block: the name of a drawing, and parameters that follow the variant."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from exercises.engine.arithmetic import Evaluator, compile_tree
from exercises.engine.errors import FormulaError, Path, unknown
from exercises.engine.formula import Term, parse_formula
from exercises.messages import BadValueError, Wording

MAX_PARAMETERS = 1500

NO_KIND = Wording("figure.no_kind", en="name the drawing with kind", ro="alegeți desenul prin câmpul kind")
BAD_SOLUTION = Wording(
    "figure.bad_solution",
    en="solution holds the parameters that the solution's drawing adds",
    ro="câmpul solution conține parametrii pe care îi adaugă desenul din rezolvare",
)
BAD_AFTER = Wording(
    "figure.bad_after",
    en="after holds, under a part's letter, the parameters that the drawing gains once that part is done",
    ro="câmpul after conține, sub litera unui subpunct, parametrii pe care desenul îi primește după rezolvarea lui",
)
TOO_MANY = Wording(
    "figure.too_many",
    en="a drawing takes at most {limit} parameters",
    ro="desenul are prea mulți parametri; maximul este {limit}",
)


@dataclass(frozen=True)
class FigureCall:
    """A compiled `figure` block: the kind of drawing, and functions that give its parameters for a variant."""

    kind: str
    question: Evaluator
    solution: Evaluator
    """The question's parameters, with those under `after` and `solution` laid over them."""
    after: Mapping[str, Evaluator] = field(default_factory=dict)

    def so_far(self, values: Mapping[str, Any], done: Collection[str]) -> dict[str, Any]:
        """The question's parameters, with what each of these parts adds."""
        parameters = dict(self.question(values))
        for part, added in self.after.items():
            parameters |= added(values) if part in done else {}
        return parameters


def compile_figure(block: Mapping[str, Any], symbols: Mapping[str, Term], parts: Collection[str] = ()) -> FigureCall:
    parameters = dict(block)
    kind, extra = parameters.pop("kind", None), parameters.pop("solution", {})
    if not isinstance(kind, str):
        raise BadValueError(NO_KIND())
    if not isinstance(extra, dict):
        raise BadValueError(BAD_SOLUTION())
    stages = parameters.pop("after", {})
    if not (isinstance(stages, dict) and all(isinstance(each, dict) for each in stages.values())):
        raise BadValueError(BAD_AFTER(), field=("after",))
    for part in stages:
        if part not in parts:
            raise BadValueError(unknown("part", str(part), parts), field=("after",))
    budget = iter(range(MAX_PARAMETERS))
    faults: list[FormulaError] = []

    def compiled(value: Any, path: Path) -> Evaluator:
        if next(budget, None) is None:
            raise BadValueError(TOO_MANY(limit=MAX_PARAMETERS))
        if isinstance(value, dict):
            fields = {name: compiled(item, (*path, name)) for name, item in value.items()}
            return lambda values: {name: each(values) for name, each in fields.items()}
        if isinstance(value, list):
            items = [compiled(item, (*path, n)) for n, item in enumerate(value)]
            return lambda values: [item(values) for item in items]
        if isinstance(value, str) and value.startswith("="):
            try:
                return compile_tree(parse_formula(value[1:], symbols).term.tree)
            except FormulaError as error:
                faults.append(FormulaError(error.cause, field=path))
        return lambda _: value

    question, added = compiled(parameters, ()), compiled(extra, ("solution",))
    after = {part: compiled(stages[part], ("after", part)) for part in parts if part in stages}
    if faults:
        faults[0].others = faults[1:]
        raise faults[0]
    call: FigureCall = FigureCall(kind, question, lambda values: call.so_far(values, after) | added(values), after)
    return call
