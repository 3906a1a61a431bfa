"""Marks a design choice, and says why one is refused. docs/answers/design.md states the rules."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from typing import TYPE_CHECKING

from exercises.engine.arithmetic import UNDEFINED, Values
from exercises.engine.diagnosis import diagnose
from exercises.engine.errors import ImpossibleError
from exercises.engine.marking import FOLLOWS, Mark, Status, StudentRun
from exercises.engine.problem import Problem
from exercises.engine.quantity import Step, Value
from exercises.engine.reading import Reading
from exercises.engine.render import plain
from exercises.engine.solving import fault_in, with_choice
from exercises.engine.text import Text
from exercises.engine.worked_lines import in_symbols
from exercises.messages import Wording, as_message

if TYPE_CHECKING:
    from exercises.engine.answers.design import Design

REASON_DIGITS = 4
BLANK = re.compile(r"\{(\w+)\}")
"""The place for a value in an author's message."""

NOT_MET = Text(
    ro="Alegerea nu îndeplinește condiția {condition}.", en="This choice does not meet the condition {condition}."
)
IMPOSSIBLE = Wording("design.impossible", en="The value must be {wanted}.", ro="Valoarea trebuie să fie {wanted}.")
DEAD_END = Wording(
    "design.dead_end",
    en="This choice is accepted, but the later steps cannot be worked from it: {cause}.",
    ro="Alegerea este acceptată, dar pașii următori nu pot fi calculați pornind de la ea: {cause}.",
)


def judge_choice(kind: Design, step: Step, reading: Reading, run: StudentRun) -> Mark:
    """Mark a choice against the key so far, and then against the student's own results."""
    choice, lang, solution = reading.value, run.lang, run.solution
    if kind.admits(step, choice, solution.values):
        run.carry(step, choice, choice)
        try:
            run.solution = with_choice(solution, step.key, choice)
        except ImpossibleError as error:
            return Mark(Status.CORRECT, 1.0, choice, message=DEAD_END(cause=error.summary).words(lang))
        return Mark(Status.CORRECT, 1.0, choice)

    if any(kind.admits(step, choice, own) for own in (run.unrounded, run.as_typed)):
        run.carry(step, choice, choice)
        message = FOLLOWS.fill(names=run.names_behind(step))(lang)
        return Mark(Status.FOLLOW_THROUGH, run.policy.follow_through, choice, message=message)

    slip = diagnose(solution.problem, step, reading, (run.unrounded, solution.values), run.carried)
    expected = (step.from_working(values[step.key]) for values in (solution.values, run.unrounded))
    if slip or any(kind.is_plausible(choice, each) for each in expected):
        run.carry(step, choice, choice)
        run.mistakes.add(step.key)
    reason = why_refused(kind, solution.problem, step, choice, solution.values, lang)
    advice = [text(lang) for text in (slip and slip.message, reading.warning) if text]
    return Mark(Status.WRONG, 0.0, choice, slip.kind if slip else None, " ".join([reason, *advice]))


def why_refused(kind: Design, problem: Problem, step: Step, choice: Value, values: Values, lang: str) -> str:
    """The first condition that a choice breaks. It is given in symbols, since its numbers may be other answers."""
    trial = values | {step.key: step.to_working(choice)}
    if fault := fault_in(step, trial[step.key]):
        return IMPOSSIBLE(wanted=as_message(fault)).words(lang)
    broken = next(condition for condition in kind.conditions if not condition.holds(trial))
    if broken.message:
        return _filled(broken.message(lang), problem, step, trial, lang)
    return NOT_MET.fill(condition=plain(in_symbols(problem, lang, broken.written)).strip())(lang)


def _filled(message: str, problem: Problem, step: Step, trial: Values, lang: str) -> str:
    """The author's message, with each `{key}` as it comes out for the refused choice."""
    later = [each for key, each in problem.steps.items() if step.key in problem.ancestors[key]]
    values = {key: value for key, value in trial.items() if all(key != each.key for each in later)}
    for each in later:
        with suppress(KeyError, *UNDEFINED):
            values[each.key] = each.evaluate(values)

    def value(blank: re.Match[str]) -> str:
        quantity, found = problem.quantities[blank[1]], values.get(blank[1], math.nan)
        if not (isinstance(found, str) or math.isfinite(found)):
            return "?"
        return quantity.written(quantity.from_working(found), lang, REASON_DIGITS)

    return BLANK.sub(value, message)
