"""Finds the one slip behind several wrong answers, so that it is charged once."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from exercises.engine.arithmetic import UNDEFINED, Evaluator, Values
from exercises.engine.quantity import Step, Value
from exercises.engine.retracing import Trace, unanswered_behind
from exercises.engine.slips import slips_of

MAX_SLIPS = 3
"""The most shared slips that are sought in one problem's answers."""
MAX_FITTED = 4
"""How many wrong answers a hidden value is solved from, each in turn."""
MAX_REFINEMENTS = 20
PRECISION = 1e-6


@dataclass(frozen=True)
class Suspect:
    """A slip that the student may have made."""

    changes: Mapping[str, Evaluator]
    hidden: Step | None = None
    """The step whose value was solved for. None for a known slip."""
    confirmed_by: frozenset[str] | None = None
    """For a far-fetched value: the answers that use it directly, of which two must agree with it."""


@dataclass
class SharedSlip:
    """A suspect, tried against the answers."""

    suspect: Suspect
    unrounded: Values
    as_typed: Values
    explained: list[Step] = field(default_factory=list)
    """The wrong answers that follow from it, in order."""
    unexplained: int = 0
    """The wrong answers that it would have changed, but to something else."""


def shared_slips(trace: Trace) -> Iterator[SharedSlip]:
    """The slips that each explain several wrong answers. The trace goes on from each one that is found."""
    earlier: dict[str, Evaluator] = {}
    explained: set[str] = set()
    for _ in range(MAX_SLIPS):
        wrong = trace.wrong - explained
        if len(wrong) < 2:
            return
        best = None
        for suspect in _suspects(trace, wrong):
            found = _tried(trace, suspect, earlier, wrong)
            if found and _convinces(trace, found) and (not best or len(found.explained) > len(best.explained)):
                best = found
                if len(best.explained) == len(wrong):
                    break
        if not best:
            return
        earlier |= best.suspect.changes
        explained.update(step.key for step in best.explained)
        trace.unrounded, trace.as_typed = best.unrounded, best.as_typed
        yield best


def _suspects(trace: Trace, wrong: set[str]) -> Iterator[Suspect]:
    """The slips that may lie behind these answers. Known ones come first, so that they win a tie."""
    problem, answered = trace.problem, {*trace.carried, *trace.readings}
    behind = {step: unanswered_behind(problem, step.key, answered) for step in trace.in_order(wrong)}
    within = set().union(*behind.values())
    for slip in slips_of(problem):
        is_own_answer = len(slip.changes) == 1 and slip.changes.keys() <= answered
        if not is_own_answer and not within.isdisjoint(slip.changes):
            yield Suspect(slip.changes)
    for hidden in trace.in_order(within - answered):
        if sum(hidden.key in problem.ancestors[key] for key in wrong) < 2:
            continue
        users = [step for step, keys in behind.items() if hidden.key in keys]
        own = trace.unrounded[hidden.key]
        for value in _wrong_values(trace, hidden, users):
            is_near = hidden.kind.is_plausible(value, own) or any(
                hidden.kind.accepts(value, slipped, hidden.tolerance)
                for _, slipped in hidden.kind.plain_slips(value, own)
            )
            yield Suspect({hidden.key: _always(value)}, hidden, None if is_near else frozenset(s.key for s in users))


def _always(value: Value) -> Evaluator:
    return lambda _: value


def _wrong_values(trace: Trace, hidden: Step, users: list[Step]) -> Iterator[Value]:
    """The values of a hidden step that would give one of the wrong answers that use it."""
    trials = hidden.kind.trial_values(hidden, trace.unrounded[hidden.key])
    numbers = [step for step in users if step.kind.sort == "number" and trace.readings[step.key].value]
    if hidden.kind.sort != "number" or not numbers:
        yield from trials
        return
    for answer in numbers[:MAX_FITTED]:
        yield from _roots(_miss_of(trace, hidden, answer), [float(value) for value in trials])


def _miss_of(trace: Trace, hidden: Step, answer: Step) -> Callable[[float], float | None]:
    """By what share an answer is missed, as a function of a hidden value."""
    path, values = trace.between(hidden.key, answer), dict(trace.unrounded)
    terms = sum(step.size for step in path)
    typed = float(answer.to_working(trace.readings[answer.key].value))

    def miss(value: float) -> float | None:
        trace.spend(terms)
        values[hidden.key] = value
        try:
            for step in path:
                values[step.key] = step.evaluate(values)
        except UNDEFINED:
            return None
        return float(values[answer.key]) / typed - 1

    return miss


def _roots(miss: Callable[[float], float | None], trials: list[float]) -> Iterator[float]:
    """Where a function crosses zero between neighbouring trials, by false position with the Illinois rule."""
    points = [(x, y) for x in trials if (y := miss(x)) is not None]
    for (a, at_a), (b, at_b) in pairwise(points):
        if at_a * at_b > 0 or at_a == at_b:
            continue
        for _ in range(MAX_REFINEMENTS):
            x = b - at_b * (b - a) / (at_b - at_a)
            if (y := miss(x)) is None:
                break
            if abs(y) < PRECISION:
                yield x
                break
            a, at_a = (b, at_b) if y * at_b < 0 else (a, at_a / 2)
            b, at_b = x, y


def _tried(trace: Trace, suspect: Suspect, earlier: Mapping[str, Evaluator], wrong: set[str]) -> SharedSlip | None:
    """Work the steps with a suspected slip. None where an accepted answer shows that the student did not make it."""
    found = SharedSlip(suspect, dict(trace.unrounded), dict(trace.as_typed))
    trace.spend(len(trace.problem.steps))
    changed: set[str] = set()
    for key, step in trace.problem.steps.items():
        if key not in suspect.changes and changed.isdisjoint(step.needs):
            continue
        if key in trace.carried and key not in trace.readings:
            continue
        trace.spend(2 * step.size)
        evaluate = suspect.changes.get(key) or earlier.get(key, step.evaluate)
        try:
            results = evaluate(found.unrounded), evaluate(found.as_typed)
        except UNDEFINED:
            return None
        if key in trace.readings:
            agreeing = [result for result in results if trace.agrees(step, result)]
            if not agreeing:
                if key not in trace.wrong:
                    return None
                found.unexplained += key in wrong
                continue
            if key in wrong:
                # A known slip was not fitted to anything, so it must show as closely as when it is named.
                if not (found.explained or suspect.hidden or any(trace.matches(step, each) for each in agreeing)):
                    return None
                found.explained.append(step)
            results = agreeing[0], step.to_working(trace.readings[key].value)
        found.unrounded[key], found.as_typed[key] = results
        changed.add(key)
    return found


def _convinces(trace: Trace, found: SharedSlip) -> bool:
    """Whether so many answers agree with a suspect that it is no luck. Any one answer can be fitted."""
    # Zero is what people type when they do not know.
    stated = [step for step in found.explained if trace.readings[step.key].value]
    if len(found.explained) < 2 or not stated:
        return False
    numbers = {step.key for step in stated if not step.kind.has_few_values}
    if found.suspect.confirmed_by is not None and len(numbers & found.suspect.confirmed_by) < 2:
        return False
    return not found.unexplained or len(numbers) > found.unexplained
