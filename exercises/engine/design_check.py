"""Proves for a variant that each design answer can be answered, and that every right choice can be carried on."""

from random import Random

from exercises.engine.answers.design import Design
from exercises.engine.errors import EngineError, ImpossibleError
from exercises.engine.quantity import Step, Value
from exercises.engine.solving import Solution, with_choice
from exercises.engine.text import Text
from exercises.messages import Wording

MAX_WORK = 12_000
"""The terms that may be spent on a variant. It bounds the combinations of earlier choices that are tried."""
LEAST_COMBINATIONS = 3
LONG_CHAIN = 50_000
"""The limit on a problem's terms times its design steps, above which trying every choice takes seconds."""

NO_RIGHT_CHOICE = Wording(
    "design.no_right_choice", en="no choice for {key} is accepted", ro="nicio alegere pentru {key} nu este acceptată"
)
MODEL_REFUSED = Wording(
    "design.model_refused",
    en="the model answer {key} = {value} is not among the accepted choices, {accepted}",
    ro="răspunsul-model {key} = {value} nu se află printre alegerile acceptate, {accepted}",
)
LATER_STEP_FAILS = Wording(
    "design.later_step_fails",
    en="{key} = {value} is accepted, but then {cause}",
    ro="{key} = {value} este o alegere acceptată, dar apoi {cause}",
)
AFTER_CHOICES = Wording("design.after_choices", en="after {choices}: {cause}", ro="după {choices}: {cause}")


def design_steps(solution: Solution) -> list[tuple[Step, Design]]:
    return [(step, step.kind) for step in solution.problem.steps.values() if isinstance(step.kind, Design)]


def check_designs(solution: Solution) -> list[Solution]:
    """Raise EngineError for the first fault, or give the solution as each of the choices that were tried leaves it.

    Every accepted choice is tried after the model's earlier ones, and after as many others as `MAX_WORK` allows.
    """
    designs = design_steps(solution)
    for step, kind in designs:
        _check_model(step, kind, solution)
    starts, reached = [solution], []
    for n, (step, kind) in enumerate(designs):
        found = [_chosen(step, choice, start) for start in starts for choice in _choices(step, kind, start)]
        for each in found:
            for later, later_kind in designs[n + 1 :]:
                _check_model(later, later_kind, each)
        reached += found
        room = max(LEAST_COMBINATIONS, MAX_WORK // (solution.problem.size * len(designs)))
        starts = [solution, *_spread(found, room - 1)]
    return reached


def is_long_chain(solution: Solution) -> bool:
    return solution.problem.size * len(design_steps(solution)) > LONG_CHAIN


def walk_designs(solution: Solution, rng: Random) -> list[Solution]:
    """Check one random run of accepted choices, and give the solution at its end."""
    for step, kind in design_steps(solution):
        _check_model(step, kind, solution)
        solution = _chosen(step, rng.choice(_choices(step, kind, solution)), solution)
    return [solution]


def _check_model(step: Step, kind: Design, solution: Solution) -> None:
    model = solution.value(step.key)
    is_listed = not kind.listed or any(step.tolerance.accepts(choice, model) for choice in kind.listed)
    if is_listed and kind.admits(step, model, solution.values):
        return
    accepted = kind.accepted(step, solution)
    if not accepted.samples():
        raise _fault(NO_RIGHT_CHOICE(key=step.key), step, solution)
    listed = Text.of(lambda lang: accepted.written(step, lang)[:300])
    raise _fault(MODEL_REFUSED(key=step.key, value=_value(step, model), accepted=listed), step, solution)


def _choices(step: Step, kind: Design, start: Solution) -> list[Value]:
    samples = kind.accepted(step, start).samples(whole=step.integer)
    return [choice for choice in samples if kind.listed or kind.admits(step, choice, start.values)]


def _chosen(step: Step, choice: Value, start: Solution) -> Solution:
    try:
        return with_choice(start, step.key, choice)
    except ImpossibleError as error:
        cause = LATER_STEP_FAILS(key=step.key, value=_value(step, choice), cause=error.summary)
        raise _fault(cause, step, start) from None


def _spread(solutions: list[Solution], count: int) -> list[Solution]:
    """At most `count` of the solutions, evenly spaced, with the first and the last."""
    if len(solutions) <= count:
        return solutions
    return [solutions[n * (len(solutions) - 1) // (count - 1)] for n in range(count)]


def _value(step: Step, value: float | str) -> Text:
    return Text.of(lambda lang: step.written(value, lang))


def _fault(cause: str, step: Step, solution: Solution) -> EngineError:
    steps = solution.problem.steps

    def choices(lang: str) -> str:
        return "; ".join(f"{key} = {steps[key].written(value, lang)}" for key, value in solution.choices.items())

    if solution.choices:
        cause = AFTER_CHOICES(choices=Text.of(choices), cause=cause)
    return EngineError(cause, ("steps", step.key))
